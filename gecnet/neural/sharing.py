"""Let the components that name one base hold one copy of it between them."""

from typing import Any
from weakref import WeakValueDictionary

import torch
from transformers import PreTrainedModel

from gecnet.neural.adapters import unadapted_name
from gecnet.neural.base import Base
from gecnet.neural.int8_layers import Int8Linear

_IN_USE: WeakValueDictionary[tuple[object, ...], Any] = WeakValueDictionary()


def share_base(model: PreTrainedModel, base: Base) -> None:
    """Give up each weight that another model of this base holds too, and use that one's.

    Call it last, once the model is on its device and in its precision, and never train it after.
    """
    encoder, identity = model.base_model, base.identity
    for name, weight in encoder.named_parameters():
        key = (identity, unadapted_name(name), weight.device, weight.dtype)
        held = _IN_USE.setdefault(key, weight)
        if held is not weight and torch.equal(held, weight):  # one of them may have learnt
            weight.data = held.data
    for name, layer in encoder.named_modules():
        if isinstance(layer, Int8Linear):  # a matrix never learns
            rounded = (identity, unadapted_name(f"{name}.weight"), "int8")
            layer.product = _IN_USE.setdefault(rounded, layer.product)
