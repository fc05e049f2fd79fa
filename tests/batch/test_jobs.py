"""The same output alone, with workers, on Ray, and through a kill or a full disk."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest
import torch

from gecnet.batch import journal, local, on_ray
from gecnet.pipeline.corrector import Pipeline

ROOT = Path(__file__).parents[2]
SENTENCES = (ROOT / "examples" / "essay.txt").read_text(encoding="utf-8").split(". ")
ESSAYS = [f"Essay {n}. " + ". ".join(SENTENCES[n % 4 :][:2]) for n in range(140)]

SERVED = os.environ | {"GECNET_DEVICE_SERVER": "1"}

# Notes where the hub's client would look for its token, in each process that opens a tagger.
WATCH_THE_HUB = """
import sys
def watch(event, arguments):
    if event == "open" and str(arguments[0]).endswith("tagger.json"):
        from huggingface_hub.constants import HF_TOKEN_PATH
        with open({seen!r}, "a") as file:
            print(HF_TOKEN_PATH, file=file)
sys.addaudithook(watch)
"""


def launch(*arguments, **options):
    command = [sys.executable, "-m", "gecnet", "correct", *map(str, arguments)]
    return subprocess.Popen(command, cwd=ROOT, stderr=subprocess.PIPE, text=True, **options)


@pytest.fixture(scope="module")
def expected(corrector):
    return [{"id": n, **corrector.correct(text).to_dict()} for n, text in enumerate(ESSAYS)]


def essays_in(folder, count):
    rows = (json.dumps({"id": n, "text": text}) + "\n" for n, text in enumerate(ESSAYS[:count]))
    (folder / "in.jsonl").write_text("".join(rows))
    return folder / "in.jsonl"


def records(path):
    return list(map(json.loads, path.read_bytes().splitlines()))


def test_workers_killed_and_resumed_give_each_essay_once(command, expected, tmp_path):
    source, out = essays_in(tmp_path, len(ESSAYS)), tmp_path / "out.jsonl"
    out.write_text("old")
    process = launch(source, "-o", out, "--workers", 2, "--device", "cpu", env=SERVED)
    while not (tmp_path / ".out.jsonl.progress").exists():
        assert process.poll() is None, process.stderr.read()
        time.sleep(0.01)
    process.send_signal(signal.SIGSTOP)
    assert "another run is writing" in command("correct", source, "-o", out, status=1).err
    process.kill()
    process.communicate(timeout=60)  # the pipe closes only when the workers have gone too
    assert out.read_text() == "old"
    with (tmp_path / "out.jsonl.partial").open("a") as file:
        file.write('{"id": "half a rec')

    assert "add --resume" in command("correct", source, "-o", out, status=1).err
    again = ["correct", source, "-o", out, "--resume"]
    assert "options changed" in command(*again, "--threshold", 0.9, status=1).err
    assert (
        "model changed" in command(*again, "--frames", ROOT / "examples/frames.yaml", status=1).err
    )
    essays_in(tmp_path, 5)
    assert "input changed" in command(*again, status=1).err
    essays_in(tmp_path, len(ESSAYS))

    printed = command(*again, "--workers", 2).err
    assert "Resuming after" in printed
    assert f"{len(ESSAYS)} essays, " in printed
    assert records(out) == expected
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.jsonl", "out.jsonl"]


def test_a_run_that_fills_the_disk_resumes(command, expected, tmp_path, monkeypatch):
    resource = pytest.importorskip("resource")
    source, out = essays_in(tmp_path, 12), tmp_path / "out.jsonl"
    monkeypatch.setattr(journal, "_SECONDS_BETWEEN_NOTES", 0)
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (15_000, limits[1]))
    try:
        stopped = command("correct", source, "-o", out, status=1)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert "File too large; add --resume" in stopped.err
    assert "Resuming after" in command("correct", source, "-o", out, "--resume").err
    assert records(out) == expected[:12]


@pytest.mark.parametrize(
    ("error", "cause"),
    [
        (RuntimeError("CUDA error: an illegal memory access"), "the device failed: CUDA error"),
        (RuntimeError("an accelerator that gecnet has never heard of"), "fails on any text"),
    ],
)
def test_a_failed_device_leaves_its_essays_to_a_resume(
    command, expected, tmp_path, monkeypatch, error, cause
):
    source, out = essays_in(tmp_path, 64), tmp_path / "out.jsonl"
    monkeypatch.setattr(journal, "_SECONDS_BETWEEN_NOTES", 0)
    correct, working = Pipeline.correct, [True]

    def failing(*arguments):
        if working and working.pop():
            return correct(*arguments)
        raise error

    with monkeypatch.context() as broken:
        broken.setattr(Pipeline, "correct", failing)
        stopped = command("correct", source, "-o", out, status=1).err
    assert cause in stopped and "--resume" in stopped and stopped.count("\n") == 1
    assert "Resuming after 60 " in command("correct", source, "-o", out, "--resume").err
    assert records(out) == expected[:64]


def test_a_killed_device_server_stops_the_job(tmp_path):
    source = essays_in(tmp_path, 5)
    process = launch(source, "--workers", 2, "--device", "cpu", env=SERVED)
    started = []
    while not started:
        assert process.poll() is None, process.stderr.read()
        time.sleep(0.01)
        children = psutil.Process(process.pid).children()
        started = [child for child in children if "spawn_main" in " ".join(child.cmdline())]
    min(started, key=lambda child: (child.create_time(), child.pid)).kill()
    _, printed = process.communicate(timeout=120)
    assert process.returncode == 1 and "runs the networks was killed" in printed


def test_a_real_local_ray_gives_the_same_records_in_order(expected, tmp_path):
    home, seen = tmp_path / "home", tmp_path / "seen"
    home.mkdir()
    (home / "sitecustomize.py").write_text(WATCH_THE_HUB.format(seen=str(seen)))
    settings = {name: v for name, v in SERVED.items() if name not in ("HF_HOME", "XDG_CACHE_HOME")}
    paths = os.pathsep.join([str(home), str(ROOT)])
    process = launch(
        *(essays_in(tmp_path, 130), "--format", "jsonl", "--ray", "--workers", 2),
        *("--device", "cpu"),
        stdout=subprocess.PIPE,
        env=settings | {"HOME": str(home), "PYTHONPATH": paths},
    )
    printed, warnings = process.communicate(timeout=300)
    assert process.returncode == 0, warnings
    assert list(map(json.loads, printed.splitlines())) == expected[:130]
    assert set(seen.read_text().splitlines()) == {str(home / ".cache" / "huggingface" / "token")}


@pytest.mark.parametrize(
    ("nodes", "device", "workers", "plan"),
    [
        ([{"CPU": 16, "GPU": 1}], "cuda:0", None, ("cuda", 1, 16)),
        ([{"CPU": 4}, {"CPU": 64, "GPU": 4}, {"CPU": 24, "GPU": 2}], "auto", None, ("auto", 6, 12)),
        ([{"CPU": 64, "GPU": 4}], "auto", 8, ("auto", 4, 2)),
        ([{"CPU": 2, "GPU": 8}], "cuda", 2, ("cuda", 2, 1)),
        ([{"CPU": 8, "GPU": 1}], "cuda", 100, ("cuda", 1, 8)),
        ([{"CPU": 8, "GPU": 1}, {"CPU": 8}], "cpu", None, ("cpu", 16, 1)),
        ([{"CPU": 8}], "auto", None, ("cpu", 8, 1)),
    ],
)
def test_on_ray_each_gpu_gets_its_share_of_the_cores(nodes, device, workers, plan):
    assert on_ray._planned(nodes, device, workers) == on_ray._Plan(*plan)


@pytest.mark.parametrize(("essays", "size"), [(400, 60), (6000, 1000)])
def test_every_core_feeds_a_gpu_even_in_a_small_job(command, tmp_path, monkeypatch, essays, size):
    monkeypatch.setattr(torch.cuda, "is_available", lambda: True)
    monkeypatch.setattr(torch.cuda, "device_count", lambda: 1)
    monkeypatch.setattr(local, "usable_cores", lambda: 32)
    monkeypatch.setattr(local, "usable_memory", lambda: 2**40)
    given = []
    monkeypatch.setattr(local, "_in_processes", lambda *own: given.extend(own) or iter(()))
    (tmp_path / "in.jsonl").write_text('{"text": "Hello."}\n' * essays)
    command("correct", tmp_path / "in.jsonl")
    assert given[2] == ["cuda"] * 32
    assert len(next(given[1])) == size


def test_workers_are_spread_over_the_gpus(command, tmp_path, monkeypatch):
    monkeypatch.setattr(torch.cuda, "is_available", lambda: True)
    monkeypatch.setattr(torch.cuda, "device_count", lambda: 3)
    started = []
    monkeypatch.setattr(local, "_in_processes", lambda *given: started.extend(given[2]) or iter(()))
    job = ["correct", essays_in(tmp_path, 3), "--gpus"]
    command(*job, 2, "--workers", 4)
    assert started == ["cuda:0", "cuda:1", "cuda:0", "cuda:1"]
    assert "only 3 GPU(s)" in command(*job, 4, status=1).err
    assert "at least 2 --workers" in command(*job, 2, "--workers", 1, status=1).err
