"""The model card that a training run writes."""

import textwrap
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from gecnet.checkpoint import Checkpoint, Manifest, find_model
from gecnet.ensemble.model import Ensemble
from gecnet.evaluation.scoring import Table, shown
from gecnet.neural.base import Base
from gecnet.reports.markdown import markdown_table
from gecnet.train.data.corpora import Corpora
from gecnet.train.plan import Plan
from gecnet.train.scorers import added_taggers

_HOLD_PATHS_OR_PROSE = ("train", "dev", "native", "encoder", "scorers", "terms", "trackers")
_INHERITED = (
    "This checkpoint takes parts from earlier ones, or learnt from them, so their terms apply to "
    "it. Each paragraph below describes the checkpoint that it comes from."
)


@dataclass
class Report:
    read: list[str] = field(default_factory=list)  # a line about each training corpus
    tokens: dict[str, int] = field(default_factory=dict)  # by the tagger's stage
    others: dict[str, int] = field(default_factory=dict)  # the tokens of each other component
    borrowed: list[str] = field(default_factory=list)
    ensemble: str = ""
    before: Table | None = None
    after: Table = field(default_factory=dict)
    systems: list[str] = field(default_factory=list)  # a table of the outside ones, and the whole
    drift: str = ""  # on general English
    parent_weight: float = 0.0
    base: Base | None = None  # of a tagger that is stored as adapters


def dev_table(report: Report) -> list[str]:
    if not report.after:
        return ["Dev has many unmarked errors, so it gives no score."]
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
        scores = (shown(table[group], key, 1) for _, table, key in columns)
        rows.append([group, f"{counts['tp'] + counts['fn']:,}", *scores])
    return markdown_table(rows)


def provenance(plan: Plan, corpora: Corpora, report: Report) -> dict[str, Any]:
    """Record names and digests, but no path of the machine that trained it."""
    recipe = plan.recipe
    donor = plan.donor.manifest.provenance if plan.inherits else {}
    encoder = recipe.encoder and (
        Path(recipe.encoder).name if Path(recipe.encoder).exists() else recipe.encoder
    )
    taught = [terms for teacher in corpora.teachers.values() for terms in teacher["terms"]]
    added = added_taggers(recipe)
    lent = [terms for own in added.values() for terms in own.get("terms", [])]
    proposers = (Checkpoint.open(find_model(s.candidates)) for s in recipe.stages if s.candidates)
    lent += [terms for own in proposers for terms in own.manifest.provenance.get("terms", [])]
    trained = Counter(donor.get("trained", {}) if plan.parent else {}) + Counter(report.others)
    terms = [*donor.get("terms", []), *taught, *lent, recipe.terms.strip()]
    taggers = (donor.get("taggers", {}) if plan.parent else {}) | {
        name: {"encoder": own.get("encoder"), "tokens": _tokens_learnt(own)}
        for name, own in added.items()
    }
    unrecorded: dict[str, Any] = {
        "stages": {"__all__": {"teacher", "raw", "candidates"}},
        "ensemble": {"clean"},
    }
    unrecorded |= dict.fromkeys(_HOLD_PATHS_OR_PROSE, True)
    return {
        "encoder": encoder or donor.get("encoder"),
        "parent": donor if plan.parent else None,
        "data": {
            role: dict(zip((s.name for s in getattr(corpora, role)), digests, strict=True))
            for role, digests in corpora.digests.items()
        },
        "raw": {stage: teacher["raw"] for stage, teacher in corpora.teachers.items()},
        "recipe": recipe.model_dump(exclude=unrecorded),
        "tokens": report.tokens,
        "taggers": taggers,
        "trained": dict(trained),
        "borrowed": report.borrowed,
        "terms": list(dict.fromkeys(filter(None, terms))),
    }


def front_matter(dev: str, scores: Table, has_terms: bool) -> list[str]:
    """Return what the Hugging Face hub reads from the top of a card."""
    metrics = [
        {"type": "f0.5", "name": f"ERRANT F0.5, {group}", "value": scores[group]["f0.5"]}
        for group in ("preposition", "core", "all")
        if scores
    ]
    result = {
        "task": {"type": "token-classification", "name": "Grammatical error correction"},
        "dataset": {"type": "dev", "name": dev},
        "metrics": metrics,
    }
    fields = {
        "language": ["en"],
        "library_name": "gecnet",
        "pipeline_tag": "token-classification",
        "tags": ["grammatical-error-correction"],
        **({"license": "other", "license_name": "data-terms"} if has_terms else {}),
        **({"model-index": [{"name": "gecnet", "results": [result]}]} if scores else {}),
    }
    return ["---", yaml.safe_dump(fields, sort_keys=False).strip(), "---", ""]


def _tokens_learnt(provenance: dict[str, Any] | None) -> int:
    """Count those of a checkpoint and of all its ancestors."""
    if not provenance:
        return 0
    return sum(provenance.get("tokens", {}).values()) + _tokens_learnt(provenance.get("parent"))


def _terms_paragraphs(terms: list[str], own: str) -> list[str]:
    """Set inherited terms apart, as they may describe a tagger that this checkpoint lacks."""
    paragraphs = [own] if own else []
    if inherited := [text for text in terms if text != own]:
        paragraphs += [_INHERITED, *(textwrap.indent(text, "> ") for text in inherited)]
    return [f"{paragraph}\n" for paragraph in paragraphs]


def _about_base(base: Base | None) -> list[str]:
    if not base:
        return []
    place = f"revision {base.revision} of `{base.name}`" if base.revision else "that encoder"
    return [f"It is stored as adapters, so loading it also needs {place}."]


def model_card(manifest: Manifest, report: Report, ensemble: Ensemble, own_terms: str) -> str:
    provenance = manifest.provenance
    origin = "trained from the encoder"
    if provenance["parent"]:
        origin = f"{'fine-tuned' if report.tokens else 'copied'} from another gecnet checkpoint"
    if report.parent_weight:
        origin += f", whose share in the final weights is {report.parent_weight:.0%}"
    components = ", ".join(f"`{component.name}`" for component in manifest.components)
    thresholds = ", ".join(f"{name} {value:.2f}" for name, value in ensemble.thresholds.items())
    data = provenance["data"]
    dev = ", ".join(data["dev"]) or "a teacher's corrections of held-out essays"
    if provenance["recipe"]["synthetic_dev"] and not data["dev"]:
        dev = "rule-made errors"
    earlier = _tokens_learnt(provenance["parent"])
    method = [
        f"ERRANT span-based correction on {dev}.",
        "Dev also chose the weights and any new thresholds, so expect less on other text.",
    ]
    lines = [
        *front_matter(dev, report.after, bool(provenance["terms"])),
        "# gecnet model card",
        "",
        "This checkpoint corrects learner English and explains each correction. Load it with",
        "`gecnet.load(FOLDER)` or `gecnet correct --model FOLDER`. It is sometimes wrong",
        "and it misses many errors, so do not use it to grade or rank people.",
        "",
        "## Training",
        "",
        f"The tagger is built on `{provenance['encoder']}` and was {origin}.",
        *_about_base(report.base),
        *(
            f"The tagger `{name}` is built on `{own['encoder']}`, and learnt from "
            f"{own['tokens']:,} subword tokens."
            for name, own in provenance["taggers"].items()
        ),
        *(
            f"Stages of its own trained `{name}` on {tokens:,} tokens."
            for name, tokens in provenance["trained"].items()
        ),
        f"The sources and scorers are {components}.",
        "`manifest.json` has the recipe and a digest of each corpus.",
        "",
        *(f"- {line}" for line in report.read),
        *([f"- Edited text: {', '.join(data['native'])}"] if data["native"] else []),
        *(
            f"- Corrected by a teacher model for stage `{stage}`: {', '.join(names)}"
            for stage, names in provenance["raw"].items()
        ),
        *([f"- Earlier training: {earlier:,} subword tokens"] if earlier else []),
        *(f"- Stage `{name}`: {count:,} subword tokens" for name, count in report.tokens.items()),
        *(
            [f"- Copied from the earlier checkpoint: {', '.join(report.borrowed)}"]
            if report.borrowed
            else []
        ),
        "",
        "## Scores on dev",
        "",
        *(method if report.after else [f"The dev set is {dev}."]),
        "",
        *dev_table(report),
        "",
        *((*report.systems, "") if report.systems else ()),
        *((report.drift, "") if report.drift else ()),
        report.ensemble,
        f"Thresholds: {thresholds + ', otherwise ' if thresholds else ''}{ensemble.threshold:.2f}.",
        "",
        "## Data, credit and terms",
        "",
        *_terms_paragraphs(provenance["terms"], own_terms.strip()),
        "The terms of any other data named above also apply to this checkpoint.",
    ]
    return "\n".join(lines) + "\n"
