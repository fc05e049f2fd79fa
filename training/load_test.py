"""Load a server of its own on loopback: python -m training.load_test ESSAYS

Every reply is compared with what `gecnet correct` gives for that essay.
"""

import argparse
import json
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from itertools import count, islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from gecnet.formats.essays import read_essays

_GECNET = [sys.executable, "-m", "gecnet"]


class Reply(NamedTuple):
    seconds: float
    words: int
    is_right: bool


def by_command(texts: Sequence[str]) -> tuple[list[dict[str, Any]], float]:
    """Return the records, and words a second from the first record on, so without start-up."""
    with TemporaryDirectory() as folder:
        path = Path(folder) / "essays.jsonl"
        path.write_text("".join(json.dumps({"text": text}) + "\n" for text in texts))
        command = [*_GECNET, "correct", str(path), "--format", "jsonl"]
        with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
            assert process.stdout
            timed = [(json.loads(line), time.monotonic()) for line in process.stdout]
    words = sum(len(text.split()) for text in texts[1:])
    return [record for record, _ in timed], words / (timed[-1][1] - timed[0][1])


def ask(connection: HTTPConnection, record: dict[str, Any]) -> Reply:
    started, body = time.monotonic(), json.dumps({"text": record["text"]})
    connection.request("POST", "/v1/correct", body, {"Content-Type": "application/json"})
    is_right = json.load(connection.getresponse()) == record | {"id": 1}
    return Reply(time.monotonic() - started, len(record["text"].split()), is_right)


def resident_megabytes(port: int) -> int:
    connection = HTTPConnection("127.0.0.1", port)
    connection.request("GET", "/metrics")
    metrics = connection.getresponse().read().decode()
    return round(float(metrics.split("\nprocess_resident_memory_bytes ")[1].split()[0]) / 2**20)


def load(port: int, records: Sequence[dict[str, Any]], clients: int, seconds: float) -> float:
    started, numbers = time.monotonic(), count()

    def client(_: int) -> list[Reply]:
        connection, replies = HTTPConnection("127.0.0.1", port), []
        while time.monotonic() - started < seconds:
            replies.append(ask(connection, records[next(numbers) % len(records)]))
        return replies

    with ThreadPoolExecutor(clients) as pool:
        outcomes, memory = pool.map(client, range(clients)), []
        for _ in range(6):
            time.sleep(seconds / 6)
            memory.append(resident_megabytes(port))
        replies = [reply for own in outcomes for reply in own]
    speed = sum(reply.words for reply in replies) / (time.monotonic() - started)
    centiles = statistics.quantiles([reply.seconds for reply in replies], n=100)
    print(f"{len(replies):,} replies, {sum(not r.is_right for r in replies)} failed or different")
    print(f"p50 {centiles[49]:.2f} s, p99 {centiles[98]:.2f} s; resident MB over time: {memory}")
    return speed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("essays", type=Path, help="JSON Lines or a table, with a column `text`")
    parser.add_argument("--most", type=int, default=300, help="essays to use")
    parser.add_argument("--clients", type=int, default=32)
    parser.add_argument("--seconds", type=float, default=60)
    args = parser.parse_args()
    records, alone = by_command([e.text for e in islice(read_essays(args.essays), args.most)])
    with subprocess.Popen([*_GECNET, "serve", "--port", "0"], stderr=subprocess.PIPE) as server:
        try:
            assert server.stderr
            ports = (re.match(rb"Serving on .*:(\d+)", line) for line in server.stderr)
            served = load(int(next(filter(None, ports))[1]), records, args.clients, args.seconds)
        finally:
            server.terminate()
    print(f"words a second: {served:,.0f} served, {alone:,.0f} by command ({served / alone:.0%})")


if __name__ == "__main__":
    main()
