"""ERRANT precision, recall and F0.5 of corrected sentences, by error group."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from gecnet.formats.annotated import AnnotatedSentence, GoldEdit, corrections
from gecnet.text.changes import apply_changes
from gecnet.text.mending import result_spans
from gecnet.text.parsing import documents, errant_annotator

GROUPS = {
    "preposition": ("PREP",),
    "determiner": ("DET",),
    "agreement": ("VERB:SVA",),
    "verb form": ("VERB:FORM", "VERB:INFL"),
    "tense": ("VERB:TENSE",),
    "noun number": ("NOUN:NUM", "NOUN:INFL"),
}
GROUPS["core"] = tuple(name for names in GROUPS.values() for name in names)

Table = dict[str, dict[str, float]]
_Edits = dict[tuple[int, int, tuple[str, ...] | None], list[str]]  # the types of each edit


class Counts(NamedTuple):
    tp: int = 0
    fp: int = 0
    fn: int = 0

    def plus(self, other: "Counts") -> "Counts":
        return Counts(self.tp + other.tp, self.fp + other.fp, self.fn + other.fn)

    @property
    def precision(self) -> float:
        return self.tp / (self.tp + self.fp) if self.fp else 1.0

    @property
    def recall(self) -> float:
        return self.tp / (self.tp + self.fn) if self.fn else 1.0

    @property
    def f05(self) -> float:
        p, r = self.precision, self.recall
        return 1.25 * p * r / (0.25 * p + r) if p + r else 0.0

    def row(self) -> dict[str, float]:
        scores = {"p": self.precision, "r": self.recall, "f0.5": self.f05}
        return self._asdict() | {name: round(100 * round(x, 4), 2) for name, x in scores.items()}


def score(gold: Sequence[AnnotatedSentence], hypotheses: Sequence[Sequence[str]]) -> Table:
    """Score against gold with ERRANT's types. Of several annotators, the kindest counts."""
    by_type: dict[str, Counts] = defaultdict(Counts)
    total = Counts()
    for sentence, proposed in zip(gold, _system_edits(gold, hypotheses), strict=True):
        outcomes = [_compare(_keyed(proposed), _keyed(edits)) for edits in sentence.annotations]

        def merit(outcome: dict[str, Counts], so_far: Counts = total) -> tuple[float, ...]:
            own = _sum(outcome.values())
            return round(so_far.plus(own).f05, 4), own.tp, -own.fp, -own.fn

        for name, counts in max(outcomes, key=merit).items():
            by_type[name] = by_type[name].plus(counts)
            total = total.plus(counts)
    groups = {group: _sum(by_type[name] for name in names) for group, names in GROUPS.items()}
    return {group: counts.row() for group, counts in (groups | {"all": total}).items()}


def with_errant_types(gold: Sequence[AnnotatedSentence]) -> list[AnnotatedSentence]:
    """Classify the gold edits with ERRANT, unless they all have its types already."""
    types = {edit.type for sentence in gold for edits in sentence.annotations for edit in edits}
    if all(name[:2] in ("M:", "R:", "U:") or name == "UNK" for name in types):
        return list(gold)
    versions = [
        (s.tokens, changes) for s in gold for e in s.annotations if (changes := corrections(e))
    ]
    sources = documents([tokens for tokens, _ in versions])
    targets = documents([apply_changes(*version) for version in versions])

    def retyped(edits: Sequence[GoldEdit]) -> list[GoldEdit]:
        if not (changes := corrections(edits)):
            return []
        source, target = next(sources), next(targets)
        typed = (
            errant_annotator().import_edit(source, target, [*change[:2], *span])
            for change, span in zip(changes, result_spans(changes), strict=True)
        )
        return [_gold_edit(edit) for edit in typed]

    return [AnnotatedSentence(s.tokens, [retyped(e) for e in s.annotations]) for s in gold]


def _system_edits(
    gold: Sequence[AnnotatedSentence], hypotheses: Sequence[Sequence[str]]
) -> Iterator[list[GoldEdit]]:
    pairs = [(list(s.tokens), list(h)) for s, h in zip(gold, hypotheses, strict=True)]
    changed = [pair for pair in pairs if pair[0] != pair[1]]
    sources, outputs = (documents([pair[side] for pair in changed]) for side in (0, 1))
    for source, output in pairs:
        found = (
            errant_annotator().annotate(next(sources), next(outputs)) if source != output else []
        )
        yield [_gold_edit(edit) for edit in found]


def _compare(proposed: _Edits, wanted: _Edits) -> dict[str, Counts]:
    tallies: Counter[tuple[str, str]] = Counter()
    for edit, types in proposed.items():
        tallies.update((name, "tp" if edit in wanted else "fp") for name in wanted.get(edit, types))
    tallies.update(
        (name, "fn") for edit in wanted.keys() - proposed.keys() for name in wanted[edit]
    )
    return {
        name: Counts(*(tallies[name, field] for field in Counts._fields)) for name, _ in tallies
    }


def _keyed(edits: Sequence[GoldEdit]) -> _Edits:
    keyed: _Edits = defaultdict(list)
    for edit in edits:
        if edit.type != "UNK":
            keyed[edit[:3]].append(edit.type[2:])
    return dict(keyed)


def _sum(counts: Iterable[Counts]) -> Counts:
    return Counts(*map(sum, zip(*counts, strict=True)))


def _gold_edit(edit: Any) -> GoldEdit:
    return GoldEdit(edit.o_start, edit.o_end, tuple(edit.c_str.split()), edit.type)
