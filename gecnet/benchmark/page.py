"""The results as one HTML file that needs nothing else."""

from collections.abc import Iterator, Mapping, Sequence
from html import escape
from typing import Any

from gecnet.benchmark.plots import Plots
from gecnet.benchmark.tables import Row, lead_rows, score_rows

_HEAD = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>gecnet benchmark</title>
<style>
body { font: 16px/1.5 system-ui, sans-serif; color: #1c1c1c; background: #fff;
       max-width: 64rem; margin: 2rem auto; padding: 0 1rem }
h2 { border-top: 2px solid #1c1c1c; margin-top: 3rem; padding-top: 1rem }
h3 { margin: 2rem 0 0 }
p { margin: .25rem 0 .75rem; color: #555 }
code { font-size: .8rem; overflow-wrap: anywhere }
figure { margin: 0; overflow-x: auto }
table { border-collapse: collapse; font-size: .85rem; font-variant-numeric: tabular-nums;
        white-space: nowrap }
th, td { padding: .2rem .5rem; text-align: right; border-bottom: 1px solid #e4e4e4 }
tr > :first-child { text-align: left; padding-left: 0 }
</style>
<h1>gecnet benchmark</h1>
"""
_CAPTIONS = {
    "scores": ("F0.5", "ERRANT's span-based score. A baseline is blank where it corrects nothing."),
    "leads": (
        "Is the difference real?",
        "The interval is a paired bootstrap's, and p is from a two-sided permutation test.",
    ),
    "bars": ("F0.5 by error type", "The black lines are 95% intervals."),
    "curves": (
        "Precision and recall",
        "A curve lowers the threshold on confidence, and a mark is the system's default. Curves "
        "use a system's own edits and the first annotator, so a mark can lie off its curve.",
    ),
    "calibration": (
        "Calibration",
        "Edits with a confidence of 0.2 or more. The baselines' scores are not probabilities.",
    ),
    "speed": ("Speed", "One process, on tokenised text, without feedback or loading."),
}


def report_page(results: Mapping[str, Any]) -> str:
    return _HEAD + "\n".join(_parts(results)) + "\n</html>\n"


def _parts(results: Mapping[str, Any]) -> Iterator[str]:
    systems, plots = results["systems"], Plots(results["systems"])
    yield f"<p>{escape(results['note'])}</p>"
    for name, test in results["tests"].items():
        if not test["systems"]:
            continue
        signature = next(iter(test["systems"].values()))["signature"]
        yield f"<h2>{escape(name)}</h2>"
        yield f"<p>{test['sentences']:,} sentences<br><code>{escape(signature)}</code></p>"
        tables = {"scores": score_rows(test, systems), "leads": lead_rows(test, systems)}
        contents = {key: _table(rows) for key, rows in tables.items() if rows}
        for key, content in (contents | plots.figures(test["systems"])).items():
            title, caption = map(escape, _CAPTIONS[key])
            yield f"<h3>{title}</h3><p>{caption}</p><figure>{content}</figure>"


def _table(rows: Sequence[Row]) -> str:
    def line(row: Row, tag: str) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in row) + "</tr>"

    return f"<table>{line(rows[0], 'th')}{''.join(line(row, 'td') for row in rows[1:])}</table>"
