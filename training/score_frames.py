"""Score frames alone on FCE dev's preposition errors: python -m training.score_frames DATA WORK"""

from collections.abc import Sequence

from gecnet import checkpoint
from gecnet.candidate import Reading
from gecnet.evaluation.scoring import Counts, is_right
from gecnet.formats.annotated import corrections
from gecnet.frames import mining
from gecnet.frames.file import read_frames
from gecnet.frames.native import Attestation
from gecnet.frames.source import FrameSource
from gecnet.rules.spelling import Speller
from gecnet.train.annotated import Example, iterate_examples
from gecnet.train.frames import parsed_learners
from gecnet.train.usage_counts import count_usage
from training.tuning_data import FCE_DEV, corpora_and_model, print_row

_PREPOSITION_CODES = ("RT", "MT", "UT")


def count_hits(
    source: FrameSource, examples: Sequence[Example], parsed: Sequence[mining.LearnerSentence]
) -> Counts:
    total = Counts()
    for (tokens, edits, _), (parse, _) in zip(examples, parsed, strict=True):
        gold = [edit for edit in edits if edit.type in _PREPOSITION_CODES]
        reading = Reading(tokens, keep=[1.0, 1.0] * (len(tokens) + 1), parse=parse)
        source.propose(reading)
        right = sum(is_right(tokens, change, gold) for change in reading.candidates)
        total = total.plus(Counts(right, len(reading.candidates) - right, len(gold) - right))
    return total


def main() -> None:
    corpora, model = corpora_and_model(__doc__)
    usage = count_usage(corpora.edited_parses())
    speller, attestation = Speller(usage.vocabulary), Attestation(usage.counts)
    learners = ((e.tokens, corrections(e.edits)) for e in corpora.training_examples())
    training = parsed_learners(learners, speller)
    miner = mining.FrameMiner(attestation, usage.groups)
    shipped = read_frames(model / checkpoint.FRAMES)
    routes = {
        "raw text, using no annotation": mining.merged(miner.from_raw(training)),
        "annotated text": mining.validated(mining.merged(miner.from_annotated(training)), training),
        "both": [frame for frame in shipped if frame.route != "written"],
        "both, and the written frames (as shipped)": shipped,
    }

    examples = list(iterate_examples(next(s.rows for s in corpora.dev if s.name == FCE_DEV)))
    parsed = parsed_learners(((example.tokens, None) for example in examples), speller)
    print_row(["route", "frames", "P", "R", "P, active", "R, active"])
    for name, frames in routes.items():
        sources = (FrameSource(frames, active=active) for active in (None, attestation))
        counts = [count_hits(source, examples, parsed) for source in sources]
        scores = (f"{value:.3f}" for c in counts for value in (c.precision, c.recall))
        print_row([name, f"{len(frames):,}", *scores])


if __name__ == "__main__":
    main()
