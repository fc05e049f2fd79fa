"""An essay under correction, in chunks that can be corrected one at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from gecnet.errors import GecnetError
from gecnet.pipeline.describer import Placed
from gecnet.pipeline.grouping import groups_of
from gecnet.pipeline.options import Options
from gecnet.pipeline.sentence_state import SentenceState
from gecnet.result import Edit, Result
from gecnet.text.char_edits import CharEdit, Detokenizer, apply_char_edits
from gecnet.text.discourse import Discourse, discourses
from gecnet.text.layout import Prose
from gecnet.text.segment import (
    MAX_ESSAY_CHARACTERS,
    Sentence,
    Word,
    split_sentences,
    split_tokenized,
)
from gecnet.text.stopwatch import timed
from gecnet.text.token_edits import TokenEdit

# The cuts depend on the essay alone, so its edits are the same whatever is corrected beside it.
CHUNK_WORDS = 1000

_WORDS_AT_ONCE = 40_000  # of a long essay, to bound the memory

chunk_numbers = count()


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
    prose: Prose  # the whole essay's
    detokenizer: Detokenizer
    options: Options
    originals: list[tuple[Sentence, Discourse]]
    states: list[SentenceState] = field(init=False)
    slips: dict[SentenceState, list[Placed]] = field(init=False)  # edits of typing, accepted
    edits: list[Edit] = field(init=False)
    sentences: list[tuple[Sentence, Sequence[TokenEdit]]] = field(init=False)

    def __post_init__(self) -> None:
        self.reset()

    @property
    def words(self) -> int:
        return sum(len(state.original) for state in self.states)

    def reset(self) -> None:
        number = next(chunk_numbers)
        self.states = [SentenceState(*pair, self.options, number) for pair in self.originals]
        self.slips, self.edits, self.sentences = {}, [], []


class Document:
    @timed("sentences and words")
    def __init__(self, text: str, options: Options) -> None:
        check_essay(text)
        # Tokenised text is scored against its own tokens, so none of them may be left out.
        self.prose, self._options = Prose(text, has_layout=not options.tokenized), options
        text, sentences = self.prose.text, sentences_of_prose(self.prose, options.tokenized)
        detokenizer = Detokenizer(text, tokenized=options.tokenized)
        pairs = zip(sentences, discourses([s.tokens for s in sentences]), strict=True)
        runs = groups_of(CHUNK_WORDS, pairs, lambda pair: len(pair[0].words))
        self.chunks = [Chunk(self.prose, detokenizer, options, run) for run in runs]

    @property
    def states(self) -> list[SentenceState]:
        return [state for chunk in self.chunks for state in chunk.states]

    def result(self) -> Result:
        """Join the chunks, once each has been corrected."""
        edits = [edit for chunk in self.chunks for edit in chunk.edits]
        sentences = [sentence for chunk in self.chunks for sentence in chunk.sentences]
        placed = [(in_source(self.prose, sentence), own) for sentence, own in sentences]
        return result_of(self.prose.source, edits, placed, self._options)


def sentences_of_prose(prose: Prose, tokenized: bool) -> list[Sentence]:
    return (
        split_tokenized(prose.text) if tokenized else split_sentences(prose.text, prose.line_width)
    )


def result_of(
    text: str,
    edits: list[Edit],
    sentences: Sequence[tuple[Sentence, Sequence[TokenEdit]]],
    options: Options,
) -> Result:
    if options.feedback == "hint":
        spans = [(s, [edit._replace(replacement=()) for edit in own]) for s, own in sentences]
        return Result(text, None, [_without_answer(edit) for edit in edits], spans)
    char_edits = [CharEdit(edit.start, edit.end, edit.replacement or "") for edit in edits]
    return Result(text, apply_char_edits(text, char_edits), edits, sentences)


def in_source(prose: Prose, sentence: Sentence) -> Sentence:
    """Return the sentence with its words' places in the essay as it was written."""
    if not prose.has_marks:
        return sentence
    place = prose.source_span
    return Sentence(
        tuple(Word(w.text, *place(w.start, w.end), w.protected) for w in sentence.words)
    )


def chunk_batches(documents: Sequence[Document]) -> Iterator[list[Chunk]]:
    chunks = (chunk for document in documents for chunk in document.chunks)
    return groups_of(_WORDS_AT_ONCE, chunks, lambda chunk: chunk.words)


def _without_answer(edit: Edit) -> Edit:
    return replace(edit, replacement=None, evidence=edit.evidence | {"frame": None, "rule": None})
