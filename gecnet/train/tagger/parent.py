"""The tagger that a run starts from, and keeps close to."""

import logging
import shutil
from pathlib import Path
from typing import NamedTuple

import torch

from gecnet import checkpoint
from gecnet.checkpoint import Checkpoint, earlier_default
from gecnet.checkpoint.shipped import default_checkpoint
from gecnet.formats.atomic import replacing
from gecnet.knowledge.counts.examples import SENTENCES, ExampleBank
from gecnet.neural.weights import save_weights, weight_files
from gecnet.sources.tagger.description import TOKENIZER
from gecnet.sources.tagger.storage import untrained_network
from gecnet.train.data.native import file_digest
from gecnet.train.plan import Plan
from gecnet.train.progress import load_progress
from gecnet.train.state import load_tensors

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
    is_default = plan.parent.folder.resolve() == default_checkpoint().resolve()
    if is_default and state.exists() and load_progress(state).format == 1:
        stand_in = _stand_in(state, tagger / TOKENIZER, plan.work / "parent")
        return Parent(stand_in, earlier_default.WEIGHTS_DIGEST, plan.parent)
    return Parent.at(tagger, plan.parent)


def _stand_in(state: Path, tokenizer: Path, folder: Path) -> Path:
    """The earlier default's weights no longer ship, and the run's own are the nearest to them."""
    log.warning("This run began with an earlier default model, and goes on from its saved weights")
    if not folder.exists():
        with replacing(folder) as partial:
            partial.mkdir()
            for path in (*earlier_default.tagger_description().glob("*.json"), tokenizer):
                shutil.copyfile(path, partial / path.name)
            saved, shapes = load_tensors(state)["network"], untrained_network(partial).state_dict()
            # The rows beyond the parent's are labels that the run added.
            weights = {name: saved[name][: len(own)] for name, own in shapes.items()}
            save_weights(weights, partial, torch.float32)
    return folder
