"""Verb groups, and their finiteness by the decision list of Rozovskaya et al. (2014)."""

from collections.abc import Iterator, Sequence

from gecnet.text.closed_classes import BE, DO, HAVE


def verb_groups(words: Sequence[str], tags: Sequence[str]) -> Iterator[list[int]]:
    """Yield the positions of each verb with its auxiliaries or `to`. Adverbs may interrupt it."""
    group: list[int] = []
    for index, tag in enumerate(tags):
        if group and tag == "RB":
            continue
        if group and not _continues(words[group[-1]].lower(), tags[group[-1]], tag):
            if tags[group[-1]] != "TO":
                yield group
            group = []
        if tag.startswith("VB") or tag in ("MD", "TO"):
            group.append(index)
    if group and tags[group[-1]] != "TO":
        yield group


def is_finite(words: Sequence[str], tags: Sequence[str], group: Sequence[int]) -> bool | None:
    """Apply the paper's Table 6. None abstains, on a lone base form or participle.

    The paper tests `to` on two-word groups and VBG on one-word groups only, which would make
    "to be done" and "having done" finite. Here both tests hold at any length.
    """
    first = group[0]
    if words[first].lower() in ("to", "be") or tags[first] == "VBG":
        return False
    if len(group) > 1 or tags[first] in ("MD", "VBD", "VBP", "VBZ"):
        return True
    return None


def _continues(last: str, last_tag: str, tag: str) -> bool:
    if last_tag in ("TO", "MD") or last in DO:
        return tag == "VB"
    if last in BE:
        return tag in ("VBN", "VBG")
    return last in HAVE and tag == "VBN"
