"""Verbs that only look wrong: moods, a present tense beside a past one, and -ing adjectives."""

from gecnet.knowledge.clauses import finished_time_end, subject_start
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.word_lists import DEGREE_WORDS
from gecnet.sources.veto_site import Site
from gecnet.text import inflection, syntax
from gecnet.text.closed_classes import BE, DO, OBJECT_FORMS, SUBJECT_PRONOUNS, word_set
from gecnet.text.word_classes import COLLECTIVE_NOUNS, FEELING_VERBS, STATE_VERBS

_DEMANDS = word_set("demand insist propose recommend request suggest")  # these may drop "that"
_WORDS_FOR_A_DEMAND = word_set("condition proposal recommendation requirement suggestion")
_MANDATIVE = (_DEMANDS | _WORDS_FOR_A_DEMAND) | word_set(
    """advise ask command decree forbid mandate order prefer require stipulate urge advisable best
    crucial desirable essential imperative important mandatory necessary preferable urgent vital"""
)
_UNREAL = word_set("if wish wishes wished though suppose unless rather")
_MOOD_REACH = 8  # words between a verb and the one that sets its mood
_THIRD = word_set("he she it who")
_PAST = word_set("ago last yesterday when then was were")
_LASTING = (STATE_VERBS - word_set("agree realise realize recognise recognize")) | word_set(
    "adore enjoy feel fit look miss recommend think work"
)
_SINCE_THEN = word_set("still now really just absolutely already totally")
_CAUSES_A_FEELING = FEELING_VERBS - word_set("relax worry") | word_set("irritate inspire entertain")
# What follows these is the cause of the feeling, so the subject is the one who has it.
_BEFORE_A_CAUSE = word_set("about at by because for in of that to with")


def is_irrealis(site: Site) -> bool:
    if site.old != "were":
        return False
    earlier = _earlier(site)
    is_inverted = site.start == 0 and site.tokens[-1] != "?"
    is_an_aside = earlier[-2:] == ["as", "it"] and not site.context.word(1).isalpha()
    return is_inverted or is_an_aside or not _UNREAL.isdisjoint(earlier)


def is_subjunctive(site: Site) -> bool:
    """The edit may change the verb, give it "do" before "not", or make its subject an object."""
    context = site.context
    if OBJECT_FORMS.get(site.old) == site.new:
        return _is_form_of(context.word(-1), _DEMANDS) and "VB" in context.forms(1)
    adds_do = context.word() == "not" and not DO.isdisjoint(site.new.split())
    if site.candidate.error_type is ErrorType.WORD and not adds_do:
        return False
    is_base = "VB" in (context.forms(1) if adds_do else inflection.verb_forms(site.old))
    return is_base and _follows_a_demand(_earlier(site))


def _follows_a_demand(earlier: list[str]) -> bool:
    if len(earlier) < 2 or earlier[-1] == "that":
        return False
    if earlier[-1] in ("he", "she", "it") and _is_form_of(earlier[-2], _DEMANDS):
        return True
    if "that" not in earlier:
        return False
    before = earlier[: len(earlier) - earlier[::-1].index("that") - 1]
    if before[-1:] in (["is"], ["was"]):  # "her request was that he stay"
        return any(word in _DEMANDS | _WORDS_FOR_A_DEMAND for word in before[-2:-1])
    if before and before[-1].endswith("ly"):
        before = before[:-1]
    is_purpose = before[-2:] == ["in", "order"]
    return not is_purpose and any(_is_form_of(word, _MANDATIVE) for word in before[-1:])


def still_holds(site: Site) -> bool:
    """Say whether a state in a clause of its own may outlast the event before it.

    In a story it does not, so the sentences around must not be in the past.
    """
    if site.discourse.past_before > 0 or site.discourse.past_after > 0:
        return False
    if site.new == site.old or site.new != inflection.conjugate(site.old, "VBD"):
        return False
    context = site.context
    last = context.past(_SINCE_THEN, -1)
    start = subject_start(context, last)
    if start is None or context.word(context.past(("now",), start - 1)) not in ("and", "but", "so"):
        return False
    if any(finished_time_end(context, offset) is not None for offset in range(1, 8)):
        return False
    is_marked = not {"still", "now"}.isdisjoint(map(context.word, range(start - 1, 0)))
    return is_marked or (context.word(last) in SUBJECT_PRONOUNS and _is_form_of(site.old, _LASTING))


def causes_a_feeling(site: Site) -> bool:
    """Other people are often called boring. A writer who says so of "I" mostly means "bored"."""
    if not (site.old.endswith("ing") and site.new.endswith("ed")):
        return False
    context = site.context
    link = context.past(DEGREE_WORDS | {"not", "n't"}, -1)
    if context.word(link) not in BE - {"am", "'m"} or context.word(link - 1) in ("i", "we"):
        return False
    is_complete = context.word(1) not in _BEFORE_A_CAUSE and context.word(1) != "-"
    return is_complete and _is_form_of(site.old, _CAUSES_A_FEELING)


def is_perfect(site: Site) -> bool:
    """Say whether a deleted 's is "has", and nothing in the sentence calls for the past simple."""
    if (site.old, site.new) != ("'s", ""):
        return False
    tokens, index = site.tokens, site.start
    words = [token.lower() for token in tokens[max(0, index - 12) : index + 12]]
    following = [t for t in tokens[index + 1 : index + 3] if inflection.lemmas(t).keys() != {"ADV"}]
    is_participle = bool(following) and "VBN" in inflection.verb_forms(following[0])
    return is_participle and tokens[index - 1].lower() in _THIRD and _PAST.isdisjoint(words)


def follows_a_collective(site: Site) -> bool:
    if not site.parse or site.old in ("", "am"):
        return False
    subject = syntax.subject_of(site.parse, site.start)
    return subject is not None and site.parse.lower[subject] in COLLECTIVE_NOUNS


def _earlier(site: Site) -> list[str]:
    return [token.lower() for token in site.tokens[max(0, site.start - _MOOD_REACH) : site.start]]


def _is_form_of(word: str, lemmas: frozenset[str]) -> bool:
    return word in lemmas or not lemmas.isdisjoint(inflection.verb_lemmas(word))
