"""A job's essays, each with the corrections of it that other files hold."""

import hashlib
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from gecnet.batch.inputs import Inputs, Item, content_digest
from gecnet.batch.matching import Matching
from gecnet.errors import GecnetError
from gecnet.formats.essays import Essay
from gecnet.formats.likeness import Paired, check_in_step, check_tokenized
from gecnet.pipeline.proposals import MAX_ALIGNED_CHARACTERS

EXPLAINED = "corrected text"  # the name of the correction to explain, which no system can have

_LINE_END = re.compile(r"\r\n?|\n")
_LEAST_SHARE = 0.6  # of the other's words, in a file that is whole
_WORDS_TO_JUDGE_LENGTH = 20


class PairedInputs(Inputs):
    def __init__(
        self,
        arguments: Sequence[str],
        column: str,
        id_column: str | None,
        output: Path | int | None,
        corrections: Mapping[str, Path],
        *,
        corrected_column: str | None = None,
        tokenized: bool = False,
    ) -> None:
        """Read everything once, to refuse corrections that are missing, extra or out of step."""
        super().__init__(arguments, column, id_column, output)
        self._tokenized = tokenized
        columns = [corrected_column] if corrected_column else ["corrected", column, "text"]
        self._matchings = {
            name: Matching(self, path, columns, output) for name, path in corrections.items()
        }
        self.other_files = [file for own in self._matchings.values() for file in own.files]
        for name, matching in self._matchings.items():
            self._check(matching, is_explained=name == EXPLAINED)

    def __iter__(self) -> Iterator[Item]:
        for item, *rows in zip(super().__iter__(), *self._matchings.values(), strict=True):
            if isinstance(item, GecnetError):
                yield item
            else:
                texts = {name: row.text for name, row in zip(self._matchings, rows, strict=True)}
                yield with_corrections(item, texts, tokenized=self._tokenized)

    def fingerprint(self) -> dict[str, str]:
        digest = hashlib.sha256()
        for name, matching in sorted(self._matchings.items()):
            digest.update(ascii((name, matching.columns, matching.piped)).encode())
            for path in (own for own in matching.files if own not in matching.piped):
                digest.update(ascii(str(path)).encode() + content_digest(path))
        key = EXPLAINED if EXPLAINED in self._matchings else "proposals"
        return super().fingerprint() | {key: digest.hexdigest()}

    def _check(self, matching: Matching, *, is_explained: bool) -> None:
        def pairs() -> Iterator[Paired]:
            for essay, row in zip(Inputs.__iter__(self), matching, strict=True):
                if isinstance(essay, Essay) and row:
                    _check_not_empty(essay, row)
                    whole = Paired(essay.text, row.text, row.place)
                    yield from _lines(essay, row) if self._tokenized else [whole]

        if self.is_one_essay and not self._tokenized and is_explained:
            list(matching)  # the user has paired these two, and any rewrite can be explained
            return
        texts = "the input's sentences" if self._tokenized else "the input's essays"
        check_in_step(pairs(), texts, some_alike=not is_explained)
        if self._tokenized:
            check_tokenized(pairs(), "the input")
        elif self.is_one_essay:
            _check_length(pairs())


def with_corrections(essay: Essay, texts: Mapping[str, str], *, tokenized: bool) -> Item:
    if not tokenized and max(map(len, (essay.text, *texts.values()))) > MAX_ALIGNED_CHARACTERS:
        cause = f"an essay and its correction may each have at most {MAX_ALIGNED_CHARACTERS:,}"
        return GecnetError(f"{essay.place}: {cause} characters")
    return essay._replace(corrections=texts)


def _check_not_empty(essay: Essay, row: Essay) -> None:
    if essay.text.strip() and not row.text.strip():
        cause = f"empty, but the essay at {essay.place} is not; to change nothing, repeat the essay"
        raise GecnetError(f"{row.place}: {cause}")


def _lines(essay: Essay, row: Essay) -> Iterator[Paired]:
    """Blank lines at the end of either text do not count."""
    old, new = (_LINE_END.split(own.text.rstrip()) for own in (essay, row))
    is_file = row.id == row.place
    for number, (text, correction) in enumerate(zip(old, new, strict=False), 1):
        yield Paired(text, correction, f"{row.place}, line {number}" if is_file else row.place)
    if len(old) != len(new):
        raise GecnetError(f"{row.place} has {len(new):,} lines, but {essay.place} has {len(old):,}")


def _check_length(pairs: Iterable[Paired]) -> None:
    """One long text has no rows to count, so only its length shows that part of it is missing."""
    for text, correction, place in pairs:
        old, new = len(text.split()), len(correction.split())
        if max(old, new) >= _WORDS_TO_JUDGE_LENGTH and min(old, new) < _LEAST_SHARE * max(old, new):
            cause = f"has {new:,} words and the essay has {old:,}, so it is not of the same text"
            raise GecnetError(f"{place} {cause}")
