"""Essays to explain from one source that holds their corrections too: a table, or a corpus."""

from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

from gecnet.batch.inputs import Inputs, Item
from gecnet.batch.paired_inputs import EXPLAINED, with_corrections
from gecnet.errors import GecnetError
from gecnet.formats.annotated import corrected_tokens
from gecnet.formats.annotated_json import read_marked_essays
from gecnet.formats.corpus import (
    AnnotatedCorpus,
    is_annotated_json,
    is_tokenized,
    parallel_pairs,
    read_documents,
)
from gecnet.formats.essays import Essay, essays_or_errors, is_one_essay
from gecnet.formats.parallel import USUAL_COLUMNS
from gecnet.formats.tables import column_key

_ROWS_TO_TRY = 20


class TwoColumns(Inputs):
    def __init__(
        self,
        argument: str,
        columns: tuple[str, str],
        id_column: str | None,
        output: Path | int | None,
        *,
        tokenized: bool,
    ) -> None:
        self._corrected_column, self.tokenized = columns[1], tokenized
        super().__init__([argument], columns[0], id_column, output)

    def read(self, path: Path) -> Iterator[Item]:
        items = super().read(path)
        return (self._paired(item) if isinstance(item, Essay) else item for item in items)

    def fingerprint(self) -> dict[str, str]:
        return super().fingerprint() | {EXPLAINED: self._corrected_column}

    def _paired(self, essay: Essay) -> Item:
        if (name := _named(essay, self._corrected_column)) is None:
            cause = f"no column {self._corrected_column!r}; name it with --corrected-column"
            return GecnetError(f"{essay.place}: {cause}, or give a CORRECTED file")
        others = dict(essay.columns)
        corrected = others.pop(name) or ""
        if not isinstance(corrected, str) or (essay.text.strip() and not corrected.strip()):
            return GecnetError(f"{essay.place}: {name!r} holds no text")
        own = essay._replace(columns=others)
        return with_corrections(own, {EXPLAINED: corrected}, tokenized=self.tokenized)


class CorpusInputs(Inputs):
    """A corpus of ordinary text gives whole essays. Any other gives tokenised sentences."""

    def __init__(self, corpus: AnnotatedCorpus, annotator: int) -> None:
        super().__init__([], "", None, None)
        self._corpus, self._annotator = corpus, annotator
        named = [] if corpus.is_on_hub else map(Path, (corpus.path, *corpus.targets))
        self.files = [
            file
            for path in named
            for file in (sorted(path.rglob("*")) if path.is_dir() else [path])
        ]
        has_text = parallel_pairs(corpus) is not None or is_annotated_json(corpus)
        self.tokenized = is_tokenized(corpus) or not has_text
        most = max((len(corrections) for _, corrections in self._versions()), default=0)
        if annotator >= most:
            cause = f"no annotator {annotator}; it has {most}, counted from 0"
            raise GecnetError(f"{corpus.path}: {cause if most else 'the file holds no essays'}")

    def __iter__(self) -> Iterator[Item]:
        for essay, corrections in self._versions():
            own = corrections[self._annotator :][:1] or [essay.text]  # M2 omits a silent annotator
            yield with_corrections(essay, {EXPLAINED: own[0]}, tokenized=self.tokenized)

    @property
    def is_one_essay(self) -> bool:
        return False

    def fingerprint(self) -> dict[str, str]:
        return super().fingerprint() | {EXPLAINED: repr((self._corpus, self._annotator))}

    def _versions(self) -> Iterator[tuple[Essay, list[str]]]:
        corpus = self._corpus
        if is_annotated_json(corpus):
            yield from read_marked_essays(Path(corpus.path))
            return
        for number, (text, corrections) in enumerate(parallel_pairs(corpus) or self._lines(), 1):
            place = f"{corpus.path}:{number}"
            yield Essay(place, text, place, {}), corrections

    def _lines(self) -> Iterator[tuple[str, list[str]]]:
        for sentence in chain.from_iterable(read_documents(self._corpus)):
            versions = (corrected_tokens(sentence.tokens, own) for own in sentence.annotations)
            yield " ".join(sentence.tokens), list(map(" ".join, versions))


def usual_columns(path: Path) -> tuple[str, str] | None:
    """Return the names under which a table has its essays and their corrections."""
    for source, target in USUAL_COLUMNS if path.is_file() and not is_one_essay(path) else ():
        for row in islice(essays_or_errors(path, source), _ROWS_TO_TRY):
            name = _named(row, target) if isinstance(row, Essay) else None
            if isinstance(row, Essay) and name and not isinstance(row.columns[name], list):
                return source, target
    return None


def _named(essay: Essay, column: str) -> str | None:
    return next((name for name in essay.columns if column_key(name) == column_key(column)), None)
