"""Questions, negatives, subjects and relative clauses."""

from gecnet.knowledge.frames.senses import element_at
from gecnet.text.closed_classes import BE, DO, NEGATIVE_TO_ANY, QUESTION_WORDS, word_set
from gecnet.text.token_edits import TokenEdit
from gecnet.train.synthetic.constructions.construction import construction
from gecnet.train.synthetic.site import CorruptionSite

Error = TokenEdit | None

_OPERATORS = "am is are was were has have had can could will would should must"
_FORM_FOR_DO = {"do": "VB", "does": "VBZ", "did": "VBD"}
_ANY_TO_NEGATIVE = {any_word: negative for negative, any_word in NEGATIVE_TO_ANY.items()}
_REPORTING = word_set("ask explain forget idea know remember say sure tell understand wonder")
_SUBJECT_TAGS = "PRP PRP$ DT NN NNS NNP JJ"
_LONGEST_SUBJECT = 4


def _inverted_subject(site: CorruptionSite) -> range | None:
    """Return the subject that follows this auxiliary in a question that a wh-word opens."""
    subject = site.subject()
    is_asked = site.is_question and not QUESTION_WORDS.isdisjoint(
        site.parse.lower[: site.index][:2]
    )
    if subject is None or not is_asked or site.index > 4:
        return None
    phrase = site.phrase(subject)
    return phrase if phrase.start == 1 and len(phrase) <= _LONGEST_SUBJECT else None


def _reported_verb(site: CorruptionSite) -> int | None:
    """If the subject of an indirect question starts here, return the verb that follows it."""
    opener = next((n for n in (-1, -2) if site.word(n) in QUESTION_WORDS), None)
    if opener is None or _REPORTING.isdisjoint((site.lemma(opener - 1), site.lemma(opener - 2))):
        return None
    for verb in range(1, _LONGEST_SUBJECT + 1):
        if site.tag(verb) in ("VBZ", "VBP", "VBD", "MD"):
            subject = site.subject(verb)
            return verb if subject is not None and site.phrase(subject) == range(verb) else None
    return None


@construction("word order in questions", "Where {my keys are>are my keys} ?", _OPERATORS)
def question_order(site: CorruptionSite) -> Error:
    subject = _inverted_subject(site)
    if subject is None:
        return None
    return site.rewrite([*site.tokens(1, subject.stop), site.word()], subject.stop)


@construction("do in questions", "When {the film starts>does the film start} ?", DO)
def question_needs_do(site: CorruptionSite) -> Error:
    verb = site.main_verb()
    if _inverted_subject(site) is None or not 1 < verb <= _LONGEST_SUBJECT + 2:
        return None
    return site.rewrite(
        [*site.tokens(1, verb), site.form(_FORM_FOR_DO[site.word()], verb)], verb + 1
    )


@construction("no main verb before the subject", "How much {costs it>does it cost} ?", DO)
def main_verb_first(site: CorruptionSite) -> Error:
    subject, verb = _inverted_subject(site), site.main_verb()
    if subject is None or verb != subject.stop:
        return None
    return site.rewrite(
        [site.form(_FORM_FOR_DO[site.word()], verb), *site.tokens(1, verb)], verb + 1
    )


@construction("do, not be, with a simple verb", "{Are>Do} you like football ?", "do does")
def be_for_do(site: CorruptionSite) -> Error:
    subject = site.subject()
    if site.dep() != "aux" or subject is None or site.word(subject) == "i":
        return None
    return site.write("are" if site.word() == "do" else "is")


@construction(
    "word order in indirect questions",
    "I do n't know where {is the station>the station is} .",
    _SUBJECT_TAGS,
)
def indirect_question_order(site: CorruptionSite) -> Error:
    verb = _reported_verb(site)
    if verb is None or site.word(verb) not in _OPERATORS.split() or site.word(verb + 1) == "n't":
        return None
    is_operator = site.word(verb) in BE or site.dep(verb).startswith("aux")
    return site.rewrite([site.word(verb), *site.tokens(0, verb)], verb + 1) if is_operator else None


@construction(
    "no do in indirect questions", "Tell me where {does she work>she works} .", _SUBJECT_TAGS
)
def indirect_question_do(site: CorruptionSite) -> Error:
    verb = _reported_verb(site)
    if verb is None or site.word(verb) in BE or site.main_verb(verb) != verb:
        return None
    helper = {"VBP": "do", "VBZ": "does", "VBD": "did"}.get(site.tag(verb))
    return site.rewrite([helper, *site.tokens(0, verb), site.form("VB", verb)], verb + 1)


@construction("do in negatives", "He {not likes>does not like} fish .", DO)
def negative_needs_do(site: CorruptionSite) -> Error:
    if site.word(1) != "not" or site.head() != 2 or site.subject() is None:
        return None
    form = site.random.choice(("VB", _FORM_FOR_DO[site.word()]))
    negation = "no" if form == "VB" and site.random.random() < 0.3 else "not"
    return site.rewrite([negation, site.form(form, 2)], 3)


@construction(
    "one negative in a clause", "We did n't see {nobody>anybody} there .", _ANY_TO_NEGATIVE
)
def double_negative(site: CorruptionSite) -> Error:
    earlier = site.parse.lower[max(0, site.index - 6) : site.index]
    is_negated = not {"not", "n't", "never"}.isdisjoint(earlier) and "," not in earlier
    is_idiom = site.word() == "any" and site.tag(1) not in ("NN", "NNS", "JJ")
    return site.write(_ANY_TO_NEGATIVE[site.word()]) if is_negated and not is_idiom else None


@construction("it as a subject", "In winter {>it} is very cold here .", "it")
def missing_it(site: CorruptionSite) -> Error:
    return site.write("") if site.dep() == "nsubj" and site.word(1) in ("is", "was") else None


@construction("one subject, not two", "My uncle {he>} drives a taxi .", "VBZ VBD VBP")
def double_subject(site: CorruptionSite) -> Error:
    if site.subject() != -1 or site.tag(-1) not in ("NN", "NNS") or not site.word().isalpha():
        return None
    is_person = element_at(site.parse, site.index - 1) == "PERSON"
    return site.insert(
        "they" if site.tag(-1) == "NNS" else site.pick("he she") if is_person else "it"
    )


@construction("who for people", "I have a friend {which>who} plays the drums .", "who")
def who_for_people(site: CorruptionSite) -> Error:
    return site.write("which") if site.tag(-1) in ("NN", "NNS") else None


@construction(
    "that, not what, after a noun", "This is the bus {what>that} goes to town .", "that which"
)
def relative_what(site: CorruptionSite) -> Error:
    is_relative = site.tag() == "WDT" and site.tag(-1) in ("NN", "NNS")
    return site.write("what") if is_relative else None


@construction(
    "no second object in a relative clause",
    "The cake that you made {it>} was lovely .",
    "VBD VBZ VBP . IN",
)
def resumptive_pronoun(site: CorruptionSite) -> Error:
    if site.dep(-1) != "relcl" or site.word(-1) in BE or site.child(-1, "prep", "xcomp"):
        return None
    subject, thing, noun = site.subject(-1), site.child(-1, "dobj"), site.head(-1)
    has_own_subject = subject is not None and site.tag(subject) == "PRP"
    if not has_own_subject or (thing is not None and site.tag(thing) != "WDT"):
        return None
    is_thing = element_at(site.parse, site.index + noun) != "PERSON"
    if site.word(noun) in ("day", "place", "reason", "time", "way") or not is_thing:
        return None
    return site.insert("them" if site.tag(noun) == "NNS" else "it")


@construction(
    "although without but", "Although it was late , {but>} we kept working .", _SUBJECT_TAGS
)
def although_but(site: CorruptionSite) -> Error:
    is_concession = site.parse.lower[0] in ("although", "though") and site.word(-1) == ","
    return (
        site.insert("but")
        if is_concession and site.parse.lower.index(",") == site.index - 1
        else None
    )
