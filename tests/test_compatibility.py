"""What programs and stored files rely on. Add to these lists; never take from them."""

import inspect
import json
from dataclasses import fields

import pytest
import typer.main

import gecnet
from gecnet.batch.journal import Journal
from gecnet.candidate import Candidate, Kind, Reading
from gecnet.cli.main import app
from gecnet.ensemble.features import features
from gecnet.frames.extraction import Case, CaseFrame
from gecnet.tagger.flags import Flag
from gecnet.text.changes import Change
from gecnet.usage import keys
from gecnet.usage.table import key_hash

LOADING = "--model --device --precision --frames --messages --active-frames --union"
OPTIONS = {
    "correct": f"""{LOADING} -o --output --format --tokenized --column --types --threshold
        --feedback --workers --gpus --resume --ray --ray-address""",
    "serve": f"{LOADING} --host --port --api-key --allow-origin --max-body --max-queue",
    "train": """--out --train --dev --native --config --from --encoder --baseline --lm --data --work
        --device --resume""",
    "evaluate": """--model --hypothesis --against --beta --detection --by-type --maxmatch --papers
        --mistakes --sources --device --json""",
    "benchmark": "-o --out --data --work --device",
    "frames list": "--model --frames --limit",
    "frames search": "--model --frames --limit",
    "frames show": "--model --frames",
    "frames check": "--model",
    "frames mine": "-o --out --native --learner --annotated --model --cache",
    "lm build": "-o --out --order --prune --memory",
}


@pytest.mark.parametrize(("name", "options"), OPTIONS.items(), ids=OPTIONS)
def test_a_command_keeps_its_options(name, options):
    command = typer.main.get_command(app)
    for word in name.split():
        command = command.commands[word]
    assert {flag for option in command.params for flag in option.opts} >= set(options.split())


@pytest.mark.parametrize(
    ("function", "names"),
    [
        (gecnet.load, "path device precision frames messages active_frames union"),
        (gecnet.Corrector.correct, "text tokenized types threshold feedback"),
        (gecnet.Corrector.pipe, "texts tokenized types threshold feedback"),
    ],
)
def test_a_function_keeps_its_arguments(function, names):
    assert inspect.signature(function).parameters.keys() >= set(names.split())


def test_an_edit_keeps_its_fields_in_order():
    names = "start end original replacement type confidence message hint evidence examples usage"
    assert [field.name for field in fields(gecnet.Edit)][:11] == names.split()


def test_checkpoint_format_1_keeps_the_order_of_the_taggers_flags():
    names = """TITLE UPPER UNKNOWN NAME SINGULAR PLURAL VB VBZ VBD VBN VBG ADJECTIVE ADVERB
        MENTIONED PAST_BEFORE PRESENT_BEFORE PAST_AFTER PRESENT_AFTER CONTINUATION""".split()
    assert {flag.name: flag.value for flag in Flag} == {n: 1 << i for i, n in enumerate(names)}


def test_checkpoint_format_1_keeps_the_keys_of_the_counts():
    frame = CaseFrame("depend", "verb", "THING", "", (Case("on", "weather", True),))
    assert list(keys.grammar_keys([frame])) == [
        "head|depend|verb||on",
        "element|on|weather",
        "head|depend|verb||on|weather",
    ]
    assert key_hash(keys.phrase(["123456789"])) == 0xCBF43926  # CRC-32's check value


def test_checkpoint_format_1_keeps_the_names_and_scales_of_the_features():
    change, signals = Change(0, 1, ("on",)), {"head": 2.0, "frame_record": 1.0}
    candidate = Candidate(change, Kind.PREPOSITION, 0.5, 0.5, 3.0, -1.0, "f", "r", signals=signals)
    graded = {"tagger:odds": 0, "tagger:sure": 0, "tagger:keep": 0}
    graded |= {"lm:delta": 1.5, "lm:gain": 1.5, "lm:behind": -0.5}
    assert features(candidate, Reading(["Of"])) == {
        **graded,
        **{f"{name}:preposition": value / 3 for name, value in graded.items()},
        **dict.fromkeys(("type:preposition", "type:preposition:R", "lm:length:R"), 0.7),
        **dict.fromkeys(("word:old:of", "word:new:on"), 0.35),
        **dict.fromkeys(("frame:hit", "rule:hit", "rule:r"), 1.0),
        "lm:delta:R": 0.5,
        "signal:head:preposition": 2.0,
        "frame:frame_record:preposition": 0.5,
    }


def test_an_unfinished_run_of_format_1_goes_on(tmp_path):
    summary = {"essays": 1, "failed": 2, "words": 3, "edits": {"R:PREP": 4}}
    note = {"format": 1, "fingerprint": {"input": "a"}, "size": 4, "summary": summary}
    (tmp_path / ".out.progress").write_text(json.dumps(note))
    (tmp_path / "out.partial").write_bytes(b"one\ntw")
    with Journal(tmp_path / "out", {"input": "a"}, resume=True) as journal:
        assert journal.summary.model_dump() == summary
        journal.write("two\n")
        journal.finish("", None)
    assert (tmp_path / "out").read_bytes() == b"one\ntwo\n"
