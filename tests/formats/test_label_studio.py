import json
from pathlib import Path

import pytest

from gecnet import GecnetError
from gecnet.formats.annotated import corrected_tokens
from gecnet.formats.corpus import corpus_from_argument, read_documents

TEXT = "He go to home in car."


def region(old, label="Replace", new=None, **value):
    span = {"start": TEXT.index(old), "end": TEXT.index(old) + len(old)}
    shared = {"id": old, "to_name": "text"}
    mark = shared | {"from_name": "edit", "value": span | {"text": old, "labels": [label]} | value}
    typed = shared | {"from_name": "correction", "value": span | {"text": [new]}}
    return [mark] if new is None else [typed, mark]


def task(*results, **fields):
    return {
        "id": 7,
        "data": {"text": TEXT},
        "annotations": [{"result": r} for r in results],
    } | fields


@pytest.fixture
def read(tmp_path):
    def sentences(*tasks):
        (tmp_path / "export.json").write_text(json.dumps(tasks))
        documents = read_documents(corpus_from_argument(str(tmp_path / "export.json")))
        return [sentence for document in documents for sentence in document]

    return sentences


def versions(sentence):
    return [" ".join(corrected_tokens(sentence.tokens, own)) for own in sentence.annotations]


def test_each_annotation_is_an_annotator_and_errant_cuts_its_edits(read):
    careful = (
        region("go", new="goes") + region("to ", "Delete", "stale") + region(" car", new="a car")
    )
    (sentence,) = read(task(careful, region("go to home in", new="went to home by"), []))
    assert versions(sentence) == [
        "He goes home in a car .",
        "He went to home by car .",
        "He go to home in car .",
    ]
    assert [edit[:3] for edit in sentence.annotations[1]] == [(1, 2, ("went",)), (4, 5, ("by",))]
    assert sentence.annotations[0][-1].type == "M:DET"


def test_an_error_with_no_correction_is_not_a_deletion(read):
    marks = region("go") + region("in car", "Cannot correct", "stale") + region("car", new="cars")
    (sentence,) = read(task(marks))
    assert [edit[:2] for edit in sentence.annotations[0] if edit.type == "UNK"] == [(1, 2), (4, 6)]
    assert versions(sentence) == ["He go to home in cars ."]


def test_regions_without_ids_are_told_apart_by_their_spans(read):
    results = [r | {"id": None} for r in region("go", new="goes") + region("in", new="by")]
    assert versions(read(task(results))[0]) == ["He goes to home by car ."]


def test_what_nobody_submitted_is_not_gold(read):
    result = region("go", new="goes")
    unreviewed = [
        {"data": {"text": TEXT}, "predictions": [{"result": result}]},
        task(annotations=[{"result": result, "was_cancelled": True}]),
        task(drafts=[{"result": result}], predictions=[3]),
    ]
    assert list(map(versions, read(*unreviewed, task([])))) == [["He go to home in car ."]]
    with pytest.raises(GecnetError, match="none of its 3 tasks has been reviewed"):
        read(*unreviewed)


@pytest.mark.parametrize(
    ("faulty", "cause"),
    [
        (task(region("go to", new="went") + region("to", "Delete")), "overlap at 'to'"),
        (task(region("go", text="ho")), "the span 3 5 is 'go', not 'ho'"),
        (task(region("go", end=99)), "out of range"),
        (task(region("go", start="here")), "start: Input should be a valid integer"),
        (task(region("go", "VERB")), "the label 'VERB' is not"),
        (task([region("go")[0] | {"from_name": "ner"}]), "'ner' is not in the configuration"),
        (task(data={"image": "a.png"}), "data.text: Field required"),
    ],
)
def test_a_faulty_task_is_named(read, faulty, cause):
    with pytest.raises(GecnetError, match=f"export.json, line 1, task 7: .*{cause}"):
        read(faulty)


def test_the_short_export_is_refused(read):
    with pytest.raises(GecnetError, match="export the project as JSON"):
        read({"text": TEXT, "id": 1, "annotation_id": 1, "annotator": 1})


def test_a_real_export():
    """Label Studio 1.23 wrote it. The sentences and the clicks in its editor were a model's.

    The first task has an edit accepted, one changed, one rejected and one added. The second has
    an emoji and an uncorrected error. The third was skipped, and the fifth never opened.
    """
    path = Path(__file__).with_name("label-studio-export.json")
    sentences = [own for (own,) in read_documents(corpus_from_argument(str(path)))]
    assert list(map(versions, sentences)) == [
        ["My brother goes home by a car , and he buys newspaper ."],
        ["I 😅 like dogs very much and he like cats ."],
        ["We was late ."],
    ]
    assert sentences[1].annotations[0][1][:3] == (5, 6, None)
