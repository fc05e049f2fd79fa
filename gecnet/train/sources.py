"""Choose the reader for an annotated corpus."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from pydantic import ValidationError

from gecnet.errors import GecnetError
from gecnet.formats import parallel
from gecnet.formats.annotated import AnnotatedSentence, Document
from gecnet.formats.annotated_json import read_annotated_json
from gecnet.formats.decoding import content_suffix, read_lines
from gecnet.formats.m2 import read_m2
from gecnet.train.recipe import AnnotatedCorpus

HUB = "hf:"
_M2_RUN = 20  # M2 marks no essays, so runs of this many sentences stand in for them


def corpus_from_argument(argument: str) -> AnnotatedCorpus:
    """Read `PATH[,weight=W][,target=FILE][,columns=SOURCE:TARGET][,split=NAME]`."""
    path, *settings = re.split(r",(?=\w+=)", argument)
    fields: dict[str, object] = {
        key: value for key, _, value in (setting.partition("=") for setting in settings)
    }
    if "columns" in fields:
        fields["columns"] = str(fields["columns"]).split(":")
    try:
        return AnnotatedCorpus.model_validate({"path": path, **fields})
    except ValidationError as error:
        key = error.errors()[0]["loc"][0]
        usage = "weight=W, target=FILE, columns=SOURCE:TARGET and split=NAME"
        raise GecnetError(f"{argument}: bad setting {key!r}; the settings are {usage}") from None


def read_documents(corpus: AnnotatedCorpus, *, m2_run: int | None = _M2_RUN) -> Iterator[Document]:
    path, suffix = Path(corpus.path), content_suffix(Path(corpus.path))
    if corpus.target:
        return parallel.aligned(parallel.pairs_from_files(path, Path(corpus.target)))
    if corpus.path.startswith(HUB) or path.is_dir():
        name = corpus.path.removeprefix(HUB)
        return parallel.aligned(parallel.pairs_from_dataset(name, corpus.columns, corpus.split))
    if suffix in (".tsv", ".csv", ".xlsx", ".parquet") or (
        corpus.columns and suffix.startswith(".json")
    ):
        return parallel.aligned(parallel.pairs_from_table(path, corpus.columns))
    first = next((line.strip() for line in read_lines(path) if line.strip()), "")
    if suffix.startswith(".json") or (suffix != ".m2" and first.startswith(("{", "["))):
        return read_annotated_json(path)
    if suffix == ".m2" or first.startswith("S "):
        return _runs(read_m2(path), m2_run)
    raise GecnetError(
        f"{path}: not M2, annotated JSON, TSV or CSV; "
        "give parallel text in two files as SOURCE,target=CORRECTED"
    )


def _runs(sentences: Iterable[AnnotatedSentence], length: int | None) -> Iterator[Document]:
    remaining = iter(sentences)
    while run := list(islice(remaining, length)):
        yield run
