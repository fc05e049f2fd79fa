"""Gamon's side-by-side evidence: native counts of the old and new wording, and examples."""

from collections.abc import Mapping
from typing import Any

from gecnet.feedback.edit_context import EditContext, Reason
from gecnet.feedback.usage_examples import usage_examples
from gecnet.knowledge.counts import keys
from gecnet.knowledge.counts.examples import Example, ExampleBank
from gecnet.knowledge.counts.table import HashedTable
from gecnet.knowledge.error_types import ErrorType


class SideBySide:
    def __init__(
        self, counts: HashedTable, vocabulary: Mapping[str, int], bank: ExampleBank
    ) -> None:
        self._counts = counts
        self._vocabulary = vocabulary
        self._bank = bank

    def compare(
        self, context: EditContext, given: Reason
    ) -> tuple[dict[str, Any] | None, list[Example]]:
        return self._usage(context), usage_examples(context, given, self._bank)

    def _usage(self, context: EditContext) -> dict[str, Any] | None:
        """Use the neighbouring words that tell the two wordings apart best."""
        if context.error_type in (ErrorType.CAPITAL, ErrorType.PUNCTUATION):
            return None
        left, right = [context.word(context.start - 1)], [context.word(context.end)]
        old, new = context.old.split(), context.new.split()
        margins = [(left, []), ([], right), (left, right)] if old and new else [(left, right)]
        if context.error_type in (
            ErrorType.SPELLING,
            ErrorType.ORDER,
        ) or not context.word(context.start - 1):
            margins.insert(0, ([], [] if old and new else right))
        options = []
        for before, after in margins:
            wordings = [[*before, *words, *after] for words in (old, new)]
            becomes = self._count(wordings[1])
            if becomes and (was := self._count(wordings[0])) is not None:
                options.append((becomes / (was + 1), wordings, was, becomes))
        if not options:
            return None
        _, (written, proposed), was, becomes = max(options)
        usage = {
            "original": {"phrase": " ".join(written), "count": was},
            "replacement": {"phrase": " ".join(proposed), "count": becomes},
        }
        # Counts that favour the writer's own words would only argue against the correction.
        return usage if becomes > was else None

    def _count(self, words: list[str]) -> int | None:
        """Return None for a wording of a shape that was never counted."""
        if not all(word[-1:].isalpha() for word in words):
            return None
        if len(words) == 1:
            return self._vocabulary.get(words[0], 0)
        if len(words) == 2:  # every pair was counted
            return self._counts[keys.phrase(words)]
        phrase = keys.phrase(words)
        return self._counts[phrase] if phrase in keys.phrases(words) else None
