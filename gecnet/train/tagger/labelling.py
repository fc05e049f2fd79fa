"""Say which head, with which label, expresses each correction of a sentence."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from random import Random
from typing import NamedTuple

from rapidfuzz.distance import OSA

from gecnet.formats.annotated import GoldEdit, corrections
from gecnet.sources.tagger.actions import edit_for, is_group_word
from gecnet.sources.tagger.labels import (
    ANCHOR,
    DELETE,
    DERIVE,
    INSERT,
    OTHER,
    PLURAL_FOR_POSSESSIVE,
    REPLACE,
    SOUND_ALIKE,
    SPELL,
    Action,
    Head,
    VerbLabel,
)
from gecnet.text import inflection
from gecnet.text.closed_classes import DETERMINERS, PREPOSITIONS, VERB_MARKERS
from gecnet.text.comparison import DEGREES
from gecnet.text.dictionary import is_word
from gecnet.text.segment import SENTENCE_ENDS
from gecnet.text.token_edits import TokenEdit, apply_edits
from gecnet.text.verb_groups import is_finite, verb_groups
from gecnet.text.word_families import relatives
from gecnet.train.synthetic.syllabus import Setting
from gecnet.train.tagger.two_places import in_two_places

_LONGEST_DELETION = 3
_PRESENT = frozenset({"VB", "VBZ", "am", "are"})
_INEXPRESSIBLE = Action(Head.RESIDUAL, OTHER)


class Placed(NamedTuple):
    position: int
    action: Action
    in_gap: bool = False


@dataclass
class Labelling:
    edits: list[list[Placed]] = field(default_factory=list)  # the labels of each correction
    masked_words: set[int] = field(default_factory=set)
    masked_gaps: set[int] = field(default_factory=set)
    finite: dict[int, bool] = field(default_factory=dict)

    def mask_unmarked(self, length: int, share: float, random: Random) -> None:
        """Leave a random share of the untouched words and gaps out of the loss."""
        marked = {(label.position, label.in_gap) for labels in self.edits for label in labels}
        for in_gap, masked in ((False, self.masked_words), (True, self.masked_gaps)):
            unmarked = (n for n in range(length + in_gap) if (n, in_gap) not in marked)
            masked.update(n for n in unmarked if random.random() < share)


def label_sentence(
    tokens: Sequence[str],
    edits: Sequence[GoldEdit],
    corrected_tags: Sequence[str],
    *,
    constructions: Setting = False,
) -> Labelling:
    """`constructions` says which labels the tagger has, as `Labels.taught` does."""
    labeller = _Labeller(tokens, corrections(edits), corrected_tags, constructions)
    labelling = Labelling(list(labeller.label_all()), finite=labeller.finiteness())
    for edit in edits:
        if edit.replacement is None:
            labelling.masked_words.update(range(edit.start, edit.end))
            labelling.masked_gaps.update(range(edit.start, edit.end + 1))
    return labelling


class _Labeller:
    def __init__(
        self,
        tokens: Sequence[str],
        edits: list[TokenEdit],
        tags: Sequence[str],
        constructions: Setting,
    ) -> None:
        self.constructions = constructions
        self.tokens = tokens
        self.corrected = apply_edits(tokens, edits)
        self.edits = [edit.trimmed(tokens) for edit in edits]
        self.edits = [c for c in self.edits if c.start < c.end or c.replacement]
        # Where each word stands on the corrected side; a replaced span is aligned by its end.
        self.aligned: dict[int, int] = {}
        position = shift = 0
        for start, end, replacement in [*self.edits, TokenEdit(len(tokens), len(tokens), ())]:
            self.aligned.update((index, index + shift) for index in range(position, start))
            shift += len(replacement) - (end - start)
            kept = range(max(start, end - len(replacement)), end)
            self.aligned.update((index, index + shift) for index in kept)
            position = end
        self.tags = tags
        self.finite = {
            index: finite
            for group in verb_groups(self.corrected, tags)
            if (finite := is_finite(self.corrected, tags, group)) is not None
            for index in group
            if tags[index].startswith("VB")
        }

    def finiteness(self) -> dict[int, bool]:
        return {i: self.finite[at] for i, at in self.aligned.items() if at in self.finite}

    def label_all(self) -> Iterator[list[Placed]]:
        pending = list(self.edits)
        while pending:
            if self.constructions and (found := self._construction(pending)):
                yield found[0]
                del pending[: found[1]]
                continue
            # Annotators often mark an auxiliary and its verb, or the halves of a swap, apart.
            for size in (3, 2):
                joined = _joined(pending[:size]) if len(pending) >= size else None
                if joined and (placed := self._verb_group(joined) or self._pair(joined)):
                    yield placed
                    del pending[:size]
                    break
            else:
                edit = pending.pop(0)
                if pending and self._implies(edit, pending[0]):
                    pending.pop(0)
                if placed := self._label(self._without_implied_case(edit)):
                    yield placed

    def _construction(self, pending: Sequence[TokenEdit]) -> tuple[list[Placed], int] | None:
        """Return the labels of a correction in two places or of a degree, and the edits used."""
        for size in range(min(3, len(pending)), 0, -1):
            run = pending[:size]
            if anchored := in_two_places(self.tokens, run, self._tag_before(run[-1])):
                label, words, gap = anchored
                placed = [Placed(index, Action(Head.RESIDUAL, label)) for index in words]
                return [*placed, Placed(gap, Action(Head.RESIDUAL, ANCHOR), in_gap=True)], size
            if (joined := _joined(run)) and (
                placed := self._degree(joined) or self._slip(joined) or self._unsplit(joined)
            ):
                return placed, size
        return None

    def _tag_before(self, edit: TokenEdit) -> str:
        """Return the tag of the last corrected word up to the end of an edit."""
        shift = sum(len(e.replacement) - (e.end - e.start) for e in self.edits if e[:2] <= edit[:2])
        return self.tags[edit.end + shift - 1] if 0 < edit.end + shift <= len(self.tags) else ""

    def _degree(self, edit: TokenEdit) -> list[Placed]:
        if edit.start == edit.end or not edit.replacement:
            return []
        # A word that is only misspelt, or a participle in another form, is no matter of degree.
        is_graded = self._tag_before(edit)[:2] in ("JJ", "RB")
        for degree in DEGREES if is_graded else ():
            action = Action(Head.RESIDUAL, degree)
            if edit_for(action, self.tokens, edit.end - 1) == edit:
                return [Placed(edit.end - 1, action)]
        return []

    def _slip(self, edit: TokenEdit) -> list[Placed]:
        if self.constructions != "extended" or edit.start == edit.end:
            return []
        # A pair such as "choose" and "chose", or "of" and "off", is first of all another head's.
        if self._verb_group(edit) or PREPOSITIONS.issuperset(
            (self.tokens[edit.start].lower(), *edit.replacement)
        ):
            return []
        actions = (Action(Head.RESIDUAL, label) for label in (SOUND_ALIKE, PLURAL_FOR_POSSESSIVE))
        fitting = (own for own in actions if edit_for(own, self.tokens, edit.start) == edit)
        return [Placed(edit.start, action) for action in fitting]

    def _unsplit(self, edit: TokenEdit) -> list[Placed]:
        action = Action(Head.RESIDUAL, "join")
        fits = edit.end - edit.start == 2 and edit_for(action, self.tokens, edit.start) == edit
        return [Placed(edit.start, action)] if fits else []

    def _label(self, edit: TokenEdit) -> list[Placed]:
        start, end, new = edit
        old = self.tokens[start:end]
        if not old and not new:
            return []
        if len(old) == len(new) == 1 and {old[0].lower(), new[0].lower()} == {"a", "an"}:
            return []  # a rule's job: it follows from pronunciation
        if placed := self._verb_group(edit) or self._pair(edit):
            return placed
        if not old:
            return self._insertion(start, new)
        if not new and len(old) <= _LONGEST_DELETION:
            return [Placed(i, Action(_head_of(self.tokens[i]), DELETE)) for i in range(start, end)]
        if len(old) == 1 and 0 < len(new) <= 2:
            return [Placed(start, self._replacement(start, new))]
        if len(old) == len(new) == 2:
            halves = [self._label(TokenEdit(start + n, start + n + 1, (new[n],))) for n in (0, 1)]
            placed = [label for half in halves for label in half]
            if all(not _is_free_choice(label.action) for label in placed):
                return placed
        return [Placed(index, _INEXPRESSIBLE) for index in range(start, end)]

    def _insertion(self, position: int, new: Sequence[str]) -> list[Placed]:
        words = [_label_form(word) for word in new]
        heads = [_head_of(word) for word in words]
        if len(words) > 2:
            return [Placed(position, _INEXPRESSIBLE, in_gap=True)]
        if heads != [Head.PREPOSITION, Head.ARTICLE] and len(words) == 2:
            heads, words = [Head.RESIDUAL], [" ".join(words)]
        return [
            Placed(position, Action(head, INSERT + word), in_gap=True)
            for head, word in zip(heads, words, strict=True)
        ]

    def _replacement(self, index: int, new: tuple[str, ...]) -> Action:
        old, label = self.tokens[index].lower(), " ".join(map(_label_form, new))
        wanted = " ".join(new).lower()
        if old == wanted:
            recased = "lowercase" if new[0] == old else "capitalise"
            action = Action(Head.RESIDUAL, recased)
            fits = edit_for(action, self.tokens, index) == TokenEdit(index, index + 1, new)
            return action if fits else _INEXPRESSIBLE
        for head, members in ((Head.PREPOSITION, PREPOSITIONS), (Head.ARTICLE, DETERMINERS)):
            if old in members and wanted in members:
                return Action(head, REPLACE + label)
        general = [Action(Head.NOUN, number) for number in ("singular", "plural")]
        general += [Action(Head.RESIDUAL, name) for name in ("adverb", "adjective", "possessive")]
        for action in general:
            edit = edit_for(action, self.tokens, index)
            if edit and " ".join(edit.replacement).lower() == wanted:
                return action
        unknown = old.isalpha() and len(old) > 2 and not is_word(old)
        if unknown and all(map(is_word, wanted.split())) and OSA.distance(old, wanted) <= 3:
            return Action(Head.RESIDUAL, SPELL)
        if wanted in relatives(old):
            return Action(Head.RESIDUAL, DERIVE)
        return Action(Head.RESIDUAL, REPLACE + label)

    def _pair(self, edit: TokenEdit) -> list[Placed]:
        start, end, new = edit
        old = [token.lower() for token in self.tokens[start:end]]
        wanted = [token.lower() for token in new]
        if len(old) == 2 and wanted == ["".join(old)]:
            return [Placed(start, Action(Head.RESIDUAL, "join"))]
        if len(old) == 2 and wanted == old[::-1] != old:
            return [Placed(start, Action(Head.RESIDUAL, "swap"))]
        return []

    def _verb_group(self, edit: TokenEdit) -> list[Placed]:
        """Label the verb that ends the change, or else the one that follows it."""
        start, end, new = edit
        options = [(end - 1, new)] if start < end and new else []
        if end < len(self.tokens) and not any(c.start <= end < c.end for c in self.edits):
            options.append((end, (*new, self.tokens[end])))
        for verb, group in options:
            if label := self._verb_label(start, verb, [word.lower() for word in group]):
                return [Placed(verb, Action(Head.VERB, str(label)))]
        return []

    def _verb_label(self, start: int, verb: int, group: list[str]) -> VerbLabel | None:
        *added, new = group
        *dropped, old = (token.lower() for token in self.tokens[start : verb + 1])
        at = self.aligned.get(verb)
        helpers = {*added, *dropped}
        if at is None or max(len(added), len(dropped)) > 3:
            return None
        participial = self.tags[at] == "JJ" and not helpers and new.endswith(("ed", "ing"))
        if not (self.tags[at].startswith("VB") or participial):
            return None
        if not all(map(is_group_word, helpers)) or (old == new and added == dropped):
            return None
        if old == new and helpers <= VERB_MARKERS and (len(helpers) > 1 or "to" not in helpers):
            return None  # only a preposition changes
        preferred = {"VBP": "VB", "JJ": "VBN"}.get(self.tags[at], self.tags[at])
        forms = sorted(inflection.verb_forms(new), key=lambda form: (form != preferred, form))
        form = next((form for form in forms if inflection.conjugate(old, form) == new), None)
        if form is None:
            return None

        was = inflection.verb_forms(old)
        inflected = self.tags[at] in ("VBZ", "VBP", "VBD")
        stays_present = was & _PRESENT and form in _PRESENT and ("VBD" not in was or form == "VBZ")
        if not helpers and inflected and (stays_present or {old, new} == {"was", "were"}):
            error_type = "agreement"
        elif helpers:
            error_type = "form" if helpers & VERB_MARKERS or not self.finite.get(at) else "tense"
        else:
            tensed = inflected and bool(was - {"VBG", "VBN"}) and is_word(old)
            error_type = "tense" if tensed else "form"
        return VerbLabel(error_type, len(dropped), tuple(added), form)

    def _moves_capital(self, edit: TokenEdit) -> bool:
        marks = {*self.tokens[edit.start : edit.end], *edit.replacement}
        return edit.start == 0 or bool(marks & SENTENCE_ENDS)

    def _implies(self, edit: TokenEdit, following: TokenEdit) -> bool:
        """Say whether `following` only changes a capital that splicing `change` in would."""
        old = [token.lower() for token in self.tokens[following.start : following.end]]
        recases = len(old) == 1 and old == [token.lower() for token in following.replacement]
        resizes = edit.start > 0 or not edit.replacement or edit.start == edit.end
        return recases and resizes and edit.end == following.start and self._moves_capital(edit)

    def _without_implied_case(self, edit: TokenEdit) -> TokenEdit:
        start, end, new = edit
        if start < end and new and end - start + len(new) > 2:
            same = self.tokens[end - 1].lower() == new[-1].lower()
            if same and self._moves_capital(edit):
                return TokenEdit(start, end - 1, new[:-1])
        return edit


def _joined(edits: Sequence[TokenEdit]) -> TokenEdit | None:
    if any(first.end != second.start for first, second in pairwise(edits)):
        return None
    words = tuple(word for edit in edits for word in edit.replacement)
    return TokenEdit(edits[0].start, edits[-1].end, words)


def _head_of(word: str) -> Head:
    lower = word.lower()
    if lower in PREPOSITIONS:
        return Head.PREPOSITION
    # A missing or extra "that" is nearly always the conjunction.
    return Head.ARTICLE if lower in DETERMINERS and lower != "that" else Head.RESIDUAL


def _label_form(word: str) -> str:
    return {"i": "I", "an": "a"}.get(word.lower(), word.lower())


def _is_free_choice(action: Action) -> bool:
    return action.head is Head.RESIDUAL and action.label.startswith((REPLACE, OTHER))
