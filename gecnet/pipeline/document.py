"""An essay under correction, in chunks that can be corrected one at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from gecnet.errors import GecnetError
from gecnet.pipeline.grouping import groups_of
from gecnet.pipeline.options import Options
from gecnet.pipeline.sentence_state import SentenceState
from gecnet.result import Edit, Result
from gecnet.text.char_edits import CharEdit, Detokenizer, apply_char_edits
from gecnet.text.discourse import Discourse, discourses
from gecnet.text.segment import MAX_ESSAY_CHARACTERS, Sentence, split_sentences, split_tokenized
from gecnet.text.token_edits import TokenEdit

# The cuts depend on the essay alone, so its edits are the same whatever is corrected beside it.
CHUNK_WORDS = 1000

_WORDS_AT_ONCE = 40_000  # of a long essay, to bound the memory

_chunk_numbers = count()


class NotAnEssayError(GecnetError, TypeError):
    """Programs catch this as either."""


def check_essay(text: object) -> None:
    if not isinstance(text, str):
        is_missing = text is None or isinstance(text, float)
        given = repr(text) if is_missing else f"a {type(text).__name__}"
        raise NotAnEssayError(f"an essay is a str, and this is {given}")
    if len(text) > MAX_ESSAY_CHARACTERS:
        raise GecnetError(f"an essay may have at most {MAX_ESSAY_CHARACTERS:,} characters")


@dataclass
class Chunk:
    text: str  # the whole essay's
    detokenizer: Detokenizer
    options: Options
    originals: list[tuple[Sentence, Discourse]]
    states: list[SentenceState] = field(init=False)
    edits: list[Edit] = field(init=False)
    sentences: list[tuple[Sentence, Sequence[TokenEdit]]] = field(init=False)

    def __post_init__(self) -> None:
        self.reset()

    @property
    def words(self) -> int:
        return sum(len(state.original) for state in self.states)

    def reset(self) -> None:
        number = next(_chunk_numbers)
        self.states = [SentenceState(*pair, self.options, number) for pair in self.originals]
        self.edits, self.sentences = [], []


class Document:
    def __init__(self, text: str, options: Options) -> None:
        check_essay(text)
        self._text, self._options = text, options
        sentences = split_tokenized(text) if options.tokenized else split_sentences(text)
        detokenizer = Detokenizer(text, tokenized=options.tokenized)
        pairs = zip(sentences, discourses([s.tokens for s in sentences]), strict=True)
        runs = groups_of(CHUNK_WORDS, pairs, lambda pair: len(pair[0].words))
        self.chunks = [Chunk(text, detokenizer, options, run) for run in runs]

    @property
    def states(self) -> list[SentenceState]:
        return [state for chunk in self.chunks for state in chunk.states]

    def result(self) -> Result:
        """Join the chunks, once each has been corrected."""
        edits = [edit for chunk in self.chunks for edit in chunk.edits]
        sentences = [sentence for chunk in self.chunks for sentence in chunk.sentences]
        if self._options.feedback == "hint":
            spans = [(s, [edit._replace(replacement=()) for edit in own]) for s, own in sentences]
            return Result(self._text, None, [_without_answer(edit) for edit in edits], spans)
        char_edits = [CharEdit(edit.start, edit.end, edit.replacement or "") for edit in edits]
        return Result(self._text, apply_char_edits(self._text, char_edits), edits, sentences)


def chunk_batches(documents: Sequence[Document]) -> Iterator[list[Chunk]]:
    chunks = (chunk for document in documents for chunk in document.chunks)
    return groups_of(_WORDS_AT_ONCE, chunks, lambda chunk: chunk.words)


def _without_answer(edit: Edit) -> Edit:
    return replace(edit, replacement=None, evidence=edit.evidence | {"frame": None, "rule": None})
