"""Reasons that name a construction, whichever type the edit was given."""

from collections.abc import Callable
from itertools import takewhile

from gecnet.feedback.collocations import explain_collocation
from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.feedback.idioms import idiom_around
from gecnet.feedback.pronouns import explain_extra_reflexive, explain_pronoun
from gecnet.feedback.verbs.forms import explain_irregular
from gecnet.feedback.verbs.tense import explain_used_to
from gecnet.knowledge.clauses import CALENDAR
from gecnet.knowledge.error_types import ErrorType
from gecnet.text import inflection, syntax
from gecnet.text.closed_classes import (
    AUXILIARIES,
    BE,
    CONJUNCTIONS,
    DO,
    FREQUENCY_ADVERBS,
    HAVE,
    MODALS,
    NEGATIVE_TO_ANY,
    QUESTION_WORDS,
    SUBJECT_PRONOUNS,
    word_set,
)
from gecnet.text.comparison import MARKERS, base_adjective
from gecnet.text.word_classes import FEELING_VERBS

NEGATIONS = word_set("not n't never without hardly nobody nothing")
_IRREGULAR_DEGREES = word_set("better best worse worst")
_IRREGULAR_BASES = word_set("good well bad badly")
_GRADED = ("JJ", "RB")
_LONGEST_SHORT_WORD = 5  # letters, of one that compares with -er
_ENDS_A_CLAUSE = word_set(". , ; but because although")
_MANNER = word_set("much lot well")


def explain_construction(context: EditContext) -> Reason | None:
    old, new = context.old.split(), context.new.split()
    if not old:
        return _missing_word(context)
    if not new:
        return _extra_word(context)
    if len(old) > 1 and sorted(old) == sorted(new):
        if "," in old:  # where the comma goes may be the whole point
            return reason("order")
        return _order(context, old, new)
    for explain in _FOR_REPLACEMENTS:
        if found := explain(context, old, new):
            return found
    return None


def _comparison(context: EditContext, old: list[str], new: list[str]) -> Reason | None:
    if context.tag(context.end - 1)[:2] not in _GRADED or max(len(old), len(new)) > 2:
        return None
    base = base_adjective(new[-1])
    if base is None or base != base_adjective(old[-1]):
        return None
    marked_before, marked_now = (words[0] in MARKERS.values() for words in (old, new))
    if len(old) == len(new) == 1 and old[0][-2:] == new[0][-2:] and base not in _IRREGULAR_BASES:
        return None  # the degree was right, and only the spelling or the word was not
    if marked_now and old[-1] != base:
        return reason("comparison.long", base=base, marker=new[0])
    if new[-1] == base or marked_now:
        is_equal = context.word(context.start - 1) == "as" and not marked_now
        return reason("comparison.equal") if is_equal else None
    if new[-1] in _IRREGULAR_DEGREES and context.old not in (base, *_IRREGULAR_DEGREES):
        return reason("comparison.irregular", base=base)
    is_superlative = new[-1].endswith("st")
    if marked_before:
        return reason("comparison.short", base=base, ending="-est" if is_superlative else "-er")
    if is_superlative:
        return reason("comparison.superlative")
    return reason("comparison.than") if "than" in context.parse.lower[context.end :] else None


def _hyphenated_measure(context: EditContext, old: list[str], new: list[str]) -> Reason | None:
    """As in "a ten years old girl", where the unit gains hyphens as it loses its ending."""
    unit = next(filter(None, map(inflection.singular, old)), None)
    is_counted = context.tag(context.start - 1 - (context.word(context.start - 1) == "-")) == "CD"
    if unit in new and "-" in new and is_counted:
        return reason("number.singular.measure", new=unit)
    return None


def _apostrophe_in_an_ending(context: EditContext, old: list[str], new: list[str]) -> Reason | None:
    if len(old) != 2 or old[1] != "'s" or len(new) != 1 or not new[0].endswith("s"):
        return None
    if context.tag(context.start) == "VBZ" and old[0] in inflection.verb_lemmas(new[0]):
        return reason("form.apostrophe")
    is_plural = inflection.singular(new[0]) == old[0] or old[0] in CALENDAR
    return reason("number.plural.apostrophe") if is_plural else None


def _double_negative(context: EditContext, old: list[str], new: list[str]) -> Reason | None:
    clause = takewhile(
        lambda w: w not in _ENDS_A_CLAUSE, context.parse.lower[: context.start][::-1]
    )
    earlier = [word for word in clause if word in NEGATIONS]
    if NEGATIVE_TO_ANY.get(context.old) != context.new or not earlier:
        return None
    return reason("negative.double", negation=earlier[0].replace("n't", "not"))


def _do_support(context: EditContext, old: list[str], new: list[str]) -> Reason | None:
    if new[0] in DO and old[0] in BE and context.parse.deps[context.start] == "aux":
        return reason("tense.do.not_be") if len(old) == len(new) == 1 else None
    is_respelt = context.error_type is ErrorType.SPELLING or "'" in old[0][1:]
    if new[0] in DO and old[0] not in AUXILIARIES and len(new) > 1 and not is_respelt:
        if new[1] in ("not", "n't"):
            return reason("tense.do.negative", verb=context.text(context.start, context.end))
        return reason("tense.do.question") if context.parse.words[-1] == "?" else None
    if old[0] in DO and new[0] not in AUXILIARIES and _is_indirect(context) and len(old) > 2:
        return reason("tense.do.indirect", old=old[0])
    return None


def _unreal_past(context: EditContext, old: list[str], new: list[str]) -> Reason | None:
    if context.tag(context.start) != "VBD" and context.new != "could":
        return None
    parse = context.parse
    verb = syntax.clause_head(parse, context.start)
    if old[0] == "would" and "if" in (parse.lower[child] for child in parse.children(verb)):
        return reason("tense.if_would")
    is_wished = context.word(parse.heads[verb]) in ("wish", "wishes") and parse.heads[verb] < verb
    return reason("tense.wish") if is_wished else None


def _there_is(context: EditContext, old: list[str], new: list[str]) -> Reason | None:
    is_existence = context.word(context.start - 1) == "there" and context.new in BE
    return reason("word.there_is") if is_existence and context.old in HAVE else None


def _participial_adjective(context: EditContext, old: list[str], new: list[str]) -> Reason | None:
    is_bare = (
        context.old in FEELING_VERBS and inflection.conjugate(context.new, "VB") == context.old
    )
    if not is_bare or context.parse.deps[context.start] not in ("acomp", "amod"):
        return None
    return reason("form.cause.bare" if context.new.endswith("ing") else "form.feeling.bare")


def _reporting_that(context: EditContext, old: list[str], new: list[str]) -> Reason | None:
    """The usual reason for "that" in place of "what" is about a noun before it."""
    verb = context.start - 1
    if (old, new) == (["what"], ["that"]) and context.tag(verb).startswith("VB"):
        return reason("word.reporting_that", verb=context.lemma(verb))
    return None


_FOR_REPLACEMENTS: tuple[Callable[[EditContext, list[str], list[str]], Reason | None], ...] = (
    lambda context, *_: explain_pronoun(context) or explain_irregular(context),
    lambda context, *_: explain_used_to(context),
    _hyphenated_measure,
    _apostrophe_in_an_ending,
    _comparison,
    _double_negative,
    _do_support,
    _unreal_past,
    _there_is,
    _participial_adjective,
    _reporting_that,
    lambda context, *_: explain_collocation(context),
)


def _missing_word(context: EditContext) -> Reason | None:
    before = context.word(context.start - 1)
    if context.new == "more" and context.word(context.end + 1) == "than":
        base = context.word(context.end)
        return reason("comparison.more", base=base) if len(base) > _LONGEST_SHORT_WORD else None
    if context.new == "be" and before in MODALS - {"ca", "wo", "sha", "'ll", "'d"}:
        return reason("tense.modal_needs_be", modal=before)
    if (
        context.new == "as"
        and "as" in context.parse.lower[max(0, context.start - 3) : context.start]
    ):
        if phrase := idiom_around(context):  # "as far as" compares nothing
            return reason("word.fixed", phrase=phrase)
        return reason("word.missing.as") if context.tag(context.start - 1)[:2] in _GRADED else None
    if context.new == "old" and before in ("year", "years"):
        return reason("word.missing.old")
    if context.new == "to" and context.tag(context.end) == "VB":
        if before == "going":
            return reason("form.going_to", verb=context.word(context.end))
        if before in QUESTION_WORDS:
            return reason("form.question_word", link=before, verb=context.word(context.end))
    return None


def _extra_word(context: EditContext) -> Reason | None:
    parse, at, old = context.parse, context.start, context.old
    if old in MARKERS.values() and context.tag(at) in ("JJR", "JJS", "RBR", "RBS"):
        return reason("comparison.double", word=context.word(at))
    if old == "the" and context.word(at) in ("both", "each", "every"):
        return reason("determiner.none.before", word=context.word(at))
    if old == "but" and parse.lower[0] in ("although", "though"):
        return reason("word.although_but", link=parse.lower[0])
    is_joined = context.word(at - 1) in CONJUNCTIONS
    if old in SUBJECT_PRONOUNS and context.tag(at).startswith(("VB", "MD")) and not is_joined:
        subject = syntax.subject_of(parse, at)
        if subject is not None and subject < at and context.tag(subject).startswith("NN"):
            if "ADV" in inflection.lemmas(context.word(subject)):  # "staying indoors it is"
                return None
            return reason("word.double_subject", subject=context.text(subject))
    if old in ("it", "them", "him", "her") and at and parse.deps[at - 1] == "relcl":
        return reason("word.second_object", noun=context.text(parse.heads[at - 1]))
    return explain_extra_reflexive(context)


def _order(context: EditContext, old: list[str], new: list[str]) -> Reason | None:
    if new[-1] == "enough" == old[0]:
        return reason("order.enough")
    if FREQUENCY_ADVERBS & {new[0], new[-1]} and context.word(context.start) != "ever":
        verb = context.end - 1 if new[0] in FREQUENCY_ADVERBS else context.start
        is_main_verb = context.tag(verb).startswith("VB") and context.word(verb) not in BE
        if (is_main_verb and verb > context.start) or (new[0] in AUXILIARIES and len(new) == 2):
            return reason("order.adverb", word=new[0] if verb > context.start else new[-1])
    if old[0] in AUXILIARIES and new[-1] in AUXILIARIES and _is_indirect(context):
        return reason("order.indirect_question")
    if new[0] in AUXILIARIES and old[0] not in AUXILIARIES and context.parse.words[-1] == "?":
        return reason("order.question")
    is_manner = new[-1] in _MANNER or new[-1].endswith("ly")
    follows_verb = context.tag(context.start - 1).startswith("VB")
    if is_manner and follows_verb and context.parse.child(context.start - 1, "dobj") is not None:
        return reason("order.object_first", verb=context.word(context.start - 1))
    return None


def _is_indirect(context: EditContext) -> bool:
    earlier = context.parse.lower[max(1, context.start - 3) : context.start]
    return not QUESTION_WORDS.isdisjoint(earlier)
