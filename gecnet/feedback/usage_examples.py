"""Native sentences that show the construction which an edit's reason names, or none."""

from collections.abc import Callable
from functools import cache

from gecnet.feedback.edit_context import EditContext, Reason
from gecnet.knowledge.counts.examples import Example, ExampleBank
from gecnet.text.closed_classes import word_set

Span = tuple[int, int]
Finder = Callable[[EditContext, Reason], Span | None]

_REACH = 3  # words; a longer phrase is hardly ever in the bank
_WORD_CLASS = 2  # the letters of a tag that name its class; the rest give its form
_OTHER_OBJECTS = ("CD", "VB", "RB", "IN", "TO", ".", ",")
# What decides these words is further away than a neighbour.
_DECIDED_FROM_AFAR = word_set("anything but for it like as or that them these used what which who")
_TAKE_TWO_OBJECTS = word_set("ask bring give lend offer send show teach tell")
_GOES_ON_A_NOUN = ("NN", "POS", "HYPH")


def usage_examples(context: EditContext, given: Reason, bank: ExampleBank) -> list[Example]:
    """An example has the new words and the word that decides them, in the same word classes."""
    context = context.without_capital()
    span = _finder(given.key)(context, given)
    if span is None or not 0 <= span[0] < span[1] <= len(context.parse.words):
        return []
    first, end = span
    if given.key.startswith("preposition") and _hides_the_person(context, end):
        return []
    tags = [
        context.tag(index)[: None if context.start <= index < context.end else _WORD_CLASS]
        for index in range(first, end)
    ]
    if given.key.startswith("spelling"):  # "lives" is no example of a plural where it is a verb
        tags = ["NNS"] if given.key == "spelling.ending.ves" else []
    # "A career" is no example where it is the start of "a career plan".
    ends_a_phrase = context.tag(end - 1).startswith("NN") and context.tag(end)[:2] != "NN"
    not_before: tuple[str, ...] = _GOES_ON_A_NOUN if ends_a_phrase and end - first > 1 else ()
    if given.key.startswith(("determiner.the.known", "determiner.the.shared")):
        not_before += ("IN", "TO", "W")  # which would be another reason for the article
    if given.key == "pronoun.object":
        not_before += ("NN",)  # "her" is another word there
    if given.key == "tense.modal_needs_be" and context.tag(end) not in ("VBN", "VBG"):
        not_before += ("VB",)  # after which "be" only helps another verb
    if given.key.startswith("preposition") and end == context.end:
        not_before += _unlike_the_object(context)
    return bank.find(context.parse.lower[first:end], tags, not_before)


def _unlike_the_object(context: EditContext) -> tuple[str, ...]:
    """A phrase like "wait for ten minutes" does not show what "wait" takes."""
    return tuple(tag for tag in _OTHER_OBJECTS if not context.tag(context.end).startswith(tag))


def _hides_the_person(context: EditContext, end: int) -> bool:
    """The words "tell a" are as likely to go on with "lie" as with "friend"."""
    takes_two = context.lemma(context.start - 1) in _TAKE_TWO_OBJECTS
    return takes_two and not context.new and context.tag(end - 1) in ("DT", "PRP$")


def _nothing(context: EditContext, given: Reason) -> None:
    return None


def _with(before: int = 0, after: int = 0) -> Finder:
    """Take the new words and so many on each side."""
    return lambda context, _: (context.start - before, context.end + after)


def _from(variable: str, after: int = 0) -> Finder:
    """Begin at the word that the message names."""

    def find(context: EditContext, given: Reason) -> Span | None:
        earlier, _, named = given.variables.get(variable, "").lower().rpartition(" ")
        for at in range(context.end - 1, context.start - _REACH, -1):
            if named and named in (context.word(at), context.lemma(at)):
                at -= bool(earlier)  # "would like"
                end = context.end + (after if context.new else 1)
                return (min(at, context.start), end) if end - at > 1 else None
        return None

    return find


def _up_to(variable: str, before: int = 0) -> Finder:
    """End at the word that the message names."""

    def find(context: EditContext, given: Reason) -> Span | None:
        named = given.variables.get(variable, "").lower().rpartition(" ")[2]
        ends = (
            at + 1 for at in range(context.end, context.end + _REACH) if context.word(at) == named
        )
        end = next(ends, None) if named else None
        return (context.start - (before if context.new else 1), end) if end else None

    return find


def _expression(context: EditContext, given: Reason) -> Span | None:
    rest = given.variables.get("phrase", "").lower().split()[1:]
    for first in range(max(0, context.end - len(rest) - 1), context.start + 1):
        if rest and context.parse.lower[first + 1 : first + 1 + len(rest)] == rest:
            return first, first + 1 + len(rest)
    return None


def _bare_noun(context: EditContext, given: Reason) -> Span | None:
    """Only after a verb or a preposition can one see that a noun has no article."""
    if not context.tag(context.start - 1).startswith(("IN", "VB")):
        return None
    return (context.start - 1, context.end) if context.new else _up_to("noun")(context, given)


def _noun_of(context: EditContext, given: Reason) -> Span | None:
    span = _up_to("noun")(context, given)
    return span and (span[0], span[1] + 1)


def _verb_group(context: EditContext, given: Reason) -> Span | None:
    """In "are always going", no two words show the form."""
    if context.end - context.start > 1:
        return context.start, context.end
    return (context.start, context.end + 1) if context.tag(context.end)[:2] == "VB" else None


def _singled_out(context: EditContext, given: Reason) -> Span | None:
    return context.start, context.end + 1 + (context.word(context.end) in ("most", "least"))


def _pair(context: EditContext, given: Reason) -> Span | None:
    """A small word shows its use only with the word that it belongs to."""
    if context.new in _DECIDED_FROM_AFAR or context.old in ("it", "he", "she"):
        return None
    tag = context.tag(context.start)
    if tag.startswith(("PRP$", "DT", "JJ", "EX")) or context.new in ("too", "they"):
        return context.start, context.end + 1
    if tag.startswith(("NN", "VB")):
        return context.start, context.end + (context.word(context.end) == "of")
    return context.start - 1, context.end


# By the longest start of a message's id. One sentence cannot show a reason that is not here, such
# as a tense that follows from the story, or a noun that was mentioned before.
_FINDERS: dict[str, Finder] = {
    key: finder
    for keys, finder in {
        """spelling form.irregular number.irregular number.people number.uncountable
        number.plural.already number.plural.others comparison.short
        comparison.long comparison.irregular word.look_alike word.sound_alike word.text_speak
        word.apostrophe pronoun.not_short_form pronoun.alone""": _with(),
        """agreement.there form.feeling form.cause form.state number.singular.transport
        number.kind_of word.there_is word_form.adjective.after_verb tense.modal_needs_be
        preposition.been_to preposition.amount preposition.part_of preposition.agent
        pronoun.object""": _with(before=1),
        """determiner.sound determiner.possessive.own pronoun.subject
        tense.do.negative form.needs_be number.modifier number.adjective
        word_form.adjective.before_noun comparison.than word.collocation.adjective""": _with(
            after=1
        ),
        "tense.passive_needs_be tense.progressive_needs_be": _verb_group,
        "determiner.the.only_one": _singled_out,
        """form.modal_to preposition.quantifier preposition.despite preposition.adverb
        determiner.a.such""": _with(1, 1),
        """agreement.singular agreement.plural agreement.person agreement.indefinite
        agreement.uncountable""": _from("subject"),
        """form.modal form.do form.perfect form.passive form.progressive form.preposition
        form.preposition_to form.to form.gerund form.infinitive form.adjective form.noun
        form.either word_form.verb""": _from("governor"),
        "number.plural.after number.singular.after number.plural.owners": _from("word"),
        """preposition.head preposition.takes preposition.missing preposition.none
        word_form.adverb""": _from("head"),
        "preposition.element preposition.phrase": _up_to("object"),
        """determiner.a determiner.the determiner.plural determiner.singular determiner.uncountable
        word.collocation""": _up_to("noun"),
        "determiner.the.defined": _noun_of,
        """determiner.none.general determiner.none.uncountable determiner.none.not_known
        determiner.none.plural determiner.none.subject determiner.none.meal_or_sport
        determiner.none.transport number.plural.bare""": _bare_noun,
        "determiner.fixed determiner.none.fixed number.fixed word.fixed": _expression,
        "word.pair number.plural.always": _pair,
        """determiner.the.mentioned determiner.the.clause determiner.the.part_of determiner.a.role
        determiner.a.rate determiner.none.most spelling.two_words.space
        spelling.two_words.mark""": _nothing,
    }.items()
    for key in keys.split()
}


@cache
def _finder(message_id: str) -> Finder:
    if not message_id or "+" in message_id:
        return _nothing
    return _FINDERS.get(message_id) or _finder(message_id.rpartition(".")[0])
