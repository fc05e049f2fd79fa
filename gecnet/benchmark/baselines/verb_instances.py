"""Rozovskaya's verb instances: a verb with its auxiliaries or `to`, and what it can become.

A pattern names an instance without its verb, person or number: "PAST", "will VB", "has been VBG".
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gecnet.text import inflection
from gecnet.text.closed_classes import AUXILIARIES, BE, DO, HAVE, MODALS, VERB_MARKERS, word_set
from gecnet.text.parsing import Parse
from gecnet.text.token_edits import TokenEdit, apply_edits, in_case_of
from gecnet.text.verb_groups import is_finite

PERSONS = ("third", "first", "other")
NEGATIONS = word_set("not n't")

_HEADS_A_CLAUSE = word_set("ROOT ccomp xcomp advcl relcl acl conj pcomp csubj parataxis")
_BY_PERSON = {
    "is": ("is", "am", "are"),
    "was": ("was", "was", "were"),
    "has": ("has", "have", "have"),
    "does": ("does", "do", "do"),
}
_FULL = {"'m": "am", "'re": "are", "'s": "is", "'ve": "have", "'ll": "will", "'d": "would"}
_FULL |= {"ca": "can", "wo": "will", "sha": "shall"}
_NEUTRAL = {form: neutral for neutral, forms in _BY_PERSON.items() for form in forms}
_WITH_DO = {"PRESENT": "does VB", "PAST": "did VB"}


class Instance(NamedTuple):
    positions: list[int]  # without the adverbs among them
    pattern: str
    person: str  # empty where the words do not show it
    finite: bool | None

    @property
    def start(self) -> int:
        return self.positions[0]

    @property
    def verb(self) -> int:
        return self.positions[-1]


def instances(parse: Parse, method: int) -> list[Instance]:
    """Select candidates by one of the paper's four methods, each wider than the last."""
    found, index = [], len(parse.words) - 1
    while index >= 0:
        if _is_candidate(parse, index, method):
            positions = _with_auxiliaries(parse, index)
            words = [parse.lower[n] for n in positions]
            group = positions[words[0] in VERB_MARKERS - {"to"} and len(words) > 1 :]
            finite = is_finite(parse.words, parse.tags, group)
            found.append(Instance(positions, *_describe(words, parse.tags[index]), finite))
            index = positions[0]
        index -= 1
    return found[::-1]


def corrected(parse: Parse, instance: Instance, edits: Sequence[TokenEdit]) -> tuple[str, str]:
    """Return the annotator's pattern and person. Other kinds of edit change nothing."""
    start, end = instance.start, instance.verb + 1
    own = [c for c in edits if start <= c.start < end and c.end <= end]
    shifted = [c._replace(start=c.start - start, end=c.end - start) for c in own]
    adverbs = {*_adverbs(parse, instance), *NEGATIONS}
    new = map(str.lower, apply_edits(parse.words[start:end], shifted))
    *helpers, verb = [word for word in new if word not in adverbs] or [""]
    same_verb = set(inflection.verb_lemmas(verb)) & set(
        inflection.verb_lemmas(parse.lower[end - 1])
    )
    if not own or not same_verb or not set(helpers) <= AUXILIARIES | VERB_MARKERS:
        return instance.pattern, instance.person
    if verb == parse.lower[end - 1] and not helpers and len(instance.positions) == 1:
        return instance.pattern, instance.person
    tag = "VBD" if instance.finite is not False or _has_subject(parse, end - 1) else "VBN"
    if "VB" in inflection.verb_forms(verb):
        tag = "VBP" if _has_subject(parse, end - 1) and parse.deps[end - 1] != "ccomp" else "VB"
        tag = "VBP" if instance.finite and instance.pattern != "VB" else tag
    pattern, person = _describe([*helpers, verb], tag)
    is_preposition = {pattern.split()[0], instance.pattern.split()[0]} <= VERB_MARKERS - {"to"}
    return (instance.pattern, instance.person) if is_preposition else (pattern, person)


def rewritten(parse: Parse, instance: Instance, pattern: str, person: str) -> TokenEdit | None:
    adverbs, verb = list(_adverbs(parse, instance)), parse.lower[instance.verb]
    is_be = "be" in inflection.verb_lemmas(verb)
    if not is_be and not NEGATIONS.isdisjoint(adverbs):
        pattern = _WITH_DO.get(pattern, pattern)
    *helpers, form = pattern.split()
    number = PERSONS.index(person)
    if form in _WITH_DO and is_be:
        main = _BY_PERSON["is" if form == "PRESENT" else "was"][number]
    else:
        form = {"PAST": "VBD", "PRESENT": "VBZ" if person == "third" else "VB"}.get(form, form)
        main = inflection.conjugate(verb, form) or ""
    if helpers and helpers[0] in _BY_PERSON:
        helpers[0] = _BY_PERSON[helpers[0]][number]
    words = [*helpers[:1], *adverbs, *helpers[1:], main]
    if not main or words == parse.lower[instance.start : instance.verb + 1]:
        return None
    words[0] = in_case_of(parse.words[instance.start], words[0])
    return TokenEdit(instance.start, instance.verb + 1, tuple(words)).trimmed(parse.words)


def as_label(instance: Instance, pattern: str) -> str:
    """Where only the verb's own form is wrong, one label serves every auxiliary: "= VB"."""
    helpers, _, form = _WITH_DO.get(pattern, pattern).rpartition(" ")
    return f"= {form}" if helpers and helpers == instance.pattern.rpartition(" ")[0] else pattern


def as_pattern(instance: Instance, label: str) -> str:
    helpers = instance.pattern.rpartition(" ")[0]
    if not label.startswith("="):
        return label
    return helpers + label[1:] if helpers else instance.pattern


def is_finite_pattern(pattern: str) -> bool:
    first = pattern.split()[0]
    return first in _WITH_DO or first in {*_BY_PERSON, *MODALS, "had", "did"}


def _is_candidate(parse: Parse, index: int, method: int) -> bool:
    word, is_tagged = parse.lower[index], parse.tags[index].startswith("VB")
    if is_tagged:
        return method > 1 or parse.deps[index] in _HEADS_A_CLAUSE
    verbs = inflection.lemmas(word).get("VERB", ()) if word not in MODALS else ()
    return (method == 3 and word in verbs) or (method == 4 and bool(verbs))


def _with_auxiliaries(parse: Parse, verb: int) -> list[int]:
    positions = [verb]
    while True:
        first = before = positions[0]
        before -= 1
        while before > 0 and parse.tags[before] == "RB":
            before -= 1
        word, tag = (parse.lower[before], parse.tags[before]) if before >= 0 else ("", "")
        if word == "to" or (word in VERB_MARKERS and parse.tags[first] in ("VB", "VBG")):
            return [before, *positions]
        takes_it = tag.startswith("VB") and parse.tags[first] in ("VB", "VBP", "VBD", "VBN", "VBG")
        if word not in AUXILIARIES or not (tag == "MD" or takes_it or "aux" in parse.deps[before]):
            return positions
        positions.insert(0, before)


def _describe(words: Sequence[str], tag: str) -> tuple[str, str]:
    *helpers, verb = [_FULL.get(word, word) for word in words]
    forms = inflection.verb_forms(verb)
    if helpers:
        order = ("VBN", "VBG", "VB") if helpers[-1] in BE | HAVE else ("VB", "VBG", "VBD")
        form = next((form for form in (*order, *sorted(forms)) if form in forms), "VB")
        form = {"am": "VBZ", "are": "VBZ", "were": "VBD"}.get(form, form)
        pattern = " ".join((_NEUTRAL.get(helpers[0], helpers[0]), *helpers[1:], form))
        supported = (plain for plain, with_do in _WITH_DO.items() if with_do == pattern)
        return next(supported, pattern), _person_of(helpers[0])
    if verb in _NEUTRAL and verb not in HAVE | DO:
        return "PAST" if _NEUTRAL[verb] == "was" else "PRESENT", _person_of(verb)
    if "VBZ" in forms or ("VB" in forms and tag == "VBP" and verb != "be"):
        return "PRESENT", "third" if "VBZ" in forms else "other"
    if "VBD" in forms and (tag == "VBD" or forms == {"VBD"}):
        return "PAST", ""
    return next((form for form in (tag, "VB", "VBG", "VBN") if form in forms), "VB"), ""


def _person_of(word: str) -> str:
    forms = _BY_PERSON.get(_NEUTRAL.get(word, ""))
    return "" if forms is None else "other" if word == forms[2] else PERSONS[forms.index(word)]


def _adverbs(parse: Parse, instance: Instance) -> Iterator[str]:
    span = range(instance.start, instance.verb)
    return (parse.lower[n] for n in span if n not in instance.positions)


def _has_subject(parse: Parse, verb: int) -> bool:
    return parse.child(verb, "nsubj", "nsubjpass", "expl") is not None
