"""The corrected text, and M2."""

from gecnet.formats.annotated import GoldEdit
from gecnet.formats.m2 import m2_block
from gecnet.result import Result, sentences_of


def as_text(result: Result, *, exact: bool = False) -> str:
    """End the essay with a line break, unless it must come back `exact`."""
    text = result.corrected or ""
    return text if exact or text.endswith(("\n", "\r")) else text + "\n"


def as_m2(result: Result) -> str:
    edits, blocks = iter(result.edits), []
    for sentence, token_edits in sentences_of(result):
        written = (result.text[word.start : word.end] for word in sentence.words)
        tokens = ["_".join(token.split()) for token in written]  # code can hold spaces
        typed = [GoldEdit(*edit, next(edits).type) for edit in token_edits]
        # M2 has no way to show a change of spacing alone.
        shown = [edit for edit in typed if tuple(tokens[edit.start : edit.end]) != edit.replacement]
        blocks.append(m2_block(tokens, shown))
    return "".join(blocks)
