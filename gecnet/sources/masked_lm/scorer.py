"""How well a masked language model thinks that each candidate, and what it replaces, fit."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from gecnet import checkpoint
from gecnet.errors import GecnetError
from gecnet.neural.base import read_base
from gecnet.neural.device_server import Remote, Served, has_server
from gecnet.neural.installed import require_pytorch
from gecnet.sources.candidate import SentenceCandidates, by_chunk
from gecnet.sources.features import clipped, each_candidate, with_type_terms
from gecnet.sources.masked_lm.clozes import ClozeMaker
from gecnet.sources.protocols import Features, Resources
from gecnet.sources.tagger.description import read_description, read_encoder

_CLIP = 10.0  # in natural log
_SCALE = 4.0


class MaskedLMScorer:
    costly = True

    def __init__(self, name: str, resources: Resources) -> None:
        require_pytorch("the masked language model")
        folder = resources.path(checkpoint.TAGGER)
        _check_has_base(folder)
        encoder = read_encoder(folder, read_description(folder))
        self._maker = ClozeMaker(encoder.tokenizer, encoder.settings)
        load = partial(_network, folder, resources.device, resources.precision)
        self._network = Remote(load) if has_server() else load()

    @staticmethod
    def bundle(options: dict[str, Any], folder: Path, subfolder: str) -> dict[str, Any]:
        """It has no files of its own."""
        _check_has_base(folder / checkpoint.TAGGER)
        return options

    def score(self, sentences: Sequence[SentenceCandidates]) -> Iterator[Features]:
        chunks = by_chunk(sentences)
        pairs = [
            [self._maker.written_and_proposed(s.tokens, c.edit) for s, c in each_candidate(chunk)]
            for chunk in chunks
        ]
        answers = self._network.answer([[c for pair in own for c in pair if c] for own in pairs])
        for chunk, own, found in zip(chunks, pairs, answers, strict=True):
            for (_, candidate), pair in zip(each_candidate(chunk), own, strict=True):
                graded = _graded(*(found[cloze] if cloze else None for cloze in pair))
                yield with_type_terms(graded, candidate.error_type)


def _graded(written: float | None, proposed: float | None) -> dict[str, float]:
    if written is not None and proposed is not None:
        delta = clipped(proposed - written, _CLIP) / _SCALE
        return {"delta": delta, "gain": max(0.0, delta), "fit": _fit(proposed), "replaces": 1.0}
    if proposed is not None:
        return {"inserted": _fit(proposed), "inserts": 1.0}
    return {} if written is None else {"deleted": _fit(written)}


def _fit(log_probability: float) -> float:
    return clipped(log_probability, _CLIP) / _SCALE


def _check_has_base(tagger: Path) -> None:
    if not read_base(tagger):
        raise GecnetError("a masked-lm scorer needs a tagger that is stored as adapters")


def _network(tagger: Path, device: str, precision: str) -> Served:
    from gecnet.sources.masked_lm.network import MaskedLM

    return MaskedLM(tagger, device, precision)
