"""The form that one word asks of the verb after it."""

from gecnet.text.closed_classes import DO
from gecnet.text.token_edits import TokenEdit
from gecnet.text.word_classes import TAKE_A_GERUND, TAKE_AN_INFINITIVE
from gecnet.train.synthetic.constructions.construction import construction
from gecnet.train.synthetic.site import CorruptionSite

Error = TokenEdit | None


def _helper(site: CorruptionSite) -> int:
    """Return the offset of a verb's auxiliary, or 0."""
    return min(site.child(0, "aux") or 0, 0)


@construction("the base form after do", "Did you {saw>see} the match ?", "VB")
def form_after_do(site: CorruptionSite) -> Error:
    helper = _helper(site)
    if not helper or site.word(helper) not in DO or site.subject() is None:
        return None
    return site.write(site.form("VBD" if site.word(helper) == "did" else "VBZ"))


@construction("the base form after a modal", "She can {speaks>speak} Italian .", "VB")
def form_after_modal(site: CorruptionSite) -> Error:
    is_governed = _helper(site) and site.tag(_helper(site)) == "MD"
    return site.write(site.form(site.pick("VBZ VBD VBG"))) if is_governed else None


@construction("no to after a modal", "You must {to>} wear a helmet .", "VB")
def to_after_modal(site: CorruptionSite) -> Error:
    return site.insert("to") if site.tag(-1) == "MD" and site.word(-1) != "ought" else None


@construction("the base form after to", "We decided to {stayed>stay} at home .", "VB")
def form_after_to(site: CorruptionSite) -> Error:
    return site.write(site.form(site.pick("VBZ VBD VBD VBG"))) if site.tag(-1) == "TO" else None


@construction("to after want, need, decide", "I want {>to} study medicine .", "TO")
def infinitive_needs_to(site: CorruptionSite) -> Error:
    if site.tag(1) != "VB" or site.lemma(site.head(1)) not in TAKE_AN_INFINITIVE:
        return None
    return site.write("") if site.random.random() < 0.7 else site.write(site.form("VBG", 1), 2)


@construction("-ing after enjoy, avoid, finish", "I enjoy {to cook>cooking} for friends .", "VBG")
def gerund_after_verb(site: CorruptionSite) -> Error:
    if site.lemma(-1) not in TAKE_A_GERUND or not site.tag(-1).startswith("VB"):
        return None
    return site.rewrite([site.pick("to to -").strip("-"), site.form("VB")], 1)


@construction("-ing after a preposition", "She left without {say>saying} goodbye .", "VBG")
def gerund_after_preposition(site: CorruptionSite) -> Error:
    is_governed = site.tag(-1) == "IN" and site.dep() == "pcomp" and site.word(-1) != "to"
    return site.write(site.form("VB")) if is_governed else None


@construction("-ing after look forward to", "I look forward to {meet>meeting} you .", "VBG")
def gerund_after_to(site: CorruptionSite) -> Error:
    is_governed = site.word(-1) == "to" and site.word(-2) in ("forward", "used", "accustomed")
    return site.write(site.form("VB")) if is_governed else None


@construction("-ing as a subject", "{Read>Reading} books is a good habit .", "VBG")
def gerund_subject(site: CorruptionSite) -> Error:
    return site.write(site.form("VB")) if site.dep() == "csubj" else None


@construction("to for a purpose", "I went out {for>to} buy some bread .", "TO")
def purpose(site: CorruptionSite) -> Error:
    if site.tag(1) != "VB" or site.dep(1) != "advcl" or site.word(-1) in ("order", "as"):
        return None
    return site.write(site.random.choice(("for", "for", "for to")))


@construction("no to after make and let", "My parents let me {to>} stay up late .", "VB")
def bare_infinitive(site: CorruptionSite) -> Error:
    is_governed = site.lemma(site.head()) in ("make", "let") and site.head() < -1
    is_bare = site.dep() == "ccomp" and not _helper(site) and site.word(-1) != "'s"
    return site.insert("to") if is_governed and is_bare else None


@construction("used to", "We {use>used} to live in a village .", "used")
def used_to(site: CorruptionSite) -> Error:
    is_habit = site.tag() == "VBD" and site.word(1) == "to" and site.tag(2) == "VB"
    return site.write("use") if is_habit else None


@construction("say and tell", "She {said>told} me a secret .", "tell tells told")
def say_or_tell(site: CorruptionSite) -> Error:
    said = {"tell": "say", "tells": "says", "told": "said"}[site.word()]
    return site.write(said) if site.word(1) in ("me", "him", "her", "us", "them") else None
