"""Why a verb group takes another tense, aspect or voice."""

import re

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.feedback.verbs.conditions import (
    imagining_phrase,
    is_condition,
    is_unreal,
    past_condition,
)
from gecnet.feedback.verbs.forms import WANTING, is_a_state, spelt_out
from gecnet.text import inflection, syntax
from gecnet.text.closed_classes import (
    BE,
    DO,
    HAVE,
    MODALS,
    QUESTION_WORDS,
    SUBJECT_PRONOUNS,
    word_set,
)
from gecnet.text.word_classes import (
    STATE_VERBS,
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
_TAKE_A_BARE_VERB = word_set("hear help let make see watch")
_TIME_CLAUSES = word_set("if when before after until unless once")


def explain_tense(context: EditContext) -> Reason:
    parse = context.parse
    if is_indirect_question(context):
        return reason("tense.do.indirect")
    modal = context.word(context.before(context.start))
    if modal in MODALS and not context.old and context.new in ("be", "have"):
        key = "tense.modal_needs_be" if context.new == "be" else "tense.modal_perfect"
        return reason(key, modal=spelt_out(modal))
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
    is_doubled = context.old in (context.word(context.start - 1), context.word(context.start))
    if is_doubled and helpers and not context.new:
        return reason("word.repeated")
    negation = [child for child in parse.children(head) if context.word(child) in ("not", "n't")]
    group = sorted((*helpers, *(n for n in negation if n > min((head, *helpers))), head))
    named = {"verb": " ".join(spelt_out(context.word(index)) for index in group)}
    tense = _tense_of(context, head, helpers)
    named["verb"] = named["verb"].replace("'d", "would" if tense == "would" else "had")
    named["verb"] = named["verb"].replace("can not", "cannot")
    dropped = set(context.old.split()) - set(context.new.split())
    added = set(context.new.split()) - set(context.old.split())
    lemma = context.lemma(head)

    if added & HAVE and tense == "perfect" and parse.lower[head : head + 2] == ["got", "to"]:
        return reason("word.fixed", phrase="have got to")
    if added & BE and not dropped & BE and lemma != "be" and context.tag(head) in ("VBN", "VBG"):
        if is_a_state(context, head):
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
    if tense == "would" and lemma in WANTING and added & {"would", "'d"}:
        return Reason("tense.would.want", named)
    if tense == "would" and (condition := past_condition(context, head)):
        return Reason("tense.unreal", named | {"other": condition})
    if (tense.startswith("past") or "could" in added) and is_unreal(context, head):
        return Reason(f"tense.condition.{'past' if tense == 'past_perfect' else 'unreal'}", named)
    if tense.startswith("past") and (phrase := imagining_phrase(context, head)):
        return Reason("tense.condition.phrase", named | {"phrase": phrase})
    if not _shows_the_change(tense, added | dropped):
        return reason("tense.unknown" if context.new else "word.extra")
    if time := _time_words(context, head, tense):
        return Reason(f"tense.{tense}.time", named | {"time": time})
    if context.old in MODALS or (added | dropped) & (MODALS - {"will", "would", "'ll", "'d"}):
        modal = spelt_out(context.word(helpers[0])) if helpers else ""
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
        if is_condition(context, head):  # which may be imagined, for all that can be seen
            return reason("tense.unknown")
        if context.discourse.follows_past_tense:
            return Reason("tense.past.context", named)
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


def _tense_of(context: EditContext, head: int, helpers: list[int]) -> str:
    first = min((head, *helpers))
    word, tag = spelt_out(context.word(first)), context.tag(first)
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


def _shares_a_form(context: EditContext, verb: int) -> bool:
    """In "made us stop and think", the last verb only looks as if it had a tense."""
    parse = context.parse
    is_joined = parse.deps[verb] == "conj" and parse.child(verb, "nsubj", "nsubjpass") is None
    return is_joined and parse.tags[parse.heads[verb]] in ("VB", "VBN")


def _may_be_bare(context: EditContext, verb: int) -> bool:
    """Only a subject of its own shows that "love" is in the present. "Made me love" has none."""
    parse = context.parse
    if parse.tags[verb] != "VBP" or parse.lower[verb] in BE:
        return False
    subject = syntax.subject_of(parse, verb)
    if subject is None or parse.lower[subject] in ("me", "us", "him", "her", "them"):
        return True
    return context.lemma(parse.left_edge(subject) - 1) in _TAKE_A_BARE_VERB


def _neighbour(context: EditContext, head: int, tense: str) -> str | None:
    parse = context.parse
    tags = ("VBD",) if tense == "past" else ("VBZ", "VBP")
    near = range(max(0, head - 20), min(len(parse.words), head + 20))
    others = [
        index
        for index in near
        if parse.tags[index] in tags and parse.lower[index].isalpha()
        if syntax.clause_head(parse, index) != head and not _shares_a_form(context, index)
        if not _may_be_bare(context, index)
        if parse.lower[index] != context.new  # the reader could not tell which one is meant
        if tense == "past" or "." not in parse.lower[min(index, head) : max(index, head)]
        if tense != "past" or not is_unreal(context, syntax.clause_head(parse, index))
    ]
    return parse.lower[min(others, key=lambda index: abs(index - head))] if others else None
