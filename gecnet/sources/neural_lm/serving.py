"""The language model in this process or in a device server, and a worker's stand-in for it."""

from collections.abc import Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any, Protocol

from gecnet.neural.device_server import Remote, has_server
from gecnet.sources.neural_lm.branches import Compared, Tree


class Comparer(Protocol):
    on_gpu: bool
    longest: int  # subwords in a path

    def compare(self, trees: Sequence[Tree]) -> list[Compared]:
        """Return a comparison for each branch of each tree, in order."""


def own_or_served_lm(
    model: str | Path, gguf_file: str | None, revision: str | None, device: str, precision: str
) -> tuple[Comparer, Any]:
    """Return the network and its tokenizer."""
    load = partial(_ServedLM, model, gguf_file, revision, device, precision)
    if has_server():
        remote = _RemoteLM(Remote(load))
        return remote, remote.tokenizer
    own = load()
    return own.network, own.tokenizer


class _ServedLM:
    def __init__(
        self,
        model: str | Path,
        gguf_file: str | None,
        revision: str | None,
        device: str,
        precision: str,
    ) -> None:
        from gecnet.sources.neural_lm.loading import load_causal_lm
        from gecnet.sources.neural_lm.network import CausalLM

        loaded, self.tokenizer = load_causal_lm(model, gguf_file, revision, device, precision)
        self.network = CausalLM(loaded, int8=precision in ("auto", "int8"))
        self.facts = (self.network.on_gpu, self.network.longest, self.tokenizer)

    def answer(self, forests: Sequence[Sequence[Tree]]) -> list[list[Compared]]:
        if not self.network.on_gpu:  # there, not even rounding should depend on other essays
            return list(map(self.network.compare, forests))
        compared = iter(self.network.compare([tree for forest in forests for tree in forest]))
        return [list(islice(compared, sum(len(t.branches) for t in trees))) for trees in forests]


class _RemoteLM:
    def __init__(self, remote: Remote) -> None:
        self._remote = remote
        self.on_gpu, self.longest, self.tokenizer = remote.facts

    def compare(self, trees: Sequence[Tree]) -> list[Compared]:
        return list(self._remote.answer([trees])[0])
