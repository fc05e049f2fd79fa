"""Chodorow, Tetreault and Han 2007: maximum entropy from native text, a margin, and filters."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from gecnet.benchmark.baselines.linear import LinearModel
from gecnet.benchmark.baselines.preposition_contexts import PrepositionContext, preposition_contexts
from gecnet.benchmark.baselines.records import Suggestion
from gecnet.benchmark.baselines.system import Baseline, Data, Settings
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.senses import element_at
from gecnet.knowledge.rules import quantifier_of, repeated_word
from gecnet.knowledge.token_context import TokenContext
from gecnet.sources.vetoes import ANTONYMS
from gecnet.text.closed_classes import PREPOSITIONS, word_set
from gecnet.text.dictionary import is_word
from gecnet.text.parsing import Parse

CLASSES = PREPOSITIONS - {"onto", "toward"}

_LEAST_COUNT = 3
_SURE_MARGIN = 0.6  # at which the paper also gives its agreement with native text
_OPEN_A_CLAUSE = word_set("because that but although though if so while")
_ASIDES = word_set("example instance fact course addition conclusion opinion view contrary hand")
_ORGANISATIONS = word_set("school company family government team university class society")


class Chodorow(Baseline):
    def __init__(self, folder: Path, settings: Settings) -> None:
        super().__init__(folder, settings)
        self._maxent = LinearModel.load(folder / "maxent.npz")
        self._bayes = LinearModel.load(folder / "bayes.npz") if settings.variant == "veto" else None

    @classmethod
    def learn(cls, data: Data, folder: Path, variant: str) -> dict[str, float]:
        from gecnet.benchmark.baselines.fitting import Events

        events, (training, held_out) = Events(sorted(CLASSES)), data.split()
        for parse in training:
            for context in preposition_contexts(parse, CLASSES):
                events.add(context.features, parse.lower[context.at])
        table = events.table(_LEAST_COUNT)
        maxent = table.maximum_entropy()
        maxent.save(folder / "maxent.npz")
        table.naive_bayes().save(folder / "bayes.npz")
        return {"events": len(events), **_native_agreement(maxent, held_out)}

    def suggest(self, parse: Parse) -> Iterator[Suggestion]:
        for context in preposition_contexts(parse, CLASSES):
            best, margin = _best_with_margin(self._maxent, context)
            if best == parse.lower[context.at] or _is_skipped(parse, context, best):
                continue
            if self._bayes is None or self._bayes.best(context.features) == best:
                yield Suggestion(
                    context.edit_to(best, parse), ErrorType.PREPOSITION, "margin", margin
                )
        for index, word in enumerate(parse.lower):
            at = TokenContext(parse.words, index)
            extra = quantifier_of.find(at) if word in quantifier_of.RULE.triggers else None
            if word in CLASSES and parse.tags[index : index + 2] == ["IN", "IN"]:
                extra = repeated_word.find(at)
            if extra:
                yield Suggestion(extra, ErrorType.PREPOSITION, "extraneous", 1.0)


def _best_with_margin(model: LinearModel, context: PrepositionContext) -> tuple[str, float]:
    (best, first), (_, second), *_ = model.probabilities(context.features).items()
    return best, first - second


def _is_skipped(parse: Parse, context: PrepositionContext, best: str) -> bool:
    at, (_, head) = context.at, context.heads
    near = (parse.words[n] for n in (at - 1, at + 1, *context.heads) if 0 <= n < len(parse.words))
    if any(word.isalpha() and word.islower() and not is_word(word) for word in near):
        return True
    if at and parse.lower[at - 1] != ",":
        if parse.lower[at - 1] in _OPEN_A_CLAUSE or (head > 0 and parse.lower[head] in _ASIDES):
            return True
    if parse.lower[at] == "for" and head > 0:
        if element_at(parse, head) in ("PERSON", "NAME") or parse.lower[head] in _ORGANISATIONS:
            return True
    return frozenset((parse.lower[at], best)) in ANTONYMS


def _native_agreement(model: LinearModel, held_out: Sequence[Parse]) -> dict[str, float]:
    rows = [
        (parse.lower[context.at], *_best_with_margin(model, context))
        for parse in held_out
        for context in preposition_contexts(parse, CLASSES)
    ]
    sure = [written == best for written, best, margin in rows if margin >= _SURE_MARGIN]
    if not sure:
        return {}
    written, chosen = (Counter(row[side] for row in rows) for side in (0, 1))
    agreement = sum(row[0] == row[1] for row in rows) / len(rows)
    chance = sum(written[word] * chosen[word] for word in written) / len(rows) ** 2
    return {
        "native agreement": agreement,
        "native kappa": (agreement - chance) / (1 - chance) if chance < 1 else 0.0,
        "share with a margin of 0.6": len(sure) / len(rows),
        "agreement with that margin": sum(sure) / len(sure),
    }
