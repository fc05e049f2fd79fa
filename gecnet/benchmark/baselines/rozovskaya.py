"""Rozovskaya, Roth and Srikumar 2014: find a verb error and its type, and then correct it."""

import math
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from gecnet.benchmark.baselines.linear import LinearModel
from gecnet.benchmark.baselines.records import Suggestion
from gecnet.benchmark.baselines.system import Baseline, Data, Settings
from gecnet.benchmark.baselines.verb_features import VerbFeatures, subject_person, verb_features
from gecnet.benchmark.baselines.verb_instances import (
    PERSONS,
    Instance,
    as_label,
    as_pattern,
    corrected,
    instances,
    is_finite_pattern,
    rewritten,
)
from gecnet.knowledge.error_types import ErrorType
from gecnet.text.parsing import Parse
from gecnet.text.token_edits import TokenEdit

METHODS = {"phrases": 1, "tagged": 2, "inflected": 4}  # of selection; the paper settles on 3

_CORRECT, _IDENTIFIER = "correct", "identifier"
_ERRORS = (ErrorType.AGREEMENT, ErrorType.TENSE, ErrorType.FORM)
_LEAST_COUNT = 2
_MOST_PATTERNS = 28


class Rozovskaya(Baseline):
    def __init__(self, folder: Path, settings: Settings) -> None:
        super().__init__(folder, settings)
        names = (_IDENTIFIER, *_ERRORS)
        self._models = {name: LinearModel.load(folder / f"{name}.npz") for name in names}

    @classmethod
    def learn(cls, data: Data, folder: Path, variant: str) -> dict[str, float]:
        from gecnet.benchmark.baselines.fitting import Events

        events = {_IDENTIFIER: Events((_CORRECT, *_ERRORS)), ErrorType.AGREEMENT: Events(PERSONS)}
        events |= {
            ErrorType.TENSE: Events(("PRESENT", "PAST")),
            ErrorType.FORM: Events(("to VB", "VBG")),
        }
        labels: Counter[str] = Counter()
        patterns = Counter[str]()
        rows = []
        for parse, edits in data.learners():
            found = instances(parse, METHODS.get(variant, 3))
            for number, instance in enumerate(found):
                features = verb_features(parse, found, number)
                pattern, person = corrected(parse, instance, edits)
                error = _error(instance, pattern, person)
                labels[error] += 1
                events[_IDENTIFIER].add(_identifying(features, instance, variant), error)
                if instance.finite and person and pattern == instance.pattern:
                    events[ErrorType.AGREEMENT].add(
                        _correcting(features, ErrorType.AGREEMENT), person
                    )
                if error in (ErrorType.TENSE, ErrorType.FORM):
                    label = as_label(instance, pattern)
                    patterns[label] += 1
                    rows.append((error, _correcting(features, error), label))
        common = dict(patterns.most_common(_MOST_PATTERNS))
        for error, correcting, pattern in rows:
            if pattern in common:
                events[error].add(correcting, pattern)
        for name, collected in events.items():
            collected.table(_LEAST_COUNT).support_vectors().save(folder / f"{name}.npz")
        return {"instances": labels.total(), **{f"{e} errors": labels[e] for e in _ERRORS}}

    def suggest(self, parse: Parse) -> Iterator[Suggestion]:
        variant = self.settings.variant
        found = instances(parse, METHODS.get(variant, 3))
        for number, instance in enumerate(found):
            features = verb_features(parse, found, number)
            scores = self._models[_IDENTIFIER].scores(_identifying(features, instance, variant))
            error, margin = _ERRORS[scores[1:].argmax()], float(scores[1:].max() - scores[0])
            if edit := next(filter(None, self._changes(parse, instance, features, error)), None):
                yield Suggestion(edit, error, "identification", 1 / (1 + math.exp(-margin)))

    def _changes(
        self, parse: Parse, instance: Instance, features: VerbFeatures, error: ErrorType
    ) -> Iterator[TokenEdit | None]:
        """Yield the corrector's labels as changes, the likeliest first."""
        person = subject_person(parse, instance) or instance.person or "other"
        for label in self._models[error].probabilities(_correcting(features, error)):
            if error is ErrorType.AGREEMENT:
                pattern = "PRESENT" if instance.pattern == "VB" else instance.pattern
                yield rewritten(parse, instance, pattern, label)
            elif (pattern := as_pattern(instance, label)) != instance.pattern:
                yield rewritten(parse, instance, pattern, person)


def _error(instance: Instance, pattern: str, person: str) -> str:
    if (pattern, person) == (instance.pattern, instance.person):
        return _CORRECT
    # A verb that lacks its -s is often tagged as a base form or a noun.
    if pattern == instance.pattern or (instance.pattern, pattern) == ("VB", "PRESENT"):
        return ErrorType.AGREEMENT
    return ErrorType.TENSE if is_finite_pattern(pattern) else ErrorType.FORM


def _identifying(features: VerbFeatures, instance: Instance, variant: str) -> list[str]:
    ngrams, agreement, tense, form = features
    if variant in ("combined", "soft"):
        finiteness = [f"finite {instance.finite}"] if variant == "soft" else []
        return [*ngrams, *agreement, *tense, *form, *finiteness]
    relevant = {True: agreement + tense, False: form, None: agreement + tense + form}
    return ngrams + relevant[instance.finite]


def _correcting(features: VerbFeatures, error: str) -> list[str]:
    own = {ErrorType.AGREEMENT: features.agreement, ErrorType.TENSE: features.tense}
    return features.ngrams + own.get(ErrorType(error), features.form)
