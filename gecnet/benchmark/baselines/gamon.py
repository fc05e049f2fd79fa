"""Gamon et al. 2009: presence and choice classifiers from native text, then a language model."""

import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path

from gecnet import checkpoint
from gecnet.benchmark.baselines.gamon_sites import (
    ABSENT,
    MODULES,
    OTHER,
    CorruptionSite,
    Module,
    Sentence,
)
from gecnet.benchmark.baselines.linear import LinearModel
from gecnet.benchmark.baselines.records import Suggestion
from gecnet.benchmark.baselines.system import Baseline, Data, Settings
from gecnet.sources.ngram.model import LanguageModel
from gecnet.text.parsing import Parse
from gecnet.text.postprocessing import post_processed
from gecnet.text.token_edits import TokenEdit, in_case_of

_PRESENT = "present"
_LEAST_COUNT, _MOST_FEATURES = 10, 75_000


class Gamon(Baseline):
    filters_by_lm = True

    def __init__(self, folder: Path, settings: Settings) -> None:
        super().__init__(folder, settings)
        self._lm = LanguageModel(folder / checkpoint.LANGUAGE_MODEL)
        self._models = {
            module: [LinearModel.load(path) for path in _files(folder, module)]
            for module in MODULES
        }

    @classmethod
    def learn(cls, data: Data, folder: Path, variant: str) -> dict[str, float]:
        from gecnet.benchmark.baselines.fitting import Events

        shutil.copyfile(data.lm, folder / checkpoint.LANGUAGE_MODEL)
        training, held_out = data.split()
        events = {module: (Events((ABSENT, _PRESENT)), Events((OTHER,))) for module in MODULES}
        for sentence in map(Sentence, training):
            for module, (presence, choice) in events.items():
                for site in module.sites(sentence):
                    presence.add(site.features, ABSENT if site.written == ABSENT else _PRESENT)
                    if site.written != ABSENT:
                        choice.add(site.features, site.written)
        measures: dict[str, float] = {}
        for module in MODULES:
            tables = (e.table(_LEAST_COUNT, _MOST_FEATURES) for e in events.pop(module))
            models = [table.maximum_entropy() for table in tables]
            for model, path in zip(models, _files(folder, module), strict=True):
                model.save(path)
            measures |= _native_accuracy(module, models, held_out)
        return measures

    def suggest(self, parse: Parse) -> Iterator[Suggestion]:
        sentence = Sentence(parse)
        for module, (presence, choice) in self._models.items():
            for site in module.sites(sentence):
                present = presence.probabilities(site.features)[_PRESENT]
                if present < 0.5 and site.written == ABSENT:
                    continue
                best, share = next(iter(choice.probabilities(site.features).items()))
                if present < 0.5:
                    yield from self._worded(module, "delete", parse, site, [""], 1 - present)
                elif OTHER not in (best, site.written) and best != site.written:
                    wordings = module.wordings(best, parse.lower[site.start : site.end])
                    operation = "insert" if site.written == ABSENT else "replace"
                    score = present * share if site.written == ABSENT else share
                    yield from self._worded(module, operation, parse, site, wordings, score)

    def _worded(
        self,
        module: Module,
        operation: str,
        parse: Parse,
        site: CorruptionSite,
        wordings: Sequence[str],
        score: float,
    ) -> Iterator[Suggestion]:
        """Where a choice has several forms, the language model picks one."""
        old = " ".join(parse.words[site.start : site.end])
        edits = [TokenEdit(*site[:2], tuple(in_case_of(old, new).split())) for new in wordings]
        scored = [
            (self._lm.delta(parse.words, post_processed(parse.words, [c])[0]), c) for c in edits
        ]
        for delta, edit in sorted(scored)[-1:]:
            yield Suggestion(edit, module.error_type, f"{module.name} {operation}", score, delta)


def _files(folder: Path, module: Module) -> list[Path]:
    return [folder / f"{module.name}-{task}.npz" for task in ("presence", "choice")]


def _native_accuracy(
    module: Module, models: Sequence[LinearModel], held_out: Sequence[Parse]
) -> dict[str, float]:
    presence, choice = models
    hits: dict[str, list[bool]] = {"presence": [], "choice": [], "combined": []}
    for site in (site for parse in held_out for site in module.sites(Sentence(parse))):
        is_absent, best = presence.best(site.features) == ABSENT, choice.best(site.features)
        hits["presence"].append(is_absent == (site.written == ABSENT))
        hits["combined"].append(site.written == (ABSENT if is_absent else best))
        if site.written != ABSENT:
            hits["choice"].append(best == site.written)
    return {f"native {module.name} {task}": sum(h) / len(h) for task, h in hits.items() if h}
