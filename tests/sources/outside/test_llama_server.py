"""A real llama.cpp server, with a tiny model."""

import shutil
import socket
import subprocess

import pytest

from gecnet.errors import GecnetError
from gecnet.sources.outside.openai_server import OpenAISource
from tests.sources.outside.writers import EXPECTED, PROMPT, REPLIES, write_gguf

pytestmark = pytest.mark.skipif(not shutil.which("llama-server"), reason="needs llama-server")


@pytest.fixture
def llama(chat_model, tmp_path, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as unused:
        port = unused.getsockname()[1]
    model = write_gguf(chat_model, tmp_path / "tiny.gguf")
    options = f"--host 127.0.0.1 --port {port} --api-key sesame -t 1 -c 512 -np 2 --jinja"
    with (tmp_path / "log").open("w") as log:
        process = subprocess.Popen(["llama-server", "-m", model, *options.split()], stderr=log)
    monkeypatch.setenv("OPENAI_BASE_URL", f"http://127.0.0.1:{port}/v1")
    yield
    process.kill()
    process.wait()


def test_llama_cpp_is_waited_for_and_understood(llama, resources, monkeypatch, warnings):
    monkeypatch.setenv("OPENAI_API_KEY", "sesame")
    source = OpenAISource("llm", resources, "tiny", prompt=PROMPT)
    assert source.rewrite([*REPLIES, "zq " * 600]) == [*EXPECTED, None]
    assert warnings.messages[0].endswith("3 of 5 sentences: chatty 1, cut short 1, too long 1")
    monkeypatch.setenv("OPENAI_API_KEY", "wrong")
    with pytest.raises(GecnetError, match="denied access"):
        OpenAISource("llm", resources, "tiny").rewrite(["He walk."])
