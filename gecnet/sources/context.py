"""Evidence from the words around a candidate: their grammar, counts and other errors."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from gecnet.knowledge.counts.table import HashedTable
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames import keys
from gecnet.knowledge.frames.extraction import case_at
from gecnet.knowledge.frames.senses import element_of
from gecnet.sources.candidate import Candidate, SentenceCandidates
from gecnet.sources.protocols import PARSE, Finding, ParseOf, Resources
from gecnet.sources.tables import load_counts
from gecnet.sources.vetoes import vetoes
from gecnet.text import inflection, syntax
from gecnet.text.dictionary import is_word
from gecnet.text.parsing import Parse

_SHORTEST, _USUAL_LENGTH, _LONGEST = 4, 20, 80  # tokens
_MOST_ERRORS = 8.0


class ContextScorer:
    requires = (PARSE,)

    def __init__(self, name: str, resources: Resources) -> None:
        self._counts = resources.shared(load_counts)

    def parse_for(self, sentence: SentenceCandidates) -> ParseOf:
        """Ask only where the grammar can change a decision."""
        is_wanted = any(
            candidate.error_type in (ErrorType.PREPOSITION, ErrorType.AGREEMENT)
            for candidate in sentence.candidates.values()
        )
        return ParseOf.LIKELY if is_wanted else ParseOf.NOTHING

    def score(self, sentences: Sequence[SentenceCandidates]) -> Iterator[Finding]:
        for sentence in sentences:
            densities = error_density(sentence)
            for candidate, density in zip(sentence.candidates.values(), densities, strict=True):
                found = vetoes(candidate, sentence)
                yield Finding(self._signals(candidate, sentence, found) | density, found)

    def _signals(
        self, candidate: Candidate, sentence: SentenceCandidates, vetoed: Sequence[str]
    ) -> dict[str, float]:
        """A veto is a feature too, for an ensemble that lifts it."""
        signals = dict.fromkeys(vetoed, 1.0) | candidate.notes.get("spelling", {})
        parse, error_type = sentence.parse, candidate.error_type
        if error_type is ErrorType.PREPOSITION:
            signals |= dict.fromkeys(preposition_flags(candidate, sentence), 1.0)
            signals |= _count_ratios(candidate, parse, self._counts) if parse else {}
        elif parse and error_type is ErrorType.AGREEMENT:
            signals["subject"] = _subject_support(candidate, parse)
        return {f"{name}:{error_type}": value for name, value in signals.items()}


def error_density(sentence: SentenceCandidates) -> Iterator[dict[str, float]]:
    """Yield, for each candidate, how many other errors its sentence seems to have, and its length.

    In a long sentence that is otherwise right, a doubtful candidate is mostly a false alarm.
    """
    expected: dict[int, float] = defaultdict(float)  # errors, by the token at which they start
    for edit, candidate in sentence.candidates.items():
        expected[edit.start] += max(candidate.sources.values(), default=0.0)
    total = sum(expected.values())
    length = math.log(min(max(len(sentence.tokens), _SHORTEST), _LONGEST) / _USUAL_LENGTH)
    for start, end, _ in sentence.candidates:
        others = total - sum(expected.get(index, 0.0) for index in range(start - 1, end + 1))
        yield {"other_errors": math.log1p(min(others, _MOST_ERRORS)), "length": length}


def preposition_flags(candidate: Candidate, sentence: SentenceCandidates) -> Iterator[str]:
    """Chodorow et al. skip these contexts. Here the ensemble learns what each is worth."""
    start, end, _ = candidate.edit
    tokens, parse = sentence.tokens, sentence.parse
    beside = (*tokens[max(0, start - 1) : start], *tokens[end : end + 2])
    if any(token.isalpha() and token.islower() and not is_word(token) for token in beside):
        yield "misspelt_context"
    if "," in (*tokens[max(0, start - 1) : start], *tokens[end : end + 1]):
        yield "comma"
    is_for = " ".join(tokens[start:end]).lower() == "for"
    if is_for and parse and (noun := parse.child(start, "pobj")) is not None:
        if element_of(parse.words[noun], parse.tags[noun]) in ("PERSON", "NAME"):
            yield "benefactive"


def _count_ratios(candidate: Candidate, parse: Parse, counts: HashedTable) -> dict[str, float]:
    """Return how much more often native text has the new preposition than the old, in log10."""
    found = case_at(parse, candidate.edit)
    if found is None:
        return {}
    frame, case, new = found
    tags = (case.tag, new)
    rivals = {
        "head": [keys.head_with(frame, tag) for tag in tags],
        "element": [keys.element_with(tag, case.element) for tag in tags],
        "head_and_element": [keys.head_and_element_with(frame, tag, case.element) for tag in tags],
    }
    return {
        name: math.log10((counts[proposed] + 1) / (counts[written] + 1))
        for name, (written, proposed) in rivals.items()
    }


def _subject_support(candidate: Candidate, parse: Parse) -> float:
    start, _, replacement = candidate.edit
    subject = syntax.subject_of(parse, start) if replacement else None
    number = None if subject is None else syntax.number_of(parse, subject)
    if number is None:
        return 0.0
    verb = replacement[-1].lower()
    third = "VBZ" in inflection.verb_forms(verb)
    return 1.0 if syntax.agrees(verb, number, third_person_form=third) else -1.0
