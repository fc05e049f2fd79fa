"""The report as CSV, with a row for each group."""

from collections.abc import Iterator

from gecnet.knowledge.type_names import type_name
from gecnet.reports.groups.counting import MISTAKES, TYPES, Mistake, Tally
from gecnet.reports.rows import csv_line

_MISTAKE_COLUMNS = ("", "_message_id", "_count", "_sentence", "_corrected")


def csv_lines(tally: Tally) -> Iterator[str]:
    rates = [f"{name.replace(' ', '_')}_per_100_words" for name in ("errors", *TYPES)]
    mistakes = [f"mistake_{n + 1}{end}" for n in range(MISTAKES) for end in _MISTAKE_COLUMNS]
    yield csv_line((tally.column or "group", "essays", "words", "errors", *rates, *mistakes))
    for group in tally.groups():
        counts = (group.essays, group.words, group.errors.total())
        shares = (f"{group.rate(name):.2f}" for name in (None, *TYPES))
        cells = [cell for mistake in tally.mistakes(group) for cell in _cells(mistake)]
        yield csv_line((group.name, *counts, *shares, *cells, *[""] * (len(mistakes) - len(cells))))


def _cells(mistake: Mistake) -> tuple[object, ...]:
    before, old, new, after, *_ = mistake.examples[0]
    sentences = before + old + after, None if new is None else before + new + after
    return type_name(mistake.type), mistake.message_id, mistake.edits, *sentences
