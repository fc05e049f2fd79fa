"""Make errors with a tagger that was trained from right to wrong (back-translation).

    python -m training.lifelike DATA WORK --words 1000000

It writes WORK/data/lifelike.m2, which a recipe can name as a training corpus.
"""

import argparse
import logging
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from random import Random

from gecnet.formats.annotated import GoldEdit, corrections
from gecnet.formats.atomic import replacing
from gecnet.formats.m2 import m2_block
from gecnet.pipeline.grouping import groups_of
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.tagger.tagger import Tagger
from gecnet.text.discourse import discourses
from gecnet.text.postprocessing import post_processed, result_spans
from gecnet.text.token_edits import TokenEdit, apply_edits
from gecnet.train.data.corpora import Corpora
from training.probe import open_tagger, trained_tagger
from training.rebuild import RECIPES
from training.tuning_data import load_corpora

_REVERSE_RECIPE = Path(__file__).with_name("right-to-wrong.yaml")
_FLOOR = 0.002
_DENSITY = 1.7  # times a learner's rate of errors
_WORDS_AT_ONCE = 20_000


def reversed_block(tokens: Sequence[str], edits: Sequence[TokenEdit]) -> str:
    """Write the edited sentence as M2, with the edits that undo these."""
    undoing = [
        GoldEdit(start, end, tuple(tokens[edit.start : edit.end]), "OTHER")
        for edit, (start, end) in zip(edits, result_spans(edits), strict=True)
    ]
    return m2_block(apply_edits(tokens, edits), undoing)


def sampled_errors(sentence: SentenceCandidates, random: Random) -> list[TokenEdit]:
    """Errors never touch, because two that did would be one edit that no label fits."""
    density, chosen = _DENSITY * random.uniform(0.4, 1.6), list[TokenEdit]()
    candidates = list(sentence.candidates.items())
    for edit, candidate in random.sample(candidates, len(candidates)):
        is_apart = all(edit.end < other.start or other.end < edit.start for other in chosen)
        if is_apart and random.random() < density * sum(candidate.sources.values()):
            chosen.append(edit)
    return post_processed(sentence.tokens, sorted(chosen))


def passages(corpora: Corpora, words: int, random: Random) -> Iterator[list[list[str]]]:
    """Draw from the corrected essays and the native text, by the weights of the recipe."""
    sources = corpora.train + corpora.native
    weights = [len(source.rows) * source.weight for source in sources]
    while words > 0:
        rows = random.choices(sources, weights)[0].rows
        passage = [line.split() for line in rows[random.randrange(len(rows))]["words"] if line]
        words -= sum(map(len, passage))
        yield passage


def corrupted(tagger: Tagger, texts: Iterable[list[list[str]]], random: Random) -> Iterator[str]:
    for group in groups_of(_WORDS_AT_ONCE, texts, lambda passage: sum(map(len, passage))):
        sentences = [
            SentenceCandidates(tokens, discourse=discourse)
            for passage in group
            for tokens, discourse in zip(passage, discourses(passage), strict=True)
        ]
        tagger.propose(sentences)
        yield from (reversed_block(s.tokens, sampled_errors(s, random)) for s in sentences)


def write(path: Path, blocks: Iterable[str]) -> None:
    with replacing(path) as partial, partial.open("w", encoding="utf-8") as file:
        file.writelines(blocks)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="as for training.rebuild")
    parser.add_argument("work", type=Path, help="a folder outside the repository")
    parser.add_argument("--words", type=int, default=1_000_000)
    args = parser.parse_args()
    logging.basicConfig(format="%(message)s")
    logging.getLogger("gecnet").setLevel(logging.INFO)
    corpora, folder = load_corpora(args.data, args.work, str(RECIPES["large"])), args.work / "data"
    examples = corpora.training_examples()
    write(
        folder / "reversed.m2", (reversed_block(e.tokens, corrections(e.edits)) for e in examples)
    )
    tagger = open_tagger(trained_tagger(args.data, args.work, _REVERSE_RECIPE, "default"), _FLOOR)
    random = Random(0)
    write(folder / "lifelike.m2", corrupted(tagger, passages(corpora, args.words, random), random))


if __name__ == "__main__":
    main()
