"""Gamon's side-by-side evidence: native counts of the old and new wording, and examples."""

from collections.abc import Mapping
from typing import Any

from gecnet.candidate import Kind
from gecnet.feedback.scene import Scene
from gecnet.usage import keys
from gecnet.usage.examples import Example, ExampleBank
from gecnet.usage.table import HashedTable

_MOST_EXAMPLES = 2


class SideBySide:
    def __init__(
        self, counts: HashedTable, vocabulary: Mapping[str, int], bank: ExampleBank
    ) -> None:
        self._counts = counts
        self._vocabulary = vocabulary
        self._bank = bank

    def compare(self, scene: Scene) -> tuple[dict[str, Any] | None, list[Example]]:
        """Use the neighbouring words that tell the two wordings apart best."""
        if scene.candidate.kind in (Kind.CAPITAL, Kind.PUNCTUATION):
            return None, []
        left, right = [scene.word(scene.start - 1)], [scene.word(scene.end)]
        old, new = scene.old.split(), scene.new.split()
        margins = [(left, []), ([], right), (left, right)] if old and new else [(left, right)]
        if scene.candidate.kind in (Kind.SPELLING, Kind.ORDER) or not scene.word(scene.start - 1):
            margins.insert(0, ([], [] if old and new else right))
        options = []
        for before, after in margins:
            wordings = [[*before, *words, *after] for words in (old, new)]
            was, becomes = map(self._count, wordings)
            if was is not None and becomes:
                options.append((becomes / (was + 1), wordings, was, becomes))
        if not options:
            return None, []
        _, (written, proposed), was, becomes = max(options)
        usage = {
            "original": {"phrase": " ".join(written), "count": was},
            "replacement": {"phrase": " ".join(proposed), "count": becomes},
        }
        return usage, self._bank.find(proposed)[:_MOST_EXAMPLES]

    def _count(self, words: list[str]) -> int | None:
        """Return None for a wording of a shape that was never counted."""
        if not all(word[-1:].isalpha() for word in words):
            return None
        if len(words) == 1:
            return self._vocabulary.get(words[0], 0)
        phrase = keys.phrase(words)
        return self._counts[phrase] if phrase in keys.phrases(words) else None
