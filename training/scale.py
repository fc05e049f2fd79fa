"""See how `gecnet correct` grows with its input: python -m training.scale ESSAYS... [--model NAME]

Each run is the whole command in one process with one thread, start-up included. It needs Linux.
"""

import argparse
import json
import os
import re
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from gecnet.batch.environment import ONE_THREAD
from gecnet.formats.essays import read_essays
from gecnet.reports.markdown import markdown_table


def measured(texts: Sequence[str], model: str) -> tuple[float, int]:
    """Return the seconds, and the peak memory in megabytes."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "essays.jsonl")
        path.write_text("".join(json.dumps({"text": text}) + "\n" for text in texts))
        command = [sys.executable, "-m", "gecnet", "correct", str(path), "--workers", "1"]
        command += ["--model", model, "--device", "cpu", "-o", str(Path(folder, "out.jsonl"))]
        start = time.perf_counter()
        process = subprocess.Popen(command, env=os.environ | ONE_THREAD, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            sys.exit("gecnet correct failed")
        return time.perf_counter() - start, usage.ru_maxrss // 1024


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", type=Path, nargs="+")
    parser.add_argument("--model", default="default")
    parser.add_argument("--essays", type=int, help="use only this many")
    parser.add_argument("--long-essay", type=int, default=100_000, help="its words")
    args = parser.parse_args()
    texts = [essay.text for path in args.paths for essay in read_essays(path)][: args.essays]
    words = re.sub(r"[.!?]", " ", " ".join(texts)).split()[: args.long_essay]
    runs = {
        "one essay": texts[:1],
        f"{len(texts[::10]):,} essays": texts[::10],
        f"{len(texts):,} essays": texts,
        "a tenth of the next": [" ".join(words[: len(words) // 10])],
        "one essay with no full stop": [" ".join(words)],
    }
    measured(texts[:1], args.model)  # a first run exports the model
    rows = [
        [name, f"{sum(len(text.split()) for text in own):,}", *measured(own, args.model)]
        for name, own in runs.items()
    ]
    print("\n".join(markdown_table([["input", "words", "seconds", "peak MB"], *rows])))


if __name__ == "__main__":
    main()
