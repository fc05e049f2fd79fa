import os

import pytest

from tests.sources.outside.chat_server import chat_server
from tests.sources.outside.writers import save_chat_model


@pytest.fixture(autouse=True)
def own_environment(tmp_path, monkeypatch):
    """No test may reach the server, the key or the replies of whoever runs it."""
    for name in list(os.environ):
        if name.startswith(("OPENAI_", "GECNET_LIVE_")):
            monkeypatch.delenv(name)
    monkeypatch.setenv("GECNET_LIVE_CACHE", str(tmp_path / "replies"))
    monkeypatch.setenv("no_proxy", "127.0.0.1")


@pytest.fixture
def warnings(caplog, monkeypatch):
    """A command that ran earlier in this process has taken the package's logger for itself."""
    monkeypatch.setattr("gecnet.sources.outside.tally.log.handlers", [caplog.handler])
    monkeypatch.setattr("gecnet.sources.outside.tally.log.propagate", False)
    return caplog


@pytest.fixture
def server(own_environment, monkeypatch):
    with chat_server() as running:
        monkeypatch.setenv("OPENAI_BASE_URL", running.address)
        yield running


@pytest.fixture(scope="session")
def chat_model(tmp_path_factory):
    return save_chat_model(tmp_path_factory.mktemp("chat"))
