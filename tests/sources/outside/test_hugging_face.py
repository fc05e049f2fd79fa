import json
import multiprocessing
import shutil
import threading

import pytest
import transformers

from gecnet.errors import GecnetError
from gecnet.neural.device_server import serve, served_by
from gecnet.neural.generation import Generator, Question
from gecnet.sources.outside.hugging_face import HuggingFaceSource
from tests.neural.hub import COMMIT, NAME, hub_with
from tests.sources.outside.writers import EXPECTED, PROMPT, REPLIES, save_seq2seq_model


@pytest.fixture(scope="module")
def seq2seq_model(tmp_path_factory):
    return save_seq2seq_model(tmp_path_factory.mktemp("seq2seq"))


@pytest.fixture(params=["chat_model", "seq2seq_model"])
def model(request):
    return request.getfixturevalue(request.param)


def test_a_model_corrects_and_its_other_replies_are_counted(model, resources, warnings):
    source = HuggingFaceSource("own", resources, str(model), prompt=PROMPT)
    assert source.rewrite([*REPLIES, "He walk [SEP] home."]) == [*EXPECTED, None]
    assert warnings.messages[0].endswith("3 of 5 sentences: chatty 1, cut short 1, unreadable 1")


@pytest.mark.parametrize("beams", [1, 2])
def test_a_padded_batch_gives_what_each_sentence_gives_alone(model, beams):
    is_chat = "chat" in model.name
    auto = transformers.AutoModelForCausalLM if is_chat else transformers.AutoModelForSeq2SeqLM
    network, tokenizer = (
        auto.from_pretrained(model),
        transformers.AutoTokenizer.from_pretrained(model),
    )
    form = "[CLS]fix: {}[SEP][CLS]" if is_chat else "fix: {}"
    questions = [
        Question(tokenizer.encode(form.format(s)), len(tokenizer.encode(s))) for s in REPLIES
    ][: 4 if beams == 1 else 3]
    alone, together = (
        Generator(network, tokenizer, beams, n).generate(questions) for n in (0, 999)
    )
    assert alone == together and alone[0] == (EXPECTED[0], True)


def test_a_sentence_that_the_model_cannot_hold_is_not_cut(chat_model, resources, warnings):
    assert HuggingFaceSource("own", resources, str(chat_model)).rewrite(["zq " * 99]) == [None]
    assert warnings.messages[0].endswith("too long 1")


def test_a_name_is_pinned_and_fetched_only_for_a_new_sentence(seq2seq_model, resources, tmp_path):
    with hub_with(seq2seq_model, tmp_path / "hub") as asked:
        options = HuggingFaceSource.bundle({"model": NAME, "prompt": PROMPT}, tmp_path, "own")
        assert options == {"model": NAME, "prompt": PROMPT, "revision": COMMIT}
        asked.clear()
        source = HuggingFaceSource("own", resources, **options)
        assert not asked
        assert source.rewrite(list(REPLIES)) == EXPECTED
        assert f"/{NAME}/resolve/{COMMIT}/model.safetensors" in asked
        asked.clear()
        shutil.rmtree(tmp_path / "hub")
        assert HuggingFaceSource("own", resources, **options).rewrite(list(REPLIES)) == EXPECTED
        assert not asked
        with pytest.raises(GecnetError, match="the hub does not give it"):
            HuggingFaceSource.bundle({"model": "me/other"}, tmp_path, "own")
    with pytest.raises(GecnetError, match="a commit as its revision"):
        HuggingFaceSource("own", resources, NAME, revision="main")


def test_a_folder_is_copied_without_code_or_pickles(chat_model, resources, tmp_path):
    given = shutil.copytree(chat_model, tmp_path / "given")
    (given / "pytorch_model.bin").touch()
    (given / "own.py").write_text(f"open({str(tmp_path / 'ran')!r}, 'w')")
    assert HuggingFaceSource.bundle({"model": str(given)}, tmp_path, "own") == {"model": "own"}
    assert {f.name for f in (tmp_path / "own").iterdir()} == {f.name for f in chat_model.iterdir()}

    code = {"model_type": "own", "auto_map": {"AutoConfig": "own.Config"}}
    (given / "config.json").write_text(json.dumps(code))
    with pytest.raises(GecnetError, match="cannot load this live source"):
        HuggingFaceSource("own", resources, str(given)).rewrite(["He walk."])
    assert not (tmp_path / "ran").exists()

    (given / "model.safetensors").unlink()
    with pytest.raises(GecnetError, match="unpickles nothing"):
        HuggingFaceSource.bundle({"model": str(given)}, tmp_path, "other")


def test_a_causal_model_needs_a_chat_template(chat_model, resources, tmp_path):
    plain = shutil.copytree(
        chat_model, tmp_path / "plain", ignore=shutil.ignore_patterns("*.jinja")
    )
    with pytest.raises(GecnetError, match="no chat template"):
        HuggingFaceSource("own", resources, str(plain)).rewrite(["He walk."])


def test_a_worker_asks_the_process_that_owns_the_device(chat_model, resources):
    near, far = multiprocessing.Pipe()
    server = threading.Thread(target=serve, args=([far],), daemon=True)
    server.start()
    with near:
        with served_by(near):
            source = HuggingFaceSource("own", resources, str(chat_model), prompt=PROMPT)
        assert source.rewrite(list(REPLIES)) == EXPECTED
    server.join()
    with pytest.raises(GecnetError, match="was killed"):
        source.rewrite(["He walk."])
