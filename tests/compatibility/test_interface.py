"""What programs and stored files rely on. Add to these lists; never take from them."""

import inspect
import json

import pytest
import spacy
import typer.main
from fastapi.testclient import TestClient

import gecnet
import gecnet.integrations.spacy_component
from gecnet.batch.journal import Journal
from gecnet.cli.main import app
from gecnet.knowledge.counts import keys
from gecnet.knowledge.counts.table import key_hash
from gecnet.knowledge.frames.extraction import Case, CaseFrame
from gecnet.knowledge.frames.keys import grammar_keys
from gecnet.server.app import create_app
from gecnet.server.settings import Settings
from gecnet.sources.tagger.flags import Flag

LOADING = "--model --device --precision --frames --messages --active-frames --union"
OPTIONS = {
    "correct": f"""{LOADING} -o --output --format --tokenized --column --types --threshold
        --feedback --workers --gpus --resume --ray --ray-address --id-column""",
    "serve": f"{LOADING} --host --port --api-key --allow-origin --max-body --max-queue",
    "train": """--out --train --dev --native --config --from --encoder --baseline --lm --data --work
        --device --resume --tokenized --deterministic --tensorboard""",
    "evaluate": """--model --hypothesis --against --beta --detection --by-type --maxmatch --papers
        --mistakes --sources --device --json --tokenized --gleu""",
    "benchmark": "-o --out --data --work --device",
    "profile": "--model --device --precision --column --words",
    "data list": "",
    "data download": "-y --yes",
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
    ("function", "by_place", "by_name"),
    [
        (gecnet.load, "path", "device precision frames messages active_frames union keep_words"),
        (gecnet.Corrector.correct, "self text", "tokenized types threshold feedback"),
        (gecnet.Corrector.pipe, "self texts", "tokenized types threshold feedback as_tuples"),
        (gecnet.Corrector.detect, "self text", "tokenized"),
        (gecnet.Corrector.record_features, "self", ""),
        (gecnet.Result, "text corrected edits", ""),
        (gecnet.Result.to_dict, "self", ""),
        (
            gecnet.Edit,
            "start end original replacement type confidence message hint evidence examples usage "
            "message_id",
            "",
        ),
        (gecnet.TokenEdit, "start end replacement", ""),
        (gecnet.TokenEdit.trimmed, "self tokens", ""),
        (gecnet.Candidate, "edit error_type sources", ""),
        (gecnet.SentenceCandidates, "tokens candidates", ""),
        (gecnet.SentenceCandidates.propose, "self edit error_type source probability", ""),
        (gecnet.Resources, "checkpoint device precision", ""),
        (gecnet.Resources.path, "self name", ""),
        (gecnet.Resources.shared, "self load", ""),
        (gecnet.Source.propose, "self sentences", ""),
        (gecnet.Scorer.score, "self sentences", ""),
        (gecnet.TrainableScorer.network_to_train, "self", ""),
        (gecnet.TrainableScorer.loss, "self sentences right", ""),
        (gecnet.TrainableScorer.save, "self folder", ""),
    ],
)
def test_a_call_that_worked_still_does(function, by_place, by_name):
    signature, placed = inspect.signature(function), by_place.split()
    assert list(signature.parameters)[: len(placed)] == placed
    assert signature.parameters.keys() >= set(by_name.split())
    signature.bind(*placed, **dict.fromkeys(by_name.split()))  # nothing more is required


def test_a_plugin_keeps_the_properties_and_error_types_that_it_reads(resources):
    edit = gecnet.TokenEdit(1, 1, ("the",))
    assert gecnet.Candidate(edit, gecnet.ErrorType.DETERMINER).operation == "M"
    assert 0 < resources.candidate_floor < 1
    pairs = """PREPOSITION=preposition DETERMINER=determiner AGREEMENT=agreement FORM=verb-form
        TENSE=tense NUMBER=noun-number SPELLING=spelling PUNCTUATION=punctuation CAPITAL=capital
        WORD_FORM=word-form ORDER=word-order WORD=word""".split()
    assert set(pairs) <= {f"{own.name}={own.value}" for own in gecnet.ErrorType}


def test_the_spacy_component_keeps_its_settings():
    settings = spacy.Language.get_factory_meta("gecnet").default_config
    assert settings.keys() >= {"model", "device", "types", "threshold", "feedback"}


def test_the_server_keeps_its_routes(pipeline):
    frame = "/v1/frames/depend.of"
    editors = [f"{prefix}/v2" for prefix in ("", "/ltex")]
    names = ["languages", "info", "healthcheck", "maxtextlength", "check?language=en&text=Hi."]
    paths = ["/", "/health", "/metrics", "/docs", "/openapi.json", frame]
    paths += [f"{prefix}/{name}" for prefix in editors for name in names]
    options = {"tokenized": True, "types": ["core"], "threshold": 0.5, "feedback": "hint"}
    with TestClient(create_app(pipeline, Settings()), base_url="http://127.0.0.1") as client:
        replies = [client.get(path) for path in paths]
        for prefix in editors:
            replies.append(client.post(f"{prefix}/check", data={"language": "en", "text": "Hi."}))
        for body in ({"text": "Hi ."}, {"texts": ["Hi ."]}):
            replies.append(client.post("/v1/correct", json=body | options))
    assert [reply.url.path for reply in replies if reply.status_code != 200] == []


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
        Scorer SentenceCandidates Source TokenEdit Finding ParseOf TrainableScorer""".split()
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
        assert journal.summary.model_dump(include=summary.keys()) == summary
        journal.write("two\n")
        journal.finish("", None)
    assert (tmp_path / "out").read_bytes() == b"one\ntwo\n"
