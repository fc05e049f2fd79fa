"""Count the labels that a corpus needs, and choose those that the heads get."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from gecnet.sources.tagger.labels import Head, Labels
from gecnet.train.data.annotated import Example
from gecnet.train.recipe import LabelLimits
from gecnet.train.synthetic.syllabus import Setting
from gecnet.train.tagger.labelling import Placed, label_sentence
from gecnet.train.tagger.targets import TargetEncoder


class Inventory:
    def __init__(self, examples: Iterable[Example], *, constructions: Setting = False) -> None:
        self.sentences = 0
        self.words = 0
        self.edits: Counter[tuple[Placed, ...]] = Counter()
        for tokens, edits, corrected in examples:
            self.sentences += 1
            self.words += len(tokens)
            labelling = label_sentence(tokens, edits, corrected.tags, constructions=constructions)
            for labels in labelling.edits:
                self.edits[tuple(label._replace(position=0) for label in labels)] += 1

    def by_type(self) -> Counter[str]:
        types: Counter[str] = Counter()
        for (first, *_), count in self.edits.items():
            head, label = first.action
            name = f"verb {label.split()[0]}" if head is Head.VERB else str(head)
            types["spelling" if label == "spell" else name.replace("residual", "other")] += count
        return types

    def expressible_share(self, labels: Labels) -> float:
        can_express = TargetEncoder(labels).can_express
        expressed = sum(count for edit, count in self.edits.items() if all(map(can_express, edit)))
        return expressed / self.edits.total() if self.edits else 1.0


def extend_labels(labels: Labels, inventories: Iterable[Inventory], limits: LabelLimits) -> Labels:
    """Append the frequent labels that are missing, so that the known ones keep their numbers."""
    counts: dict[str, Counter[str]] = {"verbs": Counter(), "words": Counter(), "gaps": Counter()}
    for inventory in inventories:
        for edit, count in inventory.edits.items():
            for _, (head, label), in_gap in edit:
                if head is Head.VERB:
                    counts["verbs"][label] += count
                elif head is Head.RESIDUAL:
                    counts["gaps" if in_gap else "words"][label] += count
    extended = {}
    for name, wanted in counts.items():
        known = getattr(labels, name)
        ranked = sorted(wanted.keys() - set(known), key=lambda label: (-wanted[label], label))
        frequent = [label for label in ranked if wanted[label] >= limits.min_count]
        extended[name] = known + frequent[: limits.max_new]
    return replace(labels, **extended)
