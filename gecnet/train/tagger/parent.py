"""The tagger that a run starts from, and keeps close to."""

import logging
import shutil
from pathlib import Path
from typing import NamedTuple

import torch

from gecnet import checkpoint
from gecnet.checkpoint import Checkpoint, earlier_default
from gecnet.checkpoint.shipped import is_default
from gecnet.formats.atomic import replacing
from gecnet.knowledge.counts.examples import SENTENCES, ExampleBank
from gecnet.neural.adapters import unadapted_name
from gecnet.neural.pretrained import write_config
from gecnet.neural.weights import save_weights, weight_files
from gecnet.sources.tagger.description import TOKENIZER
from gecnet.sources.tagger.storage import untrained_network
from gecnet.train.data.native import file_digest
from gecnet.train.plan import Plan
from gecnet.train.progress import STAGE_FORMAT, load_progress
from gecnet.train.state import Tensors, load_tensors

log = logging.getLogger(__name__)


class Parent(NamedTuple):
    tagger: Path
    digest: str  # of the weights that the run began with
    owner: Checkpoint

    @classmethod
    def at(cls, tagger: Path, owner: Checkpoint) -> "Parent":
        return cls(tagger, "".join(map(file_digest, weight_files(tagger))), owner)

    def usage_examples(self) -> list[str]:
        return ExampleBank.load(self.owner.path(SENTENCES).parent).texts()


def find_parent(plan: Plan) -> Parent | None:
    if not plan.parent:
        return None
    tagger = plan.parent.path(checkpoint.TAGGER)
    state = plan.work / f"{plan.recipe.stages[0].name}.safetensors"
    began_in = load_progress(state).format if state.exists() else STAGE_FORMAT
    if is_default(plan.parent.folder) and began_in in earlier_default.WEIGHTS_DIGESTS:
        log.warning("This run began with an earlier default model, and goes on from its own state")
        if not (stand_in := plan.work / "parent").exists():
            description = earlier_default.tagger_description(began_in)
            files = [*description.glob("*.json"), tagger / TOKENIZER]
            _write_stand_in(stand_in, files, load_tensors(state)["network"], plan.recipe.layers)
        return Parent(stand_in, earlier_default.WEIGHTS_DIGESTS[began_in], plan.parent)
    return Parent.at(tagger, plan.parent)


def _write_stand_in(folder: Path, files: list[Path], saved: Tensors, layers: int | None) -> None:
    """The earlier default's weights no longer ship, and the run's own are the nearest to them."""
    with replacing(folder) as partial:
        partial.mkdir()
        for path in files:
            shutil.copyfile(path, partial / path.name)
        network = untrained_network(partial, layers=layers)
        write_config(network.encoder, partial)
        known = {unadapted_name(name): weight for name, weight in saved.items()}
        # The rows beyond the parent's are labels that the run added.
        weights = {name: known[name][: len(own)] for name, own in network.state_dict().items()}
        save_weights(weights, partial, torch.float32)
