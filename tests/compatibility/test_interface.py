"""What programs and stored files rely on. Add to these lists; never take from them."""

import inspect
import json
from dataclasses import fields

import pytest
import typer.main

import gecnet
from gecnet.batch.journal import Journal
from gecnet.cli.main import app
from gecnet.knowledge.counts import keys
from gecnet.knowledge.counts.table import key_hash
from gecnet.knowledge.frames.extraction import Case, CaseFrame
from gecnet.knowledge.frames.keys import grammar_keys
from gecnet.sources.tagger.flags import Flag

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
    assert list(grammar_keys([frame])) == [
        "head|depend|verb||on",
        "element|on|weather",
        "head|depend|verb||on|weather",
    ]
    assert key_hash(keys.phrase(["123456789"])) == 0xCBF43926  # CRC-32's check value


def test_the_library_keeps_its_names():
    names = """Corrector Edit GecnetError Result __version__ load Candidate ErrorType Resources
        Scorer SentenceCandidates Source TokenEdit""".split()
    assert set(names) <= set(gecnet.__all__)
    assert all(hasattr(gecnet, name) for name in gecnet.__all__)


@pytest.mark.parametrize("name", sorted(set(gecnet.__all__) - {"__version__"}))
def test_every_public_name_method_and_argument_is_documented(name):
    public = getattr(gecnet, name)
    assert public.__doc__ and not public.__doc__.startswith(f"{name}(")
    own = vars(public).items() if inspect.isclass(public) else [(name, public)]
    for member in (m for key, m in own if not key.startswith("_")):
        if isinstance(member, property):
            assert member.__doc__
        elif inspect.isfunction(member):
            arguments = inspect.signature(member).parameters.keys() - {"self"}
            assert member.__doc__
            assert [a for a in arguments if f"{a}:" not in member.__doc__] == []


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
