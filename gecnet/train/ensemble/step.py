"""The ensemble's step of a training run: fit it anew, extend the parent's, or keep that."""

import logging
from collections.abc import Mapping, Sized
from itertools import chain, islice

from gecnet.ensemble.model import Ensemble
from gecnet.pipeline.components import Components
from gecnet.pipeline.loading import load_ensemble
from gecnet.sources.protocols import Resources
from gecnet.sources.tables import load_counts
from gecnet.train.card import Report
from gecnet.train.data.corpora import Corpora
from gecnet.train.data.dev import DevSet
from gecnet.train.data.native import iterate_words
from gecnet.train.ensemble.combination import systems_table
from gecnet.train.ensemble.fitting import Fitter
from gecnet.train.ensemble.labelled import labelled_candidates, proposed_on, winners
from gecnet.train.ensemble.priors import lifted_vetoes, rule_priors
from gecnet.train.ensemble.thresholds import AlarmBudget, choose_thresholds
from gecnet.train.plan import Plan

log = logging.getLogger(__name__)

_SENTENCES_FOR_RULE_PRIORS = 10_000  # of each native corpus
_LEAST_TO_FIT = 20  # right candidates, and wrong ones


def make_ensemble(
    plan: Plan,
    corpora: Corpora,
    dev: DevSet,
    resources: Resources,
    components: Components,
    report: Report,
) -> Ensemble:
    """Also write into the report how it was made."""
    settings, inherited = plan.recipe.ensemble, _inherited(plan, corpora, resources)
    cheap = [name for name in components.scorers if name not in components.costly]
    fitter = Fitter(inherited, cheap, components.costly, settings.doubt)
    cause = ""
    if not plan.recipe.has_dev:
        cause = "There is no annotated dev set"
    elif dev.edit_count < settings.min_edits:
        needed = f"refitting the ensemble needs {settings.min_edits:,}"
        cause = f"Dev has {dev.edit_count:,} edits, and {needed}"
    if cause and not plan.recipe.scorers:
        report.ensemble = _kept(plan, cause)
        return inherited

    log.info("Fitting the ensemble")
    sentences = proposed_on(dev, components)
    rows = labelled_candidates(dev, sentences, corpora.dev_unmarked_weights())
    right = sum(row.right for row in rows)
    if not cause and min(right, len(rows) - right) < _LEAST_TO_FIT:
        cause = f"Of {len(rows):,} dev candidates {right:,} are right, which is too one-sided"
        if not plan.recipe.scorers:
            report.ensemble = _kept(plan, cause)
            return inherited
    fitter.start = inherited.regression if cause else None
    # Dev has few textbook errors, so without these a scorer that misses them could veto them.
    textbook = DevSet(corpora.construction_essays())
    rule_made = proposed_on(textbook, components)
    edited = DevSet(corpora.clean_essays() if settings.needs_clean and not cause else [])
    clean = proposed_on(edited, components)
    alarms, weight = labelled_candidates(edited, clean), settings.clean_weight
    extra = {
        "from rule-made errors": labelled_candidates(textbook, rule_made),
        "from edited text": [row._replace(weight=weight) for row in alarms if weight],
    }
    fitter.extra = list(chain(*extra.values()))
    components.score_dearly(sentences + rule_made + clean, fitter.first_look(rows).is_in_doubt)
    ensemble = fitter.fit(rows)
    for name in components.costly:
        if not any(name in row.candidate.features for row in rows):
            log.warning("No dev candidate is in doubt, so the scorer %r gets no weight", name)
    if cause:
        report.ensemble = _kept(plan, cause, " Only the added scorers' weights are fitted.")
        if components.outside:
            fitter.cross_validate(rows)
    else:
        for row in alarms:  # cross-validation judges them again, if they were fitted on
            row.candidate.confidence = ensemble.confidence(row.candidate)
        error, budget = fitter.cross_validate(rows), None
        if settings.false_alarms is not None:
            most = settings.false_alarms * sum(len(sentence.tokens) for sentence in clean) / 1000
            budget = AlarmBudget([row.candidate for row in winners(alarms)], most)
        if settings.synthetic_threshold is None or plan.recipe.dev:
            least, highest = settings.min_threshold, settings.max_threshold
            chosen = choose_thresholds(rows, dev, least, budget, highest)
        else:
            chosen = settings.synthetic_threshold, {}
        ensemble.threshold = chosen[0]
        ensemble.thresholds = chosen[1] if settings.thresholds_by_type else {}
        report.ensemble = _fitted_on({"candidates from dev": rows} | extra, error)
    if components.outside:
        report.systems = systems_table(dev, sentences, rows, ensemble, components.outside)
    return ensemble


def _fitted_on(rows: Mapping[str, Sized], calibration_error: float) -> str:
    *others, last = [f"{len(own):,} {name}" for name, own in rows.items() if own]
    listed = f"{', '.join(others)} and {last}" if others else last
    return (
        f"The ensemble was fitted on {listed}. Out of fold, its expected calibration error is "
        f"{calibration_error:.3f}."
    )


def _inherited(plan: Plan, corpora: Corpora, resources: Resources) -> Ensemble:
    ensemble = load_ensemble(plan.donor) if plan.inherits else Ensemble.unfitted()
    if not plan.parent:  # a new tagger starts with the standard scorers alone
        standard = Ensemble.unfitted().contributors
        weights = ensemble.regression.weights
        ensemble.regression.weights = {name: weights[name] for name in standard}
        ensemble.second_look = None
    if corpora.native and plan.recipe.mine_frames:
        samples = (
            islice(iterate_words(s.rows), _SENTENCES_FOR_RULE_PRIORS) for s in corpora.native
        )
        counts = resources.shared(load_counts)
        priors = rule_priors(chain(*samples), corpora.training_examples(), counts)
        ensemble.priors = {"rule": priors}
    lifted = {*ensemble.lifted_vetoes, *lifted_vetoes(corpora.training_examples())}
    ensemble.lifted_vetoes = sorted(lifted)
    return ensemble


def _kept(plan: Plan, cause: str, more: str = "") -> str:
    owner = "parent's" if plan.parent else "shipped model's"
    outcome = f"the {owner} ensemble and thresholds are kept"
    if not plan.inherits:
        outcome = "confidence is the tagger's own probability"
    account = f"{cause}, so {outcome}.{more}"
    log.warning("%s", account)
    return account
