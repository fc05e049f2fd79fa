"""A checkpoint's tables that several components read, for `Resources.shared`."""

from gecnet import checkpoint
from gecnet.knowledge.counts.table import HashedTable
from gecnet.knowledge.counts.vocabulary import load_vocabulary
from gecnet.sources.protocols import Resources


def load_counts(resources: Resources) -> HashedTable:
    return HashedTable.load(resources.path(checkpoint.COUNTS))


def checkpoint_vocabulary(resources: Resources) -> dict[str, int]:
    return load_vocabulary(resources.path(checkpoint.VOCABULARY))
