"""Find a source's or a scorer's class by its type: gecnet's own, or an installed package's.

A checkpoint names only a type, never a module, so loading one cannot run code that it carries.
"""

import inspect
from collections.abc import Mapping
from importlib.metadata import EntryPoint, entry_points
from typing import Any, get_type_hints

from pydantic import TypeAdapter, ValidationError

from gecnet.checkpoint import Component
from gecnet.errors import GecnetError, first_line
from gecnet.sources.protocols import Scorer, Source

GROUP = "gecnet.scorers"

# Named like entry points, so that only the ones that a checkpoint lists are imported.
_BUILT_IN = {
    "tagger": "gecnet.sources.tagger.source:TaggerSource",
    "speller": "gecnet.sources.spelling.source:SpellingSource",
    "kenlm": "gecnet.sources.ngram.scorer:KenLMScorer",
    "frames": "gecnet.sources.frames.source:FrameSource",
    "rules": "gecnet.sources.rules:RuleSource",
    "context": "gecnet.sources.context:ContextScorer",
    "prior": "gecnet.sources.prior:PriorScorer",
    "causal-lm": "gecnet.sources.neural_lm.scorer:CausalLMScorer",
    "masked-lm": "gecnet.sources.masked_lm.scorer:MaskedLMScorer",
    "verifier": "gecnet.sources.verifier.scorer:VerifierScorer",
    "proposals": "gecnet.sources.outside.scorer:ProposalScorer",
    "agreement": "gecnet.sources.outside.agreement:AgreementScorer",
    "hugging-face": "gecnet.sources.outside.hugging_face:HuggingFaceSource",
    "openai": "gecnet.sources.outside.openai_server:OpenAISource",
    "baseline": "gecnet.benchmark.baselines.source:BaselineSource",
}


def component_class(component: Component) -> Any:
    point = _entry_point(component.type)
    if point is None:
        known = ", ".join(sorted({*_BUILT_IN, *entry_points(group=GROUP).names} - {"baseline"}))
        advice = (
            f"install the package {component.package}"
            if component.package
            else f"install the package that provides it, or choose from {known}"
        )
        raise GecnetError(
            f"the scorer {component.name!r} has the type {component.type!r}, "
            f"which is not installed; {advice}"
        )
    try:
        found = point.load()
    except (ImportError, AttributeError) as error:
        raise GecnetError(f"cannot import {point.value}: {first_line(error)}") from None
    if not (isinstance(found, type) and issubclass(found, (Source, Scorer))):
        raise GecnetError(f"{point.value} is not a class with a `propose` or a `score` method")
    return found


def package_providing(type_name: str) -> str | None:
    point = _entry_point(type_name)
    return point.dist.name if point and point.dist else None


def checked_options(component: Component) -> dict[str, Any]:
    """Convert the options to the types in the class's signature, and refuse any that is wrong."""
    constructor = component_class(component).__init__
    parameters = list(inspect.signature(constructor).parameters.values())[3:]
    named = {p.name: p for p in parameters if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)}
    options, place = component.options, f"the scorer {component.name!r}"
    takes_any = any(p.kind is p.VAR_KEYWORD for p in parameters)
    if not takes_any and (unknown := options.keys() - named.keys()):
        known = ", ".join(named) or "none"
        raise GecnetError(f"{place} has no option {min(unknown)!r}; its options are: {known}")
    if missing := [n for n, p in named.items() if p.default is p.empty and n not in options]:
        raise GecnetError(f"{place} needs the option {missing[0]!r}")
    if not options:
        return {}
    return _converted(options, get_type_hints(constructor, include_extras=True), place)


def _converted(options: Mapping[str, Any], hints: Mapping[str, Any], place: str) -> dict[str, Any]:
    converted = {}
    for name, value in options.items():
        try:
            converted[name] = TypeAdapter(hints.get(name, Any)).validate_python(value)
        except ValidationError as error:
            raise GecnetError(f"{place}, option {name!r}: {error.errors()[0]['msg']}") from None
    return converted


def _entry_point(type_name: str) -> EntryPoint | None:
    if type_name in _BUILT_IN:
        return EntryPoint(type_name, _BUILT_IN[type_name], GROUP)
    return next(iter(entry_points(group=GROUP, name=type_name)), None)
