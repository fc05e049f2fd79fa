"""Import `shared_model` into a test file, and its commands load the default model only once."""

import pytest

from gecnet.batch import worker
from gecnet.checkpoint import find_model
from gecnet.pipeline.loading import LoadOptions, load_pipeline


@pytest.fixture(autouse=True)
def shared_model(request, monkeypatch):
    def load(options):
        is_usual = options.absolute() == LoadOptions(find_model("default"), "cpu").absolute()
        return request.getfixturevalue("pipeline") if is_usual else load_pipeline(options)

    monkeypatch.setattr(worker, "load_pipeline", load)
