"""A training run from start to finish: read, train, fit, score and save."""

import logging
import shutil
from dataclasses import asdict
from itertools import chain, islice
from pathlib import Path

import torch

from gecnet import __version__, checkpoint, load
from gecnet.assembly import Parts, load_ensemble
from gecnet.ensemble.model import Ensemble
from gecnet.proposer import Proposer
from gecnet.tagger.runtime import open_runtime
from gecnet.tagger.storage import TaggerModel, save_tagger
from gecnet.train.card import Report, dev_table, model_card
from gecnet.train.corpora import Corpora
from gecnet.train.cpu_tuning import keep_activations_narrow, tune_for_cpu
from gecnet.train.dev import DevSet
from gecnet.train.ensemble import fit_ensemble, judge_candidates, lifted_vetoes, rule_priors
from gecnet.train.native import iterate_words
from gecnet.train.parts import make_parts
from gecnet.train.plan import Plan
from gecnet.train.tagger_stages import new_accelerator, prepare_tagger, run_stages

log = logging.getLogger(__name__)

_SENTENCES_FOR_RULE_PRIORS = 10_000  # of each native corpus
_LEAST_TO_FIT = 20  # right candidates, and wrong ones


def run(plan: Plan, *, cpu: bool = False) -> None:
    if cpu or not torch.cuda.is_available():
        tune_for_cpu()
    accelerator = new_accelerator(plan.recipe, plan.work, cpu=cpu)
    if not accelerator.is_main_process:
        logging.getLogger("gecnet").setLevel(logging.ERROR)
    log.info(
        "Training on %s with mixed precision %r, in %d process%s",
        accelerator.device.type,
        accelerator.mixed_precision,
        accelerator.num_processes,
        "es" * (accelerator.num_processes > 1),
    )
    with accelerator.main_process_first():
        corpora = Corpora.load(plan.recipe, plan.work / "cache")
    dev = DevSet(corpora.dev_essays())
    if overlap := dev.overlap(corpora.training_examples()):
        log.warning("%d dev sentence(s) are also in train, so dev scores will be too high", overlap)
    parent = plan.parent and plan.parent / checkpoint.TAGGER
    tagger, read = prepare_tagger(corpora, parent)
    for line in read:
        log.info("%s", line)
    keep_activations_narrow(tagger.network)

    tokens = run_stages(
        tagger,
        corpora,
        accelerator,
        parent=parent,
        work=plan.work,
        score_on_dev=lambda: dev.tagger_score(tagger),
    )
    accelerator.end_training()
    if accelerator.is_main_process:
        finish(plan, corpora, dev, tagger, Report(read, tokens), device="cpu" if cpu else "auto")


def finish(
    plan: Plan, corpora: Corpora, dev: DevSet, tagger: TaggerModel, report: Report, *, device: str
) -> None:
    """Complete the checkpoint beside its place, and move it there only when it is whole."""
    plan.out.absolute().parent.mkdir(parents=True, exist_ok=True)
    folder = plan.out.absolute().with_name(f".{plan.out.absolute().name}.partial")
    shutil.rmtree(folder, ignore_errors=True)
    save_tagger(tagger, folder / checkpoint.TAGGER)
    report.borrowed = make_parts(plan, corpora, folder)
    manifest = checkpoint.Manifest(
        gecnet=__version__, labels=asdict(tagger.network.labels), provenance={}
    )
    checkpoint.write_manifest(folder, manifest)

    # The ensemble is fitted on the very runtime that will feed it.
    parts = Parts.load(folder)
    runtime = open_runtime(
        folder / checkpoint.TAGGER, device=device, precision="auto", cache_key=manifest.tagger_key
    )
    proposer = parts.proposer(runtime)
    ensemble = _ensemble(plan, corpora, dev, proposer, report)
    ensemble.lifted_vetoes = sorted(
        {*ensemble.lifted_vetoes, *lifted_vetoes(corpora.training_examples())}
    )
    (folder / checkpoint.ENSEMBLE).write_text(ensemble.model_dump_json(indent=1) + "\n", "utf-8")

    log.info("Scoring on %s dev sentences", f"{len(dev.sentences):,}")
    report.after = dev.table(parts.corrector(proposer, ensemble))
    if plan.parent:
        report.before = dev.table(load(plan.parent, device=device))
    for line in dev_table(report):
        log.info("%s", line)
    manifest.provenance = _provenance(plan, corpora, report)
    card = model_card(manifest.provenance, report, ensemble)
    (folder / checkpoint.MODEL_CARD).write_text(card, encoding="utf-8")
    checkpoint.write_manifest(folder, manifest)
    del parts, proposer  # Windows cannot move a folder with a mapped file in it
    _move_into_place(folder, plan)
    log.info("Saved %s", plan.out)


def _ensemble(
    plan: Plan, corpora: Corpora, dev: DevSet, proposer: Proposer, report: Report
) -> Ensemble:
    settings = plan.recipe.ensemble
    if corpora.native and plan.recipe.mine_frames:
        samples = (
            islice(iterate_words(s.rows), _SENTENCES_FOR_RULE_PRIORS) for s in corpora.native
        )
        priors = rule_priors(chain(*samples), corpora.training_examples(), proposer.counts)
    else:
        priors = load_ensemble(plan.donor).rule_priors
    cause = (
        f"Dev has {dev.edit_count:,} edits, and refitting the ensemble needs {settings.min_edits:,}"
    )
    if dev.edit_count >= settings.min_edits:
        log.info("Fitting the ensemble")
        judged = judge_candidates(proposer, dev)
        right = sum(row.right for row in judged)
        if min(right, len(judged) - right) >= _LEAST_TO_FIT:
            fit = fit_ensemble(judged, dev, priors, min_threshold=settings.min_threshold)
            report.ensemble = (
                f"The ensemble was fitted on {len(judged):,} candidates from dev. Out of fold, its "
                f"expected calibration error is {fit.calibration_error:.3f}."
            )
            return fit.ensemble
        cause = f"Of {len(judged):,} dev candidates {right:,} are right, which is too one-sided"
    if plan.parent or report.borrowed:
        owner = "parent's" if plan.parent else "shipped model's"
        report.ensemble = f"{cause}, so the {owner} ensemble and thresholds are kept."
        ensemble = load_ensemble(plan.donor)
    else:
        report.ensemble = f"{cause}, so confidence is the tagger's own probability."
        ensemble = Ensemble(rule_priors=priors)
    log.warning("%s", report.ensemble)
    return ensemble


def _provenance(plan: Plan, corpora: Corpora, report: Report) -> dict[str, object]:
    """Record names and digests, but no path of the machine that trained it."""
    recipe = plan.recipe
    inherits = plan.parent or report.borrowed
    donor = checkpoint.read_manifest(plan.donor).provenance if inherits else {}
    encoder = recipe.encoder and (
        Path(recipe.encoder).name if Path(recipe.encoder).exists() else recipe.encoder
    )
    terms = [*donor.get("terms", []), recipe.terms.strip()]
    return {
        "encoder": encoder or donor.get("encoder"),
        "parent": donor if plan.parent else None,
        "data": {
            role: dict(zip((s.name for s in getattr(corpora, role)), digests, strict=True))
            for role, digests in corpora.digests.items()
        },
        "recipe": recipe.model_dump(
            exclude={"train", "dev", "native", "encoder", "terms", "trackers"}
        ),
        "tokens": report.tokens,
        "borrowed": report.borrowed,
        "terms": list(dict.fromkeys(filter(None, terms))),
    }


def _move_into_place(folder: Path, plan: Plan) -> None:
    if plan.out.exists():
        plan.out.rmdir()
    folder.rename(plan.out)
    if not plan.keep_work:
        shutil.rmtree(plan.work, ignore_errors=True)
