"""A corpus of the native sentences that hold each construction, or that only look wrong.

Drawn at their natural rate, most constructions would be met a few times in a whole run.
"""

import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from random import Random
from typing import Any

import pyarrow as pa
from datasets import Dataset

from gecnet.formats.annotated import GoldEdit
from gecnet.formats.atomic import replacing
from gecnet.text.parsing import Parse, parse
from gecnet.text.token_edits import TokenEdit
from gecnet.train.data.annotated import Example
from gecnet.train.data.native import PARSE_SCHEMA, from_row, to_row
from gecnet.train.synthetic.constructions import CONSTRUCTIONS
from gecnet.train.synthetic.constructions.construction import Construction, ConstructionFinder
from gecnet.train.synthetic.generator import ErrorGenerator
from gecnet.train.synthetic.lookalikes import LOOKALIKES

NAME = "constructions"  # by which a stage weighs this corpus
COLUMN = "construction"

_VERSION = 1  # raise it whenever a construction finds other sentences
_EACH = 600
_LEAST_EACH = 200  # a rarer one's sentences are repeated, up to _MOST_REPEATS times
_MOST_REPEATS = 4
_LENGTHS = range(3, 21)
_TEST_SHARE = 10  # one sentence in this many is kept for measuring
_CORRUPTED = 0.55  # the rest show the construction when it is right
_OTHER_ERRORS = 0.4  # times the stage's density
_IN_CAPITALS = 0.02


def is_for_testing(sentence: Parse) -> bool:
    return zlib.crc32(" ".join(sentence.words).encode("utf-8", "replace")) % _TEST_SHARE == 0


def sentences_by_construction(parses: Iterable[Parse], most: int) -> dict[str, list[Parse]]:
    """Draw up to `most` short sentences for each, evenly from all that have it."""
    random, finder = Random(0), ConstructionFinder(CONSTRUCTIONS.values())
    drawn: dict[str, list[Parse]] = defaultdict(list)
    seen: dict[str, int] = defaultdict(int)
    for sentence in (found for found in parses if len(found.words) in _LENGTHS):
        held = {one.name: sentence for one, _ in finder.errors_in(sentence, random)}
        for name, reshape in LOOKALIKES.items():
            if words := reshape(sentence, random):
                held[name] = sentence if words == sentence.words else Parse.blank(words)
        for name, own in held.items():
            seen[name] += 1
            if len(drawn[name]) < most:
                drawn[name].append(own)
            elif (place := random.randrange(seen[name])) < most:
                drawn[name][place] = own
    return {name: list(_parsed(own)) for name, own in sorted(drawn.items())}


def construction_rows(parses: Iterable[Parse], cache: Path, key: object) -> Dataset:
    path = cache / f"{NAME}-{_VERSION}-{zlib.crc32(repr(key).encode()):08x}.arrow"
    if not path.exists():
        drawn = sentences_by_construction((p for p in parses if not is_for_testing(p)), _EACH)
        rows = [
            to_row([sentence]) | {COLUMN: name}
            for name, own in drawn.items()
            for sentence in own * min(_MOST_REPEATS, max(1, _LEAST_EACH // len(own)))
        ]
        schema = pa.schema([*PARSE_SCHEMA, (COLUMN, pa.string())])
        with replacing(path) as partial, pa.ipc.new_stream(str(partial), schema) as writer:
            writer.write_table(pa.Table.from_pylist(rows, schema))
    return Dataset.from_file(str(path))


def construction_example(
    row: dict[str, Any], generator: ErrorGenerator, random: Random, density: float
) -> Example:
    (sentence,) = from_row(row)
    planned = None
    if (wanted := CONSTRUCTIONS.get(row[COLUMN])) and random.random() < _CORRUPTED:
        planned = _error_of(wanted, sentence, random)
    # A title has its own capitals and marks, which the other corruptions know nothing of.
    others = 0.0 if row[COLUMN] == "title" else density * _OTHER_ERRORS
    tokens, edits = generator.corrupt(sentence, random, others, planned)
    if random.random() < _IN_CAPITALS:
        tokens, edits = [token.upper() for token in tokens], list(map(_in_capitals, edits))
    return Example(tokens, edits, sentence)


def with_error(construction: Construction, sentence: Parse, random: Random) -> Example | None:
    """Return the sentence with this construction's error, and no other."""
    if planned := _error_of(construction, sentence, random):
        return Example(*ErrorGenerator().corrupt(sentence, random, 0.0, planned), sentence)
    return None


def held_out_errors(parses: Iterable[Parse], each: int, random: Random) -> Iterator[Example]:
    """Yield each construction's error, in sentences that its training corpus leaves out."""
    for name, own in sentences_by_construction(filter(is_for_testing, parses), each).items():
        if construction := CONSTRUCTIONS.get(name):
            yield from filter(None, (with_error(construction, p, random) for p in own))


def _error_of(construction: Construction, sentence: Parse, random: Random) -> TokenEdit | None:
    errors = [error for _, error in ConstructionFinder([construction]).errors_in(sentence, random)]
    return random.choice(errors) if errors else None


def _in_capitals(edit: GoldEdit) -> GoldEdit:
    return edit._replace(replacement=tuple(word.upper() for word in edit.replacement or ()))


def _parsed(sentences: list[Parse]) -> Iterator[Parse]:
    """A sentence that was reshaped has no parse yet."""
    fresh = parse(sentence.words for sentence in sentences if not sentence.tags[0])
    return (sentence if sentence.tags[0] else next(fresh) for sentence in sentences)
