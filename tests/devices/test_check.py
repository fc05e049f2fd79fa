"""The device check's own machinery. CI runs its short form as a whole."""

import json
import os
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import pytest

from training.device_check import __main__ as runner
from training.device_check import agreement, commands, jobs, wheels
from training.device_check.plan import PARTS, Check, Failed, rounds

ROOT = Path(__file__).parents[2]


def test_a_failed_part_is_reported_and_the_next_still_runs(tmp_path):
    (tmp_path / "empty.jsonl").write_text('{"text": " "}\n')
    options = ["--short", "--only", "agreement", "--essays", tmp_path / "empty.jsonl"]
    command = [sys.executable, "-m", "training.device_check", "--device", "cpu", "--out", tmp_path]
    assert subprocess.run([*command, *options], cwd=ROOT, capture_output=True).returncode == 1
    report = json.loads((tmp_path / "report.json").read_bytes())
    statuses = {name: part["status"] for name, part in report["parts"].items()}
    assert statuses == {"machine": "passed", "text": "failed", "agreement-default": "failed"}
    assert "has no words" in report["parts"]["text"]["cause"] and not report["passed"]


def test_a_run_that_is_out_of_time_says_what_is_left(tmp_path):
    check = Check("cpu", "short", tmp_path, None)
    report = runner.Report(tmp_path, check, ["text", "machine"])
    deadline = time.monotonic() + 0.05
    for name in ("text", "machine"):
        runner.run_part(name, check, report, deadline)
    written = json.loads((tmp_path / "report.json").read_bytes())
    assert written["parts"]["text"]["cause"] == "it ran out of time"
    assert written["parts"]["machine"] == {"status": "not run"} and not written["passed"]


def test_timed_parts_run_alone_and_after_what_they_need():
    planned = rounds(short=False)
    assert sorted(name for own in planned for name in own) == sorted(PARTS)
    assert all(len(own) == 1 for own in planned if any(PARTS[name].is_timed for name in own))
    assert rounds(short=False, only=["train-whole"])[1:] == [["stand-ins"], ["train-whole"]]


def test_agreement_allows_for_rounding_and_no_more():
    edits = [(number, 0, 1, "a") for number in range(1000)]
    exact = set(edits)
    figures = agreement.judged(set(edits[:900]), exact, {"bf16": set(edits[:950])})
    assert figures["bf16"] == {"edits": 950, "equal_to_cpu_int8": 0.9474, "equal_to_cpu_fp32": 0.95}
    with pytest.raises(Failed, match="in fp32"):
        agreement.judged(exact, exact, {"fp32": set(edits[:990])})
    with pytest.raises(Failed, match="nothing to compare"):
        agreement.judged(set(), set(), {"fp32": set()})


def test_speed_is_read_from_output_that_grows_in_waves():
    growth = [(tick / 10, 500 * min(10, 1 + tick // 20)) for tick in range(260)]
    assert jobs.bytes_a_second(growth) == pytest.approx(250, rel=0.03)
    assert jobs.bytes_a_second(growth[:30]) is None


def test_the_cards_load_is_read_from_nvidia_smi(tmp_path, monkeypatch):
    program = tmp_path / "nvidia-smi"
    program.write_text("#!/bin/sh\nprintf '20, 900\\n[N/A], 5\\n60, 700\\n'\n")
    program.chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    run = commands.run_gecnet(Check("cuda", "short", tmp_path, None), tmp_path, ["--version"])
    assert run.status == 0 and run.output.startswith("gecnet ")
    assert run.card.figures(run.started) == {"card_busy_share": 0.4, "card_peak_mb": 900}
    assert run.card.figures(time.monotonic())["card_busy_share"] is None


def test_only_what_is_missing_is_fetched_and_installed(tmp_path, monkeypatch):
    wanted = " ".join(wheels.wanted({"torch", "huggingface-hub"}))
    assert "spacy" in wanted and "datasets" in wanted
    assert "torch" not in wanted and "huggingface" not in wanted

    for name in ("Made_Up", "pytest"):
        with zipfile.ZipFile(tmp_path / f"{name}-1-py3-none-any.whl", "w") as wheel:
            wheel.writestr(f"{name.lower()}.py", "")
            folder = f"{name}-1.dist-info"
            wheel.writestr(f"{folder}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: 1")
            wheel.writestr(f"{folder}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true")
            wheel.writestr(f"{folder}/RECORD", "")
    monkeypatch.setenv("PYTHONPATH", "")
    monkeypatch.setattr(sys, "path", list(sys.path))
    wheels.install_missing(tmp_path, tmp_path / "site")
    assert [path.name for path in (tmp_path / "site").glob("*.py")] == ["made_up.py"]
    assert subprocess.run([sys.executable, "-c", "import made_up"]).returncode == 0
