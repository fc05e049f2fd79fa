"""A benchmark that needs no outside data."""

import shutil
from pathlib import Path
from random import Random

from gecnet.checkpoint.shipped import default_checkpoint
from gecnet.formats.atomic import replacing
from gecnet.formats.m2 import m2_block
from gecnet.knowledge.counts.examples import ExampleBank
from gecnet.text.parsing import parse
from gecnet.text.segment import split_sentences
from gecnet.train.data.corpora import LEARNER_DENSITY
from gecnet.train.synthetic.generator import ErrorGenerator

_SIZES = {"native.txt": 16_000, "train.m2": 5000, "dev.m2": 1500}  # sentences


def lay_out_demo(folder: Path) -> Path:
    """Make the corpora from the shipped usage examples, and return the benchmark's file."""
    if not folder.exists():
        texts, random = ExampleBank.load(default_checkpoint()).texts(), Random(1)
        random.shuffle(texts)
        with replacing(folder) as partial:
            shutil.copytree(Path(__file__).parent / "data", partial, copy_function=shutil.copyfile)
            for name, size in _SIZES.items():
                own, texts = texts[:size], texts[size:]
                content = _corrupted(own, random) if name.endswith(".m2") else "\n".join(own) + "\n"
                (partial / name).write_text(content, encoding="utf-8")
    return folder / "benchmark.yaml"


def _corrupted(texts: list[str], random: Random) -> str:
    generator = ErrorGenerator()
    parses = parse(sentence.tokens for text in texts for sentence in split_sentences(text))
    return "".join(m2_block(*generator.corrupt(p, random, LEARNER_DENSITY)) for p in parses)
