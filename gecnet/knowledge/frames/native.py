"""What native text licenses: Nagata's steps 1, 3 and 4, and the tests of steps 5 and 6."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator

from gecnet.knowledge.counts.table import HashedTable
from gecnet.knowledge.frames import keys
from gecnet.knowledge.frames.extraction import INDIRECT, OBJECT, Case, CaseFrame
from gecnet.text.parsing import Parse

TARGET_TAGS = (*"about at by for from in of on to with".split(), OBJECT)

_LONGEST_SENTENCE = 20
# The paper asks for one native match. Ours is a small corpus, in which much that is right is
# absent, so a correction must be well attested before its rival's absence means anything.
_LEAST_RIGHT = 6
_RIGHT_TO_WRONG_BY_HEAD = 3

Group = dict[str, Counter[str]]  # elements by case tag


def is_reliable(parse: Parse) -> bool:
    """Step 1: long sentences, and those with commas, are too often parsed wrongly."""
    return len(parse.words) <= _LONGEST_SENTENCE + 1 and "," not in parse.words


class NativeFrames:
    """Collects native case frames, and merges them into groups."""

    def __init__(self) -> None:
        self._frames: Counter[CaseFrame] = Counter()

    def add(self, frame: CaseFrame) -> None:
        cases = tuple(Case(*case[:3]) for case in frame.cases)
        self._frames[CaseFrame(*frame[:4], cases)] += 1

    def grouped(self) -> dict[str, Group]:
        """Step 4: merge frames with the same head, basic cases and obligatory case tags."""
        complete = Counter(self._object_only_keys())
        groups: dict[str, Group] = defaultdict(lambda: defaultdict(Counter))
        for frame, count in self._frames.items():
            group = groups[group_key(_with_optional_cases(frame, lambda key: complete[key] > 1))]
            for case in frame.cases:
                group[case.tag][case.element] += count
        return groups

    def counts(self, groups: dict[str, Group]) -> Iterator[tuple[str, int]]:
        """Yield what `Attestation` looks up, for the table of native counts."""
        yield from Counter(self._object_only_keys()).items()
        for key, group in groups.items():
            for tag, elements in group.items():
                yield from ((f"{key}|{tag}|{element}", n) for element, n in elements.items())

    def _object_only_keys(self) -> Iterator[str]:
        for frame, count in self._frames.items():
            if all(case.tag in (OBJECT, INDIRECT) for case in frame.cases):
                yield from [_object_key(frame)] * count


class Attestation:
    def __init__(self, counts: HashedTable) -> None:
        self.counts = counts

    def settled(self, frame: CaseFrame) -> CaseFrame:
        return _with_optional_cases(frame, lambda key: self.counts[key] > 1)

    def matches(self, frame: CaseFrame, focus: Case) -> int:
        """Count the native frames with the obligatory cases of `frame`, and with `focus`."""
        frame = self.settled(frame)
        key = group_key(frame)
        others = (case for case in frame.cases if case.obligatory and case.start != focus.start)
        if not all(self.counts[f"{key}|{case.tag}|{case.element}"] for case in others):
            return 0
        return self.counts[f"{key}|{focus.tag}|{focus.element}"]

    def is_used(self, frame: CaseFrame, tag: str, element: str) -> int:
        """Count the head with this case anywhere in native text, long sentences included."""
        return self.counts[keys.head_and_element_with(frame, tag, element)]

    def correction(self, frame: CaseFrame, case: Case) -> str | None:
        """Steps 5 and 6: for a case that natives do not write, find the tag that they do."""
        if case.tag not in TARGET_TAGS or self.is_used(frame, case.tag, case.element):
            return None
        options = {
            tag: self.matches(*retagged(frame, case, tag))
            for tag in TARGET_TAGS
            if tag != case.tag and can_take(frame, case, tag)
        }
        best = max(options, key=options.__getitem__)
        wrong, right = (self.counts[keys.head_with(frame, tag)] for tag in (case.tag, best))
        # An adjunct goes with any verb, so its absence beside this one shows nothing.
        adjunct = self.counts[keys.element_with(case.tag, case.element)]
        rival = self.counts[keys.element_with(best, case.element)]
        by_head = right >= _RIGHT_TO_WRONG_BY_HEAD * wrong and (case.obligatory or adjunct < rival)
        by_element = OBJECT not in (best, case.tag) and rival >= 20 * (adjunct + 1)
        return best if options[best] >= _LEAST_RIGHT and (by_head or by_element) else None


def can_take(frame: CaseFrame, case: Case, tag: str) -> bool:
    """A preposition can go only where its phrase then stands as the verb's one object."""
    if tag != OBJECT:
        return True
    beside_verb = case.start == frame.position + 1 + bool(frame.particle)
    return frame.word_class == "verb" and beside_verb and frame.element(OBJECT) is None


def retagged(frame: CaseFrame, case: Case, tag: str) -> tuple[CaseFrame, Case]:
    new = case._replace(tag=tag)
    cases = [new if other.start == case.start else other for other in frame.cases]
    # An object that becomes a prepositional case, or the reverse, changes which is nearest.
    after = [c.start for c in cases if c.tag not in (OBJECT, INDIRECT) and c.start > frame.position]
    marked = tuple(
        c._replace(obligatory=c.tag in (OBJECT, INDIRECT) or c.start == min(after, default=-1))
        for c in cases
    )
    return frame._replace(cases=marked), new


def group_key(frame: CaseFrame) -> str:
    tags = ",".join(sorted(case.tag for case in frame.cases if case.obligatory))
    return "|".join(("group", *frame[:4], tags))


def _object_key(frame: CaseFrame) -> str:
    return "|".join(("complete", *frame[:4], frame.element(OBJECT) or ""))


def _with_optional_cases(frame: CaseFrame, is_complete: Callable[[str], bool]) -> CaseFrame:
    """Step 3: a native frame with the object alone proves that the prepositions are optional."""
    if frame.element(OBJECT) is None or not is_complete(_object_key(frame)):
        return frame
    cases = tuple(case._replace(obligatory=case.tag in (OBJECT, INDIRECT)) for case in frame.cases)
    return frame._replace(cases=cases)
