import json

import pytest
import torch
import transformers

from gecnet.benchmark.seq2seq import tokenized_like
from tests import tiny


def test_a_seq2seq_model_is_prompted_scored_and_timed(command, tmp_path):
    size = tiny.save_tokenizer("roberta", tmp_path / "t5").get_vocab_size()
    sizes = {"d_model": 32, "d_ff": 64, "d_kv": 16, "num_layers": 1, "num_heads": 2}
    config = transformers.T5Config(
        vocab_size=size, eos_token_id=3, decoder_start_token_id=0, **sizes
    )
    torch.manual_seed(0)
    model = transformers.T5ForConditionalGeneration(config).eval()
    tokenizer = transformers.AutoTokenizer.from_pretrained(tmp_path / "t5")
    # It learns to correct the sentence only when it is asked to.
    texts = ["fix: He walk home.", "He walk home."], ["He walks home.[SEP]", "He walk home.[SEP]"]
    inputs, targets = (tokenizer(side, padding=True, return_tensors="pt") for side in texts)
    optimizer = torch.optim.Adam(model.parameters(), 1e-2)
    for _ in range(100):
        optimizer.zero_grad()
        model(inputs.input_ids, inputs.attention_mask, labels=targets.input_ids).loss.backward()
        optimizer.step()
    model.save_pretrained(tmp_path / "t5")

    tiny.write_m2(tmp_path / "test.m2", ["He {walk>walks} home ."])
    systems = "[{name: asked, seq2seq: t5, prompt: 'fix: {text}'}, {name: bare, seq2seq: t5}]"
    (tmp_path / "b.yaml").write_text(f"systems: {systems}\ntests: [{{path: test.m2, gleu: true}}]")
    assert "GLEU" in command("benchmark", tmp_path / "b.yaml", "--out", tmp_path / "out").out
    scores = json.loads((tmp_path / "out/results.json").read_text())["tests"]["test.m2"]["systems"]
    assert [scores[name]["groups"]["all"]["tp"] for name in ("asked", "bare")] == [1, 0]
    assert scores["asked"]["words_per_second"] > 0


@pytest.mark.parametrize(
    ("source", "text", "expected"),
    [
        (
            "A well-known man do n't go .",
            "A well-known man doesn't go.",
            "A well-known man does n't go .",
        ),
        ("I saw some one .", "I saw someone.", "I saw someone ."),
    ],
)
def test_another_tokenisation_is_no_edit(source, text, expected):
    assert tokenized_like(source.split(), text) == expected.split()
