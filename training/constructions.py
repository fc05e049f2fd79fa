"""Score a model on each construction: python -m training.constructions DATA WORK [--model NAME]

The sentences are Tatoeba's, from beyond the part that `large` learnt from, and of the tenth that
the constructions' own corpus always leaves out. Each is corrected once as it is and once with its
construction's error. A sentence counts as fixed only if it comes back exactly as it was written,
so another good correction is a miss.
"""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from random import Random

import gecnet
from gecnet.formats.decoding import read_lines
from gecnet.reports.markdown import markdown_table
from gecnet.text.parsing import Parse, parse
from gecnet.text.segment import split_sentences
from gecnet.train.data.constructions import is_for_testing, sentences_by_construction, with_error
from gecnet.train.synthetic.constructions import CONSTRUCTIONS
from training.tuning_data import arguments

_LINES_IN_TRAINING = 100_000  # the `parse_lines` of Tatoeba in the shipped models' recipes
_EACH = 30
_WEAK = 0.7


def held_out(data: Path) -> Iterator[Parse]:
    lines = islice(read_lines(data / "native" / "tatoeba.txt.xz"), _LINES_IN_TRAINING, None)
    sentences = (sentence.tokens for line in lines for sentence in split_sentences(line))
    return parse(words for words in sentences if is_for_testing(Parse.blank(words)))


def share_restored(corrector: gecnet.Corrector, pairs: list[tuple[list[str], Parse]]) -> float:
    texts = (" ".join(tokens) for tokens, _ in pairs)
    results = corrector.pipe(texts, tokenized=True, feedback="correction")
    same = [r.corrected == " ".join(p.words) for r, (_, p) in zip(results, pairs, strict=True)]
    return sum(same) / len(same)


def main() -> None:
    args = arguments(__doc__)
    drawn = sentences_by_construction(held_out(args.data), _EACH)
    corrector, random = gecnet.load(args.model), Random(0)
    rows: list[list[object]] = [["construction", "sentences", "fixed", "left alone", ""]]
    for name in sorted(drawn, key=lambda name: name not in CONSTRUCTIONS):
        left = share_restored(corrector, [(list(p.words), p) for p in drawn[name]])
        title, fixed, note = f"looks wrong: {name}", "", ""
        if construction := CONSTRUCTIONS.get(name):
            made = (with_error(construction, p, random) for p in drawn[name])
            share = share_restored(corrector, [(e.tokens, e.corrected) for e in made if e])
            title, fixed, note = construction.title, f"{share:.0%}", "weak" * (share < _WEAK)
        rows.append([title, len(drawn[name]), fixed, f"{left:.0%}", note])
    print(*markdown_table(rows), sep="\n")


if __name__ == "__main__":
    main()
