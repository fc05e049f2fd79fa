import logging
from types import SimpleNamespace

from gecnet.train import meter
from gecnet.train.progress import Progress


def test_the_time_left_comes_from_the_steps_of_this_run(monkeypatch, caplog):
    accelerator = SimpleNamespace(is_main_process=True, log=lambda *_: None)
    clock = iter([0, 100, 200])
    monkeypatch.setattr(meter, "time", SimpleNamespace(monotonic=lambda: next(clock)))
    monkeypatch.setattr(meter, "log", logging.getLogger("meter"))  # commands reconfigure gecnet's
    with caplog.at_level(logging.INFO, "meter"), meter.Meter("s", accelerator) as shown:
        for done in (0.5, 0.6):  # as when a finished stage is doubled
            shown.advance(Progress(fingerprint="", done=done), tokens=1000, loss=0.25, rate=0.1)
    assert caplog.messages == [
        "s 50.0%: loss 0.250, 10 tokens/s",
        "s 60.0%: loss 0.250, 10 tokens/s, 0:06:40 left",
    ]
