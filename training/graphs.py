"""Trace the shipped taggers' ONNX graphs again: python -m training.graphs"""

import shutil
import tempfile
from pathlib import Path

from gecnet.checkpoint import find_model
from gecnet.sources.tagger.description import DESCRIPTION, GATE
from gecnet.sources.tagger.export import SHIPPED_GRAPHS, graph_name, save_graph
from gecnet.sources.tagger.tracing import trace


def shipped_taggers() -> list[Path]:
    folders = (find_model(model) for model in ("default", "large", "xl", "open"))
    return [path.parent for folder in folders for path in sorted(folder.rglob(DESCRIPTION))]


def main() -> None:
    graphs = {graph_name(tagger): trace(tagger) for tagger in shipped_taggers()}
    with tempfile.TemporaryDirectory() as scratch:  # a model made from `default` has no gate
        plain = Path(scratch, "tagger")
        shutil.copytree(shipped_taggers()[0], plain, ignore=shutil.ignore_patterns(GATE))
        graphs[graph_name(plain)] = trace(plain)
    for earlier in SHIPPED_GRAPHS.glob("*.onnx.xz"):
        earlier.unlink()
    for name, graph in graphs.items():
        save_graph(graph, SHIPPED_GRAPHS / name)


if __name__ == "__main__":
    main()
