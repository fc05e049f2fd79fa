"""Load a causal model and its tokenizer by hub name, from a folder or from a GGUF file."""

import logging
import shutil
from contextlib import redirect_stderr, suppress
from importlib.util import find_spec
from io import StringIO
from pathlib import Path
from typing import Any

import torch
from transformers import AutoModelForCausalLM, AutoTokenizer

from gecnet.checkpoint.checksums import matches_record, record_checksums
from gecnet.checkpoint.shipped import cache_folder
from gecnet.errors import GecnetError
from gecnet.formats.atomic import replacing
from gecnet.neural.hub import Pin
from gecnet.neural.precision import placed
from gecnet.neural.pretrained import loading

log = logging.getLogger(__name__)

_RECORD = "checksums.json"


def load_causal_lm(
    model: str | Path, gguf_file: str | None, revision: str | None, device: str, precision: str
) -> tuple[Any, Any]:
    with loading(model, "language model"):
        if Path(model).is_file():
            network, tokenizer = _from_gguf(Path(model))
        else:
            network, tokenizer = _pretrained(str(model), gguf_file, revision)
    return placed(network, device, "auto" if precision == "int8" else precision), tokenizer


def _from_gguf(path: Path) -> tuple[Any, Any]:
    """Unpacking the file is slow, so the result is kept."""
    kept = cache_folder() / f"gguf-{Pin.of(path).sha256[:16]}"
    if matches_record(kept / _RECORD):
        return _pretrained(str(kept), None, None)
    shutil.rmtree(kept, ignore_errors=True)
    log.info("Unpacking %s; this happens once", path.name)
    quantised, tokenizer = _pretrained(str(path.parent), path.name, None)
    config = quantised.config
    vars(config).pop("quantization_config", None)
    network = AutoModelForCausalLM.from_config(config, dtype=torch.float32)
    network.load_state_dict(quantised.state_dict())
    with suppress(OSError):
        kept.parent.mkdir(parents=True, exist_ok=True)
        with replacing(kept) as partial:
            network.save_pretrained(partial)
            tokenizer.save_pretrained(partial)
            record_checksums(partial / _RECORD, filter(Path.is_file, partial.iterdir()))
    return network, tokenizer


def _pretrained(name: str, gguf_file: str | None, revision: str | None) -> tuple[Any, Any]:
    if gguf_file and not (find_spec("gguf") and find_spec("accelerate")):
        raise GecnetError("a GGUF file needs gguf: install gecnet with its extra, gecnet[lm]")
    where: dict[str, Any] = {"gguf_file": gguf_file, "revision": revision}
    where = {key: value for key, value in where.items() if value} | {"trust_remote_code": False}
    # A pickled model could run code, so only safetensors and GGUF are read.
    weights = {} if gguf_file else {"use_safetensors": True}
    with redirect_stderr(StringIO()):  # the GGUF reader draws a bar that cannot be switched off
        network = AutoModelForCausalLM.from_pretrained(name, dtype="auto", **where, **weights)
        return network, AutoTokenizer.from_pretrained(name, **where)
