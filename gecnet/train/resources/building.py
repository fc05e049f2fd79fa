"""The parts of a checkpoint beside the tagger: built from the corpora, or taken from another."""

import logging
import shutil
import zlib
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path
from random import Random

from gecnet import __version__, checkpoint
from gecnet.formats.annotated import corrections
from gecnet.formats.atomic import replacing
from gecnet.knowledge.counts import examples
from gecnet.knowledge.counts.vocabulary import load_vocabulary, save_vocabulary
from gecnet.knowledge.frames.file import write_frames
from gecnet.sources.ngram.build import build_language_model
from gecnet.sources.spelling.speller import Speller
from gecnet.text.dictionary import is_word
from gecnet.train.data.corpora import LEARNER_DENSITY, Corpora
from gecnet.train.data.native import iterate_parses, iterate_words
from gecnet.train.plan import Plan
from gecnet.train.resources.examples import choose_examples
from gecnet.train.resources.frames import Learner, mine_frames, parsed_learners
from gecnet.train.resources.usage_counts import count_usage

log = logging.getLogger(__name__)

_CORRUPTED_SENTENCES = 30_000
_MINED_FILES = (
    checkpoint.COUNTS,
    checkpoint.VOCABULARY,
    checkpoint.FRAMES,
    examples.SENTENCES,
    examples.INDEX,
    examples.TAGS,
)


def make_resources(plan: Plan, corpora: Corpora, folder: Path) -> list[str]:
    """Return the names of the files that came from the donor."""
    recipe = plan.recipe
    built = {checkpoint.LANGUAGE_MODEL: plan.lm} if plan.lm else {}
    if recipe.language_model and not plan.lm:
        name = checkpoint.LANGUAGE_MODEL
        built[name] = _built_once(_language_model, corpora, plan.work) / name
    if recipe.mine_frames:
        mined = mined_resources(corpora, plan.work)
        built |= {name: mined / name for name in _MINED_FILES}
    borrowed = [name for name in (checkpoint.LANGUAGE_MODEL, *_MINED_FILES) if name not in built]
    if examples.TAGS in borrowed and not plan.donor.path(examples.TAGS).exists():
        borrowed.remove(examples.TAGS)
    for name, path in (built | {name: plan.donor.path(name) for name in borrowed}).items():
        shutil.copyfile(path, folder / name)
    if recipe.train and not recipe.mine_frames:
        _learn_new_words(corpora, folder / checkpoint.VOCABULARY)
    return borrowed


def mined_resources(corpora: Corpora, work: Path) -> Path:
    return _built_once(_mined, corpora, work)


def _built_once(build: Callable[[Corpora, Path], None], corpora: Corpora, work: Path) -> Path:
    """These take many minutes and do not depend on the tagger, so a resumed run reuses them."""
    recipe = corpora.recipe
    texts = [(text.parse_lines, text.credit) for text in recipe.native]
    inputs = (corpora.digests, texts, recipe.language_model, recipe.synthetic_dev, recipe.seed)
    key = zlib.crc32(repr((__version__, inputs)).encode())
    folder = work / "cache" / f"{build.__name__.strip('_')}-{key:08x}"
    if not folder.exists():
        with replacing(folder) as partial:
            partial.mkdir(parents=True)
            build(corpora, partial)
    return folder


def _language_model(corpora: Corpora, folder: Path) -> None:
    log.info("Building the language model")
    settings, path = corpora.recipe.language_model, folder / checkpoint.LANGUAGE_MODEL
    assert settings
    build_language_model(
        corpora.language_model_text(), path, order=settings.order, prune=settings.prune
    )


def _mined(corpora: Corpora, folder: Path) -> None:
    log.info("Counting native usage")
    usage = count_usage(corpora.edited_parses(), corpora.unparsed_text())
    usage.counts.save(folder / checkpoint.COUNTS)
    save_vocabulary(usage.vocabulary, folder / checkpoint.VOCABULARY)

    log.info("Mining error case frames")
    sentences = parsed_learners(_learners(corpora), Speller(usage.vocabulary))
    write_frames(mine_frames(sentences, usage), folder / checkpoint.FRAMES)

    log.info("Choosing usage examples")
    quotable = {
        text.credit: iterate_words(source.rows)
        for text, source in zip(corpora.recipe.native, corpora.native, strict=True)
        if text.credit
    }
    choose_examples(quotable, usage).save(folder)


def _learn_new_words(corpora: Corpora, path: Path) -> None:
    """The speller must leave alone the terms that the user's annotators let stand."""
    vocabulary = load_vocabulary(path)
    words = Counter(
        word for example in corpora.training_examples() for word in example.corrected.lower
    )
    new = {word: n for word, n in words.items() if n > 1 and word.isalpha() and not is_word(word)}
    if new.keys() - vocabulary.keys():
        save_vocabulary(new | vocabulary, path)


def _learners(corpora: Corpora) -> Iterator[Learner]:
    if corpora.train:
        yield from ((e.tokens, corrections(e.edits)) for e in corpora.training_examples())
        return
    # With no learner corpus, rule-made errors stand in for one.
    random = Random(corpora.recipe.seed)
    for source in corpora.native:
        for parse in islice(
            iterate_parses(source.rows), _CORRUPTED_SENTENCES // len(corpora.native)
        ):
            tokens, edits = corpora.generator.corrupt(parse, random, LEARNER_DENSITY)
            yield tokens, corrections(edits)
