"""Match error case frames on a parse."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, pairwise, product
from typing import NamedTuple

from gecnet.knowledge.frames.extraction import OBJECT, Case, CaseFrame, case_frames
from gecnet.knowledge.frames.frame import ABSENT, Frame
from gecnet.knowledge.frames.native import can_take
from gecnet.knowledge.frames.senses import ANY, TIME_SENSES
from gecnet.text import inflection
from gecnet.text.caching import CACHED_WORDS
from gecnet.text.closed_classes import PLACE_ADVERBS
from gecnet.text.parsing import Parse
from gecnet.text.token_edits import TokenEdit

BARE = "bare"  # "bare home" is the word with nothing before it

_LONGEST_PHRASE = 4
_LONGEST_SENTENCE = 100  # words; beyond that, full stops are missing


class Match(NamedTuple):
    frame: Frame
    edit: TokenEdit
    element: str  # the one of the frame's that matched


class _Trigger(NamedTuple):
    wrong: str  # a case tag
    right: str
    openers: set[str] | None  # the words that can follow the preposition, if they are known


class FrameMatcher:
    def __init__(self, frames: Iterable[Frame]) -> None:
        # By head and wrong case tag, and then by element.
        self._frames: dict[tuple[str, str], dict[str, list[Frame]]] = {}
        self._triggers: dict[str, list[_Trigger]] = defaultdict(list)
        for frame in frames:
            if frame.enabled:
                for head in frame.head:
                    by_element = self._frames.setdefault((head, frame.tags[0]), {})
                    for element in frame.elements:
                        by_element.setdefault(element, []).append(frame)
                    self._triggers[head].append(_Trigger(*frame.tags, _element_words(frame)))

    def may_match(self, tokens: Sequence[str]) -> bool:
        """Say, without a parse, whether the sentence has the words that some frame needs."""
        return bool(self._triggers) and any(self._triggered(list(map(str.lower, tokens))))

    def is_likely_to_match(self, tokens: Sequence[str]) -> bool:
        """Also ask that those words stand as they would in the error."""
        lower = list(map(str.lower, tokens))
        return any(
            trigger.openers or head == ANY or _stands_as_an_error(lower, head, trigger)
            for head, trigger in self._triggered(lower)
        )

    def _triggered(self, lower: list[str]) -> Iterator[tuple[str, _Trigger]]:
        words = set(chain(lower, *map(_base_forms, lower)))
        for head in (ANY, *(self._triggers.keys() & words)):
            for trigger in self._triggers.get(head, ()):
                tag, _, openers = trigger
                if tag == OBJECT or (openers is None and tag in words):
                    yield head, trigger
                elif openers and tag in words and not openers.isdisjoint(words):
                    if any(a == tag and b in openers for a, b in pairwise(lower)):
                        yield head, trigger

    def all_matches(self, parse: Parse) -> Iterator[Match]:
        for found in case_frames(parse) if self._frames else ():
            heads = dict.fromkeys((found.head, parse.lower[found.position], ANY))
            for case, head in product(found.cases, heads):
                if (by_element := self._frames.get((head, case.tag))) is None:
                    continue
                widest_first = reversed(names_of(parse, case))
                named = {f.id: (f, name) for name in widest_first for f in by_element.get(name, ())}
                for frame, element in named.values():
                    if _fits(frame, found, case, parse):
                        yield Match(frame, case.edit_to(frame.tags[1], parse), element)

    def matches(self, parse: Parse) -> list[Match]:
        """Return one match for each place. Where frames disagree, the most frequent one wins."""
        places: dict[int, dict[TokenEdit, list[Match]]] = defaultdict(lambda: defaultdict(list))
        for match in self.all_matches(parse):
            places[match.edit.start][match.edit].append(match)
        winners = (
            max(rivals.values(), key=lambda same: sum(match.frame.count + 1 for match in same))
            for rivals in places.values()
        )
        return [max(same, key=lambda m: (bool(m.frame.message), m.frame.count)) for same in winners]


def names_of(parse: Parse, case: Case) -> list[str]:
    """Return every way in which a frame may name this case's element, the narrowest first."""
    noun, tag = parse.words[case.noun], parse.tags[case.noun]
    words = () if case.element == "DATE" else (noun.lower(), inflection.lemma(noun, tag))
    nouns = list(dict.fromkeys((*words, case.element)))
    modifiers = parse.lower[case.phrase_start : case.noun]
    # "last year's" is not "last year".
    ends_here = parse.tags[case.noun + 1 : case.noun + 2] != ["POS"]
    if len(modifiers) < _LONGEST_PHRASE and ends_here:
        return [" ".join((*(modifiers or [BARE]), name)) for name in nouns] + nouns + [ANY]
    return [*nouns, ANY]


def _fits(frame: Frame, found: CaseFrame, case: Case, parse: Parse) -> bool:
    if frame.word_class not in (None, found.word_class):
        return False
    if frame.subject not in (ANY, found.subject):
        return False
    earlier = parse.lower[max(0, case.start - _LONGEST_SENTENCE) : case.start]
    if any(word in earlier for word in frame.unless):
        return False
    if frame.head == [ANY]:
        # These words choose their own preposition, whatever follows: "interested in computers".
        chooses = found.word_class in ("adjective", "passive") and case.start == found.position + 1
        if chooses and frame.route != "written" and case.element not in TIME_SENSES:
            return False
    else:
        removable = frame.route == "written" or can_take(found, case, frame.tags[1])
        # A time phrase chooses its own preposition, whatever the head: "travel on Monday".
        overreaches = (
            frame.route != "written" and frame.elements == [ANY] and case.element in TIME_SENSES
        )
        if frame.particle != found.particle or overreaches or not removable:
            return False
    for tag, elements in frame.cases.items():
        others = [other for other in found.cases if other.tag == tag and other is not case]
        names = {name for other in others for name in names_of(parse, other)} or {ABSENT}
        if names.isdisjoint(elements):
            return False
    return True


def _stands_as_an_error(lower: list[str], head: str, trigger: _Trigger) -> bool:
    places = [n for n, word in enumerate(lower) if word == head or head in _base_forms(word)]
    if trigger.wrong == OBJECT:
        return any(lower[place + 1 : place + 2] != [trigger.right] for place in places)
    return any(
        word == trigger.wrong and (before in places or not _opens_infinitive(word, following))
        for before, (word, following) in enumerate(pairwise(lower[places[0] + 1 :]), places[0])
    )


def _opens_infinitive(word: str, following: str) -> bool:
    return word == "to" and "VB" in inflection.verb_forms(following)


def _element_words(frame: Frame) -> set[str] | None:
    """Return the words that can follow the preposition, where the frame spells them all out."""
    if not all(" " in element or element in PLACE_ADVERBS for element in frame.elements):
        return None
    openers = {element.removeprefix(f"{BARE} ").split()[0] for element in frame.elements}
    if not all(map(str.islower, openers)):
        return None
    return openers | {inflection.plural(word) or word for word in openers}


@lru_cache(CACHED_WORDS)
def _base_forms(word: str) -> tuple[str, ...]:
    return (*inflection.verb_lemmas(word), inflection.singular(word) or word)
