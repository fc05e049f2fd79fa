"""Count the live sources' replies, so that the user learns how many of them gave no edits."""

import logging
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from gecnet.result import Result, sentences_of
from gecnet.text.detokenize import detokenized

log = logging.getLogger(__name__)

_USED = "used"

ReplyCounts = dict[str, int]  # by "source: fault", which a job can add up and store as JSON


class Entry(NamedTuple):
    source: str
    sentence: int  # its hash
    fault: str | None


_open: ContextVar[list[Entry] | None] = ContextVar("tally", default=None)


def record(entries: Sequence[Entry]) -> None:
    """If no tally is open, as in a user's own program, warn at once."""
    if (tally := _open.get()) is None:
        warn_of_faults(counted(entries))
    else:
        tally += entries


@contextmanager
def tallying() -> Iterator[list[Entry]]:
    entries: list[Entry] = []
    token = _open.set(entries)
    try:
        yield entries
    finally:
        _open.reset(token)


@contextmanager
def warning_at_the_end() -> Iterator[None]:
    """Training reads a sentence more than once, and it counts once."""
    with tallying() as entries:
        try:
            yield
        finally:
            warn_of_faults(counted(dict.fromkeys(entries)))


def counted(entries: Iterable[Entry]) -> ReplyCounts:
    return Counter(f"{entry.source}: {entry.fault or _USED}" for entry in entries)


def counted_by_essay(entries: Iterable[Entry], results: Sequence[Result]) -> list[ReplyCounts]:
    """A job may be resumed after any essay, so each carries its own counts."""
    by_sentence = defaultdict(list)
    for entry in dict.fromkeys(entries):
        by_sentence[entry.sentence].append(entry)

    def entries_of(result: Result) -> Iterator[Entry]:
        for sentence, _ in sentences_of(result) if by_sentence else ():
            yield from by_sentence.get(hash(detokenized(sentence.tokens)), ())

    return [counted(entries_of(result)) for result in results]


def warn_of_faults(counts: Mapping[str, int]) -> None:
    by_source: dict[str, Counter[str]] = defaultdict(Counter)
    for key, count in sorted(counts.items()):
        source, _, fault = key.partition(": ")
        by_source[source][fault] = count
    for source, faults in by_source.items():
        total = faults.total()
        del faults[_USED]
        if faults:
            share = f"{faults.total():,} of {total:,} sentences"
            causes = ", ".join(f"{fault} {count:,}" for fault, count in faults.most_common())
            log.warning("%r gave no usable reply for %s: %s", source, share, causes)
