"""The model card that a training run writes."""

from dataclasses import dataclass, field
from typing import Any

from gecnet.ensemble.model import Ensemble
from gecnet.evaluation.scoring import Table


@dataclass
class Report:
    read: list[str]  # a line about each training corpus
    tokens: dict[str, int]  # by stage
    borrowed: list[str] = field(default_factory=list)
    ensemble: str = ""
    before: Table | None = None
    after: Table = field(default_factory=dict)


def dev_table(report: Report) -> list[str]:
    tables = (
        {"before": report.before, "after": report.after} if report.before else {"": report.after}
    )
    measures = {"p": "P", "r": "R", "f0.5": "F0.5"}
    columns = [
        (f"{title} {when}".strip(), table, key)
        for when, table in tables.items()
        for key, title in measures.items()
    ]
    rows = [["group", "edits", *(title for title, _, _ in columns)]]
    for group, counts in report.after.items():
        scores = (f"{table[group][key]:.1f}" for _, table, key in columns)
        rows.append([group, f"{counts['tp'] + counts['fn']:,}", *scores])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])])
    return [
        "| " + " | ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]) + " |"
        for row in rows
    ]


def model_card(provenance: dict[str, Any], report: Report, ensemble: Ensemble) -> str:
    origin = (
        "fine-tuned from another gecnet checkpoint"
        if provenance["parent"]
        else "trained from the encoder"
    )
    thresholds = ", ".join(f"{kind} {value:.2f}" for kind, value in ensemble.thresholds.items())
    data = provenance["data"]
    lines = [
        "# gecnet model card",
        "",
        "This checkpoint corrects learner English and explains each correction. Load it with",
        "`gecnet.load(FOLDER)` or `gecnet correct --model FOLDER`. It is sometimes wrong",
        "and it misses many errors, so do not use it to grade or rank people.",
        "",
        "## Training",
        "",
        f"The tagger is built on `{provenance['encoder']}` and was {origin}.",
        "`manifest.json` has the recipe and a digest of each corpus.",
        "",
        *(f"- {line}" for line in report.read),
        *([f"- Edited text: {', '.join(data['native'])}"] if data["native"] else []),
        *(f"- Stage `{name}`: {count:,} subword tokens" for name, count in report.tokens.items()),
        *(
            [f"- Copied from the earlier checkpoint: {', '.join(report.borrowed)}"]
            if report.borrowed
            else []
        ),
        "",
        "## Scores on dev",
        "",
        f"ERRANT span-based correction on {', '.join(data['dev']) or 'rule-made errors'}.",
        "Dev also chose the weights and any new thresholds, so expect less on other text.",
        "",
        *dev_table(report),
        "",
        report.ensemble,
        f"Thresholds: {thresholds + ', otherwise ' if thresholds else ''}{ensemble.threshold:.2f}.",
        "",
        "## Data, credit and terms",
        "",
        *(f"{terms}\n" for terms in provenance["terms"]),
        "The terms of any other data named above also apply to this checkpoint.",
    ]
    return "\n".join(lines) + "\n"
