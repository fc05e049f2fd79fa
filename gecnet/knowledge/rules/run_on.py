"""Two plain sentences with only a comma between them, or with nothing."""

from gecnet.knowledge.clauses import (
    BEFORE_A_MAIN_VERB,
    MIDDLE_ADVERBS,
    TAKE_A_CLAUSE,
    is_a_name,
    stays_in_clause,
    subject_start,
)
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.senses import element_of
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.knowledge.word_lists import DEGREE_WORDS
from gecnet.text import inflection
from gecnet.text.closed_classes import (
    AUXILIARIES,
    BE,
    DETERMINERS,
    POSSESSIVES,
    PREPOSITIONS,
    SUBJECT_PRONOUNS,
    word_set,
)
from gecnet.text.token_edits import TokenEdit, capitalised

_SUBJECTS = SUBJECT_PRONOUNS - {"you"}  # "you" is also an object, and a form of address
_LONGEST_FIRST, _LONGEST = 12, 30  # tokens
_LIKES = word_set("enjoy hate like love prefer")
# After a denial or "so", English allows the second clause: "It is not red, it is pink."
_ALLOW_A_SECOND = word_set("not n't no never so such only hardly true sorry sure right afraid")
# Most adjectives for a person can take a clause, as in "I am glad we came". These cannot.
_TAKE_NO_CLAUSE = word_set(
    "beautiful busy clever cold friendly hot hungry ill kind late old sick sleepy tall thirsty "
    "tired young dark raining snowing sunny"
)


def find(context: TokenContext) -> TokenEdit | None:
    tokens, index = context.tokens, context.index
    has_comma = context.word(-1) == ","
    if not 3 <= index - has_comma <= _LONGEST_FIRST or len(tokens) > _LONGEST:
        return None
    words = [*tokens[: index - has_comma], *tokens[index:-1]]
    if tokens[-1] not in ".!" or not all(word[-1].isalnum() for word in words):
        return None
    verb, last = _first_verb(context), -1 - has_comma
    if verb is None or not _opens_a_sentence(context):
        return None
    if not _ALLOW_A_SECOND.isdisjoint(map(context.word, range(-index, 0))):
        return None
    first = verb + 1 + (verb + 1 == last and "NOUN" in context.classes(last))  # a bare object
    if not all(stays_in_clause(context, offset) for offset in range(first, last + 1)):
        return None
    if not (has_comma or _cannot_go_on(context)):
        return None
    if context.token() == "I":
        return TokenEdit(index - has_comma, index, (".",))
    return TokenEdit(index - has_comma, index + 1, (".", capitalised(context.token())))


def _first_verb(context: TokenContext) -> int | None:
    """Return the offset of the main verb after the subject that opens the sentence."""
    opening = context.word(-context.index)
    if opening in PREPOSITIONS or opening == "all" or opening.endswith("ing"):
        return None
    for last in range(-context.index, min(-context.index + 4, -2)):
        if subject_start(context, last) == -context.index and _is_finite(context, last + 1):
            verb = context.past(BEFORE_A_MAIN_VERB, last + 1, step=1)
            is_main = verb == last + 1 or context.forms(verb) & {"VB", "VBG", "VBN"}
            verb -= not is_main or verb >= 0 or context.word(verb) == ","
            # "The fact is, ..." and "It was for you I came" are one sentence each.
            is_open = context.word(verb + 1) == "," or context.word(verb + 1) in PREPOSITIONS
            is_cleft = context.word(verb) in BE and is_open
            return None if is_cleft or _takes_a_clause(context, verb) else verb
    return None


def _opens_a_sentence(context: TokenContext) -> bool:
    first = context.past(MIDDLE_ADVERBS, 1)
    verb = context.past(BEFORE_A_MAIN_VERB, first)
    # A bare verb is an echo or a tag, as in "she is clever, she is" and "come in, he urged".
    is_whole = context.word(verb).isalnum() and (verb > first or context.word(verb + 1).isalnum())
    is_whole &= context.word(verb) not in _ALLOW_A_SECOND
    return is_whole and _is_finite(context, first) and not _takes_a_clause(context, verb)


def _cannot_go_on(context: TokenContext) -> bool:
    """With no comma, the second clause might describe a noun or complete an adjective."""
    if context.word(-1) in _TAKE_NO_CLAUSE:
        return True
    link = context.past(DEGREE_WORDS, -2)
    if context.word(link) in BE and "ADJ" in context.classes(-1):
        subject = context.word(link - 1)
        is_a_person = is_a_name(context, link - 1) or element_of(subject, "NN") == "PERSON"
        return subject not in SUBJECT_PRONOUNS | {"this", "that"} and not is_a_person
    if _is_a_bare_object(context):
        return True
    is_named = is_a_name(context, -1) or context.word(-2) in POSSESSIVES - {"her"}
    is_about_it = context.word() in ("he", "she", "they") or context.word(1) in BE
    return is_named and is_about_it and context.word() not in ("i", "we")


def _is_a_bare_object(context: TokenContext) -> bool:
    """In "he likes music she plays", the second clause lacks an object and describes the music."""
    if _LIKES.isdisjoint(inflection.verb_lemmas(context.word(-2))):
        return False
    is_described = context.word(1) in BE and "ADJ" in context.classes(context.past(DEGREE_WORDS, 2))
    return (
        context.word() == "it"
        and is_described
        and context.ends_phrase(2 + (context.word(2) in DEGREE_WORDS))
    )


def _is_finite(context: TokenContext, offset: int) -> bool:
    word = context.word(offset)
    if word in AUXILIARIES:
        return word not in ("be", "been", "being", "having")
    before = context.word(context.past(MIDDLE_ADVERBS, offset - 1, step=-1))
    is_plural = before in ("i", "you", "we", "they") or bool(inflection.singular(before))
    has_object = context.word(offset + 1) in DETERMINERS - {"that", "this"}
    is_plain = before in SUBJECT_PRONOUNS or has_object or "NOUN" not in context.classes(offset)
    return is_plain and bool(context.forms(offset) & {"VBD", "VB" if is_plural else "VBZ"})


def _takes_a_clause(context: TokenContext, offset: int) -> bool:
    return not TAKE_A_CLAUSE.isdisjoint(inflection.verb_lemmas(context.word(offset)))


RULE = Rule(
    name="run-on",
    error_type=ErrorType.PUNCTUATION,
    triggers=_SUBJECTS,
    find=find,
    explained_by=("punctuation.splice", "punctuation.missing.run_on"),
    prior=0.7,
    overrules_lm=True,
    fixes=[
        "My uncle keeps some bees {, they>. They} make a lot of honey .",
        "The library was closed {,>.} I went to a cafe .",
        "The exam was difficult {it>. It} took three hours .",
        "I love my village {it>. It} is very quiet .",
        "We like autumn {it>. It} is very colourful .",
        "We were hungry {we>. We} made some soup .",
    ],
    leaves_alone=[
        "When the exam ended , we went home .",
        "The exam was difficult , I think .",
        "It is not red , it is pink .",
        "I am glad we came .",
        "This is the book I bought .",
        "I told my mother it was late .",
        "The bag was so heavy I dropped it .",
        "When Ben was ill , he read a lot .",
        "Having finished the work , I went out .",
        "The trouble is , it rains all day .",
        "You must rest , he urged .",
        "The next morning , we left .",
    ],
)
