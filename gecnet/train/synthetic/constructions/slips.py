"""Real words typed for others, apostrophes, reflexives, and the number of a noun."""

from collections import defaultdict

from gecnet.text import inflection
from gecnet.text.closed_classes import PLAIN_OF_REFLEXIVE, word_set
from gecnet.text.sound_alikes import MEANT
from gecnet.text.token_edits import TokenEdit
from gecnet.text.word_classes import TAKE_NO_REFLEXIVE
from gecnet.train.synthetic.constructions.construction import construction
from gecnet.train.synthetic.site import CorruptionSite

Error = TokenEdit | None

_TYPED: dict[str, list[str]] = defaultdict(list)
for _typed, _meant in MEANT.items():
    _TYPED[_meant].append(_typed)
_CONTRACTED = {meant: typed for meant, typed in _TYPED.items() if " " in meant} | {
    "they 're": ["their", "there"],
    "we 're": ["were"],
}
# "You" would not show that the plural is meant.
_OTHER_REFLEXIVE = {own: plain for own, plain in PLAIN_OF_REFLEXIVE.items() if own != "yourselves"}
_OTHER_PERSON = {
    "myself": "yourself",
    "himself": "themselves",
    "herself": "himself",
    "itself": "themselves",
    "ourselves": "myself yourself themselves",
    "themselves": "itself himself yourself",
}
_PLURAL_QUANTIFIERS = word_set("some all most different various other numerous")


@construction(
    "a real word typed for another",
    "I hope that we do not {loose>lose} the match .",
    [meant for meant in _TYPED if " " not in meant],
    by_word=True,
)
def sound_alike(site: CorruptionSite) -> Error:
    is_name = site.tag().startswith("NNP") or "-" in (site.word(-1), site.word(1))
    return None if is_name else site.write(site.random.choice(_TYPED[site.word()]))


@construction(
    "it's, you're, they're, who's",
    "I think {your>you 're} right .",
    [meant.split()[0] for meant in _CONTRACTED],
    by_word=True,
)
def contraction_as_one_word(site: CorruptionSite) -> Error:
    typed = _CONTRACTED.get(f"{site.word()} {site.word(1)}")
    return site.write(site.random.choice(typed), 2) if typed else None


@construction("no apostrophe in a plural", "We grow {tomato 's>tomatoes} here .", "NNS")
def apostrophe_in_a_plural(site: CorruptionSite) -> Error:
    noun = inflection.singular(site.word())
    is_regular = site.word().endswith("s") and site.tag(1) != "POS"
    return site.write(f"{noun} 's") if noun and is_regular else None


@construction("no apostrophe in a verb", "My aunt {want 's>wants} a new car .", "VBZ")
def apostrophe_in_a_verb(site: CorruptionSite) -> Error:
    is_regular = site.form("VB") == site.word()[:-1] and len(site.word()) > 3
    return site.write(f"{site.word()[:-1]} 's") if is_regular else None


@construction("the apostrophe after a plural", "I stayed at my parents {>'} house .", "POS")
def plural_possessive(site: CorruptionSite) -> Error:
    return site.write("") if site.word() == "'" and site.tag(-1) == "NNS" else None


@construction("the singular in a measure", "It was a three - {hours>hour} walk .", "NN")
def plural_in_a_measure(site: CorruptionSite) -> Error:
    number = -2 if site.word(-1) == "-" else -1
    is_measure = site.tag(number) == "CD" and site.word(number) not in ("one", "1")
    modifies = site.dep() in ("compound", "npadvmod", "nmod") and site.head() > 0
    return site.write(inflection.plural(site.word())) if is_measure and modifies else None


@construction("the plural after some and a lot of", "We met some {student>students} .", "NNS")
def plural_after_a_quantifier(site: CorruptionSite) -> Error:
    of = site.head()
    is_a_lot = site.word(of) == "of" and site.word(of - 1) in ("lot", "lots", "couple", "number")
    is_counted = is_a_lot or not _PLURAL_QUANTIFIERS.isdisjoint(site.dependents())
    return site.write(inflection.singular(site.word())) if is_counted else None


@construction("myself when the subject is the object", "I cut {me>myself} .", _OTHER_REFLEXIVE)
def missing_reflexive(site: CorruptionSite) -> Error:
    # In the third person, the plain pronoun would be right for somebody else.
    is_plain = site.word() in ("myself", "yourself", "ourselves") or site.word(-1) == "by"
    is_object = site.dep() in ("dobj", "pobj", "dative")
    return site.write(_OTHER_REFLEXIVE[site.word()]) if is_plain and is_object else None


@construction(
    "a reflexive agrees with its subject",
    "The children enjoyed {himself>themselves} .",
    _OTHER_PERSON,
)
def reflexive_agreement(site: CorruptionSite) -> Error:
    return site.write(site.pick(_OTHER_PERSON[site.word()]))


@construction("me, not myself, as an object", "She sent {myself>me} a letter .", "me us")
def needless_reflexive(site: CorruptionSite) -> Error:
    has_speaker = not {"i", "we"}.isdisjoint(site.parse.lower) or site.word(-1) == "let"
    return None if has_speaker else site.write("myself" if site.word() == "me" else "ourselves")


@construction("no reflexive after feel or relax", "I feel {myself>} tired .", "JJ RB IN .")
def extra_reflexive(site: CorruptionSite) -> Error:
    subject = site.subject(-1) if site.index and site.lemma(-1) in TAKE_NO_REFLEXIVE else None
    own = {"i": "myself", "he": "himself", "she": "herself", "they": "themselves"}
    reflexive = None if subject is None else own.get(site.word(subject))
    return site.insert(reflexive) if reflexive else None
