import random

import pytest
import torch
from hypothesis import given
from hypothesis import strategies as st

from gecnet.neural.batching import padded_rows, shaped_batches
from gecnet.neural.failures import DeviceError, is_device_failure, is_out_of_memory
from gecnet.neural.halving import BatchBudget

LENGTHS = st.lists(st.integers(1, 600), max_size=300)


@given(lengths=LENGTHS, budget=st.integers(0, 20_000), on_gpu=st.booleans())
def test_each_sequence_is_in_one_batch_that_fits_it(lengths, budget, on_gpu):
    batches = list(shaped_batches(lengths, budget, on_gpu=on_gpu, step=2))
    assert sorted(n for _, members in batches for n in members) == list(range(len(lengths)))
    for length, members in batches:
        rows = padded_rows(len(members), length, budget) if on_gpu else len(members)
        assert max(lengths[n] for n in members) <= length
        assert len(members) <= rows and (rows == 1 or rows * length <= budget)


@given(lengths=LENGTHS)
def test_on_a_cpu_padding_depends_on_the_sequence_alone(lengths):
    for length, members in shaped_batches(lengths, 384, on_gpu=False, step=2):
        assert {length - lengths[n] for n in members} <= {0, 1}


def test_a_gpu_sees_few_shapes_and_no_tiny_batch():
    draw, shapes = random.Random(0), []
    for _ in range(100):
        sentences = draw.randrange(50, 3000)
        lengths = [min(128, 3 + int(draw.lognormvariate(2.9, 0.6))) for _ in range(sentences)]
        for length, members in shaped_batches(lengths, 16_384, on_gpu=True):
            shapes.append((padded_rows(len(members), length, 16_384), length))
    assert len(set(shapes)) <= 24 < len(shapes) / 10
    assert min(rows * length for rows, length in shapes) >= 1536


def test_halving_gives_every_row_once_and_is_remembered():
    budget, tried = BatchBudget(1000), []

    def launch(part):
        tried.append(part.stop - part.start)
        if tried[-1] > 3:
            raise torch.OutOfMemoryError
        return list(range(11))[part]

    assert [row for part in budget.in_parts(launch, 11, 20) for row in part] == list(range(11))
    assert tried[:3] == [11, 5, 2] and budget.subwords == 40
    tried.clear()
    budget.in_parts(launch, 6, 20)
    assert tried == [2, 2, 2]


def test_a_real_allocation_that_fails_for_one_row_is_a_clear_error():
    with pytest.raises(DeviceError, match="memory is full"):
        BatchBudget(1000).in_parts(lambda _: torch.empty(2**58), 4, 10)
    with pytest.raises(RuntimeError, match="must match"):
        BatchBudget(1000).in_parts(lambda _: torch.ones(2) + torch.ones(3), 4, 10)


@pytest.mark.parametrize(
    ("error", "failed", "full"),
    [
        (RuntimeError("CUDA error: an illegal memory access was encountered"), True, False),
        (RuntimeError("cuDNN error: CUDNN_STATUS_EXECUTION_FAILED"), True, False),
        (RuntimeError("HIP error: invalid device function"), True, False),
        (RuntimeError("CUDA error: CUBLAS_STATUS_ALLOC_FAILED"), True, True),
        (RuntimeError("MPS backend out of memory"), True, True),
        (RuntimeError("The size of tensor a must match"), False, False),
        (KeyError("my laptop shows a CUDA error and is out of memory"), False, False),
    ],
)
def test_a_devices_failures_are_told_from_others(error, failed, full):
    assert (is_device_failure(error), is_out_of_memory(error)) == (failed, full)
