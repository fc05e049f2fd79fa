"""What a run needs for outside systems: their scorers, and their corrections of dev."""

from collections.abc import Collection, Mapping, Sequence
from itertools import count
from pathlib import Path

from gecnet.checkpoint import Component
from gecnet.errors import GecnetError
from gecnet.evaluation.proposals import read_proposals
from gecnet.formats.corpus import read_documents
from gecnet.sources.outside.scorer import ProposalScorer
from gecnet.sources.protocols import Rewriter
from gecnet.sources.registry import component_class
from gecnet.train.recipe import AddedScorer, Recipe

_AGREEMENT = "agreement"


def add_outside_scorers(
    recipe: Recipe, inherited: Sequence[Component], given: Collection[str]
) -> None:
    """Add one for each new file of proposals, and one for the agreement of all the systems."""
    listed = [*inherited, *(scorer.component() for scorer in recipe.scorers)]
    classes = {component.name: component_class(component) for component in listed}
    outside = {name: own for name, own in classes.items() if issubclass(own, ProposalScorer)}
    from_files = [name for name, own in outside.items() if not issubclass(own, Rewriter)]
    if missing := [name for name in from_files if name not in given]:
        cause = f"the model weighs the corrections of {missing[0]!r}"
        raise GecnetError(f"{cause}; give those of dev with --proposals {missing[0]}=FILE")
    recipe.scorers += [AddedScorer(name=n, type="proposals") for n in given if n not in from_files]
    if (outside or given) and all(component.type != _AGREEMENT for component in listed):
        recipe.scorers.append(AddedScorer(name=_AGREEMENT, type=_AGREEMENT))

    settings = recipe.ensemble
    if given and (recipe.synthetic_dev or settings.needs_clean or settings.construction_sentences):
        raise GecnetError(
            "--proposals covers only --dev, so the recipe cannot also fit on other text"
        )


def dev_proposals(files: Mapping[str, Path], recipe: Recipe) -> dict[str, list[list[str]]]:
    """Return each system's tokens for each dev sentence, which is there once for each annotator."""
    if not files:
        return {}
    if len(recipe.dev) != 1:
        raise GecnetError("--proposals goes with one --dev file, whose text the systems corrected")
    essays = list(read_documents(recipe.dev[0]))
    numbers = count()
    numbered = ([(next(numbers), sentence) for sentence in essay] for essay in essays)
    order = [
        number
        for essay in numbered
        for annotator in range(max((len(sentence.annotations) for _, sentence in essay), default=0))
        for number, sentence in essay
        if sentence.tokens and annotator < len(sentence.annotations)
    ]
    read = {name: read_proposals(path, recipe.dev[0], essays) for name, path in files.items()}
    return {name: [own[number] for number in order] for name, own in read.items()}
