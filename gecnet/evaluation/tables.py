"""An evaluation's report, as lines for a terminal."""

from collections.abc import Iterator, Mapping
from typing import Any

from gecnet.evaluation.scoring import Counts, shown


def report_lines(report: Mapping[str, Any], *, with_types: bool) -> Iterator[str]:
    yield _line("", *report["groups"]["all"]) + "    95% interval"
    for group, row in report["groups"].items():
        yield _scores(group, row, report["intervals"][group])
    if row := report.get("maxmatch"):
        yield _scores("MaxMatch", row, row["interval"])
    if "gleu" in report:
        yield f"\nGLEU {report['gleu']:.2f}"
    if with_types:
        yield ""
        yield from (_scores(name, row) for name, row in report["types"].items())
    if leads := report.get("against"):
        yield "\n" + _line("", "lead") + "    95% interval       p"
        for group, row in leads.items():
            yield (
                _line(group, f"{row['lead']:.2f}") + _interval(row["interval"]) + f"{row['p']:8.4f}"
            )
    if reached := report.get("thresholds"):
        yield f"\nThe lowest thresholds with a precision of {reached['precision']:g}:"
        yield _line("", "threshold".rjust(11), "edits", "p", "r")
        yield from (_threshold(group, row) for group, row in reached["groups"].items())
    if measures := report.get("papers"):
        p, r, f1 = (shown(measures["preposition_selection"], key) for key in ("p", "r", "f1"))
        yield f"\npreposition selection: P {p}, R {r}, F1 {f1}"
        for name, value in list(measures.items())[1:]:
            yield f"{name.replace('_', ' ')}: {'not available' if value is None else value}"
    yield "\n" + report["signature"]


def _scores(name: str, row: Mapping[str, Any], interval: list[float] | None = None) -> str:
    counts = [row[key] for key in Counts._fields]
    scores = (shown(row, key) for key in row if key not in (*Counts._fields, "interval"))
    return _line(name, *counts, *scores) + (_interval(interval) if interval and any(counts) else "")


def _threshold(group: str, row: Mapping[str, Any] | None) -> str:
    if row is None:
        return _line(group, "none".rjust(11))
    edits = row["tp"] + row["fp"]
    return _line(group, f"{row['threshold']:11.2f}", edits, shown(row, "p"), shown(row, "r"))


def _line(name: str, *cells: object) -> str:
    return f"{name:14}" + "".join(f"{cell!s:>8}" for cell in cells)


def _interval(bounds: list[float]) -> str:
    return f"{bounds[0]:.1f} to {bounds[1]:.1f}".rjust(16)
