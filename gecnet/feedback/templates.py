"""The wording of messages and hints, which a user's file can override or translate."""

import re
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from itertools import islice, product
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ConfigDict

from gecnet.errors import error_at
from gecnet.formats.yaml_model import line_of, read_yaml_model
from gecnet.knowledge.rulebook import all_rules

DEFAULT_FILES = [
    Path(__file__).parent / "data" / f"{name}.yaml"
    for name in ("messages", "notes", "meanings", "hints")
]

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
    "agreement.quantity": "agreement.unknown",
    "capital.abbreviation": "capital.name",
    "capital.none.": "capital.none",
    "determiner.none.not_known": "determiner.none",
    "determiner.none.numbered": "determiner.none",
    "determiner.none.subject": "determiner.none",
    "determiner.none.transport": "determiner.none",
    "determiner.possessive.": "determiner.possessive",
    "determiner.the.instrument": "determiner.the.shared",
    "determiner.the.usual": "determiner.the.shared",
    "form.apostrophe": "form.unknown",
    "form.infinitive.after_for": "form.unknown.infinitive",
    "form.infinitive.not_for": "form.unknown.infinitive",
    "form.state": "form.unknown",
    "form.been": "form.unknown",
    "form.used_to": "form.unknown",
    "number.plural.already": "number.no_plural",
    "number.plural.always": "number.plural",
    "number.plural.others": "number.plural",
    "number.plural.pair": "number.plural",
    "number.plural.subject": "number.plural",
    "number.singular.measure": "number.singular",
    "number.singular.transport": "number.singular",
    "pronoun.reflexive": "word",
    "punctuation.possessive.": "punctuation.possessive",
    "tense.condition.": "tense.unknown",
    "tense.past.not_earlier": "tense.past",
    "tense.perfect.complete": "tense.perfect",
    "tense.would.want": "tense.would",
    "determiner.a.rate": "determiner.a.countable",
    "word.pair.compare.": "word.pair.comparing.compared",
    "word.pair.theirs.": "word",
    "word.pair.theirselfs.": "word.pair.theirselves.themselves",
    "word.pair.ourself": "word",
    "word.pair.yourselfs.": "word",
    "word.pair.themself.": "word",
    "word.age": "word",
    "word.collocation": "word",
    "word.sound_alike": "word",
    "word.state": "word",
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
    hints = {own: texts for key, texts in files[-1].hints.items() for own in key.split()}
    return _MessagesFile(messages=messages, hints=hints)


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
        self._own_hints = own.hints
        self.hints = lru_cache(_MOST_KEYS)(self._hints)
        self._switched_off = own.switched_off

    def switched_off(self, more_ids: Iterable[str] = ()) -> frozenset[str]:
        """Return the ids of the messages whose edits the user does not want."""
        ids = [*self.messages, *more_ids]
        return frozenset(own for entry in self._switched_off for own in _named_by(entry, ids))

    def _hints(self, message_id: str, error_type: str, operation: str) -> list[str]:
        """Return the hints for an edit, the most helpful first."""
        own, parts = self._own_hints, message_id.split(".")
        finer = ["for." + ".".join(parts[:size]) for size in range(len(parts), 0, -1)]
        general = [f"{error_type}.{operation}", error_type]
        if "+" in message_id or not own.keys().isdisjoint(general):
            # A translation of a general hint also stands for the finer ones that it leaves out.
            finer = [key for key in finer if key in own]
        hints = default_wording().hints | own
        return [hint for key in (*finer, *general, "any") for hint in hints.get(key, ())]


@lru_cache(_MOST_KEYS)
def variables_of(template: str) -> frozenset[str]:
    return frozenset(_VARIABLE.findall(template))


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
        known = {*_ALWAYS_KNOWN, *variables_of(stock)}
        known |= _KNOWN_FOR_PREPOSITIONS if key.startswith(("preposition.", "frame.")) else set()
        cause = None
        if not stock and not key.startswith(_OPEN_FAMILIES):
            cause = f"no message has the key {key!r}"
        elif unknown := variables_of(template) - known:
            cause = f"{{{min(unknown)}}} is not a variable here; use {', '.join(sorted(known))}"
        if cause:
            raise error_at(path, line_of(path, ["messages", key]), cause)
    if strangers := own.hints.keys() - default.hints.keys():
        key = min(strangers)
        raise error_at(path, line_of(path, ["hints", key]), f"no hint has the key {key!r}")
    ids = [*default.messages, *_expanded(own.messages)]
    for number, entry in enumerate(own.switched_off):
        if not (entry.startswith("frame.") or _named_by(entry, ids)):
            line = line_of(path, ["switched_off", number])
            raise error_at(path, line, f"no message has the id {entry!r}")
    return own
