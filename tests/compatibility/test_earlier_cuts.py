"""Versions 0.1 and 0.2 read "home.we" as one word, and their runs go on with it so."""

import json
import re

import pytest

from gecnet.formats.corpus import AnnotatedCorpus
from gecnet.text import segment
from gecnet.train.data.corpora import Corpora
from gecnet.train.recipe import Recipe

TEXTS = ["He go home.we stay here.", "She like tea."]


def loaded(folder, texts=TEXTS, verb="likes", **settings):
    edits = [[3, 5, "goes"], [4, 8, verb]]
    rows = (
        json.dumps({"text": t, "edits": [[0, [e]]]}) for t, e in zip(texts, edits, strict=False)
    )
    (folder / "train.json").write_text("\n".join(rows))
    segment._split_chunk.cache_clear()
    recipe = Recipe(stages=[], train=[AnnotatedCorpus(path=str(folder / "train.json"))])
    return Corpora.load(recipe, folder / "cache", **settings)


@pytest.fixture
def earlier(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(segment, "_JOINED_BY_A_MARK", re.compile("(?!)"))
        corpora = loaded(tmp_path)
    segment._split_chunk.cache_clear()
    return corpora


def test_a_resumed_run_keeps_the_cuts_that_it_began_with(earlier, tmp_path):
    resumed = loaded(tmp_path, began_earlier=True)
    assert resumed.digests == earlier.digests
    assert "home.we" in next(resumed.training_examples()).tokens


def test_a_new_run_in_the_same_folder_has_the_present_cuts(earlier, tmp_path):
    assert "home.we" not in next(loaded(tmp_path).training_examples()).tokens


@pytest.mark.parametrize(
    "change",
    [{"verb": "liked"}, {"texts": TEXTS[:1]}, {"texts": ["He go home.we stay there.", TEXTS[1]]}],
)
def test_changed_data_is_still_noticed(earlier, tmp_path, change):
    assert loaded(tmp_path, began_earlier=True, **change).digests != earlier.digests
