"""Errors in prepositions, determiners and noun number."""

from gecnet.text import inflection
from gecnet.text.closed_classes import PLACE_ADVERBS, POSSESSIVES, PREPOSITIONS, word_set
from gecnet.text.dictionary import indefinite_articles
from gecnet.text.token_edits import TokenEdit
from gecnet.train.synthetic.site import CorruptionSite

_COMMON_PREPOSITIONS = (
    "in in in in of of of to to to for for for on on at at with with from about by"
)
_NEAR_PREPOSITIONS = {
    "in": "on on at at to of into for during",
    "on": "in in in at at of to about",
    "at": "in in in on on to to",
    "to": "for for at in with",
    "for": "to to of of in during since",
    "of": "for for in from about",
    "with": "to by of about",
    "by": "with with from in for",
    "from": "of of by in since",
    "about": "of of for on with",
    "into": "in in to",
    "since": "from for",
    "during": "in for",
    "among": "between",
    "until": "to by",
}
_NEAR_DETERMINERS = {
    "this": "these that the",
    "these": "this this those",
    "those": "that these",
    "that": "those this",
    "some": "any a",
    "any": "some no",
    "every": "all each",
    "another": "other",
    "many": "much",
    "much": "many",
    "few": "little",
    "fewer": "less",
    "other": "others another",
}
_BARE_TIME_OPENERS = word_set("every last next each this yesterday today tomorrow tonight")
_QUANTIFIERS = word_set("most many some all few several both")
_PHRASE_TAGS = ("JJ", "JJR", "JJS", "NN", "NNS", "NNP", "NNPS")


def wrong_preposition(site: CorruptionSite) -> TokenEdit | None:
    word = site.word()
    if word not in PREPOSITIONS or site.tag() not in ("IN", "RP"):
        return None
    if site.chance(0.055):
        return site.write("")
    if site.chance(0.15 if word in _NEAR_PREPOSITIONS else 0.08):
        near = word in _NEAR_PREPOSITIONS and site.random.random() < 0.6
        return site.write(site.pick(_NEAR_PREPOSITIONS[word] if near else _COMMON_PREPOSITIONS))
    return site.write(f"{word} {word}") if site.chance(0.002) else None


def extra_preposition(site: CorruptionSite) -> TokenEdit | None:
    word, before = site.word(), site.word(-1)
    if before in PREPOSITIONS:
        return None
    if word in PLACE_ADVERBS and site.tag() != "EX" and site.index and site.chance(0.12):
        return site.insert(site.pick("to to in at"))
    head = site.parse.heads[site.index]
    adverbial = "npadvmod" in (site.dep(), site.parse.deps[head])
    if word in _BARE_TIME_OPENERS and adverbial and site.chance(0.12):
        return site.insert(site.pick("in in on at"))
    if before in _QUANTIFIERS and site.tag() in _PHRASE_TAGS and site.chance(0.06):
        return site.insert("of")
    if before in ("despite", "near") and site.chance(0.15):
        return site.insert("of")
    takes_object = site.tag(-1).startswith("VB") and site.dep(-1) not in ("aux", "auxpass")
    if takes_object and site.chance(0.07):
        complement = site.parse.child(site.index - 1, "dobj", "dative")
        if complement is not None and site.parse.left_edge(complement) == site.index:
            return site.insert(site.pick("to to to to with with about about for for in of on at"))
    return None


def wrong_determiner(site: CorruptionSite) -> TokenEdit | None:
    word = site.word()
    if word in ("a", "an", "the") and site.tag() == "DT":
        if site.chance(0.15 if word != "the" else 0.11):
            return site.write("")
        if site.chance(0.07 if word != "the" else 0.03):
            other = _indefinite(site.word(1)) if word == "the" else "the"
            return site.write(other)
        if word != "the" and site.chance(0.02):
            return site.write("a" if word == "an" else "an")
    elif word in POSSESSIVES and site.tag() == "PRP$" and site.chance(0.06):
        return site.write(site.pick("the the -").strip("-"))
    elif word in _NEAR_DETERMINERS and site.dep() in ("det", "amod") and site.chance(0.06):
        return site.write(site.pick(_NEAR_DETERMINERS[word]))
    return None


def extra_article(site: CorruptionSite) -> TokenEdit | None:
    opens_phrase = site.tag() in _PHRASE_TAGS and (
        site.tag(-1) not in (*_PHRASE_TAGS, "DT", "PRP$", "POS", "CD", "HYPH", "RB", "CC", "RBS")
    )
    if not opens_phrase or not site.chance(0.04 if site.tag().startswith("NNP") else 0.085):
        return None
    indefinite = site.random.random() < (0.6 if site.dep() == "acomp" else 0.25)
    return site.insert(_indefinite(site.word()) if indefinite else "the")


def wrong_noun_number(site: CorruptionSite) -> TokenEdit | None:
    word = site.word()
    if site.tag() == "NNS" and site.chance(0.085):
        noun = inflection.singular(word)
        if noun and not word.endswith("s") and site.random.random() < 0.3:
            return site.write(inflection.regular_plural(site.random.choice((noun, word))))
        return site.write(noun)
    if site.tag() == "NN" and word.isalpha() and not word.endswith("s") and site.chance(0.035):
        plural = inflection.plural(word)
        if plural == word or (plural is None and "NOUN" in inflection.lemmas(word)):
            plural = inflection.regular_plural(word)  # a mass noun
        return site.write(plural)
    return None


def _indefinite(following: str) -> str:
    return indefinite_articles(following)[0]
