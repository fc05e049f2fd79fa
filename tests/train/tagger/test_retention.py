from copy import deepcopy

import pytest
import torch

from gecnet.knowledge.counts.examples import ExampleBank
from gecnet.sources.tagger.storage import TaggerModel, load_tagger
from gecnet.train.tagger.retention import retain


@pytest.mark.parametrize(("damage", "least", "most"), [(0.0, 0.4, 0.4), (0.7, 0.6, 0.9)])
def test_the_more_was_forgotten_the_more_the_parent_counts(resources, damage, least, most):
    parent = load_tagger(resources.path("tagger"))
    texts = ExampleBank.load(resources.checkpoint.folder).texts()[:140]
    tuned = TaggerModel(deepcopy(parent.network), parent.encoder)
    with torch.no_grad():
        tuned.network.hidden.weight *= 1 - damage
    share = retain(tuned, parent, texts, 0.4, 0.98)
    assert least <= share <= most
    expected = parent.network.hidden.weight * (1 - damage * (1 - share))
    torch.testing.assert_close(tuned.network.hidden.weight, expected)
