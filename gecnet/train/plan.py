"""Settle what a run will do, and refuse what cannot work, before anything heavy is imported."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from gecnet import checkpoint
from gecnet.errors import GecnetError
from gecnet.lm.build import require_programs
from gecnet.lm.model import LanguageModel
from gecnet.shipped import default_checkpoint
from gecnet.train.recipe import AnnotatedCorpus, Corpus, NativeCorpus, Recipe, load_recipe
from gecnet.train.sources import HUB, corpus_from_argument


@dataclass(frozen=True)
class Plan:
    recipe: Recipe
    out: Path
    work: Path
    keep_work: bool
    parent: Path | None  # the checkpoint whose tagger is fine-tuned
    donor: Path  # the checkpoint that gives the parts which the recipe does not build
    lm: Path | None


def make_plan(
    *,
    out: Path,
    train: Sequence[str] = (),
    dev: Sequence[str] = (),
    native: Sequence[Path] = (),
    config: str | None = None,
    parent: Path | None = None,
    encoder: str | None = None,
    lm: Path | None = None,
    data: Path = Path(),
    work: Path | None = None,
    resume: bool = False,
) -> Plan:
    if parent and encoder:
        raise GecnetError("give --from or --encoder, not both")
    recipe = load_recipe(config or "finetune")
    place_paths(recipe, data)
    recipe.train = list(map(corpus_from_argument, train)) or recipe.train
    recipe.dev = list(map(corpus_from_argument, dev)) or recipe.dev
    recipe.native = [NativeCorpus(path=str(path)) for path in native] or recipe.native
    recipe.encoder = None if parent else encoder or recipe.encoder
    donor = parent or default_checkpoint()
    plan = Plan(
        recipe,
        out,
        work=work or work_beside(out),
        keep_work=work is not None,
        parent=None if recipe.encoder else donor,
        donor=donor,
        lm=lm,
    )
    _check_folders(plan, resume=resume)
    _check_inputs(plan)
    return plan


def work_beside(out: Path) -> Path:
    return out.absolute().with_name(f"{out.absolute().name}.work")


def place_paths(recipe: Recipe, data: Path) -> None:
    place_corpora([*recipe.train, *recipe.dev, *recipe.native], data)


def place_corpora(corpora: Sequence[Corpus], data: Path) -> None:
    for corpus in corpora:
        if not corpus.path.startswith(HUB):
            corpus.path = str(data / Path(corpus.path).expanduser())
        if isinstance(corpus, AnnotatedCorpus) and corpus.target:
            corpus.target = str(data / Path(corpus.target).expanduser())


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
    if not (recipe.dev or recipe.synthetic_dev):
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
    if plan.parent or not (recipe.mine_frames and (recipe.language_model or plan.lm)):
        if name := checkpoint.read_manifest(plan.donor).baseline:
            raise GecnetError(f"{plan.donor} is the baseline {name}, which has no tagger to tune")
