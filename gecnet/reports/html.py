"""One self-contained page: each essay with its edits marked, and their reasons beside it."""

from collections.abc import Iterator
from html import escape

from gecnet.reports.pretty import printable
from gecnet.result import Edit, Result

HEAD = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>gecnet corrections</title>
<style>
body { font: 16px/1.5 system-ui, sans-serif; max-width: 76rem; margin: auto; padding: 1rem }
article { display: grid; grid-template-columns: 1fr 1fr; gap: 0 2.5rem; align-items: start }
h2 { grid-column: 1 / -1; font-size: 1.1rem; border-bottom: 1px solid #ccc }
h2 { overflow-wrap: anywhere }
.essay { font: 18px/1.9 Georgia, serif; white-space: pre-wrap; overflow-wrap: anywhere; margin: 0 }
.essay a { color: inherit; text-decoration: none }
del { background: #fde2e0; color: #9c1a0f }
ins { background: #d9f5dd; color: #0b5a1c }
mark { background: #fff0b3; text-decoration: underline wavy }
sup { font: 600 11px system-ui, sans-serif; color: #555 }
ol { margin: 0; padding-left: 1.8rem }
li { padding: .3rem; overflow-wrap: anywhere }
li:target { background: #fff8d9 }
small { color: #595959 }
@media (max-width: 50rem) { article { display: block } ol { margin-top: 1rem } }
</style>
</head>
<body>
"""
TAIL = "</body>\n</html>\n"


def as_html(number: int, identifier: object, result: Result) -> str:
    anchors = [f"e{number}-{n}" for n in range(1, len(result.edits) + 1)]
    notes = "".join(map(_note, result.edits, anchors))
    return (
        f"<article>\n<h2>{_text(identifier)}</h2>\n"
        f'<p class="essay">{"".join(_essay(result, anchors))}</p>\n'
        + (f"<ol>\n{notes}</ol>" if notes else "<p>No edits.</p>")
        + "\n</article>\n"
    )


def _essay(result: Result, anchors: list[str]) -> Iterator[str]:
    position = 0
    for number, (edit, anchor) in enumerate(zip(result.edits, anchors, strict=True), 1):
        yield _text(result.text[position : edit.start])
        title = _text(edit.message or edit.hint or edit.type)
        yield f'<a href="#{anchor}" title="{title}"><sup>{number}</sup>{_marks(edit)}</a>'
        position = edit.end
    yield _text(result.text[position:])


def _marks(edit: Edit) -> str:
    if edit.replacement is None:
        return f"<mark>{_text(edit.original) or '‸'}</mark>"
    parts = (("del", edit.original), ("ins", edit.replacement))
    return "".join(f"<{tag}>{_text(words)}</{tag}>" for tag, words in parts if words)


def _note(edit: Edit, anchor: str) -> str:
    lines = [f"{_marks(edit)} <small>{edit.type}, {edit.confidence:.2f}</small>"]
    lines += [_text(advice)] if (advice := edit.message or edit.hint) else []
    if edit.usage:
        counts = (f"“{_text(u['phrase'])}” {u['count']:,}" for u in edit.usage.values())
        lines.append(f"<small>Times in edited text: {', '.join(counts)}</small>")
    lines += [
        f"<small><i>{_text(e['text'])}</i> ({_text(e['source'])})</small>"
        for e in edit.examples or ()
    ]
    return f'<li id="{anchor}">{"<br>".join(lines)}</li>\n'


def _text(value: object) -> str:
    return escape(printable(str(value)))
