"""Generate error case frames by comparing learner with native text: Nagata's steps 5 to 7.

Step 8 is a person's editing. Where there is annotated text, its first half, throwing out what is
wrong, is done here by trying every frame on that text.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from gecnet.knowledge.frames import keys
from gecnet.knowledge.frames.extraction import OBJECT, Case, CaseFrame, case_at, case_frames
from gecnet.knowledge.frames.frame import ABSENT, Frame, preposition_field
from gecnet.knowledge.frames.matching import FrameMatcher, names_of
from gecnet.knowledge.frames.native import Attestation, Group, group_key, retagged
from gecnet.knowledge.frames.senses import ANY, TIME_SENSES
from gecnet.text.parsing import Parse
from gecnet.text.token_edits import TokenEdit

Route = Literal["raw", "annotated"]

_LEAST_PRECISION = 0.6
_PREFERENCE = 2  # times as often in native text, for a frame to drop its head or its element
_LEAST_TO_GENERALISE = 2  # errors, before a frame may drop its head or its element
_LEAST_TO_ENRICH = 4  # native uses of an element
_RIGHT_TO_WRONG = 10
_MOST_ENRICHED = 25
_MOST_SHOWN = 3
_LIGHT_VERBS = ("be", "have", "do")  # they choose no preposition of their own


class LearnerSentence(NamedTuple):
    parse: Parse  # with its spelling corrected
    gold: Sequence[TokenEdit] | None = None  # None for raw text


class _Shape(NamedTuple):
    """What is the same in all errors that share a frame."""

    head: str
    word_class: str | None
    subject: str
    particle: str
    takes_object: bool | None
    wrong: str
    right: str
    general: bool = False  # any element will do


@dataclass
class _Errors:
    elements: Counter[str] = field(default_factory=Counter)
    objects: set[str] = field(default_factory=set)
    corrected: CaseFrame | None = None


class FrameMiner:
    def __init__(self, attestation: Attestation, groups: dict[str, Group]) -> None:
        self._attestation = attestation
        self._groups = groups

    def from_raw(self, sentences: Iterable[LearnerSentence]) -> list[Frame]:
        errors: dict[_Shape, _Errors] = defaultdict(_Errors)
        for parse, _ in sentences:
            for found in case_frames(parse):
                for case in found.cases:
                    if right := self._attestation.correction(found, case):
                        self._note(errors, found, case, right)
        return [self._frame(shape, seen, "raw") for shape, seen in errors.items()]

    def from_annotated(self, sentences: Iterable[LearnerSentence]) -> list[Frame]:
        errors: dict[_Shape, _Errors] = defaultdict(_Errors)
        for parse, found, case, right in _marked_cases(sentences):
            wrong_uses, right_uses = (
                self._attestation.is_used(found, tag, case.element) for tag in (case.tag, right)
            )
            if right_uses > _RIGHT_TO_WRONG * wrong_uses:
                self._note(errors, found, case, right)
            # Beyond the paper: the head alone, or the element alone, often decides.
            by_head = (keys.head_with(found, tag) for tag in (right, case.tag))
            if case.element not in TIME_SENSES and self._natives_prefer(*by_head):
                shape = _shape(found, case, right)._replace(subject=ANY, general=True)
                errors[shape].elements[case.element] += 1
            by_element = (keys.element_with(tag, case.element) for tag in (right, case.tag))
            # "Of" and "for" nearly always answer to the word before them.
            if case.tag not in (OBJECT, "of", "for") and self._natives_prefer(*by_element):
                names = [name for name in names_of(parse, case) if name.endswith(case.element)]
                shape = _Shape(ANY, None, ANY, "", None, case.tag, right)
                errors[shape].elements.update(names if case.element.islower() else [case.element])
        return [frame for shape, seen in errors.items() for frame in self._generalised(shape, seen)]

    def _generalised(self, shape: _Shape, seen: _Errors) -> Iterator[Frame]:
        if shape.head == ANY:
            for name, count in seen.elements.items():
                if count >= _LEAST_TO_GENERALISE:
                    yield self._frame(shape, _Errors(Counter({name: count})), "annotated")
        elif not shape.general:
            yield self._frame(shape, seen, "annotated")
        elif len(seen.elements) >= _LEAST_TO_GENERALISE and shape.head not in _LIGHT_VERBS:
            yield self._frame(shape, _Errors(Counter({ANY: seen.elements.total()})), "annotated")

    def _natives_prefer(self, right: str, wrong: str) -> bool:
        return self._attestation.counts[right] > _PREFERENCE * self._attestation.counts[wrong]

    def _note(
        self, errors: dict[_Shape, _Errors], found: CaseFrame, case: Case, right: str
    ) -> None:
        if found.head in _LIGHT_VERBS:
            return
        seen = errors[_shape(found, case, right)]
        seen.elements[case.element] += 1
        seen.objects.add(found.element(OBJECT) or ABSENT)
        seen.corrected = self._attestation.settled(retagged(found, case, right)[0])

    def _frame(self, shape: _Shape, seen: _Errors, route: Route) -> Frame:
        elements = [name for name, _ in seen.elements.most_common()]
        cases, optional = {}, {}
        if shape.takes_object is not None:
            objects = [ANY] if shape.general else sorted(seen.objects)
            cases[OBJECT] = objects if shape.takes_object else [ABSENT]
        if seen.corrected and (group := self._groups.get(group_key(seen.corrected))):
            elements += self._enrichment(shape, seen.corrected, group, elements)
            others = sorted(group.keys() - {shape.right, shape.wrong, OBJECT})
            commonest = sorted(others, key=lambda tag: -group[tag].total())[:_MOST_SHOWN]
            optional = {
                tag: [name for name, _ in group[tag].most_common(_MOST_SHOWN) if name.isalpha()]
                for tag in commonest
                if group[tag].total() >= _LEAST_TO_ENRICH
            }
        return Frame(
            id=_identifier(shape, elements[0]),
            head=[shape.head],
            word_class=shape.word_class,
            subject=shape.subject or ANY,
            particle=shape.particle,
            cases=cases,
            wrong=preposition_field(shape.wrong),
            right=preposition_field(shape.right),
            elements=elements,
            optional={tag: names for tag, names in optional.items() if names},
            route=route,
            count=seen.elements.total(),
        )

    def _enrichment(
        self, shape: _Shape, corrected: CaseFrame, group: Group, known: list[str]
    ) -> list[str]:
        """Step 7: take the native frame's other elements, if natives never misuse them so."""
        verified = (
            element
            for element, uses in group.get(shape.right, Counter()).most_common()
            if uses >= _LEAST_TO_ENRICH
            and element.isalpha()
            and element not in known
            and not self._attestation.is_used(corrected, shape.wrong, element)
            and not self._is_adjunct(shape, element)
        )
        return list(verified)[:_MOST_ENRICHED]

    def _is_adjunct(self, shape: _Shape, element: str) -> bool:
        counts = self._attestation.counts
        wrong, right = (counts[keys.element_with(t, element)] for t in (shape.wrong, shape.right))
        return shape.wrong != OBJECT and wrong > right


def validated(frames: Sequence[Frame], sentences: Iterable[LearnerSentence]) -> list[Frame]:
    """Drop the frames and elements that annotators mostly disagree with, and count the rest."""
    fired: dict[str, Counter[str]] = defaultdict(Counter)
    right: dict[str, Counter[str]] = defaultdict(Counter)
    matcher = FrameMatcher(frames)
    for parse, gold in sentences:
        if gold is not None:
            for frame, edit, element in matcher.all_matches(parse):
                fired[frame.id][element] += 1
                right[frame.id][element] += _lower(edit) in map(_lower, gold)
    kept = []
    for frame in frames:
        tried, confirmed = fired[frame.id], right[frame.id]
        elements = frame.elements
        if frame.route != "written":
            # A frame found in the annotations is certain to be confirmed once.
            own = frame.route == "annotated" and (frame.head == [ANY] or elements == [ANY])
            sound = [
                e for e in elements if confirmed[e] - own >= _LEAST_PRECISION * (tried[e] - own)
            ]
            tested = tried.total() or frame.route == "annotated"
            refuted = tested and not any(confirmed[element] for element in sound)
            elements = [] if refuted else sound
        if elements:
            count, total = (sum(counts[e] for e in elements) for counts in (confirmed, tried))
            update = {
                "elements": elements,
                "fired": total,
                "count": count if total else frame.count,
            }
            kept.append(frame.model_copy(update=update))
    return kept


def merged(*routes: Sequence[Frame]) -> list[Frame]:
    """Join frames with the same id, in the name of the first route that has them."""
    frames: dict[str, Frame] = {}
    for frame in (frame for route in routes for frame in route):
        first = frames.setdefault(frame.id, frame)
        if first is not frame:
            elements = list(dict.fromkeys(first.elements + frame.elements))
            frames[frame.id] = first.model_copy(update={"elements": elements})
    return list(frames.values())


def without_redundant(frames: Sequence[Frame]) -> list[Frame]:
    """Drop a mined frame when another makes its correction for any element, or for any head."""

    def scopes(frame: Frame) -> set[tuple[object, ...]]:
        has_object = frame.cases.get(OBJECT, [ABSENT]) != [ABSENT]
        classes = [frame.word_class] if frame.word_class else ["verb", "adjective", "noun"]
        return {(h, c, frame.particle, has_object, frame.tags) for h in frame.head for c in classes}

    by_head: dict[tuple[object, ...], Frame] = {}
    by_element: dict[tuple[object, ...], Frame] = {}
    for frame in sorted(frames, key=lambda frame: frame.route == "written"):
        if frame.head == [ANY]:
            by_element |= {(element, frame.tags): frame for element in frame.elements}
        elif frame.elements == [ANY]:
            by_head |= dict.fromkeys(scopes(frame), frame)

    def is_covered(frame: Frame, element: str) -> bool:
        wider = [by_element.get((name, frame.tags)) for name in (element, element.split()[-1])]
        wider += [by_head.get(scope) for scope in scopes(frame)]
        return any(other is not None and other is not frame for other in wider)

    kept = []
    for frame in frames:
        elements = [
            e for e in frame.elements if frame.route == "written" or not is_covered(frame, e)
        ]
        if elements:
            kept.append(frame.model_copy(update={"elements": elements}))
    return kept


def linked(frames: Sequence[Frame]) -> list[Frame]:
    """Order by frequency, and link each frame to those with its head or with its correction."""
    ordered = sorted(frames, key=lambda frame: (-frame.count, frame.id))
    families: dict[object, list[str]] = defaultdict(list)

    def family(frame: Frame) -> object:
        return frame.tags if frame.head == [ANY] else tuple(frame.head)

    for frame in ordered:
        families[family(frame)].append(frame.id)
    similar = ([i for i in families[family(f)] if i != f.id][:_MOST_SHOWN] for f in ordered)
    return [f.model_copy(update={"similar": ids}) for f, ids in zip(ordered, similar, strict=True)]


def _marked_cases(
    sentences: Iterable[LearnerSentence],
) -> Iterator[tuple[Parse, CaseFrame, Case, str]]:
    for parse, gold in sentences:
        for edit in gold or ():
            if marked := case_at(parse, edit):
                yield parse, *marked


def _shape(found: CaseFrame, case: Case, right: str) -> _Shape:
    open_to_object = found.word_class == "verb" and case.tag != OBJECT
    takes_object = found.element(OBJECT) is not None if open_to_object else None
    return _Shape(*found[:4], takes_object, case.tag, right)


def _identifier(shape: _Shape, element: str) -> str:
    correction = f"{preposition_field(shape.wrong)}-{preposition_field(shape.right)}"
    if shape.head == ANY:
        parts = [correction, element]
    else:
        subject = "any" if shape.general else shape.subject.lower()
        head = "-".join(filter(None, (shape.head, shape.particle, "it" * bool(shape.takes_object))))
        parts = [head, correction, str(shape.word_class), subject]
    name = ".".join(filter(None, parts))
    return "".join(c if c.isalnum() or c in ".-" else "-" for c in name)


def _lower(edit: TokenEdit) -> TokenEdit:
    return edit._replace(replacement=tuple(word.lower() for word in edit.replacement))
