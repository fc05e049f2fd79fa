"""Why a verb changes: its subject, its time, or the word that governs it."""

import re

from gecnet.feedback.idioms import idiom_around
from gecnet.feedback.scene import Reason, Scene, reason
from gecnet.text import inflection, syntax
from gecnet.text.closed_classes import (
    BE,
    DO,
    HAVE,
    MODALS,
    PREPOSITIONS,
    QUESTION_WORDS,
    SUBJECT_PRONOUNS,
    word_set,
)
from gecnet.text.dictionary import is_word
from gecnet.text.word_classes import FEELING_VERBS, MOSTLY_MASS_NOUNS

_FULL_FORMS = {
    "ca": "can",
    "wo": "will",
    "sha": "shall",
    "'ll": "will",
    "'ve": "have",
    "'m": "am",
    "'re": "are",
    "n't": "not",
}
_PERIOD = "(?:day|night|week|weekend|month|year|summer|winter|spring|autumn|time|morning|[a-z]+day)"
_TIME_WORDS = {
    "past": re.compile(
        rf"\b(?:yesterday|(?<!the )last {_PERIOD}|(?:\w+ )?\w+ ago|"
        r"in (?:1\d|20[01])\d\d|that day)\b"
    ),
    "perfect": re.compile(
        r"\b(?:since (?:then|\d{4})|already|yet|so far|recently|never|ever|just)\b"
    ),
    "future": re.compile(rf"\b(?:tomorrow|(?<!the )next {_PERIOD}|in the future|soon)\b"),
    "present": re.compile(rf"\b(?:every {_PERIOD}|usually|nowadays|these days)\b"),
    "progressive": re.compile(r"\b(?:now|at the moment|currently)\b"),
}
_STATES = word_set("agree believe belong depend know like love mean need prefer understand want")
_TIME_CLAUSES = word_set("if when before after until unless once")
_TAKE_A_GERUND = word_set(
    """admit appreciate avoid consider deny dislike enjoy finish imagine involve keep mind miss
    practise practice quit recommend risk spend stand suggest waste worth"""
)
_TAKE_AN_INFINITIVE = word_set(
    """able afford agree allow ask choose decide encourage expect fail hope intend invite learn
    manage need offer ought persuade plan prepare pretend promise refuse seem teach tell tend want
    wish advise arrange deserve enable force remind threaten"""
)
_TAKE_EITHER = word_set(
    "begin continue forget hate like love prefer regret remember start stop try"
)
_BEFORE_PREPOSITION_TO = word_set("forward addition addicted committed devoted accustomed key due")


def explain_agreement(scene: Scene) -> Reason:
    parse, verb = scene.parse, scene.end - 1
    if governed := _governed_form(scene):
        return governed
    if scene.tag(verb).startswith("NN") and not is_word(scene.old):
        return reason("spelling.ending")
    if scene.tag(verb) == "VBD" and scene.new not in BE:  # no subject calls for a past form
        return explain_tense(scene)
    subject = syntax.subject_of(parse, verb)
    number = None if subject is None else syntax.number_of(parse, subject)
    third = "VBZ" in inflection.verb_forms(scene.word(verb))
    if (
        subject is None
        or not number
        or not syntax.agrees(scene.new, number, third_person_form=third)
        or scene.word(subject) in ("who", "which")
        or (scene.word(subject) == "that" and scene.word(subject - 1) == ",")
    ):
        if third:
            return reason("agreement.unknown.singular")
        is_present = scene.old.endswith("s") and scene.old != "was" and scene.new != "am"
        return reason("agreement.unknown.plural" if is_present else "agreement.unknown")
    word, named = scene.word(subject), {"subject": scene.text(subject)}
    if syntax.is_joined_by_and(parse, subject):
        return Reason("agreement.joined", named)
    if subject > verb and scene.word(scene.before(verb)) == "there":
        return Reason(f"agreement.there.{number}".replace("first", "singular"), named)
    if word in ("i", "you"):
        return Reason("agreement.person", named)
    if word in syntax.INDEFINITE_PRONOUNS:
        return Reason("agreement.indefinite", named)
    if scene.tag(subject) == "VBG":
        return Reason("agreement.activity", named)
    if word in MOSTLY_MASS_NOUNS:
        return Reason("agreement.uncountable", named)
    if (link := scene.word(scene.before(verb))) in ("who", "which", "that") and subject < verb - 1:
        if parse.heads[syntax.clause_head(parse, verb)] == subject:
            return Reason(f"agreement.relative.{number}", named | {"link": link})
    return Reason(f"agreement.{number}", named)


def explain_tense(scene: Scene) -> Reason:
    parse = scene.parse
    if is_indirect_question(scene):
        return reason("tense.do.indirect")
    modal = scene.word(scene.before(scene.start))
    if modal in MODALS and not scene.old and scene.new in ("be", "have"):
        key = "tense.modal_needs_be" if scene.new == "be" else "tense.modal_perfect"
        return reason(key, modal=_spelt_out(modal))
    anchor = min(scene.start if scene.start == scene.end else scene.end - 1, len(parse.words) - 1)
    head = syntax.clause_head(parse, anchor)
    if not scene.tag(head).startswith("VB"):
        return reason("tense.unknown")
    helpers = [child for child in parse.children(head) if parse.deps[child].startswith("aux")]
    negation = [child for child in parse.children(head) if scene.word(child) in ("not", "n't")]
    named = {
        "verb": " ".join(_spelt_out(scene.word(i)) for i in sorted((*helpers, *negation, head)))
    }
    tense = _tense_of(scene, head, helpers)
    dropped = set(scene.old.split()) - set(scene.new.split())
    added = set(scene.new.split()) - set(scene.old.split())
    lemma = scene.lemma(head)

    if added & BE and not dropped & BE and lemma != "be" and scene.tag(head) in ("VBN", "VBG"):
        if scene.tag(head) == "VBN":
            return Reason("tense.passive_needs_be", named)
        if scene.candidate.operation == "M" and len(helpers) == 1:
            return Reason("tense.progressive_needs_be", named)
    if added and added <= DO and not dropped:
        if negation or parse.words[-1] == "?":
            return Reason("tense.do.negative" if negation else "tense.do.question", named)
    if dropped & BE and lemma != "be" and not any(scene.word(i) in BE for i in helpers):
        if not scene.old.endswith("ing"):
            return Reason("tense.extra_be", named)
        if lemma in _STATES:
            return Reason("tense.state", named | {"base": lemma})
    marks = {scene.word(child) for child in parse.children(head)} & _TIME_CLAUSES
    if marks and tense == "present" and dropped & {"will", "'ll"}:
        return Reason("tense.time_clause", named | {"link": min(marks)})
    if tense == "would" and (condition := _past_condition(scene, head)):
        return Reason("tense.unreal", named | {"other": condition})
    if time := _time_words(scene, head, tense):
        return Reason(f"tense.{tense}.time", named | {"time": time})
    if scene.old in MODALS or (added | dropped) & (MODALS - {"will", "would", "'ll", "'d"}):
        modal = _spelt_out(scene.word(helpers[0])) if helpers else ""
        if modal in ("can", "could", "should", "might"):
            return Reason(f"tense.modal.{modal}", named)
    if tense in ("past", "present", "past_perfect"):
        if other := _neighbour(scene, head, "present" if tense == "present" else "past"):
            return Reason(f"tense.{tense}.neighbour", named | {"other": other})
        if tense == "past" and scene.context.follows_past_tense:
            return Reason("tense.past.context", named)
    return Reason(f"tense.{tense}", named) if tense else reason("tense.unknown")


def explain_form(scene: Scene) -> Reason:
    if not is_word(scene.old.rpartition(" ")[2] or "a") and scene.new:
        base = inflection.conjugate(scene.word(scene.end - 1), "VB")
        regular = (
            scene.new.endswith(("ed", "ing")) or scene.new == base or not scene.old.endswith("ed")
        )
        if base and not regular:
            return reason("form.irregular", base=base)
        if scene.old.endswith(scene.new[-2:]):
            return reason("spelling.ending")
    if scene.new == "to" and (phrase := idiom_around(scene)):
        return reason("word.fixed", phrase=phrase)
    if not scene.new and scene.old in BE | DO and scene.tag(scene.start).startswith("VB"):
        return reason("form.extra_auxiliary", verb=scene.word(scene.start))
    if scene.new == "be" and not scene.old and scene.tag(scene.end) in ("VBN", "JJ"):
        return reason("form.needs_be", word=scene.word(scene.end))
    return _governed_form(scene) or _complement(scene) or _unprompted_form(scene)


def is_indirect_question(scene: Scene) -> bool:
    """Say whether `do` has gone from between a question word and its subject."""
    earlier = scene.parse.lower[max(1, scene.start - 5) : scene.start]
    is_removed = scene.old in DO and not scene.new and scene.word(scene.start) in SUBJECT_PRONOUNS
    return is_removed and not QUESTION_WORDS.isdisjoint(earlier)


def explain_feeling(scene: Scene) -> Reason | None:
    base = inflection.conjugate(scene.new, "VB")
    if base not in FEELING_VERBS or {scene.old[-2:], scene.new[-2:]} != {"ed", "ng"}:
        return None
    return reason("form.feeling" if scene.new.endswith("ed") else "form.cause")


def _governed_form(scene: Scene) -> Reason | None:
    """Explain a form that an auxiliary, `to` or a preposition calls for."""
    if feeling := explain_feeling(scene):
        return feeling
    parse = scene.parse
    verb = scene.end - 1 if scene.new else scene.start
    if scene.word(verb) == "to" or not 0 <= verb < len(parse.words):
        return None
    forms = inflection.verb_forms(scene.word(verb))
    at = scene.before(verb)
    if scene.word(at) not in MODALS | DO | BE | HAVE | PREPOSITIONS:
        helpers = [child for child in parse.children(verb) if parse.deps[child].startswith("aux")]
        at = max((helper for helper in helpers if helper < verb), default=at)
    governor = scene.word(at)
    named = {"governor": _spelt_out(governor), "verb": scene.word(verb)}
    is_new = scene.start <= at and governor not in scene.old.split()
    if "VB" in forms and (governor in MODALS - {"'d"} or governor in DO):
        key = "form.modal_to" if "to" in scene.old.split() else "form.modal"
        return Reason(key if governor in MODALS else "form.do", named)
    if "VBN" in forms and governor in HAVE and scene.tag(verb) in ("VBN", "VBD"):
        return Reason("form.perfect", named)
    if governor in BE - {"'s"} and scene.lemma(verb) != "be":
        if "VBN" in forms and scene.tag(verb) in ("VBN", "VBD", "JJ"):
            return Reason("form.passive", named)
        if "VBG" in forms and parse.heads[at] == verb:
            return Reason("form.progressive", named)
    if "VBG" in forms and governor == "to":
        if scene.word(at - 1) in _BEFORE_PREPOSITION_TO | {"used"}:
            return Reason("form.preposition_to", named | {"phrase": scene.text(at - 1, at + 1)})
    elif "VBG" in forms and governor in PREPOSITIONS:
        if is_new and scene.tag(at - 1)[:2] in ("NN", "JJ", "VB"):
            return Reason("form.word_preposition", named | {"head": scene.word(at - 1)})
        return Reason("form.preposition", named)
    if "VB" in forms and governor == "to" and not is_new:
        return Reason("form.to", named)
    return None


def _complement(scene: Scene) -> Reason | None:
    """Explain the choice between `to do`, `doing` and `do` by the word that takes the verb."""
    parse = scene.parse
    verb = scene.end if scene.new in ("", "to") else scene.end - 1
    if verb >= len(parse.words):
        return None
    infinitive = scene.word(scene.before(verb)) == "to"
    adjacent = scene.before(scene.before(verb) if infinitive else verb)
    governor = parse.heads[verb]
    if scene.lemma(adjacent) in _TAKE_A_GERUND | _TAKE_AN_INFINITIVE:
        governor = adjacent
    lemma = scene.lemma(governor)
    named = {"governor": lemma, "verb": scene.word(verb)}
    takes_it = governor == adjacent or parse.deps[verb] in ("xcomp", "ccomp")
    if infinitive:
        if lemma == "like" and {"would", "'d"} & {scene.word(governor - n) for n in (1, 2)}:
            return Reason("form.infinitive", named | {"governor": "would like"})
        if takes_it and (
            lemma in _TAKE_AN_INFINITIVE or (lemma == "have" and governor == adjacent)
        ):
            return Reason("form.infinitive", named)
        if scene.tag(adjacent) in ("JJ", "JJR"):
            return Reason("form.adjective", named | {"governor": scene.word(adjacent)})
        if scene.old.startswith("for") and parse.deps[verb] in ("advcl", "acl", "relcl"):
            if parse.deps[verb] == "advcl" or scene.word(adjacent) in syntax.INDEFINITE_PRONOUNS:
                return Reason("form.purpose", named)
        if scene.tag(adjacent).startswith("NN") and parse.deps[verb] in ("acl", "relcl"):
            return Reason("form.noun", named | {"governor": scene.word(adjacent)})
        if parse.deps[verb] == "advcl":
            return Reason("form.purpose", named)
    elif scene.word(verb).endswith("ing"):
        if takes_it and lemma in _TAKE_A_GERUND:
            return Reason("form.gerund", named)
        if parse.deps[verb].startswith(("csubj", "nsubj")):
            return Reason("form.subject", named)
    elif lemma in ("make", "let") and scene.tag(verb) in ("VB", "VBP") and governor < verb:
        return Reason("form.bare", named)
    was_bare = not scene.old or "VB" in inflection.verb_forms(scene.old)
    if was_bare and scene.lemma(adjacent) in _TAKE_EITHER and scene.tag(adjacent).startswith("VB"):
        return reason("form.either", governor=scene.lemma(adjacent))
    if scene.lemma(adjacent) == "prefer" and infinitive and scene.word(adjacent - 1) == "would":
        return Reason("form.infinitive", named | {"governor": "would prefer"})
    if scene.tag(verb) == "VBN" and parse.deps[verb] in ("acl", "amod"):
        return reason("form.participle", noun=scene.word(parse.heads[verb]))
    is_joined = parse.deps[verb] == "conj" and scene.word(adjacent) in ("and", "or", "but", ",")
    if is_joined and scene.tag(governor) == scene.tag(verb) and not infinitive:
        return Reason("form.parallel", named | {"other": scene.word(governor)})
    return None


def _unprompted_form(scene: Scene) -> Reason:
    last = scene.end - 1
    if scene.tag(last) in ("VBZ", "VBP", "VBD") and scene.old.endswith("ing") and scene.new:
        return reason("form.main_verb")
    if scene.new.split()[:1] == ["to"]:
        return reason("form.unknown.infinitive")
    return reason("form.unknown.gerund" if scene.new.endswith("ing") else "form.unknown")


def _tense_of(scene: Scene, head: int, helpers: list[int]) -> str:
    first = min((head, *helpers))
    word, tag = _spelt_out(scene.word(first)), scene.tag(first)
    if tag == "MD":
        return {"will": "future", "would": "would", "'d": "would"}.get(word, "")
    if tag not in ("VBD", "VBZ", "VBP"):
        return ""
    if helpers and word in HAVE:
        return "past_perfect" if word == "had" else "perfect"
    if helpers and scene.tag(head) == "VBG":
        return "past_progressive" if tag == "VBD" else "progressive"
    return "past" if tag == "VBD" else "present"


def _time_words(scene: Scene, head: int, tense: str) -> str | None:
    """Find a time expression that belongs to this verb, not to another clause."""
    parse = scene.parse

    def own(index: int) -> bool:
        for _ in range(6):
            index = parse.heads[index]
            if parse.tags[index].startswith("VB") and not parse.deps[index].startswith("aux"):
                return index == head or (parse.deps[head] == "conj" and parse.heads[head] == index)
        return False

    near = range(max(0, head - 15), min(len(parse.words), head + 15))
    clause = " ".join(parse.lower[i] if i != head and own(i) else "|" for i in near)
    found = _TIME_WORDS[tense].search(clause) if tense in _TIME_WORDS else None
    return found.group() if found else None


def _neighbour(scene: Scene, head: int, tense: str) -> str | None:
    parse = scene.parse
    tags = ("VBD",) if tense == "past" else ("VBZ", "VBP")
    near = range(max(0, head - 20), min(len(parse.words), head + 20))
    others = [
        index
        for index in near
        if parse.tags[index] in tags and parse.lower[index].isalpha()
        if syntax.clause_head(parse, index) != head
    ]
    return parse.lower[min(others, key=lambda index: abs(index - head))] if others else None


def _past_condition(scene: Scene, head: int) -> str | None:
    parse = scene.parse
    for clause in parse.children(head):
        words = [clause, *parse.children(clause)]
        if parse.deps[clause] == "advcl" and any(parse.lower[i] == "if" for i in words):
            past = (i for i in words if parse.tags[i] == "VBD" or parse.lower[i] == "could")
            return next((parse.lower[index] for index in past), None)
    return None


def _spelt_out(word: str) -> str:
    return _FULL_FORMS.get(word, word)
