"""What the other parts start from. No corpus is at hand, so the text is made from the model's own
examples of usage, with synthetic errors.
"""

import json
import platform
from collections.abc import Iterable, Iterator
from importlib.metadata import version
from itertools import cycle
from pathlib import Path
from random import Random

from gecnet.checkpoint import TAGGER, Checkpoint, find_model
from gecnet.checkpoint.names import PACKAGED
from gecnet.checkpoint.shipped import default_checkpoint
from gecnet.errors import GecnetError
from gecnet.neural.base import read_base
from gecnet.neural.hardware import usable_cores, usable_memory
from gecnet.pipeline.grouping import groups_of
from training.device_check.plan import Check, Failed, Figures, Skipped

_ESSAY_WORDS = 200
_LIBRARIES = ("torch", "transformers", "onnxruntime", "spacy", "accelerate", "numpy")


def describe_machine(check: Check, folder: Path) -> Figures:
    figures = {name: version(name) for name in _LIBRARIES} | {
        "python": platform.python_version(),
        "cores": usable_cores(),
        "memory_gb": round(usable_memory() / 2**30),
    }
    if check.device == "cpu":
        return figures
    import torch

    if not torch.cuda.is_available():
        raise Failed("PyTorch finds no GPU", figures)
    card = torch.cuda.get_device_properties(0)
    memory = round(card.total_memory / 2**30)
    return figures | {"card": card.name, "card_memory_gb": memory, "cuda": torch.version.cuda}


def make_text(check: Check, folder: Path) -> Figures:
    from gecnet.formats.essays import read_essays
    from gecnet.formats.m2 import m2_block
    from gecnet.pipeline.startup import import_spacy_alone
    from gecnet.text.detokenize import detokenized
    from gecnet.text.parsing import parse
    from gecnet.train.synthetic.generator import ErrorGenerator

    import_spacy_alone()
    random, generator = Random(0), ErrorGenerator()
    right = next(groups_of(check.size.text, _sentences(random), len))
    wrong = [generator.corrupt(parsed, random) for parsed in parse(right)]
    blocks = [m2_block(*sentence) for sentence in wrong]
    for name, own in (("train", blocks[20:]), ("few", blocks[20:420]), ("dev", blocks[:20])):
        corpus(check, name).write_text("".join(own), encoding="utf-8")
    if check.essays:
        texts = [essay.text for essay in read_essays(Path(check.essays)) if essay.text.strip()]
    else:
        runs = groups_of(_ESSAY_WORDS, (tokens for tokens, _ in wrong), len)
        texts = [" ".join(map(detokenized, run)) for run in runs]
    if not texts:
        raise Failed(f"{check.essays} has no words")
    (folder / "essays.json").write_text(json.dumps(texts))
    words = sum(len(text.split()) for text in texts)
    return {"essays": len(texts), "words": words, "source": check.essays or "synthetic"}


def corpus(check: Check, name: str) -> Path:
    return check.work / "text" / f"{name}.m2"


def essays(check: Check, words: int, *, repeat: bool = True) -> list[str]:
    """Return essays of this many words in all, cutting the last one short."""
    texts = json.loads((check.work / "text" / "essays.json").read_bytes())
    return list(_up_to(words, cycle(texts) if repeat else texts))


def model_folder(check: Check, model: str) -> Path:
    if model == "default":
        return default_checkpoint()
    if model not in PACKAGED:
        return check.work / "stand-ins" / model / "checkpoint"
    try:
        opened = Checkpoint.open(find_model(model), verify=False)
        if base := read_base(opened.path(TAGGER)):
            base.folder()
    except GecnetError as error:  # its package or its base is not on this machine
        raise Skipped(str(error)) from None
    return opened.folder


def _up_to(words: int, texts: Iterable[str]) -> Iterator[str]:
    for text in texts:
        own = text.split()
        yield text if len(own) <= words else " ".join(own[:words])
        if (words := words - len(own)) <= 0:
            return


def _sentences(random: Random) -> Iterator[list[str]]:
    """The examples are half as long as a learner's sentences, so several are joined."""
    from gecnet.knowledge.counts.examples import ExampleBank, example_tokens

    texts = ExampleBank.load(default_checkpoint()).texts()
    while True:
        tokens = example_tokens(random.choice(texts))
        while random.random() < 0.5:
            first, *rest = example_tokens(random.choice(texts))
            joint = [",", random.choice(["and", "but", "so"])]
            tokens = [*tokens[:-1], *joint, first if first == "I" else first.lower(), *rest]
        yield tokens
