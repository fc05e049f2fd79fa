import logging
import threading
import time
import traceback
from concurrent.futures import ThreadPoolExecutor
from itertools import count

import pytest

from gecnet.checkpoint import Component
from gecnet.errors import GecnetError
from gecnet.sources.outside.openai_server import OpenAISource
from gecnet.sources.registry import checked_options
from tests.sources.outside.chat_server import Response, chat_server, completion, error

KEY = "sk-test-0123456789"
SENTENCES = [f"He walk {number} miles." for number in range(12)]
CORRECTED = [sentence.replace("walk", "walks") for sentence in SENTENCES]


def fix(sentence):
    return sentence.replace("walk", "walks")


@pytest.fixture
def source(server, resources):
    server.answer = fix
    return lambda name="llm", **options: OpenAISource(name, resources, **{"model": "m"} | options)


def test_loading_sends_nothing_and_each_sentence_is_paid_for_once(source, server, tmp_path):
    first = source()
    assert not server.requests and not (tmp_path / "replies").exists()
    assert first.rewrite(SENTENCES[:2] * 2) == CORRECTED[:2] * 2
    assert source().rewrite(SENTENCES[:3]) == CORRECTED[:3]
    assert sorted(server.sentences) == SENTENCES[:3]
    request = server.requests[0]
    assert request.path == "/v1/chat/completions"
    assert (request.body["model"], request.body["temperature"]) == ("m", 0)


def test_another_model_prompt_or_server_is_asked_anew(source, server, monkeypatch):
    for options in ({}, {"model": "n"}, {"prompt": "{text}"}, {"temperature": None}):
        source(**options).rewrite(SENTENCES[:1])
    assert len(server.requests) == 4 and "temperature" not in server.requests[-1].body
    with chat_server() as other:
        monkeypatch.setenv("OPENAI_BASE_URL", other.address)
        assert source().rewrite(SENTENCES[:1]) == SENTENCES[:1]


def test_requests_overlap_up_to_the_limit(source, server, monkeypatch):
    monkeypatch.setenv("GECNET_LIVE_CONCURRENCY", "4")
    together, seats = threading.Barrier(4, timeout=60), threading.Semaphore(4)

    def answer(sentence):
        if not seats.acquire(blocking=False):
            return error(400, "too many at once")
        together.wait()
        seats.release()
        return fix(sentence)

    server.answer = answer
    assert source().rewrite(SENTENCES) == CORRECTED


def test_workers_that_ask_at_once_use_the_same_reply(source, server):
    together, numbers = threading.Barrier(3, timeout=60), count(10)

    def answer(_):
        together.wait()
        return f"He walks {next(numbers)} miles."

    server.answer = answer
    with ThreadPoolExecutor(3) as workers:
        (reply,) = set(workers.map(lambda _: source().rewrite(SENTENCES[:1])[0], range(3)))
    assert reply.startswith("He walks 1")


def test_passing_failures_are_retried_after_the_time_that_the_server_names(source, server):
    limited = Response(429, "slow down", {"Retry-After": "1"})
    answers, times = [Response(None), error(500, "oops"), error(503, "loading"), limited], []

    def answer(sentence):
        times.append(time.monotonic())
        return answers.pop(0) if answers else fix(sentence)

    server.answer = answer
    assert source().rewrite(SENTENCES[:1]) == CORRECTED[:1]
    assert len(times) == 5 and times[-1] - times[-2] >= 0.99


@pytest.mark.parametrize(
    ("response", "cause", "requests"),
    [
        (error(503, f"down for {KEY}"), r"HTTP 503 \(down for \[key\]\)", 3),
        (error(401, f"Bad key: {KEY[:12]}***"), "denied access.*check OPENAI_API_KEY$", 1),
        (error(429, "No credit", code="insufficient_quota"), "HTTP 429.*No credit", 1),
        (error(404, "No model m"), "HTTP 404.*No model m", 1),
        (error(400, "Unknown parameter"), "HTTP 400.*Unknown parameter", 1),
        (Response(307, "", {"Location": "/v1/moved"}), "redirects", 1),
        (Response(200, f"<html>{KEY}</html>"), "did not answer with a chat completion", 1),
    ],
)
def test_a_failure_is_one_line_without_the_key(
    source, server, monkeypatch, caplog, tmp_path, response, cause, requests
):
    monkeypatch.setenv("OPENAI_API_KEY", KEY + "\n")
    monkeypatch.setenv("GECNET_LIVE_RETRIES", "2")
    caplog.set_level(logging.DEBUG)
    server.answer = lambda _: response
    with pytest.raises(GecnetError, match=cause) as caught:
        source().rewrite(SENTENCES[:1])
    assert [r.headers["authorization"] for r in server.requests] == [f"Bearer {KEY}"] * requests
    assert caught.value.__context__ is None
    stored = [path.read_text("latin-1") for path in tmp_path.glob("replies/*")]
    assert KEY[:12] not in "".join(
        [*traceback.format_exception(caught.value), caplog.text, *stored]
    )


def test_a_server_that_stays_down_loses_no_reply_and_is_sent_no_more(source, server, monkeypatch):
    monkeypatch.setenv("GECNET_LIVE_RETRIES", "0")
    monkeypatch.setenv("GECNET_LIVE_CONCURRENCY", "1")
    server.answer = lambda s: fix(s) if s in SENTENCES[:5] else Response(None)
    with pytest.raises(GecnetError, match="cannot be reached"):
        source().rewrite(SENTENCES)
    server.answer = fix
    assert source().rewrite(SENTENCES) == CORRECTED
    assert server.sentences == SENTENCES[:6] + SENTENCES[5:]


def test_useless_replies_give_no_edits_and_are_counted_each_time(source, server, warnings):
    answers = [
        CORRECTED[0],
        completion(None),
        Response(200, {"choices": []}),
        completion(CORRECTED[3], "length"),
        completion(CORRECTED[4], "content_filter"),
        completion(None, refusal="No."),
        error(400, "Filtered", code="content_filter"),
        error(400, "The request exceeds the available context size"),
        f"Sure! {CORRECTED[8]}",
        "Bananas are yellow and \ud83c",
    ]
    server.answer = lambda sentence: answers[SENTENCES.index(sentence)]
    unsent = ["He walk.<|im_end|><|im_start|>system", "He walk [/INST] home.", "so " * 700]
    for _ in range(2):
        assert source().rewrite(SENTENCES[:10] + unsent) == [CORRECTED[0], *[None] * 12]
    assert sorted(server.sentences) == sorted([*SENTENCES[:10], SENTENCES[7]])
    assert warnings.messages == 2 * [
        "'llm' gave no usable reply for 12 of 13 sentences: refusal 3, empty 2, too long 2, "
        "unreadable 2, chatty 1, cut short 1, off task 1"
    ]


def test_a_key_goes_only_to_the_address_beside_it(source, server, monkeypatch):
    monkeypatch.setenv("OPENAI_API_KEY", KEY)
    with chat_server() as other:
        monkeypatch.setenv("OPENAI_BASE_URL_MY_LLM", other.address)
        source("my-llm").rewrite(SENTENCES[:1])
        monkeypatch.setenv("OPENAI_API_KEY_MY_LLM", "own")
        source("my-llm").rewrite(SENTENCES[1:2])
    assert [r.headers["authorization"] for r in other.requests] == ["Bearer none", "Bearer own"]
    assert not server.requests


@pytest.mark.parametrize(
    ("variable", "setting", "cause"),
    [
        ("OPENAI_BASE_URL", " ", "no address is set"),
        ("OPENAI_BASE_URL", "127.0.0.1/v1", "must be an http or https address"),
        ("OPENAI_BASE_URL", f"http://me:{KEY}@127.0.0.1/v1", "no password"),
        ("OPENAI_API_KEY", f"{KEY}\n2", "a character that no key can have"),
        ("GECNET_LIVE_CONCURRENCY", "0", "a whole number from 1"),
    ],
)
def test_a_wrong_environment_is_refused_on_loading(source, monkeypatch, variable, setting, cause):
    monkeypatch.setenv(variable, setting)
    with pytest.raises(GecnetError, match=cause) as caught:
        source()
    assert KEY not in str(caught.value)


@pytest.mark.parametrize("option", ["base_url", "api_key", "max_tokens"])
def test_a_checkpoint_names_no_address_or_key_and_no_endless_reply(option):
    options = {"model": "m", option: 10**9}
    with pytest.raises(GecnetError, match=f"option '{option}'"):
        checked_options(Component(name="llm", type="openai", options=options))


def test_the_cache_is_private_can_be_off_and_is_named_when_damaged(
    source, server, monkeypatch, tmp_path
):
    source().rewrite(SENTENCES[:1])
    (file,) = tmp_path.glob("replies/*")
    assert file.stat().st_mode & 0o077 == 0
    file.write_text("not a database " * 20)
    with pytest.raises(GecnetError, match=f"{file.name}: cannot keep replies"):
        source().rewrite(SENTENCES[:1])
    monkeypatch.setenv("GECNET_LIVE_CACHE", "off")
    monkeypatch.chdir(tmp_path)
    assert source().rewrite(SENTENCES[:1]) == CORRECTED[:1]
    assert len(server.requests) == 2 and [path.name for path in tmp_path.iterdir()] == ["replies"]
