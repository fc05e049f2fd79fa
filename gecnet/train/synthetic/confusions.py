"""The errors that annotated learners made, to be made again elsewhere."""

import itertools
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from gecnet.text.token_edits import TokenEdit, apply_edits
from gecnet.train.synthetic.site import CorruptionSite

_BOOST = 3.0  # times the learners' own rate
_HIGHEST_RATE = 0.3
_SMOOTHING = 20
_LONGEST = 2

# The word before (or "" for any), then the right words; no right words means an extra word.
_Key = tuple[str, str]


class Confusions:
    def __init__(self, sentences: Iterable[tuple[Sequence[str], Sequence[TokenEdit]]]) -> None:
        errors: dict[_Key, Counter[str]] = defaultdict(Counter)
        seen: Counter[str] = Counter()
        for tokens, edits in sentences:
            right = [token.lower() for token in apply_edits(tokens, edits)]
            seen.update(right)
            seen.update(map(" ".join, itertools.pairwise(right)))
            for start, end, replacement in edits:
                wrong, wanted = " ".join(tokens[start:end]).lower(), " ".join(replacement).lower()
                if wrong != wanted and max(end - start, len(replacement)) <= _LONGEST:
                    if wanted:
                        errors["", wanted][wrong] += 1
                    if start and len(replacement) <= 1:
                        errors[tokens[start - 1].lower(), wanted][wrong] += 1
        self._table: dict[_Key, tuple[float, list[str]]] = {}
        for key, counts in errors.items():
            # An error seen once is as likely to be an annotator's rewording.
            wrongs = [wrong for wrong in counts.elements() if counts[wrong] > 1]
            if wrongs:
                chances = seen[" ".join(key).strip()] + _SMOOTHING
                boost = _BOOST / 2 if all(key) else _BOOST
                self._table[key] = (min(_HIGHEST_RATE, boost * len(wrongs) / chances), wrongs)

    def __call__(self, site: CorruptionSite) -> TokenEdit | None:
        before, word = site.word(-1) or "<start>", site.word()
        keys = (((before, word), 1), (("", f"{word} {site.word(1)}"), 2), (("", word), 1))
        for key, length in (*keys, ((before, ""), 0)):
            if (entry := self._table.get(key)) and site.chance(entry[0]):
                wrong = site.random.choice(entry[1])
                return site.write(wrong, length) if length else site.insert(wrong)
        return None
