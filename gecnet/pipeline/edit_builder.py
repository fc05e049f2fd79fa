"""Place the accepted candidates in their essay, each with the context that its feedback needs."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice

from gecnet.feedback.edit_context import EditContext, Evidence
from gecnet.knowledge.error_types import ErrorType
from gecnet.pipeline.describer import Describer, Placed
from gecnet.pipeline.document import Chunk
from gecnet.pipeline.lone_edits import standing_alone
from gecnet.pipeline.sentence_state import SentenceState
from gecnet.text.char_edits import CharEdit
from gecnet.text.parse_windows import parse_around
from gecnet.text.parsing import Parse
from gecnet.text.postprocessing import result_spans
from gecnet.text.segment import PLACEHOLDER, Word
from gecnet.text.stopwatch import timed
from gecnet.text.token_edits import TokenEdit
from gecnet.text.whole_words import is_inside_a_word

_LONGEST_QUOTE = 40  # characters of a URL or of code
_ON_THE_SURFACE = (ErrorType.SPELLING, ErrorType.CAPITAL, ErrorType.PUNCTUATION)

_Both = tuple[Placed, TokenEdit]


class EditBuilder(Describer):
    @timed("feedback")
    def build(self, chunks: Sequence[Chunk]) -> None:
        parses = _parses(state for chunk in chunks for state in chunk.states)
        while self.explainer.switched_off and (changed := self._withdraw(chunks, parses)):
            parses |= dict.fromkeys(changed) | _parses(changed)
        made = [
            (
                chunk,
                state,
                self._with_slips(chunk, state, list(_placed(chunk, state, parses.get(state)))),
            )
            for chunk in chunks
            for state in chunk.states
        ]
        edits = iter(self.described([found for _, _, own in made for found, _ in own]))
        for chunk, state, own in made:
            described = list(islice(edits, len(own)))
            token_edits = [edit for _, edit in own]
            alone = (
                standing_alone(chunk.prose.source, described, state.original, token_edits)
                if own
                else []
            )
            chunk.edits += [edit for edit, _ in alone]
            chunk.sentences.append((state.sentence, [edit for _, edit in alone]))

    def _with_slips(self, chunk: Chunk, state: SentenceState, placed: list[_Both]) -> list[_Both]:
        """An edit of a word writes it in plain characters anyway, with the spaces that it needs."""
        if state not in chunk.slips:
            return placed
        covered = {n for _, edit in placed for n in range(edit.start, edit.end)}
        starts = {found.char_edit.start for found, _ in placed}
        for slip in chunk.slips[state]:
            start, end, plain = slip.char_edit
            if end in starts:
                slip = slip._replace(char_edit=CharEdit(start, end, plain.rstrip()))
            is_off = self.explainer.message(slip.context).id in self.explainer.switched_off
            is_needed = slip.source[start:end] != slip.char_edit.replacement
            if is_needed and not is_off and slip.context.start not in covered:
                placed.append((slip, slip.candidate.edit))
        return sorted(placed, key=lambda pair: pair[0].char_edit[:2])

    def _withdraw(
        self, chunks: Sequence[Chunk], parses: Mapping[SentenceState, Parse | None]
    ) -> list[SentenceState]:
        """Take back each edit whose message is switched off, and return the sentences changed."""
        changed, switched_off = [], self.explainer.switched_off
        for chunk in chunks:
            for state in chunk.states:
                contexts = _contexts(state, parses.get(state), chunk.prose.text)
                ids = (self.explainer.message(context).id.split("+") for context in contexts)
                stays = list(map(switched_off.isdisjoint, ids))
                if not all(stays):
                    state.retain(stays)
                    changed.append(state)
        return changed


def shortened(text: str, word: Word) -> str:
    written = " ".join(text[word.start : word.end].split())
    return written if len(written) <= _LONGEST_QUOTE else f"{written[:_LONGEST_QUOTE]}…"


def _placed(chunk: Chunk, state: SentenceState, corrected: Parse | None) -> Iterator[_Both]:
    """Yield the edits that alter the prose and nothing else."""
    if not state.edits:
        return
    prose, words = chunk.prose, state.sentence.words
    contexts = _contexts(state, corrected, prose.text)
    char_edits = chunk.detokenizer.char_edits(words, state.edits)
    for edit, candidate, context, (start, end, new) in zip(
        state.edits, state.accepted, contexts, char_edits, strict=True
    ):
        before, after = prose.text[max(0, start - 2) : start], prose.text[end : end + 2]
        # With no space between two sentences, an edit at the end of one could join it to the other.
        joins = (end == words[-1].end and is_inside_a_word(before + new, after)) or (
            start == words[0].start and is_inside_a_word(before, new + after)
        )
        if prose.text[start:end] != new and prose.is_unbroken(start, end) and not joins:
            in_source = CharEdit(*prose.source_span(start, end), new)
            yield Placed(prose.source, in_source, candidate, context, chunk.options.feedback), edit


def _parses(states: Iterable[SentenceState]) -> dict[SentenceState, Parse | None]:
    spans = {state: own for state in states if (own := _spans_to_parse(state))}
    parses = {state: state.known_parse() for state in spans}
    unparsed = [state for state, known in parses.items() if known is None]
    found = parse_around((state.tokens, spans[state]) for state in unparsed)
    parses.update(zip(unparsed, found, strict=True))
    return parses


def _spans_to_parse(state: SentenceState) -> list[tuple[int, int]]:
    """A spelling, a capital or a mark is typed and explained from the words alone."""
    spans = result_spans([candidate.edit for candidate in state.accepted])
    return [
        span
        for span, candidate in zip(spans, state.accepted, strict=True)
        if candidate.error_type not in _ON_THE_SURFACE or "'" in "".join(candidate.edit.replacement)
    ]


def _contexts(state: SentenceState, corrected: Parse | None, text: str) -> Iterator[EditContext]:
    corrected = _without_placeholders(corrected or Parse.blank(state.tokens), state, text)
    spans = result_spans([candidate.edit for candidate in state.accepted])
    for candidate, (start, end) in zip(state.accepted, spans, strict=True):
        written = state.original[candidate.edit.start : candidate.edit.end]
        notes, error_type = candidate.notes, candidate.error_type
        evidence = Evidence(notes.get("frame"), notes.get("rule"), notes.get("quotes", {}))
        if candidate.given_as:
            evidence = evidence._replace(support=candidate.confidence)
        yield EditContext(error_type, corrected, start, end, written, state.discourse, evidence)


def _without_placeholders(parse: Parse, state: SentenceState, text: str) -> Parse:
    """A message quotes a URL or a piece of code as the writer has it."""
    if PLACEHOLDER not in parse.words:
        return parse
    hidden = (word for word in state.sentence.words if word.text == PLACEHOLDER)
    quotes = (shortened(text, word) for word in hidden)
    words = [next(quotes, word) if word == PLACEHOLDER else word for word in parse.words]
    return replace(parse, words=words)
