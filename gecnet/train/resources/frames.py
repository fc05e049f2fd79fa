"""Mine a checkpoint's error case frames, by both routes."""

from collections.abc import Iterable, Sequence
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory

from gecnet.feedback.prepositions import note_for_frame
from gecnet.feedback.templates import default_wording
from gecnet.formats.annotated import corrections
from gecnet.formats.corpus import corpus_from_argument, native_from_argument, read_documents
from gecnet.formats.essays import essay_files, read_essays
from gecnet.knowledge.frames import mining
from gecnet.knowledge.frames.file import read_frames, stamped
from gecnet.knowledge.frames.frame import Frame
from gecnet.knowledge.frames.mining import FrameMiner, LearnerSentence
from gecnet.knowledge.frames.native import Attestation
from gecnet.sources.spelling.speller import Speller
from gecnet.text.parsing import parse
from gecnet.text.segment import split_sentences
from gecnet.text.token_edits import TokenEdit
from gecnet.train.data.native import iterate_parses, parsed_paragraphs
from gecnet.train.resources.usage_counts import NativeUsage, count_usage

Learner = tuple[Sequence[str], Sequence[TokenEdit] | None]  # the changes are None for raw text


def written_frames() -> list[Frame]:
    return read_frames(Path(str(files("gecnet.knowledge.frames").joinpath("data", "written.yaml"))))


def parsed_learners(learners: Iterable[Learner], speller: Speller) -> list[LearnerSentence]:
    listed = list(learners)
    parses = parse(speller.respelt(tokens) for tokens, _ in listed)
    return [LearnerSentence(parsed, gold) for parsed, (_, gold) in zip(parses, listed, strict=True)]


def mine_frames(sentences: Sequence[LearnerSentence], usage: NativeUsage) -> list[Frame]:
    miner = FrameMiner(Attestation(usage.counts), usage.groups)
    frames = mining.merged(
        written_frames(), miner.from_annotated(sentences), miner.from_raw(sentences)
    )
    frames = mining.without_redundant(mining.validated(frames, sentences))
    # Counted again, because elements have gone.
    return [stamped(_explained(f)) for f in mining.linked(mining.validated(frames, sentences))]


def mine_from_files(
    native: Sequence[str], raw: Sequence[str], annotated: Sequence[str], cache: Path | None
) -> list[Frame]:
    learners: list[Learner] = [
        (sentence.tokens, None)
        for path in essay_files(raw)
        for essay in read_essays(path)
        for sentence in split_sentences(essay.text)
    ]
    learners += [
        (sentence.tokens, corrections(sentence.annotations[0]))
        for argument in annotated
        for document in read_documents(corpus_from_argument(argument))
        for sentence in document
    ]
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        texts = (native_from_argument(argument).file() for argument in native)
        corpora = [parsed_paragraphs(path, cache or Path(scratch)) for path in texts]
        usage = count_usage(parse for rows in corpora for parse in iterate_parses(rows))
    return mine_frames(parsed_learners(learners, Speller(usage.vocabulary)), usage)


def _explained(frame: Frame) -> Frame:
    notes = default_wording().messages
    key = None if frame.message else note_for_frame(frame, notes)
    return frame.model_copy(update={"message": notes[key]}) if key else frame
