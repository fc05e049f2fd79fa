"""Why a verb changes: its subject, its time, or the word that governs it."""

import re

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.feedback.idioms import idiom_around
from gecnet.feedback.spelling import explain_ending
from gecnet.knowledge.frames.senses import element_of
from gecnet.text import inflection, syntax
from gecnet.text.closed_classes import (
    BE,
    DO,
    FULL_FORMS,
    HAVE,
    MODALS,
    PREPOSITIONS,
    QUESTION_WORDS,
    SUBJECT_PRONOUNS,
    word_set,
)
from gecnet.text.dictionary import is_word
from gecnet.text.word_classes import (
    FEELING_VERBS,
    MOSTLY_MASS_NOUNS,
    STATE_VERBS,
    TAKE_A_GERUND,
    TAKE_AN_INFINITIVE,
)

_PERIOD = "(?:day|night|week|weekend|month|year|summer|winter|spring|autumn|time|morning|[a-z]+day)"
_TIME_WORDS = {
    "past": re.compile(
        rf"\b(?:yesterday|(?<!the )last {_PERIOD}|(?:\w+ )?\w+ ago|"
        r"in (?:1\d|20[01])\d\d|that day)\b"
    ),
    "perfect": re.compile(r"\b(?:since(?: \d+)?|already|yet|so far|recently|never|ever|just)\b"),
    "future": re.compile(rf"\b(?:tomorrow|(?<!the )next {_PERIOD}|in the future|soon)\b"),
    "present": re.compile(rf"\b(?:every {_PERIOD}|usually|nowadays|these days)\b"),
    "progressive": re.compile(r"\b(?:now|at the moment|currently)\b"),
}
_TIME_CLAUSES = word_set("if when before after until unless once")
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
_WANTING = word_set("like love prefer")  # after "would"
_DEGREES = word_set("very really so quite too more most")
_IMAGINING = word_set("would 'd could might")
_ING_TAKERS = PREPOSITIONS | word_set("besides despite like")
_BEFORE_PREPOSITION_TO = word_set(
    """accustomed addicted addition alternative approach close comes committed compared contribute
    contributes dedicated devoted due forward key lead leads limit object opposed prior related
    thanks used"""
)
_OPEN_THE_IMAGINED = re.compile(r"\b(?:as if|as though|if only|time|rather|suppose|imagine)$")


def explain_agreement(context: EditContext) -> Reason:
    parse, verb = context.parse, context.end - 1
    if governed := _governed_form(context):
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
    if context.new == "were" and _is_unreal(context, syntax.clause_head(parse, verb)):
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
    named = {"subject": context.text(subject - is_in_a_name, subject + 1)}
    if syntax.is_joined_by_and(parse, subject) and context.tag(subject) != "NNS":
        return Reason("agreement.joined", named)
    if subject > verb and context.word(context.before(verb)) == "there":
        return Reason(f"agreement.there.{number}".replace("first", "singular"), named)
    if word in ("i", "you"):
        return Reason("agreement.person", named)
    if word in syntax.INDEFINITE_PRONOUNS:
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
    return context.tag(subject) == "PRP" and has_verb and not is_joined


def _causative(context: EditContext, verb: int) -> str | None:
    """In "it makes you feel", the form of "feel" has nothing to do with "you"."""
    governor = context.parse.heads[verb]
    is_bare = context.tag(verb) == "VB" and context.parse.deps[verb] == "ccomp"
    lemma = context.lemma(governor)
    return lemma if is_bare and governor < verb and lemma in ("make", "let") else None


def explain_tense(context: EditContext) -> Reason:
    parse = context.parse
    if is_indirect_question(context):
        return reason("tense.do.indirect")
    modal = context.word(context.before(context.start))
    if modal in MODALS and not context.old and context.new in ("be", "have"):
        key = "tense.modal_needs_be" if context.new == "be" else "tense.modal_perfect"
        return reason(key, modal=_spelt_out(modal))
    anchor = min(
        context.start if context.start == context.end else context.end - 1, len(parse.words) - 1
    )
    head = syntax.clause_head(parse, anchor)
    if not context.tag(head).startswith("VB"):
        return reason("tense.unknown")
    if not context.old and context.new in BE and head == context.start:
        return reason("word.copula")
    helpers = [child for child in parse.children(head) if parse.deps[child].startswith("aux")]
    if not context.old and context.new in HAVE and context.word(context.end) == "been":
        return reason("form.been")
    negation = [child for child in parse.children(head) if context.word(child) in ("not", "n't")]
    group = sorted((*helpers, *(n for n in negation if n > min((head, *helpers))), head))
    named = {"verb": " ".join(_spelt_out(context.word(index)) for index in group)}
    tense = _tense_of(context, head, helpers)
    named["verb"] = named["verb"].replace("'d", "would" if tense == "would" else "had")
    dropped = set(context.old.split()) - set(context.new.split())
    added = set(context.new.split()) - set(context.old.split())
    lemma = context.lemma(head)

    if added & BE and not dropped & BE and lemma != "be" and context.tag(head) in ("VBN", "VBG"):
        if _is_a_state(context, head):
            return reason("form.needs_be", word=context.word(head))
        if context.tag(head) == "VBN":
            return Reason("tense.passive_needs_be", named)
        if context.operation == "M" and (len(helpers) == 1 or context.new == "been"):
            return Reason("tense.progressive_needs_be", named)
    if added and added <= DO and not dropped:
        if negation:
            return reason("tense.do.negative", verb=f"{min(added)} not {lemma}")
        if parse.words[-1] == "?":
            return Reason("tense.do.question", named)
    if dropped & BE and lemma != "be" and not any(context.word(i) in BE for i in helpers):
        if not context.old.endswith("ing"):
            return Reason("tense.extra_be", named)
        if lemma in STATE_VERBS:
            return Reason("tense.state", named | {"base": lemma})
        # The time is the same as before, so no other verb is the reason.
        if tense == "present" and dropped & (BE - {"was", "were"}):
            return Reason("tense.present", named)
    marks = {context.word(child) for child in parse.children(head)} & _TIME_CLAUSES
    if marks and tense == "present" and dropped & {"will", "'ll"}:
        return Reason("tense.time_clause", named | {"link": min(marks)})
    if marks - {"if", "unless"} and tense == "perfect" and parse.deps[head] == "advcl":
        return Reason("tense.perfect.complete", named | {"link": min(marks - {"if", "unless"})})
    if tense == "would" and lemma in _WANTING and added & {"would", "'d"}:
        return Reason("tense.would.want", named)
    if tense == "would" and (condition := _past_condition(context, head)):
        return Reason("tense.unreal", named | {"other": condition})
    if (tense.startswith("past") or "could" in added) and _is_unreal(context, head):
        return Reason(f"tense.condition.{'past' if tense == 'past_perfect' else 'unreal'}", named)
    if tense.startswith("past") and (phrase := _imagining_phrase(context, head)):
        return Reason("tense.condition.phrase", named | {"phrase": phrase})
    if not _shows_the_change(tense, added | dropped):
        return reason("tense.unknown" if context.new else "word.extra")
    if time := _time_words(context, head, tense):
        return Reason(f"tense.{tense}.time", named | {"time": time})
    if context.old in MODALS or (added | dropped) & (MODALS - {"will", "would", "'ll", "'d"}):
        modal = _spelt_out(context.word(helpers[0])) if helpers else ""
        if modal in ("can", "could", "should", "might"):
            return Reason(f"tense.modal.{modal}", named)
    if tense == "past" and "had" in dropped and lemma != "have":
        return Reason("tense.past.not_earlier", named)
    found = _by_other_verbs(context, head, tense, named)
    return found or (Reason(f"tense.{tense}", named) if tense else reason("tense.unknown"))


def _shows_the_change(tense: str, changed: set[str]) -> bool:
    """From "will be using" to "will use", what "will" means is no reason."""
    if tense == "present" and changed <= DO | {"been"}:
        return len(changed & DO) > 1
    return tense not in ("future", "would") or not MODALS.isdisjoint(changed)


def _imagining_phrase(context: EditContext, verb: int) -> str | None:
    """In "it is time we left" and "he talks as if he knew", nothing is past."""
    parse = context.parse
    subjects = (own for own in parse.children(verb) if parse.deps[own].startswith("nsubj"))
    start = parse.left_edge(next(subjects, verb))
    start -= context.word(start - 1) == "that"
    found = _OPEN_THE_IMAGINED.search(" ".join(parse.lower[max(0, start - 2) : start]))
    if not found or "VBD" in parse.tags[:start]:
        return None
    phrase, earlier = found.group(), parse.lower[max(0, start - 4) : start]
    if phrase.endswith("time"):
        is_due = "it" in earlier and context.word(start - 2) in ("is", "'s", "high", "about")
        return "it is time" if is_due else None
    if phrase in ("suppose", "imagine"):
        return None if _IMAGINING.isdisjoint(parse.lower[verb:]) else phrase
    if phrase == "rather":
        return "would rather" if context.word(start - 2) in _IMAGINING else None
    return phrase


def _by_other_verbs(
    context: EditContext, head: int, tense: str, named: dict[str, str]
) -> Reason | None:
    """Other verbs show the time, so they are the reason only if the edit changes the time."""
    parse, forms = context.parse, inflection.verb_forms(context.old.partition(" ")[0])
    was_past = ("VBD" in forms and "VB" not in forms) or context.old == "were"
    if tense == "past_perfect":
        governor = parse.heads[head]
        is_later = governor != head and context.tag(governor) == "VBD"
        if is_later and parse.deps[head] != "conj":
            return Reason("tense.past_perfect.neighbour", named | {"other": parse.lower[governor]})
    elif tense == "present" and was_past:
        if other := _neighbour(context, head, "present"):
            return Reason("tense.present.neighbour", named | {"other": other})
    elif not was_past and (tense == "past" or (tense == "past_progressive" and context.old in BE)):
        if other := _neighbour(context, head, "past"):
            return Reason("tense.past.neighbour", named | {"other": other})
        if _is_condition(context, head):  # which may be imagined, for all that can be seen
            return reason("tense.unknown")
        if context.discourse.follows_past_tense:
            return Reason("tense.past.context", named)
    return None


def _is_condition(context: EditContext, verb: int) -> bool:
    marks = map(context.word, context.parse.children(verb))
    return not {"if", "unless"}.isdisjoint(marks) and context.parse.deps[verb] != "ccomp"


def _is_unreal(context: EditContext, verb: int) -> bool:
    """Say whether this is the verb of a condition whose result has "would" or the like."""
    parse = context.parse
    if not _is_condition(context, verb):
        return False
    result = parse.heads[verb]
    words = map(context.word, parse.children(result)) if result != verb else parse.lower
    return not _IMAGINING.isdisjoint(words)


def _is_a_state(context: EditContext, verb: int) -> bool:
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
    return _governed_form(context) or _complement(context) or _unprompted_form(context)


def explain_irregular(context: EditContext) -> Reason | None:
    """A dictionary has "payed" and "costed" in rare senses, so it cannot tell a misbuilt form."""
    old, new = context.old, context.new
    if not old.endswith("ed") or new.endswith("ed"):
        return None
    for base in inflection.verb_lemmas(new):
        forms = inflection.conjugation(base)
        pasts = (*forms.get("VBD", ()), *forms.get("VBN", ()))
        is_regular = old in (f"{base}ed", inflection.regular_past(base), f"{base}{base[-1]}ed")
        is_wrong = old not in pasts or base in _REGULAR_IN_A_RARE_SENSE
        if is_regular and is_wrong and new in pasts and context.tag(context.start) != "VB":
            return reason("form.irregular", base=base)
    return None


def explain_used_to(context: EditContext) -> Reason | None:
    is_habit = (context.old, context.new, context.word(context.end)) == ("use", "used", "to")
    has_helper = context.word(context.before(context.start)) in BE | {"get", "got", "getting"}
    return reason("form.used_to") if is_habit and not has_helper else None


def is_indirect_question(context: EditContext) -> bool:
    """Say whether `do` has gone from between a question word and its subject."""
    earlier = context.parse.lower[max(1, context.start - 5) : context.start]
    is_removed = (
        context.old in DO and not context.new and context.word(context.start) in SUBJECT_PRONOUNS
    )
    return is_removed and not QUESTION_WORDS.isdisjoint(earlier)


def explain_feeling(context: EditContext) -> Reason | None:
    base = inflection.conjugate(context.new, "VB")
    if base not in FEELING_VERBS or {context.old[-2:], context.new[-2:]} != {"ed", "ng"}:
        return None
    return reason("form.feeling" if context.new.endswith("ed") else "form.cause")


def _governed_form(context: EditContext) -> Reason | None:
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
    named = {"governor": _spelt_out(governor), "verb": context.word(verb)}
    is_new = context.start <= at and governor not in context.old.split()
    if "VB" in forms and (governor in MODALS - {"'d"} or governor in DO):
        key = "form.modal_to" if "to" in context.old.split() else "form.modal"
        return Reason(key if governor in MODALS else "form.do", named)
    if "VBN" in forms and governor in HAVE and context.tag(verb) in ("VBN", "VBD"):
        return Reason("form.perfect", named)
    if governor in BE - {"'s"} and context.lemma(verb) != "be":
        if "VBN" in forms and context.tag(verb) in ("VBN", "VBD", "JJ"):
            return Reason("form.state" if _is_a_state(context, verb) else "form.passive", named)
        # "My hobby is swimming" is no action that is going on, and learners write "to swim" there.
        is_action = context.word(verb - 1) not in _DEGREES and not context.old.startswith("to ")
        if "VBG" in forms and parse.heads[at] == verb and is_action:
            return Reason("form.progressive", named)
    if "VBG" in forms and governor == "to":
        if context.word(at - 1) in _BEFORE_PREPOSITION_TO:
            return Reason("form.preposition_to", named | {"phrase": context.text(at - 1, at + 1)})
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
    if verb >= len(parse.words):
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
        if lemma in _WANTING and {"would", "'d"} & {context.word(governor - n) for n in (1, 2)}:
            return Reason("form.infinitive", named | {"governor": f"would {lemma}"})
        if takes_it and (lemma in TAKE_AN_INFINITIVE or (lemma == "have" and governor == adjacent)):
            return Reason("form.infinitive", named)
        if context.tag(adjacent) in ("JJ", "JJR") and parse.deps[adjacent] != "amod":
            return Reason("form.adjective", named | {"governor": context.word(adjacent)})
        if context.word(adjacent - 1) == "for" or "for" in map(context.word, parse.children(verb)):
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


def _tense_of(context: EditContext, head: int, helpers: list[int]) -> str:
    first = min((head, *helpers))
    word, tag = _spelt_out(context.word(first)), context.tag(first)
    if word == "'d" and context.tag(head) in ("VBN", "VBD") and len(helpers) == 1:
        return "past_perfect"
    if tag == "VBP" and inflection.verb_forms(word) == {"VBD", "VBN"}:
        tag = "VBD"
    if tag == "MD":
        return {"will": "future", "would": "would", "'d": "would"}.get(word, "")
    if tag not in ("VBD", "VBZ", "VBP"):
        return ""
    if helpers and word in HAVE:
        return "past_perfect" if word == "had" else "perfect"
    if helpers and context.tag(head) == "VBG":
        return "past_progressive" if tag == "VBD" else "progressive"
    return "past" if tag == "VBD" else "present"


def _time_words(context: EditContext, head: int, tense: str) -> str | None:
    """Find a time expression that belongs to this verb, not to another clause."""
    parse = context.parse

    def own(index: int) -> bool:
        for _ in range(6):
            index = parse.heads[index]
            if parse.tags[index].startswith("VB") and not parse.deps[index].startswith("aux"):
                return index == head or (parse.deps[head] == "conj" and parse.heads[head] == index)
        return False

    clauses = (child for child in parse.children(head) if parse.deps[child] == "advcl")
    if tense == "perfect" and any(
        parse.tags[verb] == "VBD" and "since" in map(context.word, parse.children(verb))
        for verb in clauses
    ):
        return "since"
    near = range(max(0, head - 15), min(len(parse.words), head + 15))
    clause = " ".join(parse.lower[i] if i != head and own(i) else "|" for i in near)
    found = _TIME_WORDS[tense].search(clause) if tense in _TIME_WORDS else None
    return found.group() if found else None


def _neighbour(context: EditContext, head: int, tense: str) -> str | None:
    parse = context.parse
    tags = ("VBD",) if tense == "past" else ("VBZ", "VBP")
    near = range(max(0, head - 20), min(len(parse.words), head + 20))
    others = [
        index
        for index in near
        if parse.tags[index] in tags and parse.lower[index].isalpha()
        if syntax.clause_head(parse, index) != head
        if tense == "past" or "." not in parse.lower[min(index, head) : max(index, head)]
        if tense != "past" or not _is_unreal(context, syntax.clause_head(parse, index))
    ]
    return parse.lower[min(others, key=lambda index: abs(index - head))] if others else None


def _past_condition(context: EditContext, head: int) -> str | None:
    parse = context.parse
    for clause in parse.children(head):
        words = [clause, *parse.children(clause)]
        if parse.deps[clause] == "advcl" and any(parse.lower[i] == "if" for i in words):
            past = (i for i in sorted(words) if parse.tags[i] == "VBD" or parse.lower[i] == "could")
            return next((parse.lower[index] for index in past), None)
    return None


def _spelt_out(word: str) -> str:
    return FULL_FORMS.get(word, word)
