import pytest
import torch

from gecnet.train.tagger.label_bias import best_offsets


@pytest.mark.parametrize("share", [0.02, 0.5, 0.9])
def test_a_label_becomes_as_likely_as_it_is_right(share):
    before = torch.tensor([0.6, 0.3, 0.1]).log().expand(1000, 3)
    right = torch.where(torch.arange(1000) < 1000 * share, 2, 0)
    after = before[0] + best_offsets(before, right)
    assert torch.equal(after[:2], before[0, :2])  # "keep", and a label that is never right
    assert after.softmax(0)[2] == pytest.approx(share, abs=0.01)


def test_edits_that_no_label_can_make_take_nothing_from_the_others():
    before = torch.tensor([0.8, 0.1, 0.1]).log().expand(1000, 3)
    assert best_offsets(before, torch.arange(1000) % 2).tolist() == [0, 0, 0]
