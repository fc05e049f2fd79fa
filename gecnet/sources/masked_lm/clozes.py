"""A candidate as clozes: the subwords around it, with a mask for each one that it changes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rapidfuzz.distance import Postfix, Prefix
from tokenizers import Tokenizer

from gecnet.errors import GecnetError
from gecnet.sources.tagger.encoding import EncodingSettings
from gecnet.text.detokenize import detokenized
from gecnet.text.postprocessing import post_processed
from gecnet.text.token_edits import TokenEdit, apply_edits, excerpt

_MASKS = ("<mask>", "[MASK]")
_CONTEXT = 13  # subwords on each side
_MOST_MASKS = 4


class Cloze(NamedTuple):
    ids: tuple[int, ...]
    start: int  # the first mask's place
    answer: tuple[int, ...]  # a subword for each mask


@dataclass
class ClozeMaker:
    tokenizer: Tokenizer
    settings: EncodingSettings

    def __post_init__(self) -> None:
        found = [n for n in map(self.tokenizer.token_to_id, _MASKS) if n is not None]
        if not found:
            raise GecnetError("the tagger's base is no masked language model: it has no mask token")
        self._mask = found[0]

    def written_and_proposed(
        self, tokens: Sequence[str], edit: TokenEdit
    ) -> tuple[Cloze | None, Cloze | None]:
        """An insertion has no written side, and a deletion no proposed one."""
        near, own = excerpt(tokens, edit, _CONTEXT, _CONTEXT)
        old = self._subwords(near)
        new = self._subwords(apply_edits(near, post_processed(near, [own])))
        before = Prefix.similarity(old, new)
        after = Postfix.similarity(old[before:], new[before:])
        return self._cloze(old, before, len(old) - after), self._cloze(
            new, before, len(new) - after
        )

    def _subwords(self, tokens: Sequence[str]) -> list[int]:
        return list(self.tokenizer.encode(" " + detokenized(tokens), add_special_tokens=False).ids)

    def _cloze(self, ids: list[int], start: int, end: int) -> Cloze | None:
        if start == end:
            return None
        end = min(end, start + _MOST_MASKS)
        left = (self.settings.start_id, *ids[max(0, start - _CONTEXT) : start])
        right = (*ids[end : end + _CONTEXT], self.settings.end_id)
        return Cloze((*left, *[self._mask] * (end - start), *right), len(left), (*ids[start:end],))
