"""The report's figures, as SVG."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import cycle
from typing import Any, NamedTuple

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from gecnet.benchmark.tables import corrects
from gecnet.evaluation.curves import PANELS
from gecnet.evaluation.figures import SETTINGS, as_svg
from gecnet.evaluation.scoring import GROUPS

Scores = Mapping[str, Mapping[str, Any]]  # by system

_COLOURS = (
    "#0072B2",
    "#D55E00",
    "#009E73",
    "#CC79A7",
    "#E69F00",
    "#56B4E9",
    "#8C564B",
)  # Okabe-Ito
_DASHES = ("-", "--", ":", "-.", (0, (5, 1, 1, 1, 1, 1)), (0, (1, 3)))
_MARKERS = "sD^vPX*"
_OUTPUT_COLOUR = "#777777"
_WIDTH = 10.5  # inches


class _Style(NamedTuple):
    colour: str
    dashes: Any = "none"
    marker: str = "o"


class Plots:
    def __init__(self, systems: Scores) -> None:
        self._systems = systems
        self._styles = dict(zip(systems, _styles(systems), strict=True))

    def figures(self, scores: Scores) -> dict[str, str]:
        """Return the figures that these scores allow."""
        run = {name: own for name, own in scores.items() if "curves" in own}
        models = {name: own for name, own in run.items() if self._systems[name]["kind"] == "model"}
        with matplotlib.rc_context(SETTINGS):
            figures = {
                "bars": self._bars(scores),
                "curves": self._curves(scores),
                "calibration": self._calibration(models) if models else None,
                "speed": self._speed(run) if run else None,
            }
            return {name: as_svg(figure) for name, figure in figures.items() if figure}

    def _bars(self, scores: Scores) -> Figure:
        groups = (*GROUPS, "all")
        shown = {
            g: [n for n in scores if corrects(self._systems[n], g)] or [*scores] for g in groups
        }
        pairs = zip(groups[::2], groups[1::2], strict=True)
        heights = [0.9 + 0.24 * max(len(shown[group]) for group in pair) for pair in pairs]
        figure = Figure((_WIDTH, sum(heights)), layout="constrained")
        panels = figure.subplots(len(heights), 2, height_ratios=[h - 0.8 for h in heights]).flat
        for axes, (group, names) in zip(panels, shown.items(), strict=True):
            values = [scores[name]["groups"][group]["f0.5"] for name in names]
            bounds = [scores[name]["intervals"][group] for name in names]
            self._horizontal(axes, names, values)
            for row, (value, (low, high)) in enumerate(zip(values, bounds, strict=True)):
                axes.hlines(row, low, high, color="black", linewidth=1.2)
                axes.text(max(high, value) + 1.5, row, f"{value:.1f}", va="center")
            axes.set(xlim=(0, 110), xticks=range(0, 101, 20))
            axes.set_title(group, loc="left", fontweight="bold")
        return figure

    def _curves(self, scores: Scores) -> Figure:
        figure = Figure((_WIDTH, 8 + 0.06 * len(scores)), layout="constrained")
        for axes, (panel, groups) in zip(figure.subplots(2, 2).flat, PANELS.items(), strict=True):
            for name, own in scores.items():
                if not all(corrects(self._systems[name], group) for group in groups):
                    continue
                colour, dashes, marker = self._styles[name]
                if points := own.get("curves", {}).get(panel):
                    axes.plot(*zip(*points, strict=True), color=colour, linestyle=dashes)
                tp, fp, fn = (sum(own["groups"][g][n] for g in groups) for n in ("tp", "fp", "fn"))
                if tp:
                    axes.plot(100 * tp / (tp + fn), 100 * tp / (tp + fp), marker, color=colour)
            axes.set(xlim=(0, None), ylim=(0, 103), xlabel="recall", ylabel="precision")
            axes.set_title(panel, loc="left", fontweight="bold")
            axes.grid()
        styles = (self._styles[name] for name in scores)
        handles = [Line2D([], [], color=c, linestyle=d, marker=m) for c, d, m in styles]
        figure.legend(handles, scores, loc="outside lower center", ncols=4, handlelength=4)
        return figure

    def _calibration(self, scores: Scores) -> Figure:
        figure = Figure((_WIDTH / 2, 4.2), layout="constrained")
        axes = figure.subplots()
        axes.plot((0, 1), (0, 1), color="#aaaaaa", linestyle=":")
        lines, labels = [], []
        for name, own in scores.items():
            bins, error = own["calibration"]["bins"], own["calibration"]["error"]
            sides = ([row[key] for row in bins] for key in ("confidence", "right"))
            lines += axes.plot(*sides, "o-", color=self._styles[name].colour)
            labels.append(f"{name} (ECE {error:.3f})")
        axes.set(xlim=(0, 1), ylim=(0, 1.03), xlabel="confidence", ylabel="share that is right")
        axes.legend(lines, labels)
        axes.grid()
        return figure

    def _speed(self, scores: Scores) -> Figure:
        figure = Figure((_WIDTH, 0.9 + 0.26 * len(scores)), layout="constrained")
        axes, speeds = figure.subplots(), [own["words_per_second"] for own in scores.values()]
        self._horizontal(axes, [*scores], speeds)
        for row, speed in enumerate(speeds):
            axes.text(speed + max(speeds) / 100, row, f"{speed:,}", va="center")
        axes.set(xlim=(0, 1.1 * max(speeds) + 1), xlabel="words a second")
        return figure

    def _horizontal(self, axes: Axes, names: Sequence[str], values: Sequence[float]) -> None:
        rows = range(len(names))
        axes.barh(rows, values, color=[self._styles[name].colour for name in names], alpha=0.8)
        axes.set_yticks(rows, names)
        axes.set_ylim(len(names) - 0.4, -0.6)
        axes.grid(axis="x")


def _styles(systems: Scores) -> Iterator[_Style]:
    """A paper's variants share a colour. An output file has no curve, so it is a grey mark."""
    colours, markers = cycle(_COLOURS), cycle(_MARKERS)
    families: dict[str, tuple[str, Iterator[Any]]] = {}
    for name, system in systems.items():
        if system["kind"] == "output":
            yield _Style(_OUTPUT_COLOUR, marker=next(markers))
            continue
        family = system["baseline"].partition("-")[0] if "baseline" in system else f" {name}"
        if family not in families:
            families[family] = next(colours), cycle(zip(_DASHES, "ohp<>d", strict=True))
        colour, variants = families[family]
        yield _Style(colour, *next(variants))
