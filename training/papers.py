"""Measure each baseline as its paper does: python -m training.papers DATA WORK [--every N]

With --every, the baselines learn from every Nth sentence, which gives a point of a learning curve.
"""

import argparse
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, reduce
from itertools import islice
from pathlib import Path

from gecnet.benchmark.baselines.catalogue import entry_named
from gecnet.benchmark.baselines.records import Learner
from gecnet.benchmark.baselines.system import Baseline, Data, Settings
from gecnet.benchmark.baselines.training import BaselineTrainer, parsed_as_written, read_measures
from gecnet.benchmark.baselines.tuning import Goal
from gecnet.benchmark.baselines.verb_instances import instances
from gecnet.benchmark.config import read_benchmark
from gecnet.evaluation.paper_measures import aauc, cross_off, preposition_selection, touches
from gecnet.evaluation.report import read_gold
from gecnet.evaluation.scoring import Counts, is_right
from gecnet.formats.annotated import AnnotatedSentence, GoldEdit
from gecnet.text.closed_classes import PREPOSITIONS
from gecnet.text.parsing import Parse, parse
from gecnet.text.token_edits import TokenEdit
from gecnet.train.data.annotated import iterate_examples
from training.benchmark import CONFIG
from training.rebuild import lay_out

_VERB_CODES = ("TV", "FV", "AGV")
_VERB_RECALL = 0.1222  # of identification, at which the paper scores its corrections
_MARGIN = 0.9


@dataclass
class Marked:
    parse: Parse
    edits: Sequence[GoldEdit]

    @property
    def sentence(self) -> AnnotatedSentence:
        return AnnotatedSentence(self.parse.words, [self.edits])


@dataclass
class Bench:
    weights: Callable[[str], Path]
    fce: list[Marked]
    fce_learners: list[Learner]
    other_learners: list[Learner]  # the rest of the tuning data
    conll: Callable[[], list[Marked]]

    def load(self, name: str) -> Baseline:
        return entry_named(name).system(self.weights(name), Settings(name=name))

    def native(self, name: str) -> str:
        return ", ".join(
            f"{k} {round(v, 3):,}" for k, v in read_measures(self.weights(name)).items()
        )


def chodorow(bench: Bench) -> Iterator[str]:
    yield bench.native("chodorow")
    for name in ("chodorow", "chodorow-veto"):
        system, flagged, errors, right, excused = bench.load(name), 0, 0, 0, 0
        for marked in bench.fce:
            words = marked.parse.lower
            wrong = {
                e.start for e in marked.edits if e.type in ("RT", "UT") and e.end == e.start + 1
            }
            errors += sum(words[at] in PREPOSITIONS for at in wrong)
            for token_edit, *_ in (s for s in system.suggest(marked.parse) if s.score >= _MARGIN):
                flagged += 1
                right += token_edit.start in wrong
                excused += any(touches(edit, token_edit) for edit in marked.edits)
        yield (
            f"{name}, finding errors at a margin of {_MARGIN}: P {right / flagged:.2f}, "
            f"R {right / errors:.2f}; P {excused / flagged:.2f} with any error beside it counted"
        )


def gamon(bench: Bench) -> Iterator[str]:
    yield bench.native("gamon")


def rozovskaya(bench: Bench) -> Iterator[str]:
    errors = [[edit for edit in m.edits if edit.type in _VERB_CODES] for m in bench.fce]
    total = sum(map(len, errors))
    for method in (1, 2, 3, 4):
        selected = sum(
            any(i.start <= edit.end and edit.start <= i.verb for i in instances(m.parse, method))
            for m, own in zip(bench.fce, errors, strict=True)
            for edit in own
        )
        yield f"candidate recall, method {method}: {100 * selected / total:.1f}"
    for name in ("rozovskaya-combined", "rozovskaya-soft", "rozovskaya"):
        system, found = bench.load(name), []
        for marked, own in zip(bench.fce, errors, strict=True):
            unfound = list(own)
            for s in sorted(system.suggest(marked.parse), key=lambda s: -s.score):
                hit = cross_off(unfound, s.edit)
                corrects = hit and is_right(marked.parse.words, s.edit, marked.edits)
                found.append((s.score, hit, corrects))
        found.sort(reverse=True)
        hits = [n for n, row in enumerate(found, 1) if row[1]]
        made = found[: hits[: round(_VERB_RECALL * total)][-1]]
        right = sum(row[2] for row in made)
        yield (
            f"{name}: AAUC {aauc((row[:2] for row in found), total):.1f}, "
            f"correction {_scores(Counts(right, len(made) - right, total - right))}"
        )


def madnani(bench: Bench) -> Iterator[str]:
    half = len(bench.fce) // 2
    halves = (slice(half), slice(half, None))
    for variant in ("-classifier", "-lm", "-heuristic", "-interpolation", ""):
        counts = Counts()
        for tuning, test in (halves, halves[::-1]):
            system = _tuned(bench, f"madnani{variant}", bench.fce_learners[tuning])
            counts = counts.plus(_selection(system, bench.fce[test]))
        yield f"madnani{variant} on FCE dev, out of fold: {_scores(counts)}"
    system = _tuned(bench, "madnani", bench.fce_learners)
    yield f"madnani on CoNLL-2013: {_scores(_selection(system, bench.conll()))}"


def _tuned(bench: Bench, name: str, fce: Sequence[Learner]) -> Baseline:
    system, dev = bench.load(name), [*fce, *bench.other_learners]
    gold = (AnnotatedSentence(p.words, [[GoldEdit(*c) for c in edits]]) for p, edits in dev)
    errors = sum(preposition_selection(sentence, []).fn for sentence in gold)
    system.tune(dev, Goal(errors, beta=1, lenient=True))
    return system


def _selection(system: Baseline, test: Sequence[Marked]) -> Counts:
    def made(marked: Marked) -> list[TokenEdit]:
        return [s.edit for s in system.suggest(marked.parse) if system.confidence(s) >= 0.5]

    return reduce(Counts.plus, (preposition_selection(m.sentence, made(m)) for m in test))


def _scores(counts: Counts) -> str:
    return "P {p:.1f}, R {r:.1f}, F1 {f1:.1f}".format(**counts.row(beta=1))


def _thinned(data: Data, every: int) -> Data:
    return replace(
        data,
        edited=lambda: islice(data.edited(), 0, None, every),
        learners=lambda: data.learners()[::every],
    )


def main() -> None:
    papers = {paper.__name__: paper for paper in (chodorow, gamon, rozovskaya, madnani)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument(
        "work", type=Path, help="the one given to training.benchmark saves training"
    )
    parser.add_argument("--every", type=int, default=1)
    parser.add_argument("--papers", nargs="+", choices=papers, default=list(papers))
    args = parser.parse_args()
    config = read_benchmark(CONFIG, lay_out(args.data, args.work))

    @cache
    def trainer(family: str) -> BaselineTrainer:
        made = BaselineTrainer(config.train, config.dev, config.native, lm=None, work=args.work)
        data = made.data
        if family == "rozovskaya":  # the paper learns from the FCE alone, and from three codes
            fce = iterate_examples(made.corpora.train[0].rows)
            coded = (e._replace(edits=[x for x in e.edits if x.type in _VERB_CODES]) for e in fce)
            data, made.key = (
                replace(data, learners=cache(lambda: parsed_as_written(coded))),
                f"{made.key}-fce",
            )
        if args.every > 1:
            data, made.key = _thinned(data, args.every), f"{made.key}-{args.every}"
        made.data = data
        return made

    def weights(name: str) -> Path:
        return trainer(entry_named(name).family).weights(name)

    def conll() -> list[Marked]:
        gold = read_gold(next(test for test in config.tests if test.maxmatch)).sentences
        parses = parse(sentence.tokens for sentence in gold)
        return [Marked(p, s.annotations[0]) for p, s in zip(parses, gold, strict=True)]

    fce, other = (list(iterate_examples(source.rows)) for source in trainer("").corpora.dev)
    learners = parsed_as_written(fce)
    marked = [Marked(own.parse, e.edits) for own, e in zip(learners, fce, strict=True)]
    bench = Bench(weights, marked, learners, parsed_as_written(other), conll)
    for name in args.papers:
        for line in papers[name](bench):
            print(line, flush=True)


if __name__ == "__main__":
    main()
