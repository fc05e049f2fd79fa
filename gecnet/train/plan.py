"""Settle what a run will do, and refuse what cannot work, before anything heavy is imported."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from gecnet import checkpoint
from gecnet.checkpoint import Checkpoint, Component, find_model
from gecnet.checkpoint.manifest import standard_components
from gecnet.errors import GecnetError
from gecnet.formats.corpus import AnnotatedCorpus, Corpus, NativeCorpus
from gecnet.formats.essays import essay_files
from gecnet.neural.weights import storage_of
from gecnet.sources.ngram.build import require_programs
from gecnet.sources.ngram.model import LanguageModel
from gecnet.sources.registry import checked_options, component_class
from gecnet.sources.trainable import TrainableScorer
from gecnet.train.outside import add_outside_scorers
from gecnet.train.progress import STAGE_FORMAT, load_progress
from gecnet.train.recipe import Recipe, Stage, load_recipe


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
    tensorboard: Path | None = None
    deterministic: bool = False
    proposals: Mapping[str, Path] = field(default_factory=dict)  # outside systems' files for dev
    began_earlier: bool = False  # it resumes a run that an earlier release began

    @cached_property
    def donor(self) -> Checkpoint:
        """The checkpoint that gives the parts which the recipe does not build."""
        return Checkpoint.open(self.donor_folder)

    @property
    def parent(self) -> Checkpoint | None:
        """The checkpoint whose tagger and scorers the run starts from."""
        return None if self.recipe.encoder else self.donor

    @property
    def inherited_components(self) -> list[Component]:
        return self.donor.manifest.components[:] if self.parent else standard_components()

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
    tensorboard: Path | None = None,
    deterministic: bool = False,
    proposals: Mapping[str, Path] | None = None,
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
    if (parent or encoder) and encoder != recipe.encoder:
        recipe.encoder, recipe.encoder_revision = encoder, None
    places = (out, work or work_beside(out), work is not None, lm, find_model(parent))
    is_earlier = began_in is not None and began_in < STAGE_FORMAT
    plan = Plan(recipe, *places, tensorboard, deterministic, proposals or {}, is_earlier)
    add_outside_scorers(recipe, plan.inherited_components, plan.proposals)
    if config == "combine" and not recipe.scorers and not plan.proposals:
        raise GecnetError("give --proposals NAME=FILE: another system's corrections of --dev")
    _check_folders(plan, config, resume=resume)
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
        stage.teacher = stage.teacher and _placed(stage.teacher, data)
        stage.candidates = stage.candidates and _placed(stage.candidates, data)
    for scorer in recipe.scorers:
        if isinstance(model := getattr(scorer, "model", None), str):
            setattr(scorer, "model", _placed(model, data))  # noqa: B010 - it is an extra field


def _placed(model: str, data: Path) -> str:
    """A model is named by its folder, or else by a name that is no path."""
    path = data / Path(model).expanduser()
    return str(path) if path.exists() else model


def check_new_folder(out: Path, work: Path) -> None:
    if (out / checkpoint.MANIFEST).exists():
        raise GecnetError(f"{out} already holds a model; choose another folder or remove it")
    if out.exists() and (not out.is_dir() or any(out.iterdir())):
        raise GecnetError(f"{out} is not an empty folder; choose another")
    if out.resolve() in (work.resolve(), *work.resolve().parents, Path.cwd()):
        raise GecnetError(
            f"{out} is replaced at the end, so it cannot be or hold the working folder"
        )


def check_work_folder(work: Path, inputs: Iterable[str | Path | None], *, is_kept: bool) -> None:
    """A folder that the user keeps may hold the data, though not where the run writes."""
    written = (work / "cache" if is_kept else work).resolve()
    for path in map(Path, filter(None, inputs)):
        real = path.resolve()
        if path.exists() and (real.is_relative_to(written) or real == work.resolve()):
            raise GecnetError(f"{path}: this is also an input, so {work} cannot be the work folder")


def files_of(corpora: Iterable[Corpus]) -> list[str]:
    return [path for own in corpora for path in (own.path, *getattr(own, "targets", ()))]


def _check_folders(plan: Plan, config: str | None, *, resume: bool) -> None:
    recipe = plan.recipe
    check_new_folder(plan.out, plan.work)
    raw = (essays for stage in recipe.stages for essays in stage.raw)
    corpora = (*recipe.train, *recipe.dev, *recipe.native, *recipe.ensemble.clean, *raw)
    models = [name for stage in recipe.stages for name in (stage.teacher, stage.candidates)]
    models += [str(getattr(scorer, "model", "")) for scorer in recipe.scorers]
    inputs = (*files_of(corpora), *models, config, recipe.encoder, plan.lm, plan.donor_folder)
    check_work_folder(plan.work, (*inputs, *plan.proposals.values()), is_kept=plan.keep_work)
    if board := plan.tensorboard:
        own = (board / plan.out.absolute().name).resolve()
        removed = [plan.out] if plan.keep_work else [plan.out, plan.work]
        if taken := [folder for folder in removed if own.is_relative_to(folder.resolve())]:
            raise GecnetError(f"{board}: the logs would go into {taken[0]}; choose another folder")
    if not resume and any(plan.work.glob("*.safetensors")):
        raise GecnetError(f"{plan.work} holds an earlier run; add --resume, or remove it")


def _check_inputs(plan: Plan) -> None:
    recipe = plan.recipe
    teachers = [stage.teacher for stage in recipe.stages if stage.teacher]
    for name in (*teachers, *(stage.candidates for stage in recipe.stages if stage.candidates)):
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
    if recipe.encoder and checkpoint.TAGGER not in recipe.trained:
        raise GecnetError("a new encoder must be trained, but the recipe has no stages for it")
    if recipe.reshaping and not (plan.parent and checkpoint.TAGGER in recipe.trained):
        key = next(iter(recipe.reshaping))
        raise GecnetError(f"{key} changes a parent's tagger, and needs a stage for it")
    if plan.inherits and (baseline := plan.donor.manifest.baseline):
        cause = f"is the baseline {baseline}, which has no tagger to tune"
        raise GecnetError(f"{plan.donor.folder} {cause}")
    if recipe.storage == "adapters" and checkpoint.TAGGER in recipe.trained:
        if not (plan.parent or recipe.lora_rank):
            raise GecnetError("storage: adapters needs a lora_rank")
        if plan.parent and storage_of(plan.parent.path(checkpoint.TAGGER)) != "adapters":
            cause = "holds whole weights, so what is trained from it cannot be stored as adapters"
            raise GecnetError(f"{plan.parent.folder} {cause}")
    _check_scorers(plan)


def _check_scorers(plan: Plan) -> None:
    inherited = plan.inherited_components
    components = [*inherited, *(scorer.component() for scorer in plan.recipe.scorers)]
    for number, component in enumerate(components):
        if any(other.name.lower() == component.name.lower() for other in components[:number]):
            raise GecnetError(f"the model already has a scorer named {component.name!r}")
        checked_options(component)
    for stage in plan.recipe.stages:
        _check_stage(stage, components)
    for component in components[len(inherited) :]:
        made_by = component_class(component)
        has_weights = component.name in plan.recipe.trained or hasattr(made_by, "bundle")
        if issubclass(made_by, TrainableScorer) and not has_weights:
            advice = f"give the recipe a stage with component: {component.name}"
            raise GecnetError(f"the scorer {component.name!r} has not been trained; {advice}")


def _check_stage(stage: Stage, components: list[Component]) -> None:
    taggers = [own.name for own in components if own.type == "tagger"]
    scorers = [own.name for own in components if issubclass(component_class(own), TrainableScorer)]
    if stage.component not in (*taggers, *scorers):
        able = ", ".join((*taggers, *scorers))
        cause = f"trains {stage.component!r}, but the components that can learn are: {able}"
    elif stage.component in taggers and stage.candidates:
        cause = "trains a tagger, and only a scorer learns from candidates"
    elif stage.component in scorers and stage.self_distillation:
        cause = "trains a scorer, and self_distillation is for a tagger"
    else:
        return
    raise GecnetError(f"stage {stage.name!r} {cause}")
