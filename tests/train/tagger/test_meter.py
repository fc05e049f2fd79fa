import logging
from types import SimpleNamespace

from gecnet.train.recipe import load_recipe
from gecnet.train.tagger import meter
from gecnet.train.tagger.stages import new_accelerator


def test_the_time_left_comes_from_the_steps_of_this_run(monkeypatch, caplog, tmp_path):
    accelerator = new_accelerator(load_recipe("finetune"), tmp_path, cpu=True)
    clock = iter([0, 100, 200])
    monkeypatch.setattr(meter, "time", SimpleNamespace(monotonic=lambda: next(clock)))
    monkeypatch.setattr(meter, "log", logging.getLogger("meter"))  # commands reconfigure gecnet's
    with caplog.at_level(logging.INFO, "meter"), meter.Meter("s", accelerator) as shown:
        shown.advance(0.5, tokens=1000, loss=0.25)  # as when a finished stage is doubled
        shown.advance(0.6, tokens=1000, loss=0.25)
    assert caplog.messages == [
        "s 50.0%: loss 0.250, 10 tokens/s",
        "s 60.0%: loss 0.250, 10 tokens/s, 0:06:40 left",
    ]
