"""Score edits with a KenLM model of lower-cased words."""

import ctypes
import os
import re
import sys
from collections.abc import Iterable, Sequence
from functools import lru_cache, partial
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
            self._model = kenlm.Model(_as_c_opens_it(path), config)
        except (OSError, UnicodeError):
            raise GecnetError(f"{path}: not a KenLM model, or a damaged one") from None
        self._reach = self._model.order - 1
        # Rival edits share their old wording. A cached method would make a cycle, which would keep
        # the file open, and Windows cannot move a folder that has an open file.
        self._score = lru_cache(maxsize=1000)(partial(_log_probability, self._model))

    def delta(self, tokens: Sequence[str], edit: TokenEdit) -> float:
        """Return the change in the sentence's log10 probability, from the words it can affect."""
        start, end, replacement = edit
        before = tokens[max(0, start - self._reach) : start]
        after = tokens[end : end + self._reach]
        edges = (start < self._reach, end + self._reach > len(tokens))
        old = self._score((*before, *tokens[start:end], *after), *edges)
        return self._score((*before, *replacement, *after), *edges) - old


def _log_probability(model: kenlm.Model, tokens: Sequence[str], opens: bool, closes: bool) -> float:
    return float(model.score(lm_text(tokens), opens, closes))


def _as_c_opens_it(path: Path) -> bytes:
    """Given a string, KenLM passes on UTF-8, which Windows takes to be in its ANSI code page."""
    name = str(path.absolute())
    if sys.platform == "win32" and not name.isascii():
        short = ctypes.create_unicode_buffer(32_768)  # the 8.3 name fits any code page
        found = ctypes.windll.kernel32.GetShortPathNameW(name, short, len(short))
        try:
            return (short.value if found else name).encode("mbcs")
        except UnicodeEncodeError:
            cause = "KenLM cannot open a path with these letters; move the model to another folder"
            raise GecnetError(f"{path}: {cause}") from None
    return os.fsencode(name)


def load_language_model(resources: Resources) -> LanguageModel:
    return LanguageModel(resources.path(checkpoint.LANGUAGE_MODEL))
