"""Fit the weights of the speller's clues, and print them: python -m training.fit_speller DATA

It is a conditional logit over the readings of each word that the dictionary lacks. REALEC gives the
misspellings, and Wikipedia the words that are right. Both are openly licensed, unlike the other
learner corpora, so the weights can be part of the code.
"""

import argparse
import json
import lzma
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA
from scipy.optimize import minimize

from gecnet.checkpoint import find_model
from gecnet.pipeline.loading import LoadOptions, open_resources
from gecnet.sources.spelling.source import load_speller
from gecnet.sources.spelling.speller import Reading, Speller
from gecnet.text.dictionary import word_list

_TOKEN = re.compile(r"\w+(?:'\w+)?|[^\w\s]")
_CONTEXT = 60  # characters
_COUNTED_LINES = 80_000  # of Wikipedia; the default model's vocabulary has their words
_EVERY = 16  # lines
# How much each kind counts. Learners use fewer rare words than an encyclopaedia does.
_NAMES, _RARE_WORDS, _UNCAPITALISED = 1.0, 0.6, 0.1
_MISSED = 0.3  # a slip whose word is not among the suggestions, for which silence is best
_PENALTY = 1.0


class Case(NamedTuple):
    tokens: list[str]
    place: int
    meant: str
    weight: float = 1.0


class Choice(NamedTuple):
    readings: list[Reading]
    right: int
    weight: float


def misspellings(data: Path) -> Iterator[Case]:
    with lzma.open(data / "realec" / "annotated.jsonl.xz", "rt", encoding="utf-8") as lines:
        for essay in map(json.loads, lines):
            text = essay["text"]
            for start, end, meant, *_ in (edit for _, own in essay["edits"] for edit in own):
                is_whole = not (text[start - 1 : start].isalpha() or text[end : end + 1].isalpha())
                if meant and is_whole and text[start:end].isalpha():
                    before = _TOKEN.findall(text[max(0, start - _CONTEXT) : start])
                    tokens = before + _TOKEN.findall(text[start : end + _CONTEXT])
                    yield Case(tokens, len(before), meant.strip())


def right_words(data: Path, speller: Speller) -> Iterator[Case]:
    with lzma.open(data / "native" / "wikipedia.txt.xz", "rt", encoding="utf-8") as lines:
        for tokens in map(_TOKEN.findall, islice(lines, _COUNTED_LINES, None, _EVERY)):
            for place, token in enumerate(tokens):
                if speller.is_suspect(token):
                    yield Case(tokens, place, token, _NAMES if token.istitle() else _RARE_WORDS)
                    if token.istitle() and token.lower() in word_list("names"):
                        small = [*tokens[:place], token.lower(), *tokens[place + 1 :]]
                        yield Case(small, place, token, _UNCAPITALISED)


def choices(cases: Iterable[Case], speller: Speller) -> Iterator[Choice]:
    for tokens, place, meant, weight in cases:
        if speller.is_doubtful(tokens, place):
            readings = speller.readings(tokens, place)
            written = [" ".join(reading.words).lower() for reading in readings]
            if meant.lower() in written:
                yield Choice(readings, written.index(meant.lower()), weight)
            elif _is_missed(written, meant.lower()):
                yield Choice(readings, 0, _MISSED)


def _is_missed(written: list[str], meant: str) -> bool:
    """Markers also change a misspelt word's form, or choose another word. Neither is a miss."""
    has_its_stem = any(other[:-1] and meant.startswith(other[:-1]) for other in written[1:])
    return OSA.distance(written[0], meant) <= 3 and not has_its_stem


def fitted(found: list[Choice]) -> dict[str, float]:
    rows = [reading.clues for choice in found for reading in choice.readings]
    names = list(dict.fromkeys(chain.from_iterable(rows)))
    clues = np.array([[row.get(name, 0) for name in names] for row in rows], dtype=float)
    sizes = np.array([len(choice.readings) for choice in found])
    starts, counts = sizes.cumsum() - sizes, np.array([choice.weight for choice in found])
    observed = counts @ clues[starts + [choice.right for choice in found]]

    def loss(weights: NDArray[np.float64]) -> tuple[float, NDArray[np.float64]]:
        scores = clues @ weights
        totals = np.logaddexp.reduceat(scores, starts)
        expected = (np.exp(scores - totals.repeat(sizes)) * counts.repeat(sizes)) @ clues
        value = counts @ totals - observed @ weights + _PENALTY * weights @ weights / 2
        return value, expected - observed + _PENALTY * weights

    best = minimize(loss, np.zeros(len(names)), jac=True, method="BFGS", tol=0.1).x
    return dict(zip(names, best.round(2).tolist(), strict=True))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="has realec/ and native/")
    data = parser.parse_args().data
    speller = load_speller(open_resources(LoadOptions(find_model("default"))))
    cases = chain(misspellings(data), right_words(data, speller))
    print(json.dumps(fitted(list(choices(cases, speller))), indent=4))


if __name__ == "__main__":
    main()
