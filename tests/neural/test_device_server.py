import multiprocessing
import threading
from contextlib import contextmanager
from functools import partial

import pytest

from gecnet import GecnetError
from gecnet.neural import device_server
from gecnet.neural.device_server import Remote, serve, served_by
from gecnet.neural.failures import DeviceError
from gecnet.neural.hardware import resolve_device
from tests.served import in_a_server

EVENTS = []


class Multiplier:
    def __init__(self, factor):
        if not factor:
            raise GecnetError("no such model")
        self.facts = factor
        EVENTS.append("loaded")

    def answer(self, questions):
        EVENTS.append(list(questions))
        if None in questions:
            raise RuntimeError("CUDA error: unspecified launch failure\nFor debugging consider")
        return [self.facts * question for question in questions]


@contextmanager
def asked_at_once(*requests):
    EVENTS.clear()
    near, far = zip(*(multiprocessing.Pipe() for _ in requests), strict=True)
    for pipe, (factor, questions) in zip(near, requests, strict=True):
        pipe.send(device_server._Request(partial(Multiplier, factor), questions))
    server = threading.Thread(target=serve, args=(far,), daemon=True)
    server.start()
    yield near
    for pipe in near:
        pipe.close()
    server.join(60)
    assert not server.is_alive()


def test_waiting_workers_share_one_copy_and_one_batch():
    with asked_at_once((2, [1, 2]), (3, [1]), (2, None), (2, [5])) as pipes:
        assert [pipe.recv() for pipe in pipes] == [[2, 4], [3], 2, [10]]
    assert EVENTS.count("loaded") == 2
    assert sorted(sorted(event) for event in EVENTS if event != "loaded") == [[1], [1, 2, 5]]


def test_a_crowd_is_served_a_few_at_a_time():
    with asked_at_once(*((2, [n]) for n in range(9))) as pipes:
        assert [pipe.recv() for pipe in pipes] == [[2 * n] for n in range(9)]
    assert list(map(len, EVENTS[1:])) == [4, 4, 1]


def test_errors_reach_the_worker_as_one_line():
    with in_a_server():
        with pytest.raises(GecnetError, match="no such model"):
            Remote(partial(Multiplier, 0))
        with pytest.raises(DeviceError) as raised:
            Remote(partial(Multiplier, 2)).answer([None])
    assert str(raised.value) == "the device failed: CUDA error: unspecified launch failure"


def test_a_worker_does_not_wait_for_a_dead_server_or_look_for_its_gpu():
    near, far = multiprocessing.Pipe()
    far.close()
    with served_by(near):
        assert resolve_device("cuda:7") == "cuda:7"
        with pytest.raises(DeviceError, match="was killed"):
            Remote(partial(Multiplier, 2))
