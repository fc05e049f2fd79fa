"""A corpus as a recipe or an argument names it, and the reader that suits it."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from pydantic import NonNegativeFloat, PositiveInt, ValidationError, model_validator

from gecnet.errors import GecnetError
from gecnet.formats import parallel
from gecnet.formats.annotated import AnnotatedDocument, AnnotatedSentence
from gecnet.formats.annotated_json import read_annotated_json
from gecnet.formats.decoding import content_suffix, read_lines
from gecnet.formats.m2 import read_m2
from gecnet.formats.yaml_model import StrictModel

HUB = "hf:"
_M2_RUN = 20  # M2 marks no essays, so runs of this many sentences stand in for them


class Corpus(StrictModel):
    path: str
    name: str = ""
    weight: NonNegativeFloat = 1.0  # how many times an epoch goes through it

    @model_validator(mode="before")
    @classmethod
    def _from_bare_path(cls, value: object) -> object:
        return {"path": value} if isinstance(value, str) else value

    @property
    def label(self) -> str:
        return self.name or Path(self.path).name


class AnnotatedCorpus(Corpus):
    target: str | None = None  # the corrected side, when parallel text is in two files
    columns: tuple[str, str] | None = None  # source and target, in a table or a dataset
    split: str | None = None


class NativeCorpus(Corpus):
    parse_lines: PositiveInt | None = None  # the rest feeds only the language model
    credit: str = ""  # give one only if the licence lets its sentences ship as usage examples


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


def read_documents(
    corpus: AnnotatedCorpus, *, m2_run: int | None = _M2_RUN
) -> Iterator[AnnotatedDocument]:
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


def _runs(
    sentences: Iterable[AnnotatedSentence], length: int | None
) -> Iterator[AnnotatedDocument]:
    remaining = iter(sentences)
    while run := list(islice(remaining, length)):
        yield run
