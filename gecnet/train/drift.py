"""How far a fine-tuned model has moved from its parent on general English."""

import logging
from collections.abc import Sequence
from random import Random

from gecnet.evaluation.running import ranked_edits
from gecnet.evaluation.scoring import Counts, is_right
from gecnet.formats.annotated import AnnotatedSentence
from gecnet.pipeline.interface import Corrector
from gecnet.train.data.corpora import LEARNER_DENSITY
from gecnet.train.data.general_english import passages
from gecnet.train.synthetic.generator import ErrorGenerator

log = logging.getLogger(__name__)

_LEAST_EDITS = 20
_WORRYING_LOSS = 0.1  # of the parent's right edits


def describe_drift(parent: Corrector, tuned: Corrector, texts: Sequence[str]) -> str:
    random, generator = Random(0), ErrorGenerator()
    corrupted = (
        [generator.corrupt(sentence, random, LEARNER_DENSITY) for sentence in passage]
        for passage in passages(texts, for_measuring=True)
    )
    essays = [[AnnotatedSentence(tokens, [edits]) for tokens, edits in own] for own in corrupted]
    gold = [sentence for essay in essays for sentence in essay]
    errors = sum(len(sentence.annotations[0]) for sentence in gold)
    scores, right = [], []
    for corrector in (parent, tuned):
        found = enumerate(ranked_edits(corrector, essays, threshold=None))
        made = [(number, ranked.edit) for number, own in found for ranked in own]
        hits = {
            (n, edit) for n, edit in made if is_right(gold[n].tokens, edit, gold[n].annotations[0])
        }
        scores.append(100 * Counts(len(hits), len(made) - len(hits), errors - len(hits)).f())
        right.append(hits)
    if len(right[0]) < _LEAST_EDITS:
        return ""
    kept = len(right[0] & right[1]) / len(right[0])
    account = (
        f"On general English with {errors} rule-made errors, F0.5 went from {scores[0]:.1f} to "
        f"{scores[1]:.1f}, and the model still makes {kept:.0%} of its parent's right edits."
    )
    if kept < 1 - _WORRYING_LOSS:
        log.warning("%s To keep more, raise retention in the recipe.", account)
    else:
        log.info("%s", account)
    return account
