"""Work out when each component runs from what it `requires`.

First come the sources that need no parse, then the outside systems' edits, the parser, the other
sources, the scorers and the costly scorers. Where nothing is required, the checkpoint's list
decides.
"""

from collections.abc import Iterable, Mapping
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from gecnet.errors import GecnetError
from gecnet.pipeline.parses import Request
from gecnet.sources.protocols import PARSE, ParseOf, Scorer, Source

PARSING = "<parser>"  # no component can have this name
PROPOSALS = "<proposals>"  # where the outside systems' edits become candidates

_STAGES = ("a source", "a scorer", "a costly scorer")


class Order(NamedTuple):
    proposing: list[str]  # the sources and PROPOSALS, with PARSING if any component requires it
    scoring: list[str]
    parse_requests: list[Request]


def running_order(components: Mapping[str, object], types: Mapping[str, str]) -> Order:
    needs = {name: _required(name, components, types) for name in components}
    try:
        TopologicalSorter(needs).prepare()
    except CycleError as error:
        circle = ", ".join(map(repr, error.args[1][1:]))
        raise GecnetError(f"the scorers {circle} require each other, so none can start") from None

    sources = [name for name, own in components.items() if isinstance(own, Source)]
    scorers = [name for name, own in components.items() if isinstance(own, Scorer)]
    requests = [
        getattr(own, "parse_for", lambda _: ParseOf.WRITTEN)
        for name, own in components.items()
        if PARSING in needs[name]
    ]
    # The parser waits for all the sources that can run without it: their candidates guide it.
    early = [name for name in sources if PARSING not in _in_order([name], needs)]
    proposing = _in_order([*early, PROPOSALS, *([PARSING] if requests else []), *sources], needs)
    scoring = [name for name in _in_order(scorers, needs) if name in scorers]
    return Order(proposing, scoring, requests)


def _required(name: str, components: Mapping[str, object], types: Mapping[str, str]) -> list[str]:
    """Return the names of what has to run before a component."""
    wanted, stage = getattr(components[name], "requires", ()), _stage(components[name])
    found = []
    for need in [wanted] if isinstance(wanted, str) else wanted:
        if need == PARSE:
            found.append(PARSING)
            continue
        others = [other for other in components if need in (other, types[other]) and other != name]
        place = f"the scorer {name!r} requires {need!r}"
        if not others:
            listed = ", ".join(dict.fromkeys((PARSE, *types.values())))
            raise GecnetError(f"{place}, which this model lacks; it has {listed}")
        if (latest := max(_stage(components[other]) for other in others)) > stage:
            raise GecnetError(f"{place}, but {_STAGES[stage]} runs before {_STAGES[latest]}")
        found += others
    return found


def _stage(component: object) -> int:
    """Return the first of the stages in which it works."""
    return 0 if isinstance(component, Source) else 1 + bool(getattr(component, "costly", False))


def _in_order(names: Iterable[str], needs: Mapping[str, list[str]]) -> list[str]:
    """Keep the given order, but put before each name whatever it needs."""
    ordered = (own for name in names for own in (*_in_order(needs.get(name, ()), needs), name))
    return list(dict.fromkeys(ordered))
