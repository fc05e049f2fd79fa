"""The sources and scorers of a new checkpoint: its parent's, and those that the recipe adds."""

import shutil
from pathlib import Path
from typing import Any

from gecnet import checkpoint
from gecnet.checkpoint import Checkpoint, Component, find_model
from gecnet.sources.registry import checked_options, component_class, package_providing
from gecnet.train.plan import Plan
from gecnet.train.recipe import Recipe

_ADDED_SCORERS_FLOOR = 0.1  # new evidence should be able to raise an edit, and not only veto it


def bundle_components(plan: Plan, folder: Path) -> list[Component]:
    """Copy the components' own files into the new checkpoint, and return its list."""
    listed = plan.inherited_components
    for component in listed:
        subfolder = f"{checkpoint.SCORERS}/{component.name}"
        if plan.parent and (files := plan.parent.path(subfolder)).is_dir():
            shutil.copytree(files, folder / subfolder, copy_function=shutil.copyfile)
    for added in plan.recipe.scorers:
        component = added.component()
        made_by, subfolder = component_class(component), f"{checkpoint.SCORERS}/{added.name}"
        component.package = package_providing(component.type)
        if bundle := getattr(made_by, "bundle", None):
            component.options = bundle(checked_options(component), folder, subfolder)
        listed.append(component)
    return listed


def added_taggers(recipe: Recipe) -> dict[str, dict[str, Any]]:
    """Return the provenance of each checkpoint from which the recipe takes a tagger."""
    added = (scorer.component() for scorer in recipe.scorers if scorer.type == "tagger")
    return {
        own.name: Checkpoint.open(find_model(own.options["model"])).manifest.provenance
        for own in added
    }


def candidate_floor(plan: Plan) -> float:
    inherited = plan.donor.manifest.candidate_floor if plan.parent else 0.3
    usual = min(inherited, _ADDED_SCORERS_FLOOR) if plan.recipe.scorers else inherited
    return plan.recipe.ensemble.candidate_floor or usual
