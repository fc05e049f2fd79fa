"""Widen finished edits to whole words, and join those that are right only together."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from gecnet.result import Edit
from gecnet.text.char_edits import CharEdit
from gecnet.text.token_edits import TokenEdit
from gecnet.text.whole_words import in_whole_words


def standing_alone(
    text: str, edits: Sequence[Edit], tokens: Sequence[str], token_edits: Sequence[TokenEdit]
) -> list[tuple[Edit, TokenEdit]]:
    """Return the edits so that a user can accept any one without the others."""
    char_edits = [CharEdit(edit.start, edit.end, edit.replacement or "") for edit in edits]
    found = []
    for char_edit, members in in_whole_words(text, char_edits):
        own = slice(members.start, members.stop)
        if len(members) == 1 and char_edit == char_edits[members.start]:
            found.append((edits[members.start], token_edits[members.start]))
        else:
            found.append((_merged(text, char_edit, edits[own]), _joined(tokens, token_edits[own])))
    return found


def _merged(text: str, char_edit: CharEdit, edits: Sequence[Edit]) -> Edit:
    """The whole is as sure as its least sure part, and has the reasons of all."""
    (start, end, replacement), least = char_edit, min(edits, key=lambda edit: edit.confidence)
    explained = [edit for edit in edits if not (edit.message_id or "").startswith("plain.")]
    messages = {edit.message: edit.message_id for edit in explained or edits if edit.message}
    return replace(
        least,
        start=start,
        end=end,
        original=text[start:end],
        replacement=replacement,
        type=least.type if len(edits) == 1 else f"R{least.type[1:]}",
        message=" ".join(messages) or None,
        message_id="+".join(filter(None, messages.values())) or None,
    )


def _joined(tokens: Sequence[str], edits: Sequence[TokenEdit]) -> TokenEdit:
    words = list(edits[0].replacement)
    for first, second in pairwise(edits):
        words += [*tokens[first.end : second.start], *second.replacement]
    return TokenEdit(edits[0].start, edits[-1].end, tuple(words))
