"""Nouns and their determiners, pronouns, and the prepositions that a course teaches by rule."""

from gecnet.knowledge.frames.senses import element_at
from gecnet.text import inflection
from gecnet.text.closed_classes import OBJECT_FORMS, PLACE_ADVERBS, word_set
from gecnet.text.token_edits import TokenEdit
from gecnet.text.word_classes import MASS_NOUNS, MOSTLY_MASS_NOUNS, NUMBER_WORDS
from gecnet.train.synthetic.constructions.construction import construction
from gecnet.train.synthetic.site import CorruptionSite

Error = TokenEdit | None

_SUBJECT_FORMS = {as_object: as_subject for as_subject, as_object in OBJECT_FORMS.items()}
_COUNTING = NUMBER_WORDS | word_set("many several few both")
_SOUND_ALIKE = {"its": "it 's", "your": "you 're", "their": "there", "whose": "who 's"}
_TIME_PREPOSITIONS = {"WEEK": "on", "DATE": "on", "MONTH": "in", "YEAR": "in", "CLOCK": "at"}
_LENGTHS_OF_TIME = word_set("minutes hours days weeks months years ages")


@construction("the plural after a number", "I have two {brother>brothers} .", "NNS")
def plural_after_number(site: CorruptionSite) -> Error:
    is_counted = not _COUNTING.isdisjoint(site.dependents())
    return site.write(inflection.singular(site.word())) if is_counted else None


@construction("irregular plurals", "The {childs>children} are outside .", "NNS")
def irregular_plural(site: CorruptionSite) -> Error:
    noun = inflection.singular(site.word())
    if noun is None or site.word().endswith(("s", "a")) or site.word() == "people":
        return None
    return site.write(inflection.regular_plural(site.random.choice((noun, site.word()))))


@construction("uncountable nouns", "Thank you for the {informations>information} .", MASS_NOUNS)
def uncountable_plural(site: CorruptionSite) -> Error:
    is_head = site.tag() == "NN" and site.dep() != "compound" and site.word() != "news"
    return site.write(site.word() + "s") if is_head else None


@construction("the plural after one of", "It is one of my favourite {song>songs} .", "NNS")
def one_of_plural(site: CorruptionSite) -> Error:
    is_picked = site.word(site.head()) == "of" and site.word(site.head() - 1) == "one"
    return site.write(inflection.singular(site.word())) if is_picked else None


@construction("the singular after every", "I run every {days>day} .", "NN")
def every_singular(site: CorruptionSite) -> Error:
    is_each = not site.dependents().isdisjoint(("every", "each"))
    return site.write(inflection.plural(site.word())) if is_each else None


@construction("much and many", "How {many>much} money do you need ?", "much many")
def much_or_many(site: CorruptionSite) -> Error:
    if site.tag(1) != ("NN" if site.word() == "much" else "NNS"):
        return None
    return site.write("many" if site.word() == "much" else "much")


@construction("few and little", "We have very {few>little} water left .", "little few")
def few_or_little(site: CorruptionSite) -> Error:
    if site.word() == "few":
        return site.write("little") if site.tag(1) == "NNS" and site.word(-1) == "very" else None
    is_amount = site.word(1) in MOSTLY_MASS_NOUNS or site.tag(-1) not in ("DT", "PRP$", "JJ", "POS")
    return site.write("few") if site.tag(1) == "NN" and is_amount else None


@construction("this and these", "I like {this>these} shoes .", "these those")
def demonstrative_number(site: CorruptionSite) -> Error:
    return site.write("this" if site.word() == "these" else "that") if site.dep() == "det" else None


@construction("a before a job", "My mother is {>a} dentist .", "a an")
def article_for_job(site: CorruptionSite) -> Error:
    noun = site.head()
    is_job = site.dep(noun) == "attr" and element_at(site.parse, site.index + noun) == "PERSON"
    return site.write("") if is_job else None


@construction("no a before a plural", "They are {a>} good students .", "JJ")
def article_before_plural(site: CorruptionSite) -> Error:
    is_bare = site.tag(1) == "NNS" and site.head() == 1 and site.tag(-1).startswith("VB")
    is_quantity = site.word() in ("few", "many", "several", "other")
    return (
        site.insert("an" if site.word()[0] in "aeiou" else "a")
        if is_bare and not is_quantity
        else None
    )


@construction("other and another", "We need {other>another} chair .", "another other")
def other_or_another(site: CorruptionSite) -> Error:
    if site.word() == "another":
        return site.write("other") if site.tag(1) == "NN" else None
    return site.write("another") if site.tag(1) == "NNS" and site.tag(-1) in ("IN", "CC") else None


@construction("the possessive 's", "This is my {sisters>sister 's} room .", "NN")
def possessive_s(site: CorruptionSite) -> Error:
    is_owner = site.tag(1) == "POS" and site.word(1) == "'s" and not site.word().endswith("s")
    return site.write(site.word() + site.pick("s s -").strip("-"), 2) if is_owner else None


@construction("me, him, her, us, them", "Can you help {he>him} with this ?", _SUBJECT_FORMS)
def object_pronoun(site: CorruptionSite) -> Error:
    is_object = site.tag() == "PRP" and site.tag(-1)[:2] in ("VB", "IN")
    return site.write(_SUBJECT_FORMS[site.word()].replace("i", "I")) if is_object else None


@construction("I, he, she, we, they", "{Her>She} lives in Oslo .", OBJECT_FORMS)
def subject_pronoun(site: CorruptionSite) -> Error:
    is_subject = site.dep().startswith("nsubj") and not site.word(1).startswith("'")
    return site.write(OBJECT_FORMS[site.word()]) if is_subject else None


@construction("them, not the", "I gave {the>them} a key .", "them")
def them_as_the(site: CorruptionSite) -> Error:
    return site.write("the") if site.tag(1) in ("TO", "DT", "IN", ".") else None


@construction("my and mine", "This umbrella is {my>mine} .", "mine yours ours theirs hers")
def possessive_pronoun(site: CorruptionSite) -> Error:
    is_pronoun = site.tag(-1) not in ("DT", "NN", "JJ")
    return site.write({"mine": "my"}.get(site.word(), site.word()[:-1])) if is_pronoun else None


@construction("its and it's, your and you're", "The dog wagged {it 's>its} tail .", _SOUND_ALIKE)
def possessive_determiner(site: CorruptionSite) -> Error:
    return site.write(_SOUND_ALIKE[site.word()])


@construction("in, on and at with times", "The course starts {in>on} Monday .", "in on at")
def time_preposition(site: CorruptionSite) -> Error:
    time = site.child(0, "pobj")
    if not time or _TIME_PREPOSITIONS.get(element_at(site.parse, site.index + time)) != site.word():
        return None
    return site.write(site.random.choice([p for p in ("in", "on", "at") if p != site.word()]))


@construction("for and since", "I have known her {since>for} ten years .", "for since")
def for_or_since(site: CorruptionSite) -> Error:
    time = site.child(0, "pobj")
    if time is None:
        return None
    if site.word() == "since":
        return site.write(site.pick("from for")) if site.tag(time) == "CD" else None
    return (
        site.write(site.pick("since since during")) if site.word(time) in _LENGTHS_OF_TIME else None
    )


@construction("no preposition before home or there", "We went {to>} home early .", PLACE_ADVERBS)
def place_adverb(site: CorruptionSite) -> Error:
    return (
        site.insert("to") if site.lemma(-1) in ("go", "come", "return", "travel", "move") else None
    )
