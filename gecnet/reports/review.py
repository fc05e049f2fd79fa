"""Choose the sentences that a reviewer should see, and write them as Label Studio's tasks."""

import hashlib
import heapq
import math
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from gecnet.formats.label_studio.tasks import as_task, shown
from gecnet.formats.results import Passage, StoredEdit, StoredResult
from gecnet.reports.rows import as_json

# A longer "sentence" is a list or a table, and would always win by its number of edits.
LONGEST_SENTENCE = 600  # characters


class Choice(NamedTuple):
    rank: tuple[float, int]  # of equals, the first in the file wins
    essay: str
    passage: Passage
    before: str
    after: str


def uncertainty(edits: Iterable[StoredEdit]) -> float:
    """Return the entropy, in bits, of the verdicts that a reviewer would give these edits."""
    shares = (share for edit in edits for share in (edit.confidence, 1 - edit.confidence))
    return sum(-share * math.log2(share) for share in shares if share)


def most_uncertain(
    results: Iterable[StoredResult], count: int, skipped: Container[str] = ()
) -> list[Choice]:
    return _highest(results, count, skipped, lambda passage: uncertainty(passage.edits))


def at_random(
    results: Iterable[StoredResult], count: int, skipped: Container[str] = (), seed: int = 0
) -> list[Choice]:
    def lot(passage: Passage) -> float:
        """It depends on the sentence alone, so one that is repeated has no better chance."""
        key = f"{seed} {shown(passage.text)}".encode()
        return int.from_bytes(hashlib.blake2b(key, digest_size=6).digest())

    return _highest(results, count, skipped, lot)


def task_of(choice: Choice) -> dict[str, Any]:
    return as_task(*choice[1:], uncertainty(choice.passage.edits))


def task_lines(choices: Sequence[Choice]) -> Iterator[str]:
    """Yield a JSON list, with a task on each line."""
    yield "["
    for number, choice in enumerate(choices):
        yield f"{',' * bool(number)}\n{as_json(task_of(choice))}"
    yield "\n]\n"


def _highest(
    results: Iterable[StoredResult],
    count: int,
    skipped: Container[str],
    merit: Callable[[Passage], float],
) -> list[Choice]:
    """Hold only the best so far, and no sentence twice."""
    heap: list[Choice] = []
    held: set[str] = set()
    position = 0
    for result in results:
        result.check_has_corrections()
        essay = str(result.cells.get("id", result.place))
        passages = list(result.passages())
        texts = ["", *(passage.text for passage in passages), ""]
        for passage, before, after in zip(passages, texts, texts[2:], strict=False):
            position += 1
            rank = (merit(passage), -position)
            if len(heap) == count and rank < heap[0].rank:
                continue
            text = shown(passage.text)
            if text in held or text in skipped or not _is_reviewable(text):
                continue
            held.add(text)
            context = before[-LONGEST_SENTENCE:], after[:LONGEST_SENTENCE]
            heapq.heappush(heap, Choice(rank, essay, passage, *context))
            if len(heap) > count:
                held.remove(shown(heapq.heappop(heap).passage.text))
    return sorted(heap, reverse=True)


def _is_reviewable(text: str) -> bool:
    return len(text) <= LONGEST_SENTENCE and any(map(str.isalpha, text))
