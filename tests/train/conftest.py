import shutil

import pytest

from tests.training_fixtures import ROOT, killed, tiny_default, untraced  # noqa: F401


@pytest.fixture
def installed(tmp_path_factory, monkeypatch):
    """Put the example of a trainable scorer on the path, as pip would but at once."""
    site = tmp_path_factory.mktemp("site")
    shutil.copy(ROOT / "examples" / "edit-classifier" / "gecnet_edit_classifier.py", site)
    (record := site / "gecnet_edit_classifier-1.0.dist-info").mkdir()
    (record / "METADATA").write_text("Name: gecnet-edit-classifier\nVersion: 1.0\n")
    entry = "[gecnet.scorers]\nedit-classifier = gecnet_edit_classifier:EditClassifier\n"
    (record / "entry_points.txt").write_text(entry)
    monkeypatch.syspath_prepend(site)
    return site
