"""How a combination with outside systems scores out of fold, beside each of them alone."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from gecnet.ensemble.model import Ensemble
from gecnet.evaluation.scoring import score, shown
from gecnet.reports.markdown import markdown_table
from gecnet.sources.candidate import SentenceCandidates
from gecnet.text.postprocessing import post_processed
from gecnet.text.token_edits import TokenEdit, apply_edits
from gecnet.train.data.dev import DevSet
from gecnet.train.ensemble.labelled import LabelledCandidate, winners

_COLUMNS = (("core", "f0.5"), ("all", "p"), ("all", "r"), ("all", "f0.5"))


def systems_table(
    dev: DevSet,
    sentences: Sequence[SentenceCandidates],
    rows: Sequence[LabelledCandidate],
    ensemble: Ensemble,
    systems: Iterable[str],
) -> list[str]:
    """The rows have their out-of-fold confidences."""
    outputs = {
        name: dev.proposals.get(name)
        or [_applied(s.tokens, [own.edit for own in s.proposals[name]]) for s in sentences]
        for name in systems
    }
    accepted = defaultdict(list)
    for row in winners(row for row in rows if ensemble.accepts(row.candidate)):
        accepted[row.sentence].append(row.candidate.edit)
    outputs["combined, out of fold"] = [
        _applied(s.tokens, accepted[n]) for n, s in enumerate(sentences)
    ]
    tables = {name: score(dev.typed, own) for name, own in outputs.items()}
    lines = [
        [name, *(shown(own[g], key, 1) for g, key in _COLUMNS)] for name, own in tables.items()
    ]
    return markdown_table([["system", "core F0.5", "P", "R", "F0.5"], *lines])


def _applied(tokens: Sequence[str], edits: Iterable[TokenEdit]) -> list[str]:
    return apply_edits(tokens, post_processed(tokens, sorted(edits)))
