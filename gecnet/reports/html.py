"""One self-contained page: each sentence with its edits marked, and their reasons beside it."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from html import escape
from itertools import groupby, pairwise

from gecnet.knowledge.type_names import type_name
from gecnet.reports.pretty import printable
from gecnet.result import Edit, Result, sentences_of

HEAD = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>gecnet corrections</title>
<style>
body { font: 16px/1.5 system-ui, sans-serif; max-width: 76rem; margin: auto; padding: 1rem }
article { overflow-wrap: anywhere }
h2 { font-size: 1.1rem; border-bottom: 1px solid #ccc; break-after: avoid }
section { display: grid; grid-template-columns: 1fr 1fr; gap: 2.5rem; padding: .3rem 0 }
section + section { border-top: 1px solid #eee }
section:has(ol) { break-inside: avoid }
.essay { font: 18px/1.9 Georgia, serif; white-space: pre-wrap; margin: 0 }
.essay a { color: inherit; text-decoration: none }
del { background: #fde2e0; color: #9c1a0f }
ins { background: #d9f5dd; color: #0b5a1c }
mark { background: #fff0b3; text-decoration: underline wavy }
sup { font: 600 11px/0 system-ui, sans-serif; color: #555; padding: 0 1px }
ol { margin: 0; padding-left: 2rem }
li { padding: .3rem }
li:target { background: #fff8d9 }
small { color: #595959 }
@media screen and (max-width: 50rem) { section { display: block } }
</style>
</head>
<body>
"""
TAIL = "</body>\n</html>\n"

_MOST_NOTES = 4  # in one passage, so that a run-on sentence keeps its reasons near too

_Passage = tuple[int, int, Sequence[Edit]]


def as_html(number: int, identifier: object, result: Result) -> str:
    parts, first = [f"<article>\n<h2>{_text(identifier)}</h2>"], 1
    for passage in _passages(result):
        parts.append(_section(result.text, passage, f"e{number}", first))
        first += len(passage[2])
    if not result.edits:
        parts.append("<p>No edits.</p>")
    return "\n".join([*parts, "</article>\n"])


def _passages(result: Result) -> Iterator[_Passage]:
    """Cut the essay into the sentences that have edits, and the stretches between them."""
    sentences = [sentence for sentence, _ in sentences_of(result) if sentence.words]
    starts = [sentence.words[0].start for sentence in sentences[1:]]
    bounds, position = [0, *starts, len(result.text)], 0
    for index, group in groupby(result.edits, lambda edit: bisect_right(starts, edit.start)):
        edits = list(group)
        if position < bounds[index]:
            yield position, bounds[index], ()
        parts = [edits[n : n + _MOST_NOTES] for n in range(0, len(edits), _MOST_NOTES)]
        cuts = [max(position, bounds[index]), *(part[0].start for part in parts[1:])]
        position = max(bounds[index + 1], edits[-1].end)
        for (start, end), part in zip(pairwise([*cuts, position]), parts, strict=True):
            yield start, end, part
    if position < len(result.text):
        yield position, len(result.text), ()


def _section(text: str, passage: _Passage, essay_anchor: str, first: int) -> str:
    position, end, edits = passage
    words, notes = "", ""
    for number, edit in enumerate(edits, first):
        anchor = f"{essay_anchor}-{number}"
        title = _text(edit.message or edit.hint or type_name(edit.type))
        before, after = _outer_spaces(edit)
        words += f'{_text(text[position : edit.start])}{before}<a href="#{anchor}" title="{title}">'
        words += f"{_marks(edit, ' ')}<sup>{number}</sup></a>{after}"
        notes += _note(edit, anchor)
        position = edit.end
    words += _text(text[position:end])
    reasons = f'\n<ol start="{first}">\n{notes}</ol>' if notes else ""
    return f'<section>\n<p class="essay">{words}</p>{reasons}\n</section>'


def _outer_spaces(edit: Edit) -> tuple[str, str]:
    """Return the spaces at an edit's ends, which go outside its marks."""
    words = edit.original or edit.replacement or ""
    if not words.strip():
        return "", ""
    return _text(words[: -len(words.lstrip())]), _text(words[len(words.rstrip()) :])


def _marks(edit: Edit, between: str) -> str:
    if edit.replacement is None:
        return f"<mark>{_visible(edit.original) or '‸'}</mark>"
    parts = (("del", edit.original), ("ins", edit.replacement))
    return between.join(f"<{tag}>{_visible(words)}</{tag}>" for tag, words in parts if words)


def _note(edit: Edit, anchor: str) -> str:
    kind = f"{type_name(edit.type)}, {edit.confidence:.0%} sure"
    lines = [f"{_marks(edit, ' → ')} <small>{kind}</small>"]
    lines += [_text(advice)] if (advice := edit.message or edit.hint) else []
    if edit.usage:
        counts = (f"“{_text(u['phrase'])}” {u['count']:,}" for u in edit.usage.values())
        lines.append(f"<small>Times in edited text: {', '.join(counts)}</small>")
    lines += [
        f"<small><i>{_text(e['text'])}</i> ({_text(e['source'])})</small>"
        for e in edit.examples or ()
    ]
    return f'<li id="{anchor}">{"<br>".join(lines)}</li>\n'


def _visible(words: str) -> str:
    return _text(words.strip() or re.sub(r"\s", "␣", words))


def _text(value: object) -> str:
    return escape(printable(str(value)))
