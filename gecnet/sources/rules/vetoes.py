"""Reasons that forbid an edit: it would reverse the meaning, or the English only looks wrong."""

from collections.abc import Iterator, Sequence
from itertools import dropwhile

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.senses import element_of
from gecnet.sources.candidate import Candidate, SentenceCandidates
from gecnet.sources.rules.nouns import allows_much
from gecnet.sources.rules.token_context import TokenContext
from gecnet.text import inflection, syntax
from gecnet.text.closed_classes import DO, PREPOSITIONS, word_set
from gecnet.text.dictionary import is_word
from gecnet.text.parsing import Parse
from gecnet.text.word_classes import COLLECTIVE_NOUNS

ANTONYMS = {
    frozenset(pair.split("/"))
    for pair in "with/without from/to before/after over/under inside/outside on/off".split()
}
_VARIANTS = ({"toward", "towards"}, {"got", "gotten"}, {"while", "whilst"}, {"among", "amongst"})
_SPELLING_VARIANTS = (
    ("our", "or"),
    ("re", "er"),
    ("is", "iz"),
    ("ll", "l"),
    ("mme", "m"),
    ("t", "ed"),
)
_MANDATIVE = word_set(
    """ask demand insist propose recommend request require suggest urge essential important
    necessary vital crucial imperative recommendation requirement"""
)
_UNREAL = word_set("if wish wishes wished though suppose unless rather")
_NOT_IN_A_TITLE = (ErrorType.CAPITAL, ErrorType.ORDER, ErrorType.PUNCTUATION)
_SMALL_IN_A_TITLE = PREPOSITIONS | word_set("a an the and or but")
_AFTER_MUCH = word_set("of more less worse too")
_THIRD = word_set("he she it who")
_PAST = word_set("ago last yesterday when then was were")
_LABELLED = word_set("plan grade vitamin option group type class section part team point answer")


def vetoes(candidate: Candidate, sentence: SentenceCandidates) -> Iterator[str]:
    start, end, replacement = candidate.edit
    tokens, parse = sentence.tokens, sentence.parse
    old, new = " ".join(tokens[start:end]).lower(), " ".join(replacement).lower()
    if candidate.error_type is ErrorType.PREPOSITION and frozenset((old, new)) in ANTONYMS:
        # A frame knows the head word, and so can tell "different to" from "a letter to".
        if not candidate.notes.get("frame"):
            yield "antonym"
    if start and tokens[start:end] == ["A"] and tokens[start - 1] not in '.!?":':
        is_label = tokens[start - 1].lower() in _LABELLED or not tokens[end : end + 1]
        if is_label or not inflection.lemmas(tokens[end].lower()).keys() & {"NOUN", "ADJ"}:
            yield "label"
    if are_varieties(old, new):
        yield "variety"
    if (old, new) == ("many", "much") and tokens[-1] != "?":
        context = TokenContext(tokens, start)
        # Before a comparative or "of", it is the right word: "much better", "much of it".
        is_plain = context.word(1) not in _AFTER_MUCH and not context.word(1).endswith("er")
        if is_plain and not allows_much(context):
            yield "stilted"
    if candidate.error_type in _NOT_IN_A_TITLE or (not old and new in DO):
        if _is_title(tokens):
            yield "title"
    if old == "'s" and not new and _is_perfect(tokens, start):
        yield "has"
    if new == "?" and _opens_with_a_name(tokens):
        yield "name"
    if (old, new) == ("us", "our") and _names_people(tokens[end : end + 1]):
        yield "apposition"
    if (
        parse
        and start < end
        and candidate.error_type in (ErrorType.AGREEMENT, ErrorType.TENSE, ErrorType.FORM)
    ):
        yield from _licensed_verb(candidate, parse, old)


def _is_title(tokens: Sequence[str]) -> bool:
    """A title has its own capitals and no full stop, and is no question if it opens with "Why"."""
    words = [token for token in tokens if token.isalpha() and token not in _SMALL_IN_A_TITLE]
    return len(words) >= 3 and tokens[-1][-1].isalnum() and all(map(str.istitle, words))


def _opens_with_a_name(tokens: Sequence[str]) -> bool:
    """A modal takes the base form, so before any other verb "Will" or "May" is the subject."""
    if tokens[0] not in ("Will", "May"):
        return False
    words = [*dropwhile(str.istitle, tokens), "", ""]
    first, second = map(inflection.verb_forms, words[:2])
    # In "Will prices rise", what looks like the verb is the subject.
    return bool(first & {"VBZ", "VBD"}) and "VB" not in first | second


def _names_people(words: Sequence[str]) -> bool:
    """In "us nurses" the noun says who "us" are."""
    return any(
        inflection.lemma(word, "NNS") != word and element_of(word, "NNS") == "PERSON"
        for word in map(str.lower, words)
    )


def _is_perfect(tokens: Sequence[str], index: int) -> bool:
    """Say whether the 's is "has", and nothing in the sentence calls for the past simple."""
    words = [token.lower() for token in tokens[max(0, index - 12) : index + 12]]
    following = [t for t in tokens[index + 1 : index + 3] if inflection.lemmas(t).keys() != {"ADV"}]
    is_participle = bool(following) and "VBN" in inflection.verb_forms(following[0])
    return is_participle and tokens[index - 1].lower() in _THIRD and _PAST.isdisjoint(words)


def _licensed_verb(candidate: Candidate, parse: Parse, old: str) -> Iterator[str]:
    verb = candidate.edit.start
    earlier = parse.lower[max(0, verb - 8) : verb]
    if old == "were" and candidate.error_type is ErrorType.AGREEMENT:
        if not _UNREAL.isdisjoint(earlier) or (verb == 0 and parse.words[-1] != "?"):
            yield "irrealis"
    if "that" in earlier and "VB" in inflection.verb_forms(old) and parse.tags[verb - 1] != "WDT":
        before_that = earlier[: len(earlier) - earlier[::-1].index("that") - 1][-1:]
        if any({word, *inflection.verb_lemmas(word)} & _MANDATIVE for word in before_that):
            yield "subjunctive"
    if candidate.error_type is ErrorType.AGREEMENT:
        subject = syntax.subject_of(parse, verb)
        if subject is not None and parse.lower[subject] in COLLECTIVE_NOUNS and old != "am":
            yield "collective"


def are_varieties(old: str, new: str) -> bool:
    """Say whether two words are the British and the American form of one."""
    if {old, new} in _VARIANTS:
        return True
    if min(len(old), len(new)) < 5 or not (is_word(old) and is_word(new)):
        return False
    return any(
        first != second
        and second in (first.replace(british, american), american.join(first.rsplit(british, 1)))
        for british, american in _SPELLING_VARIANTS
        for first, second in ((old, new), (new, old))
        if british in first and american in second
        if british != "t" or inflection.verb_forms(first) & inflection.verb_forms(second)
    )
