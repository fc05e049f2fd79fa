import json

import pytest

import gecnet
from gecnet.knowledge.frames.file import read_frames

OWN = """format: 1
frames:
  - id: chat-with
    head: chat
    wrong: to
    right: with
    elements: PERSON
    message: In our class we write "{head} {right} {object}".
    examples: [I chat with my aunt.]
  - id: depend.of
    enabled: false
"""


@pytest.fixture
def own(tmp_path):
    (tmp_path / "own.yaml").write_text(OWN)
    return tmp_path / "own.yaml"


def test_a_users_frame_always_fires_and_another_is_switched_off(command, own, tmp_path):
    assert "1 new, 0 changed, 1 switched off" in command("frames", "check", own).out
    (tmp_path / "e.txt").write_text("I chatted to my teacher. The price depends of the season.")
    printed = command("correct", tmp_path / "e.txt", "--frames", own, "--format", "jsonl").out
    (edit,) = json.loads(printed)["edits"]
    assert edit["message"] == 'In our class we write "chat with my teacher".'
    assert (edit["confidence"], edit["evidence"]["frame"]) == (1, "chat-with")
    assert edit["examples"][0]["text"] == "I chat with my aunt."


def test_a_shipped_frame_can_be_reworded(own):
    own.write_text("frames:\n- {id: depend.of, message: 'Depende de, but {head} {right}.'}")
    (edit,) = gecnet.load(frames=own).correct("The price depends of the season.").edits
    assert edit.message == "Depende de, but depend on."


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("right: with", "right: whit", "line 6: right: 'whit' is not a preposition"),
        ("PERSON", "PERSONS", "line 7: elements: PERSONS is not a sense"),
        ("{head}", "{verb}", "line 8: message: {verb} is not a variable"),
        ("elements:", "element:", "line 7: unknown key 'element'; did you mean 'elements'?"),
        ("depend.of", "depend.off", "line 10: no frame has the id 'depend.off'"),
        ("depend.of", "chat-with", "line 10: the id 'chat-with' is used twice"),
        ("    head: chat", "   head: chat", "line 4: bad YAML"),
        ("head: chat", "head: chat.", "the head 'chat.' is not one word"),
        ("format: 1", "format: 7", "line 1: format 7 is newer"),
    ],
)
def test_a_mistake_gets_its_line_and_cause(command, own, old, new, cause):
    own.write_text(OWN.replace(old, new))
    assert cause in command("frames", "check", own, status=1).err


def test_full_width_letters_are_read_as_plain_ones(command, own):
    own.write_text(OWN.replace("head: chat", "head: ｃｈａｔ"), encoding="utf-8")
    assert "[chat Subj" in command("frames", "show", "chat-with", "--frames", own).out


def test_list_search_and_show(command):
    counts = [int(line.split()[0]) for line in command("frames", "list").out.splitlines()]
    assert counts == sorted(counts, reverse=True)
    assert "depend.of" in command("frames", "search", "depends").out
    assert (
        "[depend Subj:{ANY} *Prep_of:{ANY} → Prep_on]" in command("frames", "show", "depend.of").out
    )


def test_mining_again_keeps_edits(command, tmp_path):
    (tmp_path / "native.txt").write_text(
        "We glanced at the clock.\nThey knocked on the door.\n" * 8
    )
    (tmp_path / "learner.txt").write_text("She glanced to the clock. He knocked in the door.")
    out = tmp_path / "mined.yaml"
    mine = [
        "frames",
        "mine",
        "--native",
        tmp_path / "native.txt",
        "--learner",
        tmp_path / "learner.txt",
        "-o",
        out,
    ]

    def mined():
        return {frame.head[0]: frame for frame in read_frames(out) if frame.route == "raw"}

    command(*mine)
    out.write_text(
        out.read_text(encoding="utf-8").replace("elements: door", "elements: door, gate"),
        encoding="utf-8",
    )
    (tmp_path / "learner.txt").write_text("Nothing is wrong here.")
    assert mined().keys() == {"glance", "knock"}
    command(*mine)
    assert {head: frame.elements for head, frame in mined().items()} == {"knock": ["door", "gate"]}
