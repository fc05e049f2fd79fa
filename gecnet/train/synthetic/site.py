"""A word of a parsed sentence, as the error makers see it."""

from dataclasses import dataclass
from random import Random

from gecnet.text.parsing import Parse
from gecnet.text.token_edits import TokenEdit, in_case_of


@dataclass(slots=True)
class CorruptionSite:
    parse: Parse
    index: int
    random: Random
    density: float  # multiplies every rate

    def word(self, offset: int = 0) -> str:
        at = self.index + offset
        return self.parse.words[at].lower() if 0 <= at < len(self.parse.words) else ""

    def tag(self, offset: int = 0) -> str:
        at = self.index + offset
        return self.parse.tags[at] if 0 <= at < len(self.parse.tags) else ""

    def dep(self, offset: int = 0) -> str:
        at = self.index + offset
        return self.parse.deps[at] if 0 <= at < len(self.parse.deps) else ""

    def chance(self, rate: float) -> bool:
        return self.random.random() < rate * self.density

    def pick(self, options: str) -> str:
        """Choose one of the space-separated options. Repeating one makes it likelier."""
        return self.random.choice(options.split())

    def write(self, words: str | None, length: int = 1) -> TokenEdit | None:
        """Put `words` in place of `length` words from here. None makes no error."""
        if words is None:
            return None
        original = self.parse.words[self.index]
        cased = words if original == "I" and self.index else in_case_of(original, words)
        return TokenEdit(self.index, self.index + length, tuple(cased.split()))

    def insert(self, words: str) -> TokenEdit:
        return TokenEdit(self.index, self.index, tuple(words.split()))
