"""Each editor's request, with the path, headers and form that its own source code builds."""

import http.client
import json
from urllib.parse import quote, urlencode, urlsplit

import pytest

TEXT = "She have a beatiful cat."
DATA = json.dumps({"annotation": [{"markup": "\\emph{"}, {"text": TEXT}, {"markup": "}"}]})
FORM = "application/x-www-form-urlencoded"
JAVA = {
    "Connection": "Upgrade, HTTP2-Settings",
    "Upgrade": "h2c",
    "HTTP2-Settings": "AAEAAEAAAAIAAAABAAMAAABkAAQBAAAAAAUAAEAA",
    "User-Agent": "Java-http-client/21",
}
LTEX = urlencode({"data": DATA, "language": "en-US", "motherTongue": "de-DE"})
OBSIDIAN = urlencode(
    {"data": DATA, "language": "auto", "enabledOnly": "false", "level": "default"}, quote_via=quote
)
REQUESTS = {
    "LTeX": ("/v2/check", JAVA | {"Content-Type": "application/json"}, LTEX),
    "LTeX, with a slash after the address": ("//v2/check", JAVA | {"Content-Type": FORM}, LTEX),
    "TeXstudio": (
        "/v2/check",
        {"Content-Type": "text/json"},
        f"language=en-GB&text={quote(TEXT)}\n",
    ),
    "Obsidian": ("/v2/check", {"Content-Type": FORM, "Origin": "app://obsidian.md"}, OBSIDIAN),
}


def replayed(server, path, headers, body):
    connection = http.client.HTTPConnection(urlsplit(server.url).netloc, timeout=120)
    connection.request("POST", path, body, headers)
    reply = connection.getresponse()
    content = reply.read()
    connection.close()
    assert reply.status == 200, content
    return reply, json.loads(content)["matches"]


def ids(matches):
    return [match["rule"]["id"] for match in matches]


@pytest.mark.parametrize("client", REQUESTS)
def test_an_editor_gets_its_matches(server, client):
    _, matches = replayed(server, *REQUESTS[client])
    assert ids(matches) == ["GECNET_R_VERB_SVA", "GECNET_R_SPELL"]


@pytest.mark.parametrize("path", ["/ltex/v2/check", "/ltex//v2/check"])
def test_ltex_gets_a_spelling_rule_that_its_dictionary_applies_to(server, path):
    _, matches = replayed(server, path, JAVA, LTEX)
    assert ids(matches) == ["GECNET_R_VERB_SVA", "GECNET_SPELLER_RULE"]
    for either in ("GECNET_R_SPELL", "GECNET_SPELLER_RULE"):
        _, matches = replayed(server, path, JAVA, f"{LTEX}&disabledRules={either}")
        assert ids(matches) == ["GECNET_R_VERB_SVA"]


def test_obsidian_with_its_origin_and_a_key_leaves_nothing_in_the_log(start_server):
    server = start_server("--allow-origin", "app://obsidian.md", "--api-key", "secret")
    path, headers, body = REQUESTS["Obsidian"]
    reply, _ = replayed(server, path, headers | JAVA, f"{body}&username=anyone&apiKey=secret")
    assert reply.getheader("Access-Control-Allow-Origin") == "app://obsidian.md"
    assert server.stop() == ""


def test_clients_can_ask_about_the_server(server):
    assert server.client.get("/v2/healthcheck").text == "OK"
    assert server.client.get("/v2/info").json()["software"]["name"] == "gecnet"
    longest = int(server.client.get("/v2/maxtextlength").text)
    widest = {"language": "en", "text": "語" * longest, "mode": "textLevelOnly"}
    assert longest >= 50_000 and server.client.post("/v2/check", data=widest).status_code == 200
