"""Why a verb takes the form that the word which governs it calls for."""

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.feedback.idioms import idiom_around
from gecnet.feedback.spelling import explain_ending
from gecnet.text import inflection
from gecnet.text.closed_classes import (
    BE,
    DO,
    FULL_FORMS,
    HAVE,
    MODALS,
    PREPOSITIONS,
    word_set,
)
from gecnet.text.dictionary import is_word
from gecnet.text.word_classes import (
    FEELING_VERBS,
    TAKE_A_GERUND,
    TAKE_AN_INFINITIVE,
)

_TAKE_EITHER = word_set(
    "begin continue forget hate like love prefer regret remember start stop try"
)
_TAKE_AN_OBJECT_AND_TO = word_set("cause get inspire lead motivate order permit push require urge")
_NOUNS_WITH_TO = word_set(
    """ability attempt chance commitment decision desire effort freedom idea need opportunity
    permission plan possibility reason right time way"""
)
# After "be", these say how someone or something is, and nobody acts.
_STATES = word_set(
    """accustomed addicted advanced based complicated concerned connected crowded determined dressed
    engaged experienced focused involved located married prepared qualified related retired scared
    situated skilled stressed supposed talented"""
)
_REGULAR_IN_A_RARE_SENSE = word_set("cast cost fly lay pay repay ring slay")
WANTING = word_set("like love prefer")  # after "would"
_DEGREES = word_set("very really so quite too more most")
_ING_TAKERS = PREPOSITIONS | word_set("besides despite like")
_BEFORE_PREPOSITION_TO = word_set(
    """accustomed addicted addition alternative approach close comes committed compared contribute
    contributes dedicated devoted due forward key lead leads limit object opposed prior related
    thanks used"""
)
# Alone, "used to" takes the base form, so the phrase is quoted whole.
_WHOLE_PHRASES = {"used": "be used to", "comes": "when it comes to"}


def is_a_state(context: EditContext, verb: int) -> bool:
    word = context.word(verb)
    if context.word(verb + 1) == "by" or not word.endswith("ed"):
        return False
    is_feeling = inflection.conjugate(word, "VB") in FEELING_VERBS
    is_used_to = word == "used" and context.tag(verb + 2) != "VB" and context.word(verb + 1) == "to"
    return word in _STATES or is_feeling or is_used_to or context.tag(verb) == "JJ"


def explain_form(context: EditContext) -> Reason:
    if not is_word(context.old.rpartition(" ")[2] or "a") and context.new:
        base = inflection.conjugate(context.word(context.end - 1), "VB")
        regular = (
            context.new.endswith(("ed", "ing"))
            or context.new == base
            or not context.old.endswith("ed")
        )
        if base and not regular:
            return reason("form.irregular", base=base)
        if context.old.endswith(context.new[-2:]):
            return explain_ending(context)
    if context.new == "to" and (phrase := idiom_around(context)):
        return reason("word.fixed", phrase=phrase)
    if not context.new and context.old in BE | DO and context.tag(context.start).startswith("VB"):
        return reason("form.extra_auxiliary", verb=context.word(context.start))
    if context.new == "be" and not context.old and context.tag(context.end) in ("VBN", "JJ"):
        return reason("form.needs_be", word=context.word(context.end))
    return governed_form(context) or _complement(context) or _unprompted_form(context)


def explain_irregular(context: EditContext) -> Reason | None:
    """A dictionary has "payed" and "costed" in rare senses, so it cannot tell a misbuilt form."""
    old, new = context.old, context.new
    if not old.endswith("ed") or new.endswith("ed"):
        return None
    for base in inflection.verb_lemmas(new):
        forms = inflection.conjugation(base)
        pasts = (*forms.get("VBD", ()), *forms.get("VBN", ()))
        stems = (base, base + base[-1], new)  # "founded" has the ending on a form that is past
        is_regular = old == inflection.regular_past(base) or old.removesuffix("ed") in stems
        is_wrong = old not in pasts or base in _REGULAR_IN_A_RARE_SENSE
        if is_regular and is_wrong and new in pasts and context.tag(context.start) != "VB":
            return reason("form.irregular", base=base)
    return None


def explain_feeling(context: EditContext) -> Reason | None:
    base = inflection.conjugate(context.new, "VB")
    if base not in FEELING_VERBS or {context.old[-2:], context.new[-2:]} != {"ed", "ng"}:
        return None
    return reason("form.feeling" if context.new.endswith("ed") else "form.cause")


def governed_form(context: EditContext) -> Reason | None:
    """Explain a form that an auxiliary, `to` or a preposition calls for."""
    if feeling := explain_feeling(context):
        return feeling
    parse = context.parse
    verb = context.end - 1 if context.new else context.start
    if context.new == "to" and inflection.verb_forms(context.word(context.end)) == {"VBG"}:
        verb = context.end
    if context.word(verb) == "to" or not 0 <= verb < len(parse.words):
        return None
    forms = inflection.verb_forms(context.word(verb))
    at = context.before(verb)
    if context.word(at) not in MODALS | DO | BE | HAVE | PREPOSITIONS:
        helpers = [child for child in parse.children(verb) if parse.deps[child].startswith("aux")]
        at = max((helper for helper in helpers if helper < verb), default=at)
    governor = context.word(at)
    named = {"governor": spelt_out(governor), "verb": context.word(verb)}
    is_new = context.start <= at and governor not in context.old.split()
    if "VB" in forms and (governor in MODALS - {"'d"} or governor in DO):
        key = "form.modal_to" if "to" in context.old.split() else "form.modal"
        return Reason(key if governor in MODALS else "form.do", named)
    if "VBN" in forms and governor in HAVE and context.tag(verb) in ("VBN", "VBD"):
        return Reason("form.perfect", named)
    if governor in BE - {"'s"} and context.lemma(verb) != "be":
        if "VBN" in forms and context.tag(verb) in ("VBN", "VBD", "JJ"):
            return Reason("form.state" if is_a_state(context, verb) else "form.passive", named)
        # "My hobby is swimming" is no action that is going on, and learners write "to swim" there.
        is_action = context.word(verb - 1) not in _DEGREES and not context.old.startswith("to ")
        is_quoted = context.word(verb - 1) in ('"', "'", ":")
        if "VBG" in forms and parse.heads[at] == verb and is_action and not is_quoted:
            return Reason("form.progressive", named)
    if "VBG" in forms and governor == "to":
        if context.word(at - 1) in _BEFORE_PREPOSITION_TO:
            phrase = _WHOLE_PHRASES.get(context.word(at - 1), context.text(at - 1, at + 1))
            if context.lemma(at - 2) == "get" and context.word(at - 1) == "used":
                phrase = "get used to"
            return Reason("form.preposition_to", named | {"phrase": phrase})
    elif "VBG" in forms and governor in _ING_TAKERS and not context.tag(at).startswith("VB"):
        if parse.deps[verb] in ("amod", "compound"):  # "in developing countries"
            return None
        if is_new and context.tag(at - 1)[:2] in ("NN", "JJ", "VB"):
            return Reason("form.word_preposition", named | {"head": context.word(at - 1)})
        return Reason("form.preposition", named)
    if "VB" in forms and governor == "to" and not is_new and context.new:
        return Reason("form.to", named)
    return None


def _complement(context: EditContext) -> Reason | None:
    """Explain the choice between `to do`, `doing` and `do` by the word that takes the verb."""
    parse = context.parse
    verb = context.end if context.new in ("", "to") else context.end - 1
    if not context.word(verb)[:1].isalpha():  # the verb is left out, as in "if you want to."
        return None
    infinitive = context.word(context.before(verb)) == "to"
    adjacent = context.before(context.before(verb) if infinitive else verb)
    governor = parse.heads[verb]
    if context.lemma(adjacent) in TAKE_A_GERUND | TAKE_AN_INFINITIVE:
        governor = adjacent
    lemma = context.lemma(governor)
    is_gerund = inflection.verb_forms(context.word(verb)) == {"VBG"}
    base = inflection.conjugate(context.word(verb), "VB") if infinitive and is_gerund else None
    itself = {"verb": base or context.word(verb)}
    named = itself | {"governor": lemma}
    takes_it = governor == adjacent or (
        parse.deps[verb] in ("xcomp", "ccomp") and context.old != "for"  # "need it for to work"
    )
    if infinitive and (not context.new or (is_gerund and context.new != "to")):
        return None  # "to" was there already, or it is a preposition
    if infinitive:
        if lemma in WANTING and {"would", "'d"} & {context.word(governor - n) for n in (1, 2)}:
            return Reason("form.infinitive", named | {"governor": f"would {lemma}"})
        if takes_it and (lemma in TAKE_AN_INFINITIVE or (lemma == "have" and governor == adjacent)):
            return Reason("form.infinitive", named)
        if context.tag(adjacent) in ("JJ", "JJR") and parse.deps[adjacent] != "amod":
            return Reason("form.adjective", named | {"governor": context.word(adjacent)})
        openers = (child for child in parse.children(verb) if child < verb)  # not "to look for"
        if "for" in map(context.word, (adjacent - 1, *openers)):
            return Reason("form.infinitive.after_for", itself)
        if context.lemma(adjacent) in _NOUNS_WITH_TO and context.tag(adjacent).startswith("NN"):
            return Reason("form.noun", named | {"governor": context.word(adjacent)})
        if context.word(adjacent) in ("supposed", "meant"):
            return Reason("form.infinitive", named | {"governor": f"be {context.word(adjacent)}"})
        if context.lemma(adjacent - 1) in _TAKE_AN_OBJECT_AND_TO and context.tag(adjacent) == "PRP":
            return Reason(
                "form.infinitive.object", named | {"governor": context.lemma(adjacent - 1)}
            )
        if parse.deps[verb] == "advcl" and lemma != "be":
            return Reason("form.purpose", itself)
        if context.old == "for" and context.tag(verb) == "VB":
            return Reason("form.infinitive.not_for", itself)
    elif context.word(verb).endswith("ing"):
        if takes_it and lemma in TAKE_A_GERUND:
            return Reason("form.gerund", named)
        if parse.deps[verb].startswith(("csubj", "nsubj")):
            return Reason("form.subject", itself)
    elif lemma in ("make", "let") and context.tag(verb) in ("VB", "VBP") and governor < verb:
        return Reason("form.bare", named)
    was_bare = not context.old or "VB" in inflection.verb_forms(context.old)
    if (
        was_bare
        and context.lemma(adjacent) in _TAKE_EITHER
        and context.tag(adjacent).startswith("VB")
    ):
        return reason("form.either", governor=context.lemma(adjacent))
    if parse.deps[verb] == "amod" and context.new.endswith("ed"):  # "developed" is no passive
        return reason("form.state", verb=context.word(verb))
    if context.tag(verb) == "VBN" and parse.deps[verb] in ("acl", "amod"):
        return reason("form.participle", noun=context.word(parse.heads[verb]))
    is_joined = parse.deps[verb] == "conj" and context.word(adjacent) in ("and", "or", "but", ",")
    if is_joined and context.tag(governor) == context.tag(verb) and not infinitive:
        return Reason("form.parallel", itself | {"other": context.word(governor)})
    return None


def _unprompted_form(context: EditContext) -> Reason:
    last = context.end - 1
    if context.new in _STATES and context.tag(last) in ("JJ", "VBN"):
        return reason("form.state", verb=context.new)
    if context.tag(last) in ("VBZ", "VBP", "VBD") and context.old.endswith("ing") and context.new:
        return reason("form.main_verb")
    if context.new.split()[:1] == ["to"]:
        return reason("form.unknown.infinitive")
    return reason("form.unknown.gerund" if context.new.endswith("ing") else "form.unknown")


def spelt_out(word: str) -> str:
    return FULL_FORMS.get(word, word)
