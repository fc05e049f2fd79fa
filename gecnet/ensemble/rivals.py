"""Two edits that mend one disagreement in number from opposite ends, and so together keep it."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.quantities import MORE_THAN_ONE
from gecnet.knowledge.token_context import TokenContext
from gecnet.knowledge.word_lists import DEGREE_WORDS
from gecnet.sources.candidate import Candidate
from gecnet.text import inflection
from gecnet.text.closed_classes import (
    AUXILIARIES,
    DETERMINERS,
    FREQUENCY_ADVERBS,
    PREPOSITIONS,
    word_set,
)
from gecnet.text.syntax import QUANTITY_NOUNS
from gecnet.text.word_classes import MOSTLY_MASS_NOUNS

REACH = 10  # tokens between two rivals, at most

_SINGULAR_WORDS = word_set("a an another each every much this that it")
_PLURAL_WORDS = word_set("these those many they")
_SINGULAR_VERBS = word_set("is 's was has does")
_PLURAL_VERBS = word_set("are 're were have 've do")
_BEFORE_A_VERB = FREQUENCY_ADVERBS | word_set("really just only even all")
_RELATIVES = word_set("who which that")
_OF_A_VERB = (ErrorType.AGREEMENT, ErrorType.TENSE)


class _Change(NamedTuple):
    start: int
    end: int
    role: Literal["determiner", "noun", "verb"]  # a pronoun counts as a determiner
    is_plural: bool
    word: str  # the new one


def are_rivals(tokens: Sequence[str], first: Candidate, second: Candidate) -> bool:
    """As when "a" is added and its noun made plural, or a subject plural and its verb singular."""
    one, other = _change(tokens, first), _change(tokens, second)
    if one is None or other is None or one.is_plural == other.is_plural:
        return False
    left, right = sorted((one, other))
    if not 0 <= right.start - left.end <= REACH:
        return False
    context, between = TokenContext(tokens, left.start), right.start - left.end
    gap = range(left.end - left.start, left.end - left.start + between)
    if (left.role, right.role) == ("determiner", "noun"):
        is_mass = right.word in MOSTLY_MASS_NOUNS and not left.word  # "an advices" loses both
        return not is_mass and left.word not in ("it", "they") and _is_one_phrase(context, gap)
    if (left.role, right.role) == ("verb", "noun"):
        first_word = context.past(DETERMINERS | MORE_THAN_ONE, gap.start)
        is_whole = context.word(gap.stop + 1) not in ("and", ",", "of")
        rest = range(first_word, gap.stop)
        return context.word(-1) == "there" and is_whole and _is_one_phrase(context, rest)
    return right.role == "verb" and left.role != "verb" and _is_subject(context, left, gap)


def _change(tokens: Sequence[str], candidate: Candidate) -> _Change | None:
    (start, end, replacement), error_type = candidate.edit, candidate.error_type
    old = tokens[start].lower() if start < end else ""
    if not replacement:
        is_article = old in ("a", "an") and end == start + 1
        return _Change(start, end, "determiner", True, "") if is_article else None
    if error_type in _OF_A_VERB:
        was, now = _is_plural_verb(old), _is_plural_verb(replacement[0].lower())
        return None if now is None or was in (None, now) else _Change(start, end, "verb", now, "")
    new = replacement[-1].lower()
    is_plural = bool(inflection.singular(new))
    # A tagger takes a misspelt plural, such as "peple", for a singular.
    if error_type is ErrorType.NUMBER or (error_type is ErrorType.SPELLING and is_plural):
        return _Change(start, end, "noun", is_plural, new)
    if new != old and (new in _PLURAL_WORDS or new in _SINGULAR_WORDS):
        is_link = new == "that" and old != "those"
        return None if is_link else _Change(start, end, "determiner", new in _PLURAL_WORDS, new)
    return None


def _is_plural_verb(word: str) -> bool | None:
    if word in AUXILIARIES:
        return word in _PLURAL_VERBS if word in _PLURAL_VERBS | _SINGULAR_VERBS else None
    forms = inflection.verb_forms(word)
    return "VB" in forms if forms & {"VB", "VBZ"} else None


def _is_adjective(context: TokenContext, offset: int) -> bool:
    return "ADJ" in context.classes(offset) or context.word(offset) in DEGREE_WORDS


def _is_one_phrase(context: TokenContext, gap: range) -> bool:
    """Say whether only modifiers stand before a noun that ends its phrase."""
    for offset in gap:
        word, classes = context.word(offset), context.classes(offset)
        is_compound = offset == gap[-1] and "NOUN" in classes and not inflection.singular(word)
        is_adjective = _is_adjective(context, offset) or word in (",", "-")
        if word in MORE_THAN_ONE or not (is_adjective or is_compound):
            return False
    following = gap.stop + 1
    return context.ends_phrase(gap.stop) or bool(context.forms(following))


def _is_subject(context: TokenContext, left: _Change, gap: range) -> bool:
    words = [word for word in map(context.word, gap) if word not in _BEFORE_A_VERB]
    if left.role == "determiner":
        is_pronoun = left.word in ("it", "they", "this", "that", "these", "those")
        return is_pronoun and not words and context.word(-1) not in PREPOSITIONS
    if len(words) == 1 and words[0] in _RELATIVES:
        return True
    # In "one of the boys is" and "reading books is", the noun is not the subject.
    start = 0
    while start > -REACH and _is_adjective(context, start - 1):
        start -= 1
    start -= context.word(start - 1) in (DETERMINERS | MORE_THAN_ONE) - {"that"}
    is_first = context.opens_clause(start) or context.word(start - 1) == "that"
    if not is_first or context.word(start).endswith("ing") or left.word in QUANTITY_NOUNS:
        return False
    has_one_phrase = bool(words) and words[0] in PREPOSITIONS and _RELATIVES.isdisjoint(words)
    return not words or (has_one_phrase and all(map(str.isalpha, words)) and "and" not in words)
