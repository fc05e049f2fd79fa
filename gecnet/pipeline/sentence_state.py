"""A sentence as it is corrected pass by pass, with each change kept in the writer's positions."""

import unicodedata
from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import compress
from operator import attrgetter, itemgetter

from gecnet.ensemble.rivals import REACH, are_rivals
from gecnet.knowledge.error_types import ErrorType
from gecnet.pipeline.kept_words import FREE, GOES_ON, KeptWords
from gecnet.pipeline.options import Options
from gecnet.pipeline.revisions import may_revise, revised
from gecnet.sources.candidate import Candidate, Proposal
from gecnet.text.char_edits import splits_a_word
from gecnet.text.discourse import Discourse
from gecnet.text.language import is_english
from gecnet.text.parsing import Parse
from gecnet.text.postprocessing import keeps_contractions_whole, post_processed, result_spans
from gecnet.text.projection import safely_projected
from gecnet.text.segment import Sentence, Word
from gecnet.text.token_edits import TokenEdit, apply_edits

_NEAR = 8  # tokens; enough to see what an edit does to its neighbours
_start = attrgetter("edit.start")


class SentenceState:
    def __init__(
        self, sentence: Sentence, discourse: Discourse, options: Options, chunk: int = 0
    ) -> None:
        self.options = options
        self.chunk = chunk
        self.sentence = sentence
        self.discourse = discourse
        self.original = sentence.tokens
        self.tokens = self.original  # with the accepted changes applied
        self.accepted: list[Candidate] = []  # in order, and placed in `original`
        self.edits: list[TokenEdit] = []  # each accepted one, after post-processing
        self.parse: Parse | None = None  # of the sentence, or of a likely correction of it
        self.proposals: dict[str, list[Proposal]] = {}  # by outside system, placed in `original`
        self.spans: list[tuple[int, int]] = []  # of the accepted changes, in `tokens`
        # If any word is to be kept, a mark for each token and one for what follows the last.
        self._original_marks: Sequence[str] = ()
        self._marks: Sequence[str] = ()

    def mark_kept(self, marks: Sequence[str]) -> None:
        self._original_marks = self._marks = marks if any(marks) else ()

    def is_kept(self, index: int) -> bool:
        return any(self._marks[index : index + 1])

    def known_parse(self) -> Parse | None:
        """Carry the earlier parse over, unless that would leave the messages a worse one."""
        return self.parse and safely_projected(self.parse, self.tokens)

    @property
    def is_english(self) -> bool:
        words = self.sentence.words
        return is_english(
            [word.text for word in words if word.text.isalpha() and not word.protected]
        )

    def open_proposals(self) -> dict[str, list[Proposal]]:
        """Return the outside systems' edits that are still open, placed in `tokens`."""
        taken = [candidate.edit for candidate in self.accepted] if self.proposals else []

        def shift(edit: TokenEdit) -> int:
            return sum(len(new) - (end - start) for start, end, new in taken if end <= edit.start)

        def is_open(edit: TokenEdit) -> bool:
            return not any(
                own[:2] == edit[:2] or (own.start < edit.end and edit.start < own.end)
                for own in taken
            )

        return {
            name: [p.moved(shift(p.edit)) for p in proposals if is_open(p.edit)]
            for name, proposals in self.proposals.items()
        }

    def allows(self, edit: TokenEdit) -> bool:
        """Say whether an edit of `tokens` spares protected text, kept words and earlier edits."""
        if not 0 <= edit.start <= edit.end <= len(self.tokens):
            return False
        placed = self._placed(edit)
        if placed is None or not keeps_contractions_whole(self.tokens, edit):
            return False
        if self._marks and self._changes_kept(edit):
            return False
        words = self.sentence.words
        empties = len(edit.replacement) + len(self.tokens) <= edit.end - edit.start
        if any(map(_is_pictograph, self.tokens[edit.start : edit.end])):
            return False
        return not (empties or _harms_protected(words, placed) or splits_a_word(words, placed))

    def without_rivals(self, candidates: Sequence[Candidate]) -> list[Candidate]:
        """Leave out each rival of an earlier edit, of a spelling, or of one listed before it."""
        if len(candidates) + len(self.accepted) < 2:
            return list(candidates)
        taken, kept = list(self.accepted), []
        for candidate in sorted(candidates, key=lambda c: c.error_type is not ErrorType.SPELLING):
            own = replace(candidate, edit=self._placed(candidate.edit) or candidate.edit)
            first = bisect_left(taken, own.edit.start - 2 * REACH, key=_start)
            last = bisect_right(taken, own.edit.end + REACH, key=_start)
            if not any(are_rivals(self.original, own, other) for other in taken[first:last]):
                insort(taken, own, key=_start)
                kept.append(candidate)
        return kept

    def accept(self, candidates: Iterable[Candidate]) -> None:
        """Take changes to `tokens` that `allows` has passed, and that do not overlap."""
        kept, added = dict(enumerate(self.accepted)), []
        for candidate in candidates:
            if (placed := self._placed(candidate.edit)) is None:
                continue
            if (number := self._revised_by(candidate.edit)) is None:
                added.append(replace(candidate, edit=placed))
            else:
                added.append(revised(kept.pop(number), candidate, placed))
        self.accepted = sorted([*kept.values(), *added], key=lambda own: own.edit[:2])
        self._apply_accepted()

    def retain(self, stays: Iterable[bool]) -> None:
        """Take back some of the accepted changes."""
        self.accepted = list(compress(self.accepted, stays))
        self._apply_accepted()

    def _apply_accepted(self) -> None:
        self.spans = result_spans([candidate.edit for candidate in self.accepted])
        self.edits = post_processed(self.original, [candidate.edit for candidate in self.accepted])
        self.tokens = apply_edits(self.original, self.edits)
        if self._marks:
            blanks = (e._replace(replacement=(FREE,) * len(e.replacement)) for e in self.edits)
            self._marks = apply_edits(self._original_marks, blanks)

    def _changes_kept(self, edit: TokenEdit) -> bool:
        """A neighbour's capital, or its choice of `a` or `an`, can change with an edit."""
        first = max(0, edit.start - _NEAR)
        near = self.tokens[first : edit.end + _NEAR]
        shifted = TokenEdit(edit.start - first, edit.end - first, edit.replacement)
        ((start, end, _),) = post_processed(near, [shifted])
        return any(self._marks[first + start : first + end]) or self._marks[edit.start] == GOES_ON

    def _revised_by(self, edit: TokenEdit) -> int | None:
        """Return the number of the accepted change that this one builds on."""
        number = bisect_right(self.spans, edit.start, key=itemgetter(0)) - 1
        if number < 0 or self.spans[number] != (edit.start, edit.start + 1):
            return None
        is_clear = all(start >= edit.end for start, _ in self.spans[number + 1 : number + 2])
        now = self.tokens[edit.start : edit.end]
        is_revision = now and is_clear and may_revise(self.accepted[number], now, edit.replacement)
        return number if is_revision else None

    def _placed(self, edit: TokenEdit) -> TokenEdit | None:
        if not self.accepted:
            return edit
        if (number := self._revised_by(edit)) is not None:
            start, end, _ = self.accepted[number].edit
            end += edit.end - self.spans[number][1]
            is_undone = tuple(self.original[start:end]) == edit.replacement
            return None if is_undone else TokenEdit(start, end, edit.replacement)
        shift = 0
        # The last earlier change gives the shift, and only those that touch this one can bar it.
        first = max(0, bisect_left(self.spans, edit.start, key=itemgetter(1)) - 1)
        last = bisect_right(self.spans, edit.end, key=itemgetter(0))
        near = slice(first, last)
        for candidate, (start, end) in zip(self.accepted[near], self.spans[near], strict=True):
            inserts_beside = edit.start == edit.end and edit.start in (start, end)
            if (edit.start < end and start < edit.end) or (
                inserts_beside and candidate.operation != "R"
            ):
                return None
            if end <= edit.start:
                shift = candidate.edit.end - end
        return TokenEdit(edit.start + shift, edit.end + shift, edit.replacement)


def keep(states: Sequence[SentenceState], *lists: KeptWords) -> None:
    """Mark consecutive sentences together, because a name such as "Yahoo! Mail" is cut in two."""
    if not any(lists):
        return
    tokens = [token for state in states for token in state.original]
    marks, start = [FREE] * (len(tokens) + 1), 0
    for kept in lists:
        kept.mark(tokens, marks)
    for state in states:
        end = start + len(state.original)
        state.mark_kept(marks[start : end + 1])
        start = end


def _is_pictograph(token: str) -> bool:
    """A tagger takes an emoji, which its vocabulary lacks, for a stray mark."""
    return not token.isascii() and unicodedata.category(token[0]) == "So"


def _harms_protected(words: Sequence[Word], edit: TokenEdit) -> bool:
    start, end, replacement = edit
    near = [word.protected for word in words[max(0, start - 1) : end + 1]]
    if not any(near):
        return False
    if any(word.protected for word in words[start:end]) or (start == end and near == [True, True]):
        return True
    # What a formula or a command stands for is unknown, and so is the word that it needs before it.
    if start == end and end < len(words) and words[end].protected:
        return True
    # A mark set against a URL or a path becomes part of it.
    return not all(map(str.isalpha, replacement))
