"""Everything that `gecnet evaluate` says about one system, and about its lead over another."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from importlib.metadata import version
from typing import Any

from gecnet import __version__
from gecnet.errors import GecnetError
from gecnet.evaluation import bootstrap, paper_measures
from gecnet.evaluation.gleu import gleu
from gecnet.evaluation.maxmatch import maxmatch
from gecnet.evaluation.running import Ranked
from gecnet.evaluation.scoring import (
    GROUPS,
    Counts,
    Verdict,
    by_group,
    by_type,
    has_errant_types,
    judge,
    system_edits,
    tally,
    with_errant_types,
)
from gecnet.formats.annotated import AnnotatedDocument, AnnotatedSentence, GoldEdit, corrections
from gecnet.formats.corpus import AnnotatedCorpus, read_documents
from gecnet.text.parsing import pipeline


@dataclass
class Gold:
    essays: Sequence[AnnotatedDocument]

    @cached_property
    def sentences(self) -> list[AnnotatedSentence]:
        return [sentence for essay in self.essays for sentence in essay]

    @cached_property
    def typed(self) -> list[AnnotatedSentence]:
        return with_errant_types(self.sentences)

    @property
    def words(self) -> int:
        return sum(token[0].isalnum() for sentence in self.sentences for token in sentence.tokens)


def read_gold(corpus: AnnotatedCorpus) -> Gold:
    gold = Gold(list(read_documents(corpus, for_scoring=True)))
    if not gold.sentences:
        raise GecnetError(f"{corpus.path}: the file holds no sentences")
    return gold


@dataclass
class Evaluation:
    gold: Gold
    outputs: Sequence[Sequence[str]]
    beta: float = 0.5
    detection: bool = False

    @cached_property
    def edits(self) -> list[list[GoldEdit]]:
        return system_edits(self.gold.sentences, self.outputs)

    @cached_property
    def verdicts(self) -> list[list[Verdict]]:
        return judge(self.gold.typed, self.edits, beta=self.beta, detection=self.detection)

    def counts(self, *groups: str) -> list[Counts]:
        return [tally(v for v in own if any(map(v.is_in, groups))) for own in self.verdicts]

    def summary(self) -> dict[str, Any]:
        groups = by_group(self.verdicts, self.beta)
        return {
            "groups": groups,
            "intervals": {group: self._interval(self.counts(group)) for group in groups},
            "types": by_type(self.verdicts, self.beta),
            "signature": self._signature(),
        }

    def maxmatch(self) -> dict[str, Any]:
        counts = maxmatch(self.gold.sentences, self.outputs, self.beta)
        return reduce(Counts.plus, counts).row(self.beta) | {"interval": self._interval(counts)}

    def lead_over(self, other: "Evaluation") -> dict[str, dict[str, Any]]:
        return {group: self.lead_on([group], other) for group in (*GROUPS, "all")}

    def lead_on(self, groups: Sequence[str], other: "Evaluation") -> dict[str, Any]:
        both = (self.counts(*groups), other.counts(*groups), self.beta)
        lead, p = bootstrap.difference(*both), bootstrap.p_value(*both)
        return {"lead": round(lead.value, 2), "interval": _rounded(lead), "p": round(p, 4)}

    def gleu(self) -> float:
        return round(gleu(self.gold.sentences, self.outputs), 2)

    def paper_measures(self, ranked: Sequence[Sequence[Ranked]] | None) -> dict[str, Any]:
        """AAUC ranks by confidence, which an output file does not have."""
        gold, token_edits = self.gold.sentences, [corrections(edits) for edits in self.edits]
        selection = reduce(
            Counts.plus, map(paper_measures.preposition_selection, gold, token_edits)
        )
        kappa = paper_measures.preposition_kappa(gold, token_edits)
        aauc = paper_measures.verb_aauc(self.gold.typed, ranked) if ranked else None
        return {
            "preposition_selection": selection.row(beta=1),
            "preposition_kappa": kappa and round(kappa, 3),
            "verb_aauc": aauc and round(aauc, 2),
            "suggestions_per_100_sentences": round(100 * sum(map(len, token_edits)) / len(gold), 2),
        }

    def mistakes(self) -> Iterator[dict[str, Any]]:
        pairs = zip(self.gold.sentences, self.verdicts, strict=True)
        for number, (sentence, verdicts) in enumerate(pairs, 1):
            for outcome, edit in sorted(verdicts, key=lambda verdict: verdict.edit[:2]):
                if outcome != "tp":
                    yield {
                        "sentence": number,
                        "mistake": "false positive" if outcome == "fp" else "miss",
                        "type": edit.type,
                        "start": edit.start,
                        "end": edit.end,
                        "original": " ".join(sentence.tokens[edit.start : edit.end]),
                        "replacement": " ".join(edit.replacement or ()),
                        "source": " ".join(sentence.tokens),
                    }

    def _interval(self, counts: Sequence[Counts]) -> list[float]:
        return _rounded(bootstrap.interval(counts, self.beta))

    def _signature(self) -> str:
        sentences, parser = self.gold.sentences, pipeline().meta
        parts = {
            "gecnet": __version__,
            "errant": version("errant"),
            "spacy": version("spacy"),
            "parser": f"{parser['name']}-{parser['version']}",
            "task": "detection" if self.detection else "correction",
            "beta": f"{self.beta:g}",
            "sentences": len(sentences),
            "annotators": max(len(sentence.annotations) for sentence in sentences),
            "types": "gold" if has_errant_types(sentences) else "errant",
            "bca": bootstrap.REPLICATIONS,
            "seed": bootstrap.SEED,
        }
        return "|".join(f"{name}:{value}" for name, value in parts.items())


def _rounded(estimate: bootstrap.Estimate) -> list[float]:
    return [round(estimate.low, 2), round(estimate.high, 2)]
