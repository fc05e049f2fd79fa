"""Cut a stream into lists of about one size."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

Item = TypeVar("Item")


def groups_of(
    size: int, items: Iterable[Item], size_of: Callable[[Item], int]
) -> Iterator[list[Item]]:
    """Close a group with the item that fills it, so that the stream is never read ahead."""
    group: list[Item] = []
    filled = 0
    for item in items:
        group.append(item)
        filled += size_of(item)
        if filled >= size:
            yield group
            group, filled = [], 0
    if group:
        yield group


def essay_groups(
    items: Iterable[Item], length_of: Callable[[Item], int], *, on_gpu: bool
) -> Iterator[list[Item]]:
    """Take enough text to fill the encoder's batches. Empty essays also fill a group."""
    characters, most = (108_000, 1000) if on_gpu else (36_000, 60)
    return groups_of(characters, items, lambda item: max(length_of(item), characters // most))
