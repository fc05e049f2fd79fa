"""Adjectives and adverbs: their degree, their form and their place."""

from gecnet.text import inflection
from gecnet.text.closed_classes import BE, FREQUENCY_ADVERBS
from gecnet.text.comparison import (
    COMPARATIVE,
    MARKERS,
    SUPERLATIVE,
    base_adjective,
    graded,
    syllables,
    takes_endings,
    with_ending,
)
from gecnet.text.token_edits import TokenEdit
from gecnet.text.word_classes import FEELING_VERBS
from gecnet.train.synthetic.constructions.construction import construction
from gecnet.train.synthetic.site import CorruptionSite

Error = TokenEdit | None

_LONGEST_OBJECT = 4


def _base(site: CorruptionSite, degree: str) -> str | None:
    """Return the plain form of a word that is rightly in this degree."""
    is_whole = site.word(1) != "-" and site.word(-1) not in ("at", "had", "'d")
    is_graded = is_whole and graded(site.word(), degree) == (site.word(),)
    return base_adjective(site.word()) if is_graded else None


def _long_base(site: CorruptionSite) -> str | None:
    base = site.word(1)
    is_graded = site.tag(1) == "JJ" and site.head() == 1 and base_adjective(base) == base
    return base if is_graded and syllables(base) > 1 and not takes_endings(base) else None


@construction("-er on short adjectives", "Buses are {more slow>slower} than trains .", "JJR RBR")
def short_comparative(site: CorruptionSite) -> Error:
    base = _base(site, COMPARATIVE)
    return site.write(base and f"more {base}")


@construction("-est on short adjectives", "It is the {most tall>tallest} tower here .", "JJS")
def short_superlative(site: CorruptionSite) -> Error:
    base = _base(site, SUPERLATIVE)
    return site.write(base and f"{site.pick('most most more')} {base}")


@construction(
    "more and most with long adjectives", "Rome is {famouser>more famous} than Bari .", "more most"
)
def long_comparison(site: CorruptionSite) -> Error:
    base, degree = _long_base(site), COMPARATIVE if site.word() == "more" else SUPERLATIVE
    return site.write(base and with_ending(base, degree), 2)


@construction("no more before -er", "This road is {more>} safer than that one .", "JJR JJS")
def double_comparison(site: CorruptionSite) -> Error:
    degree = COMPARATIVE if site.tag() == "JJR" else SUPERLATIVE
    return site.insert(MARKERS[degree]) if _base(site, degree) and site.index else None


@construction(
    "better, worse, best, worst",
    "My marks are {gooder>better} this year .",
    "better best worse worst",
)
def irregular_comparison(site: CorruptionSite) -> Error:
    degree = SUPERLATIVE if site.word().endswith("st") else COMPARATIVE
    base = _base(site, degree) if site.tag().startswith("JJ") else None
    return site.write(base and with_ending(site.random.choice((base, base, site.word())), degree))


@construction("a comparative before than", "My bag is {heavy>heavier} than yours .", "JJR more")
def missing_comparative(site: CorruptionSite) -> Error:
    if site.word() == "more":
        return site.write("") if _long_base(site) and site.word(2) == "than" else None
    return site.write(_base(site, COMPARATIVE)) if site.word(1) == "than" else None


@construction("than after a comparative", "Ann is older {that>than} Ben .", "than")
def than_after_comparative(site: CorruptionSite) -> Error:
    is_compared = site.tag(-1) in ("JJR", "RBR") or site.word(-2) == "more"
    return site.write(site.pick("that that then as")) if is_compared else None


@construction("as ... as", "Tea is not as strong {than>as} coffee .", "as")
def as_as(site: CorruptionSite) -> Error:
    is_second = site.word(-2) == "as" and site.tag(-1) == "JJ"
    return site.write(site.pick("than than like")) if is_second else None


@construction("the before a superlative", "It was {>the} happiest day of the year .", "the")
def superlative_article(site: CorruptionSite) -> Error:
    return site.write("") if site.tag(1) in ("JJS", "RBS") else None


@construction("bored and boring", "The lecture was very {bored>boring} .", "JJ VBN VBG")
def feeling_or_cause(site: CorruptionSite) -> Error:
    if site.dep() not in ("acomp", "amod") or site.form("VB") not in FEELING_VERBS:
        return None
    return site.write(site.form("VBG" if site.word().endswith("ed") else "VBN"))


@construction("-ing and -ed on adjectives", "Long flights are very {tire>tiring} .", "JJ VBN VBG")
def bare_participial_adjective(site: CorruptionSite) -> Error:
    is_adjective = site.dep() in ("acomp", "amod") and site.word().endswith(("ed", "ing"))
    return (
        site.write(site.form("VB")) if is_adjective and site.form("VB") in FEELING_VERBS else None
    )


@construction("adverbs of manner", "Please drive {careful>carefully} .", "RB")
def manner_adverb(site: CorruptionSite) -> Error:
    describes_verb = site.head() < 0 and site.tag(site.head()).startswith("VB")
    is_manner = describes_verb and site.word(site.head()) not in BE and site.word(-1) != "as"
    return site.write(inflection.adjective_of(site.word())) if is_manner else None


@construction("no plural on adjectives", "We tried {differents>different} methods .", "JJ")
def plural_adjective(site: CorruptionSite) -> Error:
    is_plain = site.word().isalpha() and not site.word().endswith(("s", "ed", "y", "h"))
    return site.write(site.word() + "s") if is_plain and site.tag(1) == "NNS" else None


@construction("the adjective before its noun", "She has a {car red>red car} .", "JJ")
def adjective_before_noun(site: CorruptionSite) -> Error:
    is_pair = site.head() == 1 and site.tag(1) in ("NN", "NNS") and site.tag(-1) in ("DT", "PRP$")
    return site.rewrite([*site.tokens(1, 2), *site.tokens(0, 1)], 2) if is_pair else None


@construction("enough after an adjective", "He is not {enough old>old enough} to drive .", "JJ")
def enough_order(site: CorruptionSite) -> Error:
    return site.rewrite(["enough", site.word()], 2) if site.word(1) == "enough" else None


@construction("so and such", "It was {so>such} a long journey .", "so such")
def so_or_such(site: CorruptionSite) -> Error:
    if site.word() == "such":
        return site.write("so") if site.word(1) in ("a", "an") else None
    is_alone = site.tag(1) == "JJ" and site.dep(1) == "acomp"
    return site.write("such") if is_alone else None


@construction(
    "the place of always and never",
    "I {drink always>always drink} tea at five .",
    FREQUENCY_ADVERBS,
)
def frequency_adverb(site: CorruptionSite) -> Error:
    is_before_verb = site.head() == 1 and site.tag(1) in ("VBP", "VBZ", "VBD")
    if not is_before_verb or site.word(1) in BE or site.subject(1) != -1:
        return None
    return site.rewrite([site.word(1), site.word()], 2)


@construction("always after be and modals", "She {never is>is never} late .", "am is are can will")
def adverb_after_operator(site: CorruptionSite) -> Error:
    is_followed = site.word(1) in FREQUENCY_ADVERBS and site.subject() == -1
    return site.rewrite([site.word(1), site.word()], 2) if is_followed else None


@construction(
    "no adverb between a verb and its object",
    "She speaks {very well English>English very well} .",
    "PRP$ DT NN NNS NNP JJ",
)
def adverb_after_object(site: CorruptionSite) -> Error:
    thing = site.child(-1, "dobj") if site.tag(-1).startswith("VB") else None
    if thing is None or site.phrase(thing).start != 0 or len(site.phrase(thing)) > _LONGEST_OBJECT:
        return None
    start = site.phrase(thing).stop
    end = start + 1 + (site.word(start) in ("very", "a", "so"))
    is_manner = site.word(end - 1) in ("much", "lot", "well") or site.word(end - 1).endswith("ly")
    if not is_manner or site.head(end - 1) != -1:
        return None
    return site.rewrite([*site.tokens(start, end), *site.tokens(0, start)], end)
