import shutil

import pytest

from gecnet.checkpoint import Checkpoint
from gecnet.train.recipe import load_recipe
from tests import tiny
from tests.marked import sides


@pytest.mark.skipif(not shutil.which("lmplz"), reason="needs KenLM's programs")
def test_it_learns_from_a_users_text_and_essays_and_borrows_nothing(command, tmp_path, untraced):
    recipe = load_recipe("open")
    recipe.synthetic_dev = 500  # only to keep the test short
    tiny.write_scaled_down(recipe, tmp_path / "recipe.yaml", steps=50)
    lines = [sides(marked)[1].replace(" .", ".") for marked in tiny.MARKED]
    (tmp_path / "native.txt").write_text("\n".join(lines * 3))
    options = ["--config", tmp_path / "recipe.yaml", "--native", tmp_path / "native.txt"]
    options += ["--train", tiny.write_m2(tmp_path / "train.m2")]
    options += ["--dev", f"{tmp_path / 'train.m2'},unmarked_weight=0.5"]
    options += ["--encoder", tiny.save_like_deberta_v3(tmp_path / "encoder")]
    command("train", *options, "--out", tmp_path / "out")
    provenance = Checkpoint.open(tmp_path / "out").manifest.provenance
    assert list(provenance["tokens"]) == ["dense", "learners", "sparse"]
    assert (provenance["borrowed"], provenance["terms"]) == ([], [])
    assert "gives no score" in (tmp_path / "out" / "README.md").read_text()
    assert tiny.has_learnt(tmp_path / "out")
