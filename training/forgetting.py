"""See what fine-tuning gains and what it forgets: python -m training.forgetting DATA WORK

The model is fine-tuned on the house-style example, and on 60 essays from DATA/realec. Each result
is scored on its own dev set and on the tuning data. Finished models are kept in WORK/forgetting.
"""

import lzma
import subprocess
import sys
from pathlib import Path
from random import Random

import gecnet
from gecnet.evaluation.scoring import Table
from gecnet.formats.corpus import AnnotatedCorpus
from gecnet.reports.markdown import markdown_table
from gecnet.train.data.annotated import content_digest, examples_of, parsed_documents
from gecnet.train.data.dev import DevSet
from training.rebuild import ROOT
from training.tuning_data import arguments, load_corpora

_ESSAYS = 60  # to train on, and as many again for dev


def realec_sample(data: Path, folder: Path) -> tuple[Path, Path]:
    with lzma.open(data / "realec" / "annotated.jsonl.xz") as file:
        essays = Random(0).sample(file.readlines(), 2 * _ESSAYS)
    train, dev = folder / "realec.train.json", folder / "realec.dev.json"
    train.write_bytes(b"".join(essays[:_ESSAYS]))
    dev.write_bytes(b"".join(essays[_ESSAYS:]))
    return train, dev


def fine_tuned(parent: Path, train: Path, dev: Path, work: Path) -> Path:
    out = work.with_name(f"{work.name}-model")
    if not out.exists():
        paths = {"from": parent, "train": train, "dev": dev, "work": work, "out": out}
        options = [f"--{key}={path}" for key, path in paths.items()]
        subprocess.run([sys.executable, "-m", "gecnet", "train", "--resume", *options], check=True)
    return out


def main() -> None:
    args = arguments(__doc__)
    corpora = load_corpora(args.data, args.work, dev_only=True)
    folder, style = args.work / "forgetting", ROOT / "examples" / "house-style"
    folder.mkdir(exist_ok=True)
    tasks = {
        "house-style": (style / "train.m2", style / "dev.m2"),
        "realec": realec_sample(args.data, folder),
    }
    tuning, parent = DevSet(corpora.dev_essays()), gecnet.load(args.model)
    known = tuning.table(parent)
    header = ["own dev, all", "tuning, all", "tuning, core", "tuning, tense"]
    rows: list[list[object]] = [["fine-tuned on", *header]]
    for name, (train, dev) in tasks.items():
        corpus = AnnotatedCorpus(path=str(dev))
        documents = parsed_documents(corpus, content_digest(corpus), args.work / "cache")
        own = DevSet(map(examples_of, documents))
        tuned = gecnet.load(fine_tuned(args.model, train, dev, folder / name))
        kept = tuning.table(tuned)
        moves = [_move(known, kept, group) for group in ("all", "core", "tense")]
        rows.append([name, _move(own.table(parent), own.table(tuned), "all"), *moves])
    print(*markdown_table(rows), sep="\n")


def _move(before: Table, after: Table, group: str) -> str:
    return f"{before[group]['f0.5']:.1f} → {after[group]['f0.5']:.1f}"


if __name__ == "__main__":
    main()
