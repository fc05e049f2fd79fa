"""The report as one page that needs nothing else. In print, each group has a sheet of its own."""

from collections.abc import Iterator, Sequence
from html import escape

from gecnet.knowledge.type_names import type_name
from gecnet.reports.groups.counting import TYPES, Example, Group, Mistake, Tally

_HEAD = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title>
<style>
body {{ font: 16px/1.45 system-ui, sans-serif; color: #1c1c1c; background: #fff;
       max-width: 58rem; margin: auto; padding: 1rem; overflow-wrap: anywhere }}
h2 {{ border-top: 2px solid; margin: 2.5rem 0 0; padding-top: .8rem }}
h3 {{ font-size: 1em; margin: 1.2rem 0 .3rem }}
p {{ margin: .2rem 0 }}
small {{ color: #595959; font-size: .85em }}
a {{ color: #005a8c }}
svg {{ display: block; width: 100%; max-width: 36em; font-size: 13px }}
svg rect {{ fill: #5ba7d1 }}
svg path {{ stroke: #1c1c1c; stroke-width: 2 }}
ol {{ margin: 0; padding-left: 1.5em }}
li {{ margin-bottom: .7em; break-inside: avoid }}
blockquote {{ margin: .3em 0; padding-left: .7em; border-left: 3px solid #ccc }}
blockquote p {{ font-family: Georgia, serif; margin: 0 }}
del {{ background: #fde2e0; color: #9c1a0f }}
ins {{ background: #d9f5dd; color: #0b5a1c }}
del + ins {{ margin-left: .25em }}
mark {{ background: #fff0b3; text-decoration: underline wavy }}
.table {{ overflow-x: auto }}
table {{ border-collapse: collapse; width: 100%; font-size: .8em; overflow-wrap: normal;
        font-variant-numeric: tabular-nums }}
th, td {{ padding: .25em .35em; text-align: right; border-bottom: 1px solid #ddd }}
thead th {{ font-weight: normal; vertical-align: bottom }}
tr > :first-child {{ text-align: left; min-width: 7em; overflow-wrap: anywhere }}
tr {{ break-inside: avoid }}
@media screen {{ section {{ content-visibility: auto; contain-intrinsic-size: auto 60rem }} }}
@page {{ margin: 15mm }}
@media print {{
  body {{ font-size: 9.5pt; padding: 0 }}
  .apart {{ break-before: page }}
  h1 {{ margin: 0 }}
  h2 {{ margin-top: 1rem }}
  .apart h2 {{ margin-top: 0 }}
  h2, h3 {{ break-after: avoid }}
  a {{ color: inherit; text-decoration: none }}
  .table {{ overflow: visible }}
}}
</style>
</head>
<body>
<h1>{title}</h1>
"""
_CAUTION = (
    "These are the errors that gecnet found. It misses many, and some of its corrections are wrong."
)
_ROW, _LABELS, _BARS = 20, 100, 370  # the plot's height for each type, and its widths


def page_parts(tally: Tally) -> Iterator[str]:
    whole, groups = tally.whole, tally.groups() if tally.column else []
    yield _HEAD.format(title=escape(f"Errors by {tally.column}" if groups else "Errors"))
    yield _section(whole, tally.mistakes(whole))
    if groups:
        yield from _overview(tally.column or "", groups, whole)
    for group in groups:
        yield _section(group, tally.mistakes(group), whole)
    yield "</body>\n</html>\n"


def _overview(column: str, groups: Sequence[Group], whole: Group) -> Iterator[str]:
    headings = (column, "essays", "words", "all", *TYPES)
    yield f'<div id="groups"><h2>Errors in 100 words, by {escape(column)}</h2>\n'
    yield '<div class="table"><table>\n<thead><tr>'
    yield "".join(f'<th scope="col">{escape(heading)}</th>' for heading in headings)
    yield "</tr></thead>\n<tbody>\n"
    for group in (*groups, whole):
        rates = "".join(f"<td>{group.rate(name):.1f}</td>" for name in TYPES)
        yield (
            f'<tr><th scope="row"><a href="#{_anchor(group)}">{escape(group.name)}</a></th>'
            f"<td>{group.essays:,}</td><td>{group.words:,}</td>"
            f"<td><b>{group.rate():.1f}</b></td>{rates}</tr>\n"
        )
    yield "</tbody></table></div></div>\n"


def _section(group: Group, mistakes: Sequence[Mistake], whole: Group | None = None) -> str:
    sizes = (("essay", group.essays), ("word", group.words), ("error", group.errors.total()))
    counts = ", ".join(_counted(count, noun) for noun, count in sizes)
    legend = " <small>(the black line is the rate in all essays)</small>" if whole else ""
    listed = f"<ol>\n{''.join(map(_mistake, mistakes))}</ol>" if mistakes else "<p>None found.</p>"
    apart = ' class="apart"' if whole else ""
    return (
        f'<section id="{_anchor(group)}"{apart}>\n<h2>{escape(group.name)}</h2>\n'
        f"<p>{counts}: <b>{group.rate():.1f} errors in 100 words</b></p>\n"
        f"<p><small>{_CAUTION}</small></p>\n"
        f"<h3>Errors in 100 words, by type{legend}</h3>\n{_plot(group, whole)}\n"
        f"<h3>The commonest mistakes</h3>\n{listed}\n</section>\n"
    )


def _plot(group: Group, whole: Group | None) -> str:
    """Drawn directly, because a plotting library would take minutes over a school's students."""
    highest = max(own.rate(name) for own in (group, whole or group) for name in TYPES) or 1
    parts = []
    for row, name in enumerate(TYPES):
        top, rate = row * _ROW, group.rate(name)
        width = round(_BARS * rate / highest)
        parts += [
            f'<text y="{top + 14}">{name}</text>',
            f'<text x="{_LABELS + 25}" y="{top + 14}" text-anchor="end">{rate:.1f}</text>',
            f'<rect x="{_LABELS + 35}" y="{top + 3}" width="{width}" height="14"/>',
        ]
        if whole:
            place = _LABELS + 35 + round(_BARS * whole.rate(name) / highest)
            parts.append(f'<path d="M{place} {top + 1}v18"/>')
    label = ", ".join(f"{name} {group.rate(name):.1f}" for name in TYPES)
    box = f"0 0 {_LABELS + _BARS + 40} {_ROW * len(TYPES)}"
    return f'<svg viewBox="{box}" role="img" aria-label="{label}">{"".join(parts)}</svg>'


def _mistake(mistake: Mistake) -> str:
    changes = ", ".join(
        f"{escape(change)} ({count:,})" if count > 1 else escape(change)
        for change, count in mistake.changes
    )
    return (
        f'<li><b title="{escape(mistake.message_id)}">{type_name(mistake.type)}</b>, '
        f"{_counted(mistake.edits, 'time')} <small>{changes}</small>\n"
        f"{''.join(map(_example, mistake.examples))}</li>\n"
    )


def _example(example: Example) -> str:
    before, old, after = map(escape, (example.before, example.old, example.after))
    if example.new is None:
        marked = f"<mark>{old or '‸'}</mark>"
    else:
        sides = (("del", old), ("ins", escape(example.new)))
        marked = "".join(f"<{tag}>{words}</{tag}>" for tag, words in sides if words)
    source = f" (essay {escape(example.essay)})" if example.essay else ""
    note = f"<small>{escape(example.advice)}{source}</small>"
    return f"<blockquote><p>{before}{marked}{after}</p>{note}</blockquote>\n"


def _anchor(group: Group) -> str:
    return f"group{group.number + 1}"


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"
