"""A corpus of the native sentences that hold each construction, or that only look wrong.

Drawn at their natural rate, most constructions would be met a few times in a whole run.
"""

import zlib
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from random import Random
from typing import Any, Generic, TypeVar

import pyarrow as pa
from datasets import Dataset

from gecnet.formats.annotated import GoldEdit
from gecnet.formats.atomic import replacing
from gecnet.text.parsing import Parse, parse
from gecnet.text.token_edits import TokenEdit
from gecnet.train.data.annotated import Example
from gecnet.train.data.native import PARSE_SCHEMA, from_row, to_row
from gecnet.train.data.sentence_pairs import named_pairs
from gecnet.train.synthetic.constructions import CONSTRUCTIONS
from gecnet.train.synthetic.constructions.construction import Construction, ConstructionFinder
from gecnet.train.synthetic.generator import ErrorGenerator
from gecnet.train.synthetic.syllabus import EXTENDED, Setting, Syllabus, syllabus_for

NAME = "constructions"  # by which a stage weighs this corpus
COLUMN = "construction"

_EACH = 600
_WORDS_TO_FILL = 25  # a construction that is drawn by word gets its share from this many words
_LEAST_EACH = 200  # a rarer one's sentences are repeated, up to _MOST_REPEATS times
_MOST_REPEATS = 4
_LENGTHS = range(3, 21)
_TEST_SHARE = 10  # one sentence in this many is kept for measuring
_CORRUPTED = 0.55  # the rest show the construction when it is right
_OTHER_ERRORS = 0.4  # times the stage's density
_IN_CAPITALS = 0.02


Item = TypeVar("Item")


class _Reservoirs(Generic[Item]):
    """Even samples of a stream, one for each name and word."""

    def __init__(self, random: Random) -> None:
        self._random = random
        self._drawn: dict[tuple[str, str], list[Item]] = defaultdict(list)
        self._seen: Counter[tuple[str, str]] = Counter()

    def offer(self, item: Item, name: str, word: str, most: int) -> None:
        self._seen[name, word] += 1
        if len(own := self._drawn[name, word]) < most:
            own.append(item)
        elif (place := self._random.randrange(self._seen[name, word])) < most:
            own[place] = item

    def by_name(self) -> dict[str, list[Item]]:
        joined: dict[str, list[Item]] = {}
        for name, word in sorted(self._drawn):
            joined.setdefault(name, []).extend(self._drawn[name, word])
        return joined


def is_for_testing(sentence: Parse) -> bool:
    return zlib.crc32(" ".join(sentence.words).encode("utf-8", "replace")) % _TEST_SHARE == 0


def sentences_by_construction(
    parses: Iterable[Parse], most: int, syllabus: Syllabus = EXTENDED
) -> dict[str, list[Parse]]:
    """Draw up to `most` short sentences for each, evenly from all that have it."""
    random = Random(0)
    finder = ConstructionFinder(one for one in syllabus.constructions.values() if not one.after)
    drawn = _Reservoirs[Parse](random)
    for sentence in (found for found in parses if len(found.words) in _LENGTHS):
        held = {
            (one.name, sentence.lower[error.start] if one.by_word else ""): sentence
            for one, error in finder.errors_in(sentence, random)
        }
        for name, reshape in syllabus.lookalikes.items():
            if words := reshape(sentence, random):
                held[name, ""] = sentence if words == sentence.words else Parse.blank(words)
        for (name, word), own in held.items():
            drawn.offer(own, name, word, max(1, most // _WORDS_TO_FILL) if word else most)
    return {name: list(_parsed(own)) for name, own in drawn.by_name().items()}


def construction_rows(
    paragraphs: Callable[[], Iterable[list[Parse]]], cache: Path, key: object, setting: Setting
) -> Dataset:
    syllabus = syllabus_for(setting)
    path = cache / f"{NAME}-{syllabus.version}-{zlib.crc32(repr(key).encode()):08x}.arrow"
    if not path.exists():
        rows = [
            to_row(passage) | {COLUMN: name}
            for name, own in _passages(paragraphs, syllabus).items()
            for passage in own * min(_MOST_REPEATS, max(1, _LEAST_EACH // len(own)))
        ]
        schema = pa.schema([*PARSE_SCHEMA, (COLUMN, pa.string())])
        with replacing(path) as partial, pa.ipc.new_stream(str(partial), schema) as writer:
            writer.write_table(pa.Table.from_pylist(rows, schema))
    return Dataset.from_file(str(path))


def construction_examples(
    row: dict[str, Any], generator: ErrorGenerator, random: Random, density: float
) -> list[Example]:
    *before, sentence = from_row(row)
    planned = None
    if (wanted := CONSTRUCTIONS.get(row[COLUMN])) and random.random() < _CORRUPTED:
        planned = _error_of(wanted, sentence, random)
    # A title has its own capitals and marks, which the other corruptions know nothing of.
    others = 0.0 if row[COLUMN] == "title" else density * _OTHER_ERRORS
    tokens, edits = generator.corrupt(sentence, random, others, planned)
    if random.random() < _IN_CAPITALS:
        tokens, edits = [token.upper() for token in tokens], list(map(_in_capitals, edits))
    return [*(Example(list(p.words), [], p) for p in before), Example(tokens, edits, sentence)]


def with_error(construction: Construction, sentence: Parse, random: Random) -> Example | None:
    """Return the sentence with this construction's error, and no other."""
    if planned := _error_of(construction, sentence, random):
        return Example(*ErrorGenerator().corrupt(sentence, random, 0.0, planned), sentence)
    return None


def held_out_errors(
    parses: Iterable[Parse], each: int, random: Random, setting: Setting = True
) -> Iterator[Example]:
    """Yield each construction's error, in sentences that its training corpus leaves out."""
    held_out = filter(is_for_testing, parses)
    for name, own in sentences_by_construction(held_out, each, syllabus_for(setting)).items():
        if construction := CONSTRUCTIONS.get(name):
            sample = random.sample(own, each) if len(own) > each else own
            yield from filter(None, (with_error(construction, p, random) for p in sample))


def _passages(
    paragraphs: Callable[[], Iterable[list[Parse]]], syllabus: Syllabus
) -> dict[str, list[list[Parse]]]:
    parses = (p for paragraph in paragraphs() for p in paragraph if not is_for_testing(p))
    drawn = sentences_by_construction(parses, _EACH, syllabus)
    random = Random(0)
    pairs = _Reservoirs[list[Parse]](random)
    for name, passage in named_pairs(paragraphs() if syllabus.has_sentence_pairs else (), random):
        pairs.offer(passage, name, "", _EACH)
    return {name: [[sentence] for sentence in own] for name, own in drawn.items()} | pairs.by_name()


def _error_of(construction: Construction, sentence: Parse, random: Random) -> TokenEdit | None:
    errors = [error for _, error in ConstructionFinder([construction]).errors_in(sentence, random)]
    if errors and construction.by_word:  # the longest is mostly the rare one that it was drawn for
        return max(errors, key=lambda error: len(sentence.words[error.start]))
    return random.choice(errors) if errors else None


def _in_capitals(edit: GoldEdit) -> GoldEdit:
    return edit._replace(replacement=tuple(word.upper() for word in edit.replacement or ()))


def _parsed(sentences: list[Parse]) -> Iterator[Parse]:
    """A sentence that was reshaped has no parse yet."""
    fresh = parse(sentence.words for sentence in sentences if not sentence.tags[0])
    return (sentence if sentence.tags[0] else next(fresh) for sentence in sentences)
