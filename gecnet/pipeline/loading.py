"""Put a pipeline together from what a checkpoint lists."""

from dataclasses import dataclass, replace
from pathlib import Path

from gecnet import checkpoint
from gecnet.checkpoint import Checkpoint
from gecnet.ensemble.model import Ensemble
from gecnet.errors import GecnetError
from gecnet.feedback.explainer import Explainer
from gecnet.feedback.side_by_side import SideBySide
from gecnet.feedback.templates import Templates
from gecnet.knowledge.counts import examples
from gecnet.knowledge.counts.examples import ExampleBank
from gecnet.knowledge.counts.table import HashedTable
from gecnet.knowledge.frames.file import read_frames
from gecnet.neural.hardware import resolve_device
from gecnet.pipeline.components import Components
from gecnet.pipeline.corrector import Pipeline
from gecnet.pipeline.edit_builder import EditBuilder
from gecnet.pipeline.kept_words import KeptWords
from gecnet.sources.frames.source import checkpoint_frames
from gecnet.sources.protocols import Resources
from gecnet.sources.registry import checked_options, component_class
from gecnet.sources.tables import checkpoint_vocabulary, load_counts


@dataclass(frozen=True)
class LoadOptions:
    """The arguments of `gecnet.load`, with the model's name already turned into a folder."""

    folder: Path
    device: str = "auto"
    precision: str = "auto"
    frames: Path | None = None
    messages: Path | None = None
    active_frames: bool = False
    union: bool = False
    keep_words: tuple[str, ...] = ()

    def absolute(self) -> "LoadOptions":
        frames, messages = (path and path.absolute() for path in (self.frames, self.messages))
        return replace(self, folder=self.folder.absolute(), frames=frames, messages=messages)


def load_pipeline(options: LoadOptions) -> Pipeline:
    resources = open_resources(options)
    return assemble(resources, load_components(resources, options), options)


def open_resources(options: LoadOptions) -> Resources:
    opened = Checkpoint.open(options.folder)
    if opened.manifest.baseline:
        if options.frames or options.active_frames or options.union:
            cause = "is a baseline, so it takes no options about frames"
            raise GecnetError(f"{options.folder} {cause}")
        return Resources(opened)
    return Resources(opened, resolve_device(options.device), options.precision)


def load_components(resources: Resources, options: LoadOptions) -> Components:
    about_frames = {"own": options.frames, "active": options.active_frames, "union": options.union}
    listed = resources.checkpoint.manifest.components
    classes = list(map(component_class, listed))  # a missing one is named before any is loaded
    loaded = {}
    for component, made_by in zip(listed, classes, strict=True):
        own = checked_options(component) | (about_frames if component.type == "frames" else {})
        loaded[component.name] = made_by(component.name, resources, **own)
    return Components(loaded, {component.name: component.type for component in listed})


def assemble(resources: Resources, components: Components, options: LoadOptions) -> Pipeline:
    opened = resources.checkpoint
    return Pipeline(
        components,
        load_ensemble(opened),
        _edit_builder(resources, options),
        passes=opened.manifest.passes,
        on_gpu=resources.device != "cpu",
        kept=KeptWords(options.keep_words),
    )


def load_ensemble(opened: Checkpoint) -> Ensemble:
    if opened.manifest.baseline:  # its score is stretched so that its own threshold falls at 0.5
        return Ensemble.unfitted(threshold=0.5 - 1e-9)
    return Ensemble.read(opened.path(checkpoint.ENSEMBLE))


def _edit_builder(resources: Resources, options: LoadOptions) -> EditBuilder:
    shipped = resources.shared(checkpoint_frames)
    own = read_frames(options.frames, shipped) if options.frames else []
    frames = {frame.id: frame for frame in (*shipped, *own)}
    if resources.checkpoint.manifest.baseline:
        counts = HashedTable.empty()
        side_by_side = SideBySide(counts, {}, ExampleBank({}, counts))
    else:
        counts = resources.shared(load_counts)
        bank = ExampleBank.load(resources.path(examples.SENTENCES).parent)
        side_by_side = SideBySide(counts, resources.shared(checkpoint_vocabulary), bank)
    return EditBuilder(Explainer(Templates(options.messages), frames, counts), side_by_side, frames)
