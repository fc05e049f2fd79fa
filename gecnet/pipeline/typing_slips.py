"""Edits of how a text was typed. The models read it as it was meant, so they cannot see these."""

import re
from bisect import bisect_right
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

from gecnet.ensemble.model import Ensemble
from gecnet.feedback.edit_context import EditContext, Evidence
from gecnet.knowledge.error_types import ErrorType
from gecnet.pipeline.describer import Placed
from gecnet.pipeline.document import Chunk
from gecnet.pipeline.sentence_state import SentenceState
from gecnet.sources.candidate import Candidate
from gecnet.text.char_edits import CharEdit
from gecnet.text.dictionary import is_word
from gecnet.text.layout import Prose
from gecnet.text.other_keyboards import is_wide
from gecnet.text.parsing import Parse
from gecnet.text.token_edits import TokenEdit

SCORER = "rule"  # under whose name these count, and without which a model makes none
MISSING_SPACE = "missing-space"

_PRIOR = 0.95
_NO_SPACE_AFTER = re.compile(r"[,.?!;](?<=[a-z0-9].)(?=[A-Za-z])")
_LETTERS = re.compile(r"[A-Za-z]{1,40}")
_CLOSING, _OPENING = frozenset(",.?!;:)"), frozenset("(")


def accept_slips(
    chunks: Sequence[Chunk], english: Container[SentenceState], ensemble: Ensemble
) -> None:
    for chunk in (chunk for chunk in chunks if not chunk.options.tokenized):
        options = chunk.options
        for state in (state for state in chunk.states if state in english):
            for slip in _slips(chunk.prose, state):
                candidate = slip.candidate
                candidate.confidence = ensemble.confidence(candidate)
                is_wanted = candidate.error_type in options.error_types
                if is_wanted and ensemble.accepts(candidate, options.threshold):
                    candidate.contributions = ensemble.contributions(candidate)
                    chunk.slips.setdefault(state, []).append(slip)


def _slips(prose: Prose, state: SentenceState) -> Iterator[Placed]:
    words, text = state.sentence.words, prose.text
    first, last = words[0].start, words[-1].end
    retyped = prose.retyped_in(first, last)
    unspaced = [match.start() for match in _NO_SPACE_AFTER.finditer(text, first, last + 1)]
    if not (retyped or unspaced):
        return
    starts = [word.start for word in words]
    for index in sorted({bisect_right(starts, place) - 1 for place in (*retyped, *unspaced)}):
        word = words[index]
        if word.protected or state.is_kept(index):
            continue
        span = prose.source_span(word.start, word.end)
        plain, written = text[word.start : word.end], prose.source[slice(*span)]
        if prose.retyped_in(word.start, word.end):
            rule = "wide-character" if any(map(is_wide, written)) else "other-alphabet"
        elif len(plain) == 1 and index and lacks_a_space(words[index - 1].text, text, word.end):
            rule = MISSING_SPACE
        else:
            continue
        char_edit = CharEdit(*span, _spaced(text, word.start, word.end))
        candidate, context = slip_at(state.original, index, written, rule)
        yield Placed(prose.source, char_edit, candidate, context, state.options.feedback)


def slip_at(
    tokens: Sequence[str], index: int, written: str, rule: str
) -> tuple[Candidate, EditContext]:
    is_space, is_spelling = rule == MISSING_SPACE, tokens[index][0].isalnum()
    edit = TokenEdit(index + is_space, index + 1, () if is_space else (tokens[index],))
    error_type = ErrorType.SPELLING if is_spelling else ErrorType.PUNCTUATION
    candidate = Candidate(edit, error_type, notes={"rule": rule}, priors={SCORER: _PRIOR})
    candidate.given_as = "R:ORTH" if is_spelling or is_space else "R:PUNCT"
    context = EditContext(error_type, Parse.blank(tokens), index, index + 1, [written])
    return candidate, replace(context, evidence=Evidence(rule=rule))


def lacks_a_space(before: str, text: str, place: int) -> bool:
    """Tell a sentence's mark from one in an abbreviation, a formula or a product's name."""
    found = _NO_SPACE_AFTER.match(text, place - 1) and _LETTERS.match(text, place)
    after = found[0] if found else ""
    is_long = len(before) > 1 and (len(after) > 1 or after in ("a", "A", "I"))
    return is_long and not after[1:].isupper() and (is_word(after) or after.istitle())


def _spaced(text: str, start: int, end: int) -> str:
    """A wide mark has its space built in, and the plain one needs a real space beside it."""
    mark, before, after = text[start:end], text[start - 1 : start], text[end : end + 1]
    if mark in _CLOSING and after.isalnum() and not (before.isdigit() and after.isdigit()):
        return f"{mark} "
    return f" {mark}" if mark in _OPENING and before.isalnum() else mark
