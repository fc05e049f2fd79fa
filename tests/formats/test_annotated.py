import json
import os
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gecnet import GecnetError
from gecnet.formats import parallel
from gecnet.formats.alignment import aligned
from gecnet.formats.annotated import GoldEdit, corrected_tokens
from gecnet.formats.annotated_json import read_annotated_json
from gecnet.formats.m2 import m2_block, read_m2
from gecnet.formats.parallel import Pair

TAIL = "|||REQUIRED|||-NONE-|||"


def m2(tmp_path, content):
    (tmp_path / "x.m2").write_text(content, encoding="utf-8")
    return list(read_m2(tmp_path / "x.m2"))


def corrected(sentence, annotator=0):
    return " ".join(corrected_tokens(sentence.tokens, sentence.annotations[annotator]))


def test_m2_in_all_its_forms(tmp_path):
    first, second = m2(
        tmp_path,
        "S We go of cinema xx\n"
        f"A 3 3|||M:PREP|||to{TAIL}0\nA 3 3|||M:DET|||the||a{TAIL}0\n"
        f"A 2 3|||U:PREP|||-NONE-{TAIL}0\n"
        f"A 4 5|||UNK|||xx{TAIL}0\nA -1 -1|||noop|||-NONE-{TAIL}1\n\nS Fine .\n",
    )
    assert corrected(first) == "We go to the cinema xx"
    assert corrected(first, 1) == "We go of cinema xx"
    assert first.annotations[0][2].alternatives == (("a",),)
    assert first.annotations[0][3].replacement is None
    assert second.annotations == [[]]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (f"A 1 9|||R:X|||b{TAIL}0", "out of range"),
        (f"A 2 1|||R:X|||b{TAIL}0", "out of range"),
        (f"A one 2|||R:X|||b{TAIL}0", "not two whole numbers"),
        ("A 0 1|||R:X|||b", "6 fields"),
        ("a stray line", "starts with"),
    ],
)
def test_malformed_m2_names_its_line(tmp_path, line, cause):
    with pytest.raises(GecnetError, match=rf"x\.m2, line 2: .*{cause}"):
        m2(tmp_path, f"S a b c\n{line}\n")


tokens = st.text(st.characters(categories=["L", "N"]), min_size=1, max_size=5)


@given(st.lists(tokens, min_size=1, max_size=8), st.data())
def test_m2_reads_back_what_was_written(tmp_path_factory, words, data):
    edges = sorted(data.draw(st.lists(st.integers(0, len(words)), max_size=6)))
    edits = [
        GoldEdit(start, end, tuple(data.draw(st.lists(tokens, max_size=2))), "R:OTHER")
        for start, end in zip(edges[::2], edges[1::2], strict=False)
    ]
    (sentence,) = m2(tmp_path_factory.mktemp("m2"), m2_block(words, edits))
    assert (sentence.tokens, sentence.annotations) == (words, [edits])


def essay(tmp_path, text, edits):
    (tmp_path / "x.json").write_text(json.dumps({"text": text, "edits": [[0, edits]]}))
    (document,) = read_annotated_json(tmp_path / "x.json")
    return document


@pytest.mark.parametrize(
    ("text", "edits", "expected"),
    [
        (
            "I saw cat. It run.",
            [[5, 5, " a"], [14, 17, "ran", "TV"]],
            ["I saw a cat .", "It ran ."],
        ),
        ("I saw cat.", [[6, 6, "a"]], ["I saw a cat ."]),
        ("Two cat sat.", [[7, 7, "s"]], ["Two cats sat ."]),
        ("It is may be.", [[9, 10, ""]], ["It is maybe ."]),
        ("He dont go.", [[3, 7, "doesn't"]], ["He does n't go ."]),
        ("A big dgo ran.", [[2, 9, None], [6, 9, "dog"]], ["A big dog ran ."]),
        ("I ran. And fell.", [[5, 10, " and"]], ["I ran .", "And fell ."]),
    ],
)
def test_character_edits_become_word_edits(tmp_path, text, edits, expected):
    assert [corrected(sentence) for sentence in essay(tmp_path, text, edits)] == expected


def test_a_character_span_out_of_range_names_its_line(tmp_path):
    with pytest.raises(GecnetError, match="line 1: the span 2 99 is out of range"):
        essay(tmp_path, "Short.", [[2, 99, "x"]])


def test_parallel_essays_are_aligned_sentence_by_sentence():
    pair = Pair("He go home. It is fine. I saw cat.", ["He goes home. It is fine. I saw a cat."])
    (document,) = aligned([pair], tokenized=False)
    assert [[e[:3] for e in s.annotations[0]] for s in document] == [
        [(1, 2, ("goes",))],
        [],
        [(2, 2, ("a",))],
    ]


def test_parallel_files_of_different_lengths_are_refused(tmp_path):
    (tmp_path / "a").write_text("one\ntwo\nthree\n")
    (tmp_path / "b").write_text("one\ntwo\n\n")
    with pytest.raises(GecnetError, match=r"a, line 3: .*only 2 lines"):
        list(parallel.pairs_from_files(tmp_path / "a", [tmp_path / "b"]))


def annotated_essay(tmp_path, text):
    record = {"text": text, "edits": [[0, [[5, 9, "likes"], [20, 24, "go"]]]]}
    (tmp_path / "essay.json").write_text(json.dumps(record))
    return list(read_annotated_json(tmp_path / "essay.json"))


@pytest.mark.parametrize("opening", ["Jose\u0301", "  José"])
def test_text_padded_or_decomposed_after_annotation_keeps_its_edits(tmp_path, opening):
    rest = " like music. We goes home."
    assert annotated_essay(tmp_path, opening + rest) == annotated_essay(tmp_path, "José" + rest)


def test_offsets_that_have_slipped_are_refused(tmp_path):
    with pytest.raises(GecnetError, match=r"line 1: the offsets are out of step .* ' lik'"):
        annotated_essay(tmp_path, "Josef like music. We goes home.")


def test_pairs_are_scored_in_an_ascii_locale(tmp_path):
    pairs, hypothesis = tmp_path / "pairs.tsv", tmp_path / "hypothesis.txt"
    pairs.write_text("Zoë have a cat.\tZoë has a cat.\n", encoding="utf-8")
    hypothesis.write_text("Zoë has a cat .\n", encoding="utf-8")
    locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-m", "gecnet", "evaluate", pairs, "--hypothesis", hypothesis]
    done = subprocess.run(command, env=os.environ | locale, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert "100.0" in done.stdout


@pytest.mark.parametrize(
    ("line", "edits", "expected"),
    [
        ("It is   good", ["2 3|||U:SPACE|||", "4 4|||M:PUNCT|||."], [(3, 3, (".",))]),
        ("It    are very good", ["2 3|||R:VERB:SVA|||is"], [(1, 2, ("is",))]),
        (
            "  He go \xa0 home",
            ["2 3|||R:VERB|||goes", "3 4|||R:OTHER|||to"],
            [(1, 2, ("goes",)), (2, 2, ("to",))],
        ),
        ("He  go home ", ["1 2|||R:VERB|||goes"], [(1, 2, ("goes",))]),
    ],
)
def test_errants_tokens_of_white_space_shift_no_edit(tmp_path, line, edits, expected):
    rows = "".join(f"A {edit}|||REQUIRED|||-NONE-|||0\n" for edit in edits)
    (tmp_path / "a.m2").write_text(f"S {line}\n{rows}", encoding="utf-8")
    (sentence,) = read_m2(tmp_path / "a.m2")
    assert sentence.tokens == line.split()
    assert [edit[:3] for edit in sentence.annotations[0]] == expected


def test_a_space_token_that_the_line_has_lost_is_refused(tmp_path):
    (tmp_path / "a.m2").write_text("S It is good\nA 2 3|||U:SPACE||||||REQUIRED|||-NONE-|||0\n")
    with pytest.raises(GecnetError, match=r"line 2: .* shifted"):
        list(read_m2(tmp_path / "a.m2"))


def test_a_decomposed_accent_is_no_edit():
    ((sentence,),) = aligned([Pair("A cafe\u0301 .", ["A caf\xe9 ."])], tokenized=True)
    assert sentence.annotations == [[]]
