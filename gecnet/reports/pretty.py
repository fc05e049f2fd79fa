"""Each edit in its sentence, with its reason, for a terminal."""

import io
import re

from rich.console import Console
from rich.text import Text

from gecnet.result import Edit, Result, sentences_of

_CONTEXT = 70  # characters of a long sentence to show on each side
_CONTROL = re.compile(
    r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]"
)


def printable(text: str) -> str:
    """Keep an essay's control codes from acting on the terminal."""
    return _CONTROL.sub("\ufffd", text)


def as_pretty(identifier: object, result: Result, *, colour: bool, width: int) -> str:
    page = io.StringIO()
    console = Console(file=page, width=width, force_terminal=colour, highlight=False)
    count = f"{len(result.edits) or 'no'} edit{'' if len(result.edits) == 1 else 's'}"
    console.print(Text.assemble((_one_line(str(identifier)), "bold"), f": {count}\n"))
    edits = enumerate(result.edits, 1)
    for sentence, token_edits in sentences_of(result):
        for _ in token_edits:
            number, edit = next(edits)
            words = sentence.words or [edit]  # someone's correction may fill a blank line
            span = (words[0].start, words[-1].end)
            body = Text("\n").join([_marked(result, edit, *span, colour), _explanation(edit)])
            label = f"{number:>3}. "
            for row, line in enumerate(body.wrap(console, max(20, width - len(label)))):
                margin = Text(" " * len(label)) if row else Text.assemble((label, "dim"))
                console.print(margin + line, soft_wrap=True)
            console.print()
    return re.sub(r" +$", "", page.getvalue(), flags=re.MULTILINE)


def _marked(result: Result, edit: Edit, start: int, end: int, colour: bool) -> Text:
    first, last = max(start, edit.start - _CONTEXT), min(end, edit.end + _CONTEXT)
    before, after = result.text[first : edit.start], result.text[edit.end : last]
    before = "…" + before.partition(" ")[2] if first > start else before
    after = after.rpartition(" ")[0] + "…" if last < end else after
    old, new = _one_line(edit.original), _one_line(edit.replacement or "")
    if (edit.original + (edit.replacement or "")).isspace() or old.split() == new.split() != []:
        old, new = (
            _one_line(_spaces_shown(own or "")) for own in (edit.original, edit.replacement)
        )
    line = Text(_one_line(before))
    if edit.replacement is None:
        line.append(f"[{old.strip() or '?'}]" + " " * (not old or old.endswith(" ")), "bold yellow")
    else:
        # Brackets as well as colour, so that nothing is lost in a file or to a colour-blind reader.
        line.append(" " * (old.startswith(" ") or new.startswith(" ")) + "[")
        line.append(old.strip(), "red strike" if colour else "")
        line.append(" → " if old.strip() and new.strip() else "")
        line.append(f"+{new.strip()}" if not old.strip() else new.strip(), "bold green")
        line.append(" → ∅" if not new.strip() else "")
        line.append("]" + " " * (old.endswith(" ") or new.endswith(" ")))
    return line.append(_one_line(after))


def _spaces_shown(text: str) -> str:
    return re.sub(r"\s", "␣", re.sub(r"\r\n?|\n", "¶", text))


def _explanation(edit: Edit) -> Text:
    text = Text(_one_line(edit.message or edit.hint or ""))
    text.append(f"{' ' if text else ''}({edit.type}, {edit.confidence:.2f})", "dim")
    for example in (edit.examples or [])[:1]:
        text.append(
            f"\nExample: {_one_line(example['text'])} ({_one_line(example['source'])})", "dim"
        )
    return text


def _one_line(text: str) -> str:
    return printable(re.sub(r"\s+", " ", text))
