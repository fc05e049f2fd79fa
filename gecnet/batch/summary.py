"""How far a job has got."""

from collections import Counter
from collections.abc import Iterator

from pydantic import BaseModel

from gecnet.batch.worker import Outcome


class Summary(BaseModel):
    essays: int = 0
    failed: int = 0
    words: int = 0
    edits: dict[str, int] = {}
    replies: dict[str, int] = {}  # of the live sources

    @property
    def done(self) -> int:
        return self.essays + self.failed

    def add(self, outcome: Outcome) -> None:
        self.essays += outcome.error is None
        self.failed += outcome.error is not None
        self.words += outcome.words
        for totals, counts in ((self.edits, outcome.edits), (self.replies, outcome.replies)):
            for name, count in (counts or {}).items():
                totals[name] = totals.get(name, 0) + count

    def lines(self) -> Iterator[str]:
        kinds: Counter[str] = Counter()
        for name, count in self.edits.items():
            kinds[name.partition(":")[2]] += count
        failed = f"; {self.failed:,} failed and are not in the output" if self.failed else ""
        yield f"{self.essays:,} essays, {self.words:,} words, {kinds.total():,} edits{failed}"
        if kinds:
            yield ", ".join(f"{name} {count:,}" for name, count in kinds.most_common())
