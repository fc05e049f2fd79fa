"""LanguageTool's routes, under /v2. Its clients send many parameters of their own: ignore those."""

import asyncio
import re
from bisect import bisect_right
from collections.abc import Mapping
from typing import Any
from urllib.parse import parse_qsl

from fastapi import APIRouter, HTTPException, Request
from fastapi.responses import JSONResponse, PlainTextResponse, Response

from gecnet import __version__
from gecnet.errors import GecnetError
from gecnet.pipeline.options import Options
from gecnet.result import Result, sentences_of
from gecnet.server.languagetool_rules import SPELLING_RULE, RuleFilter, rule_of
from gecnet.server.markup import MarkedUpText
from gecnet.server.service import Service, parsed_json
from gecnet.server.underlines import Underline, underlines
from gecnet.text.dictionary import is_word

PREFIX = "/v2"
LTEX = "/ltex"  # before the prefix, it changes the id of the spelling rule and nothing else

# One model serves them all, because it leaves both British and American spelling alone.
_LANGUAGES = {
    "en": "English",
    "en-US": "English (US)",
    "en-GB": "English (GB)",
    "en-AU": "English (Australian)",
    "en-CA": "English (Canadian)",
    "en-NZ": "English (New Zealand)",
    "en-ZA": "English (South African)",
}
_CODES = {code.lower(): code for code in _LANGUAGES}
_CONTEXT = 40  # characters on each side
_LONGEST_SENTENCE = 1000  # every match repeats its sentence
_FORM = "application/x-www-form-urlencoded"
_PARAMETERS = (
    "text data language preferredVariants enabledRules disabledRules enabledCategories "
    "disabledCategories enabledOnly apiKey"
).split()


_SOFTWARE = {
    "name": "gecnet",
    "version": __version__,
    "buildDate": "",
    "apiVersion": 1,
    "premium": False,
    "premiumHint": "",
    "status": "",
}
_LONGEST_CHARACTER = 9  # bytes in a form, for one UTF-16 unit


def router(service: Service, spelling_id: str = SPELLING_RULE) -> APIRouter:
    routes = APIRouter(prefix=PREFIX, tags=["LanguageTool"])
    schema = {"type": "object", "properties": {name: {"type": "string"} for name in _PARAMETERS}}

    @routes.get("/languages")
    async def languages() -> list[dict[str, str]]:
        return [{"name": name, "code": "en", "longCode": code} for code, name in _LANGUAGES.items()]

    @routes.get("/info")
    async def info() -> dict[str, Any]:
        return {"software": _SOFTWARE}

    @routes.get("/healthcheck", response_class=PlainTextResponse)
    async def healthcheck() -> str:
        return "OK"

    @routes.get("/maxtextlength", response_class=PlainTextResponse)
    async def longest_text() -> str:
        """The characters that fit in a request, whatever they are."""
        return str(service.settings.max_body // (_LONGEST_CHARACTER + 1))

    @routes.get("/check", include_in_schema=False)
    @routes.post("/check", openapi_extra={"requestBody": {"content": {_FORM: {"schema": schema}}}})
    async def check(request: Request) -> Response:
        """Check `text`, or `data` with markup. Offsets count UTF-16 units, markup included."""
        parameters = await _parameters(service, request)
        service.authorise(request, parameters.get("apiKey", ""))
        try:
            text, language = _text(parameters), _language(parameters)
            rules = RuleFilter.from_parameters(parameters)
        except GecnetError as error:
            raise HTTPException(400, str(error)) from None
        # Clients that ask for whole-text rules separately would show each match twice.
        prose = "" if parameters.get("mode") == "textLevelOnly" else text.plain
        (result,) = await service.correct(request, [prose], Options())
        return await asyncio.to_thread(
            lambda: JSONResponse(_reply(text, language, rules, result, spelling_id))
        )

    return routes


async def _parameters(service: Service, request: Request) -> dict[str, str]:
    forms = [request.scope["query_string"]]
    service.check_size(len(forms[0]))
    has_body = request.headers.get("content-length", "0") != "0"
    if request.method == "POST" and (has_body or "transfer-encoding" in request.headers):
        # LanguageTool ignores the content type, and so some clients call their form JSON.
        forms.append((await service.body(request, None)).rstrip(b"\r\n"))
    try:
        form = b"&".join(forms).decode()
        return dict(parse_qsl(form, keep_blank_values=True, errors="strict"))
    except UnicodeDecodeError as error:
        is_surrogate = re.match(rb"\xed[\xa0-\xbf]", error.object[error.start :])
        cause = "have a lone surrogate" if is_surrogate else "are not UTF-8"
        raise HTTPException(400, f"the parameters {cause}") from None


def _text(parameters: Mapping[str, str]) -> MarkedUpText:
    if ("text" in parameters) == ("data" in parameters):
        raise GecnetError("set either the 'text' or the 'data' parameter")
    if "text" in parameters:
        return MarkedUpText([(parameters["text"], None)])
    return MarkedUpText.from_data(parsed_json(parameters["data"], "'data'"))


def _language(parameters: Mapping[str, str]) -> str:
    asked = parameters.get("language", "").lower().replace("_", "-")
    if asked == "auto":
        variants = parameters.get("preferredVariants", "").lower().replace(" ", "").split(",")
        return next((_CODES[variant] for variant in variants if variant in _CODES), "en-US")
    if asked not in _CODES:
        cause = f"{asked[:20]!r} is not supported" if asked else "the parameter is missing"
        raise GecnetError(f"'language': {cause}; use auto or one of {', '.join(_LANGUAGES)}")
    return _CODES[asked]


def _reply(
    text: MarkedUpText, code: str, rules: RuleFilter, result: Result, spelling_id: str
) -> dict[str, Any]:
    spans = [(s.words[0].start, s.words[-1].end) for s, _ in sentences_of(result) if s.words]
    starts = [start for start, _ in spans]
    matches = [
        _match(text, line, spans[max(0, bisect_right(starts, line.start) - 1)], spelling_id)
        for line in underlines(text, [edit for edit in result.edits if rules.allows(edit.type)])
    ]
    words = re.findall(r"[^\W\d_]+", text.plain[:_LONGEST_SENTENCE])
    english = sum(map(is_word, words)) / max(len(words), 1)
    language = {"name": _LANGUAGES[code], "code": code}
    return {
        "software": _SOFTWARE,
        "warnings": {"incompleteResults": False},
        "language": language | {"detectedLanguage": language | {"confidence": round(english, 2)}},
        "matches": matches,
        "sentenceRanges": [list(map(text.utf16, text.source_span(*span))) for span in spans],
    }


def _match(
    text: MarkedUpText, line: Underline, sentence: tuple[int, int], spelling_id: str
) -> dict[str, Any]:
    start, end = text.source_span(line.start, line.end)
    first, last = max(0, start - _CONTEXT), end + _CONTEXT
    length = text.utf16(end) - text.utf16(start)
    rule = rule_of(line.edits[0].type, spelling_id)
    return {
        "message": " ".join(edit.message or "" for edit in line.edits),
        "shortMessage": rule["description"],
        "replacements": [] if line.replacement is None else [{"value": line.replacement}],
        "offset": text.utf16(start),
        "length": length,
        "context": {
            "text": re.sub(r"[\r\n\t]", " ", text.source[first:last]),
            "offset": text.utf16(start) - text.utf16(first),
            "length": length,
        },
        "sentence": text.plain[
            max(sentence[0], line.start - _LONGEST_SENTENCE // 2) : min(
                sentence[1], line.end + _LONGEST_SENTENCE // 2
            )
        ],
        "type": {"typeName": "UnknownWord" if rule["issueType"] == "misspelling" else "Other"},
        "rule": rule,
        "ignoreForIncompleteSentence": True,
        "contextForSureMatch": -1,  # the whole sentence
    }
