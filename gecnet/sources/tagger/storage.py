"""Make, grow, save and load the network together with its tokenizer."""

import json
from pathlib import Path
from typing import NamedTuple

import torch
from transformers import AutoConfig, AutoModel

from gecnet.neural.pretrained import (
    PretrainedEncoder,
    attention,
    with_layers,
    without_pooler,
)
from gecnet.neural.weights import load_weights, save_weights
from gecnet.sources.tagger import description as files
from gecnet.sources.tagger.description import TaggerDescription, read_description, read_encoder
from gecnet.sources.tagger.encoding import EncodingSettings, SentenceEncoder
from gecnet.sources.tagger.labels import Labels
from gecnet.sources.tagger.network import TaggerNetwork

_POSITIONS_KEPT_FOR_PADDING = 2  # RoBERTa counts positions from 2


class TaggerModel(NamedTuple):
    network: TaggerNetwork
    encoder: SentenceEncoder


def new_tagger(
    pretrained: PretrainedEncoder, labels: Labels, *, head_size: int, max_length: int
) -> TaggerModel:
    """Put untrained heads on an encoder."""
    model, tokenizer = pretrained

    def first_id(*roles: str) -> int:
        ids = (getattr(tokenizer, f"{role}_token_id", None) for role in roles)
        return next((number for number in ids if number is not None), 0)

    positions = getattr(model.config, "max_position_embeddings", None) or 512
    settings = EncodingSettings(
        start_id=first_id("cls", "bos", "pad"),
        end_id=first_id("sep", "eos", "pad"),
        pad_id=first_id("pad", "eos"),
        unknown_id=first_id("unk", "pad"),
        max_length=min(max_length, positions - _POSITIONS_KEPT_FOR_PADDING),
        lowers_shouted=True,
    )
    network = TaggerNetwork(model, labels, head_size)
    return TaggerModel(network, SentenceEncoder(tokenizer.backend_tokenizer, settings, labels))


def with_labels(tagger: TaggerModel, labels: Labels) -> TaggerModel:
    """Grow the heads to lists that extend the present ones. New labels start improbable."""
    old = tagger.network
    network = TaggerNetwork(old.encoder, labels, old.hidden.out_features)
    network.flag_embedding, network.hidden = old.flag_embedding, old.hidden
    with torch.no_grad():
        for name, layer in network.head_layers.items():
            known = old.head_layers[name]
            layer.weight[: known.out_features] = known.weight
            layer.bias[: known.out_features] = known.bias
            # From the mean of the others, a new label is as likely as a typical rare one.
            layer.weight[known.out_features :] = known.weight[1:].mean(0)
            layer.bias[known.out_features :] = known.bias[1:].mean()
    encoder = SentenceEncoder(tagger.encoder.tokenizer, tagger.encoder.settings, labels)
    return TaggerModel(network, encoder)


def save_tagger(tagger: TaggerModel, folder: Path, dtype: torch.dtype = torch.float16) -> None:
    network, encoder = tagger
    folder.mkdir(parents=True, exist_ok=True)
    save_weights(network.state_dict(), folder, dtype)
    config = network.encoder.config.to_dict()
    config.pop("_name_or_path", None)
    (folder / files.ENCODER_CONFIG).write_text(json.dumps(config, indent=1), encoding="utf-8")
    encoder.tokenizer.save(str(folder / files.TOKENIZER), pretty=False)
    description = TaggerDescription(
        head_size=network.hidden.out_features, encoding=encoder.settings, labels=network.labels
    )
    (folder / files.DESCRIPTION).write_text(description.model_dump_json(indent=1), encoding="utf-8")


def untrained_network(
    folder: Path, *, layers: int | None = None, device: str = "cpu"
) -> TaggerNetwork:
    description = read_description(folder)
    config = with_layers(AutoConfig.from_pretrained(folder, trust_remote_code=False), layers)
    model = AutoModel.from_config(
        config, trust_remote_code=False, dtype=torch.float32, **attention(device)
    )
    return TaggerNetwork(without_pooler(model), description.labels, description.head_size)


def load_tagger(folder: Path, *, layers: int | None = None, device: str = "cpu") -> TaggerModel:
    network, weights = untrained_network(folder, layers=layers, device=device), load_weights(folder)
    network.load_state_dict({name: weights[name] for name in network.state_dict()})
    return TaggerModel(network.eval(), read_encoder(folder, read_description(folder)))
