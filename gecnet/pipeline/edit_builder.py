"""Place the accepted candidates in their essay, each with the context that its feedback needs."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from gecnet.feedback.edit_context import EditContext, Evidence
from gecnet.knowledge.error_types import ErrorType
from gecnet.pipeline.describer import Describer, Placed
from gecnet.pipeline.document import Chunk
from gecnet.pipeline.sentence_state import SentenceState
from gecnet.text.char_edits import CharEdit
from gecnet.text.parse_windows import parse_around
from gecnet.text.parsing import Parse
from gecnet.text.postprocessing import result_spans
from gecnet.text.segment import PLACEHOLDER, Word
from gecnet.text.stopwatch import timed
from gecnet.text.token_edits import TokenEdit

_LONGEST_QUOTE = 40  # characters of a URL or of code
_ON_THE_SURFACE = (ErrorType.SPELLING, ErrorType.CAPITAL, ErrorType.PUNCTUATION)


class EditBuilder(Describer):
    @timed("feedback")
    def build(self, chunks: Sequence[Chunk]) -> None:
        parses = _parses(state for chunk in chunks for state in chunk.states)
        while self.explainer.switched_off and (changed := self._withdraw(chunks, parses)):
            parses |= dict.fromkeys(changed) | _parses(changed)
        made = [(chunk, found) for chunk in chunks for found in _placed(chunk, parses)]
        edits = self.described([found for _, found in made])
        for (chunk, _), edit in zip(made, edits, strict=True):
            chunk.edits.append(edit)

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


def _placed(chunk: Chunk, parses: Mapping[SentenceState, Parse | None]) -> Iterator[Placed]:
    """Yield the edits that alter the prose and nothing else, and note them in their sentences."""
    prose = chunk.prose
    for state in chunk.states:
        kept: list[TokenEdit] = []
        chunk.sentences.append((state.sentence, kept))
        if not state.edits:
            continue
        contexts = _contexts(state, parses.get(state), prose.text)
        char_edits = chunk.detokenizer.char_edits(state.sentence.words, state.edits)
        for edit, candidate, context, (start, end, replacement) in zip(
            state.edits, state.accepted, contexts, char_edits, strict=True
        ):
            if prose.text[start:end] != replacement and prose.is_unbroken(start, end):
                kept.append(edit)
                in_source = CharEdit(*prose.source_span(start, end), replacement)
                yield Placed(prose.source, in_source, candidate, context, chunk.options.feedback)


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
