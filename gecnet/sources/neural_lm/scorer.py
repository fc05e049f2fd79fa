"""How much likelier a causal language model finds the sentence with each candidate applied."""

import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from gecnet.neural.installed import require_pytorch
from gecnet.sources.candidate import SentenceCandidates, by_chunk
from gecnet.sources.features import behind_best_rival, clipped, with_type_terms
from gecnet.sources.neural_lm import smollm2
from gecnet.sources.neural_lm.branches import trees_for
from gecnet.sources.neural_lm.serving import own_or_served_lm
from gecnet.sources.protocols import Features, Resources
from gecnet.text.token_edits import TokenEdit

_CLIP = 12.0  # in natural log
_SCALE = 4.0
_MODEL_FILES = (".json", ".safetensors", ".model", ".txt", ".gguf")


class Change(NamedTuple):
    """What a candidate does to the log-probability."""

    whole: float
    own: float  # of the changed subwords alone, without the following ones
    subwords: int  # how many more it has


class CausalLMScorer:
    costly = True

    def __init__(
        self,
        name: str,
        resources: Resources,
        model: str,
        gguf_file: str | None = None,
        revision: str | None = None,
    ) -> None:
        require_pytorch("the neural language model")
        found: str | Path = resources.path(model) if resources.path(model).exists() else model
        if found == smollm2.NAME:
            found = smollm2.smollm2_file()
        self.network, self._tokenizer = own_or_served_lm(
            found, gguf_file, revision, resources.device, resources.precision
        )
        self._opening = _opening(self._tokenizer)

    @staticmethod
    def bundle(options: dict[str, Any], folder: Path, subfolder: str) -> dict[str, Any]:
        """Copy a local model, so that the checkpoint is whole. A name is fetched when loading."""
        path = Path(options["model"])
        if not path.exists():
            return options
        (folder / subfolder).mkdir(parents=True)
        for file in [path] if path.is_file() else path.iterdir():
            if file == path or (file.is_file() and file.suffix in _MODEL_FILES):
                shutil.copyfile(file, folder / subfolder / file.name)
        return options | {"model": f"{subfolder}/{path.name}" if path.is_file() else subfolder}

    def score(self, sentences: Sequence[SentenceCandidates]) -> Iterator[Features]:
        # A GPU needs big batches. On a CPU, not even rounding should depend on other essays.
        for group in [sentences] if self.network.on_gpu else by_chunk(sentences):
            for sentence, changes in zip(group, self.changes(group), strict=True):
                deltas = {edit: changes[edit].whole for edit in sentence.candidates}
                for edit, behind in zip(deltas, behind_best_rival(deltas), strict=True):
                    candidate = sentence.candidates[edit]
                    graded = _graded(changes[edit], behind)
                    by_operation = {f"delta:{candidate.operation}": graded["delta"] / 3}
                    yield with_type_terms(graded, candidate.error_type) | by_operation

    def changes(self, sentences: Sequence[SentenceCandidates]) -> list[dict[TokenEdit, Change]]:
        forests = [
            list(trees_for(s.tokens, s.candidates, self.encode, self.network.longest))
            for s in sentences
        ]
        compared = iter(self.network.compare([tree for forest in forests for tree in forest]))
        return [
            {
                b.edit: Change(
                    sum(new) - sum(old), sum(new[: b.new]) - sum(old[: b.old]), b.new - b.old
                )
                for tree in forest
                for b, (new, old) in zip(tree.branches, compared, strict=False)
            }
            for forest in forests
        ]

    def encode(self, texts: list[str]) -> list[list[int]]:
        encoded = self._tokenizer(texts, add_special_tokens=False, verbose=False)["input_ids"]
        return [self._opening + ids for ids in encoded]


def _graded(change: Change, behind: float) -> dict[str, float]:
    delta = clipped(change.whole, _CLIP) / _SCALE
    return {
        "delta": delta,
        "gain": max(0.0, delta),
        "behind": clipped(behind, _CLIP) / _SCALE,
        "own": clipped(change.own, _CLIP) / _SCALE,
        "length": clipped(change.subwords, 3) / 2,
    }


def _opening(tokenizer: Any) -> list[int]:
    """Start as a paragraph does: after a line break, and after the mark that the model expects."""
    line_break = tokenizer("\n", add_special_tokens=False)["input_ids"]
    marked = tokenizer("\n")["input_ids"]
    start = marked[:1] if marked[:1] == [tokenizer.bos_token_id] else []
    return [*start, *line_break] or [tokenizer.bos_token_id or tokenizer.eos_token_id or 0]
