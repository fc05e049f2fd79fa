import json
import math
import socket
import time
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

FAULTY = "😅 She is afraid from dogs, and he have two childs."
LONG = "Yesterday my brother go to the market and buy many thing. " * 1500
JSON = {"content-type": "application/json"}


def queue_length(server, **request):
    lines = server.client.get("/metrics", **request).text.splitlines()
    return next(float(line.split()[1]) for line in lines if line.startswith("gecnet_queue_length"))


def wait_for_queue(server, length, **request):
    deadline = time.monotonic() + 60
    while queue_length(server, **request) != length:
        assert time.monotonic() < deadline
        time.sleep(0.02)


def changed_words(server, headers=None, **options):
    reply = server.client.post("/v1/correct", json={"text": FAULTY, **options}, headers=headers)
    return [edit["original"] for edit in reply.json()["edits"]]


def test_it_listens_on_loopback_and_describes_itself(server):
    assert server.url.startswith("http://127.0.0.1:")
    assert server.client.get("/health").json()["status"] == "ok"
    described = server.client.get("/openapi.json").json()["paths"]
    body = described["/v1/correct"]["post"]["requestBody"]["content"]["application/json"]
    assert "threshold" in body["schema"]["properties"]
    assert "/v2/check" in described
    assert server.client.get("/page/main.js").headers["cache-control"] == "no-cache"
    docs = server.client.get("/docs")
    assert docs.status_code == 200
    assert "https://" not in docs.text


@pytest.mark.parametrize(
    "options",
    [{}, {"feedback": "hint"}, {"types": ["preposition"], "threshold": 0.3}, {"tokenized": True}],
)
def test_a_record_is_the_librarys(server, corrector, options):
    record = server.client.post("/v1/correct", json={"text": FAULTY, **options}).json()
    assert record["edits"]
    assert record == {"id": 1, **corrector.correct(FAULTY, **options).to_dict()}


def test_several_texts_come_back_in_order(server):
    texts = ["He go home.", "", FAULTY]
    records = server.client.post("/v1/correct", json={"texts": texts}).json()
    assert [(record["id"], record["text"]) for record in records] == list(enumerate(texts, 1))
    assert server.client.post("/v1/correct", json={"texts": []}).json() == []


def test_concurrent_requests_get_their_own_edits(server, corrector):
    texts = [f"On day {n} she have a apple. " * (1 + n % 5) for n in range(24)]
    asked = [{"text": t, "types": ["determiner"] if n % 2 else None} for n, t in enumerate(texts)]
    with ThreadPoolExecutor(12) as pool:
        replies = list(pool.map(lambda body: server.client.post("/v1/correct", json=body), asked))
    for body, reply in zip(asked, replies, strict=True):
        assert reply.json() == {"id": 1, **corrector.correct(**body).to_dict()}


def test_each_edit_names_its_message(server):
    texts = ["He have a cat.", "My sister like tea.", "It took a hour."]
    records = server.client.post("/v1/correct", json={"texts": texts}).json()
    first, second, other = (record["edits"][0]["message_id"] for record in records)
    assert first == second != other
    described = server.client.get("/openapi.json").json()["components"]["schemas"]["Edit"]
    assert "message_id" in described["properties"]


def test_a_requests_kept_words_are_its_own(server):
    assert changed_words(server, keep_words=["afraid from", "Childs"]) == ["have"]
    assert changed_words(server) == ["from", "have", "childs"]


def test_contributions_add_up_to_the_confidence(server):
    record = server.client.post("/v1/correct", json={"text": "It depends of you."}).json()
    (edit,) = record["edits"]
    total = sum(edit["evidence"]["contributions"].values())
    assert 1 / (1 + math.exp(-total)) == pytest.approx(edit["confidence"], abs=0.002)
    frame = server.client.get(f"/v1/frames/{edit['evidence']['frame']}").json()
    assert "Prep_on" in frame["notation"]
    assert frame["similar"]


@pytest.mark.parametrize(
    ("content", "headers", "status", "cause"),
    [
        (b'{"text": "a', JSON, 400, "not valid JSON: Unterminated string starting at"),
        (b"[" * 100_000, JSON, 400, "nested too deeply"),
        (b'{"text": "caf\xe9"}', JSON, 400, "not UTF-8"),
        (b'{"text": "a \\ud800 b"}', JSON, 400, "lone surrogate (U+D800)"),
        (b'{"\\udc00": 1}', JSON, 400, "lone surrogate"),
        (b'{"text": "a"}', {"content-type": "text/plain"}, 415, "must be application/json"),
        (b'{"text": "a"}', JSON | {"content-encoding": "gzip"}, 415, "compressed"),
        (b" " * 500_001, JSON, 413, "at most 500,000 bytes"),
        (b'"a"', JSON, 422, "must be a JSON object"),
        (b"{}", JSON, 422, "either text or texts"),
        (b'{"text": 5}', JSON, 422, "text: Input should be a valid string"),
        (b'{"text": "a", "treshold": 1}', JSON, 422, "treshold: unknown option"),
        (b'{"text": "a", "threshold": NaN}', JSON, 422, "from 0 to 1"),
        (b'{"text": "a", "types": ["commas"]}', JSON, 422, "no error type 'commas'"),
        (b'{"text": "a", "feedback": "loud"}', JSON, 422, "feedback: "),
        (b'{"text": "a", "keep_words": "a"}', JSON, 422, "keep_words: Input should be a valid"),
        (json.dumps({"text": "a", "keep_words": ["a" * 201]}).encode(), JSON, 422, "200 char"),
        (json.dumps({"text": "a", "keep_words": ["a"] * 1001}).encode(), JSON, 422, "words: List"),
        (json.dumps({"texts": [""] * 1001}).encode(), JSON, 422, "at most 1000"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_request_is_told_the_cause(server, content, headers, status, cause):
    reply = server.client.post("/v1/correct", content=content, headers=headers)
    assert reply.status_code == status
    assert cause in reply.json()["detail"]
    assert server.client.post("/v1/correct", json={"text": "Fine."}).status_code == 200


def test_a_body_of_unstated_length_is_cut_off_at_the_limit(server):
    chunks = (b" " * 100_000 for _ in range(6))
    assert server.client.post("/v1/correct", content=chunks, headers=JSON).status_code == 413


def test_a_short_essay_overtakes_a_long_one_which_is_dropped_when_its_client_goes(server):
    def essays():
        return server.client.get("/metrics").text.split("\ngecnet_essays_total ")[1].split()[0]

    body, before = json.dumps({"text": LONG * 4}).encode(), float(essays())
    head = "POST /v1/correct HTTP/1.1\r\nHost: test\r\nContent-Type: application/json\r\n"
    with socket.create_connection(("127.0.0.1", httpx.URL(server.url).port)) as connection:
        connection.sendall(f"{head}Content-Length: {len(body)}\r\n\r\n".encode() + body)
        wait_for_queue(server, 1)
        assert server.client.post("/v1/correct", json={"text": FAULTY}).json()["edits"]
        assert server.client.get("/health").status_code == 200
        assert queue_length(server) == 1
    wait_for_queue(server, 0)
    assert float(essays()) == before + 1


def test_other_origins_are_not_let_in_by_default(server):
    reply = server.client.get("/v2/languages", headers={"origin": "https://school.example"})
    assert "access-control-allow-origin" not in reply.headers


def test_a_guarded_server_from_start_to_sigterm(start_server, tmp_path):
    (tmp_path / "keep.txt").write_text("childs\n")
    server = start_server(
        *("--api-key", "s3cret", "--max-queue", "1", "--allow-origin", "https://school.example/"),
        *("--keep-words", tmp_path / "keep.txt"),
    )
    client, key = server.client, {"authorization": "Bearer s3cret"}
    check = {"text": "My secret diary have a entry.", "language": "en"}
    assert client.get("/health").status_code == 200
    assert client.get("/metrics").status_code == 401
    assert client.get("/v1/frames/depend.of").status_code == 401
    assert client.post("/v1/correct", json={"text": "a"}).status_code == 401
    assert client.post("/v1/explain", json={"text": "a", "corrected": "A"}).status_code == 401
    assert client.get("/v2/check", params=check | {"apiKey": "é"}).text == "Error: wrong API key"
    assert client.get("/v2/check", params=check | {"apiKey": "s3cret"}).json()["matches"]

    assert changed_words(server, key, keep_words=["afraid from"]) == ["have"]
    matches = client.post("/v2/check", data=check | {"text": FAULTY}, headers=key).json()["matches"]
    assert [match["replacements"][0]["value"] for match in matches] == ["of", "has"]

    for origin, allowed in (("https://school.example", True), ("https://other.example", False)):
        asking = {
            "origin": origin,
            "access-control-request-method": "POST",
            "access-control-request-headers": "authorization,content-type",
        }
        assert client.options("/v1/correct", headers=asking).is_success is allowed

    with ThreadPoolExecutor(1) as pool:
        slow = pool.submit(client.post, "/v1/correct", json={"text": LONG[:29_000]}, headers=key)
        wait_for_queue(server, 1, headers=key)
        refused = client.post("/v1/correct", json={"text": "a"}, headers=key)
        assert (refused.status_code, refused.headers["retry-after"]) == (503, "1")
        assert not slow.done()
        printed = server.stop()
        assert slow.result().json()["edits"][-1]["start"] > 28_000
    assert (server.process.returncode, printed) == (0, "")


def test_a_missing_list_of_kept_words_is_one_clear_line(command, tmp_path):
    printed = command("serve", "--port", 0, "--keep-words", tmp_path / "keep.txt", status=1)
    assert "keep.txt" in printed.err
    assert printed.err.count("\n") == 1


def test_a_taken_port_is_one_clear_line(server, command):
    printed = command("serve", "--port", httpx.URL(server.url).port, status=1)
    assert printed.err.startswith("gecnet: error: cannot listen on 127.0.0.1, port ")
    assert printed.err.count("\n") == 1
