"""A model's scores at every threshold, and the threshold that reaches a wanted precision."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from gecnet.evaluation.report import Gold
from gecnet.evaluation.running import Ranked
from gecnet.evaluation.scoring import by_group, judge, system_edits
from gecnet.formats.annotated import GoldEdit
from gecnet.formats.atomic import replacing
from gecnet.reports.rows import csv_line
from gecnet.text.token_edits import apply_edits

Outputs = Iterable[Sequence[str]]
Point = dict[str, float]  # a row of scores, with its threshold
Curves = dict[str, list[Point]]  # for each group, from the lowest threshold up

THRESHOLDS = [*(percent / 100 for percent in range(5, 100, 5)), 0.97, 0.99]

_LEAST_EDITS = 10  # the precision of fewer is noise
_MARGIN = 2  # points of precision by which an estimate may fall short, and still be checked


class Sweep:
    """Scores many outputs for one gold. ERRANT aligns each version of a sentence only once."""

    def __init__(self, gold: Gold, beta: float = 0.5, detection: bool = False) -> None:
        self._gold, self._beta, self._detection = gold.typed, beta, detection
        self._edits: dict[tuple[int, tuple[str, ...]], list[GoldEdit]] = {}

    def curves(self, ranked: Sequence[Sequence[Ranked]]) -> Curves:
        """Estimate the scores at every threshold from one run at the lowest.

        A real run differs a little, because one edit can change the confidence of the next.
        """
        curves: Curves = defaultdict(list)
        for threshold in THRESHOLDS:
            outputs = (
                apply_edits(sentence.tokens, [r.edit for r in own if r.confidence >= threshold])
                for sentence, own in zip(self._gold, ranked, strict=True)
            )
            for group, point in self._points(threshold, outputs).items():
                curves[group].append(point)
        return dict(curves)

    def reaching(
        self, precision: float, curves: Curves, run: Callable[[float], Outputs]
    ) -> dict[str, Point | None]:
        """Find each group's lowest threshold with this precision, in percent, in a real run."""

        @cache
        def real(threshold: float) -> dict[str, Point]:
            return self._points(threshold, run(threshold))

        def first(group: str, points: Sequence[Point]) -> Point | None:
            likely = (point for point in trusted(points) if point["p"] >= precision - _MARGIN)
            checked = (real(point["threshold"])[group] for point in likely)
            least = _least_edits(points)
            return next((p for p in checked if p["p"] >= precision and _made(p) >= least), None)

        return {group: first(group, points) for group, points in curves.items()}

    def _points(self, threshold: float, outputs: Outputs) -> dict[str, Point]:
        versions = list(enumerate(map(tuple, outputs)))
        new = [version for version in versions if version not in self._edits]
        aligned = system_edits([self._gold[n] for n, _ in new], [output for _, output in new])
        self._edits.update(zip(new, aligned, strict=True))
        proposed = [self._edits[version] for version in versions]
        verdicts = judge(self._gold, proposed, beta=self._beta, detection=self._detection)
        rows = by_group(verdicts, self._beta)
        return {group: {"threshold": threshold, **row} for group, row in rows.items()}


def trusted(points: Sequence[Point]) -> list[Point]:
    least = _least_edits(points)
    return [point for point in points if _made(point) >= least]


def _least_edits(points: Sequence[Point]) -> float:
    """A small gold file still gets an answer, and its table shows how few edits it rests on."""
    return max(1, min(_LEAST_EDITS, max(map(_made, points)) // 2))


def _made(point: Point) -> float:
    return point["tp"] + point["fp"]


def write_curves(path: Path, curves: Curves, report: Mapping[str, Any]) -> None:
    kind = path.suffix.lower().removeprefix(".")
    if kind == "csv":
        rows = [(group, *point.values()) for group, own in curves.items() for point in own]
        content = "".join(map(csv_line, [("group", *curves["all"][0]), *rows])).encode()
    else:
        from gecnet.evaluation.figures import curves_file

        content = curves_file({group: trusted(own) for group, own in curves.items()}, report, kind)
    with replacing(path) as partial:
        partial.write_bytes(content)
