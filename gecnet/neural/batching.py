"""Put sequences of about one length together, so that little of a batch is padding."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

_SHORTEST_BUCKET = 16
_SMALLEST_SHARE = 8  # a GPU's batch is padded to at least an eighth of a full one


def batches_by_length(lengths: Sequence[int], budget: int) -> Iterator[list[int]]:
    """Group positions so that a batch, padded to its longest, holds at most `budget` subwords."""
    batch: list[int] = []
    for index in sorted(range(len(lengths)), key=lengths.__getitem__):
        if batch and (len(batch) + 1) * lengths[index] > budget:
            yield batch
            batch = []
        batch.append(index)
    if batch:
        yield batch


def shaped_batches(
    lengths: Sequence[int], budget: int, *, on_gpu: bool, step: int = 1
) -> Iterator[tuple[int, list[int]]]:
    """Yield a padded length, and positions that together hold at most `budget` subwords.

    On a CPU a sequence is padded to a multiple of `step` whatever its neighbours are, so they
    cannot change the rounding of its sums. A GPU plans its attention anew for each shape, and
    takes as long over a few rows as over many, so its batches have a few large shapes.
    """
    return _in_buckets(lengths, budget) if on_gpu else _of_one_length(lengths, budget, step)


def most_rows(length: int, budget: int) -> int:
    """Return a power of two, so that half of a full batch also has one of the usual shapes."""
    return 1 << (max(1, budget // length).bit_length() - 1)


def padded_rows(rows: int, length: int, budget: int) -> int:
    """Return how many rows a GPU should be given for this many sequences."""
    return max(1 << (rows - 1).bit_length(), most_rows(length, budget) // _SMALLEST_SHARE)


def _of_one_length(
    lengths: Sequence[int], budget: int, step: int
) -> Iterator[tuple[int, list[int]]]:
    by_length: dict[int, list[int]] = defaultdict(list)
    for index, length in enumerate(lengths):
        by_length[-(-length // step) * step].append(index)
    for length, members in by_length.items():
        count = -(-len(members) // max(1, budget // length))
        yield from ((length, members[first::count]) for first in range(count))


def _in_buckets(lengths: Sequence[int], budget: int) -> Iterator[tuple[int, list[int]]]:
    """Start with the longest, and give the rows that a bucket leaves over to shorter sequences."""
    order = sorted(range(len(lengths)), key=lengths.__getitem__, reverse=True)
    buckets = [_bucket(lengths[index]) for index in order]
    start = 0
    while start < len(order):
        length = buckets[start]
        own = buckets[start : start + most_rows(length, budget)].count(length)
        end = start + padded_rows(own, length, budget)
        yield length, order[start:end]
        start = end


def _bucket(length: int) -> int:
    """Round up to 16, 32, 48, 64, 96, 128, 192 and so on."""
    step = max(_SHORTEST_BUCKET, (1 << (length - 1).bit_length()) // 4)
    return -(-length // step) * step
