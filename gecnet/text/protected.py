"""Spans that are not prose and are never edited: URLs, addresses, paths, code and LaTeX."""

import re
from collections.abc import Iterator

LONGEST_WORD = 60

_MARKED_CODE = re.compile(
    r"""
      ^[ \t]*(?P<fence>```|~~~)[^`\r\n]*[\r\n].*?(?:(?P=fence)|\Z)
    | (?P<ticks>`{2,3})[^`]{1,2000}(?P=ticks)
    | (?<![\w`])`[^`\r\n]{1,500}`      # a tick after a letter is a learner's apostrophe
    | <(?P<tag>code|pre|script|style)\b[^<>]{0,300}>.{0,5000}?</(?P=tag)>
    | </?[a-zA-Z][\w-]*
      (?:\s+[\w-]+=(?>(?:"[^"<>]*"|'[^'<>]*')(?=\s|/?>)|[^\s<>]+)){0,20}\s*/?>
    | \\begin\{(?P<environment>(?:align|array|displaymath|eqnarray|equation|gather|lstlisting|math
        |minted|multline|tabular|tikzpicture|verbatim)\*?)\}.{0,5000}?\\end\{(?P=environment)\}
    | \$\$[^$]{1,2000}\$\$ | \\\[(?:(?!\\\[).){1,2000}?\\\] | \\\((?:(?!\\\().){1,500}?\\\)
    | (?<![\w$\\])\$(?![\s\d.,])[^$\r\n]{1,200}(?<![\s\d])\$(?![\w$])   # a formula, and no price
    | (?<![\w$\\])\$(?=[^$\r\n]{0,200}[=^_\\<>])(?!\s)[^$\r\n]{1,200}(?<!\s)\$(?![\w$])
    | \\[A-Za-z]{2,30}\*?(?:\[[^\]\r\n]{0,100}\])?(?:\{[^{}\r\n]{0,200}\}){1,4}
    | (?<!\w)[A-Za-z]:\\(?:[^\\\r\n:*?"<>|,;]{1,60}\\)+       # names may hold spaces
      (?:[\w -]{1,60}\.\w{2,4}\b|[^\s,;]*)
    """,
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
_CODE_MARKS = "`~<\\$"  # each of those has one, and few essays do
# A repeat that the next one could share is possessive or atomic, or the time would be quadratic.
_CODE_LINE = re.compile(
    r"""
    ^[ \t]*+(?:
        (?:\$|>>>)[ ][a-z].*
      | (?:def|class)[ ]\w+(?:\((?>.*?\)).*)?:
      | import[ ][\w.]+(?:[ ]as[ ]\w+)? | from[ ][\w.]+[ ]import[ ][\w., *]++
      | for[ ][\w, ]{1,40}[ ]in[ ](?>\S+?:).*[)\]] | for[ ][\w,]{1,40}[ ]in[ ]\S+:
      | (?:if|elif|while)[ ].{0,200}(?:[=!<>]=|[ ][<>][ ]).{0,200}:
      | (?:(?:let|var|const|int)[ ])?[\w.\[\]]+[ ][-+*/]?=[ ].*[^.!?\s]
      | %[% ].* | \#include.* | .*\)[ ]?[{;] | SELECT[ ].*[ ]FROM[ ].*
    )[ \t]*\r?$
    """,
    re.VERBOSE | re.MULTILINE,
)
# An indented block of short lines that start in lower case, after a blank line or a colon.
_COMMANDS = re.compile(
    r"(?:\A|(?<=:)\r?\n|\n[ \t]*\r?\n)((?:(?: {2,12}|\t)[a-z./$][^\r\n]{0,120}(?:\r?\n|\Z)){1,200})"
)
_SOUNDS_LIKE_PROSE = re.compile(
    r"[a-z][.,!?][ \t]*\r?$|(?<!\S)(?:i|you|we|he|she|they|it|my|the|is|are|was)(?!\S)", re.M | re.I
)
_CHUNK = re.compile(r"(?<!\S)(?![A-Za-z][a-z]{0,30}[,.!?]?(?!\S))\S+")  # other than plain words
_EXTENSIONS = (
    "com|org|net|edu|gov|io|info|co|uk|de|fr|es|ru|cn|jp|br|eu|dev|app|ai|"
    "txt|pdf|docx?|xlsx?|pptx?|csv|json|jsonl|ya?ml|toml|xml|html?|css|js|ts|py|sh|md|cpp|java|"
    "exe|zip|gz|png|jpe?g|gif|svg|mp[34]|log|cfg|ini"
)
_TECHNICAL = re.compile(
    rf"""
      :// | ^www\. | ^mailto: | \w@\w | ^[@\#]\w | \\ | \w_ | _\w | :: | \w=\S | \w\(\) | [{{}}]
    | ^(?:~|\.{{0,2}})/\w | \w/[\w.-]+/\w | ^--?[a-z] | ^\$[A-Za-z] | ^\.[a-z]{{3,}}$
    | \w\.(?:{_EXTENSIONS})(?:$|[/:?\#]) | \w\.\w+\( | \w\[\w+\] | ^[a-z]+(?:[A-Z][a-z]+)+$
    """,
    re.VERBOSE,
)
_OPENERS = "\"'“‘([<«"
_CLOSERS = "\"'”’)]>».,;:!?"


def protected_spans(text: str) -> list[tuple[int, int]]:
    """Return sorted, disjoint spans. Each counts as one word of its sentence."""
    marked = _MARKED_CODE.finditer(text) if any(mark in text for mark in _CODE_MARKS) else ()
    spans = [match.span() for match in marked]
    spans += [match.span() for match in _CODE_LINE.finditer(text)]
    blocks = _COMMANDS.finditer(text) if "  " in text or "\t" in text else ()
    spans += [match.span(1) for match in blocks if not _SOUNDS_LIKE_PROSE.search(match[1])]
    spans += _technical_chunks(text)
    merged: list[tuple[int, int]] = []
    for start, end in sorted(_without_margins(text, *span) for span in spans):
        if merged and start < merged[-1][1]:
            merged[-1] = (merged[-1][0], max(end, merged[-1][1]))
        else:
            merged.append((start, end))
    return merged


def _technical_chunks(text: str) -> Iterator[tuple[int, int]]:
    for match in _CHUNK.finditer(text):
        chunk = match.group()
        if len(chunk) <= LONGEST_WORD and chunk.isalpha() and chunk[1:].islower():
            continue
        start = match.end() - len(chunk.lstrip(_OPENERS))
        core = chunk.lstrip(_OPENERS).rstrip(_CLOSERS)
        if core.count("(") > core.count(")") and text.startswith(")", start + len(core)):
            core += ")"
        if len(chunk) > LONGEST_WORD >= len(core) or len(chunk) - len(core) > LONGEST_WORD:
            yield match.span()  # a long run of marks, on which spaCy's tokenizer is quadratic
        elif len(core) > LONGEST_WORD or _TECHNICAL.search(core):
            yield start, start + len(core)


def _without_margins(text: str, start: int, end: int) -> tuple[int, int]:
    span = text[start:end]
    return end - len(span.lstrip()), start + len(span.rstrip())
