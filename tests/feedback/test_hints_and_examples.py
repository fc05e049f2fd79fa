import re
from pathlib import Path

import pytest

from gecnet.feedback.explainer import Explainer
from gecnet.feedback.templates import Templates, _expanded, default_wording, variables_of
from gecnet.feedback.usage_examples import _FINDERS, usage_examples
from gecnet.knowledge.counts.examples import ExampleBank
from gecnet.knowledge.error_types import ErrorType
from tests.feedback.contexts import context, untyped


@pytest.fixture(scope="module")
def examples_of(explainer, resources):
    bank = ExampleBank.load(resources.checkpoint.folder)

    def find(marked):
        edit = untyped(marked)
        return [own.text for own in usage_examples(edit, explainer.given_reason(edit), bank)]

    return find


@pytest.mark.parametrize(
    ("error_type", "marked", "points_at"),
    [
        (ErrorType.PREPOSITION, "It was cold , but {in>on} Monday it snowed .", '"Monday"'),
        (ErrorType.PREPOSITION, "It depends {of>on} you .", '"depend"'),
        (ErrorType.PREPOSITION, "I went out {for>to} buy milk .", "says why"),
        (ErrorType.PREPOSITION, "We entered {in>} the room .", "How is it linked"),
        (ErrorType.DETERMINER, "She met {>a} middle - aged man .", '"man"'),
        (ErrorType.PUNCTUATION, "It is Ann {>'s} own car .", '"car"'),
        (ErrorType.DETERMINER, "She has {>a} very old car .", '"car"'),
        (ErrorType.DETERMINER, "I like {the>} most of them .", '"most"'),
        (ErrorType.DETERMINER, "I waited {a>an} hour .", "sound"),
        (ErrorType.TENSE, "The bridge {>was} built by the Romans .", "whole verb"),
        (ErrorType.TENSE, "We {payed>paid} for the tickets .", "regular"),
        (ErrorType.AGREEMENT, "She can {swims>swim} .", '"can"'),
        (ErrorType.FORM, "She has never {went>gone} there .", '"has"'),
        (ErrorType.PUNCTUATION, "I think {its>it 's} late .", '"its"'),
        (ErrorType.WORD, "We do {nt>n't} mind .", '"dont"'),
        (ErrorType.WORD, "We {did>made} a bad decision .", '"decision"'),
    ],
)
def test_a_hint_points_at_what_decides(explainer, error_type, marked, points_at):
    edit = context(error_type, marked)
    assert points_at in explainer.hint(edit, edit.new)


def test_a_users_general_hint_stands_for_the_finer_ones(counts, tmp_path):
    (tmp_path / "es.yaml").write_text(
        "hints:\n  determiner: [Mira bien.]\n  for.determiner.owner: ['¿De quién es {noun}?']",
        encoding="utf-8",
    )
    explainer = Explainer(Templates(tmp_path / "es.yaml"), {}, counts)
    assert explainer.hint(untyped("They are {a>} nice people ."), "") == "Mira bien."
    assert explainer.hint(untyped("She lost {his>her} keys ."), "her") == "¿De quién es keys?"


def test_hints_and_examples_are_kept_under_ids_that_exist():
    wording = default_wording()
    hinted = [key.removeprefix("for.") for key in wording.hints if key.startswith("for.")]
    for start in (*hinted, *_FINDERS):
        assert any(f"{key}.".startswith(f"{start}.") for key in wording.messages), start


def test_a_translation_of_the_released_messages_covers_the_newer_ones(tmp_path):
    stock = default_wording().messages
    listed = Path(__file__).with_name("message_ids.txt").read_text("utf-8").split()
    released = _expanded(dict.fromkeys(listed, ""))
    lines = (
        f"  {key}: 'Ours {' '.join(f'{{{name}}}' for name in variables_of(stock[key]))}'"
        for key in released
    )
    (tmp_path / "own.yaml").write_text("\n".join(["messages:", *lines]))
    for key, text in Templates(tmp_path / "own.yaml").messages.items():
        if key not in released and not key.startswith(("plain.", "rule.", "meaning.")):
            assert text.startswith("Ours"), key
            given = {"old", "new", "noun", "before", "after", "wrong", "object"}
            assert variables_of(text) <= variables_of(stock[key]) | given, key


@pytest.mark.parametrize(
    ("marked", "shown"),
    [
        ("It depends {of>on} you .", "depends on"),
        ("She {know>knows} it .", "she knows"),
        ("We can {changes>change} it .", "can change"),
        ("{On>In} contrast , rents fell .", "in contrast"),
        ("We {realy>really} tried .", "really"),
        ("I was busy {in>at} that time .", "at that time"),
    ],
)
def test_an_example_has_the_word_that_decides(examples_of, marked, shown):
    found = examples_of(marked)
    assert found and all(re.search(rf"\b{shown}\b", text.lower()) for text in found)


@pytest.mark.parametrize(
    "marked",
    [
        "She opened the door and {walk>walked} in .",
        "The price of the tickets {are>is} high .",
        "Some say that {a>} the first step is hard .",
        "I think that {he>she} is right .",
        "We {>are} always losing our keys .",
        "I did not see {something>anything} .",
        "You should tell {to>} a doctor .",
        "I like {the>} most of them .",
    ],
)
def test_a_reason_that_no_phrase_can_show_has_no_example(examples_of, marked):
    assert examples_of(marked) == []
