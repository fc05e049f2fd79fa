"""gecnet report"""

import logging
from pathlib import Path
from typing import Annotated

import typer

from gecnet.cli.results import Results, read_all, write_text
from gecnet.cli.terminal import check_output
from gecnet.errors import GecnetError

log = logging.getLogger(__name__)

_GROUPS_ON_A_PAGE = 2000


def report(
    results: Results,
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="OUT", help="A page (.html) or a table (.csv)."),
    ],
    by: Annotated[
        str | None,
        typer.Option(metavar="COLUMN", help="The column that names the student or the class."),
    ] = None,
) -> None:
    """Show each student's or class's errors by type, and their commonest mistakes."""
    from gecnet.reports.groups.counting import tallied
    from gecnet.reports.groups.page import page_parts
    from gecnet.reports.groups.table import csv_lines

    writers = {".html": page_parts, ".htm": page_parts, ".csv": csv_lines}
    if not (write := writers.get(output.suffix.lower())):
        raise GecnetError(f"{output}: a report's name ends in .html or .csv")
    check_output(output, inputs=results)
    with tallied(read_all(results), by) as tally:
        if write is page_parts and len(tally) > _GROUPS_ON_A_PAGE:
            log.warning("A page of %s groups is slow to open; .csv is not", f"{len(tally):,}")
        write_text(output, write(tally))
        log.info("Wrote %s, on %s essays", output, f"{tally.whole.essays:,}")
