"""The layers that spaCy's tagger and parser share, run with spaCy's weights in plain NumPy.

The result is spaCy's own, in a quarter of the time: a word is embedded once, however often it
occurs, and no layer keeps anything for training. A model of another design is left to spaCy.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import reduce
from itertools import chain
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from gecnet.text.caching import CACHED_WORDS

if TYPE_CHECKING:
    from spacy.vocab import Vocab

Vectors = NDArray[np.float32]

_EPSILON = 1e-8  # thinc's, in its layer normalisation
_PROBE = (["She", "asked", "why", "the", "12", "cats", "ate", "the", "fish", "."], ["Why"])


def token_vectors(
    model: Any, vocabulary: "Vocab"
) -> Callable[[Sequence[list[str]]], list[Vectors]]:
    """Return the faster layers if they agree with `model`, a spaCy `tok2vec`, and else its own."""
    from spacy.tokens import Doc

    def by_spacy(sentences: Sequence[list[str]]) -> list[Vectors]:
        return list(model.predict([Doc(vocabulary, words) for words in sentences]))

    with suppress(LookupError, ValueError):  # it lacks a layer, or has one of another shape
        faster = TokenVectors(model, vocabulary)
        if np.allclose(np.vstack(faster(_PROBE)), np.vstack(by_spacy(_PROBE)), atol=1e-4):
            return faster
    return by_spacy


class _Convolution(NamedTuple):
    """A maxout over each word and its two neighbours, and a layer normalisation."""

    weights: Vectors  # [3 * width, pieces * width]
    bias: Vectors
    gain: Vectors
    shift: Vectors

    @classmethod
    def of(cls, layer: Any) -> "_Convolution":
        parts = {part.name: part for part in layer.walk()}
        maxout, norm = parts["maxout"], parts["layernorm"]
        weights = maxout.get_param("W").transpose(2, 1, 0)
        return cls(
            np.ascontiguousarray(weights.reshape(len(weights), -1)),
            maxout.get_param("b").T.ravel(),
            norm.get_param("G"),
            norm.get_param("b"),
        )

    def __call__(self, rows: Vectors) -> Vectors:
        """The first and the last row are only neighbours, and get no result."""
        width = rows.shape[1]
        pieces = np.concatenate([rows[:-2], rows[1:-1], rows[2:]], 1) @ self.weights
        pieces += self.bias
        best = reduce(np.maximum, pieces.reshape(len(pieces), -1, width).swapaxes(0, 1))
        best -= best.mean(1, keepdims=True)
        variances = np.einsum("ij,ij->i", best, best) / width
        best *= (variances + _EPSILON)[:, None] ** -0.5
        best *= self.gain
        best += self.shift
        return best


class TokenVectors:
    def __init__(self, model: Any, vocabulary: "Vocab") -> None:
        self._vocabulary, self._embed = vocabulary, model.get_ref("embed")
        (stack,) = model.get_ref("encode").layers
        self._layers = [_Convolution.of(layer) for layer in stack.layers]
        self._blank = np.zeros(len(self._layers[0].gain), np.float32)
        self._known: dict[str, Vectors] = {}

    def __call__(self, sentences: Sequence[Sequence[str]]) -> list[Vectors]:
        """Return a vector for each word of each sentence."""
        known, depth = self._embedded(set(chain(*sentences))), len(self._layers)
        # As in spaCy, a blank row for each layer keeps a sentence from seeing the next.
        gap, starts = [self._blank] * depth, []
        embeddings = gap.copy()
        for words in sentences:
            starts.append(len(embeddings) - depth)
            embeddings += [*map(known.__getitem__, words), *gap]
        rows = np.concatenate(embeddings).reshape(len(embeddings), -1)
        for layer in self._layers:
            rows = rows[1:-1] + layer(rows)
        return [rows[start : start + len(s)] for start, s in zip(starts, sentences, strict=True)]

    def _embedded(self, words: set[str]) -> dict[str, Vectors]:
        from spacy.tokens import Doc

        known = self._known = self._known if len(self._known) < CACHED_WORDS else {}
        if new := sorted(words - known.keys()):
            (vectors,) = self._embed.predict([Doc(self._vocabulary, new)])
            known.update(zip(new, vectors, strict=True))
        return known
