import pytest

from gecnet.knowledge.frames.matching import FrameMatcher
from gecnet.train.resources.frames import written_frames


@pytest.mark.parametrize(
    "sentence",
    [
        "I listen music at night .",
        "I listen to you , but they listen nobody .",
        "She helped to me .",
        "We arrived to school early .",
        "They arrived very late to the hotel .",
        "It depends a lot of the weather .",
        "We went to there by bus .",
        "They came to home late .",
    ],
)
def test_words_that_stand_as_in_an_error_are_worth_a_parse(sentence):
    assert FrameMatcher(written_frames()).is_likely_to_match(sentence.split())


@pytest.mark.parametrize(
    "sentence",
    [
        "I listen to music at night .",
        "She helped me to learn .",
        "We went to Rome and visited a church .",
        "Most of it depends on you .",
    ],
)
def test_the_same_words_in_other_places_are_not(sentence):
    matcher = FrameMatcher(written_frames())
    assert matcher.may_match(sentence.split())
    assert not matcher.is_likely_to_match(sentence.split())
