"""Check a benchmark's inputs, train the baselines that are missing, and score every system."""

import logging
import shutil
import time
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import gecnet
from gecnet import checkpoint
from gecnet.benchmark.baselines.catalogue import BASELINES
from gecnet.benchmark.baselines.system import read_settings
from gecnet.benchmark.baselines.training import BaselineTrainer
from gecnet.benchmark.config import Benchmark, System, TestSet
from gecnet.errors import GecnetError
from gecnet.evaluation import curves
from gecnet.evaluation.report import Evaluation, Gold, read_gold
from gecnet.evaluation.running import corrected_sentences, ranked_edits, read_hypotheses
from gecnet.formats.annotated import AnnotatedSentence
from gecnet.neural.hardware import resolve_device
from gecnet.neural.installed import require_pytorch
from gecnet.pipeline.interface import Corrector
from gecnet.pipeline.systems import refuse_combined, systems_of

if TYPE_CHECKING:
    from gecnet.benchmark.seq2seq import Seq2Seq

log = logging.getLogger(__name__)

RESULTS_FORMAT = 1

_WARM_UP = "He have warm up the models of yesterday ."

Report = dict[str, Any]


def run_benchmark(benchmark: Benchmark, out: Path, work: Path, device: str) -> Report:
    golds = {test.label: read_gold(test) for test in benchmark.tests}
    given = {
        (system.name, test): read_hypotheses(path, golds[test].sentences)
        for system in benchmark.systems
        for test, path in system.outputs.items()
    }
    _warn_of_leaks(benchmark)
    folders = _folders(benchmark, out / "models", work)

    results: Report = {"format": RESULTS_FORMAT, "note": benchmark.note, "systems": {}}
    results["tests"] = {test: _described(gold) for test, gold in golds.items()}
    references: dict[str, Evaluation] = {}
    for number, system in enumerate(benchmark.systems, 1):
        folder = folders.get(system.name)
        about = results["systems"][system.name] = _about(system, folder)
        corrector = _loaded(system, folder, device)
        for test in benchmark.tests:
            if not (corrector or test.label in system.outputs):
                continue
            log.info("%d of %d: %s on %s", number, len(benchmark.systems), system.name, test.label)
            gold, outputs = golds[test.label], given.get((system.name, test.label))
            evaluation, scores = _scored(test, gold, corrector, outputs)
            reference = references.setdefault(test.label, evaluation)
            if reference is not evaluation:
                scores["behind"] = reference.lead_over(evaluation)
                scores["behind"]["own"] = reference.lead_on(about["corrects"], evaluation)
            results["tests"][test.label]["systems"][system.name] = scores
    return results


def _folders(benchmark: Benchmark, models: Path, work: Path) -> dict[str, Path]:
    trainer = BaselineTrainer(
        benchmark.train, benchmark.dev, benchmark.native, lm=benchmark.lm, work=work
    )
    runnable = [system for system in benchmark.systems if not (system.outputs or system.seq2seq)]
    for system in runnable:
        if system.baseline:
            trainer.check(system.baseline)
        else:
            opened = checkpoint.Checkpoint.open(checkpoint.find_model(system.model))
            advice = "run it with `gecnet correct --tokenized`, and list its `outputs`"
            refuse_combined(systems_of(opened.folder), f"the benchmark's {system.name!r}", advice)
    return {system.name: _ready(system, trainer, models) for system in runnable}


def _ready(system: System, trainer: BaselineTrainer, models: Path) -> Path:
    if not system.baseline:
        return checkpoint.find_model(system.model)
    folder = models / system.baseline
    if folder.exists():
        manifest = checkpoint.Checkpoint.open(folder).manifest
        if manifest.baseline != system.baseline:
            raise GecnetError(f"{folder} holds another model, so it will not be replaced")
        if manifest.provenance.get("inputs") == trainer.key:
            return folder
        shutil.rmtree(folder)
    trainer.train(system.baseline, folder)
    return folder


def _loaded(system: System, folder: Path | None, device: str) -> "Corrector | Seq2Seq | None":
    if system.seq2seq:
        require_pytorch("a sequence-to-sequence system")
        from gecnet.benchmark.seq2seq import Seq2Seq

        return Seq2Seq(system.seq2seq, system.prompt, system.beams, resolve_device(device))
    return gecnet.load(folder, device=device) if folder else None


def _about(system: System, folder: Path | None) -> Report:
    if system.seq2seq:
        return {"kind": "seq2seq", "corrects": ["core"], "prompt": system.prompt}
    name = folder and checkpoint.Checkpoint.open(folder).manifest.baseline
    if not (folder and name):
        return {"kind": "model" if folder else "output", "corrects": ["core"]}
    corrects, measures = list(BASELINES[name].groups), read_settings(folder).measures
    return {"kind": "baseline", "baseline": name, "corrects": corrects, "training": measures}


def _described(gold: Gold) -> Report:
    return {"sentences": len(gold.sentences), "words": gold.words, "systems": {}}


def _scored(
    test: TestSet,
    gold: Gold,
    corrector: "Corrector | Seq2Seq | None",
    outputs: Sequence[Sequence[str]] | None,
) -> tuple[Evaluation, Report]:
    scores: Report = {}
    ranked = None
    if corrector:
        _outputs(corrector, Gold([[AnnotatedSentence(_WARM_UP.split(), [[]])]]))
        start = time.perf_counter()
        outputs = _outputs(corrector, gold)
        scores["words_per_second"] = round(gold.words / (time.perf_counter() - start))
    if isinstance(corrector, Corrector):
        ranked = list(ranked_edits(corrector, gold.essays))
        labelled = curves.labelled(gold.typed, ranked)
        scores["curves"] = curves.precision_recall(labelled, gold.typed)
        scores["calibration"] = curves.calibration(labelled)
    assert outputs is not None
    evaluation = Evaluation(gold, outputs)
    scores = evaluation.summary() | {"papers": evaluation.paper_measures(ranked)} | scores
    if test.maxmatch:
        scores["maxmatch"] = evaluation.maxmatch()
    if test.gleu:
        scores["gleu"] = evaluation.gleu()
    return evaluation, scores


def _outputs(corrector: "Corrector | Seq2Seq", gold: Gold) -> list[list[str]]:
    if isinstance(corrector, Corrector):
        return list(corrected_sentences(corrector, gold.essays))
    return corrector.correct([sentence.tokens for sentence in gold.sentences])


def _warn_of_leaks(benchmark: Benchmark) -> None:
    seen = {(Path(c.path).resolve(), c.split) for c in (*benchmark.train, *benchmark.dev)}
    for test in benchmark.tests:
        if (Path(test.path).resolve(), test.split) in seen:
            log.warning(
                "%s is also in train or dev, so the baselines will score too high", test.path
            )
