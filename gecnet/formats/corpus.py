"""A corpus as a recipe or an argument names it, and the reader that suits it."""

import logging
import re
import zlib
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Any, Literal, Self, TypeVar

from pydantic import Field, NonNegativeFloat, PositiveInt, ValidationError, model_validator

from gecnet.checkpoint.shipped import cache_folder
from gecnet.errors import GecnetError
from gecnet.formats import parallel
from gecnet.formats.alignment import aligned
from gecnet.formats.annotated import AnnotatedDocument, AnnotatedSentence
from gecnet.formats.annotated_json import read_annotated_json
from gecnet.formats.atomic import replacing
from gecnet.formats.decoding import content_suffix, opening_line
from gecnet.formats.hub_datasets import dataset_rows
from gecnet.formats.json_lines import read_objects
from gecnet.formats.label_studio.export import is_task, reviewed_documents
from gecnet.formats.m2 import read_m2
from gecnet.formats.public_corpora import public_corpus
from gecnet.formats.realignment import realigned
from gecnet.formats.results import is_result, is_sound_parquet, result_documents
from gecnet.formats.yaml_model import StrictModel

log = logging.getLogger(__name__)

HUB = "hf:"
Role = Literal["train", "dev", "test"]

_M2_RUN = 20  # M2 marks no essays, so runs of this many sentences stand in for them
_PAIRS_TO_JUDGE = 200  # whether parallel text is tokenised
_SPLITS_BY_ROLE = {"train": ("train",), "dev": ("dev", "test"), "test": ("test", "dev")}


class UnknownCorpusError(GecnetError):
    """The file is in none of the formats of annotated text."""


class Corpus(StrictModel):
    path: str
    name: str = ""
    weight: NonNegativeFloat = 1.0  # how many times an epoch goes through it
    split: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_bare_path(cls, value: object) -> object:
        return {"path": value} if isinstance(value, str) else value

    @property
    def label(self) -> str:
        return self.name or Path(self.path).name

    @property
    def is_on_hub(self) -> bool:
        return self.path.startswith(HUB) and not Path(self.path).exists()

    def locate(self, data: Path, role: Role) -> Self:
        """Make relative paths start at `data`."""
        self.path = self.path if self.is_on_hub else str(data / Path(self.path).expanduser())
        return self


class AnnotatedCorpus(Corpus):
    target: str | list[str] = []  # the references, when parallel text is in several files
    columns: list[str] | None = Field(None, min_length=2)  # the source's, then each reference's
    tokenized: bool | None = None  # by default, parallel text itself tells
    unmarked_weight: float = Field(1.0, ge=0, le=1)  # under 1 where many errors were left unmarked
    mask_types: list[str] = []  # the corpus's own codes for edits that are not to be learnt

    @property
    def targets(self) -> list[str]:
        return [self.target] if isinstance(self.target, str) else self.target

    def locate(self, data: Path, role: Role) -> Self:
        """A file wins over a public corpus of the same name, whose split follows from `role`."""
        named = None if (data / self.path).exists() or self.targets else public_corpus(self.path)
        if named is None:
            self.target = [str(data / Path(target).expanduser()) for target in self.targets]
            return super().locate(data, role)
        corpus, asked = named[0], named[1] or self.split
        options = [asked] if asked else _SPLITS_BY_ROLE[role]
        split = next((split for split in options if split in corpus.splits), None)
        if split is None:
            known = ", ".join(f"{corpus.name}-{split}" for split in corpus.splits)
            raise GecnetError(f"{corpus.name} has no {options[0]} split; choose from {known}")
        if not corpus.is_downloaded:
            cause = "no such file, and the corpus of this name has not been downloaded"
            raise GecnetError(f"{self.path}: {cause}; run 'gecnet data download {corpus.name}'")
        if not asked and len(corpus.splits) > 1:
            log.info("Taking %s to mean %s-%s", self.path, corpus.name, split)
        self.name, self.split = self.name or self.path, None
        self.path, *self.target = map(str, corpus.files(split))
        return self


class RawCorpus(Corpus):
    """Essays that nobody has marked, in any file or folder that `gecnet correct` reads."""

    column: str = "text"
    rows: PositiveInt | None = None


class NativeCorpus(Corpus):
    parse_lines: PositiveInt | None = None  # the rest feeds only KenLM and the word counts
    credit: str = ""  # give one only if the licence lets its sentences ship as usage examples
    column: str = "text"  # this and the next two are for a dataset
    config: str | None = None
    rows: PositiveInt | None = None

    def file(self) -> Path:
        """Return the text's file. A dataset is first written out, once, in the cache."""
        if not (self.is_on_hub or Path(self.path).is_dir()):
            return Path(self.path)
        name = self.path.removeprefix(HUB)
        stamps = [file.stat().st_mtime_ns for file in sorted(Path(name).rglob("*"))]
        key = repr((name, stamps, self.split, self.column, self.config, self.rows))
        path = cache_folder() / "native" / f"{zlib.crc32(key.encode()):08x}.txt"
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            with replacing(path) as partial, partial.open("w", encoding="utf-8") as file:
                for row in islice(dataset_rows(name, self.split, self.config), self.rows):
                    if not isinstance(row.get(self.column, 0), str | None):
                        cause = f"no column of text named {self.column!r} among {', '.join(row)}"
                        raise GecnetError(f"{name}: {cause}; add ,column=NAME")
                    print(row[self.column] or "", file=file)
        return path


Named = TypeVar("Named", bound=Corpus)


def corpus_from_argument(
    argument: str, role: Role = "train", *, tokenized: bool = False
) -> AnnotatedCorpus:
    """Read `PATH[,SETTING=VALUE]...`. `target` may be given once for each reference."""
    corpus = _from_argument(argument, AnnotatedCorpus).locate(Path(), role)
    corpus.tokenized = tokenized or corpus.tokenized
    return corpus


def native_from_argument(argument: str) -> NativeCorpus:
    return _from_argument(argument, NativeCorpus)


def read_documents(
    corpus: AnnotatedCorpus, *, for_scoring: bool = False
) -> Iterator[AnnotatedDocument]:
    """For scoring, a file of sentences is one text, as it is for `gecnet correct --tokenized`."""
    documents = _read(corpus, for_scoring)
    if not corpus.mask_types:
        return documents
    return ([_masked(sentence, corpus.mask_types) for sentence in own] for own in documents)


def is_tokenized(corpus: AnnotatedCorpus) -> bool:
    """Say whether the corpus brings its own sentences and tokens, or gecnet splits its text."""
    if corpus.tokenized:
        return True
    if (pairs := parallel_pairs(corpus)) is None:
        return _is_m2(Path(corpus.path))
    return corpus.tokenized is None and parallel.looks_tokenized(islice(pairs, _PAIRS_TO_JUDGE))


def is_annotated_json(corpus: AnnotatedCorpus) -> bool:
    if parallel_pairs(corpus) is not None or not _is_json(Path(corpus.path)):
        return False
    first = _telling_record(Path(corpus.path))
    return not (is_task(first) or is_result(first))


def _read(corpus: AnnotatedCorpus, for_scoring: bool) -> Iterator[AnnotatedDocument]:
    path, suffix = Path(corpus.path), content_suffix(Path(corpus.path))
    if suffix == ".parquet" and path.is_file() and not corpus.columns and is_sound_parquet(path):
        return _from_results(corpus, for_scoring)
    if (pairs := parallel_pairs(corpus)) is not None:
        first = list(islice(pairs, _PAIRS_TO_JUDGE))
        tokenized = (
            parallel.looks_tokenized(first) if corpus.tokenized is None else corpus.tokenized
        )
        documents = aligned(chain(first, pairs), tokenized=tokenized)
        return (
            _runs(chain.from_iterable(documents), None) if tokenized and for_scoring else documents
        )
    if _is_json(path):
        return _from_json(corpus, for_scoring)
    if _is_m2(path):
        return _runs(read_m2(path), None if for_scoring else _M2_RUN)
    raise UnknownCorpusError(
        f"{path}: not M2, annotated JSON, TSV or CSV; "
        "give parallel text in two files as SOURCE,target=CORRECTED"
    )


def _is_json(path: Path) -> bool:
    suffix = content_suffix(path)
    opens_so = opening_line(path).startswith(("{", "["))
    return suffix.startswith(".json") or (suffix != ".m2" and opens_so)


def _is_m2(path: Path) -> bool:
    is_named = content_suffix(path) == ".m2"
    return is_named or (not _is_json(path) and opening_line(path).startswith("S "))


def _telling_record(path: Path) -> dict[str, Any]:
    """An essay with no edits looks the same in gecnet's results and in the JSON of FCE."""
    records = (record for _, record in read_objects(path))
    return next((r for r in records if r.get("edits") != [] or "corrected" in r), {})


def _from_json(corpus: AnnotatedCorpus, for_scoring: bool) -> Iterator[AnnotatedDocument]:
    path = Path(corpus.path)
    first = _telling_record(path)
    if is_task(first):
        return realigned(reviewed_documents(path))  # a reviewer may retype a whole phrase
    return _from_results(corpus, for_scoring) if is_result(first) else read_annotated_json(path)


def _from_results(corpus: AnnotatedCorpus, for_scoring: bool) -> Iterator[AnnotatedDocument]:
    """Scoring cuts an output into edits with ERRANT, so the same correction must be cut alike."""
    documents = result_documents(Path(corpus.path), tokenized=bool(corpus.tokenized))
    return realigned(documents) if for_scoring else documents


def parallel_pairs(corpus: AnnotatedCorpus) -> Iterator[parallel.Pair] | None:
    """Return None for a corpus that is not parallel text."""
    path, suffix = Path(corpus.path), content_suffix(Path(corpus.path))
    if corpus.targets:
        return parallel.pairs_from_files(path, list(map(Path, corpus.targets)))
    if corpus.is_on_hub or path.is_dir():
        name = corpus.path.removeprefix(HUB)
        return parallel.pairs_from_dataset(name, corpus.columns, corpus.split)
    is_table = suffix in (".tsv", ".csv", ".xlsx", ".parquet")
    if is_table or (corpus.columns and suffix.startswith(".json")):
        return parallel.pairs_from_table(path, corpus.columns)
    return None


def _from_argument(argument: str, model: type[Named]) -> Named:
    path, *settings = [argument] if Path(argument).exists() else re.split(r",(?=\w+=)", argument)
    fields: dict[str, Any] = {"path": path}
    for key, _, value in (setting.partition("=") for setting in settings):
        if key == "target":
            fields.setdefault(key, []).append(value)
        elif key in fields:
            raise GecnetError(f"{argument}: the setting {key!r} is given twice")
        else:
            fields[key] = value.split(":") if key in ("columns", "mask_types") else value
    try:
        return model.model_validate(fields)
    except ValidationError as error:
        wrong, known = error.errors()[0]["loc"][0], ", ".join(list(model.model_fields)[1:])
        raise GecnetError(f"{argument}: bad setting {wrong!r}; the settings are {known}") from None


def _masked(sentence: AnnotatedSentence, types: list[str]) -> AnnotatedSentence:
    annotations = [
        [edit._replace(replacement=None) if edit.type in types else edit for edit in edits]
        for edits in sentence.annotations
    ]
    return AnnotatedSentence(sentence.tokens, annotations)


def _runs(
    sentences: Iterable[AnnotatedSentence], length: int | None
) -> Iterator[AnnotatedDocument]:
    remaining = iter(sentences)
    while run := list(islice(remaining, length)):
        yield run
