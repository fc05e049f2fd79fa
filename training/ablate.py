"""Say what each of a model's sources and scorers adds: python -m training.ablate DATA WORK

Each row refits the ensemble on the tuning data without one of them, and makes one pass. It is
scored out of fold on the tuning data, and then on CoNLL-2013, whose topics are new.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from gecnet.ensemble.model import Ensemble
from gecnet.evaluation.scoring import score
from gecnet.pipeline.loading import LoadOptions, load_components, load_ensemble, open_resources
from gecnet.reports.markdown import markdown_table
from gecnet.text.postprocessing import post_processed
from gecnet.text.token_edits import TokenEdit, apply_edits
from gecnet.train.data.dev import DevSet
from gecnet.train.ensemble.feature_cache import cache_costly_scorers
from gecnet.train.ensemble.fitting import Fitter
from gecnet.train.ensemble.labelled import (
    LabelledCandidate,
    labelled_candidates,
    proposed_on,
    winners,
)
from training.tuning_data import arguments, development_sets

_ALWAYS_KEPT = ("tagger", "prior")
_GROUPS = ("preposition", "core", "all")


def with_only(
    kept: Collection[str], rows: Sequence[LabelledCandidate]
) -> Iterator[LabelledCandidate]:
    for row in rows:
        if any(name in kept for name in row.candidate.sources):
            features = {name: own for name, own in row.candidate.features.items() if name in kept}
            vetoes = row.candidate.vetoes if "context" in kept else ()
            priors = {name: own for name, own in row.candidate.priors.items() if name in kept}
            candidate = replace(row.candidate, features=features, vetoes=vetoes, priors=priors)
            yield row._replace(candidate=candidate)


def scores(rows: Sequence[LabelledCandidate], ensemble: Ensemble, dev: DevSet) -> list[float]:
    accepted: dict[int, list[TokenEdit]] = defaultdict(list)
    for row in winners(row for row in rows if ensemble.accepts(row.candidate)):
        accepted[row.sentence].append(row.candidate.edit)
    outputs = [
        apply_edits(sentence.tokens, post_processed(sentence.tokens, sorted(accepted[number])))
        for number, sentence in enumerate(dev.sentences)
    ]
    table = score(dev.typed, outputs)
    return [table[group]["f0.5"] for group in _GROUPS]


def main() -> None:
    args = arguments(__doc__)
    sets = list(development_sets(args.data, args.work).values())
    options = LoadOptions(args.model)
    resources = open_resources(options)
    components, shipped = load_components(resources, options), load_ensemble(resources.checkpoint)
    cache_costly_scorers(components, resources.checkpoint, args.work / "cache")
    labelled = []
    for dev in sets:
        sentences = proposed_on(dev, components)
        components.score_dearly(sentences, shipped.is_in_doubt)
        labelled.append(labelled_candidates(dev, sentences))

    names = [component.name for component in resources.checkpoint.manifest.components]
    ablations = {"everything": set(names), "the tagger alone": set(_ALWAYS_KEPT)}
    ablations |= {f"without `{n}`": set(names) - {n} for n in names if n not in _ALWAYS_KEPT}
    header = [f"{data} {group}" for data in ("tuning", "CoNLL") for group in _GROUPS]
    table: list[list[object]] = [["evidence", *header, "ECE"]]
    for title, kept in ablations.items():
        tuning, new_topics = (list(with_only(kept, rows)) for rows in labelled)
        costly = [name for name in components.costly if name in kept]
        cheap = [name for name in components.scorers if name in kept and name not in costly]
        fitter = Fitter(shipped, cheap, costly)
        ensemble, error = fitter.fit(tuning), fitter.cross_validate(tuning)
        for row in new_topics:
            row.candidate.confidence = ensemble.confidence(row.candidate)
        found = [*scores(tuning, ensemble, sets[0]), *scores(new_topics, ensemble, sets[1])]
        table.append([title, *found, f"{error:.3f}"])
    print(*markdown_table(table), sep="\n")


if __name__ == "__main__":
    main()
