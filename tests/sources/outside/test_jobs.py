"""From a recipe that names a live source to a job that is stopped and resumed."""

import json

from fastapi.testclient import TestClient

import gecnet
from gecnet.server.app import create_app
from gecnet.server.settings import Settings
from tests import tiny
from tests.sources.outside.chat_server import error
from tests.sources.outside.writers import PROMPT

KEY = "sk-test-0123456789"
# gecnet has no reason of its own to change this word.
MARKED = [
    f"{who} {what} {{automobile>car}} {when} ."
    for who in ("She", "He", "My sister", "Our teacher")
    for what in ("drives a red", "washes the", "parks the old")
    for when in ("every day", "on Monday", "in summer")
]


def combine(command, tmp_path, scorer, marked):
    (tmp_path / "live.yaml").write_text(json.dumps({"scorers": [scorer], "stages": []}))
    dev, out = tiny.write_m2(tmp_path / "dev.m2", marked), tmp_path / "combined"
    recipe = ("--config", tmp_path / "live.yaml", "--from", "default")
    return out, command("train", *recipe, "--dev", dev, "--out", out).err


def test_a_server_is_weighed_and_a_stopped_job_pays_once(command, server, tmp_path, monkeypatch):
    def answer(sentence):
        return (
            "I cannot help with that."
            if "sings" in sentence
            else sentence.replace("automobile", "car")
        )

    monkeypatch.setenv("OPENAI_API_KEY", KEY)
    server.answer = answer
    scorer = {"name": "llm", "type": "openai", "model": "m"}
    model, log = combine(command, tmp_path, scorer, [*MARKED, "She sings ."])
    assert "'llm' gave no usable reply for 1 of 37 sentences: refusal 1" in log
    assert len(server.requests) == 37
    stored = b"".join(path.read_bytes() for path in model.rglob("*") if path.is_file())
    assert KEY.encode() not in stored and server.address.encode() not in stored

    texts = [f"He sings in room {n}. She parks the automobile at gate {n}." for n in range(70)]
    texts[0] += " See https://example.org/private for it."
    essays, out = tmp_path / "essays.jsonl", tmp_path / "out.jsonl"
    essays.write_text("".join(json.dumps({"text": text}) + "\n" for text in texts))
    job = ("correct", essays, "--model", model, "--workers", 1, "-o", out)
    server.requests.clear()
    monkeypatch.setenv("GECNET_LIVE_RETRIES", "0")
    server.answer = lambda sentence: (
        error(503, "down") if "gate 65" in sentence else answer(sentence)
    )
    assert "HTTP 503 (down); no essay was skipped" in command(*job, status=1).err

    server.answer = answer
    assert "for 70 of 141 sentences: refusal 70" in command(*job, "--resume").err
    assert len(server.requests) == 141 + 1 and "See URL for it." in server.sentences
    results = list(map(json.loads, out.read_text().splitlines()))
    assert [own["corrected"] for own in results] == [t.replace("automobile", "car") for t in texts]
    assert results[0]["edits"][0]["evidence"]["contributions"]["llm"] > 0

    server.answer = lambda _: error(503, "down")
    with TestClient(create_app(gecnet.load(model)._pipeline, Settings())) as client:
        statuses = [
            client.post("/v1/correct", json={"text": t}).status_code for t in ("Go.", texts[1])
        ]
    assert statuses == [502, 200]


def test_a_local_model_moves_with_the_checkpoint(command, chat_model, tmp_path, warnings):
    scorer = {"name": "own", "type": "hugging-face", "model": str(chat_model), "prompt": PROMPT}
    model, _ = combine(command, tmp_path, scorer, ["He {walk>walks} to the park ."])
    assert str(chat_model) not in json.dumps(
        json.loads((model / "manifest.json").read_text())["components"]
    )
    corrector = gecnet.load(model.rename(tmp_path / "moved"))
    result = corrector.correct("He walk to the park. She sings in the garden.")
    assert "own" in result.edits[0].evidence["contributions"]
    assert warnings.messages == ["'own' gave no usable reply for 1 of 2 sentences: chatty 1"]
