"""gecnet train"""

import logging
import shutil
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gecnet.cli.proposals import ProposalFiles, proposal_files
from gecnet.cli.terminal import require_extra
from gecnet.errors import GecnetError
from gecnet.neural.installed import require_pytorch

if TYPE_CHECKING:
    from gecnet.train.plan import GivenCorpora

log = logging.getLogger(__name__)


def require_training_extra() -> None:
    require_pytorch("training")
    require_extra("train", ("accelerate", "datasets", "sklearn"))


def train(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The checkpoint folder to make.")],
    train: Annotated[
        list[str] | None,
        typer.Option(
            metavar="FILE...",
            help="M2, annotated JSON, TSV, CSV, a datasets folder, hf:NAME or a name from "
            "`gecnet data list`. Each may end in "
            ",weight=W ,target=FILE ,columns=SOURCE:TARGET or ,split=NAME.",
        ),
    ] = None,
    dev: Annotated[
        list[str] | None,
        typer.Option(metavar="FILE...", help="Held-out data, in the same formats."),
    ] = None,
    native: Annotated[
        list[str] | None,
        typer.Option(metavar="FILE...", help="Edited text for synthetic errors, or hf:NAME."),
    ] = None,
    tokenized: Annotated[
        bool, typer.Option("--tokenized", help="Parallel text has one tokenised sentence a line.")
    ] = False,
    config: Annotated[
        str | None,
        typer.Option(
            metavar="NAME|FILE",
            help="finetune, combine, default, gpu-base, gpu-large, open, or your own.",
        ),
    ] = None,
    parent: Annotated[
        str | None,
        typer.Option(
            "--from", metavar="NAME|DIR", help="The model to start from. [default: default]"
        ),
    ] = None,
    encoder: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="Start from this Hugging Face encoder instead."),
    ] = None,
    baseline: Annotated[
        str | None,
        typer.Option(
            metavar="NAME",
            help="Train a classic system instead: chodorow, gamon, rozovskaya, madnani, nagata, "
            "or a variant of one.",
        ),
    ] = None,
    lm: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Use this model from `gecnet lm build`.")
    ] = None,
    data: Annotated[
        Path, typer.Option(metavar="DIR", help="Where the recipe's relative paths start.")
    ] = Path(),
    work: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR", help="Keep each stage's state and the parsed text here, even afterwards."
        ),
    ] = None,
    device: Annotated[
        str, typer.Option(metavar="auto|cpu", help="auto uses a GPU if there is one.")
    ] = "auto",
    resume: Annotated[
        bool, typer.Option("--resume", help="Go on with an interrupted run.")
    ] = False,
    deterministic: Annotated[
        bool,
        typer.Option(
            "--deterministic",
            help="On a GPU, use only the slower kernels that give the same weights in every run.",
        ),
    ] = False,
    tensorboard: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Log the losses and dev scores here, for TensorBoard."),
    ] = None,
    proposals: ProposalFiles = None,
) -> None:
    """Fine-tune a model, or train one anew, and save a complete checkpoint."""
    require_training_extra()
    from gecnet.formats.corpus import corpus_from_argument, native_from_argument
    from gecnet.train.plan import GivenCorpora, make_plan

    given = GivenCorpora(
        [corpus_from_argument(name, "train", tokenized=tokenized) for name in train or ()],
        [corpus_from_argument(name, "dev", tokenized=tokenized) for name in dev or ()],
        [native_from_argument(name) for name in native or ()],
    )

    if device not in ("auto", "cpu"):
        raise GecnetError("--device is auto or cpu here; choose GPUs with accelerate launch")
    if baseline:
        if config or parent or encoder or tensorboard or proposals:
            raise GecnetError(
                "a baseline takes no --config, --from, --encoder, --tensorboard or --proposals"
            )
        _train_baseline(baseline, out, given, lm, work)
        return
    if tensorboard:
        require_extra("train", ("tensorboard",))
    plan = make_plan(
        out=out,
        given=given,
        config=config,
        parent=parent,
        encoder=encoder,
        lm=lm,
        data=data,
        work=work,
        resume=resume,
        tensorboard=tensorboard,
        deterministic=deterministic,
        proposals=proposal_files(proposals),
    )
    from gecnet.train.job import run

    run(plan, cpu=device == "cpu")


def _train_baseline(
    name: str,
    out: Path,
    given: "GivenCorpora",
    lm: Path | None,
    work: Path | None,
) -> None:
    from gecnet.benchmark.baselines.training import BaselineTrainer
    from gecnet.train.plan import check_new_folder, check_work_folder, files_of, work_beside

    scratch = work or work_beside(out)
    is_temporary = work is None and not any(scratch.glob("*.safetensors"))
    check_new_folder(out, scratch)
    inputs = [*files_of(corpus for own in given for corpus in own), lm]
    check_work_folder(scratch, inputs, is_kept=not is_temporary)
    trainer = BaselineTrainer(
        *given,
        lm=lm,
        work=scratch,
    )
    trainer.check(name)
    trainer.train(name, out)
    if is_temporary:
        shutil.rmtree(scratch, ignore_errors=True)
    log.info("Saved %s", out)
