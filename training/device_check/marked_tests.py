"""Run the tests that are marked as needing CUDA. On a CPU, run their twins for the CPU."""

import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from training.device_check.plan import ROOT, Check, Failed, Figures


def run_tests(check: Check, folder: Path) -> Figures:
    # Other files would be imported for nothing, and some need a browser's or a server's packages.
    files = [p for p in sorted(ROOT.glob("tests/**/test_*.py")) if b"mark.cuda" in p.read_bytes()]
    on_gpu, results = check.device == "cuda", folder / "results.xml"
    chosen = ["-m", "cuda", "-n4", "--dist=load"] if on_gpu else ["-k", "cuda or cpu", "-n0"]
    plugins = ["-p", "xdist.plugin", "-p", "no:cacheprovider"]
    own = [f"--junitxml={results}", f"--basetemp={folder / 'tests'}", "--tb=short", "-q"]
    status = subprocess.run(
        [sys.executable, "-m", "pytest", *plugins, *chosen, *own, *files],
        env=os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"},
    ).returncode
    cases = list(ElementTree.parse(results).iter("testcase"))

    def names(*outcomes: str) -> list[str]:
        return [c.attrib["name"] for c in cases if any(own.tag in outcomes for own in c)]

    failed, skipped = names("failure", "error"), len(names("skipped"))
    figures = {"ran": len(cases) - skipped, "skipped": skipped, "failed": failed}
    if status:
        raise Failed(f"pytest ended with status {status}", figures)
    if not figures["ran"]:
        raise Failed("every test was skipped", figures)
    return figures
