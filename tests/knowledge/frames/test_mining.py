import pytest

from gecnet.formats.annotated import corrections
from gecnet.knowledge.frames.extraction import case_frames
from gecnet.knowledge.frames.frame import Frame
from gecnet.knowledge.frames.matching import FrameMatcher
from gecnet.knowledge.frames.mining import FrameMiner, LearnerSentence, validated
from gecnet.knowledge.frames.native import Attestation
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.frames.proposing import FrameProposer
from gecnet.sources.frames.source import checkpoint_frames
from gecnet.text.parsing import parse
from gecnet.text.token_edits import apply_edits
from gecnet.train.resources.frames import written_frames
from gecnet.train.resources.usage_counts import count_usage
from tests.marked import annotated, sides

NATIVE = [
    "We arrived at the station .",
    "We arrived at the hotel on Monday .",
    "They listened to the radio .",
    "They discussed the plan .",
    "She is afraid of spiders .",
] * 8


def parsed(sentence):
    return next(parse([sentence.split()]))


def learner(marked, *, raw=False):
    tokens, edits = annotated(marked)
    return LearnerSentence(parsed(" ".join(tokens)), None if raw else corrections(edits))


def miner(native=NATIVE):
    usage = count_usage(parse(sentence.split() for sentence in native))
    return FrameMiner(Attestation(usage.counts), usage.groups)


def corrected(frames, sentence):
    edits = sorted(match.edit for match in FrameMatcher(frames).matches(parsed(sentence)))
    return " ".join(apply_edits(sentence.split(), edits))


def test_a_case_frame_has_senses_a_particle_and_optional_cases():
    (frame,) = case_frames(parsed("On Monday , my teacher picked up the guitar with great care ."))
    assert frame[:4] == ("pick", "verb", "PERSON", "up")
    assert {case[:3] for case in frame.cases} == {
        ("object", "MINST", True),
        ("on", "WEEK", False),
        ("with", "care", True),
    }


@pytest.mark.parametrize(
    "marked",
    [
        "He arrived {to>at} the station .",
        "I listened {>to} the radio .",
        "We discussed {about>} the plan .",
        "I am afraid {from>of} spiders .",
    ],
)
def test_both_routes_find_wrong_missing_and_extra_prepositions(marked):
    wrong, right = sides(marked)
    assert corrected(miner().from_raw([learner(marked, raw=True)]), wrong) == right
    assert corrected(miner().from_annotated([learner(marked)]), wrong) == right


def test_enrichment_adds_elements_unless_natives_use_them_that_way():
    error = [learner("He arrived {to>at} the station .", raw=True)]
    (frame,) = miner().from_raw(error)
    assert frame.elements == ["station", "hotel"]
    assert "(Prep_on:{WEEK})" in frame.notation()
    (frame,) = miner(NATIVE + ["We arrived to the hotel ."] * 2).from_raw(error)
    assert frame.elements == ["station"]


def test_native_sentences_with_commas_license_nothing():
    native = ["Later , we arrived at the station ."] * 8
    assert miner(native).from_raw([learner("He arrived to the station .", raw=True)]) == []


def test_a_frame_that_annotators_contradict_is_dropped():
    frames = miner().from_raw([learner("He arrived to the station .", raw=True)])
    assert validated(frames, [learner("He arrived {to>at} the station .")])[0].fired == 1
    assert validated(frames, [learner("He arrived to the station .")]) == []


def test_the_most_frequent_correction_wins():
    frames = [
        Frame(id=right, head="arrive", wrong="to", right=right, count=count)
        for right, count in (("in", 2), ("at", 9))
    ]
    assert corrected(frames, "He arrived to the port .") == "He arrived at the port ."


def test_active_generation_needs_no_frame():
    usage = count_usage(parse(sentence.split() for sentence in NATIVE))
    written = parsed("He arrived to the station .")
    sentence = SentenceCandidates(written.words, parse=written)
    FrameProposer([], active=Attestation(usage.counts)).propose(sentence)
    assert [c.notes["frame"] for c in sentence.candidates.values()] == ["active.arrive.to-at"]


@pytest.mark.parametrize(
    "marked",
    [
        "We went {to>} there by bus .",
        "She studies {in>} abroad .",
        "I swim {in>} every morning .",
        "I met him {on>} last Friday .",
        "They came {to>} home late .",
        "You can rely {to>on} me .",
        "It is a long way from here to there .",
        "It was in last year 's report .",
        "They came to my home .",
        "There is a picture on every page .",
    ],
)
def test_written_frames(marked):
    wrong, right = sides(marked)
    assert corrected(written_frames(), wrong) == right
    assert wrong == right or FrameMatcher(written_frames()).may_match(wrong.split())


def test_a_written_frames_id_names_the_preposition_that_it_looks_for():
    for frame in written_frames():
        assert frame.id.split(".")[1] == ("object" if frame.wrong == "none" else frame.wrong)


def test_the_shipped_model_has_every_written_frame(resources, corrector):
    assert {f.id for f in written_frames()} <= {f.id for f in checkpoint_frames(resources)}
    for text in ("They arrived to Lisbon at noon.", "She reached to the summit."):
        edits = corrector.correct(text, threshold=0.05).edits
        assert [edit for edit in edits if edit.original.strip() == "to" and edit.evidence["frame"]]


def test_unparsed_text_adds_words_and_phrases_but_no_frames():
    usage = count_usage([], [["We", "wait", "for", "trams", "."]] * 3)
    assert (usage.vocabulary["trams"], usage.counts["wait for trams"]) == (3, 3)
    assert not usage.groups
