"""The real decoding of labels, fed by a network that always gives the right ones."""

from dataclasses import replace

import numpy as np

from gecnet.sources.spelling.source import load_speller
from gecnet.sources.tagger.labels import DERIVE, SPELL, Head, Labels
from gecnet.sources.tagger.runtime import Proposals
from gecnet.sources.tagger.tagger import Tagger
from gecnet.train.tagger.labelling import label_sentence


def propose_by_oracle(sentence, edits, corrected, resources, gaps=True):
    labelling = label_sentence(sentence.tokens, edits, corrected.tags, constructions="extended")
    placed = [p for own in labelling.edits for p in own if gaps or not p.in_gap]
    labels = Labels().with_constructions("extended")
    for _, (head, label), in_gap in placed:
        name = "verbs" if head is Head.VERB else "gaps" if in_gap else "words"
        if head in (Head.VERB, Head.RESIDUAL) and label not in getattr(labels, name):
            labels = replace(labels, **{name: [*getattr(labels, name), label]})
    shape = (len(sentence.tokens) + 1, 2, 1)
    proposals = Proposals(np.zeros(shape, int), np.zeros(shape), np.ones(shape[:2]))
    for position, action, in_gap in placed:
        actions = labels.gap_actions if in_gap else labels.word_actions
        proposals.actions[position, int(in_gap)] = actions.index(action)
        proposals.probabilities[position, int(in_gap)] = 0.9
    speller = resources.shared(load_speller)
    choosers = {SPELL: speller.spellings, DERIVE: speller.derivations}
    Tagger("tagger", None, labels, None, 0.3, choosers).add_candidates(sentence, proposals)
