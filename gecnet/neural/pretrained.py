"""Load Hugging Face models, by name or from a folder, with a one-line error if that fails."""

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from logging.handlers import BufferingHandler
from pathlib import Path
from typing import Any, NamedTuple

import torch
import transformers
from transformers import (
    AutoConfig,
    AutoModel,
    AutoModelForTextEncoding,
    AutoTokenizer,
    PreTrainedModel,
)

from gecnet.errors import GecnetError, first_line
from gecnet.neural.base import Base

# Finding only a pickle on the hub, transformers asks the hub to convert it, in the user's name and
# from a thread that outlives the call.
_NO_CONVERSION = "DISABLE_SAFETENSORS_CONVERSION"
_TRIAL_LENGTH = 8  # subwords


class PretrainedEncoder(NamedTuple):
    model: PreTrainedModel
    tokenizer: Any


def load_pretrained(
    name: str, layers: int | None = None, *, revision: str | None = None, device: str = "cpu"
) -> PretrainedEncoder:
    """The model is on the CPU. `device` is where it will run, which decides its attention."""
    where: dict[str, Any] = {"revision": revision or "main", "trust_remote_code": False}
    with loading(name, "encoder"):
        tokenizer = AutoTokenizer.from_pretrained(name, **where)
        tokenizer.backend_tokenizer  # noqa: B018 - a slow tokenizer has none
        config = _with_layers(AutoConfig.from_pretrained(name, **where), layers)
        model = _encoder_class(config).from_pretrained(
            name, config=config, **where, **_settings(device)
        )
        _check_reads_embeddings(_without_pooler(model))
    return PretrainedEncoder(model, tokenizer)


def load_base(base: Base, config: Any = None, *, device: str = "cpu", auto: Any = None) -> Any:
    """Load a pinned base as an encoder, or else as a class such as `AutoModelForMaskedLM`."""
    folder = base.folder()
    with loading(base.name, "base model"):
        config = config or read_config(folder)
        model, report = (auto or _encoder_class(config)).from_pretrained(
            folder,
            config=config,
            use_safetensors=True,
            trust_remote_code=False,
            output_loading_info=True,
            **_settings(device),
        )
        # These would be drawn anew each time.
        if lacking := set(report["missing_keys"]) & _without_pooler(model).state_dict().keys():
            raise ValueError(f"its files have no {min(lacking)}")
    return model


def untrained_encoder(config: Any, device: str = "cpu") -> PreTrainedModel:
    model = _encoder_class(config).from_config(config, trust_remote_code=False, **_settings(device))
    return _without_pooler(model)


def read_config(folder: Path, layers: int | None = None) -> Any:
    return _with_layers(AutoConfig.from_pretrained(folder, trust_remote_code=False), layers)


def write_config(model: PreTrainedModel, folder: Path) -> None:
    config = model.config.to_dict()
    config.pop("_name_or_path", None)
    (folder / transformers.CONFIG_NAME).write_text(json.dumps(config, indent=1), encoding="utf-8")


@contextmanager
def loading(name: str | Path, what: str) -> Iterator[None]:
    """Keep transformers quiet and to itself, and turn whatever it raises into one line."""
    transformers.logging.disable_progress_bar()
    transformers.logging.set_verbosity_warning()
    logger, collector = transformers.logging.get_logger(), BufferingHandler(1000)
    handlers, logger.handlers = logger.handlers, [collector]
    was_set = _NO_CONVERSION in os.environ
    os.environ.setdefault(_NO_CONVERSION, "1")
    try:
        yield
    except GecnetError:
        raise
    except Exception as error:  # each file format's reader has errors of its own
        # Failing on spm.model, transformers only logs why, and then blames tiktoken.
        logged = (" ".join(record.getMessage().split()) for record in collector.buffer)
        cause = next((line for line in logged if "SentencePiece" in line), first_line(error))
        cause = cause.removesuffix(" Falling back to TikToken extractor.")
        raise GecnetError(f"{name}: cannot load this {what}: {cause}") from None
    finally:
        if not was_set:
            os.environ.pop(_NO_CONVERSION, None)
        logger.handlers = handlers
        transformers.logging.set_verbosity_error()


def _encoder_class(config: Any) -> Any:
    """Of T5 and its kin, this takes the encoder without the decoder."""
    has_own = type(config) in transformers.MODEL_FOR_TEXT_ENCODING_MAPPING
    return AutoModelForTextEncoding if has_own else AutoModel


def _settings(device: str) -> dict[str, Any]:
    # On a CPU the fused kernel's bf16 backward pass takes as long as the rest of a step.
    return {"dtype": torch.float32} | ({"attn_implementation": "eager"} if device == "cpu" else {})


def _with_layers(config: Any, layers: int | None) -> Any:
    """An encoder that has fewer keeps them all, so that `--encoder` fits any recipe."""
    config.num_hidden_layers = min(layers or config.num_hidden_layers, config.num_hidden_layers)
    if layers and getattr(config, "layer_types", None):
        config.layer_types = config.layer_types[:layers]
    return config


def _without_pooler(model: PreTrainedModel) -> PreTrainedModel:
    """An unused layer would get no gradient, which distributed training refuses."""
    if getattr(model, "pooler", None) is not None:
        setattr(model, "pooler", None)  # noqa: B010 - mypy types a module's attributes as tensors
    return model


@torch.no_grad()
def _check_reads_embeddings(model: PreTrainedModel) -> None:
    """Try it now, because training would reach it only after hours of parsing."""
    ones = torch.ones(1, _TRIAL_LENGTH, dtype=torch.long)
    try:
        embeddings = model.get_input_embeddings()(ones)
        model(inputs_embeds=embeddings, attention_mask=ones).last_hidden_state  # noqa: B018
    except Exception:
        raise ValueError(
            f"a model of the type {model.config.model_type} cannot encode text by itself; "
            "choose one like BERT, RoBERTa, DeBERTa or T5"
        ) from None
