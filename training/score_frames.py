"""Score frames alone on FCE dev's preposition errors: python -m training.score_frames DATA WORK"""

from collections.abc import Sequence

from gecnet import checkpoint
from gecnet.evaluation.scoring import Counts, is_right
from gecnet.formats.annotated import corrections
from gecnet.knowledge.frames import mining
from gecnet.knowledge.frames.file import read_frames
from gecnet.knowledge.frames.native import Attestation
from gecnet.reports.markdown import markdown_table
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.frames.proposing import FrameProposer
from gecnet.sources.spelling.speller import Speller
from gecnet.train.data.annotated import Example, iterate_examples
from gecnet.train.resources.frames import parsed_learners
from gecnet.train.resources.usage_counts import count_usage
from training.tuning_data import FCE_DEV, arguments, load_corpora

_PREPOSITION_CODES = ("RT", "MT", "UT")


def count_hits(
    source: FrameProposer, examples: Sequence[Example], parsed: Sequence[mining.LearnerSentence]
) -> Counts:
    total = Counts()
    for (tokens, edits, _), (parse, _) in zip(examples, parsed, strict=True):
        gold = [edit for edit in edits if edit.type in _PREPOSITION_CODES]
        sentence = SentenceCandidates(tokens, parse=parse)
        source.propose(sentence)
        right = sum(is_right(tokens, token_edit, gold) for token_edit in sentence.candidates)
        total = total.plus(Counts(right, len(sentence.candidates) - right, len(gold) - right))
    return total


def main() -> None:
    args = arguments(__doc__)
    corpora = load_corpora(args.data, args.work)
    usage = count_usage(corpora.edited_parses())
    speller, attestation = Speller(usage.vocabulary), Attestation(usage.counts)
    learners = ((e.tokens, corrections(e.edits)) for e in corpora.training_examples())
    training = parsed_learners(learners, speller)
    miner = mining.FrameMiner(attestation, usage.groups)
    shipped = read_frames(checkpoint.Checkpoint.open(args.model).path(checkpoint.FRAMES))
    routes = {
        "raw text, using no annotation": mining.merged(miner.from_raw(training)),
        "annotated text": mining.validated(mining.merged(miner.from_annotated(training)), training),
        "both": [frame for frame in shipped if frame.route != "written"],
        "both, and the written frames (as shipped)": shipped,
    }

    examples = list(iterate_examples(next(s.rows for s in corpora.dev if s.name == FCE_DEV)))
    parsed = parsed_learners(((example.tokens, None) for example in examples), speller)
    rows = [["route", "frames", "P", "R", "P, active", "R, active"]]
    for name, frames in routes.items():
        sources = (FrameProposer(frames, active=active) for active in (None, attestation))
        counts = [count_hits(source, examples, parsed) for source in sources]
        scores = (f"{value:.3f}" for c in counts for value in (c.precision, c.recall))
        rows.append([name, f"{len(frames):,}", *scores])
    print(*markdown_table(rows), sep="\n")


if __name__ == "__main__":
    main()
