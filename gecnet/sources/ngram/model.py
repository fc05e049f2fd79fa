"""Score changes with a KenLM model of lower-cased words."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path

import kenlm

from gecnet import checkpoint
from gecnet.errors import GecnetError
from gecnet.sources.protocols import Resources
from gecnet.text.token_edits import TokenEdit

_DIGIT = re.compile(r"\d")


def lm_text(tokens: Iterable[str]) -> str:
    """Write words as the model knows them. Brackets go, as <s> and <unk> are KenLM's own."""
    return _DIGIT.sub("0", " ".join(tokens).lower()).replace("<", "(").replace("\0", "?")


class LanguageModel:
    def __init__(self, path: Path) -> None:
        config = kenlm.Config()
        config.show_progress = False
        config.arpa_complain = kenlm.ARPALoadComplain.NONE
        try:
            self._model = kenlm.Model(str(path), config)
        except (OSError, UnicodeError):
            raise GecnetError(f"{path}: not a KenLM model, or a damaged one") from None
        self._reach = self._model.order - 1
        # Rival changes share their old wording, and several sources ask about the same change.
        self._score = lru_cache(maxsize=1000)(self._score_of)

    def delta(self, tokens: Sequence[str], edit: TokenEdit) -> float:
        """Return the change in the sentence's log10 probability, from the words it can affect."""
        start, end, replacement = edit
        before = tokens[max(0, start - self._reach) : start]
        after = tokens[end : end + self._reach]
        edges = (start < self._reach, end + self._reach > len(tokens))
        old = self._score((*before, *tokens[start:end], *after), *edges)
        return self._score((*before, *replacement, *after), *edges) - old

    def _score_of(self, tokens: Sequence[str], opens: bool, closes: bool) -> float:
        return float(self._model.score(lm_text(tokens), opens, closes))


def load_language_model(resources: Resources) -> LanguageModel:
    return LanguageModel(resources.path(checkpoint.LANGUAGE_MODEL))
