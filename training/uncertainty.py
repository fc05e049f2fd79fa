"""Review by uncertainty and at random: python -m training.uncertainty DATA WORK

FCE dev is cut by essay into a pool, a small dev set and a test set. Its gold edits stand in for the
reviewer of 200 sentences from the pool. Finished models are kept in WORK/uncertainty.
"""

import json
from collections.abc import Sequence
from pathlib import Path
from random import Random
from statistics import mean

import gecnet
from gecnet.evaluation.report import Evaluation, Gold, read_gold
from gecnet.evaluation.running import corrected_sentences
from gecnet.evaluation.scoring import tally
from gecnet.formats.corpus import AnnotatedCorpus
from gecnet.formats.m2 import m2_block
from gecnet.formats.results import read_results
from gecnet.reports.markdown import markdown_table
from gecnet.reports.review import Choice, at_random, most_uncertain
from gecnet.text.segment import split_sentences
from training.forgetting import fine_tuned
from training.tuning_data import arguments

_SENTENCES = 200
_POOL, _DEV = 75, 10  # essays; the rest are the test set
_SAMPLES = 20  # at random, for what the reviewer finds; the first is also trained on


def split(data: Path, folder: Path) -> list[Path]:
    essays = (data / "fce" / "fce.dev.json").read_bytes().splitlines()
    Random(0).shuffle(essays)
    parts = {
        "pool": essays[:_POOL],
        "dev": essays[_POOL : _POOL + _DEV],
        "test": essays[_POOL + _DEV :],
    }
    for name, own in parts.items():
        (folder / f"{name}.json").write_bytes(b"\n".join(own))
    return [folder / f"{name}.json" for name in parts]


def evaluated(corrector: gecnet.Corrector, gold: Gold) -> Evaluation:
    return Evaluation(gold, list(corrected_sentences(corrector, gold.essays)))


def main() -> None:
    args = arguments(__doc__)
    folder = args.work / "uncertainty"
    folder.mkdir(parents=True, exist_ok=True)
    pool_file, dev, test_file = split(args.data, folder)
    pool, test = (read_gold(AnnotatedCorpus(path=str(path))) for path in (pool_file, test_file))
    texts = [json.loads(line)["text"] for line in pool_file.read_bytes().splitlines()]
    starts = [(str(n), s.words[0].start) for n, t in enumerate(texts) for s in split_sentences(t)]
    place = {start: number for number, start in enumerate(starts)}

    parent = gecnet.load(args.model)
    records = ({"id": n, **r.to_dict()} for n, r in enumerate(parent.pipe(texts)))
    (folder / "results.jsonl").write_text("\n".join(map(json.dumps, records)))
    results = list(read_results(folder / "results.jsonl"))
    samples = {
        "uncertainty": [most_uncertain(results, _SENTENCES)],
        "random": [at_random(results, _SENTENCES, seed=seed) for seed in range(_SAMPLES)],
    }
    verdicts = evaluated(parent, pool).verdicts

    def numbers(chosen: Sequence[Choice]) -> list[int]:
        return sorted(place[choice.essay, choice.passage.start] for choice in chosen)

    def found(chosen: Sequence[Choice]) -> tuple[int, ...]:
        own = numbers(chosen)
        words = Gold([[pool.sentences[number] for number in own]]).words
        return words, *tally(verdict for number in own for verdict in verdicts[number])

    scores = {"none": evaluated(parent, test)}
    for name, (chosen, *_) in samples.items():
        reviewed = (pool.typed[number] for number in numbers(chosen))
        train = folder / f"{name}.m2"
        train.write_text("".join(m2_block(s.tokens, s.annotations[0]) for s in reviewed), "utf-8")
        scores[name] = evaluated(
            gecnet.load(fine_tuned(args.model, train, dev, folder / name)), test
        )

    rows: list[list[object]] = [
        ["chosen by", "words", "accepted", "rejected", "added", "core", "all"]
    ]
    for name, evaluation in scores.items():
        counts = [round(mean(c)) for c in zip(*map(found, samples.get(name, [])), strict=True)]
        groups = evaluation.summary()["groups"]
        rows.append([name, *(counts or [""] * 4), *(groups[g]["f0.5"] for g in ("core", "all"))])
    print(f"The pool has {len(pool.sentences):,} sentences, and the test {len(test.sentences):,}.")
    print(*markdown_table(rows), sep="\n")
    for other in ("random", "none"):
        print(f"lead over {other}, all:", scores["uncertainty"].lead_on(["all"], scores[other]))


if __name__ == "__main__":
    main()
