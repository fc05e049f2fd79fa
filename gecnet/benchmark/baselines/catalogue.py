"""Every baseline by name, with what it corrects and what it learns from."""

from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple

from gecnet.errors import GecnetError

if TYPE_CHECKING:
    from gecnet.benchmark.baselines.system import Baseline

_PREPOSITIONS = ("preposition",)
_VERBS = ("agreement", "verb form", "tense")


class Entry(NamedTuple):
    family: str
    groups: tuple[str, ...]  # the error groups that it sets out to correct
    needs: tuple[str, ...]  # of "train" and "native"
    weights: str  # baselines with the same value here differ only in how they decide

    @property
    def system(self) -> "type[Baseline]":
        module = import_module(f"gecnet.benchmark.baselines.{self.family}")
        found: type[Baseline] = getattr(module, self.family.title())
        return found


def _named(family: str, *variants: str) -> list[str]:
    return [family, *(f"{family}-{variant}" for variant in variants)]


BASELINES = {
    **dict.fromkeys(
        _named("chodorow", "veto"), Entry("chodorow", _PREPOSITIONS, ("native",), "chodorow")
    ),
    "gamon": Entry(
        "gamon", ("preposition", "determiner", "verb form", "tense"), ("native",), "gamon"
    ),
    **{
        name: Entry("rozovskaya", _VERBS, ("train",), name)
        for name in _named("rozovskaya", "soft", "combined", "phrases", "tagged", "inflected")
    },
    **dict.fromkeys(
        _named("madnani", "classifier", "lm", "heuristic", "interpolation"),
        Entry("madnani", _PREPOSITIONS, ("train",), "madnani"),
    ),
    **dict.fromkeys(
        _named("nagata", "active"), Entry("nagata", _PREPOSITIONS, ("train", "native"), "nagata")
    ),
    "nagata-hybrid": Entry("nagata", _PREPOSITIONS, ("train", "native"), "nagata-hybrid"),
}


def entry_named(name: str) -> Entry:
    if name not in BASELINES:
        raise GecnetError(f"no baseline {name!r}; choose from {', '.join(BASELINES)}")
    return BASELINES[name]
