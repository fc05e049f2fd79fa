import json

import pytest
from language_tool_python import LanguageTool
from language_tool_python.exceptions import LanguageToolError

FAULTY = "😅😅 It depends of the weather. 👍 She is teacher and she have a beatiful cat."
RIGHT = "😅😅 It depends on the weather. 👍 She is a teacher and she has a beautiful cat."
FORM = {"content-type": "application/x-www-form-urlencoded"}


@pytest.fixture
def tool(server, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    return LanguageTool("en-GB", remote_server=server.url)


def applied(source, matches):
    """Replace as a JavaScript or Java client would."""
    units = source.encode("utf-16-le")
    for match in reversed(matches):
        start, end = 2 * match["offset"], 2 * (match["offset"] + match["length"])
        units = units[:start] + match["replacements"][0]["value"].encode("utf-16-le") + units[end:]
    return units.decode("utf-16-le")


def test_the_python_client_checks_and_corrects_after_emoji(tool):
    matches = tool.check(FAULTY)
    underlined = [FAULTY[match.offset : match.offset + match.error_length] for match in matches]
    assert underlined == ["of", "teacher", "have", "beatiful"]
    assert [match.rule_id for match in matches] == [
        "GECNET_R_PREP",
        "GECNET_M_DET",
        "GECNET_R_VERB_SVA",
        "GECNET_R_SPELL",
    ]
    assert "depend" in matches[0].message
    assert tool.correct(FAULTY) == RIGHT


def test_the_python_client_switches_rules_off(tool):
    tool.disable_spellchecking()
    tool.disabled_rules = {"GECNET_R_PREP", "SOME_OTHER_RULE"}
    assert [match.rule_id for match in tool.check(FAULTY)] == ["GECNET_M_DET", "GECNET_R_VERB_SVA"]
    tool.disabled_rules, tool.enabled_rules, tool.enabled_rules_only = set(), {"GECNET_M_DET"}, True
    assert [match.rule_id for match in tool.check(FAULTY)] == ["GECNET_M_DET"]
    tool.enabled_rules = set()
    with pytest.raises(LanguageToolError, match="enabledOnly"):
        tool.check(FAULTY)


def test_the_python_client_corrects_markup(tool, monkeypatch):
    annotation = [
        {"markup": '<h1 title="😅">'},
        {"text": "My sister"},
        {"markup": "</h1><p>", "interpretAs": "\n\n"},
        {"text": "She "},
        {"markup": "<b>"},
        {"text": "have"},
        {"markup": "</b>"},
        {"text": " a cat. She is"},
        {"markup": "&nbsp;", "interpretAs": " "},
        {"text": "teacher."},
    ]
    source = "".join(item.get("text") or item["markup"] for item in annotation)
    # The client has no argument for `data`, so its parameters are replaced.
    parameters = {"language": "en-GB", "data": json.dumps({"annotation": annotation})}
    monkeypatch.setattr(tool, "_create_params", lambda _: parameters)
    assert tool.correct(source) == source.replace("have", "has").replace("teacher", "a teacher")


@pytest.mark.parametrize("given", [{"text": FAULTY}, {"data": json.dumps({"text": FAULTY})}])
def test_get_and_post_agree_and_count_utf16(server, given):
    parameters = given | {"language": "auto", "preferredVariants": "de-DE,en-GB", "level": "picky"}
    reply = server.client.get("/v2/check", params=parameters).json()
    assert reply == server.client.post("/v2/check", data=parameters).json()
    assert reply == server.client.post("/v2/check", params=parameters).json()
    assert reply["language"]["detectedLanguage"]["code"] == "en-GB"
    assert applied(FAULTY, reply["matches"]) == RIGHT
    first = reply["matches"][0]
    assert applied(first["context"]["text"], [first | first["context"]]).startswith(RIGHT[:25])
    assert first["sentence"].endswith("It depends of the weather.")


def test_the_request_for_whole_text_rules_repeats_nothing(server):
    parameters = {"text": FAULTY, "language": "en-US", "mode": "textLevelOnly"}
    assert server.client.post("/v2/check", data=parameters).json()["matches"] == []


@pytest.mark.parametrize(
    ("form", "cause"),
    [
        ("language=en", "either the 'text' or the 'data'"),
        ("text=a", "'language': the parameter is missing"),
        ("text=a&language=de-DE", "'de-de' is not supported"),
        ("text=%FF&language=en", "not UTF-8"),
        ("text=%ED%A0%80&language=en", "lone surrogate"),
        ("data={&language=en", "'data' is not valid JSON"),
        ("data=[]&language=en", "either 'text' or 'annotation'"),
        ('data={"annotation":[{"text":"a","markup":"b"}]}&language=en', "item 1 of 'annotation'"),
        ('data={"annotation":[{"text":1}]}&language=en', "not a string"),
    ],
)
def test_errors_are_plain_text(server, form, cause):
    reply = server.client.post("/v2/check", content=form, headers=FORM)
    assert (reply.status_code, reply.headers["content-type"]) == (400, "text/plain; charset=utf-8")
    assert reply.text.startswith("Error: ")
    assert cause in reply.text
