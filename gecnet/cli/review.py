"""gecnet review"""

import logging
from itertools import chain
from pathlib import Path
from typing import Annotated

import typer

from gecnet.cli.results import Results, read_all, write_text
from gecnet.cli.terminal import check_output
from gecnet.errors import GecnetError

log = logging.getLogger(__name__)

_MOST_TASKS = 100_000


def review(
    results: Results,
    output: Annotated[
        Path,
        typer.Option(
            "--output",
            "-o",
            metavar="TASKS.json",
            help="The tasks. The labelling configuration goes beside them, as TASKS.xml.",
        ),
    ],
    most_uncertain: Annotated[
        int | None,
        typer.Option(
            metavar="N", min=1, max=_MOST_TASKS, help="Take the N sentences most in doubt."
        ),
    ] = None,
    random: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, max=_MOST_TASKS, help="Take N sentences at random."),
    ] = None,
    seed: Annotated[int, typer.Option(metavar="N", help="The seed of --random.")] = 0,
    skip: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="Leave out the sentences of these tasks or this export."),
    ] = None,
) -> None:
    """Choose sentences for a teacher to check in Label Studio."""
    from gecnet.formats.label_studio.config import LABELLING_CONFIG
    from gecnet.formats.label_studio.export import task_texts
    from gecnet.reports import review as choosing

    count = most_uncertain or random
    if not count or (most_uncertain and random):
        raise GecnetError("give either --most-uncertain N or --random N")
    if output.suffix.lower() != ".json":
        raise GecnetError(f"{output}: Label Studio takes tasks from a name that ends in .json")
    config = output.with_suffix(".xml")
    for path in (output, config):
        check_output(path, inputs=(*results, *(skip or ())))

    skipped = set(chain.from_iterable(map(task_texts, skip or ())))
    if random:
        chosen = choosing.at_random(read_all(results), count, skipped, seed)
    else:
        chosen = choosing.most_uncertain(read_all(results), count, skipped)
    if not chosen:
        raise GecnetError(f"{results[0]}: there is no sentence left to review")
    if len(chosen) < count:
        log.warning("There are only %s sentences to review", f"{len(chosen):,}")
    write_text(output, choosing.task_lines(chosen))
    write_text(config, [LABELLING_CONFIG])
    log.info("Wrote %s tasks to %s, and their configuration to %s", len(chosen), output, config)
