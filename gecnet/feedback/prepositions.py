"""Why a preposition is wanted: the word that takes it, or the phrase that it opens."""

from collections.abc import Container, Iterable, Iterator, Mapping

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.feedback.idioms import idiom_around
from gecnet.knowledge.counts.table import HashedTable
from gecnet.knowledge.frames import keys
from gecnet.knowledge.frames.extraction import OBJECT, Case, CaseFrame, cases_by_start
from gecnet.knowledge.frames.frame import Frame, preposition_field
from gecnet.knowledge.frames.matching import names_of
from gecnet.knowledge.frames.senses import ANY, TIME_SENSES, element_at
from gecnet.text.closed_classes import OBJECT_FORMS, PARTITIVES, POSSESSIVES, PREPOSITIONS, word_set
from gecnet.text.syntax import noun_after

_AMOUNTS = ("most", "some", "many", "all", "few", "several", "both", "much")
_NEED_OF = word_set("plenty lot lots couple dozens hundreds thousands millions billions")
_POINT_TO_A_GROUP = POSSESSIVES | word_set("the these those them us you")
_MOVEMENT = word_set("go come travel return get move walk drive fly ride stay live work spend")
_SETTINGS = ("in", "on", "at")
_LARGE_NUMBERS = word_set("dozen hundred thousand million billion")
_COMMONEST = (OBJECT, *_SETTINGS, "to", "for", "of", "with", "from", "about", "by")
_DURATIONS = word_set("second minute hour day week month year while age time")
_QUALITIES = word_set(
    "age background color colour height importance kind nationality quality shape size sort type"
)
_STARTS_AN_OBJECT = ("NN", "DT", "PDT", "PRP", "JJ", "CD", "VBG", "W")
# These are verbs too, and their notes are about the noun.
_NOTED_AS_NOUNS = word_set(
    """answer approach book cause change contact damage decrease demand discount excuse experience
    fall impact increase influence lack need part picture place plan question research respect rest
    rise tax visit"""
)
# A note that names one meaning of its words holds only before these nouns.
_ONLY_BEFORE = {
    "preposition.head.go.on": word_set("cruise excursion holiday journey tour trip vacation"),
    "preposition.head.go.none": word_set("abroad camping fishing home shopping skiing swimming"),
    "preposition.head.keep.none": word_set("secret"),
    "preposition.head.travel.none": word_set("distance kilometer kilometre km mile way"),
    **dict.fromkeys(
        (f"preposition.head.{verb}.in" for verb in ("ask", "say", "mention", "state")),
        word_set("advert advertisement article book brochure email letter message report text"),
    ),
}
_WRITING = word_set("print read say see show write")
_BEFORE_A_PERSON = {
    *(f"preposition.head.{verb}.none" for verb in word_set("bring give lend offer send show")),
    *(f"preposition.head.{noun}.for" for noun in ("experience", "problem")),
}
_LEAST_COUNT = 8
_CLEARLY_MORE = 4  # times as often, before native counts may be given as the reason


def note_keys(head: str, particle: str, right: str, names: Iterable[str]) -> Iterator[str]:
    """Name the written explanations that could apply, the most specific first."""
    head = "-".join(filter(None, (head, particle)))
    names = [name.replace(" ", "-") for name in names if name != ANY]
    yield from (f"preposition.head.{head}.{right}.{name}" for name in names)
    if head in _MOVEMENT:  # "go on the bus" is about the bus, and "depend on the bus" is not
        yield from (f"preposition.element.{right}.{name}" for name in names if "-" in name)
    yield f"preposition.head.{head}.{right}"
    yield from (f"preposition.element.{right}.{name}" for name in names)


def note_for_frame(frame: Frame, notes: Mapping[str, str]) -> str | None:
    """Find an explanation that holds for every element of the frame."""

    def note(*names: str) -> str | None:
        head, right = frame.head[0], str(frame.right)
        idioms = (f"preposition.head.{head}-{noun}.{right}" for noun in frame.cases.get(OBJECT, ()))
        options = (*idioms, *note_keys(head, frame.particle, right, names))
        return next((key for key in options if key in notes), None)

    found = [note(element, element.rpartition(" ")[2]) for element in frame.elements]
    # Of several keys for one wording, any will do.
    return found[0] if len({notes.get(key or "") for key in found}) == 1 else note()


def frame_variables(context: EditContext) -> dict[str, str]:
    site = _site(context)
    head = context.word(context.before(context.start)) if site is None else site[0].head
    if site is not None and site[0].word_class == "passive":
        head = context.word(site[0].position)
    noun = context.end if site is None else site[1].noun
    start = context.end if noun - context.end < 5 else noun
    return {
        "head": head,
        "object": context.text(start, noun + 1),
        "wrong": context.old,
        "right": context.new,
    }


def explain_preposition(context: EditContext, notes: Container[str], counts: HashedTable) -> Reason:
    if found := _by_neighbours(context):
        return found
    named, site = frame_variables(context), _site(context)
    if site is None:
        named["head"] = context.lemma(context.start - 1)
    elif (noun := context.start - 1) != site[0].position and context.tag(noun) in ("NN", "NNS"):
        # The parser often hangs a noun's preposition on the verb, as in "find a solution to".
        own = f"preposition.head.{context.lemma(noun)}.{context.new}"
        is_sure = context.new not in (*_SETTINGS, "for", "with")
        if own in notes and is_sure and _has_that_meaning(context, own):
            return Reason(own, named | {"head": context.lemma(noun)})
    noted = (key for key in _possible_notes(context, site) if key in notes)
    key = next((key for key in noted if _has_that_meaning(context, key)), None)
    if key is None and site:
        key = _by_counts(context, *site, counts)
        named["noun"] = context.text(site[1].noun)
    return Reason(key or _unknown(context), named)


def _has_that_meaning(context: EditContext, key: str) -> bool:
    following = range(context.end, context.end + 4)
    if key in _ONLY_BEFORE:
        words = (*map(context.word, following), *map(context.lemma, following))
        return not _ONLY_BEFORE[key].isdisjoint(words)
    if key == "preposition.head.spend.none":
        return context.word(context.end).endswith("ing")
    if key == "preposition.element.on.board":
        return context.word(context.end) == "board"
    if key == "preposition.element.on.staff":
        return context.word(context.end) in POSSESSIVES | {"the"}
    if key == "preposition.element.on.ticket":
        return not _WRITING.isdisjoint(map(context.lemma, range(context.start)))
    if key == "preposition.head.travel.in":
        return "car" not in map(context.lemma, following)
    if key in _BEFORE_A_PERSON:
        return context.word(context.end) in OBJECT_FORMS.values() or _names_a_person(context)
    if key == "preposition.head.way.to":  # "in a kind way to" tells a manner
        return "in" not in map(context.word, range(context.start - 5, context.start))
    if key == "preposition.head.look.to":
        return context.word(context.start - 1) == "forward"
    if key.startswith("preposition.head.") and key.endswith(".none"):
        return context.tag(context.end).startswith(_STARTS_AN_OBJECT)
    return True


def _names_a_person(context: EditContext) -> bool:
    noun = noun_after(context.parse, context.end)
    is_named = noun is not None and element_at(context.parse, noun) in ("PERSON", "NAME")
    return is_named or context.word(context.end) == "you"


def _by_neighbours(context: EditContext) -> Reason | None:
    before, after = context.word(context.start - 1), context.word(context.end)
    if phrase := idiom_around(context):
        return reason("word.fixed" if context.new else "word.fixed.without", phrase=phrase)
    if context.new == "of" and before in _NEED_OF:
        return reason("preposition.amount", word=before)
    if context.new == "of" and before in PARTITIVES and after in _POINT_TO_A_GROUP:
        return reason("preposition.part_of", word=before)
    if context.new.startswith("to") and before == "been" and context.tag(context.start) == "IN":
        return reason("preposition.been_to")
    if context.new:
        return None
    if context.old in (before, after):
        return reason("word.repeated")
    if context.old == "of" and before in _LARGE_NUMBERS:
        return reason("preposition.unknown.extra.number", word=before)
    if context.evidence.rule == "quantifier-of" or (context.old == "of" and before in _AMOUNTS):
        return reason("preposition.quantifier", word=before)
    if context.old == "for" and context.tag(context.end) == "TO":
        return reason("preposition.for_to")
    if context.old == "of" and context.tag(context.start - 1) == "VBG":
        return reason("preposition.unknown.extra.gerund", verb=before)
    if after == "home" and context.old in ("to", "at"):
        return reason("preposition.element.none.bare-home")
    if after in ("last", "next", "every") and context.old in _SETTINGS:
        return reason("preposition.element.none.last-week")
    if context.old == "of" and before in ("despite", "because"):
        return reason(f"preposition.{before}")
    return reason("preposition.adverb", word=after) if after in ("here", "there") else None


def _possible_notes(context: EditContext, site: tuple[CaseFrame, Case] | None) -> Iterator[str]:
    new = context.new.partition(" ")[0]
    if site is None:
        following = [
            " ".join(context.parse.lower[context.end : context.end + 2]),
            context.word(context.end),
        ]
        if (
            context.word(context.end)
            and (sense := element_at(context.parse, context.end)) in TIME_SENSES
        ):
            yield from note_keys(ANY, "", new or "none", [sense])
        # Only a verb takes an object, and only a phrase shows what a preposition means.
        is_verb = context.tag(context.start - 1).startswith("VB")
        has_head = context.word(context.end).isalnum() and (new or is_verb)
        head = context.lemma(context.start - 1) if has_head else ANY
        yield from note_keys(head, "", new or "none", following)
        return
    frame, case = site
    if new == "by" and context.tag(case.noun) == "NNS":  # a way to travel is singular
        return
    if new == "in" and context.parse.child(case.noun, "nummod") is not None:
        if case.element in ("week", "month", "year"):  # "in two weeks" is after them
            return
    heads = [frame.head, context.word(frame.position)]
    if frame.word_class == "passive":
        heads.reverse()
    if not _head_decides(frame, case, new):
        heads = [ANY]
    right, names = preposition_field(case.tag), names_of(context.parse, case)
    if case.obligatory and frame.position == context.start - 2:  # as in "take part"
        yield f"preposition.head.{frame.head}-{context.word(context.start - 1)}.{right}"
    for head in heads:
        yield from note_keys(head, frame.particle, right, names)


def _head_decides(frame: CaseFrame, case: Case, new: str) -> bool:
    """A time, a manner or a figure takes its own preposition, whichever word it follows."""
    if new and frame.head in _NOTED_AS_NOUNS:
        is_place = new in _SETTINGS and case.element in ("PLACE", "NAME")
        if frame.word_class != "noun" or (is_place and new != "on"):
            return False
    return case.obligatory and not (
        (case.element == "GERUND" and frame.head in _MOVEMENT and new == "to")
        or (case.element == "NUMBER" and frame.head in _MOVEMENT)  # "prices stayed at 20"
        or (case.element in TIME_SENSES and new in _SETTINGS)
        or (
            case.element in _DURATIONS and new == "for" and frame.head in ("wait", "look", "search")
        )
        or (case.element == "way" and new == "in")
    )


def _by_counts(
    context: EditContext, frame: CaseFrame, case: Case, counts: HashedTable
) -> str | None:
    new = context.new.partition(" ")[0]
    if new == "by" and frame.word_class == "passive":
        is_doer = case.element not in ("GERUND", "NUMBER", *TIME_SENSES)
        return "preposition.agent" if is_doer and context.word(case.noun) != "%" else None
    tags = (case.tag, context.old if context.old in PREPOSITIONS else OBJECT)
    right, wrong = (counts[keys.head_with(frame, tag)] for tag in tags)
    by_element = _clearly(*(counts[keys.element_with(tag, case.element)] for tag in tags))
    is_beside = frame.position == context.start - 1  # then the attachment is not in doubt
    if not new:
        by_head = is_beside and _clearly(right, wrong) and not _tells_when(context, case.noun)
    elif new == "of" and frame.word_class == "noun" and context.lemma(case.noun) in _QUALITIES:
        by_head = False  # "of any size" can describe any noun
    elif not is_beside and (context.tag(context.start - 1)[:2] == "NN" or frame.particle):
        by_head = False  # the nearer word may be the one that takes it
    elif new in (*_SETTINGS, "for", "by") or not is_beside:
        # Such a phrase can follow any word, so the head decides only if it seldom has another.
        is_setting = case.element in ("PLACE", "NAME", *TIME_SENSES) and new in _SETTINGS
        others = sum(counts[keys.head_with(frame, tag)] for tag in _COMMONEST if tag != case.tag)
        if not is_beside:
            others -= counts[keys.head_with(frame, OBJECT)]
        by_head = right >= max(_LEAST_COUNT // 2, others) and not is_setting
    else:
        by_head = right > 1 and (right > wrong or not context.old)
    if by_head and case.obligatory and frame.head != "be":
        return "preposition." + ("none" if not new else "takes" if context.old else "missing")
    is_free = new in (*_SETTINGS, "under")
    is_phrase = by_element and is_free and context.old and case.noun - context.end < 3
    return "preposition.phrase" if is_phrase and case.element.islower() else None


def _tells_when(context: EditContext, noun: int) -> bool:
    """The parser can take "the rest of the day" for an object, once its preposition has gone."""
    if context.word(noun + 1) == "of":
        noun = noun_after(context.parse, noun + 2) or noun
    is_time = context.lemma(noun) in _DURATIONS or element_at(context.parse, noun) in TIME_SENSES
    return is_time and context.old in (*_SETTINGS, "for", "during")


def _site(context: EditContext) -> tuple[CaseFrame, Case] | None:
    """Find the case that the corrected sentence has at the edit."""
    for frame, case in cases_by_start(context.parse).get(context.start, ()):
        if (case.tag == OBJECT) == (not context.new):
            return frame, case
    return None


def _clearly(right: int, wrong: int) -> bool:
    return right >= max(_LEAST_COUNT, _CLEARLY_MORE * wrong)


def _unknown(context: EditContext) -> str:
    if not context.new:
        return "preposition.unknown.extra"
    return "preposition.unknown" if context.old else "preposition.unknown.missing"
