"""Agreement, tenses, the passive and conditionals."""

from gecnet.text import inflection
from gecnet.text.closed_classes import BE, DO, HAVE, SUBJECT_PRONOUNS, word_set
from gecnet.text.syntax import INDEFINITE_PRONOUNS
from gecnet.text.token_edits import TokenEdit
from gecnet.text.word_classes import STATE_VERBS
from gecnet.train.synthetic.constructions.construction import construction
from gecnet.train.synthetic.site import CorruptionSite

Error = TokenEdit | None

_FINITE_BE = "am is are was were"
_DISAGREEING = {"am": "is are", "is": "are", "are": "is", "was": "were", "were": "was"}
_PAST_TIME = word_set("yesterday ago last")
_HAPPENINGS = word_set("appear arrive die disappear exist happen occur")


def _is_simple(site: CorruptionSite) -> bool:
    """Say whether a verb is a lexical one with a subject, and is the whole of its group."""
    is_lexical = site.word().isalpha() and site.word() not in BE and site.dep() != "aux"
    return is_lexical and site.subject() is not None and site.child(0, "aux", "auxpass") is None


def _present_be(site: CorruptionSite) -> str:
    return "is" if site.has_singular_subject() else "am" if site.word(-1) == "i" else "are"


def present_of(site: CorruptionSite, offset: int = 0) -> str | None:
    if site.word(offset) in BE:
        return _present_be(site)
    return site.form("VBZ" if site.has_singular_subject() else "VB", offset)


@construction("-s after he, she or it", "My brother {work>works} in a bank .", "VBZ")
def third_person_s(site: CorruptionSite) -> Error:
    return site.write(site.form("VB")) if _is_simple(site) else None


@construction("no -s after a plural subject", "My parents {lives>live} by the sea .", "VBP")
def plural_subject(site: CorruptionSite) -> Error:
    return site.write(site.form("VBZ")) if _is_simple(site) else None


@construction("am, is, are, was, were", "The shops {is>are} closed today .", _FINITE_BE)
def be_agreement(site: CorruptionSite) -> Error:
    subject = site.subject()
    is_plain = subject is not None and site.dep(subject) != "expl" and site.word(1) != "n't"
    is_unreal = not {"if", "wish"}.isdisjoint(site.parse.lower)
    return site.write(site.pick(_DISAGREEING[site.word()])) if is_plain and not is_unreal else None


@construction("do and does", "She {do>does} n't eat meat .", "do does")
def do_agreement(site: CorruptionSite) -> Error:
    is_helper = site.dep() == "aux" and site.subject() is not None
    return site.write("do" if site.word() == "does" else "does") if is_helper else None


@construction("everyone is", "Everybody {know>knows} the answer .", "VBZ")
def indefinite_subject(site: CorruptionSite) -> Error:
    if site.word(-1) not in INDEFINITE_PRONOUNS or not site.word().isalpha():
        return None
    return site.write("are" if site.word() == "is" else site.form("VB"))


@construction("there is, there are", "There {is>are} two beds in my room .", "is are was were")
def there_agreement(site: CorruptionSite) -> Error:
    return site.write(_DISAGREEING[site.word()]) if site.tag(-1) == "EX" else None


@construction("there with be, not have", "There {have>are} many parks here .", "is are")
def there_be(site: CorruptionSite) -> Error:
    return site.write(site.pick("have has")) if site.tag(-1) == "EX" else None


@construction("be before an adjective", "My sister {>is} very tall .", "am is are")
def missing_copula(site: CorruptionSite) -> Error:
    subject, described = site.subject(), site.child(0, "acomp", "attr")
    is_statement = subject is not None and subject < 0 and described is not None
    return site.write("") if is_statement and site.word(1) != "n't" else None


@construction("be before -ing", "Look , the baby {>is} sleeping .", "am is are")
def progressive_needs_be(site: CorruptionSite) -> Error:
    is_progressive = site.dep() == "aux" and site.tag(site.head()) == "VBG"
    return site.write("") if is_progressive and site.index and site.word(1) != "n't" else None


@construction("-ing after be", "They are {play>playing} tennis now .", "VBG")
def progressive_needs_ing(site: CorruptionSite) -> Error:
    helper = site.child(0, "aux")
    return site.write(site.form("VB")) if helper and site.word(helper) in BE else None


@construction("no be before a simple verb", "I {am>} agree with my teacher .", "VBP VBZ")
def extra_be(site: CorruptionSite) -> Error:
    if not (_is_simple(site) and site.word(-1) in SUBJECT_PRONOUNS):
        return None
    return site.rewrite([_present_be(site), site.form("VB")], 1)


@construction("state verbs", "I {am knowing>know} her address .", "VBP VBZ")
def state_verb(site: CorruptionSite) -> Error:
    if not (site.lemma() in STATE_VERBS and _is_simple(site) and site.subject() == -1):
        return None
    return site.rewrite([_present_be(site), site.form("VBG")], 1)


@construction("past simple with a past time", "We {visit>visited} them last week .", "VBD")
def past_time(site: CorruptionSite) -> Error:
    is_dated = site.word().isalpha() and not _PAST_TIME.isdisjoint(site.clause_words())
    return site.write(present_of(site)) if is_dated and site.word(1) != "n't" else None


@construction("irregular past forms", "She {teached>taught} us French .", "VBD VBN")
def irregular_past(site: CorruptionSite) -> Error:
    base = site.form("VB")
    is_irregular = base and not site.word().endswith("ed") and base not in ("be", "have", "do")
    return site.write(inflection.regular_past(base)) if base and is_irregular else None


@construction("no perfect with a past time", "I {have met>met} him two days ago .", "VBD")
def perfect_with_past_time(site: CorruptionSite) -> Error:
    if not _is_simple(site) or _PAST_TIME.isdisjoint(site.clause_words()):
        return None
    return site.rewrite(["has" if site.has_singular_subject() else "have", site.form("VBN")], 1)


@construction("the participle after have", "He has already {ate>eaten} his lunch .", "VBN")
def perfect_participle(site: CorruptionSite) -> Error:
    helper = site.child(0, "aux")
    if not helper or site.word(helper) not in HAVE | {"'s"} or site.word() in BE:
        return None
    past = site.form("VBD")
    return site.write(past if past != site.word() else site.form("VB"))


@construction("have before a participle", "I {>have} never been to Peru .", "have has")
def perfect_needs_have(site: CorruptionSite) -> Error:
    if site.dep() != "aux" or not site.index or site.word(1) == "n't":
        return None
    verb = 1 + (site.tag(1) == "RB")
    is_only_a_participle = site.tag(verb) == "VBN" and site.form("VBD", verb) != site.word(verb)
    return site.write("") if is_only_a_participle else None


@construction("the perfect with since", "She {lives>has lived} here since 2015 .", "have has")
def perfect_with_since(site: CorruptionSite) -> Error:
    if site.dep() != "aux" or site.tag(1) != "VBN" or "since" not in site.clause_words():
        return None
    return site.write(present_of(site, 1), 2)


@construction("the perfect continuous", "It {is>has been} raining for three days .", "have has")
def perfect_progressive(site: CorruptionSite) -> Error:
    if site.word(1) != "been" or site.tag(2) != "VBG":
        return None
    has_length = not site.clause_words().isdisjoint(("since", "hours", "days", "months", "years"))
    return site.write(_present_be(site), 2) if has_length else None


@construction("be in the passive", "The bridge {>was} built in 1890 .", _FINITE_BE)
def passive_needs_be(site: CorruptionSite) -> Error:
    is_passive = site.dep() == "auxpass" and site.tag(1) == "VBN" and site.index > 0
    return site.write("") if is_passive else None


@construction("the participle in the passive", "This cheese is {make>made} in Spain .", "VBN")
def passive_participle(site: CorruptionSite) -> Error:
    return site.write(site.form("VB")) if site.child(0, "auxpass") else None


@construction("verbs with no passive", "The accident {was>} happened at night .", "VBD")
def false_passive(site: CorruptionSite) -> Error:
    if site.lemma() not in _HAPPENINGS or not _is_simple(site):
        return None
    return site.insert("was" if site.has_singular_subject() else "were")


def _opens_with(site: CorruptionSite, verb: int, links: str) -> bool:
    return site.dep(verb) == "advcl" and not site.dependents(verb).isdisjoint(links.split())


def _condition(site: CorruptionSite) -> int | None:
    """Return the first verb of the if-clause that belongs to this verb."""
    clause = site.child(site.main_verb(), "advcl")
    if clause is None or not _opens_with(site, clause, "if"):
        return None
    return site.child(clause, "aux", "auxpass") or clause


@construction("no will after if or when", "We will eat when they {will>} arrive .", "VBP VBZ")
def present_for_future(site: CorruptionSite) -> Error:
    verb = site.main_verb()
    if not _opens_with(site, verb, "if when until before after unless") or site.word() in DO:
        return None
    is_future = not site.dependents(site.head(verb)).isdisjoint(("will", "'ll", "wo"))
    is_whole = site.word().isalpha() and site.word(1) != "n't"
    return site.rewrite(["will", site.form("VB")], 1) if is_future and is_whole else None


@construction("no would after if", "If I {would have>had} more time , I would learn Greek .", "VBD")
def past_after_if(site: CorruptionSite) -> Error:
    verb = site.main_verb()
    if not _opens_with(site, verb, "if") or site.word(1) == "n't" or site.word() in DO:
        return None
    is_unreal = not site.dependents(site.head(verb)).isdisjoint(("would", "'d", "could"))
    return site.rewrite(["would", site.form("VB")], 1) if is_unreal else None


@construction(
    "would in the second conditional", "If he knew the way , he {will>would} tell us .", "would"
)
def second_conditional(site: CorruptionSite) -> Error:
    condition = _condition(site)
    is_unreal = condition is not None and site.tag(condition) == "VBD"
    return site.write("will") if is_unreal and site.word(1) != "n't" else None


@construction(
    "have after would or should", "If you had asked , I would {>have} helped you .", "have"
)
def modal_perfect(site: CorruptionSite) -> Error:
    follows_modal = "MD" in (site.tag(-1), site.tag(-2)) and site.dep() == "aux"
    return site.write("") if follows_modal and site.tag(1) == "VBN" else None


@construction("the past after wish", "I wish I {have>had} a garden .", "VBD could")
def past_after_wish(site: CorruptionSite) -> Error:
    verb = site.main_verb()
    if site.word(site.head(verb)) != "wish" or site.head(verb) > 0 or site.word(1) == "n't":
        return None
    if site.word() == "could":
        return site.write("can")
    return site.write(present_of(site)) if verb == 0 else None
