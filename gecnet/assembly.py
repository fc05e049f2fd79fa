"""Put a corrector together from a checkpoint's parts."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from gecnet import checkpoint
from gecnet.corrector import Corrector
from gecnet.ensemble.model import Ensemble
from gecnet.feedback.explainer import Explainer
from gecnet.feedback.results import ResultWriter
from gecnet.feedback.side_by_side import SideBySide
from gecnet.feedback.templates import Templates
from gecnet.frames.file import read_frames
from gecnet.frames.frame import Frame
from gecnet.frames.native import Attestation
from gecnet.frames.source import FrameSource
from gecnet.lm.model import LanguageModel
from gecnet.proposer import Proposer
from gecnet.rules.spelling import Speller
from gecnet.tagger.description import read_description, read_encoder
from gecnet.tagger.labels import DERIVE, SPELL
from gecnet.tagger.runtime import Runtime, open_runtime, resolve_device
from gecnet.tagger.tagger import Tagger
from gecnet.text.parsing import prefer_gpu
from gecnet.usage.examples import ExampleBank
from gecnet.usage.table import HashedTable
from gecnet.usage.vocabulary import load_vocabulary


@dataclass
class Parts:
    """Everything in a checkpoint but the network and the ensemble."""

    folder: Path
    lm: LanguageModel
    counts: HashedTable
    vocabulary: dict[str, int]
    frames: list[Frame]
    examples: ExampleBank

    @classmethod
    def load(cls, folder: Path) -> "Parts":
        return cls(
            folder,
            LanguageModel(folder / checkpoint.LANGUAGE_MODEL),
            HashedTable.load(folder / checkpoint.COUNTS),
            load_vocabulary(folder / checkpoint.VOCABULARY),
            read_frames(folder / checkpoint.FRAMES),
            ExampleBank.load(folder),
        )

    def proposer(
        self, runtime: Runtime, own_frames: Sequence[Frame] = (), *, active: bool = False
    ) -> Proposer:
        description = read_description(self.folder / checkpoint.TAGGER)
        encoder = read_encoder(self.folder / checkpoint.TAGGER, description)
        speller = Speller(self.vocabulary, self.lm)
        choosers = {SPELL: speller.spellings, DERIVE: speller.derivations}
        tagger = Tagger(encoder, description.labels, runtime, choosers)
        frames = FrameSource(self.frames, own_frames, Attestation(self.counts) if active else None)
        return Proposer(tagger, speller, frames, self.lm, self.counts)

    def corrector(
        self, proposer: Proposer, ensemble: Ensemble, templates: Templates | None = None
    ) -> Corrector:
        frames = proposer.frames.by_id
        explainer = Explainer(templates or Templates(), frames, self.counts)
        side_by_side = SideBySide(self.counts, self.vocabulary, self.examples)
        return Corrector(proposer, ensemble, ResultWriter(explainer, side_by_side, frames))


def load_ensemble(folder: Path) -> Ensemble:
    return Ensemble.model_validate_json((folder / checkpoint.ENSEMBLE).read_bytes())


def load_corrector(
    folder: Path,
    manifest: checkpoint.Manifest,
    *,
    device: str = "auto",
    precision: str = "auto",
    frames: Path | None = None,
    messages: Path | None = None,
    active_frames: bool = False,
    union: bool = False,
) -> Corrector:
    parts, templates = Parts.load(folder), Templates(messages)
    own_frames = read_frames(frames, parts.frames) if frames else []
    device = resolve_device(device)
    if device != "cpu":
        prefer_gpu(int(device.partition(":")[2] or 0))
    runtime = open_runtime(
        folder / checkpoint.TAGGER,
        device=device,
        precision=precision,
        cache_key=manifest.tagger_key,
    )
    proposer = parts.proposer(runtime, own_frames, active=active_frames)
    proposer.parse_everything = union
    ensemble = load_ensemble(folder)
    return parts.corrector(proposer, ensemble.in_union() if union else ensemble, templates)
