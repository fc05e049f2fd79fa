"""The places that each of Gamon's four learned modules judges, and the features there."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from gecnet.benchmark.baselines.chunks import Chunk, chunks
from gecnet.knowledge.error_types import ErrorType
from gecnet.text import inflection
from gecnet.text.closed_classes import BE, DO, HAVE, PREPOSITIONS, word_set
from gecnet.text.parsing import Parse
from gecnet.text.word_classes import MOSTLY_MASS_NOUNS

ABSENT, OTHER = "absent", "other"

_PREPOSITIONS = word_set("of in for to by with at on from as about since")
_AUXILIARIES = {
    "be": ("is", "are", "am", "was", "were", "be", "been"),
    "have": ("has", "have", "had"),
    "do": ("does", "do", "did"),
}
_AUXILIARY_OF = {w: verb for verb, ws in (("be", BE), ("have", HAVE), ("do", DO)) for w in ws}
_WORDS, _TAGS = 4, 6  # on each side
_WORD_NAMES = [f"w{n} " for n in range(2 * _WORDS)]
_TAG_NAMES = [f"t{n} " for n in range(2 * _TAGS)]


class CorruptionSite(NamedTuple):
    start: int
    end: int  # equal to `start` where the writer has nothing
    written: str
    features: list[str]


class Module(NamedTuple):
    name: str
    error_type: ErrorType
    sites: Callable[["Sentence"], Iterator[CorruptionSite]]
    wordings: Callable[[str, Sequence[str]], Sequence[str]]  # of a choice, given the written words


class Sentence:
    def __init__(self, parse: Parse) -> None:
        self.parse, self.words, self.tags = parse, parse.lower, parse.tags
        margin = [""] * _TAGS
        self._words, self._tags = [*margin, *self.words, *margin], [*margin, *self.tags, *margin]
        # Each noun phrase, with the head of the verb phrase before it.
        self.noun_phrases: list[tuple[Chunk, str]] = []
        verb = ""
        for chunk in chunks(parse.tags):
            if chunk.error_type == "NP":
                self.noun_phrases.append((chunk, verb))
            else:
                verb = self.lemma(chunk.head)

    def lemma(self, index: int) -> str:
        return inflection.lemma(self.words[index], self.tags[index])

    def site(self, start: int, end: int, written: str, *custom: str) -> CorruptionSite:
        left, right = start + _TAGS, end + _TAGS
        words = self._words[left - _WORDS : left] + self._words[right : right + _WORDS]
        tags = self._tags[left - _TAGS : left] + self._tags[right : right + _TAGS]
        features = [*map(str.__add__, _WORD_NAMES, words), *map(str.__add__, _TAG_NAMES, tags)]
        return CorruptionSite(start, end, written, [*features, *custom])

    def noun_site(self, start: int, end: int, written: str, head: int, verb: str) -> CorruptionSite:
        before, after = self.parse.words[start - 1] if start > 1 else "", self.parse.words[end]
        capitals = f"capitals {before[:1].isupper()} {after[:1].isupper() and end > 0}"
        acronym = f"acronym {len(after) > 1 and after.isupper()}"
        mass = f"mass {self.words[head] in MOSTLY_MASS_NOUNS} {self.tags[head]}"
        heads = (f"noun {self.words[head]}", f"verb {verb}")
        return self.site(start, end, written, capitals, acronym, mass, *heads)


def _articles(sentence: Sentence) -> Iterator[CorruptionSite]:
    for (_, start, end), verb in sentence.noun_phrases:
        if sentence.tags[end - 1].startswith("NN"):
            start += sentence.tags[start] == "PDT"
            written = {"the": "the", "a": "a", "an": "a"}.get(sentence.words[start], ABSENT)
            if start < end - 1 or written == ABSENT:
                yield sentence.noun_site(start, start + (written != ABSENT), written, end - 1, verb)


def _prepositions(sentence: Sentence) -> Iterator[CorruptionSite]:
    for (_, start, end), verb in sentence.noun_phrases:
        before = sentence.words[start - 1] if start and sentence.tags[start - 1] == "IN" else ""
        written = before if before in _PREPOSITIONS else OTHER if before in PREPOSITIONS else ABSENT
        yield sentence.noun_site(start - (written != ABSENT), start, written, end - 1, verb)


def _main_verbs(sentence: Sentence) -> Iterator[tuple[int, int]]:
    """Yield each verb that is no auxiliary, with the position before its adverbs."""
    for index, tag in enumerate(sentence.tags):
        if tag.startswith("VB") and not sentence.parse.deps[index].startswith("aux"):
            before = index - 1
            while before >= 0 and sentence.tags[before] == "RB":
                before -= 1
            yield index, before


def _auxiliaries(sentence: Sentence) -> Iterator[CorruptionSite]:
    for index, before in _main_verbs(sentence):
        written = _AUXILIARY_OF.get(sentence.words[before], ABSENT) if before >= 0 else ABSENT
        start = before + (written == ABSENT)
        yield sentence.site(start, before + 1, written, f"verb {sentence.words[index]}")


def _gerunds_and_infinitives(sentence: Sentence) -> Iterator[CorruptionSite]:
    for index, before in _main_verbs(sentence):
        tag, verb = sentence.tags[index], f"verb {sentence.lemma(index)}"
        if tag == "VB" and index and sentence.words[index - 1] == "to":
            yield sentence.site(index - 1, index + 1, "infinitive", verb)
        elif tag == "VBG" and (before < 0 or sentence.words[before] not in BE):
            yield sentence.site(index, index + 1, "gerund", verb)


def _verb_form(choice: str, written: Sequence[str]) -> list[str]:
    verb = inflection.conjugate(written[-1], "VBG" if choice == "gerund" else "VB")
    return [] if verb is None else [verb if choice == "gerund" else f"to {verb}"]


MODULES = (
    Module("article", ErrorType.DETERMINER, _articles, lambda choice, _: [choice]),
    Module("preposition", ErrorType.PREPOSITION, _prepositions, lambda choice, _: [choice]),
    Module("auxiliary", ErrorType.TENSE, _auxiliaries, lambda choice, _: _AUXILIARIES[choice]),
    Module("gerund", ErrorType.FORM, _gerunds_and_infinitives, _verb_form),
)
