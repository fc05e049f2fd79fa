"""Run a batch in smaller parts when memory runs out."""

import logging
from collections.abc import Callable
from typing import TypeVar

from gecnet.neural.failures import DeviceError, is_out_of_memory

log = logging.getLogger(__name__)

Launched = TypeVar("Launched")


class BatchBudget:
    """The subwords that a batch should hold. Once halved, it stays so."""

    def __init__(self, subwords: int) -> None:
        self.subwords = subwords
        self._has_run_out = False

    def in_parts(
        self, launch: Callable[[slice], Launched], rows: int, length: int
    ) -> list[Launched]:
        """Launch a batch's rows, all at once unless that is known not to fit.

        A GPU's memory is allocated as work is queued, so a lack of it shows here and not later.
        """
        parts: list[Launched] = []
        start = 0
        while start < rows:
            fitting = max(1, self.subwords // length) if self._has_run_out else rows
            size = min(rows - start, fitting)
            try:
                parts.append(launch(slice(start, start + size)))
                start += size
            except RuntimeError as error:
                if not is_out_of_memory(error):
                    raise
                if size == 1:
                    raise DeviceError.caused_by(error) from None
                self.subwords, self._has_run_out = min(self.subwords, size // 2 * length), True
                log.warning("Memory ran out, so a batch now holds %s subwords", self.subwords)
        return parts
