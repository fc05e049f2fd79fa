"""How often ERRANT gives an edit gecnet's own type: python -m training.type_agreement DATA WORK"""

from collections import Counter

import gecnet
from gecnet.evaluation.running import ranked_edits
from gecnet.evaluation.scoring import with_errant_types
from gecnet.formats.annotated import AnnotatedSentence, GoldEdit
from gecnet.train.data.dev import DevSet
from training.tuning_data import arguments, load_corpora

_SHOWN = 25


def main() -> None:
    args = arguments(__doc__)
    corpora = load_corpora(args.data, args.work, dev_only=True)
    dev = DevSet(corpora.dev_essays())
    made = list(ranked_edits(gecnet.load(args.model), dev.essays, threshold=None))
    retyped = with_errant_types(
        [
            AnnotatedSentence(sentence.tokens, [[GoldEdit(*found.edit) for found in own]])
            for sentence, own in zip(dev.sentences, made, strict=True)
        ]
    )
    pairs: Counter[tuple[str, str]] = Counter()
    for own, sentence in zip(made, retyped, strict=True):
        for found, errant in zip(own, sentence.annotations[0], strict=True):
            pairs[found.type, errant.type] += 1
    agreed = sum(count for (ours, theirs), count in pairs.items() if ours == theirs)
    print(f"ERRANT agrees on {agreed:,} of {pairs.total():,} edits ({agreed / pairs.total():.1%})")
    others = [(pair, count) for pair, count in pairs.most_common() if pair[0] != pair[1]]
    for (ours, theirs), count in others[:_SHOWN]:
        print(f"{count:5}  gecnet {ours}, ERRANT {theirs}")


if __name__ == "__main__":
    main()
