"""Why a preposition is wanted: the word that takes it, or the phrase that it opens."""

from collections.abc import Container, Iterable, Iterator, Mapping

from gecnet.feedback.scene import Reason, Scene, reason
from gecnet.frames.extraction import OBJECT, Case, CaseFrame, cases_by_start
from gecnet.frames.frame import Frame, preposition_field
from gecnet.frames.matching import names_of
from gecnet.frames.senses import ANY, TIME_SENSES
from gecnet.text.closed_classes import PREPOSITIONS, word_set
from gecnet.usage import keys
from gecnet.usage.table import HashedTable

_AMOUNTS = ("most", "some", "many", "all", "few", "several", "both", "much")
_NEED_OF = word_set("plenty lot lots couple dozens hundreds thousands millions billions")
_SETTINGS = ("in", "on", "at")
_LEAST_COUNT = 8
_CLEARLY_MORE = 4  # times as often, before native counts may be given as the reason


def note_keys(head: str, particle: str, right: str, names: Iterable[str]) -> Iterator[str]:
    """Name the written explanations that could apply, the most specific first."""
    head = "-".join(filter(None, (head, particle)))
    names = [name.replace(" ", "-") for name in names if name != ANY]
    yield from (f"preposition.head.{head}.{right}.{name}" for name in names)
    yield from (f"preposition.element.{right}.{name}" for name in names if "-" in name)
    yield f"preposition.head.{head}.{right}"
    yield from (f"preposition.element.{right}.{name}" for name in names)


def note_for_frame(frame: Frame, notes: Mapping[str, str]) -> str | None:
    """Find an explanation that holds for every element of the frame."""

    def note(*names: str) -> str | None:
        options = note_keys(frame.head[0], frame.particle, str(frame.right), names)
        return next((key for key in options if key in notes), None)

    found = [note(element, element.rpartition(" ")[2]) for element in frame.elements]
    # Of several keys for one wording, any will do.
    return found[0] if len({notes.get(key or "") for key in found}) == 1 else note()


def frame_variables(scene: Scene) -> dict[str, str]:
    site = _site(scene)
    head = scene.word(scene.before(scene.start)) if site is None else site[0].head
    if site is not None and site[0].word_class == "passive":
        head = scene.word(site[0].position)
    noun = scene.end if site is None else site[1].noun
    start = scene.end if noun - scene.end < 5 else noun
    return {
        "head": head,
        "object": scene.text(start, noun + 1),
        "wrong": scene.old,
        "right": scene.new,
    }


def explain_preposition(scene: Scene, notes: Container[str], counts: HashedTable) -> Reason:
    named = frame_variables(scene)
    before, new = scene.word(scene.start - 1), scene.new.partition(" ")[0]
    if not new and scene.old in (before, scene.word(scene.start)):
        return reason("word.repeated")
    if scene.candidate.rule == "quantifier-of" or (
        scene.old == "of" and not new and before in _AMOUNTS
    ):
        return reason("preposition.quantifier", word=before)
    if new == "of" and not scene.old and before in _NEED_OF:
        return reason("preposition.amount", word=before)
    if not new and scene.word(scene.start) in ("here", "there"):
        return reason("preposition.adverb", word=scene.word(scene.start))
    site = _site(scene)
    if site is None:
        following = [scene.word(scene.end), " ".join(scene.parse.lower[scene.end : scene.end + 2])]
        verb = scene.lemma(scene.start - 1)
        options = note_keys(verb, "", new or "none", following[::-1])
        key = next((key for key in options if key in notes), None)
        return Reason(key or _unknown(scene), named | {"head": verb})

    frame, case = site
    wrong = scene.old if scene.old in PREPOSITIONS else OBJECT
    by_head = _clearly(counts, keys.head_with(frame, case.tag), keys.head_with(frame, wrong))
    by_element = _clearly(counts, *(keys.element_with(t, case.element) for t in (case.tag, wrong)))
    is_time = case.element in TIME_SENSES
    heads = [ANY] if is_time and new in _SETTINGS else [frame.head, scene.word(frame.position)]
    if frame.word_class == "passive":
        heads.reverse()
    if frame.head == "take" and not {"place", "part"} & set(
        scene.parse.lower[frame.position : scene.start]
    ):
        heads = [ANY]  # its notes are about those idioms
    right, names = preposition_field(case.tag), names_of(scene.parse, case)
    for head in heads if case.obligatory else [ANY]:
        if key := next(
            (k for k in note_keys(head, frame.particle, right, names) if k in notes), None
        ):
            return Reason(key, named)
    if new == "by" and frame.word_class == "passive":
        return Reason("preposition.agent", named)
    if frame.position == scene.start - 1 and new:  # side by side, the attachment is not in doubt
        right_count, wrong_count = (counts[keys.head_with(frame, t)] for t in (case.tag, wrong))
        is_fixed = new not in _SETTINGS or (frame.word_class != "noun" and not by_element)
        by_head |= is_fixed and right_count > 1 and (right_count > wrong_count or not scene.old)
    # A phrase of place or time can follow any noun, so there the noun decides nothing.
    is_setting = frame.word_class == "noun" and scene.tag(case.noun).startswith("NNP")
    if by_head and case.obligatory and frame.head != "be" and not (is_setting and new in _SETTINGS):
        ending = "none" if not new else "missing" if not scene.old else "takes"
        return Reason(f"preposition.{ending}", named)
    if by_element and new and scene.old and case.element.islower():
        return Reason("preposition.phrase", named | {"noun": scene.text(case.noun)})
    return Reason(_unknown(scene), named)


def _site(scene: Scene) -> tuple[CaseFrame, Case] | None:
    """Find the case that the corrected sentence has at the edit."""
    for frame, case in cases_by_start(scene.parse).get(scene.start, ()):
        if (case.tag == OBJECT) == (not scene.new):
            return frame, case
    return None


def _clearly(counts: HashedTable, right: str, wrong: str) -> bool:
    return counts[right] >= max(_LEAST_COUNT, _CLEARLY_MORE * counts[wrong])


def _unknown(scene: Scene) -> str:
    if not scene.new:
        return "preposition.unknown.extra"
    return "preposition.unknown" if scene.old else "preposition.unknown.missing"
