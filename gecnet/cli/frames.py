"""gecnet frames"""

import logging
import textwrap
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gecnet.cli.terminal import Model, check_output, one_line
from gecnet.cli.train import require_training_extra
from gecnet.errors import GecnetError

if TYPE_CHECKING:
    from gecnet.knowledge.frames.frame import Frame

log = logging.getLogger(__name__)

app = typer.Typer(
    help="Mine, read and check error case frames.", no_args_is_help=True, rich_markup_mode=None
)

Own = Annotated[
    Path | None, typer.Option("--frames", metavar="FILE", help="Include your own frames.")
]
Limit = Annotated[int, typer.Option(min=0, help="Show at most this many; 0 shows all.")]


@app.command("list")
def list_frames(model: Model = None, own: Own = None, limit: Limit = 30) -> None:
    """List frames, the most frequent first."""
    _print_rows(_load(model, own), limit)


@app.command()
def search(
    words: Annotated[
        list[str], typer.Argument(metavar="WORD...", help="Heads, prepositions or elements.")
    ],
    model: Model = None,
    own: Own = None,
    limit: Limit = 30,
) -> None:
    """List the frames that have all these words."""
    from gecnet.text.inflection import singular, verb_lemmas

    def has(frame: "Frame", word: str) -> bool:
        fields = (frame.id, frame.wrong, frame.right, frame.particle, *frame.head, *frame.elements)
        own_words = set(" ".join(filter(None, fields)).lower().split())
        return not own_words.isdisjoint({word, singular(word), *verb_lemmas(word)})

    wanted = " ".join(words).lower().split()
    found = [frame for frame in _load(model, own) if all(has(frame, word) for word in wanted)]
    if not found:
        log.info("No frame has %s", " and ".join(wanted))
    _print_rows(found, limit)


@app.command()
def show(
    identifier: Annotated[str, typer.Argument(metavar="ID")], model: Model = None, own: Own = None
) -> None:
    """Show a frame in the notation of Nagata et al., with its message."""
    frame = next((frame for frame in _load(model, own) if frame.id == identifier), None)
    if frame is None:
        raise GecnetError(f"no frame has the id {identifier!r}; try gecnet frames search")
    record = (
        f"{frame.count} right of {frame.fired} matches in annotated text" if frame.fired else ""
    )
    fields = {
        frame.id: frame.notation(),
        "route": ", ".join(
            filter(None, (frame.route, record, "" if frame.enabled else "switched off"))
        ),
        "message": frame.message,
        "hint": frame.hint,
        "examples": " ".join(frame.examples),
        "similar": ", ".join(frame.similar),
    }
    for name, value in fields.items():
        if value:
            print(textwrap.fill(one_line(f"{name}: {value}"), 100, subsequent_indent="  "))


@app.command()
def check(path: Annotated[Path, typer.Argument(metavar="FILE")], model: Model = None) -> None:
    """Check a frames file, and name the line of any mistake."""
    from gecnet.knowledge.frames.file import read_frames

    shipped = _load(model, None)
    frames, known = read_frames(path, shipped), {frame.id for frame in shipped}
    off = sum(not frame.enabled for frame in frames)
    new = sum(frame.enabled and frame.id not in known for frame in frames)
    print(
        one_line(
            f"{path} is fine: {new} new, {len(frames) - new - off} changed, {off} switched off"
        )
    )


@app.command()
def mine(
    out: Annotated[
        Path,
        typer.Option(
            "--out", "-o", metavar="FILE", help="If it exists, your edits in it are kept."
        ),
    ],
    native: Annotated[
        list[str],
        typer.Option(metavar="FILE...", help="Edited text, a paragraph a line; or hf:NAME."),
    ],
    learner: Annotated[
        list[str] | None,
        typer.Option(metavar="INPUT...", help="Raw essays, as correct reads them."),
    ] = None,
    annotated: Annotated[
        list[str] | None,
        typer.Option(metavar="FILE...", help="Annotated essays, as train reads them."),
    ] = None,
    model: Model = None,
    cache: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Keep the parsed native text here for next time."),
    ] = None,
) -> None:
    """Mine frames by comparing learner text with native text."""
    require_training_extra()
    from gecnet.formats.corpus import corpus_from_argument, native_from_argument
    from gecnet.formats.essays import essay_files
    from gecnet.knowledge.frames.file import keeping_edits, read_frames, write_frames
    from gecnet.train.resources.frames import mine_from_files

    if not (learner or annotated):
        raise GecnetError("give --learner, --annotated or both")
    corpora = list(map(corpus_from_argument, annotated or ()))
    inputs = [path for corpus in corpora for path in (corpus.path, *corpus.targets)]
    inputs += [native_from_argument(argument).path for argument in native]
    # The model is not among them: mining into its frames keeps the edits made there.
    check_output(out, [*inputs, *essay_files(learner or (), output=out)])
    shipped = _load(model, None)
    existing = read_frames(out, shipped) if out.exists() else []
    frames = keeping_edits(mine_from_files(native, learner or [], annotated or [], cache), existing)
    write_frames(frames, out)
    log.info("Wrote %d frames to %s", len(frames), out)


def _load(model: str | None, own: Path | None) -> list["Frame"]:
    from gecnet import checkpoint
    from gecnet.knowledge.frames.file import read_frames

    opened = checkpoint.Checkpoint.open(checkpoint.find_model(model), verify=False)
    shipped = read_frames(opened.path(checkpoint.FRAMES))
    frames = {frame.id: frame for frame in (*shipped, *(read_frames(own, shipped) if own else ()))}
    return sorted(frames.values(), key=lambda frame: -frame.count)


def _print_rows(frames: list["Frame"], limit: int) -> None:
    shown = frames[: limit or None]
    width = max((len(frame.id) for frame in shown), default=0)
    for frame in shown:
        notation = textwrap.shorten(frame.notation().replace(",", ", "), 110, placeholder=" …]")
        state = "" if frame.enabled else "(off) "
        print(one_line(f"{frame.count:>5}  {frame.id:{width}}  {state}{notation}"))
    if len(shown) < len(frames):
        log.info("%d more; --limit 0 shows all", len(frames) - len(shown))
