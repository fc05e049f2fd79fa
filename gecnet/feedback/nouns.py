"""Why a noun takes this determiner, or this number."""

from gecnet.feedback.idioms import idiom_around
from gecnet.feedback.scene import Reason, Scene, reason
from gecnet.frames.senses import element_at, element_of
from gecnet.text import inflection, syntax
from gecnet.text.closed_classes import ARTICLES, BE, DETERMINERS, PARTITIVES, POSSESSIVES, word_set
from gecnet.text.dictionary import is_word
from gecnet.text.word_classes import MOSTLY_MASS_NOUNS, NUMBER_WORDS

_INDEFINITE = ("a", "an")
_SINGLES_OUT = word_set("first second third last next only same main whole most following")
_UNIQUE = word_set("sun moon world earth sky internet environment universe future past weather")
_NAMES_WITH_THE = word_set(
    "uk us usa u.s. u.s.a. u.s.a u.k. eu states kingdom netherlands republic alps union"
)
_FIXED_WITH_A = word_set("lot few little bit couple")
_NAMED_PLACES = word_set(
    "centre center cinema exhibition festival gallery hall hotel museum ocean river sea theatre"
)
_SHARED_BY_ALL = word_set(
    "army cinema countryside government media police press public sea seaside theatre"
)
_ORDINALS = word_set("first second third last finally")
_INSTITUTIONS = word_set("school bed work home church university college prison")
_PERIODS = word_set("week month year summer winter weekend")
_MEALS = word_set("breakfast lunch dinner")
_MORE_THAN_ONE = NUMBER_WORDS | word_set("many several few both these those various numerous")
_EXACTLY_ONE = word_set("a an one each every another this that")
_OFTEN_UNCOUNTABLE = word_set(
    """attention behaviour education entertainment exercise experience fish food fruit gossip hair
    life nature paper practice space sport technology time travel trouble work"""
)
_ONE_EACH = word_set("lives minds bodies faces heads hearts names careers jobs homes")


def explain_determiner(scene: Scene) -> Reason:
    if found := _by_neighbours(scene):
        return found
    noun = _determined_noun(scene)
    if noun is None:
        return reason("determiner.unknown" if scene.new else "word.extra")
    if not scene.new:
        found = _no_determiner(scene, noun)
    elif scene.new == "the":
        found = _definite(scene, noun)
    elif scene.new in _INDEFINITE:
        found = _indefinite(scene, noun)
    else:
        found = _other_determiner(scene, noun)
    first = noun
    while first > scene.end and scene.parse.deps[first - 1] == "compound":
        first -= 1
    return Reason(found.key, {"noun": scene.text(first, noun + 1)} | found.variables)


def explain_number(scene: Scene) -> Reason:
    parse, noun = scene.parse, scene.end - 1
    plural = inflection.singular(scene.new) is not None and scene.new not in MOSTLY_MASS_NOUNS
    if scene.new in MOSTLY_MASS_NOUNS:
        return reason("number.uncountable")
    if phrase := idiom_around(scene):
        return reason("number.fixed", phrase=phrase)
    if not scene.tag(noun).startswith(("NN", "JJ")) and not is_word(scene.old):
        return reason("spelling")
    if scene.tag(noun) == "JJ" and parse.deps[noun] == "amod" and scene.old == scene.new + "s":
        return reason("number.adjective")
    if not is_word(scene.old) and scene.new == f"{inflection.singular(scene.new)}s":
        return reason("spelling.ending")
    if not is_word(scene.old) and scene.old in (scene.new + "s", scene.new + "es"):
        return reason("number.no_plural")
    if plural and inflection.singular(scene.old) and not scene.new.endswith("s"):
        return reason("number.irregular")
    if not is_word(scene.old):
        return reason("spelling.ending" if plural else "spelling")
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
        if scene.word(edge - 2) in PARTITIVES | word_set("lot lots number plenty variety couple"):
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
    if not any(parse.deps[index] in ("det", "poss", "nummod") for index in modifiers):
        after_kind = scene.word(edge - 1) == "of" and scene.word(edge - 2) in (
            "kind",
            "type",
            "sort",
        )
        if plural or after_kind:
            return reason("number.plural.bare" if plural else "number.kind_of")
        if scene.new in _OFTEN_UNCOUNTABLE:
            return reason("number.singular.bare")
    if plural and scene.word(edge) in ("our", "their") and scene.new in _ONE_EACH:
        return reason("number.plural.owners", word=scene.word(edge))
    return reason("number.plural" if plural else "number.singular")


def _by_neighbours(scene: Scene) -> Reason | None:
    """Give the reasons that need no noun, and so no sound parse."""
    old, new = scene.old, scene.new
    before, after, second = (scene.word(n) for n in (scene.start - 1, scene.end, scene.end + 1))
    if {old, new} == set(_INDEFINITE):
        following = scene.end + (after in ('"', "'"))
        return reason(f"determiner.sound.{new}", next=scene.text(following))
    if not new and old in (before, after):
        return reason("word.repeated")
    if new in _INDEFINITE and after in _FIXED_WITH_A:
        return reason("determiner.fixed", phrase=scene.text(scene.start, scene.end + 1))
    if (phrase := idiom_around(scene)) and phrase != new:
        return reason("determiner.fixed" if new else "determiner.none.fixed", phrase=phrase)
    if new == "the":
        if scene.tag(scene.end) in ("JJS", "RBS") or after in _SINGLES_OUT - {"most"}:
            return reason("determiner.the.only_one", word=after)
        if after[:1].isdigit() and element_at(scene.parse, scene.end) == "DATE":
            is_ordinal = scene.tag(scene.end + 1) in ("NN", "JJ")  # "the 21st century"
            return reason(f"determiner.the.{'only_one' if is_ordinal else 'date'}", word=after)
        if scene.tag(scene.end) in ("JJR", "RBR") and before in ("", ",", ";"):
            return reason("determiner.the.comparison")
    if old == "the" and not new:
        if after == "most" and second == "of":
            return reason("determiner.none.most", noun="of")
        if after == "one" and second == "of":
            return reason("determiner.none.one_of")
        if after in _ORDINALS and second == ",":
            return reason("determiner.none.ordinal", word=after)
        if after in ("next", "last") and (second in _PERIODS or second.endswith("day")):
            return reason("determiner.none.time", phrase=f"{after} {second}")
    return reason("determiner.none.greeting") if before == "dear" and not new else None


def _determined_noun(scene: Scene) -> int | None:
    noun = syntax.noun_after(scene.parse, scene.end)
    if noun is None:
        return None
    inside = range(scene.end, noun)
    # In "the artist's life", the article belongs to the artist.
    owners = [index for index in inside if scene.tag(index + 1) == "POS"]
    if owners and not (scene.tag(owners[0]).startswith("NNP") and not scene.new):
        return owners[0]
    if scene.new in _INDEFINITE and scene.tag(noun) == "NNS":  # two phrases have run together
        return max((index for index in inside if scene.tag(index) == "NN"), default=None)
    return noun


def _definite(scene: Scene, noun: int) -> Reason:
    parse = scene.parse
    for index in range(scene.end, noun):
        if scene.tag(index) in ("JJS", "RBS") or scene.word(index) in _SINGLES_OUT:
            return reason("determiner.the.only_one", word=scene.word(index))
    if scene.word(noun) in _NAMES_WITH_THE and scene.tag(noun).startswith("NNP"):
        return reason("determiner.the.name", noun=scene.text(scene.end, noun + 1))
    if scene.word(noun) in _NAMED_PLACES and noun > scene.end and scene.text(noun).istitle():
        return reason("determiner.the.place", noun=scene.text(scene.end, noun + 1))
    if scene.word(noun) in _SHARED_BY_ALL and noun == scene.end and scene.word(noun + 1) != "of":
        return reason("determiner.the.shared")
    if scene.word(noun) in _UNIQUE and noun == scene.end:
        return reason("determiner.the.unique")
    if scene.word(scene.start - 1) == "of" and scene.word(scene.start - 2) in PARTITIVES:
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
    if (
        noun == scene.end
        and scene.text(noun).islower()
        and scene.context.mentions(scene.word(noun))
    ):
        return reason("determiner.the.mentioned")
    return reason("determiner.the.known")


def _indefinite(scene: Scene, noun: int) -> Reason:
    if scene.old == "the":
        return reason("determiner.a.not_the")
    if scene.word(scene.start - 1) in ("such", "what"):
        return reason("determiner.a.such", word=scene.word(scene.start - 1))
    verb = scene.before(scene.start)
    describes = scene.word(verb) in BE | {"as", "become", "became"}
    if (
        describes
        and scene.word(verb - 1) != "there"
        and element_of(scene.text(noun), scene.tag(noun)) == "PERSON"
    ):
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
    if scene.word(scene.start) == "most" and scene.old == "the":
        return reason("determiner.none.most")
    if tag.startswith("NNP"):
        return reason("determiner.none.name")
    is_particular = scene.parse.child(noun, "poss", "nummod") is not None
    if scene.old == "the" and not is_particular:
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
