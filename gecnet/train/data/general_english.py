"""Learner-like text made from a checkpoint's own usage examples, with none of its training data.

A fine-tuned model is held to its parent on some of it, and compared with its parent on the rest.
"""

from collections.abc import Iterator, Sequence
from itertools import islice
from random import Random

from gecnet.text.closed_classes import DETERMINERS, PRONOUNS
from gecnet.text.parsing import Parse, parse
from gecnet.text.segment import split_words

_FOR_MEASURING = 500  # sentences
_FOR_LEARNING = 6000
_PASSAGE = 4  # sentences, so that each has neighbours, as in an essay
_PAST = frozenset({"was", "were", "had", "did"})
_JOINED = 0.3  # the examples are all short, and learners' sentences are not
_OPENERS = DETERMINERS | PRONOUNS
_LINKS = (", and", ", but", "and", "because", ", so")


def passages(texts: Sequence[str], *, for_measuring: bool = False) -> Iterator[list[Parse]]:
    random = Random(0)
    drawn = random.sample(texts, min(len(texts), _FOR_MEASURING + _FOR_LEARNING))
    size = min(_FOR_MEASURING, len(drawn) // 2)
    own = drawn[:size] if for_measuring else drawn[size:]
    sentences = [[word.text for word in split_words(text)] for text in own]
    # A passage keeps to one tense, so that its neighbours say something about a verb.
    sentences.sort(key=_is_past)
    parses = parse(_some_joined(sentences, random))
    while passage := list(islice(parses, _PASSAGE)):
        yield passage


def _is_past(tokens: Sequence[str]) -> bool:
    return any(token in _PAST or token.endswith("ed") for token in tokens[1:4])


def _some_joined(sentences: list[list[str]], random: Random) -> Iterator[list[str]]:
    remaining = iter(sentences)
    for tokens in remaining:
        following = next(remaining, None) if random.random() < _JOINED else None
        if following and tokens[-1] == following[-1] == "." and following[0].lower() in _OPENERS:
            opener = following[0] if following[0] == "I" else following[0].lower()
            yield [*tokens[:-1], *random.choice(_LINKS).split(), opener, *following[1:]]
        else:
            yield from filter(None, (tokens, following))
