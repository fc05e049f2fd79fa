"""Load a Hugging Face encoder with its tokenizer, by name or from a folder."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from logging.handlers import BufferingHandler
from typing import Any, NamedTuple

import torch
import transformers
from transformers import AutoConfig, AutoModel, AutoTokenizer, PreTrainedModel

from gecnet.errors import GecnetError, first_line


class PretrainedEncoder(NamedTuple):
    model: PreTrainedModel
    tokenizer: Any


def load_pretrained(
    name: str, layers: int | None = None, *, device: str = "cpu"
) -> PretrainedEncoder:
    transformers.logging.disable_progress_bar()
    with _collected_warnings() as warnings:
        try:
            tokenizer = AutoTokenizer.from_pretrained(name)
            tokenizer.backend_tokenizer  # noqa: B018 - a slow tokenizer has none
            config = with_layers(AutoConfig.from_pretrained(name), layers)
            model = AutoModel.from_pretrained(
                name, config=config, dtype=torch.float32, **attention(device)
            )
        except GecnetError:
            raise
        except Exception as error:  # each file format's reader has errors of its own
            # Failing on spm.model, transformers only logs why, and then blames tiktoken.
            logged = (" ".join(record.getMessage().split()) for record in warnings)
            cause = next((line for line in logged if "SentencePiece" in line), first_line(error))
            cause = cause.removesuffix(" Falling back to TikToken extractor.")
            raise GecnetError(f"{name}: cannot load this encoder: {cause}") from None
    return PretrainedEncoder(without_pooler(model), tokenizer)


def with_layers(config: Any, layers: int | None) -> Any:
    """An encoder that has fewer keeps them all, so that `--encoder` fits any recipe."""
    config.num_hidden_layers = min(layers or config.num_hidden_layers, config.num_hidden_layers)
    if layers and getattr(config, "layer_types", None):
        config.layer_types = config.layer_types[:layers]
    return config


def attention(device: str) -> dict[str, Any]:
    # On a CPU the fused kernel's bf16 backward pass takes as long as the rest of a step.
    return {"attn_implementation": "eager"} if device == "cpu" else {}


def without_pooler(model: PreTrainedModel) -> PreTrainedModel:
    """An unused layer would get no gradient, which distributed training refuses."""
    if getattr(model, "pooler", None) is not None:
        setattr(model, "pooler", None)  # noqa: B010 - mypy types a module's attributes as tensors
    return model


@contextmanager
def _collected_warnings() -> Iterator[list[logging.LogRecord]]:
    logger, collector = transformers.logging.get_logger(), BufferingHandler(1000)
    handlers, logger.handlers = logger.handlers, [collector]
    transformers.logging.set_verbosity_warning()
    try:
        yield collector.buffer
    finally:
        logger.handlers = handlers
        transformers.logging.set_verbosity_error()
