import pickle

import datasets
import pandas
import pytest

import gecnet

WRONG, RIGHT = "My neighbour have two dogs.", "My neighbour has two dogs."


@pytest.mark.parametrize(
    "table",
    [
        pandas.DataFrame({"text": [WRONG]}),
        {"text": WRONG},
        datasets.Dataset.from_dict({"text": [WRONG]}),
    ],
    ids=type,
)
def test_pipe_refuses_a_table_or_a_mapping(corrector, table):
    with pytest.raises(gecnet.GecnetError, match="pipe takes texts"):
        corrector.pipe(table)


@pytest.mark.parametrize("missing", [None, float("nan"), pandas.NA])
def test_a_missing_essay_is_named_after_the_rows_before_it(corrector, missing):
    results = corrector.pipe([WRONG, RIGHT, missing, WRONG])
    assert [next(results).corrected, next(results).corrected] == [RIGHT, RIGHT]
    with pytest.raises(gecnet.GecnetError, match="position 2") as raised:
        next(results)
    assert isinstance(raised.value, TypeError)


def test_anything_travels_beside_its_text(corrector):
    pairs = corrector.pipe([(WRONG, {"id": 7}), ("", None)], as_tuples=True)
    assert [(result.corrected, own) for result, own in pairs] == [(RIGHT, {"id": 7}), ("", None)]
    with pytest.raises(gecnet.GecnetError, match="each item is a pair"):
        list(corrector.pipe(["ab"], as_tuples=True))


def test_detect_gives_every_word_a_probability(corrector):
    text = (
        f"{WRONG} See https://example.org/a. She is teacher.\n\nAyer fuimos a la playa con amigos."
    )
    words = corrector.detect(text)
    assert "".join(text[w["start"] : w["end"]] for w in words) == "".join(text.split())
    assert all(0 <= word["probability"] <= 1 for word in words)
    assert [word["text"] for word in words if word["probability"] > 0.5] == ["have", "teacher"]
    assert corrector.detect("") == corrector.detect("\n", tokenized=True) == []


@pytest.mark.parametrize("feedback", ["explain", "hint", "correction"])
def test_the_features_hold_every_record(corrector, feedback):
    records = [r.to_dict() for r in corrector.pipe([RIGHT, WRONG], feedback=feedback)]
    table = datasets.Dataset.from_list(records, features=corrector.record_features())
    assert table.to_list() == records


def test_a_pickle_is_small_and_loads_the_model_once():
    corrector = gecnet.load(device="cpu")
    pickled = pickle.dumps(corrector)
    assert len(pickled) < 1000
    assert pickle.loads(pickled) is pickle.loads(pickled)
    assert pickle.loads(pickled).correct(WRONG) == corrector.correct(WRONG)


def test_a_notebook_shows_the_essay_as_text(corrector, browser):
    page = browser.new_page()
    page.set_content(corrector.correct(f"<b>Pets</b> & more\n\n{WRONG}")._repr_html_())
    assert page.locator("b").count() == 0
    assert page.locator("p ins").all_inner_texts() == ["has"]
    assert "singular" in page.locator("li").inner_text()
