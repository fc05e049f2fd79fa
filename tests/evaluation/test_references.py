"""Every reference is an annotator, whatever file it comes in."""

import json

import datasets
import pytest

from gecnet.formats.corpus import corpus_from_argument, read_documents
from gecnet.formats.m2 import m2_block
from tests.marked import annotated, sides

# The second line has two sentences, and the third repeats the first.
MARKED = [
    ("We {cooks>cook} rice .", "We {cooks>cooked} rice ."),
    ("It rained . He {stay>stayed} in .", "It rained . He {stay>stays} in ."),
    ("We {cooks>cook} rice .", "We {cooks>cooked} rice ."),
    ("Tom is {>a} pilot .", "Tom is {>the} pilot ."),
]
SOURCES = [sides(first)[0] for first, _ in MARKED]
REFERENCES = [[sides(marked)[1] for marked in row] for row in MARKED]


def files(folder):
    for name, lines in zip(
        ("src", "r0", "r1"), (SOURCES, *zip(*REFERENCES, strict=True)), strict=True
    ):
        (folder / name).write_text("\n".join(lines))
    return f"{folder / 'src'},target={folder / 'r0'},target={folder / 'r1'}"


def tsv(folder, order):
    (folder / "a.tsv").write_text("".join(f"{SOURCES[n]}\t{REFERENCES[n][r]}\n" for n, r in order))
    return folder / "a.tsv"


def neighbouring_rows(folder):
    return tsv(folder, [(n, r) for n in range(4) for r in range(2)])


def a_block_for_each_reference(folder):
    return tsv(folder, [(n, r) for r in range(2) for n in range(4)])


def a_column_for_each_reference(folder):
    rows = (",".join((source, *own)) for source, own in zip(SOURCES, REFERENCES, strict=True))
    (folder / "a.csv").write_text("s,a,b\n" + "\n".join(rows))
    return f"{folder / 'a.csv'},columns=s:a:b"


def list_column(folder):
    table = {"sentence": [*SOURCES, ""], "corrections": [*REFERENCES, ["", ""]]}
    datasets.Dataset.from_dict(table).save_to_disk(folder / "set")
    return folder / "set"


def m2(folder):
    blocks = []
    for first, second in MARKED:
        other = m2_block(*annotated(second)).partition("\n")[2].replace("|||0", "|||1")
        blocks.append(m2_block(*annotated(first))[:-1] + other)
    (folder / "a.m2").write_text("".join(blocks))
    return folder / "a.m2"


WRITERS = [
    files,
    neighbouring_rows,
    a_block_for_each_reference,
    a_column_for_each_reference,
    list_column,
    m2,
]


@pytest.mark.parametrize("write", WRITERS)
def test_the_second_reference_scores_a_hundred(command, tmp_path, write):
    (tmp_path / "out").write_text("\n".join(second for _, second in REFERENCES))
    report = json.loads(
        command(
            "evaluate", write(tmp_path), "--hypothesis", tmp_path / "out", "--json", "--gleu"
        ).out
    )
    assert report["groups"]["all"] == {"tp": 4, "fp": 0, "fn": 0, "p": 100, "r": 100, "f0.5": 100}
    assert "sentences:4|annotators:2" in report["signature"]
    assert 0 < report["gleu"] < 100


@pytest.mark.parametrize("write", WRITERS)
def test_training_gets_every_reference_and_scoring_one_text(tmp_path, write):
    corpus = corpus_from_argument(str(write(tmp_path)))
    sentences = [sentence for own in read_documents(corpus) for sentence in own]
    assert [len(sentence.annotations) for sentence in sentences] == [2] * 4
    assert len(list(read_documents(corpus, for_scoring=True))) == 1


def test_raw_text_is_split_unless_it_is_said_to_be_tokenised(tmp_path):
    (tmp_path / "a.tsv").write_text("It rained. He stay in.\tIt rained. He stayed in.\n")
    for tokenized, lengths in ((False, [3, 4]), (True, [5])):
        (document,) = read_documents(
            corpus_from_argument(str(tmp_path / "a.tsv"), tokenized=tokenized)
        )
        assert [len(sentence.tokens) for sentence in document] == lengths
