"""Score each source of evidence out of fold: python -m training.ablate DATA WORK

Each row refits the ensemble and its thresholds without the other sources' weights or candidates.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce

from gecnet import checkpoint
from gecnet.assembly import Parts, load_ensemble
from gecnet.candidate import Candidate
from gecnet.ensemble.model import Ensemble
from gecnet.ensemble.selection import consistent
from gecnet.evaluation.paper_measures import preposition_selection
from gecnet.evaluation.scoring import Counts, score
from gecnet.tagger.runtime import open_runtime
from gecnet.text.changes import Change, apply_changes
from gecnet.text.mending import mended
from gecnet.train.dev import DevSet
from gecnet.train.ensemble import Judged, fit_ensemble, judge_candidates
from training.tuning_data import FCE_DEV, corpora_and_model, print_row

_TAGGER = {"tagger", "type", "word"}
_ABLATIONS = {
    "tagger alone": _TAGGER,
    "with KenLM": _TAGGER | {"lm"},
    "with frames": _TAGGER | {"frame"},
    "with both": _TAGGER | {"lm", "frame"},
    "with both, rules, counts and vetoes": _TAGGER | {"lm", "frame", "rule", "signal"},
}


def with_only(sources: set[str], judged: Sequence[Judged]) -> Iterator[Judged]:
    for row in judged:
        candidate = replace(row.candidate)
        if "frame" not in sources:
            candidate.frame = None
        if "rule" not in sources:
            candidate.rule = None
        if "signal" not in sources:
            candidate.signals = {}
        from_speller = not (row.candidate.tagger or row.candidate.frame or row.candidate.rule)
        if candidate.tagger or candidate.frame or candidate.rule or from_speller:
            features = {n: v for n, v in row.features.items() if n.partition(":")[0] in sources}
            yield row._replace(candidate=candidate, features=features)


def accepted_changes(judged: Sequence[Judged], ensemble: Ensemble) -> dict[int, list[Change]]:
    passing: dict[int, list[Candidate]] = defaultdict(list)
    for row in judged:
        if ensemble.accepts(row.candidate):
            passing[row.sentence].append(row.candidate)
    return {
        number: sorted(candidate.change for candidate in consistent(candidates))
        for number, candidates in passing.items()
    }


def main() -> None:
    corpora, model = corpora_and_model(__doc__)
    dev = DevSet(corpora.dev_essays())
    assert corpora.dev[0].name == FCE_DEV
    fce = [sentence for essay in dev.essays[: len(corpora.dev[0].rows)] for sentence in essay]
    key = checkpoint.read_manifest(model).tagger_key
    runtime = open_runtime(model / checkpoint.TAGGER, device="cpu", precision="int8", cache_key=key)
    judged = judge_candidates(Parts.load(model).proposer(runtime), dev)
    priors, least = load_ensemble(model).rule_priors, corpora.recipe.ensemble.min_threshold

    print_row(["evidence", "prepositions", "core", "all", "FCE replacements (P, R)", "ECE"])
    for name, sources in _ABLATIONS.items():
        rows = list(with_only(sources, judged))
        fit = fit_ensemble(rows, dev, priors, min_threshold=least)
        accepted = accepted_changes(rows, fit.ensemble)
        outputs = [
            apply_changes(sentence.tokens, mended(sentence.tokens, accepted.get(number, [])))
            for number, sentence in enumerate(dev.sentences)
        ]
        selected = (preposition_selection(s, accepted.get(n, [])) for n, s in enumerate(fce))
        table, swaps = score(dev.typed, outputs), reduce(Counts.plus, selected).row()
        print_row(
            [
                name,
                *(table[group]["f0.5"] for group in ("preposition", "core", "all")),
                f"{swaps['f0.5']:.1f} ({swaps['p']:.1f}, {swaps['r']:.1f})",
                f"{fit.calibration_error:.3f}",
            ]
        )


if __name__ == "__main__":
    main()
