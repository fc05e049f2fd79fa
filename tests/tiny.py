"""Real but tiny encoders, each with its own kind of tokenizer, and a corpus that they can learn."""

import json
from itertools import product

import sentencepiece
import torch
import transformers
from tokenizers import Tokenizer, decoders, models, normalizers, pre_tokenizers, trainers

import gecnet
from gecnet.formats.m2 import m2_block
from tests.marked import annotated, sides

_SUBJECTS = ["She", "He", "My sister", "Our teacher", "The driver", "A friend"]
_PREDICATES = [
    "{walk>walks} to the park",
    "depends {of>on} the bus",
    "has {>a} small dog",
    "reads two {book>books}",
    "sings in the garden",
]
_ENDINGS = ["every day .", "on Monday .", "in summer .", "now ."]
MARKED = [" ".join(parts) for parts in product(_SUBJECTS, _PREDICATES, _ENDINGS)]

RECIPE = """
format: 1
head_size: 32
freeze_embeddings: false
precision: "no"
save_every: 5
stages:
  - {{name: fit, epochs: {epochs}, learning_rate: 5e-3, warmup_steps: 2,
     batch_tokens: 128, ema_decay: 0.5, evaluations: 2}}
"""


def has_learnt(folder, **options):
    """Say whether a model makes an edit that no rule does, because its tagger is sure of it."""
    wrong, right = sides("He {walk>walks} to the park now .")
    result = gecnet.load(folder, **options).correct(wrong, tokenized=True)
    return result.corrected == right and all(edit.evidence["tagger"] > 0 for edit in result.edits)


def write_scaled_down(recipe, path, steps):
    """Keep a real recipe's stages and settings, at a size and rate that suit a tiny encoder."""
    for stage in recipe.stages:
        stage.epochs, stage.warmup_steps = 0.001, 2
        stage.min_steps = steps if stage.data == "annotated" else 3
        stage.batch_tokens = 128 // stage.gradient_accumulation_steps
        stage.learning_rate = 3e-3 if stage.data == "annotated" else stage.learning_rate
        stage.head_rate_factor = 1
    path.write_text(json.dumps(recipe.model_dump()))
    return path


def write_m2(path, marked=MARKED):
    path.write_text("".join(m2_block(*annotated(sentence)) for sentence in marked))
    return path


def write_json(path, marked=MARKED):
    records = []
    for tokens, edits in map(annotated, marked):
        offsets = [len(" ".join([*tokens[:n], ""])) for n in range(len(tokens) + 1)]
        spans = [[offsets[e.start], offsets[e.end], " ".join([*e.replacement, ""])] for e in edits]
        records.append(json.dumps({"text": " ".join(tokens), "edits": [[0, spans]]}))
    path.write_text("\n".join(records))
    return path


def save_tokenizer(family, folder):
    specials = ["[PAD]", "[UNK]", "[CLS]", "[SEP]"]
    if family == "bert":
        tokenizer = Tokenizer(models.WordPiece(unk_token="[UNK]"))
        tokenizer.normalizer = normalizers.BertNormalizer()
        tokenizer.pre_tokenizer = pre_tokenizers.BertPreTokenizer()
        trainer = trainers.WordPieceTrainer(special_tokens=specials, show_progress=False)
    elif family == "deberta-v2":
        tokenizer = Tokenizer(models.Unigram())
        tokenizer.pre_tokenizer = pre_tokenizers.Metaspace()
        trainer = trainers.UnigramTrainer(
            special_tokens=specials, unk_token="[UNK]", show_progress=False
        )
    else:
        tokenizer = Tokenizer(models.BPE())
        tokenizer.pre_tokenizer = pre_tokenizers.ByteLevel(add_prefix_space=False)
        tokenizer.decoder = decoders.ByteLevel()
        alphabet = pre_tokenizers.ByteLevel.alphabet()
        trainer = trainers.BpeTrainer(
            special_tokens=specials, initial_alphabet=alphabet, show_progress=False
        )
    tokenizer.train_from_iterator([" " + side for s in MARKED for side in sides(s)], trainer)
    roles = dict(zip(("pad_token", "unk_token", "cls_token", "sep_token"), specials, strict=True))
    transformers.PreTrainedTokenizerFast(tokenizer_object=tokenizer, **roles).save_pretrained(
        folder
    )

    return tokenizer


def save_causal_lm(family, folder, width=32):
    sizes = {"hidden_size": width, "num_hidden_layers": 2, "num_attention_heads": 2}
    own = {"llama": {"intermediate_size": 64, "num_key_value_heads": 1}}.get(family, {})
    config = transformers.AutoConfig.for_model(
        family,
        vocab_size=save_tokenizer(family, folder).get_vocab_size(),
        max_position_embeddings=64,
        initializer_range=9.6 / width,  # or every subword would be about as likely as any other
        bos_token_id=2,
        eos_token_id=3,
        **sizes,
        **own,
    )
    torch.manual_seed(0)
    transformers.AutoModelForCausalLM.from_config(config).save_pretrained(folder)
    return folder


def save_encoder(family, folder):
    tokenizer = save_tokenizer(family, folder)
    own = {
        "deberta-v2": {
            "relative_attention": True,
            "position_buckets": 16,
            "pos_att_type": ["p2c", "c2p"],
        },
        "modernbert": {"cls_token_id": 2, "sep_token_id": 3, "bos_token_id": 2, "eos_token_id": 3},
    }
    config = transformers.AutoConfig.for_model(
        family,
        vocab_size=tokenizer.get_vocab_size(),
        hidden_size=32,
        intermediate_size=64,
        num_hidden_layers=2,
        num_attention_heads=2,
        max_position_embeddings=66,
        pad_token_id=0,
        **own.get(family, {}),
    )
    torch.manual_seed(0)
    transformers.AutoModel.from_config(config).save_pretrained(folder)
    return folder


def save_masked_lm(folder):
    vocabulary = save_tokenizer("roberta", folder).get_vocab_size()
    tokenizer = transformers.AutoTokenizer.from_pretrained(folder)
    tokenizer.add_special_tokens({"mask_token": "<mask>"})
    tokenizer.save_pretrained(folder)
    sizes = {"hidden_size": 32, "intermediate_size": 64, "num_hidden_layers": 2}
    config = transformers.RobertaConfig(
        vocab_size=vocabulary + 1,
        num_attention_heads=2,
        max_position_embeddings=66,
        pad_token_id=0,
        initializer_range=0.3,  # or every subword would be about as likely as any other
        **sizes,
    )
    torch.manual_seed(0)
    transformers.RobertaForMaskedLM(config).save_pretrained(folder)
    return folder


def save_like_deberta_v3(folder):
    """The hub has only spm.model for its tokenizer, and a pickle for its weights."""
    folder.mkdir()
    with (folder / "spm.model").open("wb") as file:
        sentencepiece.SentencePieceTrainer.train(
            sentence_iterator=(side for sentence in MARKED for side in sides(sentence)),
            model_writer=file,
            vocab_size=80,
            hard_vocab_limit=False,
            minloglevel=2,
            **{f"{role}_id": n for n, role in enumerate(("pad", "bos", "eos", "unk"))},
            **{
                "pad_piece": "[PAD]",
                "bos_piece": "[CLS]",
                "eos_piece": "[SEP]",
                "unk_piece": "[UNK]",
            },
        )
    (folder / "tokenizer_config.json").write_text('{"do_lower_case": false, "vocab_type": "spm"}')
    config = {
        "model_type": "deberta-v2",
        "vocab_size": 100,
        "hidden_size": 32,
        "intermediate_size": 64,
        "num_hidden_layers": 1,
        "num_attention_heads": 2,
        "relative_attention": True,
        "position_buckets": 256,
        "norm_rel_ebd": "layer_norm",
        "share_att_key": True,
        "pos_att_type": "p2c|c2p",
        "position_biased_input": False,
        "type_vocab_size": 0,
    }
    (folder / "config.json").write_text(json.dumps(config))
    torch.manual_seed(0)
    model = transformers.AutoModel.from_config(transformers.AutoConfig.from_pretrained(folder))
    weights = {f"deberta.{name}": tensor for name, tensor in model.state_dict().items()}
    torch.save(weights, folder / "pytorch_model.bin")
    return folder
