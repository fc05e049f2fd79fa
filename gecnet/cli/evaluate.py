"""gecnet evaluate"""

import json
from pathlib import Path
from typing import Annotated

import typer

import gecnet
from gecnet.cli.terminal import Device, Model
from gecnet.errors import GecnetError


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
    device: Device = "auto",
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON instead of a table.")] = False,
) -> None:
    """Score a model, or any system's output, with ERRANT."""
    from gecnet.evaluation.running import corrected_sentences, read_hypotheses
    from gecnet.evaluation.scoring import score, with_errant_types
    from gecnet.train.sources import corpus_from_argument, read_documents

    if model and hypothesis:
        raise GecnetError("give --model or --hypothesis, not both")
    essays = list(read_documents(corpus_from_argument(gold), m2_run=None))
    sentences = [sentence for essay in essays for sentence in essay]
    if hypothesis:
        outputs = read_hypotheses(hypothesis, sentences)
    else:
        outputs = list(corrected_sentences(gecnet.load(model, device=device), essays))
    groups = score(with_errant_types(sentences), outputs)
    if as_json:
        print(json.dumps({"groups": groups}))
        return
    print(f"{'':12}" + "".join(f"{column:>8}" for column in groups["all"]))
    for group, row in groups.items():
        print(f"{group:12}" + "".join(f"{value:>8}" for value in row.values()))
