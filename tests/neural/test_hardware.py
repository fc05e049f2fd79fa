import os

import psutil
import pytest
import torch

import gecnet
from gecnet.neural import hardware
from gecnet.neural.precision import placed

GIGABYTE = 2**30
HOST = (64, 256 * GIGABYTE)


@pytest.fixture
def container(tmp_path, monkeypatch):
    """Lay out control groups as Linux shows them to a process on a big host."""

    def lay_out(listing, files):
        for name, content in {"own": listing, **files}.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(f"{content}\n")

    memory = psutil.virtual_memory()._replace(total=HOST[1])
    monkeypatch.setattr(psutil, "virtual_memory", lambda: memory)
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(HOST[0]), raising=False)
    monkeypatch.setattr(hardware, "_OWN_GROUPS", tmp_path / "own")
    monkeypatch.setattr(hardware, "_CONTROL_GROUPS", tmp_path)
    monkeypatch.delenv("OMP_NUM_THREADS")
    return lay_out


@pytest.mark.parametrize(
    ("listing", "files", "expected"),
    [
        ("0::/", {"cpu.max": "150000 100000", "memory.max": GIGABYTE}, (2, GIGABYTE)),
        ("0::/", {"cpu.max": "max 100000", "memory.max": "max"}, HOST),
        (
            "0::/job/step",
            {"job/cpu.max": "400000 100000", "job/step/cpu.max": "max 100000"},
            (4, HOST[1]),
        ),
        (
            "5:memory:/docker/abc\n3:cpu,cpuacct:/docker/abc",
            {
                "cpu/cpu.cfs_quota_us": 300000,
                "cpu/cpu.cfs_period_us": 100000,
                "memory/memory.limit_in_bytes": GIGABYTE,
            },
            (3, GIGABYTE),
        ),
        ("3:cpu,cpuacct:/", {"cpu/cpu.cfs_quota_us": -1, "cpu/cpu.cfs_period_us": 100000}, HOST),
    ],
)
def test_a_containers_limits_count(container, listing, files, expected):
    container(listing, files)
    assert (hardware.usable_cores(), hardware.usable_memory()) == expected


def test_pytorch_keeps_to_a_containers_cores(container):
    container("0::/", {"cpu.max": "100000 100000"})
    torch.set_num_threads(4)
    placed(torch.nn.Linear(1, 1), "cpu", "auto")
    assert torch.get_num_threads() == 1


def test_apples_gpu_is_taken_only_when_asked_for_and_present(monkeypatch):
    monkeypatch.setattr(torch.cuda, "is_available", lambda: False)
    monkeypatch.setattr(torch.backends.mps, "is_available", lambda: True)
    assert [hardware.resolve_device(name) for name in ("mps", "auto")] == ["mps", "cpu"]
    monkeypatch.setattr(torch.backends.mps, "is_available", lambda: False)
    with pytest.raises(gecnet.GecnetError, match="finds no GPU"):
        hardware.resolve_device("mps")
