"""Learning how far to trust outside systems, and correcting with their help."""

import json
from itertools import product
from pathlib import Path

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import gecnet
from gecnet.cli.main import main
from gecnet.ensemble.model import Ensemble
from gecnet.train.recipe import load_recipe
from tests import tiny
from tests.marked import sides

STORED = Path(__file__).parents[1] / "compatibility" / "format-1" / "checkpoint"

# The tiny model knows none of these errors. `good` fixes them, and `restless` rewords right text.
FAULTS = ["{made>took} a photo", "{said>told} us the way", "{did>made} a cake", "sang a song"]
PARTS = ["She", "He", "Our teacher", "A friend", "The driver"], FAULTS, ["there", "again", "then"]
MARKED = [" ".join((*parts, ".")) for parts in product(*PARTS)]


def restless(sentence):
    return sides(sentence)[0].replace("again", "twice").replace("there", "nearby")


def arguments(folder, *systems, gold="dev.m2"):
    named = [part for name in systems for part in ("--proposals", f"{name}={folder / name}.txt")]
    common = ["--from", STORED, "--dev", folder / gold, "--out", folder / "out"]
    return ["train", "--config", "combine", *common, *named]


def write_data(folder):
    tiny.write_m2(folder / "dev.m2", MARKED)
    (folder / "good.txt").write_text("".join(f"{sides(own)[1]}\n" for own in MARKED))
    (folder / "restless.txt").write_text("".join(f"{restless(own)}\n" for own in MARKED))
    return folder


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = write_data(tmp_path_factory.mktemp("combined"))
    with pytest.raises(SystemExit) as stopped:
        main(list(map(str, arguments(folder, "good", "restless"))))
    assert stopped.value.code == 0
    return folder


@pytest.fixture(scope="module")
def combined(folder):
    return gecnet.load(folder / "out")


def correct(combined, text, good, restless=None):
    return combined.correct(text, proposals={"good": good, "restless": restless or text})


def test_it_learns_which_system_to_trust(combined):
    text = "He made a photo again."
    result = correct(combined, text, "He took a photo again.", "He made a photo twice.")
    assert combined.systems == ["good", "restless"]
    assert result.corrected == "He took a photo again."
    (edit,) = result.edits
    contributions = edit.evidence["contributions"]
    assert edit.type == "R:VERB" and contributions["good"] > 0
    assert {"restless", "agreement", "lm", "tagger"} <= contributions.keys()


def test_the_card_gives_the_out_of_fold_score_beside_each_systems_own(folder):
    lines = (folder / "out" / "README.md").read_text("utf-8").splitlines()
    scores = {
        cells[1]: cells[-2] for line in lines if len(cells := line.replace(" ", "").split("|")) == 7
    }
    assert scores["good"] == "100.0" and scores["restless"] == "0.0"
    assert 0 < float(scores["combined,outoffold"]) <= 100


def test_all_types_can_share_one_threshold(command, tmp_path):
    write_data(tmp_path)
    recipe = load_recipe("combine")
    recipe.ensemble.min_edits = 10
    (tmp_path / "recipe.yaml").write_text(recipe.model_dump_json())
    options = arguments(tmp_path, "good", "restless")
    command(*(tmp_path / "recipe.yaml" if own == "combine" else own for own in options))
    ensemble = Ensemble.read(tmp_path / "out" / "ensemble.json")
    assert ensemble.thresholds == {} and ensemble.threshold >= 0.3
    assert ensemble.threshold != Ensemble.read(STORED / "ensemble.json").threshold


def test_edits_of_later_sentences_and_passes_keep_their_places(combined):
    text = "He walk to the park now.\n\nShe did a cake then. He said us the way there."
    good = "He walks to the park now. She made a cake then.  He told us the way there."
    assert correct(combined, text, good).corrected == good.replace(". She", ".\n\nShe").replace(
        "  ", " "
    )


def test_protected_text_and_kept_words_stay(folder):
    combined = gecnet.load(folder / "out", keep_words=["said us"])
    text = "He said us the way at `made.py` and www.made.org there."
    good = "He told us the way at `took.py` and the site there."
    result = combined.correct(text, threshold=0.001, proposals={"good": good, "restless": good})
    assert all(part in result.corrected for part in ("said us", "`made.py`", "www.made.org"))


TOKENS = st.sampled_from(
    "He he I i a An the dog dogs is do n't 's to of , , . ? : \" \" ( -".split()
)
LINES = st.lists(TOKENS, min_size=1, max_size=7).map(" ".join)


@settings(max_examples=120)
@example("Dear Sir ,", "Dear Sir , hello", "Dear Sir", True)
@given(LINES, LINES, LINES, st.booleans())
def test_any_proposal_gives_edits_that_apply(combined, text, good, restless, tokenized):
    proposals = {"good": f"{text} {good}", "restless": restless}
    result = combined.correct(text, proposals=proposals, tokenized=tokenized, threshold=1e-6)
    for edit in reversed(result.edits):
        assert text[edit.start : edit.end] == edit.original and edit.message
        text = text[: edit.start] + edit.replacement + text[edit.end :]
    assert text == result.corrected


def test_a_stream_takes_a_correction_for_each_text(combined):
    texts, good = ["He did a cake then."] * 2, ["He made a cake then.", "He did a cake then."]
    results = combined.pipe(texts, proposals={"good": good, "restless": texts})
    assert [result.corrected for result in results] == good
    for wrong, cause in ((good[:1], "position 1.*too few"), (good * 2, "more corrections")):
        with pytest.raises(gecnet.GecnetError, match=cause):
            list(combined.pipe(texts, proposals={"good": wrong, "restless": texts}))


@pytest.mark.parametrize(
    ("proposals", "cause"),
    [
        (None, "corrections of 'good', and none were given"),
        ({"good": "A\n", "restless": "A\n", "t5": "A\n"}, "has not learnt how far to trust 't5'"),
        ({"good": "A\nB\n", "restless": "A\n"}, "'good' have 2 lines, but the text has 1"),
        ({"good": None, "restless": "A\n"}, "is a str"),
    ],
)
def test_wrong_proposals_are_refused(combined, proposals, cause):
    with pytest.raises(gecnet.GecnetError, match=cause):
        combined.correct("A\n", tokenized=True, proposals=proposals)


def test_explaining_needs_no_proposals(combined):
    (edit,) = combined.explain("He did a cake.", "He made a cake.").edits
    assert (
        edit.evidence["contributions"]["good"] == edit.evidence["contributions"]["agreement"] == 0
    )


def test_raw_essays_take_proposals_in_their_own_shape(command, tmp_path):
    tiny.write_json(tmp_path / "dev.json", MARKED)
    rows = (json.dumps({"text": sides(own)[1].replace(" .", ".")}) for own in MARKED)
    (tmp_path / "good.jsonl").write_text("\n".join(rows))
    options = [*arguments(tmp_path, gold="dev.json"), "--proposals", f"good={tmp_path}/good.jsonl"]
    assert "combined, out of fold" in command(*options).err
    result = gecnet.load(tmp_path / "out").correct(
        "He did a cake.", proposals={"good": "He made a cake."}
    )
    assert result.corrected == "He made a cake."


def test_training_refuses_what_it_cannot_combine(command, tmp_path, folder):
    write_data(tmp_path)
    assert "give --proposals NAME=FILE" in command(*arguments(tmp_path), status=1).err
    (tmp_path / "tagger.txt").write_text("")
    assert "scorer named 'tagger'" in command(*arguments(tmp_path, "tagger"), status=1).err
    again = [folder / "out" if part == STORED else part for part in arguments(tmp_path, "good")]
    assert "--proposals restless=FILE" in command(*again, status=1).err
    (tmp_path / "good.txt").write_text("He took a photo there .\n")
    assert "good.txt has 1 corrections" in command(*arguments(tmp_path, "good"), status=1).err
    assert not (tmp_path / "out").exists()
