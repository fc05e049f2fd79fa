"""Time the preparing of training batches: python -m training.preparation DATA WORK

The steps here only sleep, as a host does while it waits for a GPU.
"""

import time
from itertools import islice

from gecnet import checkpoint
from gecnet.sources.tagger.description import read_description, read_encoder
from gecnet.train.blocks import Share
from gecnet.train.recipe import Stage
from gecnet.train.stream import BatchStream, Position
from gecnet.train.synthetic.generator import ErrorGenerator
from gecnet.train.tagger.blocks import TaggerBlocks
from training.tuning_data import arguments, load_corpora

_STAGE = Stage(name="timed", data="synthetic", epochs=100, batch_tokens=512)
_BLOCKS = 4
_STEPS, _STEP_SECONDS = 200, 0.03


def seconds_for_a_block(blocks: TaggerBlocks) -> float:
    blocks[0]  # fills the caches
    began = time.process_time()
    for number in range(1, 1 + _BLOCKS):
        blocks[number]
    return (time.process_time() - began) / _BLOCKS


def seconds_of_waiting(blocks: TaggerBlocks, workers: int) -> float:
    steps, waited = BatchStream(blocks, workers=workers).steps(Position(0, 0)), 0.0
    next(steps)  # starts the workers
    began = time.perf_counter()
    for _ in islice(steps, _STEPS):
        waited += time.perf_counter() - began
        time.sleep(_STEP_SECONDS)
        began = time.perf_counter()
    return waited


def main() -> None:
    args = arguments(__doc__)
    corpora = load_corpora(args.data, args.work, dev_only=True)
    folder = args.model / checkpoint.TAGGER
    description = read_description(folder)
    parts = (ErrorGenerator(), read_encoder(folder, description), description.labels)
    for processes in (1, 4):
        blocks = TaggerBlocks(_STAGE, corpora.dev, *parts, seed=1, share=Share(0, processes))
        print(f"One block, as one of {processes}: {seconds_for_a_block(blocks):.2f} s")
    for workers in (0, 1):
        waited = seconds_of_waiting(TaggerBlocks(_STAGE, corpora.dev, *parts, seed=1), workers)
        print(f"Waiting in {_STEPS} steps, with {workers} workers: {waited:.2f} s")


if __name__ == "__main__":
    main()
