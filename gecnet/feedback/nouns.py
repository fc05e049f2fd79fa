"""Why a noun takes this determiner, or this number."""

from gecnet.feedback.scene import Reason, Scene, reason
from gecnet.frames.senses import element_of
from gecnet.text import inflection, syntax
from gecnet.text.closed_classes import ARTICLES, BE, DETERMINERS, POSSESSIVES, word_set
from gecnet.text.dictionary import is_word
from gecnet.text.word_classes import MOSTLY_MASS_NOUNS, NUMBER_WORDS

_INDEFINITE = ("a", "an")
_SINGLES_OUT = word_set("first second third last next only same main whole most following")
_UNIQUE = word_set("sun moon world earth sky internet environment universe future past weather")
_NAMES_WITH_THE = word_set("uk us usa u.s. u.k. eu states kingdom netherlands republic alps union")
_FIXED_WITH_A = word_set("lot few little bit couple")
_IDIOMS = frozenset(
    "a number of,on the one hand,on the other hand,at the moment,by the way,as a result,all day,"
    "all night,take part,take place,take care,make friends,have fun,at night,on time,on foot,"
    "in fact,on holiday,by chance,by mistake,in advance".split(",")
)
_INSTITUTIONS = word_set("school bed work home church university college prison")
_MEALS = word_set("breakfast lunch dinner")
_MORE_THAN_ONE = NUMBER_WORDS | word_set("many several few both these those various numerous")
_EXACTLY_ONE = word_set("a an one each every another this that")
_PART_OF = word_set("one most some many all none each both few several any")


def explain_determiner(scene: Scene) -> Reason:
    old, new = scene.old, scene.new
    if {old, new} == set(_INDEFINITE):
        following = scene.end + (scene.word(scene.end) in ('"', "'"))
        return reason(f"determiner.sound.{new}", next=scene.text(following))
    if not new and old in (scene.word(scene.start - 1), scene.word(scene.start)):
        return reason("word.repeated")
    if new in _INDEFINITE and scene.word(scene.end) in _FIXED_WITH_A:
        return reason("determiner.fixed", phrase=scene.text(scene.start, scene.end + 1))
    if phrase := _idiom_around(scene):
        return reason("determiner.fixed" if new else "determiner.none.fixed", phrase=phrase)
    if old == "the" and not new and scene.text(scene.end, scene.end + 2).lower() == "most of":
        return reason("determiner.none.most", noun="of")
    noun = syntax.noun_after(scene.parse, scene.end)
    if noun is None:
        superlative = new == "the" and scene.tag(scene.end) in ("JJS", "RBS")
        if superlative or (new == "the" and scene.word(scene.end) in _SINGLES_OUT):
            return reason("determiner.the.only_one", word=scene.word(scene.end))
        if old == "the" and not new:
            is_verbal = scene.tag(scene.end) in ("MD", "VBD", "VBP", "VBZ", "IN", ".", ",")
            return reason("word.extra" if is_verbal else "determiner.unknown.the")
        return reason("determiner.unknown")
    if new in _INDEFINITE and scene.tag(noun) == "NNS":  # the parse has run two phrases together
        singular = [index for index in range(scene.end, noun) if scene.tag(index) == "NN"]
        if not singular:
            return reason("determiner.unknown")
        noun = singular[-1]
    if not new:
        found = _no_determiner(scene, noun)
    elif new == "the":
        found = _definite(scene, noun)
    elif new in _INDEFINITE:
        found = _indefinite(scene, noun)
    else:
        found = _other_determiner(scene, noun)
    return Reason(found.key, {"noun": scene.text(noun)} | found.variables)


def explain_number(scene: Scene) -> Reason:
    parse, noun = scene.parse, scene.end - 1
    plural = inflection.singular(scene.new) is not None and scene.new not in MOSTLY_MASS_NOUNS
    if scene.new in MOSTLY_MASS_NOUNS:
        return reason("number.uncountable")
    if scene.tag(noun) == "JJ" and parse.deps[noun] == "amod" and scene.old == scene.new + "s":
        return reason("number.adjective")
    if not is_word(scene.old) and scene.new == f"{inflection.singular(scene.new)}s":
        return reason("spelling.ending")
    if not is_word(scene.old) or (plural and inflection.singular(scene.old)):
        return reason("number.irregular" if plural else "number.no_plural")
    modifiers = [child for child in parse.children(noun) if child < noun]
    edge = parse.left_edge(noun)
    for index in reversed(modifiers):
        word = scene.word(index)
        many = word in _MORE_THAN_ONE or (word.isdecimal() and word != "1" and len(word) < 4)
        if (plural and many) or (not plural and word in _EXACTLY_ONE):
            return reason(f"number.{'plural' if plural else 'singular'}.after", word=word)
    if plural and scene.word(edge - 1) == "of":
        if scene.word(edge - 2) in ("one", "each"):
            return reason("number.one_of", word=scene.word(edge - 2))
        if scene.word(edge - 2) in _PART_OF | word_set("lot lots number plenty variety couple"):
            return reason(
                "number.quantity", phrase=scene.text(edge - 2, edge).replace("lot ", "a lot ")
            )
    if plural and parse.deps[noun] == "compound":
        return reason("number.modifier.plural", noun=scene.text(parse.heads[noun]))
    if parse.deps[noun] == "compound":
        return reason("number.modifier", noun=scene.text(parse.heads[noun]))
    if parse.deps[noun].startswith("nsubj") and not syntax.is_joined_by_and(parse, noun):
        head = parse.heads[noun]
        verb = scene.word(min((head, *(c for c in parse.children(head) if "aux" in parse.deps[c]))))
        if verb in (("are", "were") if plural else ("is", "was", "has")):
            return reason(f"number.{'plural' if plural else 'singular'}.verb", verb=verb)
    if plural and not any(parse.deps[index] in ("det", "poss") for index in modifiers):
        return reason("number.plural.bare")
    return reason("number.plural" if plural else "number.singular")


def _idiom_around(scene: Scene) -> str | None:
    for first in (scene.start, scene.start - 1):
        for length in (2, 3, 4):
            words = [scene.word(index) for index in range(first, first + length)]
            for head in (words[0], scene.lemma(first)):
                phrase = " ".join((head, *words[1:]))
                if phrase in _IDIOMS and (scene.new in words or first < scene.start):
                    return phrase
    return None


def _definite(scene: Scene, noun: int) -> Reason:
    parse = scene.parse
    for index in range(scene.end, noun):
        if scene.tag(index) in ("JJS", "RBS") or scene.word(index) in _SINGLES_OUT:
            return reason("determiner.the.only_one", word=scene.word(index))
    if scene.word(noun) in _NAMES_WITH_THE and scene.tag(noun).startswith("NNP"):
        return reason("determiner.the.name", noun=scene.text(scene.end, noun + 1))
    if scene.word(noun) in _UNIQUE and noun == scene.end:
        return reason("determiner.the.unique")
    if scene.word(scene.start - 1) == "of" and scene.word(scene.start - 2) in _PART_OF:
        return reason("determiner.the.part_of", phrase=scene.text(scene.start - 2, scene.start))
    if scene.word(scene.start - 1) == "in" and scene.word(noun) in (
        "morning",
        "afternoon",
        "evening",
    ):
        return reason("determiner.fixed", phrase=scene.text(scene.start - 1, noun + 1))
    if scene.word(noun + 1) == "of" and (part := parse.child(noun + 1, "pobj", "pcomp")):
        if part - noun <= 5:
            return reason("determiner.the.defined", phrase=scene.text(noun + 1, part + 1))
    if parse.child(noun, "relcl") is not None:
        return reason("determiner.the.clause")
    # "The Edo period" is not the period that was mentioned before.
    if noun == scene.end and scene.context.mentions(scene.word(noun)):
        return reason("determiner.the.mentioned")
    return reason("determiner.the.known")


def _indefinite(scene: Scene, noun: int) -> Reason:
    if scene.old == "the":
        return reason("determiner.a.not_the")
    if scene.word(scene.start - 1) in ("such", "what"):
        return reason("determiner.a.such", word=scene.word(scene.start - 1))
    describes = scene.word(scene.before(scene.start)) in BE | {"as", "become", "became"}
    if describes and element_of(scene.text(noun), scene.tag(noun)) == "PERSON":
        return reason("determiner.a.role")
    return reason("determiner.a.other" if scene.old else "determiner.a.countable")


def _no_determiner(scene: Scene, noun: int) -> Reason:
    word, tag, before = scene.word(noun), scene.tag(noun), scene.word(scene.start - 1)
    beside = [w for w in (before, scene.word(scene.start)) if w in DETERMINERS - {"all", "that"}]
    if beside and scene.old in ARTICLES:
        return reason("determiner.none.second", word=beside[0])
    owner = scene.parse.child(noun, "poss")
    if owner is not None and scene.start <= owner and scene.tag(owner).startswith("NNP"):
        return reason("determiner.none.second", word=scene.text(scene.start, owner + 2))
    if scene.old in _INDEFINITE and tag == "NNS":
        return reason("determiner.none.plural")
    if scene.old in _INDEFINITE and word in MOSTLY_MASS_NOUNS:
        return reason("determiner.none.uncountable")
    if noun == scene.start:
        sense = element_of(scene.text(noun), tag)
        by_transport = before == "by" and sense == "VEHICLE"
        institution = before in ("to", "at", "in") and word in _INSTITUTIONS
        if by_transport or institution:
            return reason("determiner.none.fixed", phrase=f"{before} {word}")
        if word in _MEALS or sense in ("SPORT", "SPORTING"):
            return reason("determiner.none.meal_or_sport")
    if scene.word(scene.start) in ("next", "last") and noun == scene.start + 1:
        if word in word_set("week month year summer winter weekend") or word.endswith("day"):
            return reason("determiner.none.time", phrase=scene.text(scene.start, noun + 1))
    if scene.word(scene.start) == "most" and scene.old == "the":
        return reason("determiner.none.most")
    if tag.startswith("NNP"):
        return reason("determiner.none.name")
    if scene.old == "the":
        return reason("determiner.none.general." + ("plural" if tag == "NNS" else "singular"))
    return reason("determiner.none")


def _other_determiner(scene: Scene, noun: int) -> Reason:
    old, new, plural = scene.old, scene.new, scene.tag(noun) in ("NNS", "NNPS")
    if scene.word(noun) in MOSTLY_MASS_NOUNS and old in _MORE_THAN_ONE | {"a", "an", "fewer"}:
        return reason("determiner.uncountable")
    if plural and (old, new) in (("this", "these"), ("that", "those"), ("much", "many")):
        return reason("determiner.plural")
    if not plural and old in ("these", "those") and new in ("this", "that"):
        return reason("determiner.singular")
    if new in POSSESSIVES:
        return reason("determiner.owner" if old in POSSESSIVES else "determiner.possessive")
    if new == "any" and {"not", "n't", "never", "without"} & set(scene.parse.lower[: scene.start]):
        return reason("determiner.any")
    return reason("determiner.other")
