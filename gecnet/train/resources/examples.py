"""Choose short, decent native sentences that between them show the most common phrases."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from gecnet.feedback.edit_context import readable
from gecnet.knowledge.counts import keys
from gecnet.knowledge.counts.examples import ExampleBank, example_tokens, suits_a_classroom
from gecnet.knowledge.counts.table import HashedTable, key_hash
from gecnet.text.closed_classes import AUXILIARIES, DETERMINERS, PREPOSITIONS
from gecnet.text.parsing import parse
from gecnet.train.resources.usage_counts import NativeUsage

_LENGTHS = range(6, 15)
_LEAST_WORD_COUNT = 60  # rarer words would need explaining themselves
_LEAST_PHRASE_COUNT = 8
_EACH = 2
_MOST_SENTENCES = 60_000
_PLAIN = re.compile(r"[A-Z][a-z]*(?: (?:[A-Za-z]+|,|n't|'(?:s|m|re|ve|ll|d)))+ [.?]")
_FUNCTION_WORDS = AUXILIARIES | DETERMINERS | PREPOSITIONS


def choose_examples(
    sources: Mapping[str, Iterable[Sequence[str]]], usage: NativeUsage
) -> ExampleBank:
    """`sources` has the sentences of each source that may be quoted, under its credit."""
    allowed = {
        word
        for word, count in usage.vocabulary.items()
        if count >= _LEAST_WORD_COUNT and suits_a_classroom(word)
    }
    suitable = sorted(
        (abs(len(tokens) - 9), key_hash(" ".join(tokens)), credit, tokens)
        for credit, sentences in sources.items()
        for tokens in sentences
        if len(tokens) in _LENGTHS and _PLAIN.fullmatch(" ".join(tokens))
        if all(token.lower() in allowed for token in tokens if token.isalpha())
    )
    shown: dict[int, int] = defaultdict(int)
    chosen: dict[str, list[tuple[str, list[int]]]] = defaultdict(list)
    offers = [(credit, tokens, _teachable(tokens, usage)) for _, _, credit, tokens in suitable]
    taken: set[int] = set()
    for least_new in (6, 4, 3, 2, 1):  # sentences that show the most go first
        for number, (credit, tokens, phrases) in enumerate(offers):
            wanted = [phrase for phrase in phrases if shown[phrase] < _EACH]
            is_new = sum(not shown[phrase] for phrase in wanted) >= least_new
            if is_new and number not in taken and len(taken) < _MOST_SENTENCES:
                taken.add(number)
                chosen[credit].append((_as_written(tokens), wanted))
                for phrase in wanted:
                    shown[phrase] += 1

    in_order = (wanted for examples in chosen.values() for _, wanted in examples)
    pairs = sorted((phrase, n) for n, wanted in enumerate(in_order) for phrase in wanted)
    hashes, numbers = np.array(pairs, np.uint32).reshape(-1, 2).T.copy()
    texts = {credit: [text for text, _ in examples] for credit, examples in chosen.items()}
    parses = parse(example_tokens(text) for own in texts.values() for text in own)
    return ExampleBank(texts, HashedTable(hashes, numbers), [" ".join(p.tags) for p in parses])


def _teachable(tokens: Sequence[str], usage: NativeUsage) -> list[int]:
    lower = [token.lower() for token in tokens]
    phrases = [
        phrase
        for phrase in keys.phrases(lower)
        if not _FUNCTION_WORDS.isdisjoint(phrase.split())
        or phrase.split()[0] in ("he", "she", "they")
        if usage.counts[phrase] >= _LEAST_PHRASE_COUNT
    ]
    return sorted({key_hash(phrase) for phrase in (*phrases, *filter(str.isalpha, lower))})


def _as_written(tokens: Sequence[str]) -> str:
    return (readable(list(tokens[:-1])) + tokens[-1]).replace("can not", "cannot")
