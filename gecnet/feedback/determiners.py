"""Why a noun takes this determiner, or none."""

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.feedback.idioms import idiom_around
from gecnet.knowledge.frames.senses import element_at, element_of
from gecnet.knowledge.quantities import MORE_THAN_ONE
from gecnet.text import syntax
from gecnet.text.closed_classes import (
    ARTICLES,
    BE,
    CONJUNCTIONS,
    DETERMINERS,
    PARTITIVES,
    POSSESSIVES,
    word_set,
)
from gecnet.text.dictionary import indefinite_articles, is_name, is_word
from gecnet.text.word_classes import MOSTLY_MASS_NOUNS

_INDEFINITE = ("a", "an")
_KIND_NAMED_BY_AN_OWNER = word_set("degree diploma thesis licence license")  # "a master's degree"
_SINGLES_OUT = word_set("first second third last next only same main whole most following")
_UNIQUE = word_set(
    "atmosphere earth environment future internet moon past sky sun universe weather world"
)
_NAMES_WITH_THE = word_set(
    """uk us usa u.s. u.s.a. u.s.a u.k. eu states kingdom netherlands republic alps union
    east west north south arctic antarctic balkans caribbean mediterranean"""
)
_FIXED_WITH_A = word_set("lot few little bit couple")
_NAMED_PLACES = word_set(
    "centre center cinema exhibition festival gallery hall hotel museum ocean river sea theatre"
)
_SHARED_BY_ALL = word_set(
    """army beach cinema classroom countryside dentist doctor economy government gym media police
    press public radio sea seaside state theatre workplace"""
)
_ORDINALS = word_set("first second third last finally")
_INSTITUTIONS = {
    "to": word_set("school bed work church university college prison hospital town"),
    "at": word_set("school work home church university college"),
    "in": word_set("school bed church college prison hospital class"),
    **dict.fromkeys(
        word_set("after attend before begin enter finish leave start"),
        word_set("school college university work"),
    ),
}
_SUBJECTS = word_set(
    """algebra biology chemistry economics geography geometry math mathematics maths philosophy
    physics psychology sociology"""
)
_SUBJECTS_WHEN_STUDIED = word_set("art history law literature medicine music science")
_LONGER_SUBJECTS = {"computer science", "physical education", "political science", "social studies"}
_STUDYING = word_set("study learn teach")
_LANGUAGES = word_set(
    """arabic chinese english french german greek italian japanese korean latin polish portuguese
    russian spanish turkish"""
)
_INSTRUMENTS = word_set("cello clarinet drums flute guitar piano saxophone trumpet violin")
_SEASONS = word_set("spring summer autumn fall winter")
_PERIODS = word_set("week month year summer winter weekend")
_UNITS_OF_TIME = word_set("second minute hour day night week month year")
_PARTS = PARTITIVES | word_set("majority rest half percent %")
_MEALS = word_set("breakfast lunch dinner")


def explain_determiner(context: EditContext) -> Reason:
    if found := _by_neighbours(context):
        return found
    noun = _determined_noun(context)
    if noun is None:
        if context.old and context.new not in ("", *ARTICLES):
            return reason("word")  # "that" and "those" need no noun
        return reason("determiner.unknown" if context.new else "word.extra")
    if not context.new:
        found = _no_determiner(context, noun)
    elif context.new == "the":
        found = _definite(context, noun)
    elif context.new in _INDEFINITE:
        found = _indefinite(context, noun)
    else:
        found = _other_determiner(context, noun)
    first = noun
    while first > context.end and context.parse.deps[first - 1] == "compound":
        first -= 1
    if context.word(first - 1) == "-":  # half of a word
        first = min(first + 1, noun)
    return Reason(found.key, {"noun": context.text(first, noun + 1)} | found.variables)


def _by_neighbours(context: EditContext) -> Reason | None:
    """Give the reasons that need no noun, and so no sound parse."""
    old, new = context.old, context.new
    before, after, second = (
        context.word(n) for n in (context.start - 1, context.end, context.end + 1)
    )
    if {old, new} == set(_INDEFINITE):
        following = context.end + (after in ('"', "'"))
        if new not in indefinite_articles(context.text(following)):
            return reason("determiner.unknown")
        return reason(f"determiner.sound.{new}", next=context.text(following))
    if not new and old in (before, after):
        return reason("word.repeated")
    if (before, old, new) == ("no", "any", ""):
        return reason("determiner.none.no_any")
    is_small = after == "little" and context.parse.deps[context.end] == "amod"  # "a little girl"
    if new == "a" and after in _FIXED_WITH_A and (second in MOSTLY_MASS_NOUNS or not is_small):
        end = context.end + 1 + (second == "of")
        return reason("determiner.fixed", phrase=context.text(context.start, end))
    if (phrase := idiom_around(context)) and phrase != new:
        if not new and old not in ARTICLES:
            return reason("word.fixed.without", phrase=phrase)
        return reason("determiner.fixed" if new else "determiner.none.fixed", phrase=phrase)
    if new == "the":
        if context.tag(context.end) in ("JJS", "RBS") or after in _SINGLES_OUT - {"most"}:
            return reason("determiner.the.only_one", word=after)
        if after[:1].isdigit() and element_at(context.parse, context.end) == "DATE":
            is_ordinal = context.tag(context.end + 1) in ("NN", "JJ")  # "the 21st century"
            return reason(f"determiner.the.{'only_one' if is_ordinal else 'date'}", word=after)
        if context.tag(context.end) in ("JJR", "RBR") and before in ("", ",", ";"):
            return reason("determiner.the.comparison")
    if old in ARTICLES and not new and after in ("me", "him", "it", "them"):
        return reason("determiner.none.pronoun", word=after)
    if old == "the" and not new:
        if after == "most" and second == "of":
            return reason("determiner.none.most", noun="of")
        if after in _LANGUAGES and not context.tag(context.end + 1).startswith(("NN", "JJ")):
            if context.tag(context.end + 1) not in ("VBP", "HYPH"):  # "the French are" is a people
                return reason("determiner.none.subject", noun=context.text(context.end))
        if after == "one" and second == "of":
            return reason("determiner.none.one_of")
        if element_of(after, "CD") == "YEAR" and context.tag(context.end + 1)[:2] not in (
            "NN",
            "JJ",
        ):
            return reason("determiner.none.year", year=after)
        if after in _ORDINALS and second == ",":
            return reason("determiner.none.ordinal", word=after)
        if after in ("next", "last") and (second in _PERIODS or second.endswith("day")):
            return reason("determiner.none.time", phrase=f"{after} {second}")
    return reason("determiner.none.greeting") if before == "dear" and not new else None


def _determined_noun(context: EditContext) -> int | None:
    noun = syntax.noun_after(context.parse, context.end)
    if noun is not None and context.word(noun + 1) == "-" and context.tag(noun) != "NNP":
        later = range(noun + 3, noun + 6)  # "a middle-aged man"
        noun = next((index for index in later if context.tag(index).startswith("NN")), None)
    if noun is None or not context.word(noun)[0].isalnum():
        return None
    inside = range(context.end, noun)
    # In "the artist's life", the article belongs to the artist.
    owners = [index for index in inside if context.tag(index + 1) == "POS"]
    if context.word(noun) in _KIND_NAMED_BY_AN_OWNER:
        return noun
    if owners and not (context.tag(owners[0]).startswith("NNP") and not context.new):
        return owners[0]
    if context.tag(context.end) == "NNS" and context.word(context.end + 1) in CONJUNCTIONS:
        return context.end  # the parser ran "men and women" into the next phrase
    if context.new in _INDEFINITE and context.tag(noun) == "NNS":  # two phrases have run together
        return max((index for index in inside if context.tag(index) == "NN"), default=None)
    return noun


def _definite(context: EditContext, noun: int) -> Reason:
    parse = context.parse
    for index in range(context.end, noun):
        if context.tag(index) in ("JJS", "RBS") or context.word(index) in _SINGLES_OUT:
            return reason("determiner.the.only_one", word=context.word(index))
    if context.word(noun) in _NAMES_WITH_THE and context.tag(noun).startswith("NNP"):
        return reason("determiner.the.name", noun=context.text(context.end, noun + 1))
    if context.word(noun) in _NAMED_PLACES and noun > context.end and context.text(noun).istitle():
        return reason("determiner.the.place", noun=context.text(context.end, noun + 1))
    if context.word(noun) in _INSTRUMENTS and context.lemma(context.start - 1) == "play":
        return reason("determiner.the.instrument")
    if context.word(noun + 1) != "of" and (noun == context.end or context.word(noun) == "media"):
        if context.word(noun) in _SHARED_BY_ALL:
            return reason("determiner.the.shared")
        if context.word(noun) in _UNIQUE:
            return reason("determiner.the.unique")
        if context.word(noun) in _SEASONS:
            return reason("determiner.the.usual")
    if _is_a_name(context, noun) and context.text(context.end)[0].isupper():
        return reason("determiner.the.name", noun=context.text(context.end, noun + 1))
    if context.word(context.start - 1) == "of" and context.word(context.start - 2) in _PARTS:
        return reason(
            "determiner.the.part_of", phrase=context.text(context.start - 2, context.start)
        )
    if context.word(context.start - 1) == "in" and context.word(noun) in (
        "morning",
        "afternoon",
        "evening",
    ):
        return reason("determiner.fixed", phrase=context.text(context.start - 1, noun + 1))
    if context.word(noun + 1) == "of" and (part := parse.child(noun + 1, "pobj", "pcomp")):
        if part - noun <= 5:
            return reason("determiner.the.defined", phrase=context.text(noun + 1, part + 1))
    clause = parse.child(noun, "relcl", "acl")
    if clause is not None and parse.left_edge(clause) == noun + 1 and context.word(noun + 1) != ",":
        return reason("determiner.the.clause")
    # "The Edo period" is not the period that was mentioned before.
    if (
        noun == context.end
        and context.text(noun).islower()
        and context.word(noun + 1) not in ("of", "with", "in", "for", "between")
        and context.discourse.mentions(context.word(noun))
    ):
        return reason("determiner.the.mentioned")
    return reason("determiner.the.known")


def _indefinite(context: EditContext, noun: int) -> Reason:
    if context.word(noun) == "age" and context.word(noun - 1) in ("young", "early"):
        return reason("determiner.fixed", phrase=context.text(context.start, noun + 1))
    if context.old == "the":
        return reason("determiner.a.not_the")
    if context.word(context.start - 1) in ("such", "what"):
        return reason("determiner.a.such", word=context.word(context.start - 1))
    counted = map(context.tag, (context.start - 2, context.start - 3))
    is_amount = context.tag(context.start - 1) in ("NNS", "CD") and "CD" in counted
    if noun == context.end and context.word(noun) in _UNITS_OF_TIME:
        if is_amount or context.word(context.start - 1) in ("once", "twice", "times"):
            return reason("determiner.a.rate")
    verb = context.before(context.start)
    describes = context.word(verb) in BE | {"as", "become", "became"}
    if (
        describes
        and context.word(verb - 1) != "there"
        and element_of(context.text(noun), context.tag(noun)) == "PERSON"
    ):
        return reason("determiner.a.role")
    return reason("determiner.a.other" if context.old else "determiner.a.countable")


def _no_determiner(context: EditContext, noun: int) -> Reason:
    word, tag, before = context.word(noun), context.tag(noun), context.word(context.start - 1)
    beside = [
        w for w in (before, context.word(context.start)) if w in DETERMINERS - {"all", "that"}
    ]
    if beside and context.old in ARTICLES:
        return reason("determiner.none.second", word=beside[0])
    owner = context.parse.child(noun, "poss")
    if owner is not None and context.start <= owner and context.tag(owner).startswith("NNP"):
        return reason("determiner.none.second", word=context.text(context.start, owner + 2))
    if context.parse.child(noun, "det") is not None:  # so its having none is not the point
        return reason("determiner.none")
    if context.old in _INDEFINITE and tag == "NNS":
        return reason("determiner.none.plural")
    if context.old in _INDEFINITE and word in MOSTLY_MASS_NOUNS:
        return reason("determiner.none.uncountable")
    if noun == context.start:
        sense = element_of(context.text(noun), tag)
        if before == "by" and sense == "VEHICLE":
            return reason("determiner.none.transport")
        opener = context.lemma(context.start - 1)
        if word in _INSTITUTIONS.get(opener, ()) and context.old in ARTICLES:
            return reason("determiner.none.fixed", phrase=f"{opener} {word}")
        if word in _MEALS or sense in ("SPORT", "SPORTING"):
            return reason("determiner.none.meal_or_sport")
        is_studied = context.lemma(context.start - 1) in _STUDYING or context.text(noun).istitle()
        if word in _SUBJECTS or (word in _SUBJECTS_WHEN_STUDIED and is_studied and noun):
            return reason("determiner.none.subject")
        if tag in ("NN", "NNP") and context.word(noun + 1).isdecimal():
            if len(context.word(noun + 1)) < 4 and context.parse.heads[noun + 1] == noun:
                return reason("determiner.none.numbered")
    if context.text(context.start, noun + 1).lower() in _LONGER_SUBJECTS:
        return reason("determiner.none.subject", noun=context.text(context.start, noun + 1))
    if context.word(context.start) == "most" and context.old == "the":
        return reason("determiner.none.most")
    if _is_a_name(context, noun):
        return reason("determiner.none.name")
    is_particular = context.parse.child(noun, "poss", "nummod") is not None
    is_plural = tag in ("NNS", "NNPS")
    # A person is countable, so something else leaves this one bare, as in "elected president".
    is_one_person = not is_plural and element_of(word, "NN") == "PERSON"
    if is_particular or is_one_person or (tag.startswith("NNP") and noun):
        return reason("determiner.none")
    if context.old == "the":
        if word in MOSTLY_MASS_NOUNS and context.tag(noun + 1) in ("IN", "TO", "WDT"):
            return reason("determiner.none.not_known")
        return reason("determiner.none.general." + ("plural" if is_plural else "singular"))
    is_in_a_phrase = word in ("part", "half", "plenty") or before in ("as", "by", "per")
    is_a_kind = before == "of" and context.lemma(context.start - 2) in ("kind", "sort", "type")
    if context.old in _INDEFINITE and tag == "NN" and not (is_in_a_phrase or is_a_kind):
        return reason("determiner.none.uncountable")  # only such a singular can stand bare
    return reason("determiner.none")


def _is_a_name(context: EditContext, noun: int) -> bool:
    """Learners give capitals to ordinary nouns, and the parser takes those for names."""
    word = context.text(noun)
    if not (context.tag(noun).startswith("NNP") and word[0].isupper()):
        return False
    is_long = noun > context.end and context.text(noun - 1).istitle() and noun > 1
    if is_long or element_of(word, "NNP") == "PLACE":
        return True
    return context.tag(noun) == "NNP" and (is_name(word) or not is_word(word))  # not "Italians"


def _other_determiner(context: EditContext, noun: int) -> Reason:
    old, new, plural = context.old, context.new, context.tag(noun) in ("NNS", "NNPS")
    if context.word(noun) in MOSTLY_MASS_NOUNS and old in MORE_THAN_ONE | {"a", "an", "fewer"}:
        return reason("determiner.uncountable")
    if plural and (old, new) in (("this", "these"), ("that", "those"), ("much", "many")):
        return reason("determiner.plural")
    if not plural and old in ("these", "those") and new in ("this", "that"):
        return reason("determiner.singular")
    if new in POSSESSIVES and old not in POSSESSIVES and context.word(context.end) == "own":
        return reason("determiner.possessive.own")
    if new in POSSESSIVES:
        return reason("determiner.owner" if old in POSSESSIVES else "determiner.possessive")
    if new == "any" and {"not", "n't", "never", "without"} & set(
        context.parse.lower[: context.start]
    ):
        return reason("determiner.any")
    if {old, new} in ({"this", "these"}, {"that", "those"}):
        return reason("determiner.other.demonstrative")
    return reason("determiner.other")
