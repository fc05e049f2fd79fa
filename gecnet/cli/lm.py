"""gecnet lm"""

import logging
from pathlib import Path
from typing import Annotated

import typer

from gecnet.cli.terminal import check_output
from gecnet.errors import GecnetError

log = logging.getLogger(__name__)

app = typer.Typer(
    help="Build the KenLM language model.", no_args_is_help=True, rich_markup_mode=None
)


@app.callback()
def _group() -> None:
    """Keeps `build` a subcommand while it is the only one."""


@app.command()
def build(
    texts: Annotated[
        list[str],
        typer.Argument(
            metavar="TEXT...",
            help="Edited text, a paragraph or sentence a line; or hf:NAME.",
        ),
    ],
    out: Annotated[
        Path, typer.Option("--out", "-o", metavar="FILE", help="The KenLM file to write.")
    ],
    order: Annotated[int, typer.Option(min=2, max=6, help="The longest n-gram.")] = 4,
    prune: Annotated[
        str,
        typer.Option(
            metavar="N,N,...", help="For each order, drop n-grams seen at most this often."
        ),
    ] = "0,0,1,1",
    memory: Annotated[str, typer.Option(help="What lmplz may use.")] = "1G",
) -> None:
    """Build a pruned, quantised model. `gecnet train --lm FILE` puts it into a checkpoint."""
    from gecnet.formats.corpus import native_from_argument
    from gecnet.sources.ngram.build import build_language_model, sentences_in

    if not all(count.strip().isdecimal() for count in prune.split(",")):
        raise GecnetError(f"--prune takes whole numbers such as 0,0,1,1, not {prune!r}")
    counts = [int(count) for count in prune.split(",")]
    corpora = list(map(native_from_argument, texts))
    check_output(out, [corpus.path for corpus in corpora])
    files = [corpus.file() for corpus in corpora]
    build_language_model(sentences_in(files), out, order=order, prune=counts, memory=memory)
    log.info("Wrote %s (%.1f MB)", out, out.stat().st_size / 1e6)
