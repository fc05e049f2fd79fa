"""An evaluation's report, as lines for a terminal."""

from collections.abc import Iterator, Mapping
from typing import Any


def report_lines(report: Mapping[str, Any], *, with_types: bool) -> Iterator[str]:
    yield _line("", *report["groups"]["all"]) + "    95% interval"
    for group, row in report["groups"].items():
        yield _line(group, *row.values()) + _interval(report["intervals"][group])
    if row := report.get("maxmatch"):
        yield _line("MaxMatch", *list(row.values())[:-1]) + _interval(row["interval"])
    if with_types:
        yield ""
        yield from (_line(name, *row.values()) for name, row in report["types"].items())
    if leads := report.get("against"):
        yield "\n" + _line("", "lead") + "    95% interval       p"
        for group, row in leads.items():
            yield _line(group, row["lead"]) + _interval(row["interval"]) + f"{row['p']:8.4f}"
    if measures := report.get("papers"):
        yield "\npreposition selection: P {p}, R {r}, F1 {f1}".format(
            **measures["preposition_selection"]
        )
        for name, value in list(measures.items())[1:]:
            yield f"{name.replace('_', ' ')}: {'not available' if value is None else value}"
    yield "\n" + report["signature"]


def _line(name: str, *cells: object) -> str:
    return f"{name:14}" + "".join(
        f"{c:8.2f}" if isinstance(c, float) else f"{c!s:>8}" for c in cells
    )


def _interval(bounds: list[float]) -> str:
    return f"{bounds[0]:.1f} to {bounds[1]:.1f}".rjust(16)
