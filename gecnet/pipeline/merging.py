"""Copy a checkpoint so that it is whole by itself, and needs no hub and no other folder."""

import shutil
from pathlib import Path

from gecnet import __version__, checkpoint
from gecnet.checkpoint import Checkpoint, Component
from gecnet.errors import GecnetError
from gecnet.formats.atomic import replacing
from gecnet.neural.base import copy_base_into, read_base
from gecnet.neural.hub import fetch_snapshot
from gecnet.neural.installed import require_pytorch
from gecnet.sources.neural_lm import smollm2
from gecnet.sources.neural_lm.scorer import CausalLMScorer
from gecnet.sources.tagger.description import DESCRIPTION, GATE

_LANGUAGE_MODEL_FILES = ("*.json", "model*.safetensors", "*.model", "*.txt")


def merge(source: Path, out: Path, *, int8: bool = False) -> None:
    """`int8` is for the taggers that were adapters. The others are copied as they are."""
    opened = Checkpoint.open(source)
    if out.exists() and (not out.is_dir() or any(out.iterdir())):
        raise GecnetError(f"{out} is not an empty folder; choose another")
    manifest = opened.manifest.model_copy(
        update={"variant": False, "borrowed": {}, "gecnet": __version__}, deep=True
    )
    out.absolute().parent.mkdir(parents=True, exist_ok=True)
    with replacing(out) as folder:
        for name, path in opened.files().items():
            if not (folder / name).resolve().is_relative_to(folder):
                raise GecnetError(f"{source}: its manifest lists {name}, which is outside it")
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, folder / name)
        bases = sorted(folder.rglob(checkpoint.BASE))
        taken: list[str | None] = [_take_in_base(path.parent, int8) for path in bases]
        for component in manifest.components:
            if component.type == "causal-lm":
                taken.append(_take_in_language_model(component, folder))
        if names := ", ".join(f"`{name}`" for name in dict.fromkeys(taken) if name):
            with (folder / checkpoint.MODEL_CARD).open("a", encoding="utf-8") as card:
                card.write(f"\nThis copy holds the weights of {names}, whose terms apply too.\n")
        checkpoint.write_manifest(folder, manifest)
        if out.exists():
            out.rmdir()  # Windows replaces no folder


def _take_in_base(folder: Path, int8: bool) -> str:
    """Merge a tagger's adapters. Any other component may need its base as it is."""
    base = read_base(folder)
    assert base is not None
    if (folder / DESCRIPTION).is_file():
        require_pytorch("merging adapters")
        import torch

        from gecnet.sources.tagger.storage import load_tagger, save_tagger

        tagger = load_tagger(folder, merge=True)
        gates = {path: path.read_bytes() for path in folder.glob(GATE)}
        shutil.rmtree(folder)
        save_tagger(tagger, folder, torch.int8 if int8 else torch.float16)
        for path, content in gates.items():
            path.write_bytes(content)
    else:
        copy_base_into(base, folder)
    return base.name if base.revision else Path(base.name).name


def _take_in_language_model(component: Component, folder: Path) -> str | None:
    options = dict(component.options)
    name = options["model"]
    if (folder / name).exists():
        return None
    revision, gguf_file = options.pop("revision", None), options.pop("gguf_file", None)
    if name == smollm2.NAME:
        name, path = smollm2.REPOSITORY, smollm2.smollm2_file()
    elif gguf_file:
        path = fetch_snapshot(name, revision, [gguf_file]) / gguf_file
    else:
        path = fetch_snapshot(name, revision, _LANGUAGE_MODEL_FILES)
    subfolder = f"{checkpoint.SCORERS}/{component.name}"
    component.options = CausalLMScorer.bundle(options | {"model": str(path)}, folder, subfolder)
    return str(name)
