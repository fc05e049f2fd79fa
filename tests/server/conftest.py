import os
import re
import subprocess
import sys
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

import httpx
import pytest


@dataclass
class Server:
    url: str
    process: subprocess.Popen
    client: httpx.Client

    def stop(self):
        """Return everything that it printed after its address."""
        self.process.terminate()
        return self.process.communicate(timeout=120)[0]


@contextmanager
def running(*options):
    process = subprocess.Popen(
        [sys.executable, "-m", "gecnet", "serve", "--port", "0", "--device", "cpu", *options],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        cwd=Path(__file__).parents[2],
        env={name: value for name, value in os.environ.items() if name != "GECNET_API_KEY"},
    )
    try:
        printed = ""
        while not (address := re.search(r"Serving on (\S+)", printed)):
            line = process.stdout.readline()
            assert line, printed
            printed += line
        with httpx.Client(base_url=address[1], timeout=120, trust_env=False) as client:
            yield Server(address[1], process, client)
    finally:
        process.kill()
        process.wait()


@pytest.fixture(scope="session")
def server(private_cache):
    with running() as started:
        yield started


@pytest.fixture
def start_server():
    with ExitStack() as stack:
        yield lambda *options: stack.enter_context(running(*options))
