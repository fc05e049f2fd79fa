import shutil
import weakref

import kenlm
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gecnet.checkpoint.shipped import default_checkpoint
from gecnet.sources.ngram.model import LanguageModel, lm_text
from gecnet.text.token_edits import TokenEdit, apply_edits

SHIPPED = default_checkpoint() / "lm.binary"
words = st.sampled_from("we depend on of the a bus in 1999 . , Xyzzy <s>".split())


@pytest.fixture(scope="module")
def models():
    return LanguageModel(SHIPPED), kenlm.Model(str(SHIPPED))


@given(
    tokens=st.lists(words, min_size=1, max_size=12), new=st.lists(words, max_size=2), data=st.data()
)
def test_the_window_gives_the_whole_sentences_delta(models, tokens, new, data):
    ours, whole = models
    start = data.draw(st.integers(0, len(tokens)))
    edit = TokenEdit(start, data.draw(st.integers(start, len(tokens))), tuple(new))
    expected = whole.score(lm_text(apply_edits(tokens, [edit]))) - whole.score(lm_text(tokens))
    assert ours.delta(tokens, edit) == pytest.approx(expected, abs=1e-3)


@pytest.mark.skipif(not shutil.which("lmplz"), reason="needs KenLM's programs")
def test_a_built_model_prefers_what_its_text_says(command, tmp_path):
    (tmp_path / "text.txt").write_text("We rely on the bus. A friend of mine sings.\n" * 20)
    command("lm", "build", tmp_path / "text.txt", "-o", tmp_path / "lm.binary", "--memory", "50M")
    model = LanguageModel(tmp_path / "lm.binary")
    assert model.delta("We rely of the bus .".split(), TokenEdit(2, 3, ("on",))) > 1


def test_without_lmplz_the_command_says_how_to_get_it(command, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    done = command("lm", "build", tmp_path / "text.txt", "-o", tmp_path / "lm.binary", status=1)
    assert "lmplz is not on PATH" in done.err
    assert "cmake" in done.err


def test_a_model_lets_go_of_its_file_without_the_garbage_collector(tmp_path):
    path = tmp_path / "José 李" / "lm.binary"
    path.parent.mkdir()
    model = LanguageModel(shutil.copyfile(SHIPPED, path))
    assert model.delta("We rely of the bus .".split(), TokenEdit(2, 3, ("on",))) > 0
    alive = weakref.ref(model)
    del model
    assert alive() is None
