"""gecnet data"""

import logging
import sys
import textwrap
from typing import Annotated

import typer

from gecnet.errors import GecnetError

log = logging.getLogger(__name__)

app = typer.Typer(
    help="Fetch public corpora from their owners.", no_args_is_help=True, rich_markup_mode=None
)


@app.command("list")
def list_corpora() -> None:
    """List the corpora, and the names that stand for their splits."""
    from gecnet.formats.public_corpora import PUBLIC_CORPORA, data_folder

    for name, corpus in PUBLIC_CORPORA.items():
        splits = ", ".join(f"{name}-{split}" for split in corpus.splits)
        print(f"{name}: {'downloaded' if corpus.is_downloaded else 'not downloaded'}")
        print(f"  {corpus.credit}\n  {corpus.url}\n  Splits: {splits}")
    log.info("Downloads are kept in %s", data_folder())


@app.command()
def download(
    names: Annotated[list[str], typer.Argument(metavar="NAME...", help="From `gecnet data list`.")],
    yes: Annotated[bool, typer.Option("--yes", "-y", help="Accept the terms unasked.")] = False,
) -> None:
    """Show each corpus's terms, and fetch it if you accept them."""
    from gecnet.formats import download as downloading
    from gecnet.formats.public_corpora import PUBLIC_CORPORA, public_corpus

    found = {name: public_corpus(name) for name in names}
    if unknown := [name for name, named in found.items() if named is None]:
        raise GecnetError(f"no corpus {unknown[0]!r}; choose from {', '.join(PUBLIC_CORPORA)}")
    for corpus, _ in filter(None, found.values()):
        if corpus.is_downloaded:
            log.info("%s is already in %s", corpus.name, corpus.folder)
            continue
        for paragraph in (corpus.credit, corpus.terms):
            print(textwrap.fill(paragraph, 100))
        print(f"It comes from {downloading.address_of(corpus)}", flush=True)
        if not (yes or _accepts()):
            raise GecnetError(f"{corpus.name} was not downloaded; to accept its terms, add --yes")
        downloading.download(corpus)
        log.info("Saved %s", corpus.folder)


def _accepts() -> bool:
    print("Do you accept these terms? [y/N] ", end="", flush=True)
    return sys.stdin.readline().strip().lower() in ("y", "yes")
