"""Turn a head's label at a position into the edit that it stands for."""

from collections.abc import Callable, Sequence

from gecnet.sources.tagger.labels import (
    ANCHOR,
    DELETE,
    INSERT,
    PLURAL_FOR_POSSESSIVE,
    REPLACE,
    SOUND_ALIKE,
    Action,
    Head,
    VerbLabel,
)
from gecnet.text import inflection
from gecnet.text.closed_classes import AUXILIARIES, VERB_MARKERS
from gecnet.text.comparison import DEGREES, MARKERS, graded
from gecnet.text.dictionary import is_word
from gecnet.text.sound_alikes import MEANT
from gecnet.text.token_edits import TokenEdit, capitalised, in_case_of


def _possessive(word: str) -> str | None:
    noun = word[:-1] if word.endswith("s") and is_word(word[:-1]) else None
    return noun and f"{noun} 's"


_POSSESSIVES = {"you're": "your", "they're": "their", "who's": "whose"}
_REWRITES: dict[str, Callable[[str], str | None]] = {
    "singular": inflection.singular,
    "plural": inflection.plural,
    "adverb": inflection.adverb_of,
    "adjective": inflection.adjective_of,
    "possessive": _possessive,
    SOUND_ALIKE: MEANT.get,
}


def edit_for(action: Action, tokens: Sequence[str], index: int) -> TokenEdit | None:
    """Return None where the label does not apply to the word, or changes nothing."""
    if action.label.startswith(INSERT):
        return TokenEdit(index, index, tuple(action.label.removeprefix(INSERT).split()))
    if action.label == ANCHOR:
        return None
    if action.head is Head.VERB:
        edit = _verb_edit(VerbLabel.parse(action.label), tokens, index)
    else:
        edit = _word_edit(action.label, tokens, index)
    if edit is None or edit.replacement == tuple(tokens[edit.start : edit.end]):
        return None
    return edit.trimmed(tokens)


def _word_edit(label: str, tokens: Sequence[str], index: int) -> TokenEdit | None:
    word = tokens[index]
    if label == DELETE:
        return TokenEdit(index, index + 1, ())
    if label in ("capitalise", "lowercase"):
        recased = capitalised(word) if label == "capitalise" else word.lower()
        return TokenEdit(index, index + 1, (recased,))
    if label in ("join", "swap"):
        return _pair_edit(label, tokens, index)
    if label == PLURAL_FOR_POSSESSIVE:
        plural = inflection.plural(word.lower()) if "'s" in tokens[index + 1 : index + 2] else None
        return TokenEdit(index, index + 2, (in_case_of(word, plural),)) if plural else None
    if label in DEGREES:
        return _degree_edit(label, tokens, index)
    new: str | None = None
    if label.startswith(REPLACE):
        new = label.removeprefix(REPLACE)
    elif label in _REWRITES:
        new = _REWRITES[label](word.lower())
    if new is None:
        return None
    cased = new if word == "I" and index > 0 else in_case_of(word, new)
    return TokenEdit(index, index + 1, tuple(cased.split()))


def _degree_edit(degree: str, tokens: Sequence[str], index: int) -> TokenEdit | None:
    start = index - (index > 0 and tokens[index - 1].lower() in MARKERS.values())
    new = graded(tokens[index].lower(), degree)
    if new is None:
        return None
    return TokenEdit(start, index + 1, tuple(in_case_of(tokens[start], " ".join(new)).split()))


def _pair_edit(label: str, tokens: Sequence[str], index: int) -> TokenEdit | None:
    if index + 1 == len(tokens):
        return None
    first, second = tokens[index : index + 2]
    if label == "swap":
        return TokenEdit(index, index + 2, (second, first))
    joined = first + second.lower()
    if second.startswith(
        "'"
    ):  # an apostrophe in a possessive or a plural: "it's tail", "two dog's"
        joined = in_case_of(first, _POSSESSIVES.get(joined.lower(), joined.replace("'", "")))
    return TokenEdit(index, index + 2, (joined,)) if is_word(joined) else None


def _verb_edit(label: VerbLabel, tokens: Sequence[str], index: int) -> TokenEdit | None:
    start = index - label.drop
    verb = inflection.conjugate(tokens[index].lower(), label.form)
    if start < 0 or verb is None:
        return None
    if not all(is_group_word(token) for token in tokens[start:index]):
        return None
    new = [*label.add, in_case_of(tokens[index], verb)]
    if label.drop and label.add:
        new[0] = in_case_of(tokens[start], new[0])
    return TokenEdit(start, index + 1, tuple(new))


def is_group_word(token: str) -> bool:
    """Say whether a word can stand before the verb inside a verb group."""
    return token.lower() in AUXILIARIES or token.lower() in VERB_MARKERS
