import pytest

from gecnet.checkpoint.shipped import default_checkpoint
from gecnet.feedback.explainer import Explainer
from gecnet.feedback.templates import Templates
from gecnet.knowledge.counts.table import HashedTable


@pytest.fixture(scope="package")
def counts():
    return HashedTable.load(default_checkpoint() / "counts.npz")


@pytest.fixture(scope="package")
def explainer(counts):
    return Explainer(Templates(), {}, counts)
