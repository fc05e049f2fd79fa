"""Trace the shipped taggers' ONNX graphs again: python -m training.graphs"""

from gecnet import checkpoint
from gecnet.checkpoint import find_model
from gecnet.sources.tagger.export import SHIPPED_GRAPHS, graph_name, save_graph
from gecnet.sources.tagger.tracing import trace

MODELS = ("default", "large")


def main() -> None:
    taggers = [find_model(model) / checkpoint.TAGGER for model in MODELS]
    graphs = {graph_name(tagger): trace(tagger) for tagger in taggers}
    for earlier in SHIPPED_GRAPHS.glob("*.onnx.xz"):
        earlier.unlink()
    for name, graph in graphs.items():
        save_graph(graph, SHIPPED_GRAPHS / name)


if __name__ == "__main__":
    main()
