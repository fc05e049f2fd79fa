"""Take from a finished edit what post-processing would put back."""

from collections.abc import Iterator, Sequence

from gecnet.text.postprocessing import post_processed
from gecnet.text.token_edits import TokenEdit, apply_edits


def without_consequences(tokens: Sequence[str], edit: TokenEdit) -> TokenEdit:
    """Leave out a capital that only follows from the edit, and the choice of `an` for `a`."""
    wanted = apply_edits(tokens, [edit])
    for bare in (own.trimmed(tokens) for own in _barer(tokens, edit)):
        is_change = bare.start < bare.end or bare.replacement
        if is_change and apply_edits(tokens, post_processed(tokens, [bare])) == wanted:
            return bare
    return edit.trimmed(tokens)


def _barer(tokens: Sequence[str], edit: TokenEdit) -> Iterator[TokenEdit]:
    start, end, new = edit
    if start < end and new and tokens[end - 1].lower() == new[-1].lower():
        end, new = end - 1, new[:-1]
    new = tuple({"an": "a", "An": "A"}.get(word, word) for word in new)
    if start == end:
        yield TokenEdit(start, end, tuple(word if word == "I" else word.lower() for word in new))
    yield TokenEdit(start, end, new)
