"""How right text that looks wrong is found."""

from collections.abc import Callable
from random import Random

from gecnet.text.parsing import Parse

# Return the words to show, as they are or reshaped; or None if the sentence has no such thing.
Lookalike = Callable[[Parse, Random], list[str] | None]


def where(is_at: Callable[[Parse, int], bool]) -> Lookalike:
    def as_it_is(parse: Parse, _: Random) -> list[str] | None:
        found = any(is_at(parse, index) for index in range(len(parse.words) - 1))
        return list(parse.words) if found else None

    return as_it_is
