"""Table 7 of Rozovskaya et al., and the word n-grams around a verb instance.

Each feature is joined with the instance's own form, or a linear model could not see a mismatch.
"""

from collections.abc import Sequence
from typing import NamedTuple

from gecnet.benchmark.baselines.verb_instances import NEGATIONS, Instance
from gecnet.text import inflection, syntax
from gecnet.text.closed_classes import word_set
from gecnet.text.parsing import Parse

_WINDOW = 4
_REACH = 30  # words, beyond which a sentence has run on
_TIME_ADVERBS = word_set(
    """ago already always currently ever just last lately later never next now nowadays often once
    recently since sometimes soon still then today tomorrow tonight usually yesterday yet"""
)
_TENSE_WORDS = word_set("if when since then wish hope after before")
_PERSONS = {"singular": "third", "first": "first", "plural": "other"}


class VerbFeatures(NamedTuple):
    ngrams: list[str]
    agreement: list[str]
    tense: list[str]
    form: list[str]


def verb_features(parse: Parse, found: Sequence[Instance], number: int) -> VerbFeatures:
    instance = found[number]
    ngrams = _ngrams(parse, instance)
    return VerbFeatures(
        ngrams,
        [f"{instance.pattern} {instance.person}|{f}" for f in _agreement(parse, instance)],
        [
            *(f"{instance.pattern}|{f}" for f in _tense(parse, found, number)),
            _shape(parse, instance),
        ],
        [f"{instance.pattern}|{f}" for f in _form(parse, instance, ngrams)],
    )


def subject_person(parse: Parse, instance: Instance) -> str:
    subject = syntax.subject_of(parse, instance.verb)
    return "" if subject is None else _PERSONS.get(syntax.number_of(parse, subject) or "", "")


def _shape(parse: Parse, instance: Instance) -> str:
    """Name the last auxiliary's class and the verb's form, which every modal has in common."""
    *helpers, form = instance.pattern.split()
    last = instance.positions[-2] if helpers else None
    return f"shape {last is not None and (parse.tags[last] == 'MD' or _lemma(parse, last))} {form}"


def _ngrams(parse: Parse, instance: Instance) -> list[str]:
    start, end, margin = instance.start, instance.verb + 1, [""] * _WINDOW
    before = (margin + parse.lower[max(0, start - _WINDOW) : start])[-_WINDOW:]
    after = (parse.lower[end : end + _WINDOW] + margin)[:_WINDOW]
    words = [*before, " ".join(parse.lower[start:end]), *after]
    return [
        f"n{first}:{' '.join(words[first : first + size])}"
        for size in (1, 2, 3)
        for first in range(len(words) - size + 1)
        if size == 1 or _WINDOW - size <= first <= _WINDOW + 1
    ]


def _agreement(parse: Parse, instance: Instance) -> list[str]:
    subject = syntax.subject_of(parse, instance.verb)
    if subject is None:
        return ["no subject"]
    word, tag = parse.lower[subject], parse.tags[subject]
    determiner = parse.child(subject, "det")
    distance = max(-2, min(6, instance.start - subject))
    person = subject_person(parse, instance)
    return [
        f"subjHead {word}",
        f"subjPOS {tag}",
        f"subjDet {'' if determiner is None else parse.lower[determiner]}",
        f"subjDistance {distance}",
        f"subjNumber {syntax.number_of(parse, subject)}",
        f"subjPerson {person}",
        f"subjHead {word} {distance}",
        f"subjPOS {tag} {distance}",
        f"subjPerson {person} {tag} {syntax.is_joined_by_and(parse, subject)}",
    ]


def _tense(parse: Parse, found: Sequence[Instance], number: int) -> list[str]:
    instance = found[number]
    start, end = instance.start, instance.verb + 1
    features = [
        f"lemma {_lemma(parse, instance.verb)}",
        f"words {' '.join(parse.lower[start:end])}",
        f"tags {' '.join(parse.tags[start:end])}",
        f"negated {not NEGATIONS.isdisjoint(parse.lower[start:end])}",
    ]
    before, after = parse.lower[max(0, start - _REACH) : start], parse.lower[end : end + _REACH]
    sides = (
        ("before", found[max(0, number - 8) : number][::-1], before[::-1]),
        ("after", found[number + 1 : number + 9], after),
    )
    for side, others, words in sides:
        other = next((other for other in others if other.finite), None)
        features += [
            f"tense {side} {other and other.pattern}",
            f"verb {side} {other and _lemma(parse, other.verb)}",
            f"time {side} {next((word for word in words if word in _TIME_ADVERBS), '')}",
            *(f"word {side} {word}" for word in sorted(_TENSE_WORDS.intersection(words))),
        ]
    return features


def _form(parse: Parse, instance: Instance, ngrams: Sequence[str]) -> list[str]:
    start, verb = instance.start, instance.verb
    earlier = range(start - 1, max(-1, start - _REACH), -1)
    near = next((n for n in earlier if parse.tags[n][:2] in ("NN", "VB", "JJ", "RB")), None)
    features = ["no closest"]
    if near is not None:
        features = [
            f"closest {parse.lower[near]}",
            f"closest lemma {_lemma(parse, near)}",
            f"closest tag {parse.tags[near]}",
            f"closest distance {min(start - near, 5)} {parse.tags[near]}",
        ]
    governors = {"governor": verb}
    for at in (start - 1, start):
        if 0 <= at < verb and parse.tags[at] == "IN":
            governors["preposition's governor"] = at
            features.append(f"preposition {parse.lower[at]}")
    for name, at in governors.items():
        head = parse.heads[at]
        features += [f"{name} {parse.lower[head]}", f"{name} {parse.tags[head]} {parse.deps[at]}"]
    tag, lemma = parse.tags[verb], _lemma(parse, verb)
    joined = [*features, *(n for n in ngrams if int(n[1]) < _WINDOW <= int(n[1]) + 2)]
    own = [f"tag {tag}", f"lemma {lemma}"]
    return [*features, *own, *(f"{tag} {f}" for f in joined), *(f"{lemma} {f}" for f in features)]


def _lemma(parse: Parse, index: int) -> str:
    return inflection.lemma(parse.words[index], parse.tags[index])
