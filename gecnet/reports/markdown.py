"""A Markdown table that also lines up in a terminal."""

from collections.abc import Sequence


def markdown_table(rows: Sequence[Sequence[object]]) -> list[str]:
    """The first row is the header. Every column but the first is aligned to the right."""
    cells = [[f"{c:.1f}" if isinstance(c, float) else str(c) for c in row] for row in rows]
    widths = [max(3, *map(len, column)) for column in zip(*cells, strict=True)]
    rule = ["-" * widths[0], *(":".rjust(width, "-") for width in widths[1:])]
    return [
        f"| {' | '.join([name.ljust(widths[0]), *map(str.rjust, others, widths[1:])])} |"
        for name, *others in (cells[0], rule, *cells[1:])
    ]
