"""Build a pruned, quantised KenLM file with KenLM's own programs."""

import shutil
import subprocess
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from gecnet.errors import GecnetError
from gecnet.formats.atomic import replacing
from gecnet.formats.decoding import read_lines
from gecnet.sources.ngram.model import lm_text
from gecnet.text.segment import split_sentences

_PROGRAMS = ("lmplz", "build_binary")
_HOW_TO_GET_THEM = (
    "no wheel has KenLM's programs, so build them: install CMake and Boost (program-options, "
    "system, thread, test), run 'pip download --no-deps --no-binary kenlm kenlm', unpack it, "
    "run 'cmake -B build && cmake --build build' inside, and put build/bin on PATH"
)


def require_programs() -> None:
    if missing := [name for name in _PROGRAMS if shutil.which(name) is None]:
        raise GecnetError(f"{missing[0]} is not on PATH; {_HOW_TO_GET_THEM}")


def sentences_in(paths: Iterable[Path]) -> Iterator[list[str]]:
    """Read plain text that has a paragraph or a sentence on each line."""
    for path in paths:
        for line in read_lines(path):
            yield from (sentence.tokens for sentence in split_sentences(line))


def build_language_model(
    sentences: Iterable[Sequence[str]],
    out: Path,
    *,
    order: int = 4,
    prune: Sequence[int] = (0, 0, 1, 1),
    memory: str = "1G",
) -> None:
    """`prune` drops, for each order, the n-grams seen no more often than that."""
    require_programs()
    if list(prune) != sorted(prune) or min(prune, default=0) < 0:
        raise GecnetError("the pruning counts must not be negative or fall as the order rises")
    with replacing(out) as partial, tempfile.TemporaryDirectory(dir=partial.parent) as scratch:
        text, arpa = Path(scratch, "text"), Path(scratch, "model.arpa")
        with text.open("w", encoding="utf-8") as file:
            file.writelines(lm_text(tokens) + "\n" for tokens in sentences if tokens)
        if not text.stat().st_size:
            raise GecnetError("there is no text to build a language model from")
        pruning = ["--prune", *prune[:order]] if prune else []
        estimate = ["-o", order, "-S", memory, "-T", f"{scratch}/", "--discount_fallback", *pruning]
        _run("lmplz", *estimate, "--text", text, "--arpa", arpa)
        compact = ["-q", 8, "-b", 7, "-a", 64, "-S", memory, "-T", f"{scratch}/", "trie"]
        _run("build_binary", *compact, arpa, partial)


def _run(*command: object) -> None:
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, errors="replace")
    if done.returncode:
        cause = " ".join(done.stderr.strip().splitlines()[-2:]) or f"status {done.returncode}"
        raise GecnetError(f"{command[0]} failed: {cause}")
