"""Test sentences carry their edits inline: `He {go>goes} to {>the} park`. All are model-written."""

import re

from gecnet.formats.annotated import GoldEdit

_EDIT = re.compile(r"\{([^{}>]*)>([^{}>]*)\}")


def sides(marked):
    """Return the sentence as written and as corrected."""
    return tuple(" ".join(_EDIT.sub(rf"\{side}", marked).split()) for side in (1, 2))


def annotated(marked):
    """Return the tokens as written, and the edits."""
    tokens, edits = [], []
    for number, part in enumerate(_EDIT.split(marked)):
        if number % 3 == 1:
            start = len(tokens)
        if number % 3 == 2:
            edits.append(GoldEdit(start, len(tokens), tuple(part.split()), "X"))
        else:
            tokens += part.split()
    return tokens, edits
