"""Right text that looks like one of a course's errors."""

from random import Random

from gecnet.text import inflection
from gecnet.text.closed_classes import ARTICLES, CONJUNCTIONS, PREPOSITIONS, word_set
from gecnet.text.parsing import Parse
from gecnet.text.token_edits import capitalised
from gecnet.text.word_classes import COLLECTIVE_NOUNS, SPORT_VERBS
from gecnet.train.synthetic.lookalikes.lookalike import Lookalike, where

_TITLE_WORDS = range(3, 10)
_SMALL_IN_TITLES = ARTICLES | CONJUNCTIONS | PREPOSITIONS
_INTO_A_MIXTURE = word_set("add blend fold hand mix pour stir whisk")
_TEAMS = (
    "Argentina Arsenal Barcelona Chelsea England France Germany Ghana India Italy Wales".split()
)
_UNIVERSITY_TOWNS = (
    "Aberdeen Berkeley Cambridge Cardiff Durham Edinburgh Glasgow Oxford York".split()
)
_ACADEMIC = word_set("degree history lecture lecturer physic professor student study teach")
_NAMES_THAT_ARE_WORDS = "Will May Mark Bill Hope Grace Sue Rob".split()


def _s_for_has(parse: Parse, index: int) -> bool:
    is_helper = parse.lower[index] == "'s" and parse.deps[index].startswith("aux")
    return is_helper and parse.tags[parse.heads[index]] == "VBN"


def _particle(parse: Parse, index: int) -> bool:
    is_alone = parse.deps[index] in ("prt", "advmod") and not parse.children(index)
    # The parser takes the particle of "stir in the flour" for a preposition.
    is_added = parse.lower[index - 1] in _INTO_A_MIXTURE and parse.lower[index + 1] == "the"
    return parse.lower[index] in ("in", "on", "over", "by", "about") and (is_alone or is_added)


def _pronoun_before_noun(parse: Parse, index: int) -> bool:
    return parse.lower[index] in ("us", "we", "you") and (
        parse.deps[index + 1],
        parse.tags[index + 1],
    ) == ("appos", "NNS")


def _rare_plural(parse: Parse, index: int) -> bool:
    is_rare = parse.lower[index] in ("persons", "peoples", "waters", "monies", "fishes")
    return is_rare and parse.tags[index] == "NNS"


def _plural_verb_for_a_group(parse: Parse, index: int) -> bool:
    is_group = parse.lower[index] in COLLECTIVE_NOUNS or parse.lower[index] == "police"
    return is_group and parse.lower[index + 1] in ("are", "were", "have")


def _subjunctive(parse: Parse, index: int) -> bool:
    is_singular = parse.lower[index] in ("i", "he", "she", "it") and parse.words[-1] != "?"
    return is_singular and parse.lower[index + 1] in ("were", "be")


def _title(parse: Parse, random: Random) -> list[str] | None:
    """An indirect question, set as a heading, keeps its order and has no question mark."""
    opener = next((n for n, w in enumerate(parse.lower) if n and w in ("why", "how", "what")), None)
    if opener is None or parse.tags[opener - 1][:2] not in ("VB", "PR"):
        return None
    words = parse.words[opener:-1]
    if len(words) not in _TITLE_WORDS or not all(word.isalpha() for word in words):
        return None
    if random.random() < 0.3:
        return [capitalised(words[0]), *words[1:]]
    return [w if n and w in _SMALL_IN_TITLES else capitalised(w) for n, w in enumerate(words)]


def _team(parse: Parse, random: Random) -> list[str] | None:
    if parse.lower[0] not in ("they", "we") or parse.lower[1] not in ("are", "were", "have"):
        return None
    is_sport = any(not SPORT_VERBS.isdisjoint(inflection.verb_lemmas(w)) for w in parse.lower[2:4])
    return [random.choice(_TEAMS), *parse.words[1:]] if is_sport else None


def _university(parse: Parse, random: Random) -> list[str] | None:
    """A town's name stands for its university, and then takes "at"."""
    if _ACADEMIC.isdisjoint(map(inflection.lemma, parse.lower, parse.tags)):
        return None
    for index in range(len(parse.words) - 2):
        noun = parse.child(index, "pobj") if parse.lower[index] == "at" else None
        if noun and parse.lower[noun] in ("university", "college", "harvard", "yale"):
            rest = parse.words[parse.right_edge(noun) + 1 :]
            return [*parse.words[: index + 1], random.choice(_UNIVERSITY_TOWNS), *rest]
    return None


def _name_that_is_a_word(parse: Parse, random: Random) -> list[str] | None:
    if list(parse.tags[:2]) != ["NNP", "VBZ"] or parse.words[-1] != ".":
        return None
    surname = random.choice(([], ["Jones"], ["Brown"], ["Taylor"]))
    return [random.choice(_NAMES_THAT_ARE_WORDS), *surname, *parse.words[1:]]


COURSE_LOOKALIKES: dict[str, Lookalike] = {
    "s-for-has": where(_s_for_has),
    "particle": where(_particle),
    "pronoun-before-noun": where(_pronoun_before_noun),
    "rare-plural": where(_rare_plural),
    "plural-verb-for-a-group": where(_plural_verb_for_a_group),
    "subjunctive": where(_subjunctive),
    "title": _title,
    "team": _team,
    "university": _university,
    "name-that-is-a-word": _name_that_is_a_word,
}
