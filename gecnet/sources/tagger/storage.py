"""Make, grow, save and load the network together with its tokenizer."""

from pathlib import Path
from typing import NamedTuple

import torch
from safetensors.torch import load_file

from gecnet.neural.adapter_files import load_adapted, save_adapters
from gecnet.neural.adapters import merge_adapters
from gecnet.neural.base import Base
from gecnet.neural.pretrained import PretrainedEncoder, read_config, untrained_encoder, write_config
from gecnet.neural.weights import HEADS, lazy_weights, save_weights, storage_of
from gecnet.sources.tagger import description as files
from gecnet.sources.tagger.description import TaggerDescription, read_description, read_encoder
from gecnet.sources.tagger.encoding import EncodingSettings, SentenceEncoder
from gecnet.sources.tagger.gate import Gate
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


def save_tagger(
    tagger: TaggerModel,
    folder: Path,
    dtype: torch.dtype = torch.float16,
    *,
    base: Base | None = None,
) -> None:
    """Given the `base` that its adapters learnt beside, store only those and the heads."""
    network, encoder = tagger
    folder.mkdir(parents=True, exist_ok=True)
    if base:
        save_adapters(network.encoder, base, folder)
        save_weights(_heads(network), folder, torch.float16, HEADS)
    else:
        write_config(network.encoder, folder)
        save_weights(network.state_dict(), folder, dtype)
    encoder.tokenizer.save(str(folder / files.TOKENIZER), pretty=False)
    description = TaggerDescription(
        head_size=network.hidden.out_features, encoding=encoder.settings, labels=network.labels
    )
    (folder / files.DESCRIPTION).write_text(description.model_dump_json(indent=1), encoding="utf-8")


def untrained_network(
    folder: Path, *, layers: int | None = None, device: str = "cpu"
) -> TaggerNetwork:
    description = read_description(folder)
    model = untrained_encoder(read_config(folder, layers), device)
    return TaggerNetwork(model, description.labels, description.head_size)


def load_tagger(
    folder: Path, *, layers: int | None = None, device: str = "cpu", merge: bool = False
) -> TaggerModel:
    """The network is on the CPU, and `device` is where it will run.

    One that was stored as adapters has them in place, unless `merge` is true.
    """
    description, stored = read_description(folder), lazy_weights(folder)
    if storage_of(folder) == "adapters":
        model = load_adapted(folder, layers=layers, device=device)
        network = TaggerNetwork(model, description.labels, description.head_size)
        weights = _heads(network)
    else:
        network = untrained_network(folder, layers=layers, device=device)
        weights = network.state_dict()
    for name, weight in weights.items():
        weight.copy_(torch.from_numpy(stored[name]()).view_as(weight))
    if merge:
        merge_adapters(network.encoder)
    return TaggerModel(network.eval(), read_encoder(folder, description))


def with_gate(network: TaggerNetwork, folder: Path) -> TaggerNetwork:
    """Add the folder's gate, if it has one. A network that is to learn must not get it."""
    if (path := folder / files.GATE).is_file():
        network.gate = Gate(network.encoder.config.hidden_size)
        network.gate.load_state_dict(load_file(path))
    return network


def _heads(network: TaggerNetwork) -> dict[str, torch.Tensor]:
    return {n: w for n, w in network.state_dict().items() if not n.startswith("encoder.")}
