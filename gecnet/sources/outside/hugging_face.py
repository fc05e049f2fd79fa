"""A live source that is a Hugging Face sequence-to-sequence or chat model."""

import re
import shutil
from collections.abc import Iterator, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import Field

from gecnet.errors import GecnetError, first_line
from gecnet.neural.device_server import Remote, has_server
from gecnet.neural.hub import Pin
from gecnet.neural.installed import require_pytorch
from gecnet.sources.outside.live import LiveSource
from gecnet.sources.outside.prompts import Prompt
from gecnet.sources.outside.replies import Reply
from gecnet.sources.protocols import Resources

if TYPE_CHECKING:
    from gecnet.sources.outside.prompted_model import PromptedModel

_FILES = ("*.json", "model*.safetensors", "*.model", "*.txt", "*.jinja")  # no code and no pickle
_SENTENCES_BETWEEN_SAVES = {"cpu": 8, "gpu": 512}


class HuggingFaceSource(LiveSource):
    def __init__(
        self,
        name: str,
        resources: Resources,
        model: str,
        revision: str | None = None,
        prompt: str | None = None,
        system: str | None = None,
        beams: Annotated[int, Field(ge=1, le=32)] = 1,
    ) -> None:
        require_pytorch(f"the live source {name!r}")
        where = model
        if (folder := resources.path(model)).is_dir():
            where = str(folder.absolute())
            version = resources.checkpoint.checksum_of(model) or _digests(folder)
        elif re.fullmatch(r"[0-9a-f]{40}", revision or ""):
            version = f"{model}@{revision}"
        else:
            cause = "is neither a folder nor a name on the hub with a commit as its revision"
            raise GecnetError(f"the model of {name!r}, {model}, {cause}")
        asked, device = Prompt(prompt, system), resources.device
        precision = "auto" if resources.precision == "int8" else resources.precision
        load = partial(_Served, where, revision, asked, beams, device, precision)
        self._model = Remote(load) if has_server() else load()
        kind = "cpu" if device == "cpu" else "gpu"
        self._step = _SENTENCES_BETWEEN_SAVES[kind]
        identity = [version, asked.messages("{text}"), beams, kind, precision]
        super().__init__(name, resources, identity)

    @staticmethod
    def bundle(options: dict[str, Any], folder: Path, subfolder: str) -> dict[str, Any]:
        """Copy a local model into the checkpoint, or pin a name to the commit that it has now."""
        model = options["model"]
        if not (found := Path(model)).is_dir():
            return options | {"revision": _commit(model, options.get("revision"))}
        if not any(found.glob("model*.safetensors")):
            raise GecnetError(
                f"{model}: a live source needs its weights in model.safetensors, because loading "
                "a checkpoint unpickles nothing; save_pretrained writes that file"
            )
        (folder / subfolder).mkdir(parents=True)
        for file in _files_in(found):
            shutil.copyfile(file, folder / subfolder / file.name)
        return options | {"model": subfolder}

    def ask(self, sentences: Sequence[str]) -> Iterator[dict[str, Reply]]:
        by_length = sorted(sentences, key=len)
        for start in range(0, len(by_length), self._step):
            own = by_length[start : start + self._step]
            yield dict(zip(own, self._model.answer(own), strict=True))


class _Served:
    """The model is fetched and loaded for the first sentence that has no stored reply."""

    facts: Any = None

    def __init__(self, *settings: Any) -> None:
        self._settings = settings

    def answer(self, sentences: Sequence[str]) -> list[Reply]:
        return self._model.replies(sentences)

    @cached_property
    def _model(self) -> "PromptedModel":
        from gecnet.sources.outside.prompted_model import PromptedModel

        return PromptedModel(*self._settings)


def _commit(repository: str, revision: str | None) -> str:
    from huggingface_hub import hf_hub_download

    try:
        return Path(hf_hub_download(repository, "config.json", revision=revision)).parent.name
    except Exception as error:  # the hub's client raises its own errors and its HTTP library's
        cause = f"this is no folder, and the hub does not give it: {first_line(error)}"
        raise GecnetError(f"{repository}: {cause}") from None


def _files_in(folder: Path) -> list[Path]:
    return sorted(file for pattern in _FILES for file in folder.glob(pattern) if file.is_file())


def _digests(folder: Path) -> str:
    return " ".join(Pin.of(file).sha256 for file in _files_in(folder))
