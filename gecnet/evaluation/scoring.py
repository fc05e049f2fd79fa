"""Compare corrected sentences with the gold as ERRANT does, and add up the verdicts."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from gecnet.formats.annotated import AnnotatedSentence, GoldEdit, corrections, in_order
from gecnet.knowledge.error_groups import CORE_GROUPS
from gecnet.text.parsing import documents, errant_annotator
from gecnet.text.postprocessing import post_processed, result_spans
from gecnet.text.token_edits import TokenEdit, apply_edits

GROUPS = CORE_GROUPS | {"core": tuple(name for own in CORE_GROUPS.values() for name in own)}

_LONGEST_RUN = 3  # of gold edits that one candidate may stand for

Table = dict[str, dict[str, float]]


class Counts(NamedTuple):
    tp: int = 0
    fp: int = 0
    fn: int = 0

    def plus(self, other: "Counts") -> "Counts":
        return Counts(self.tp + other.tp, self.fp + other.fp, self.fn + other.fn)

    @property
    def precision(self) -> float:
        return self.tp / (self.tp + self.fp) if self.tp else 0.0

    @property
    def recall(self) -> float:
        return self.tp / (self.tp + self.fn) if self.tp else 0.0

    def f(self, beta: float = 0.5) -> float:
        p, r = self.precision, self.recall
        return (1 + beta**2) * p * r / (beta**2 * p + r) if p + r else 0.0

    def merit(self, beta: float) -> float:
        """Return F as the reference scorers take it to choose an annotator: no edits is perfect."""
        return self.f(beta) if any(self) else 1.0

    def row(self, beta: float = 0.5) -> dict[str, float]:
        scores = {"p": self.precision, "r": self.recall, f"f{beta:g}": self.f(beta)}
        return self._asdict() | {name: round(100 * round(x, 4), 2) for name, x in scores.items()}


def shown(row: Mapping[str, float], key: str, digits: int = 2) -> str:
    """Write a row's score, or a dash where there was nothing to count."""
    counted = row["tp"] + row["fp"] * (key != "r") + row["fn"] * (key != "p")
    return f"{row[key]:.{digits}f}" if counted else "-"


class Verdict(NamedTuple):
    outcome: Literal["tp", "fp", "fn"]
    edit: GoldEdit  # the gold's, except for a false positive

    def is_in(self, group: str) -> bool:
        return group == "all" or self.edit.type[2:] in GROUPS[group]


def tally(verdicts: Iterable[Verdict]) -> Counts:
    outcomes = Counter(verdict.outcome for verdict in verdicts)
    return Counts(outcomes["tp"], outcomes["fp"], outcomes["fn"])


def score(gold: Sequence[AnnotatedSentence], hypotheses: Sequence[Sequence[str]]) -> Table:
    """Score against gold that has ERRANT's types."""
    return by_group(judge(gold, system_edits(gold, hypotheses)))


def by_group(verdicts: Sequence[Sequence[Verdict]], beta: float = 0.5) -> Table:
    return {
        group: tally(v for sentence in verdicts for v in sentence if v.is_in(group)).row(beta)
        for group in (*GROUPS, "all")
    }


def by_type(verdicts: Sequence[Sequence[Verdict]], beta: float = 0.5) -> Table:
    typed: dict[str, list[Verdict]] = defaultdict(list)
    for verdict in (verdict for sentence in verdicts for verdict in sentence):
        typed[verdict.edit.type].append(verdict)
    return {name: tally(typed[name]).row(beta) for name in sorted(typed, key=lambda n: n[2:] + n)}


def judge(
    gold: Sequence[AnnotatedSentence],
    proposed: Sequence[Sequence[GoldEdit]],
    *,
    beta: float = 0.5,
    detection: bool = False,
) -> list[list[Verdict]]:
    """Return each sentence's verdicts. Of several annotators, the kindest counts."""
    total, chosen = Counts(), []
    for sentence, own in zip(gold, proposed, strict=True):
        options = [list(_compare(own, edits, detection)) for edits in sentence.annotations]
        counts = [tally(option) for option in options]
        merits = [(round(total.plus(c).merit(beta), 4), c.tp, -c.fp, -c.fn) for c in counts]
        best = merits.index(max(merits))
        total = total.plus(counts[best])
        chosen.append(options[best])
    return chosen


def is_right(tokens: Sequence[str], edit: TokenEdit, gold: Sequence[GoldEdit]) -> bool:
    """Say whether a change gives the same words as a gold edit, or as a run of them."""
    wanted = [c for c in corrections(gold) if c.start <= edit.end + 2 and c.end >= edit.start - 2]
    if not wanted:
        return False
    result = apply_edits(tokens, post_processed(tokens, [edit]))
    for first in range(len(wanted)):
        for last in range(first, min(first + _LONGEST_RUN, len(wanted))):
            if apply_edits(tokens, post_processed(tokens, wanted[first : last + 1])) == result:
                return True
    return False


def types_in(groups: Iterable[str]) -> set[str]:
    return {name for group in groups for name in GROUPS[group]}


def count_errors(gold: Iterable[AnnotatedSentence], types: Container[str]) -> int:
    """Count the first annotator's edits of these types."""
    return sum(edit.type[2:] in types for sentence in gold for edit in sentence.annotations[0])


def has_errant_types(gold: Sequence[AnnotatedSentence]) -> bool:
    types = {edit.type for sentence in gold for edits in sentence.annotations for edit in edits}
    return all(name[:2] in ("M:", "R:", "U:") or name == "UNK" for name in types)


def with_errant_types(gold: Sequence[AnnotatedSentence]) -> list[AnnotatedSentence]:
    """Classify the gold edits with ERRANT, unless they all have its types already."""
    if has_errant_types(gold):
        return list(gold)
    versions = [
        (s.tokens, token_edits)
        for s in gold
        for e in s.annotations
        if (token_edits := corrections(e))
    ]
    sources = documents([tokens for tokens, _ in versions])
    targets = documents([apply_edits(*version) for version in versions])

    def retyped(edits: Sequence[GoldEdit]) -> list[GoldEdit]:
        uncorrected = [edit._replace(type="UNK") for edit in edits if edit.replacement is None]
        if not (token_edits := corrections(edits)):
            return uncorrected
        source, target = next(sources), next(targets)
        typed = (
            errant_annotator().import_edit(source, target, [*token_edit[:2], *span])
            for token_edit, span in zip(token_edits, result_spans(token_edits), strict=True)
        )
        return in_order([*map(_gold_edit, typed), *uncorrected])

    return [AnnotatedSentence(s.tokens, [retyped(e) for e in s.annotations]) for s in gold]


def system_edits(
    gold: Sequence[AnnotatedSentence], hypotheses: Sequence[Sequence[str]]
) -> list[list[GoldEdit]]:
    pairs = [(list(s.tokens), list(h)) for s, h in zip(gold, hypotheses, strict=True)]
    changed = [pair for pair in pairs if pair[0] != pair[1]]
    sources, outputs = (documents([pair[side] for pair in changed]) for side in (0, 1))
    found = map(errant_annotator().annotate, sources, outputs)
    return [list(map(_gold_edit, next(found))) if old != new else [] for old, new in pairs]


def _compare(
    proposed: Sequence[GoldEdit], gold: Sequence[GoldEdit], detection: bool
) -> Iterator[Verdict]:
    """Detection asks only for the span, so an error with no correction counts there too."""
    width = 2 if detection else 3
    wanted = [edit for edit in gold if detection or edit.type != "UNK"]
    made, asked = ({edit[:width] for edit in edits} for edits in (proposed, wanted))
    yield from (Verdict("tp" if edit[:width] in made else "fn", edit) for edit in wanted)
    for edit in proposed:
        if edit[:width] not in asked and (detection or edit.type != "UNK"):
            yield Verdict("fp", edit)


def _gold_edit(edit: Any) -> GoldEdit:
    return GoldEdit(edit.o_start, edit.o_end, tuple(edit.c_str.split()), edit.type)
