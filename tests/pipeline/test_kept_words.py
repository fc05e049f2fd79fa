import pickle
import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gecnet
from gecnet.pipeline.kept_words import MAX_ENTRIES, KeptWords, read_keep_words
from gecnet.pipeline.options import Options

FAULTY = """a apple fell on teh floor. The many informations depends of an user. I dont no why he
    have an big dogs. the Of course it is a honest beatiful mistake""".split()


def corrected(pipeline, text, *kept, **options):
    return pipeline.correct([text], Options(keep_words=kept, **options))[0].corrected


@pytest.mark.parametrize(
    ("text", "kept", "expected"),
    [
        ("He have a beatiful cat.", "beatiful", "He has a beatiful cat."),
        ("It was a beatiful day.", "BEATIFUL", None),
        ("It was a beatiful day.", "beat", "It was a beautiful day."),
        ("The price depends of the season.", "depends  of", None),
        ("The price depends\nof the season.", "depends of", None),
        ("The price depends of the season.", "consists of", "The price depends on the season."),
        ("I like to listen the radio.", "listen the radio", None),
        ("I like to listen the radio.", "the radio", "I like to listen to the radio."),
        ("I dont like it.", "DONT", None),
        ("He don’t like it.", "don't", None),
        ("i like it.", "I", None),
    ],
)
def test_a_kept_word_or_phrase_stays_and_the_rest_is_corrected(pipeline, text, kept, expected):
    assert corrected(pipeline, text) != text
    assert corrected(pipeline, text, kept) == (expected or text)


def test_tokenised_text_is_matched_too(pipeline):
    text = "It is a well-beatiful day , and he do n't care ."
    assert "does" in corrected(pipeline, text, tokenized=True)
    assert corrected(pipeline, text, "don't", "well-beatiful", tokenized=True) == text


@settings(max_examples=40)
@given(st.lists(st.sampled_from(FAULTY), min_size=2, max_size=10), st.data())
def test_no_edit_touches_a_kept_phrase_even_through_a_neighbour(pipeline, words, data):
    start = data.draw(st.integers(0, len(words) - 1))
    text, phrase = " ".join(words), " ".join(words[start : start + data.draw(st.integers(1, 3))])
    (result,) = pipeline.correct([text], Options(threshold=0.02, keep_words=(phrase,)))
    for found in re.finditer(rf"(?<!\S){re.escape(phrase)}(?!\S)", text):
        assert all(edit.end <= found.start() or found.end() <= edit.start for edit in result.edits)


def test_a_requests_words_join_the_models_and_end_with_the_request(pipeline):
    school, text = replace(pipeline, kept=KeptWords(["beatiful"])), "A beatiful freind came."
    assert corrected(school, text, "freind") == text
    assert corrected(school, text) == "A beatiful friend came."


def test_load_takes_them_for_correct_detect_and_other_processes():
    corrector, text = gecnet.load(device="cpu", keep_words={"beatiful"}), "A beatiful freind came."
    assert corrector.correct(text).corrected == "A beatiful friend came."
    found = {word["text"]: word["probability"] for word in corrector.detect(text)}
    assert found["beatiful"] == 0 < found["freind"]
    assert b"beatiful" in pickle.dumps(corrector)


@pytest.mark.parametrize(
    ("wrong", "cause"),
    [
        ("words.txt", "a list of words and phrases, not a str"),
        (["a", None], "one is a NoneType"),
        (["a" * 201], "at most 200 characters"),
        (iter(str, None), "at most 100,000"),
    ],
)
def test_a_wrong_list_is_refused(wrong, cause):
    with pytest.raises(gecnet.GecnetError, match=cause):
        gecnet.load(keep_words=wrong)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_has_one_on_each_line(tmp_path, encoding):
    (tmp_path / "keep.txt").write_bytes("Zoë\r\n\r\n  Year 7 \t\r\n#maths".encode(encoding))
    assert read_keep_words(tmp_path / "keep.txt") == ("Zoë", "Year 7", "#maths")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("a\n" + "b " * 200, "line 2: .* a line of its own"),
        ("a\n" * (MAX_ENTRIES + 1), "line 100001"),
    ],
    ids=["long", "many"],
)
def test_a_files_mistake_is_named_with_its_line(tmp_path, content, cause):
    (tmp_path / "keep.txt").write_text(content)
    with pytest.raises(gecnet.GecnetError, match=rf"keep\.txt, {cause}"):
        read_keep_words(tmp_path / "keep.txt")
