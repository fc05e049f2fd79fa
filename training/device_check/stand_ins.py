"""Networks with random weights, in the shapes of models that cannot be fetched offline."""

import shutil
import time
from pathlib import Path

import torch
from transformers import PreTrainedTokenizerFast, RobertaConfig, RobertaModel

from gecnet import checkpoint
from gecnet.checkpoint import Checkpoint, Component
from gecnet.checkpoint.shipped import default_checkpoint
from gecnet.neural.adapters import add_adapters
from gecnet.neural.base import pin_base
from gecnet.neural.batching import padded_rows, shaped_batches
from gecnet.neural.precision import placed
from gecnet.neural.pretrained import load_pretrained
from gecnet.sources.tagger.description import TOKENIZER, read_description
from gecnet.sources.tagger.storage import new_tagger, save_tagger
from gecnet.text.segment import split_sentences
from training.device_check.inputs import essays, model_folder
from training.device_check.plan import Check, Figures

# Layers, width, attention heads and the width of the feed-forward layers.
Shape = tuple[int, int, int, int]

_SHAPES = {"roberta-base": (12, 768, 12, 3072), "roberta-large": (24, 1024, 16, 4096)}
_TINY = (2, 32, 2, 64)
_GECTOR_TAGS = 5002
_GECTOR_BATCH = 16_384  # tokens


def make_stand_ins(check: Check, folder: Path) -> Figures:
    """Add each as a second tagger to `default`, whose own edits give the host its usual work."""
    figures, shipped = {}, default_checkpoint()
    labels = read_description(shipped / checkpoint.TAGGER).labels
    for name in _SHAPES:
        encoder = save_encoder(_shape(check, name), folder / name / "encoder")
        pretrained = load_pretrained(str(encoder))
        width = pretrained.model.config.hidden_size
        tagger = new_tagger(pretrained, labels, head_size=width, max_length=128)
        figures[f"{name}_parameters"] = sum(w.numel() for w in tagger.network.parameters())
        base = None
        if name == "roberta-large":  # a model of this size is stored and run as adapters
            add_adapters(tagger.network.encoder, 32)
            base = pin_base(str(encoder))
        out, own = model_folder(check, name), f"{checkpoint.SCORERS}/stand-in"
        shutil.copytree(shipped, out, copy_function=shutil.copyfile)
        save_tagger(tagger, out / own, base=base)
        manifest = Checkpoint.open(out, verify=False).manifest
        manifest.components.append(Component(name="random", type="tagger", options={"model": own}))
        checkpoint.write_manifest(out, manifest)
    return figures


def save_encoder(shape: Shape, folder: Path) -> Path:
    """It borrows the tokenizer of `default`, whose vocabulary is smaller than RoBERTa's."""
    roles = {f"{role}_token": f"[{role.upper()}]" for role in ("pad", "unk", "cls", "sep")}
    file = default_checkpoint() / checkpoint.TAGGER / TOKENIZER
    PreTrainedTokenizerFast(tokenizer_file=str(file), **roles).save_pretrained(folder)
    _encoder(shape).save_pretrained(folder)
    return folder


@torch.inference_mode()
def time_gector(check: Check, folder: Path) -> Figures:
    """Time one pass of the network alone, with a token for each word. GECToR makes up to five."""
    encoder = placed(_encoder(_shape(check, "roberta-base")).eval(), check.device, "auto")
    head = placed(torch.nn.Linear(encoder.config.hidden_size, _GECTOR_TAGS), check.device, "auto")
    words = check.words_for("gector", check.size.one_worker)
    sentences = [sentence for text in essays(check, words) for sentence in split_sentences(text)]
    lengths, on_gpu = [min(128, len(s.words) + 2) for s in sentences], check.device == "cuda"
    batches = list(shaped_batches(lengths, _GECTOR_BATCH, on_gpu=on_gpu))

    def seconds() -> float:
        started, tags = time.perf_counter(), []
        for length, members in batches:
            rows = padded_rows(len(members), length, _GECTOR_BATCH) if on_gpu else len(members)
            ids = torch.randint(5, encoder.config.vocab_size, (rows, length), device=check.device)
            tags.append(head(encoder(ids).last_hidden_state).argmax(-1).flatten())
        torch.cat(tags).cpu()
        return time.perf_counter() - started

    seconds()  # the first time, the card plans each shape
    peak = {"card_peak_mb": torch.cuda.max_memory_reserved() // 2**20} if on_gpu else {}
    return {"words": words, "words_a_second": round(words / seconds()), **peak}


def _shape(check: Check, name: str) -> Shape:
    return _TINY if check.size.shrunk else _SHAPES[name]


def _encoder(shape: Shape) -> RobertaModel:
    sizes = ("num_hidden_layers", "hidden_size", "num_attention_heads", "intermediate_size")
    fixed = {"vocab_size": 50_265, "max_position_embeddings": 514, "type_vocab_size": 1}
    torch.manual_seed(0)
    return RobertaModel(RobertaConfig.from_dict(dict(zip(sizes, shape, strict=True)) | fixed))
