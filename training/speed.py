"""Time each stage on one core: python -m training.speed ESSAYS [--essays 600] [--model DIR]

A first process runs the encoder and records its outputs. Five more replay them in turn, as a GPU
would supply them. Each warms its caches on other essays than the ones that are timed.
"""

import argparse
import multiprocessing
import statistics
import time
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from gecnet.batch.environment import ONE_THREAD, environment
from gecnet.batch.worker import Task, Worker, essay_batches
from gecnet.formats.essays import Essay, essays_or_errors
from gecnet.pipeline.options import Options
from gecnet.reports.layout import Layout
from gecnet.reports.markdown import markdown_table
from gecnet.sources.tagger.runtime import Proposals
from gecnet.text.stopwatch import OTHER, Stopwatch

_WARM_UP = 200  # essays
_ESSAY_WORDS = 300
_REPLAYS = 5
_SHOWN_AS = {OTHER: "reading and writing", "tagger": "the encoder's input and output"}
_SHOWN_AS |= dict.fromkeys(
    ("speller", "lm", "frame", "rule", "context", "prior"), "speller, rules, frames and KenLM"
)


@dataclass
class Run:
    seconds: Counter[str]
    outputs: list[Proposals]
    sentences: int
    parsed: Counter[str]  # sentences, by the stage that asked
    latency: float


def timed_run(model: Path | None, essays: Sequence[Essay], replay: list[Proposals] | None) -> Run:
    from gecnet.checkpoint import find_model
    from gecnet.pipeline.interface import Corrector
    from gecnet.pipeline.loading import LoadOptions
    from gecnet.sources.tagger import onnx_runtime
    from gecnet.text import parsing, segment

    worker = Worker(Task(LoadOptions(find_model(model)), Options(), Layout("jsonl")), "cpu")
    _correct(worker, essays[:_WARM_UP])
    latency = _latency(Corrector(worker.pipeline).correct, essays[:_WARM_UP])
    stopwatch, outputs, parsed = Stopwatch(time.process_time), list[Proposals](), Counter[str]()
    encode, parse, recorded = onnx_runtime.OnnxRuntime.__call__, parsing._parsed, iter(replay or ())

    def encoded(*arguments: Any) -> Proposals:
        outputs.append(next(recorded) if replay else encode(*arguments))
        return outputs[-1]

    def counted(batch: Any) -> Any:
        parsed[stopwatch.stages[-2]] += len(batch)
        return list(parse(batch))

    onnx_runtime.OnnxRuntime.__call__, parsing._parsed = encoded, counted  # type: ignore[method-assign,assignment]
    with stopwatch.running():
        _correct(worker, essays[_WARM_UP:])
    seconds: Counter[str] = Counter()
    for stage, own in stopwatch.seconds.items():
        seconds.update({_SHOWN_AS.get(stage, stage): own})
    sentences = sum(len(segment.split_sentences(essay.text)) for essay in essays[_WARM_UP:])
    return Run(seconds, outputs, sentences, parsed, latency)


def _correct(worker: Worker, essays: Iterable[Essay]) -> None:
    for batch in essay_batches(enumerate(essays), on_gpu=False):
        worker(batch)


def _latency(correct: Callable[[str], object], essays: Sequence[Essay]) -> float:
    words = " ".join(essay.text for essay in essays).split(" ")
    seconds = []
    for start in range(0, min(len(words), 20 * _ESSAY_WORDS), _ESSAY_WORDS):
        began = time.perf_counter()
        correct(" ".join(words[start : start + _ESSAY_WORDS]))
        seconds.append(time.perf_counter() - began)
    return statistics.median(seconds)


def _in_new_process(*arguments: Any) -> Run:
    with environment(ONE_THREAD), ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as p:
        return p.submit(timed_run, *arguments).result()


def _spread(speeds: Sequence[float]) -> str:
    return f"{statistics.median(speeds):,.0f} (median; {min(speeds):,.0f} to {max(speeds):,.0f})"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("path", type=Path)
    parser.add_argument("--essays", type=int, default=600)
    parser.add_argument("--model", type=Path)
    args = parser.parse_args()
    found = (item for item in essays_or_errors(args.path, "text") if isinstance(item, Essay))
    essays = list(islice(found, _WARM_UP + args.essays))
    if len(essays) <= _WARM_UP:
        parser.error(f"{args.path} needs more than {_WARM_UP} essays")
    words = sum(len(essay.text.split()) for essay in essays[_WARM_UP:])

    whole = _in_new_process(args.model, essays, None)
    replays = [_in_new_process(args.model, essays, whole.outputs).seconds for _ in range(_REPLAYS)]
    rows = [
        [stage, round(1e6 * seconds / words), f"{seconds / whole.seconds.total():.0%}"]
        for stage, seconds in whole.seconds.most_common()
    ]
    print(*markdown_table([["stage", "ms for 1,000 words", "share"], *rows]), sep="\n")
    print(f"{words:,} words: {words / whole.seconds.total():,.0f} a second")
    print("Replayed:", _spread([words / run.total() for run in replays]))
    print("Without parsing:", _spread([words / (run.total() - run["parsing"]) for run in replays]))
    for stage, count in whole.parsed.items():
        print(f"Parsed for {stage}: {count / whole.sentences:.0%} of sentences")
    print(f"An essay of {_ESSAY_WORDS} words alone: {1000 * whole.latency:.0f} ms (median)")


if __name__ == "__main__":
    main()
