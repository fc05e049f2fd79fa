"""A reflexive pronoun that does not match the subject of its verb."""

from gecnet.knowledge.clauses import BEFORE_A_MAIN_VERB, is_a_name, subject_start
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.senses import element_of
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.knowledge.word_lists import word_pairs
from gecnet.text import inflection
from gecnet.text.closed_classes import DETERMINERS, word_set
from gecnet.text.token_edits import TokenEdit

_OF_SUBJECT = word_pairs("i:myself he:himself she:herself we:ourselves they:themselves")
# "Myself" is also a formal "me", as in "they invited myself and Ann", but not after these.
_REFLEXIVE_VERBS = word_set("enjoy behave pride")
_SEVERAL = word_set("all both")


def find(context: TokenContext) -> TokenEdit | None:
    subject = _subject(context)
    if subject is None or context.word(subject - 1) in ("and", "or", "nor"):
        return None
    if context.token(subject) == "I" and is_a_name(context, subject - 1):  # a king
        return None
    right = _OF_SUBJECT.get(context.word(subject), "themselves")
    # "Themself" goes with a "they" who is one person.
    may_be_one = context.word(subject) == "they" and context.word(subject + 1) not in _SEVERAL
    if right == context.word() or (may_be_one and context.word() == "themself"):
        return None
    return context.write(right)


def _subject(context: TokenContext) -> int | None:
    verb = -1
    if is_alone := context.word(-1) == "by":
        verb = context.past(("all", "it", "there", "here"), -2)
        if "NOUN" in context.classes(verb) and context.word(verb - 1) in DETERMINERS - {"her"}:
            verb -= 2
    lemmas = set(inflection.verb_lemmas(context.word(verb)))
    is_formal = context.word() in ("myself", "ourselves", "yourself", "yourselves")
    is_passive = is_alone and verb == -2 and "VBN" in context.forms(verb)
    if not lemmas or "be" in lemmas or not context.ends_phrase():
        return None
    if is_formal and not (lemmas & _REFLEXIVE_VERBS or (is_alone and not is_passive)):
        return None
    subject = context.past(BEFORE_A_MAIN_VERB, verb - 1)
    if context.word(subject) in _OF_SUBJECT:
        return subject
    start, noun = subject_start(context, subject), context.word(subject)
    is_main = start is not None and context.opens_clause(start) and "VBG" not in context.forms(verb)
    are_people = inflection.singular(noun) and element_of(noun, "NNS") == "PERSON"
    return subject if is_main and are_people and not is_formal else None


RULE = Rule(
    name="reflexive-subject",
    error_type=ErrorType.WORD,
    triggers=(*_OF_SUBJECT.values(), "yourself", "yourselves", "themself"),
    find=find,
    explained_by=("pronoun.reflexive.agreement", "word.pair."),
    prior=0.9,
    overrules_lm=True,
    fixes=[
        "She has hurt {himself>herself} .",
        "We really enjoyed {myself>ourselves} .",
        "They painted the hall by {himself>themselves} .",
        "The children dressed {themself>themselves} .",
        "They all enjoyed {themself>themselves} .",
    ],
    leaves_alone=[
        "Ann and I enjoyed ourselves .",
        "They invited myself and Ann .",
        "She told him to wash himself .",
        "They hurt themself .",
    ],
)
