"""The shipped model, end to end."""

import json
import re
import shutil
import unicodedata
from itertools import count, islice, pairwise
from pathlib import Path

import pytest
from hypothesis import given, settings

import gecnet
from gecnet.checkpoint.shipped import default_checkpoint
from gecnet.pipeline.loading import LoadOptions, load_pipeline
from gecnet.text.segment import MAX_ESSAY_CHARACTERS, split_words
from tests.marked import sides
from tests.strategies import texts

ESSAY = (Path(__file__).parents[2] / "examples" / "essay.txt").read_text(encoding="utf-8")
RULES = {"R:DET": "a-an", "R:VERB:INFL": "overregularised"}  # for the sentences of these types


def spliced(result):
    text = result.text
    for edit in reversed(result.edits):
        text = text[: edit.start] + edit.replacement + text[edit.end :]
    return text


def changes(result):
    return [(edit.original.strip(), edit.replacement.strip()) for edit in result.edits]


@pytest.mark.parametrize(
    ("marked", "error_type"),
    [
        ("The price depends {of>on} the season.", "R:PREP"),
        ("I like to listen {>to} the radio in the car.", "M:PREP"),
        ("My uncle is {>an} engineer.", "M:DET"),
        ("It was {a>an} honest mistake.", "R:DET"),
        ("My neighbour {have>has} two dogs.", "R:VERB:SVA"),
        ("Two years ago we {move>moved} to a smaller flat.", "R:VERB:TENSE"),
        ("She left without {say>saying} goodbye.", "R:VERB:FORM"),
        ("The police {catched>caught} the thief.", "R:VERB:INFL"),
        ("I like visiting {museum>museums} and galleries.", "R:NOUN:NUM"),
        ("It was a {beatiful>beautiful} morning.", "R:SPELL"),
    ],
)
def test_each_source_corrects_and_explains(corrector, marked, error_type):
    wrong, right = sides(marked)
    result = corrector.correct(wrong)
    assert result.corrected == right
    (edit,) = result.edits
    assert edit.type == error_type
    assert 0 < edit.confidence <= 1
    assert edit.replacement.strip() in edit.message
    assert edit.hint
    assert edit.evidence["rule"] == RULES.get(error_type)
    # Where neither a rule nor the speller helps, the tagger must find the error likelier than not.
    assert edit.evidence["tagger"] > 0 or edit.evidence["rule"] or error_type == "R:SPELL"


@pytest.mark.parametrize(
    "text",
    [
        "",
        " \n\n",
        "My neighbour's favourite colour is grey, but my neighbor's favorite color is gray.",
        "Oyelaran met Siobhán and Przemysław in Tbilisi.",
        "The tokenizer writes each hyperparameter to a dataframe.",
        "If she were here, she would know the way.",
        "The doctor insisted that she stay in bed.",
        "The team are wearing their new shirts.",
        "Run `she have a apple` and open https://example.org/he/go/a-apple now.",
        "Ayer fuimos a la playa con mis amigos y comimos pescado frito.",
        "Ich habe gestern mit meinen Freunden in der Stadt gegessen.",
    ],
)
def test_what_is_right_or_not_english_is_left_alone(corrector, text):
    result = corrector.correct(text)
    assert (result.edits, result.corrected) == ([], text)


def test_every_character_outside_an_edit_survives(corrector):
    text = "\t“Hi” 😅,  she said.\r\n\r\nMy neighbour\u00a0have two dogs.  \r\n"
    assert corrector.correct(text).corrected == text.replace("have", "has")


def test_typography_does_not_change_the_edits(corrector):
    typed = unicodedata.normalize("NFD", ESSAY).replace("\n", "\r\n").replace(". ", ".  ")
    assert changes(corrector.correct(typed)) == changes(corrector.correct(ESSAY)) != []


def test_a_sentence_of_any_length_is_checked_to_its_end(corrector):
    text = (
        "We saw " + "the old bridge, the quiet park, " * 150 + "and many other interesting place."
    )
    assert corrector.correct(text).corrected.endswith("interesting places.")


@settings(max_examples=150)
@given(text=texts)
def test_offsets_are_exact_for_arbitrary_text(corrector, text):
    for tokenized in (False, True):
        result = corrector.correct(text, threshold=0.05, tokenized=tokenized)
        assert all(
            text[edit.start : edit.end] == edit.original != edit.replacement
            for edit in result.edits
        )
        assert all(a.end <= b.start and a.start < b.end for a, b in pairwise(result.edits))
        assert spliced(result) == result.corrected
        if tokenized:
            assert re.findall(r"[\r\n]", result.corrected) == re.findall(r"[\r\n]", text)
        else:
            for word in (word for word in split_words(text) if word.protected):
                assert all(e.end <= word.start or word.end <= e.start for e in result.edits)


def test_pipe_is_lazy_ordered_and_independent_of_its_batch(corrector):
    endless = (ESSAY if n % 2 else f"He have {n} cat." for n in count(2))
    results = list(islice(corrector.pipe(endless), 4))
    assert results[1] == results[3] == corrector.correct(ESSAY)
    assert [result.text for result in results[::2]] == ["He have 2 cat.", "He have 4 cat."]


def test_types_and_threshold_narrow_the_edits(corrector):
    everything = corrector.correct(ESSAY).edits
    assert {edit.type[2:] for edit in corrector.correct(ESSAY, types=["preposition"]).edits} == {
        "PREP"
    }
    strict = corrector.correct(ESSAY, threshold=0.85).edits
    assert 0 < len(strict) < len(everything)
    assert min(edit.confidence for edit in strict) >= 0.85


def test_hints_never_hold_the_answer(corrector):
    answers, hinted = corrector.correct(ESSAY), corrector.correct(ESSAY, feedback="hint")
    assert hinted.corrected is None and hinted.edits
    for answer, edit in zip(answers.edits, hinted.edits, strict=True):
        assert (edit.replacement, edit.message, edit.message_id) == (None,) * 3
        assert edit.examples is edit.usage is None
        assert edit.evidence["frame"] is edit.evidence["rule"] is None
        assert set(answer.replacement.lower().split()).isdisjoint(
            re.findall(r"\w+", edit.hint.lower())
        )


def test_usage_examples_show_the_new_wording_with_a_source(corrector):
    (edit,) = corrector.correct("The price depends of the season.").edits
    assert edit.usage["replacement"]["count"] > 20 * edit.usage["original"]["count"]
    assert 1 <= len(edit.examples) <= 2
    assert all("depends on" in e["text"].lower() and "CC" in e["source"] for e in edit.examples)


@pytest.mark.parametrize("precision", ["fp32", "bf16"])
def test_pytorch_makes_the_edits_that_int8_is_sure_of(corrector, precision):
    sure = corrector.correct(ESSAY, threshold=0.75)
    (other,) = gecnet.load(device="cpu", precision=precision).pipe([ESSAY])
    assert any(edit.evidence["rule"] is None for edit in sure.edits)
    assert set(changes(sure)) <= set(changes(other))


def test_an_oversized_essay_is_refused(corrector):
    with pytest.raises(gecnet.GecnetError, match="at most"):
        corrector.correct("a" * (MAX_ESSAY_CHARACTERS + 1))


def test_a_damaged_or_too_new_checkpoint_is_refused(tmp_path):
    folder = shutil.copytree(default_checkpoint(), tmp_path / "model")
    with (folder / "lm.binary").open("r+b") as file:
        file.seek(100_000)
        file.write(b"damage")
    with pytest.raises(gecnet.GecnetError, match=r"lm\.binary: damaged"):
        gecnet.load(folder)
    (folder / "manifest.json").write_text(json.dumps({"format": 99}))
    with pytest.raises(gecnet.GecnetError, match=r"format 99.*upgrade"):
        gecnet.load(folder)
    (folder / "manifest.json").write_text("{")
    with pytest.raises(gecnet.GecnetError, match="manifest is damaged"):
        gecnet.load(folder)


def test_the_shipped_checkpoint_fits_in_a_wheel():
    assert sum(path.stat().st_size for path in default_checkpoint().rglob("*")) < 90_000_000


def test_the_batches_that_a_gpu_gets_give_the_same_corrections(monkeypatch):
    pipeline = load_pipeline(LoadOptions(default_checkpoint(), "cpu", "fp32"))
    corrector, texts = gecnet.Corrector(pipeline), [ESSAY, "He have a cat.", ""]
    alone = [corrector.correct(text).corrected for text in texts]
    monkeypatch.setattr(pipeline.components.sources["tagger"].tagger.runtime, "on_gpu", True)
    assert [result.corrected for result in corrector.pipe(texts)] == alone


@pytest.mark.parametrize(
    ("text", "corrected"),
    [
        ("I need many informations about it.", "I need a lot of information about it."),
        ("They gave us many useful advices.", "They gave us a lot of useful advice."),
        ("We bought many furnitture for the flat.", "We bought a lot of furniture for the flat."),
    ],
)
def test_a_mended_noun_is_not_left_with_the_wrong_quantifier(corrector, text, corrected):
    assert corrector.correct(text).corrected == corrected


def test_changing_a_record_leaves_its_result_alone(corrector):
    result = corrector.correct("The price depends of the season.")
    (edit,) = result.to_dict()["edits"]
    edit["evidence"]["contributions"].clear()
    edit["start"] = -1
    assert result == corrector.correct(result.text)


def test_the_rule_for_compounds_fires_only_below_the_usual_threshold(corrector):
    text = "We met our teacher of history."
    for threshold, rules in ((None, []), (0.4, ["noun-of-noun"])):
        edits = corrector.correct(text, threshold=threshold, types=["word-order"]).edits
        assert [edit.evidence["rule"] for edit in edits] == rules
