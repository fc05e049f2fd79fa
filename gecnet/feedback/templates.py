"""The wording of messages and hints, which a user's file can override or translate."""

import re
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import islice, product
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ConfigDict

from gecnet.errors import error_at
from gecnet.formats.yaml_model import line_of, read_yaml_model
from gecnet.knowledge.rulebook import all_rules

DEFAULT_FILES = [Path(__file__).parent / "data" / f"{name}.yaml" for name in ("messages", "notes")]

_MOST_KEYS = 1000  # that one entry can stand for
_VARIABLE = re.compile(r"\{([^{}]*)\}")
_ALWAYS_KNOWN = {"old", "new"}
_KNOWN_FOR_PREPOSITIONS = {"head", "object", "wrong", "right"}
_GENERAL_MESSAGES = {
    "spelling.letters.": "spelling",
    "spelling.negative": "spelling",
    "spelling.apostrophe": "spelling",
    "spelling.ending.": "spelling.ending",
    "spelling.two_words.": "spelling.two_words",
    "punctuation.missing.": "punctuation.missing",
    "punctuation.opening.": "punctuation.missing",
    "punctuation.extra.": "punctuation.extra",
    "punctuation.other.": "punctuation.other",
    "word.apostrophe.": "word.apostrophe",
    "word.extra.": "word.extra",
    "word.missing.": "word.missing",
    "word.look_alike": "word",
    "word.typing": "word",
    "word.text_speak": "word",
    "number.singular.round": "number.singular",
    "number.plural.each": "number.plural",
    "determiner.other.": "determiner.other",
    "determiner.none.no_any": "determiner.none",
    "determiner.none.pronoun": "word.extra",
    "form.infinitive.": "form.infinitive",
    "determiner.none.year": "determiner.none",
    "preposition.unknown.extra.": "preposition.unknown.extra",
    "order.predeterminer": "order",
    "order.statement": "order",
    "order.after_helping_verb": "order",
    "order.currency": "order",
    "order.after_first_auxiliary": "order",
}
_EARLIER_KEYS = {"order.compound": "rule.noun-of-noun"}  # users' files still have these
_OPEN_FAMILIES = ("preposition.head.", "preposition.element.", "word.pair.", "frame.")


class _MessagesFile(BaseModel):
    model_config = ConfigDict(extra="forbid")

    format: Literal[1] = 1
    messages: dict[str, str] = {}
    hints: dict[str, list[str]] = {}
    switched_off: list[str] = []  # ids, each of which may end in *


@cache
def default_wording() -> _MessagesFile:
    files = [read_yaml_model(path, _MessagesFile) for path in DEFAULT_FILES]
    messages = {key: text for file in files for key, text in _expanded(file.messages).items()}
    messages |= {rule.message_id: rule.message for rule in all_rules() if rule.message}
    return _MessagesFile(messages=messages, hints=files[0].hints)


class Templates:
    def __init__(self, overrides: Path | None = None) -> None:
        own = _checked(overrides) if overrides else _MessagesFile()
        stock, given = default_wording().messages, _expanded(own.messages)
        # A translation of a general message also stands for the finer ones that it leaves out.
        inherited = {
            key: given[general]
            for key in stock
            for prefix, general in _GENERAL_MESSAGES.items()
            if key.startswith(prefix) and general in given
        }
        self.messages = stock | inherited | given
        self._hints = default_wording().hints | own.hints
        self._switched_off = own.switched_off

    def switched_off(self, more_ids: Iterable[str] = ()) -> frozenset[str]:
        """Return the ids of the messages whose edits the user does not want."""
        ids = [*self.messages, *more_ids]
        return frozenset(own for entry in self._switched_off for own in _named_by(entry, ids))

    def hints(self, error_type: str, operation: str) -> list[str]:
        """Return the hints for an edit, the most helpful first."""
        return [
            hint
            for key in (f"{error_type}.{operation}", error_type, "any")
            for hint in self._hints.get(key, ())
        ]


def filled(template: str, variables: Mapping[str, str]) -> str:
    """Unlike str.format, this gives a template no access to attributes."""
    return _VARIABLE.sub(lambda match: variables.get(match[1], match[0]), template)


def _expanded(messages: Mapping[str, str]) -> dict[str, str]:
    """Give `a.b|c` to both `a.b` and `a.c`."""
    return {
        ".".join(parts): text
        for key, text in messages.items()
        for parts in islice(product(*_alternatives(key)), _MOST_KEYS)
    }


def _alternatives(key: str) -> list[list[str]]:
    return [part.split("|") for part in _EARLIER_KEYS.get(key, key).split(".")]


def _named_by(entry: str, ids: Iterable[str]) -> list[str]:
    if entry.endswith("*"):
        return [own for own in ids if own.startswith(entry[:-1])]
    return [own for own in ids if own == entry]


def _checked(path: Path) -> _MessagesFile:
    own, default = read_yaml_model(path, _MessagesFile), default_wording()
    for key, template in own.messages.items():
        stock = default.messages.get(_EARLIER_KEYS.get(key, key), "")
        known = _ALWAYS_KNOWN | set(_VARIABLE.findall(stock))
        known |= _KNOWN_FOR_PREPOSITIONS if key.startswith(("preposition.", "frame.")) else set()
        cause = None
        if not stock and not key.startswith(_OPEN_FAMILIES):
            cause = f"no message has the key {key!r}"
        elif unknown := set(_VARIABLE.findall(template)) - known:
            cause = f"{{{min(unknown)}}} is not a variable here; use {', '.join(sorted(known))}"
        if cause:
            raise error_at(path, line_of(path, ["messages", key]), cause)
    if unknown := own.hints.keys() - default.hints.keys():
        key = min(unknown)
        raise error_at(path, line_of(path, ["hints", key]), f"no hint has the key {key!r}")
    ids = [*default.messages, *_expanded(own.messages)]
    for number, entry in enumerate(own.switched_off):
        if not (entry.startswith("frame.") or _named_by(entry, ids)):
            line = line_of(path, ["switched_off", number])
            raise error_at(path, line, f"no message has the id {entry!r}")
    return own
