"""Settle what a run will do, and refuse what cannot work, before anything heavy is imported."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from gecnet import checkpoint
from gecnet.checkpoint import Checkpoint, find_model
from gecnet.checkpoint.manifest import standard_components
from gecnet.errors import GecnetError
from gecnet.formats.corpus import AnnotatedCorpus, NativeCorpus
from gecnet.formats.essays import essay_files
from gecnet.sources.ngram.build import require_programs
from gecnet.sources.ngram.model import LanguageModel
from gecnet.sources.registry import checked_options
from gecnet.train.progress import load_progress
from gecnet.train.recipe import Recipe, load_recipe


class GivenCorpora(NamedTuple):
    """Those on the command line, which take the place of the recipe's."""

    train: list[AnnotatedCorpus]
    dev: list[AnnotatedCorpus]
    native: list[NativeCorpus]


@dataclass(frozen=True)
class Plan:
    recipe: Recipe
    out: Path
    work: Path
    keep_work: bool
    lm: Path | None
    donor_folder: Path

    @cached_property
    def donor(self) -> Checkpoint:
        """The checkpoint that gives the parts which the recipe does not build."""
        return Checkpoint.open(self.donor_folder)

    @property
    def parent(self) -> Checkpoint | None:
        """The checkpoint whose tagger and scorers the run starts from."""
        return None if self.recipe.encoder else self.donor

    @property
    def inherits(self) -> bool:
        recipe = self.recipe
        return not (recipe.encoder and recipe.mine_frames and (recipe.language_model or self.lm))


def make_plan(
    *,
    out: Path,
    given: GivenCorpora,
    config: str | None = None,
    parent: str | None = None,
    encoder: str | None = None,
    lm: Path | None = None,
    data: Path = Path(),
    work: Path | None = None,
    resume: bool = False,
) -> Plan:
    if parent and encoder:
        raise GecnetError("give --from or --encoder, not both")
    states = (work or work_beside(out)).glob("*.safetensors") if resume else ()
    began_in = min((load_progress(path).format for path in states), default=None)
    recipe = load_recipe(config or "finetune", began_in)
    for role, corpora in given._asdict().items():
        setattr(recipe, role, [] if corpora else getattr(recipe, role))
    place_paths(recipe, data)
    recipe.train, recipe.dev = given.train or recipe.train, given.dev or recipe.dev
    recipe.native = given.native or recipe.native
    recipe.stages = [stage for stage in recipe.stages if recipe.train or not stage.optional]
    recipe.encoder = None if parent else encoder or recipe.encoder
    plan = Plan(recipe, out, work or work_beside(out), work is not None, lm, find_model(parent))
    _check_folders(plan, resume=resume)
    _check_inputs(plan)
    return plan


def work_beside(out: Path) -> Path:
    return out.absolute().with_name(f"{out.absolute().name}.work")


def place_paths(recipe: Recipe, data: Path) -> None:
    for corpus in (*recipe.train, *recipe.native, *recipe.ensemble.clean):
        corpus.locate(data, "train")
    for corpus in recipe.dev:
        corpus.locate(data, "dev")
    for stage in recipe.stages:
        for essays in stage.raw:
            essays.locate(data, "train")
        if stage.teacher and (folder := data / Path(stage.teacher).expanduser()).exists():
            stage.teacher = str(folder)
    for scorer in recipe.scorers:
        model = getattr(scorer, "model", None)
        if isinstance(model, str) and (path := data / Path(model).expanduser()).exists():
            setattr(scorer, "model", str(path))  # noqa: B010 - it is an extra field


def check_new_folder(out: Path, work: Path) -> None:
    if (out / checkpoint.MANIFEST).exists():
        raise GecnetError(f"{out} already holds a model; choose another folder or remove it")
    if out.exists() and (not out.is_dir() or any(out.iterdir())):
        raise GecnetError(f"{out} is not an empty folder; choose another")
    if out.resolve() in (work.resolve(), *work.resolve().parents, Path.cwd()):
        raise GecnetError(
            f"{out} is replaced at the end, so it cannot be or hold the working folder"
        )


def _check_folders(plan: Plan, *, resume: bool) -> None:
    check_new_folder(plan.out, plan.work)
    if not resume and any(plan.work.glob("*.safetensors")):
        raise GecnetError(f"{plan.work} holds an earlier run; add --resume, or remove it")


def _check_inputs(plan: Plan) -> None:
    recipe = plan.recipe
    teachers = [stage.teacher for stage in recipe.stages if stage.teacher]
    for name in teachers:
        Checkpoint.open(find_model(name), verify=False)
    essay_files([essays.path for stage in recipe.stages for essays in stage.raw])
    if not (recipe.has_dev or teachers):
        raise GecnetError("give --dev: held-out data to score the model and fit the ensemble on")
    builds = recipe.language_model or recipe.mine_frames or recipe.synthetic_dev
    if builds and not recipe.native:
        raise GecnetError(
            "the recipe builds its own language model, frames or dev set: give --native"
        )
    if recipe.language_model and not plan.lm:
        require_programs()
    if plan.lm:
        LanguageModel(plan.lm)
    if recipe.ensemble.false_alarms is not None and not (recipe.native or recipe.ensemble.clean):
        raise GecnetError("the recipe counts false alarms on edited text: give --native")
    if recipe.ensemble.construction_sentences and not recipe.native:
        raise GecnetError("the recipe draws construction_sentences from edited text: give --native")
    if recipe.encoder and not recipe.stages:
        raise GecnetError("a new encoder must be trained, but the recipe has no stages")
    if plan.inherits and (baseline := plan.donor.manifest.baseline):
        cause = f"is the baseline {baseline}, which has no tagger to tune"
        raise GecnetError(f"{plan.donor.folder} {cause}")
    _check_scorers(plan)


def _check_scorers(plan: Plan) -> None:
    inherited = plan.donor.manifest.components if plan.parent else standard_components()
    components = [*inherited, *(scorer.component() for scorer in plan.recipe.scorers)]
    for number, component in enumerate(components):
        if any(other.name.lower() == component.name.lower() for other in components[:number]):
            raise GecnetError(f"the model already has a scorer named {component.name!r}")
        checked_options(component)
