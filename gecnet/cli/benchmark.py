"""gecnet benchmark"""

import json
import logging
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gecnet.cli.terminal import Device, check_output, one_line, require_extra
from gecnet.errors import GecnetError
from gecnet.formats.atomic import replacing

if TYPE_CHECKING:
    from gecnet.benchmark.config import Benchmark

log = logging.getLogger(__name__)


def benchmark(
    config: Annotated[
        Path | None,
        typer.Argument(
            metavar="[FILE]", help="Systems and test sets, in YAML. Without one, a small demo runs."
        ),
    ] = None,
    out: Annotated[
        Path, typer.Option("--out", "-o", metavar="DIR", help="For the report and the baselines.")
    ] = Path("benchmark"),
    data: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Where relative paths start. [default: FILE's folder]"),
    ] = None,
    work: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Keep the parsed text here. [default: --out]")
    ] = None,
    device: Device = "auto",
) -> None:
    """Compare models, baselines and other systems' outputs, with intervals and plots."""
    require_extra("benchmark", ("datasets", "sklearn", "matplotlib"))
    from gecnet.benchmark.config import read_benchmark
    from gecnet.neural.hardware import resolve_device

    resolve_device(device)
    if out.exists() and not out.is_dir():
        raise GecnetError(f"{out}: this is not a folder")
    if config is None:
        from gecnet.benchmark.demo import lay_out_demo

        out.mkdir(parents=True, exist_ok=True)
        config, data = lay_out_demo(out / "demo"), None
    planned = read_benchmark(config, data or config.parent)
    out.mkdir(parents=True, exist_ok=True)
    for name in ("results.json", "report.html"):
        check_output(out / name, [config, *_inputs(planned)])

    from gecnet.benchmark.page import report_page
    from gecnet.benchmark.run import run_benchmark
    from gecnet.benchmark.tables import terminal_lines

    results = run_benchmark(planned, out, work or out, device)
    _write(out / "results.json", json.dumps(results, indent=1) + "\n")
    _write(out / "report.html", report_page(results))
    for line in terminal_lines(results):
        print(one_line(line))
    log.info("Wrote %s and %s", out / "report.html", out / "results.json")


def _inputs(planned: "Benchmark") -> Iterator[str | Path | None]:
    for corpus in (*planned.tests, *planned.train, *planned.dev):
        yield from (corpus.path, *corpus.targets)
    yield from (corpus.path for corpus in planned.native)
    for system in planned.systems:
        yield from (system.model, *system.outputs.values())
    yield planned.lm


def _write(path: Path, content: str) -> None:
    with replacing(path) as partial:
        partial.write_text(content, encoding="utf-8", errors="replace")
