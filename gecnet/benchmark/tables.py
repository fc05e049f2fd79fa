"""A test set's results as rows of text, for the terminal and the report alike."""

from collections.abc import Iterator, Mapping
from typing import Any

from gecnet.evaluation.scoring import GROUPS, shown
from gecnet.reports.markdown import markdown_table

Row = list[str]

_LEAST_P = 0.001


def score_rows(test: Mapping[str, Any], systems: Mapping[str, Any]) -> list[Row]:
    """Return F0.5 by group under a header, leaving out what a baseline does not correct."""
    scored = test["systems"]
    has_maxmatch = "maxmatch" in next(iter(scored.values()))
    has_gleu = "gleu" in next(iter(scored.values()))
    others = [*["MaxMatch"] * has_maxmatch, *["GLEU"] * has_gleu, "words/s"]
    rows = [["system", *GROUPS, "all", *others]]
    for name, scores in scored.items():
        cells = [
            shown(row, "f0.5", 1)
            if corrects(systems[name], group) or group in ("core", "all")
            else ""
            for group, row in scores["groups"].items()
        ]
        cells += [f"{scores['maxmatch']['f0.5']:.1f}"] if has_maxmatch else []
        cells += [f"{scores['gleu']:.1f}"] if has_gleu else []
        speed = scores.get("words_per_second")
        rows.append([name, *cells, "" if speed is None else f"{speed:,}"])
    return rows


def lead_rows(test: Mapping[str, Any], systems: Mapping[str, Any]) -> list[Row]:
    """Return the first system's lead over each other one, on that one's own error groups."""
    first, *others = test["systems"]
    rows = [[f"lead of {first} over", "on", "F0.5", "95% interval", "p"]]
    for name in others:
        own = test["systems"][name]["behind"]["own"]
        p = f"{own['p']:.3f}" if own["p"] >= _LEAST_P else f"< {_LEAST_P}"
        interval = "{:+.1f} to {:+.1f}".format(*own["interval"])
        rows.append(
            [name, ", ".join(systems[name]["corrects"]), f"{own['lead']:+.1f}", interval, p]
        )
    return rows if others else []


def corrects(system: Mapping[str, Any], group: str) -> bool:
    return system["kind"] != "baseline" or group in system["corrects"]


def terminal_lines(results: Mapping[str, Any]) -> Iterator[str]:
    if results["note"]:
        yield from (results["note"].strip(), "")
    for name, test in results["tests"].items():
        if test["systems"]:
            yield f"{name}: F0.5 on {test['sentences']:,} sentences"
            for rows in (score_rows(test, results["systems"]), lead_rows(test, results["systems"])):
                yield from ("", *markdown_table(rows)) if rows else ()
            yield from ("", next(iter(test["systems"].values()))["signature"], "")
