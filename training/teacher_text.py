"""Draw text that is not essays for a teacher to correct: short messages, and edited prose."""

import json
import re
from collections.abc import Iterable
from pathlib import Path
from random import Random

from gecnet.formats.decoding import read_lines

_MESSAGES, _PARAGRAPHS = 7000, 250
_SPOKEN = ("tatoeba", "commonvoice")
_WRITTEN = ("wikivoyage", "openstax", "nih-health", "18f-blog")
_FIRST_PERSON = re.compile(r"\b(I|[Ww]e|[Mm]y)\b")
# A student goes wrong where two clauses have different tenses.
_SECOND_CLAUSE = re.compile(r"(, |[.?!] |\b(and|but|so|because|when|since|now) )(I|we|it|he|she)\b")
_AS_IN_A_CHAT = 0.3


def write_teacher_text(native: Path, folder: Path) -> None:
    random = Random(0)
    spoken = [line for name in _SPOKEN for line in _lines(native, name) if _is_personal(line)]
    messages = _sample(spoken, _MESSAGES, random)
    _write(folder / "informal.jsonl", (_typed(message, random) for message in messages))
    written = (_sample(_lines(native, name), _PARAGRAPHS, random) for name in _WRITTEN)
    _write(folder / "edited.jsonl", (paragraph for own in written for paragraph in own))


def _lines(native: Path, name: str) -> list[str]:
    return list(read_lines(native / f"{name}.txt.xz"))


def _is_personal(line: str) -> bool:
    return bool(_FIRST_PERSON.search(line) and _SECOND_CLAUSE.search(line))


def _sample(lines: list[str], most: int, random: Random) -> list[str]:
    return random.sample(lines, min(most, len(lines)))


def _typed(message: str, random: Random) -> str:
    """In a chat, people leave out the capitals, the commas or the last full stop."""
    lowered, no_commas, no_stop = (random.random() < _AS_IN_A_CHAT for _ in range(3))
    message = message.lower() if lowered else message
    message = message.replace(", ", " ") if no_commas else message
    return message.removesuffix(".") if no_stop else message


def _write(path: Path, texts: Iterable[str]) -> None:
    path.write_text("".join(json.dumps({"text": text}) + "\n" for text in texts), encoding="utf-8")
