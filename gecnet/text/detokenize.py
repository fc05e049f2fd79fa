"""Write tokens as running text, where the writer's own spaces are not at hand."""

from collections.abc import Iterable

from gecnet.text.closed_classes import CONTRACTIONS

_CLING_LEFT = CONTRACTIONS | frozenset(".,;:!?)]%-/") | {"...", "nt"}
_CLING_RIGHT = frozenset("([$£€-/")


def detokenized(tokens: Iterable[str]) -> str:
    text, joins, open_quotes = "", True, set[str]()
    for token in tokens:
        left, right = token.lower() in _CLING_LEFT, token in _CLING_RIGHT
        if token in ('"', "'"):
            is_possessive = token == "'" and text.endswith("s") and token not in open_quotes
            left = is_possessive or token in open_quotes
            right = not left
            open_quotes ^= set() if is_possessive else {token}
        is_cannot = token == "not" and text[-4:].lower().endswith((" can", "\ncan"))
        text += token if joins or left or is_cannot else f" {token}"
        joins = right
    return text
