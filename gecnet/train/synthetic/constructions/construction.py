"""How a construction is declared, and how a sentence is searched for one."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from random import Random

from gecnet.text.parsing import Parse
from gecnet.text.token_edits import TokenEdit
from gecnet.train.synthetic.site import Corruption, CorruptionSite


@dataclass(frozen=True)
class Construction:
    name: str
    title: str
    example: str  # model-written, with its error as {wrong>right}
    triggers: frozenset[str]  # the words and the tags at which it can start
    corrupt: Corruption
    by_word: bool = False  # its sentences are drawn for each trigger, or a few would take them all
    after: Callable[[Parse], bool] | None = None  # it is an error only after such a sentence


def construction(
    title: str,
    example: str,
    at: str | Iterable[str],
    *,
    by_word: bool = False,
    after: Callable[[Parse], bool] | None = None,
) -> Callable[[Corruption], Construction]:
    triggers = frozenset(at.split() if isinstance(at, str) else at)
    return lambda corrupt: Construction(
        corrupt.__name__.replace("_", "-"), title, example, triggers, corrupt, by_word, after
    )


class ConstructionFinder:
    def __init__(self, constructions: Iterable[Construction]) -> None:
        self._by_trigger: dict[str, list[Construction]] = defaultdict(list)
        for one in constructions:
            for trigger in one.triggers:
                self._by_trigger[trigger].append(one)

    def at(self, site: CorruptionSite) -> list[Construction]:
        """Return the constructions that could start at a site."""
        return [*self._by_trigger.get(site.word(), ()), *self._by_trigger.get(site.tag(), ())]

    def errors_in(self, parse: Parse, random: Random) -> Iterator[tuple[Construction, TokenEdit]]:
        site = CorruptionSite(parse, 0, random, 1.0)
        for site.index in range(len(parse.words)):
            for one in self.at(site):
                error = one.corrupt(site)
                if error and error.replacement != tuple(parse.words[error.start : error.end]):
                    yield one, error
