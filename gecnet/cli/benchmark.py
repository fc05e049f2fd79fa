"""gecnet benchmark"""

import json
import logging
from pathlib import Path
from typing import Annotated

import typer

from gecnet.cli.terminal import Device, one_line, require_extra
from gecnet.errors import GecnetError
from gecnet.formats.atomic import replacing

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

    from gecnet.benchmark.page import report_page
    from gecnet.benchmark.run import run_benchmark
    from gecnet.benchmark.tables import terminal_lines

    results = run_benchmark(planned, out, work or out, device)
    _write(out / "results.json", json.dumps(results, indent=1) + "\n")
    _write(out / "report.html", report_page(results))
    for line in terminal_lines(results):
        print(one_line(line))
    log.info("Wrote %s and %s", out / "report.html", out / "results.json")


def _write(path: Path, content: str) -> None:
    with replacing(path) as partial:
        partial.write_text(content, encoding="utf-8", errors="replace")
