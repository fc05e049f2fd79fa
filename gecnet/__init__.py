"""Correct learner English, and explain each correction."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gecnet.errors import GecnetError

if TYPE_CHECKING:
    from gecnet.knowledge.error_types import ErrorType
    from gecnet.pipeline.interface import Corrector
    from gecnet.result import Edit, Result
    from gecnet.sources.candidate import Candidate, SentenceCandidates
    from gecnet.sources.protocols import Finding, ParseOf, Resources, Scorer, Source
    from gecnet.sources.trainable import TrainableScorer
    from gecnet.text.token_edits import TokenEdit

__version__ = "0.3.0"
__all__ = [
    "Candidate",
    "Corrector",
    "Edit",
    "ErrorType",
    "Finding",
    "GecnetError",
    "ParseOf",
    "Resources",
    "Result",
    "Scorer",
    "SentenceCandidates",
    "Source",
    "TokenEdit",
    "TrainableScorer",
    "__version__",
    "load",
]

_LAZY = {
    "Corrector": "gecnet.pipeline.interface",
    "ErrorType": "gecnet.knowledge.error_types",
    "TokenEdit": "gecnet.text.token_edits",
    "TrainableScorer": "gecnet.sources.trainable",
    **dict.fromkeys(("Edit", "Result"), "gecnet.result"),
    **dict.fromkeys(("Candidate", "SentenceCandidates"), "gecnet.sources.candidate"),
    **dict.fromkeys(
        ("Finding", "ParseOf", "Resources", "Scorer", "Source"), "gecnet.sources.protocols"
    ),
}


def load(
    path: str | PathLike[str] | None = None,
    *,
    device: str = "auto",
    precision: str = "auto",
    frames: str | PathLike[str] | None = None,
    messages: str | PathLike[str] | None = None,
    active_frames: bool = False,
    union: bool = False,
    keep_words: Iterable[str] | None = None,
) -> "Corrector":
    """Load a model.

    Args:
        path: `default`, `large`, `large-lm`, `xl`, `open`, the folder of a checkpoint or a
            baseline, or `hf:OWNER/NAME` for one on the Hugging Face hub. None is `default`.
        device: auto, cpu, cuda, cuda:N, or mps for Apple's GPU.
        precision: auto is int8 on a CPU and half precision on a GPU; or int8, fp32, fp16, bf16.
        frames: a file of your own error case frames, laid over the checkpoint's.
        messages: a file that rewords or translates the feedback.
        active_frames: also generate frames from each essay as it is corrected.
        union: accept every frame's correction, as well as those that the ensemble accepts.
        keep_words: words and phrases that are never changed, whatever their capitals.

    Raises:
        GecnetError: an option is wrong, a file is missing or damaged, or the device is not there.
    """
    from gecnet.checkpoint import find_model
    from gecnet.pipeline.interface import Corrector
    from gecnet.pipeline.kept_words import checked_keep_words
    from gecnet.pipeline.loading import LoadOptions, load_pipeline

    own_frames, wording = (None if file is None else Path(file) for file in (frames, messages))
    kept = checked_keep_words(() if keep_words is None else keep_words)
    options = LoadOptions(
        find_model(path), device, precision, own_frames, wording, active_frames, union, kept
    )
    return Corrector(load_pipeline(options), options)


def __getattr__(name: str) -> Any:
    """Import the classes on first use, so that `gecnet --help` need not wait for NumPy."""
    if name not in _LAZY:
        raise AttributeError(f"module 'gecnet' has no attribute {name!r}")
    from importlib import import_module

    return getattr(import_module(_LAZY[name]), name)
