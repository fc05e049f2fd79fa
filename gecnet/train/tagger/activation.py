"""Put SiLU in place of a trained encoder's GELU, as ONNX Runtime computes it twice as fast.

GELU(x) is within 0.02 of SiLU(1.702 x) / 1.702 (Hendrycks and Gimpel 2016). The layers on each side
take in that factor, so little is left for training to mend.
"""

import torch

from gecnet.errors import GecnetError
from gecnet.sources.tagger.network import TaggerNetwork
from gecnet.train.tagger.narrowing import feed_forward_layers

_SLOPE = 1.702


@torch.no_grad()
def use_silu(network: TaggerNetwork) -> None:
    """Change the weights and the configuration. The network must be saved and loaded to run."""
    layers, config = feed_forward_layers(network.encoder, "activation"), network.encoder.config
    if config.hidden_act == "silu":
        return
    if not config.hidden_act.startswith("gelu"):
        raise GecnetError(f"silu can stand in for gelu, but the encoder has {config.hidden_act}")
    for up, down in layers:
        up.weight.mul_(_SLOPE)
        up.bias.mul_(_SLOPE)
        down.weight.div_(_SLOPE)
    config.hidden_act = "silu"
