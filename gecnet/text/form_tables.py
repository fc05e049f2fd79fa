"""lemminflect's tables of word forms.

Its own look-ups spend most of their time on deep copies, and its fallback for unknown words is a
pickled network, so only its files are used.
"""

from collections.abc import Callable
from functools import cache

Forms = dict[str, tuple[str, ...]]  # the spellings, by part of speech or by tag


class FormTable:
    def __init__(self, entries: dict[str, Forms], overrides_file: str) -> None:
        from lemminflect.codecs.OverridesCodec import OverridesCodec

        overrides = OverridesCodec.load(overrides_file)
        self._entries = entries
        entries.update({word: entries.get(word, {}) | own for word, own in overrides.items()})

    def __getitem__(self, word: str) -> Forms:
        """Return the word's forms, written in its own case. An unknown word has none."""
        if (found := self._entries.get(word.lower())) is None:
            return {}
        in_case = _case_of(word)
        return {name: tuple(map(in_case, spellings)) for name, spellings in found.items()}


@cache
def lemma_table() -> FormTable:
    from lemminflect import config
    from lemminflect.codecs.LemmaLUCodec import LemmaLUCodec

    return FormTable(LemmaLUCodec.load(config.lemma_lu_fn), config.lemma_overrides_fn)


@cache
def inflection_table() -> FormTable:
    from lemminflect import config
    from lemminflect.codecs.InflectionLUCodec import InflectionLUCodec

    return FormTable(InflectionLUCodec.load(config.inflection_lu_fn), config.infl_overrides_fn)


def _case_of(word: str) -> Callable[[str], str]:
    return str.upper if word.isupper() else str.capitalize if word[:1].isupper() else str.lower
