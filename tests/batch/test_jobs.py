"""The same output alone, with workers, on Ray, and through a kill or a full disk."""

import json
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
import torch

from gecnet.batch import journal, local

ROOT = Path(__file__).parents[2]
SENTENCES = (ROOT / "examples" / "essay.txt").read_text(encoding="utf-8").split(". ")
ESSAYS = [f"Essay {n}. " + ". ".join(SENTENCES[n % 4 :]) for n in range(140)]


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
    process = launch(source, "-o", out, "--workers", 2, "--device", "cpu")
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
    resource.setrlimit(resource.RLIMIT_FSIZE, (30_000, limits[1]))
    try:
        stopped = command("correct", source, "-o", out, status=1)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert "File too large; add --resume" in stopped.err
    assert "Resuming after" in command("correct", source, "-o", out, "--resume").err
    assert records(out) == expected[:12]


def test_a_real_local_ray_gives_the_same_records_in_order(expected, tmp_path):
    process = launch(
        essays_in(tmp_path, 50),
        "--format",
        "jsonl",
        "--ray",
        "--workers",
        2,
        stdout=subprocess.PIPE,
    )
    printed, warnings = process.communicate(timeout=300)
    assert process.returncode == 0, warnings
    assert list(map(json.loads, printed.splitlines())) == expected[:50]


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


@pytest.mark.skipif(not torch.cuda.is_available(), reason="needs a GPU")
def test_a_job_on_every_gpu(command, tmp_path):
    gpus, out = torch.cuda.device_count(), tmp_path / "out.jsonl"
    command("correct", essays_in(tmp_path, 140), "-o", out, "--gpus", gpus, "--workers", 2 * gpus)
    assert [record["id"] for record in records(out)] == list(range(140))
    assert all(record["edits"] for record in records(out))
