"""Score a model on each construction: python -m training.constructions DATA WORK [--model NAME]

The sentences are native ones that the constructions' own corpus leaves out. Each is corrected once
as it is and once with its construction's error. A sentence counts as fixed only if it comes back
exactly as it was written, so another good correction is a miss.
"""

from random import Random

import gecnet
from gecnet.reports.markdown import markdown_table
from gecnet.text.parsing import Parse
from gecnet.train.data.constructions import is_for_testing, sentences_by_construction
from gecnet.train.data.native import iterate_parses, parsed_paragraphs
from gecnet.train.synthetic.constructions import CONSTRUCTIONS
from gecnet.train.synthetic.constructions.construction import Construction, ConstructionFinder
from gecnet.train.synthetic.generator import ErrorGenerator
from training.tuning_data import corpora_and_arguments

_CORPORA = ("tatoeba", "commonvoice", "onestopenglish")
_EACH = 30
_WEAK = 0.7


def with_error(construction: Construction, sentence: Parse, random: Random) -> list[str] | None:
    errors = [error for _, error in ConstructionFinder([construction]).errors_in(sentence, random)]
    planned = random.choice(errors) if errors else None
    return ErrorGenerator().corrupt(sentence, random, 0.0, planned)[0] if planned else None


def share_restored(corrector: gecnet.Corrector, pairs: list[tuple[list[str], Parse]]) -> float:
    texts = (" ".join(tokens) for tokens, _ in pairs)
    results = corrector.pipe(texts, tokenized=True, feedback="correction")
    same = [r.corrected == " ".join(p.words) for r, (_, p) in zip(results, pairs, strict=True)]
    return sum(same) / len(same)


def main() -> None:
    _, args = corpora_and_arguments(__doc__, dev_only=True)
    files = (args.data / "native" / f"{name}.txt.xz" for name in _CORPORA)
    parses = (p for f in files for p in iterate_parses(parsed_paragraphs(f, args.work / "cache")))
    drawn = sentences_by_construction(filter(is_for_testing, parses), _EACH)
    corrector, random = gecnet.load(args.model), Random(0)
    rows: list[list[object]] = [["construction", "sentences", "fixed", "left alone", ""]]
    for name in sorted(drawn, key=lambda name: name not in CONSTRUCTIONS):
        left = share_restored(corrector, [(list(p.words), p) for p in drawn[name]])
        title, fixed, note = f"looks wrong: {name}", "", ""
        if construction := CONSTRUCTIONS.get(name):
            made = ((with_error(construction, p, random), p) for p in drawn[name])
            share = share_restored(corrector, [(tokens, p) for tokens, p in made if tokens])
            title, fixed, note = construction.title, f"{share:.0%}", "weak" * (share < _WEAK)
        rows.append([title, len(drawn[name]), fixed, f"{left:.0%}", note])
    print(*markdown_table(rows), sep="\n")


if __name__ == "__main__":
    main()
