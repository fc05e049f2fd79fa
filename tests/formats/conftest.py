import logging

import pytest


@pytest.fixture
def warned(monkeypatch):
    """The warnings so far. `caplog` sees none once a command has taken over gecnet's logger."""
    lines, handler = [], logging.Handler(logging.WARNING)
    handler.emit = lambda record: lines.append(record.getMessage())
    monkeypatch.setattr(logging.getLogger("gecnet"), "handlers", [handler])
    return lines
