"""A word of a parsed sentence, as a corruption sees it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from random import Random

from gecnet.text import inflection, syntax
from gecnet.text.parsing import Parse
from gecnet.text.token_edits import TokenEdit, capitalised, in_case_of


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

    def lemma(self, offset: int = 0) -> str:
        return inflection.lemma(self.word(offset), self.tag(offset))

    def head(self, offset: int = 0) -> int:
        """Return the offset of the word that governs this one. So do the next methods."""
        return self.parse.heads[self.index + offset] - self.index

    def child(self, offset: int, *deps: str) -> int | None:
        child = self.parse.child(self.index + offset, *deps)
        return None if child is None else child - self.index

    def phrase(self, offset: int) -> range:
        at = self.index + offset
        return range(
            self.parse.left_edge(at) - self.index, self.parse.right_edge(at) - self.index + 1
        )

    def main_verb(self, offset: int = 0) -> int:
        return self.head(offset) if self.dep(offset).startswith("aux") else offset

    def subject(self, offset: int = 0) -> int | None:
        return self.child(self.main_verb(offset), "nsubj", "nsubjpass", "expl")

    def dependents(self, offset: int = 0) -> set[str]:
        return {self.parse.lower[child] for child in self.parse.children(self.index + offset)}

    def clause_words(self, offset: int = 0) -> set[str]:
        """Return the words that hang on a verb, without those of the clauses inside its own."""
        words, waiting = set(), [self.index + self.main_verb(offset)]
        while waiting:
            children = self.parse.children(waiting.pop())
            own = [child for child in children if not self.parse.tags[child].startswith("VB")]
            words |= {self.parse.lower[child] for child in own}
            waiting += own
        return words

    def has_singular_subject(self) -> bool:
        subject = syntax.subject_of(self.parse, self.index)
        return subject is not None and syntax.number_of(self.parse, subject) == "singular"

    @property
    def is_question(self) -> bool:
        return self.parse.words[-1] == "?"

    def tokens(self, start: int, stop: int) -> list[str]:
        """Return the tokens between two offsets, without a capital that only opens the sentence."""
        tokens = list(self.parse.words[self.index + start : self.index + stop])
        is_name = self.tag(start).startswith("NNP") or tokens[:1] == ["I"]
        if tokens and self.index + start == 0 and not is_name:
            tokens[0] = tokens[0].lower()
        return tokens

    def rewrite(self, tokens: Sequence[str | None], length: int) -> TokenEdit | None:
        """As `write`, for tokens that keep their own case. A None among them makes no error."""
        new = [token for token in tokens if token]
        if None in tokens or not new:
            return None
        if self.index == 0 and self.parse.words[0][0].isupper():
            new[0] = capitalised(new[0])
        return TokenEdit(self.index, self.index + length, tuple(new))

    def form(self, form: str, offset: int = 0) -> str | None:
        return inflection.conjugate(self.word(offset), form)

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


Corruption = Callable[[CorruptionSite], TokenEdit | None]
