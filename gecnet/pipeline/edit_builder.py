"""Turn the accepted candidates into edits: offsets, evidence and feedback."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from gecnet.feedback.edit_context import EditContext, Evidence
from gecnet.feedback.errant_types import errant_type
from gecnet.feedback.explainer import Explainer, Message
from gecnet.feedback.side_by_side import SideBySide
from gecnet.knowledge.counts.examples import Example
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.frame import Frame
from gecnet.pipeline.document import Chunk
from gecnet.pipeline.sentence_state import SentenceState
from gecnet.result import Edit
from gecnet.sources.candidate import Candidate
from gecnet.sources.features import log_odds
from gecnet.text.char_edits import CharEdit
from gecnet.text.parsing import Parse, parse
from gecnet.text.postprocessing import result_spans
from gecnet.text.segment import PLACEHOLDER
from gecnet.text.stopwatch import timed
from gecnet.text.token_edits import TokenEdit

_LONGEST_QUOTE = 40  # characters of a URL or of code
_ON_THE_SURFACE = (ErrorType.SPELLING, ErrorType.CAPITAL, ErrorType.PUNCTUATION)


class _Placed(NamedTuple):
    chunk: Chunk
    char_edit: CharEdit
    candidate: Candidate
    context: EditContext

    @property
    def feedback(self) -> str:
        return self.chunk.options.feedback


@dataclass
class EditBuilder:
    explainer: Explainer
    side_by_side: SideBySide
    frames: Mapping[str, Frame]

    @timed("feedback")
    def build(self, chunks: Sequence[Chunk]) -> None:
        parses = _parses(state for chunk in chunks for state in chunk.states)
        while self.explainer.switched_off and (changed := self._withdraw(chunks, parses)):
            parses |= dict.fromkeys(changed) | _parses(changed)
        made = [found for chunk in chunks for found in _placed(chunk, parses)]
        # A part of the feedback at a time, so that its tables stay in the processor's cache.
        messages, hints = list(map(self._message, made)), list(map(self._hint, made))
        uses = list(map(self._in_use, made))
        for found, message, hint, (usage, examples) in zip(
            made, messages, hints, uses, strict=True
        ):
            (start, end, replacement), candidate = found.char_edit, found.candidate
            edit = Edit(
                start=start,
                end=end,
                original=found.chunk.prose.source[start:end],
                replacement=replacement,
                type=errant_type(found.context),
                confidence=round(candidate.confidence, 4),
                message=message.text if message else None,
                hint=hint,
                evidence=_evidence(candidate),
                examples=examples,
                usage=usage,
                message_id=message.id if message else None,
            )
            found.chunk.edits.append(edit)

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

    def _message(self, found: _Placed) -> Message | None:
        return self.explainer.message(found.context) if found.feedback == "explain" else None

    def _hint(self, found: _Placed) -> str | None:
        if found.feedback == "correction":
            return None
        return self.explainer.hint(found.context, found.char_edit.replacement)

    def _in_use(self, found: _Placed) -> tuple[dict[str, Any] | None, list[dict[str, str]] | None]:
        if found.feedback != "explain":
            return None, None
        usage, examples = self.side_by_side.compare(found.context)
        frame = self.frames.get(found.context.evidence.frame or "")
        if frame and frame.examples:
            examples = [Example(own, f"frame {frame.id}") for own in frame.examples[:2]]
        return usage, [example._asdict() for example in examples]


def _placed(chunk: Chunk, parses: Mapping[SentenceState, Parse | None]) -> Iterator[_Placed]:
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
                yield _Placed(chunk, in_source, candidate, context)


def _evidence(candidate: Candidate) -> dict[str, Any]:
    """The first four keys are in every model's records. `contributions` follows its scorers."""
    return {
        "tagger": round(log_odds(candidate.sources.get("tagger", 0.0)), 3),
        "lm_delta": round(candidate.notes.get("lm_delta", 0.0), 3),
        "frame": candidate.notes.get("frame"),
        "rule": candidate.notes.get("rule"),
        "contributions": {name: round(x, 3) for name, x in candidate.contributions.items()},
    }


def _parses(states: Iterable[SentenceState]) -> dict[SentenceState, Parse | None]:
    parses = {state: state.known_parse() for state in states if _needs_parse(state)}
    unparsed = [state for state, known in parses.items() if known is None]
    parses.update(zip(unparsed, parse(state.tokens for state in unparsed), strict=True))
    return parses


def _needs_parse(state: SentenceState) -> bool:
    """A spelling, a capital or a mark is typed and explained from the words alone."""
    return any(
        candidate.error_type not in _ON_THE_SURFACE or "'" in "".join(candidate.edit.replacement)
        for candidate in state.accepted
    )


def _contexts(state: SentenceState, corrected: Parse | None, text: str) -> Iterator[EditContext]:
    corrected = _without_placeholders(corrected or Parse.blank(state.tokens), state, text)
    spans = result_spans([candidate.edit for candidate in state.accepted])
    for candidate, (start, end) in zip(state.accepted, spans, strict=True):
        written = state.original[candidate.edit.start : candidate.edit.end]
        notes, error_type = candidate.notes, candidate.error_type
        evidence = Evidence(notes.get("frame"), notes.get("rule"), notes.get("quotes", {}))
        yield EditContext(error_type, corrected, start, end, written, state.discourse, evidence)


def _without_placeholders(parse: Parse, state: SentenceState, text: str) -> Parse:
    """A message quotes a URL or a piece of code as the writer has it."""
    if PLACEHOLDER not in parse.words:
        return parse
    hidden = (word for word in state.sentence.words if word.text == PLACEHOLDER)
    written = (" ".join(text[word.start : word.end].split()) for word in hidden)
    quotes = (own if len(own) <= _LONGEST_QUOTE else f"{own[:_LONGEST_QUOTE]}…" for own in written)
    words = [next(quotes, word) if word == PLACEHOLDER else word for word in parse.words]
    return replace(parse, words=words)
