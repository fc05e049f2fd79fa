from pathlib import Path

import huggingface_hub

import gecnet
from gecnet.checkpoint.shipped import shipped_folder
from gecnet.train.data import general_english
from gecnet.train.recipe import load_recipe

EXAMPLES = Path(__file__).parent.parent.parent / "examples"


def test_every_named_recipe_loads():
    names = sorted(path.stem for path in shipped_folder("configs").glob("*.yaml"))
    assert names == ["combine", "default", "finetune", "gpu-base", "gpu-large", "open"]
    assert [name for name in names if not load_recipe(name).stages] == ["combine"]


def test_the_shipped_model_learns_new_labels_and_keeps_what_it_knew(
    command, corrector, tmp_path, monkeypatch
):
    # A fifth of the steps, at five times the rate, can teach and spoil as much as the whole recipe.
    recipe = load_recipe("finetune")
    (stage,) = recipe.stages
    stage.min_steps, stage.warmup_steps = stage.min_steps // 5, stage.warmup_steps // 5
    stage.learning_rate *= 5
    monkeypatch.setattr(general_english, "_FOR_LEARNING", 1200)
    (tmp_path / "recipe.yaml").write_text(recipe.model_dump_json())
    data = [f"--{role}={EXAMPLES / 'house-style' / role}.m2" for role in ("train", "dev")]
    done = command(
        "train", *data, "--config", tmp_path / "recipe.yaml", "--out", tmp_path / "model"
    )
    assert "parent's ensemble and thresholds are kept" in done.err
    assert "of its parent's right edits" in done.err
    card = huggingface_hub.ModelCard.load(tmp_path / "model" / "README.md")
    assert "F0.5 before" in card.text and "On general English" in card.text
    assert "Earlier training: 62," in card.text  # millions, by the parent and by its parent
    assert card.data.eval_results[-1].metric_value > 80
    assert len({path.stat().st_mode for path in tmp_path.rglob("*") if path.is_file()}) == 1

    tuned = gecnet.load(tmp_path / "model")
    sentence = "Farmers often utilise the river whilst it is high."
    assert corrector.correct(sentence).corrected == sentence
    assert tuned.correct(sentence).corrected.startswith("Farmers often use the river")
    # Averaging with the parent leaves this one near the threshold, in a sentence of a new shape.
    wanted = "Farmers often use the river while it is high."
    assert tuned.correct(sentence, threshold=0.3).corrected == wanted

    essay = (EXAMPLES / "essay.txt").read_text(encoding="utf-8")
    sure = {(e.start, e.replacement) for e in corrector.correct(essay, threshold=0.7).edits}
    assert sure <= {(edit.start, edit.replacement) for edit in tuned.correct(essay).edits}
