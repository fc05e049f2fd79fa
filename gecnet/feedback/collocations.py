"""The verb or adjective that a noun, or an age, goes with by custom."""

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.text.closed_classes import BE, HAVE, word_set
from gecnet.text.inflection import verb_lemmas
from gecnet.text.syntax import QUANTITY_NOUNS

_NOUNS = {
    "make": word_set(
        """appointment attempt bed call change choice comment comparison complaint contribution
        decision difference discovery effort error excuse friend impression improvement investment
        joke list mess mistake money noise offer plan profit progress promise reservation speech
        suggestion"""
    ),
    "do": word_set(
        """activity business chore course damage exercise experiment favor favour gymnastics harm
        homework housework job laundry research shopping sport survey task test work yoga"""
    ),
    "take": word_set(
        """action bath break bus class course exam lesson measure medicine nap note photo photograph
        picture responsibility risk seat shower step taxi test train trip walk"""
    ),
    "have": word_set(
        """accident argument baby breakfast chat conversation dinner dream effect experience fun
        impact influence lunch meal party picnic"""
    ),
    "give": word_set("advice answer example lecture opinion presentation speech talk"),
    "pay": word_set("attention compliment visit"),
    "play": word_set("part role"),
    "tell": word_set("joke lie secret story truth"),
    "ask": word_set("question"),
    "commit": word_set("crime murder offence offense suicide"),
    "gain": word_set("experience knowledge weight"),
    "achieve": word_set("aim goal result success"),
    "solve": word_set("problem"),
    "meet": word_set("deadline demand need requirement"),
    "spend": word_set("day holiday hour time weekend"),
    "earn": word_set("living money salary"),
    "ride": word_set("bicycle bike horse motorbike"),
    "watch": word_set("television tv"),
    "miss": word_set("bus chance class flight lesson opportunity plane train"),
    "catch": word_set("cold flu"),
    "keep": word_set("diary promise secret"),
    "set": word_set("example goal record"),
    "waste": word_set("money time"),
}
# An adjective, the ones that learners put in its place, and its nouns.
_ADJECTIVES = {
    "heavy": (word_set("big hard strong"), word_set("rain smoker snow traffic")),
    "high": (
        word_set("big expensive large tall"),
        word_set("cost level price quality rate salary"),
    ),
    "low": (word_set("cheap little small"), word_set("cost income level price rate salary")),
    "strong": (word_set("big hard heavy powerful"), word_set("accent coffee smell tea wind")),
    "loud": (word_set("big high strong"), word_set("music noise sound voice")),
    "tall": (word_set("high long"), word_set("boy girl man person woman")),
}
# A change from any other verb may be one of meaning, as from "find a mistake".
_OVERUSED = word_set("do make take have give get put say pass realize realise reach see drive win")
_STATES = word_set("afraid cold hot hungry lucky right scared sleepy thirsty wrong")


def explain_collocation(context: EditContext) -> Reason | None:
    at = context.start
    if len(context.written) != 1 or context.end - at != 1:
        return None
    if not context.tag(at).startswith("VB"):
        return _adjective(context)
    if context.old in HAVE and context.new in BE:
        return _be_for_have(context)
    verb, was = context.lemma(at), verb_lemmas(context.old)
    is_usual_slip = not _OVERUSED.isdisjoint(was) or ("lose" in was and verb in ("miss", "waste"))
    if verb not in _NOUNS or verb in was or not is_usual_slip:
        return None
    parse = context.parse
    noun = parse.child(at, "dobj", "nsubjpass")
    if noun is None and parse.deps[at] == "relcl":
        noun = parse.heads[at]
    if noun is not None and context.word(noun) in QUANTITY_NOUNS:  # "a lot of progress"
        noun = parse.child(noun + 1, "pobj") if context.word(noun + 1) == "of" else None
    if noun is None or context.lemma(noun) not in _NOUNS[verb]:
        return None
    return reason("word.collocation", verb=verb, noun=context.word(noun))


def _adjective(context: EditContext) -> Reason | None:
    rivals, nouns = _ADJECTIVES.get(context.new, ((), ()))
    if context.old in rivals and context.lemma(context.end) in nouns:
        return reason("word.collocation.adjective", noun=context.word(context.end))
    return None


def _be_for_have(context: EditContext) -> Reason | None:
    following = context.parse.lower[context.end : context.end + 4]
    at = next((n for n in range(context.end, context.end + 3) if context.tag(n) != "RB"), 0)
    if context.tag(at) == "CD" and not {"year", "years"}.isdisjoint(following):
        is_period = context.word(at + 2) in ("of", "ago", "older", "younger")
        return None if is_period else reason("word.age")
    is_a_person = context.word(context.before(context.start)) in ("i", "he", "she")
    if context.tag(at) == "CD" and is_a_person and not context.word(at + 1).isalnum():
        return reason("word.age")
    if context.word(at) in _STATES and not context.tag(at + 1).startswith("NN"):
        return reason("word.state", word=context.word(at))
    return None
