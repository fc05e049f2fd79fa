"""Why a verb must agree with its subject."""

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.feedback.spelling import explain_ending
from gecnet.feedback.verbs.conditions import is_unreal
from gecnet.feedback.verbs.forms import governed_form
from gecnet.feedback.verbs.tense import explain_tense
from gecnet.knowledge.frames.senses import element_of
from gecnet.text import inflection, syntax
from gecnet.text.closed_classes import (
    BE,
)
from gecnet.text.dictionary import is_word
from gecnet.text.word_classes import (
    MOSTLY_MASS_NOUNS,
)


def explain_agreement(context: EditContext) -> Reason:
    parse, verb = context.parse, context.end - 1
    if governed := governed_form(context):
        return governed
    if causative := _causative(context, verb):
        return reason("form.bare", governor=causative, verb=context.word(verb))
    if context.tag(verb).startswith("NN") and not is_word(context.old):
        return explain_ending(context)
    is_past = context.tag(verb) == "VBD" or inflection.verb_forms(context.new) == {"VBD", "VBN"}
    if is_past and context.new not in BE:  # no subject calls for a past form
        return explain_tense(context)
    subject = syntax.subject_of(parse, verb)
    number = None if subject is None else syntax.number_of(parse, subject)
    if context.new == "were" and is_unreal(context, syntax.clause_head(parse, verb)):
        if number != "plural":
            return reason("tense.condition.were")
    if subject is not None and not number and (counted := _counted_noun(context, subject)):
        return counted
    third = "VBZ" in inflection.verb_forms(context.word(verb))
    if (
        subject is None
        or not number
        or not syntax.agrees(context.new, number, third_person_form=third)
        or context.word(subject) in ("who", "which")
        or _is_anothers_subject(context, subject, verb)
        or (context.word(subject) == "that" and context.word(subject - 1) == ",")
    ):
        if third:
            return reason("agreement.unknown.singular")
        is_present = context.old.endswith("s") and context.old != "was" and context.new != "am"
        return reason("agreement.unknown.plural" if is_present else "agreement.unknown")
    is_in_a_name = context.tag(subject - 1) == "NNP" and parse.deps[subject - 1] == "compound"
    word = context.word(subject)
    is_nobody = (context.word(subject - 1), word) == ("no", "one")
    named = {"subject": context.text(subject - (is_in_a_name or is_nobody), subject + 1)}
    if syntax.is_joined_by_and(parse, subject) and context.tag(subject) != "NNS":
        return Reason("agreement.joined", named)
    if subject > verb and context.word(context.before(verb)) == "there":
        return Reason(f"agreement.there.{number}".replace("first", "singular"), named)
    if word in ("i", "you"):
        return Reason("agreement.person", named)
    if word in syntax.INDEFINITE_PRONOUNS or is_nobody:
        return Reason("agreement.indefinite", named)
    if context.tag(subject) == "VBG":
        return Reason("agreement.activity", named)
    if word in MOSTLY_MASS_NOUNS:
        return Reason("agreement.uncountable", named)
    link = context.word(context.before(verb))
    if link in ("who", "which", "that") and subject < verb - 1:
        if parse.heads[syntax.clause_head(parse, verb)] == subject:
            return Reason(f"agreement.relative.{number}", named | {"link": link})
    return Reason(f"agreement.{number}", named)


def _counted_noun(context: EditContext, subject: int) -> Reason | None:
    """In "a lot of people are", the noun after "of" decides."""
    noun = context.parse.child(subject + 1, "pobj") if context.word(subject + 1) == "of" else None
    if noun is None or context.word(subject) in ("part", "variety", "none"):
        return None
    is_singular = "VBZ" in inflection.verb_forms(context.new) or context.new == "was"
    if context.word(subject) == "number" and context.word(context.parse.left_edge(subject)) != "a":
        return reason("agreement.singular", subject="number") if is_singular else None
    if context.tag(noun) != ("NN" if is_singular else "NNS"):
        return None
    phrase = context.text(max(subject - 1, context.parse.left_edge(subject)), subject + 2)
    return reason("agreement.quantity", phrase=phrase, subject=context.text(noun))


def _is_anothers_subject(context: EditContext, subject: int, verb: int) -> bool:
    """Catch the parser's usual mistakes, as in "the books you have are old"."""
    if context.word(context.before(verb)) == "who" and context.tag(subject) == "NN":
        return element_of(context.word(subject), "NN") != "PERSON"
    between = context.parse.tags[subject + 1 : verb]
    is_joined = context.parse.deps[syntax.clause_head(context.parse, verb)] == "conj"
    if is_joined and context.tag(context.before(verb)).startswith(("NN", "PRP")):
        return context.before(verb) != subject and context.tag(subject) == "PRP"
    has_verb = any(tag.startswith("VB") for tag in between)
    is_a_pronoun = context.tag(subject) == "PRP" or context.word(subject) == "that"
    return is_a_pronoun and has_verb and not is_joined


def _causative(context: EditContext, verb: int) -> str | None:
    """In "it makes you feel", the form of "feel" has nothing to do with "you"."""
    governor = context.parse.heads[verb]
    is_bare = context.tag(verb) == "VB" and context.parse.deps[verb] == "ccomp"
    lemma = context.lemma(governor)
    return lemma if is_bare and governor < verb and lemma in ("make", "let") else None
