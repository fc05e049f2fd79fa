"""The style of every plot of scores, and the plot of precision against recall."""

import io
from collections.abc import Mapping, Sequence
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

SETTINGS: dict[Any, Any] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "gecnet",
    "text.parse_math": False,  # a system's name is the user's text
    "font.size": 10,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "grid.color": "#e4e4e4",
}

_Points = Sequence[Mapping[str, float]]

_LABELLED = (0.3, 0.5, 0.7, 0.9)  # thresholds
_PAGE = '<!doctype html>\n<meta charset="utf-8">\n<title>Precision and recall</title>\n'
_CURVE, _WANTED = "#0072B2", "#D55E00"


def as_svg(figure: Figure) -> str:
    text = io.StringIO()
    figure.savefig(
        text, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type"))
    )
    return text.getvalue()[text.getvalue().index("<svg") :]


def curves_file(curves: Mapping[str, _Points], report: Mapping[str, Any], kind: str) -> bytes:
    """`kind` is svg, html, png or pdf."""
    with matplotlib.rc_context(SETTINGS):
        figure = Figure((13, 7), layout="constrained")
        for axes, (group, points) in zip(figure.subplots(2, 4).flat, curves.items(), strict=True):
            _panel(axes, group, points, report)
        figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=4)
        if kind in ("svg", "html"):
            return (_PAGE * (kind == "html") + as_svg(figure)).encode()
        content = io.BytesIO()
        figure.savefig(content, format=kind)
        return content.getvalue()


def _panel(axes: Axes, group: str, points: _Points, report: Mapping[str, Any]) -> None:
    def draw(own: _Points, *style: str, **settings: Any) -> None:
        axes.plot([point["r"] for point in own], [point["p"] for point in own], *style, **settings)

    wanted, scored = report["thresholds"], report["groups"][group]
    reached = wanted["groups"][group]
    draw(points, color=_CURVE, label="thresholds, some with their values")
    for point in {(p["r"], p["p"]): p for p in points if p["threshold"] in _LABELLED}.values():
        draw([point], ".", color=_CURVE)
        place = (point["r"], point["p"])
        axes.annotate(f"{point['threshold']}", place, (4, 4), textcoords="offset points", size=8)
    axes.axhline(wanted["precision"], color=_WANTED, linestyle=":", label="the wanted precision")
    draw([reached] if reached else [], "o", color=_WANTED, label="the lowest threshold to reach it")
    draw([scored] if scored["tp"] + scored["fp"] else [], "kx", label="the scores in the table")
    axes.set(xlim=(0, None), ylim=(0, 105), xlabel="recall", ylabel="precision")
    axes.set_title(group, loc="left", fontweight="bold")
    axes.set_title(f"{reached['threshold']:.2f}" if reached else "", loc="right", color=_WANTED)
    axes.grid()
