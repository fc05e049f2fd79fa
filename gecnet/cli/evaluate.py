"""gecnet evaluate"""

import json
import logging
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import gecnet
from gecnet.cli.terminal import Device, Model, check_output, one_line
from gecnet.errors import GecnetError
from gecnet.formats.atomic import replacing

if TYPE_CHECKING:
    from gecnet.pipeline.interface import Corrector

log = logging.getLogger(__name__)


def evaluate(
    gold: Annotated[
        str, typer.Argument(metavar="GOLD", help="Annotated text, in any format that train reads.")
    ],
    model: Model = None,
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
    tokenized: Annotated[
        bool, typer.Option("--tokenized", help="Parallel gold has one tokenised sentence a line.")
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
    from gecnet.evaluation.report import Evaluation, read_gold
    from gecnet.evaluation.running import corrected_sentences, ranked_edits, read_hypotheses
    from gecnet.evaluation.scoring import has_errant_types
    from gecnet.evaluation.tables import report_lines
    from gecnet.formats.corpus import corpus_from_argument

    if model and hypothesis:
        raise GecnetError("give --model or --hypothesis, not both")
    corpus = corpus_from_argument(gold, "test", tokenized=tokenized)
    for output in filter(None, (mistakes, sources)):
        check_output(output, inputs=(corpus.path, *corpus.targets, hypothesis, against))
    annotated = read_gold(corpus)
    if sources:
        _write(sources, (" ".join(sentence.tokens) for sentence in annotated.sentences))
        return
    if not has_errant_types(annotated.sentences):
        log.info("The gold's types are not ERRANT's, so ERRANT trims and classifies its edits")

    def evaluated(system: "Path | Corrector") -> Evaluation:
        if isinstance(system, Path):
            outputs = read_hypotheses(system, annotated.sentences)
        else:
            outputs = list(corrected_sentences(system, annotated.essays))
        return Evaluation(annotated, outputs, beta, detection)

    rival = None
    if against:
        other = find_model(against)
        rival = evaluated(gecnet.load(other, device=device) if other.is_dir() else other)
    system = hypothesis or gecnet.load(model, device=device)
    own = evaluated(system)
    report = own.summary()
    if maxmatch:
        report["maxmatch"] = own.maxmatch()
    if gleu:
        report["gleu"] = own.gleu()
    if rival:
        report["against"] = own.lead_over(rival)
    if papers:
        ranked = [] if isinstance(system, Path) else list(ranked_edits(system, annotated.essays))
        report["papers"] = own.paper_measures(ranked)
    if mistakes:
        _write(mistakes, map(json.dumps, own.mistakes()))
    if as_json:
        print(json.dumps(report))
        return
    for line in report_lines(report, with_types=by_type):
        print("\n".join(map(one_line, line.split("\n"))))  # the types come from the gold file


def _write(path: Path, lines: Iterable[str]) -> None:
    with replacing(path) as partial:
        partial.write_bytes("".join(line + "\n" for line in lines).encode("utf-8", "replace"))
