"""An essay beside someone's correction of it, in passages that are each read as one sentence."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from gecnet.pipeline.document import CHUNK_WORDS, chunk_numbers, in_source
from gecnet.pipeline.grouping import groups_of
from gecnet.pipeline.options import Options
from gecnet.pipeline.proposals import sentences_in
from gecnet.pipeline.sentence_state import SentenceState
from gecnet.result import Edit
from gecnet.text.differences import Differences, differences
from gecnet.text.discourse import discourses
from gecnet.text.passages import line_by_line, passages
from gecnet.text.postprocessing import result_spans
from gecnet.text.segment import Sentence, Word
from gecnet.text.splices import Change, Side, Splice, splices
from gecnet.text.token_edits import TokenEdit


class Compared(NamedTuple):
    state: SentenceState
    rewritten: Sentence
    differences: Differences


class Comparison:
    def __init__(self, text: str, corrected: str, options: Options) -> None:
        self.text, self.corrected = text, corrected
        old, new = (_sentences(own, options.tokenized) for own in (text, corrected))
        old = old or [Sentence(())]
        self.words, self.new_words = ([*chain(*(s.words for s in side))] for side in (old, new))
        pair = line_by_line if options.tokenized and len(old) == len(new) else passages
        self._passages = list(pair(*([s.tokens for s in side] for side in (old, new))))

        self._options = options
        self.compared: list[Compared] = []

    def compare(self) -> Iterator[list[Compared]]:
        """Fill `compared`, and yield it a chunk at a time, as aligning words is slow."""
        before = [_sentence(self.words, passage.old) for passage in self._passages]
        after = (_sentence(self.new_words, passage.new) for passage in self._passages)
        for states in _chunks(before, self._options):
            rewritten = list(islice(after, len(states)))
            pairs = [(a.original, b.tokens) for a, b in zip(states, rewritten, strict=True)]
            chunk = list(map(Compared, states, rewritten, differences(pairs)))
            self.compared += chunk
            yield chunk

    def splices(self) -> Iterator[tuple[Splice, TokenEdit]]:
        """Yield each difference in characters, and in the essay's tokens.

        A splice's `change` counts through the edits of all the passages.
        """
        changes = [
            Change(_shifted(edit[:2], passage.old), _shifted(span, passage.new))
            for passage, (_, _, own) in zip(self._passages, self.compared, strict=True)
            for edit, span in zip(own.edits, result_spans(own.edits), strict=True)
        ]
        sides = (_side(self.text, self.words), _side(self.corrected, self.new_words))
        for splice in splices(*sides, changes):
            written = (_as_token(self.corrected, self.new_words[n]) for n in splice.words.new)
            yield splice, TokenEdit(splice.words.old.start, splice.words.old.stop, tuple(written))

    def by_sentence(
        self, edits: Sequence[Edit], token_edits: Sequence[TokenEdit]
    ) -> list[tuple[Sentence, list[TokenEdit]]]:
        """Share out edits that are counted in the essay's tokens. None of them is cut in two."""
        inside = {place for edit in token_edits for place in range(edit.start + 1, edit.end)}
        starts = [own.old.start for own in self._passages if own.old.start not in inside]
        spans = list(map(range, starts, [*starts[1:], len(self.words)]))
        shared: list[list[TokenEdit]] = [[] for _ in spans]
        number = 0
        for edit, (start, end, replacement) in zip(edits, token_edits, strict=True):
            # An insertion between two sentences belongs to the one that it is written against.
            closes = 0 < start == end and edit.start <= self.words[start - 1].end
            number = max(number, bisect_right(starts, start - closes) - 1)
            first = starts[number]
            shared[number].append(TokenEdit(start - first, end - first, replacement))
        return [(_sentence(self.words, span), own) for span, own in zip(spans, shared, strict=True)]


def _sentences(text: str, tokenized: bool) -> list[Sentence]:
    prose, sentences = sentences_in(text, tokenized=tokenized)
    return [in_source(prose, sentence) for sentence in sentences]


def _chunks(sentences: Sequence[Sentence], options: Options) -> Iterator[list[SentenceState]]:
    pairs = zip(sentences, discourses([sentence.tokens for sentence in sentences]), strict=True)
    for run in groups_of(CHUNK_WORDS, pairs, lambda pair: len(pair[0].words)):
        chunk = next(chunk_numbers)
        yield [SentenceState(*pair, options, chunk) for pair in run]


def _sentence(words: Sequence[Word], span: range) -> Sentence:
    return Sentence(tuple(words[span.start : span.stop]))


def _shifted(span: tuple[int, int], passage: range) -> range:
    return range(passage.start + span[0], passage.start + span[1])


def _side(text: str, words: Sequence[Word]) -> Side:
    return Side(text, [(word.start, word.end) for word in words])


def _as_token(text: str, word: Word) -> str:
    return "_".join(text[word.start : word.end].split())  # code can hold spaces
