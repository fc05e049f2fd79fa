"""gecnet evaluate"""

import json
import logging
from collections.abc import Collection, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

import gecnet
from gecnet.cli.proposals import ProposalFiles, proposal_files
from gecnet.cli.results import write_text
from gecnet.cli.terminal import Device, Model, check_output, one_line, require_extra
from gecnet.errors import GecnetError

if TYPE_CHECKING:
    from gecnet.pipeline.interface import Corrector

log = logging.getLogger(__name__)

_PLOTS = (".svg", ".png", ".pdf", ".html")
_USUAL_PRECISION = 80


def evaluate(
    gold: Annotated[
        str, typer.Argument(metavar="GOLD", help="Annotated text, in any format that train reads.")
    ],
    model: Model = None,
    proposals: ProposalFiles = None,
    hypothesis: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="Score this output instead: one tokenised sentence a line."
        ),
    ] = None,
    against: Annotated[
        str | None,
        typer.Option(metavar="MODEL|FILE", help="Test the lead over this model or output."),
    ] = None,
    types: Annotated[
        list[str] | None,
        typer.Option(metavar="TYPE...", help="Let the model correct only these, such as core."),
    ] = None,
    threshold: Annotated[
        float | None,
        typer.Option(metavar="P", help="The least confidence. [default: the model's own]"),
    ] = None,
    curve: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="Plot precision against recall: .svg, .png, .pdf, .html or .csv."
        ),
    ] = None,
    wanted_precision: Annotated[
        float | None,
        typer.Option(
            metavar="P",
            help=f"Print the thresholds for this. [default: {_USUAL_PRECISION} with --curve]",
        ),
    ] = None,
    tokenized: Annotated[
        bool, typer.Option("--tokenized", help="The gold has one tokenised sentence a line.")
    ] = False,
    gleu: Annotated[bool, typer.Option("--gleu", help="Also give GLEU, as JFLEG does.")] = False,
    beta: Annotated[float, typer.Option(min=0.01, max=100, help="The weight of recall.")] = 0.5,
    detection: Annotated[
        bool, typer.Option("--detection", help="Ask only for the right span.")
    ] = False,
    by_type: Annotated[bool, typer.Option("--by-type", help="Also show each type.")] = False,
    maxmatch: Annotated[
        bool, typer.Option("--maxmatch", help="Also score as CoNLL's M2 scorer does.")
    ] = False,
    papers: Annotated[
        bool, typer.Option("--papers", help="Also give the classic papers' own measures.")
    ] = False,
    mistakes: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="List false positives and misses here, as JSON Lines."),
    ] = None,
    sources: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Only write the tokenised input, for another system."),
    ] = None,
    device: Device = "auto",
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON instead of a table.")] = False,
) -> None:
    """Score a model, or any system's output, with ERRANT."""
    from gecnet.checkpoint import find_model
    from gecnet.evaluation.operating_points import Sweep, write_curves
    from gecnet.evaluation.proposals import read_proposals
    from gecnet.evaluation.report import Evaluation, read_gold
    from gecnet.evaluation.running import corrected_sentences, ranked_edits, read_hypotheses
    from gecnet.evaluation.scoring import has_errant_types
    from gecnet.evaluation.tables import report_lines
    from gecnet.formats.corpus import corpus_from_argument
    from gecnet.pipeline.options import Options, error_types_named

    if model and hypothesis:
        raise GecnetError("give --model or --hypothesis, not both")
    Options(error_types=error_types_named(types), threshold=threshold)  # refuses wrong values
    precision = _in_percent(wanted_precision) or (curve and _USUAL_PRECISION)
    if hypothesis and (types or threshold is not None or precision):
        raise GecnetError(
            "--threshold, --types, --curve and --wanted-precision need a model, "
            "because an output has no confidences"
        )
    corpus = corpus_from_argument(gold, "test", tokenized=tokenized)
    files = proposal_files(proposals)
    inputs = (corpus.path, *corpus.targets, hypothesis, against, model, *files.values())
    _check_outputs(mistakes, sources, curve, inputs)
    annotated = read_gold(corpus)
    if sources:
        write_text(sources, (" ".join(sentence.tokens) + "\n" for sentence in annotated.sentences))
        return
    other = find_model(against) if against else None
    _check_proposals(files, None if hypothesis else find_model(model), other)
    given = {name: read_proposals(path, corpus, annotated.essays) for name, path in files.items()}
    if not has_errant_types(annotated.sentences):
        log.info("The gold's types are not ERRANT's, so ERRANT trims and classifies its edits")

    def given_to(system: "Corrector") -> dict[str, list[list[str]]]:
        return {name: own for name, own in given.items() if name in system.systems}

    def evaluated(system: "Path | Corrector", **options: Any) -> Evaluation:
        if isinstance(system, Path):
            outputs = read_hypotheses(system, annotated.sentences)
        else:
            options["proposals"] = given_to(system)
            outputs = list(corrected_sentences(system, annotated.essays, **options))
        return Evaluation(annotated, outputs, beta, detection)

    rival = None
    if other:
        rival = evaluated(gecnet.load(other, device=device) if other.is_dir() else other)
    system = hypothesis or gecnet.load(model, device=device)
    own = evaluated(system, threshold=threshold, types=types)
    report = own.summary()
    if threshold is not None:
        report["signature"] += f"|threshold:{threshold:g}"
    if types:
        report["signature"] += "|only:" + ",".join(sorted(error_types_named(types)))
    if not isinstance(system, Path) and system.systems:
        report["signature"] += "|proposals:" + ",".join(sorted(system.systems))
    if maxmatch:
        report["maxmatch"] = own.maxmatch()
    if gleu:
        report["gleu"] = own.gleu()
    if rival:
        report["against"] = own.lead_over(rival)
    ranked = []
    if (papers or precision) and not isinstance(system, Path):
        ranked = list(
            ranked_edits(system, annotated.essays, types=types, proposals=given_to(system))
        )
    if papers:
        report["papers"] = own.paper_measures(ranked)
    if precision and not isinstance(system, Path):
        sweep = Sweep(annotated, beta, detection)
        curves = sweep.curves(ranked)
        run = partial(
            corrected_sentences, system, annotated.essays, types=types, proposals=given_to(system)
        )
        reached = sweep.reaching(precision, curves, run)
        report["thresholds"] = {"precision": precision, "groups": reached}
        if curve:
            write_curves(curve, curves, report)
    if mistakes:
        write_text(mistakes, (json.dumps(mistake) + "\n" for mistake in own.mistakes()))
    if as_json:
        print(json.dumps(report))
        return
    for line in report_lines(report, with_types=by_type):
        print("\n".join(map(one_line, line.split("\n"))))  # the types come from the gold file


def _check_proposals(names: Collection[str], model: Path | None, rival: Path | None) -> None:
    """A model and its rival each get the ones that they need. An output needs none."""
    from gecnet.pipeline.proposals import check_systems
    from gecnet.pipeline.systems import systems_of

    folders = [*filter(None, [model]), *([rival] if rival and rival.is_dir() else [])]
    if names and not folders:
        raise GecnetError("--proposals needs a model; --hypothesis scores an output as it is")
    check_systems(names, list(dict.fromkeys(name for own in folders for name in systems_of(own))))


def _in_percent(precision: float | None) -> float | None:
    if precision is not None and not 0 < precision <= 100:
        raise GecnetError(f"give the wanted precision as in 0.8 or 80, not {precision}")
    return round(100 * precision, 6) if precision and precision <= 1 else precision


def _check_outputs(
    mistakes: Path | None,
    sources: Path | None,
    curve: Path | None,
    inputs: Sequence[str | Path | None],
) -> None:
    outputs = [output for output in (mistakes, sources, curve) if output]
    if len({output.resolve() for output in outputs}) < len(outputs):
        raise GecnetError("--mistakes, --sources and --curve each need a file of their own")
    if curve and curve.suffix.lower() != ".csv":
        if curve.suffix.lower() not in _PLOTS:
            raise GecnetError(f"{curve}: a curve's name ends in {', '.join(_PLOTS)} or .csv")
        require_extra("benchmark", ["matplotlib"])
    for output in outputs:
        check_output(output, inputs, suffixes=_PLOTS if output is curve else ())
