"""A Word equation as one would type it on a line: 1/2, x^2, √(a+b)."""

import re
from xml.etree.ElementTree import Element

from gecnet.formats.office import attribute, child, local_name

_SIMPLE = re.compile(r"[\w.]+|\([^()]*\)")
_MARKS = {"sup": "^", "sub": "_"}
_SEPARATORS = {"m": "; ", "mr": ", ", "eqArr": "; ", "oMathPara": "; ", "func": " "}


def on_one_line(element: Element | None) -> str:
    if element is None or (name := local_name(element)) in ("del", "moveFrom"):
        return ""
    if name == "t":
        return element.text or ""
    if name == "rad":
        degree, base = (on_one_line(child(element, part)) for part in ("deg", "e"))
        return f"{_grouped(base)}^(1/{degree})" if degree else f"√{_grouped(base)}"
    named = [(local_name(part), text) for part in element if (text := on_one_line(part))]
    parts = [text for _, text in named]
    match name:
        case "f":
            return "/".join(map(_grouped, parts))
        case "sup" | "sub" | "lim" if parts:
            return _MARKS.get(name, "_") + _grouped(_in_a_row(named))
        case "d":
            opening, between, closing = (
                _setting(element, *own)
                for own in (("begChr", "("), ("sepChr", "|"), ("endChr", ")"))
            )
            return opening + between.join(parts) + closing
        case "nary":
            limits = "".join(text for kind, text in named if kind != "e")
            return f"{_setting(element, 'chr', '∫')}{limits} {on_one_line(child(element, 'e'))}"
    return _SEPARATORS[name].join(parts) if name in _SEPARATORS else _in_a_row(named)


def _in_a_row(named: list[tuple[str, str]]) -> str:
    """Keep a fraction or a power apart from its neighbours: 1½ is not 11/2."""
    row: list[str] = []
    previous = "r"
    for kind, text in named:
        if row and {previous, kind} != {"r"} and (row[-1][-1] + text[0]).isalnum():
            row.append(" ")
        row.append(text)
        previous = kind
    return "".join(row)


def _grouped(text: str) -> str:
    return text if _SIMPLE.fullmatch(text) else f"({text})"


def _setting(element: Element, name: str, usual: str) -> str:
    stated = attribute(child(element, f"{local_name(element)}Pr", name), "val")
    return usual if stated is None else stated
