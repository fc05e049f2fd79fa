"""gecnet profile"""

import logging
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Annotated

import typer

import gecnet
from gecnet.cli.terminal import Device, Model, Precision
from gecnet.errors import GecnetError

if TYPE_CHECKING:
    from gecnet.result import Result

log = logging.getLogger(__name__)

_FEW_WORDS = 2000
_LEAST_AGREEMENT = 0.9  # rounding alone moves only the edits that lie near a threshold


def profile(
    inputs: Annotated[
        list[str],
        typer.Argument(metavar="INPUT...", help="Essays, as `gecnet correct` reads them."),
    ],
    model: Model = None,
    device: Device = "auto",
    precision: Precision = "auto",
    column: Annotated[
        str, typer.Option(metavar="NAME", help="The column that holds the essay.")
    ] = "text",
    words: Annotated[
        int, typer.Option(metavar="N", min=1, help="Stop reading after about this many words.")
    ] = 50_000,
) -> None:
    """Time each stage on this machine, and check that its edits agree with the CPU's."""
    from gecnet.checkpoint import find_model
    from gecnet.neural.hardware import resolve_device
    from gecnet.pipeline.startup import WARM_UP, freeze_gc
    from gecnet.pipeline.systems import refuse_combined, systems_of
    from gecnet.reports.markdown import markdown_table
    from gecnet.text.stopwatch import Stopwatch

    refuse_combined(systems_of(find_model(model)), "gecnet profile")
    texts, device = list(_texts(inputs, column, words)), resolve_device(device)
    words = sum(len(text.split()) for text in texts)
    if not words:
        raise GecnetError("the input has no words to time")
    if words < _FEW_WORDS:
        log.warning("%d words are too few for steady times; give a few thousand", words)
    with freeze_gc():  # as in the workers of `gecnet correct`, whose time this should show
        corrector = gecnet.load(model, device=device, precision=precision)
        corrector.correct(WARM_UP)
    stopwatch = Stopwatch()
    with stopwatch.running():
        results = list(corrector.pipe(texts))

    stages = sorted(stopwatch.seconds.items(), key=lambda pair: -pair[1])
    total = sum(seconds for _, seconds in stages)
    rows = [[name, 1e6 * seconds / words, f"{seconds / total:.0%}"] for name, seconds in stages]
    print(*markdown_table([["stage", "ms for 1,000 words", "share"], *rows]), sep="\n")
    print(f"\nOne process on {device} corrects {words / total:,.0f} words a second.")
    print(f"The bottleneck is {stages[0][0]!r}. {_advice(stages[0][0], device)}")
    if (device, precision) not in (("cpu", "auto"), ("cpu", "int8")):
        _compare(results, list(gecnet.load(model, device="cpu").pipe(texts, feedback="correction")))


def _texts(inputs: list[str], column: str, most_words: int) -> Iterator[str]:
    from gecnet.batch.inputs import Inputs
    from gecnet.formats.essays import Essay

    for item in Inputs(inputs, column, None, None):
        if isinstance(item, Essay):
            yield item.text
            if (most_words := most_words - len(item.text.split())) <= 0:
                return


def _advice(stage: str, device: str) -> str:
    if device == "cpu":
        advice = "More --workers will help, up to one for each core."
        return f"{advice} So would a GPU." if stage == "encoder" else advice
    if stage == "encoder":
        return "This process waits for the GPU, so more --gpus will help."
    return "If that stage runs on the CPU, more --workers will keep the GPU busier."


def _compare(results: Sequence["Result"], on_cpu: Sequence["Result"]) -> None:
    own, usual = (
        {(n, e.start, e.end, e.replacement) for n, result in enumerate(run) for e in result.edits}
        for run in (results, on_cpu)
    )
    shared, made = len(own & usual), len(own | usual)
    print(f"It agrees with int8 on the CPU on {shared:,} of the {made:,} edits that either makes.")
    if shared < _LEAST_AGREEMENT * made:
        log.warning("That is fewer than rounding explains; try --precision fp32")
