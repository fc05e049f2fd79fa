"""An encoder's attention mask, in the finished form that transformers does not inspect.

Given a plain padding mask, it asks whether any subword is masked at all. On a GPU the answer
takes until every batch that was queued earlier is done.
"""

from typing import Any

import torch
from torch import Tensor

# These hand a mask of four dimensions to their attention as it is. DeBERTa asks no such question.
_PLAIN_ENCODERS = frozenset(
    "albert bert camembert distilbert electra roberta xlm-roberta xlm-roberta-xl".split()
)


def finished_mask(config: Any, padding: Tensor, dtype: torch.dtype) -> Tensor | dict[str, Tensor]:
    """Return `padding` itself, [rows, subwords], for an encoder that needs it so."""
    attention, length = config._attn_implementation, padding.shape[1]
    if attention not in ("sdpa", "eager"):
        return padding

    def finished(seen: Tensor) -> Tensor:
        return seen if attention == "sdpa" else (~seen).to(dtype) * torch.finfo(dtype).min

    seen = padding.bool()[:, None, None].expand(-1, 1, length, length)
    if config.model_type in _PLAIN_ENCODERS and not getattr(config, "is_decoder", False):
        return finished(seen)
    if config.model_type == "modernbert":
        places = torch.arange(length, device=padding.device)
        near = (places - places[:, None]).abs() <= config.local_attention // 2
        return {"full_attention": finished(seen), "sliding_attention": finished(seen & near)}
    return padding
