"""Cross-validate combinations on BEA-dev: python -m training.combination DATA OUT [--model NAME]

The peers' outputs exist only for BEA-dev, so each fifth of its essays is corrected by an ensemble
that the `combine` recipe's settings fitted on the rest. Nothing that is fitted here is kept. OUT
gets each combination's corrections, for any scorer.
"""

import argparse
import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from gecnet.checkpoint import find_model
from gecnet.ensemble.model import Ensemble
from gecnet.evaluation.running import as_texts, read_hypotheses
from gecnet.evaluation.scoring import score, shown
from gecnet.formats.annotated import AnnotatedSentence
from gecnet.formats.corpus import AnnotatedCorpus, read_documents
from gecnet.pipeline.components import Components
from gecnet.pipeline.corrector import Pipeline
from gecnet.pipeline.document import Document
from gecnet.pipeline.loading import LoadOptions, assemble, load_components, open_resources
from gecnet.pipeline.options import Options
from gecnet.sources.candidate import Proposal, SentenceCandidates
from gecnet.sources.outside.agreement import AgreementScorer
from gecnet.sources.outside.scorer import ProposalScorer
from gecnet.sources.tagger.prediction import predict
from gecnet.sources.tagger.runtime import Proposals
from gecnet.sources.tagger.source import TaggerSource
from gecnet.sources.tagger.tagger import Tagger
from gecnet.text.parsing import Parse
from gecnet.train.data.annotated import Example
from gecnet.train.data.dev import DevSet
from gecnet.train.ensemble.fitting import Fitter
from gecnet.train.ensemble.labelled import LabelledCandidate, labelled_candidates
from gecnet.train.ensemble.thresholds import choose_thresholds
from gecnet.train.recipe import load_recipe

SEVEN = "ctc-copy editscorer gector-2024 llama-2-7b llama-2-13b t5-11b ul2-20b".split()
COMBINATIONS = {"t5-11b": ["t5-11b"], "llama-2-7b": ["llama-2-7b"], "seven": SEVEN}

_FOLDS = 5
_OPTIONS = Options(tokenized=True, feedback="correction")

Aligned = list[list[dict[str, list[Proposal]]]]  # by essay, sentence and system


@dataclass
class RememberingTagger(Tagger):
    """Every combination and fold reads the same sentences, so the encoder need run only once."""

    known: dict[str, Proposals] = field(default_factory=dict)

    def propose(self, sentences: Sequence[SentenceCandidates]) -> None:
        new = [sentence for sentence in sentences if _key(sentence) not in self.known]
        self.known |= {_key(s): own for s, own in predict(self.encoder, self.runtime, new)}
        for sentence in sentences:
            self.add_candidates(sentence, self.known[_key(sentence)])
            self._join_insertions(sentence)


def _key(sentence: SentenceCandidates) -> str:
    mentioned, *tenses = sentence.discourse
    return repr((sentence.tokens, sorted(mentioned), tenses))


def essays_of(folder: Path, sentences: Sequence[AnnotatedSentence]) -> Iterator[list[Example]]:
    """The M2 file does not mark its essays, but has their letters in the order of the raw files."""
    remaining = iter(sentences)
    for level in "ABCN":
        for line in (folder / f"{level}.dev.json").read_bytes().splitlines():
            letters, essay = sum(map(str.isalpha, json.loads(line)["text"])), []
            while letters > 0:
                tokens, annotations = (sentence := next(remaining)).tokens, sentence.annotations
                letters -= sum(map(str.isalpha, "".join(tokens)))
                essay.append(Example(list(tokens), list(annotations[0]), Parse.blank([])))
            yield essay


def documents_with(dev: DevSet, aligned: Aligned, systems: Sequence[str]) -> list[Document]:
    documents = [Document(text, _OPTIONS) for text in as_texts(dev.essays)]
    for document, essay in zip(documents, aligned, strict=True):
        for state, proposals in zip(document.states, essay, strict=True):
            state.proposals = {name: proposals[name] for name in systems}
    return documents


def fitted(pipeline: Pipeline, dev: DevSet, rows: list[LabelledCandidate], fold: int) -> Ensemble:
    fitter = Fitter(pipeline.ensemble, list(pipeline.components.scorers))
    seen = [row for row in rows if row.essay % _FOLDS != fold]
    ensemble = fitter.fit(seen)
    fitter.cross_validate(seen)
    gold = DevSet([])
    gold.typed = [s for n, essay in enumerate(dev.essays) if n % _FOLDS != fold for s in essay]
    settings = load_recipe("combine").ensemble
    ensemble.threshold, by_type = choose_thresholds(seen, gold, settings.min_threshold)
    ensemble.thresholds = by_type if settings.thresholds_by_type else {}
    return ensemble


def out_of_fold(
    pipeline: Pipeline, dev: DevSet, aligned: Aligned, systems: Sequence[str]
) -> list[str]:
    documents = documents_with(dev, aligned, systems)
    sentences = pipeline.components.propose([s for own in documents for s in own.states])
    pipeline.components.score_cheaply(sentences)
    rows = labelled_candidates(dev, sentences)
    for fold in range(_FOLDS):
        own = replace(pipeline, ensemble=fitted(pipeline, dev, rows, fold))
        own.correct_chunks([c for document in documents[fold::_FOLDS] for c in document.chunks])
    return "".join(document.result().corrected or "" for document in documents).split("\n")[:-1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="has wi-locness/ and peer-outputs/")
    parser.add_argument("out", type=Path, help="a folder outside the repository")
    parser.add_argument("--model", type=find_model, default="large")
    args = parser.parse_args()
    args.out.mkdir(parents=True, exist_ok=True)

    gold = AnnotatedCorpus(path=str(args.data / "wi-locness" / "ABCN.dev.gold.bea19.m2"))
    sentences = [sentence for document in read_documents(gold) for sentence in document]
    peers = {
        name: read_hypotheses(args.data / "peer-outputs" / f"{name}.bea-dev.txt", sentences)
        for name in SEVEN
    }
    dev = DevSet(essays_of(args.data / "wi-locness", sentences), peers)
    aligned = [[state.proposals for state in essay] for essay in dev.states_with_proposals()]

    options = LoadOptions(args.model)
    resources = open_resources(options)
    base = load_components(resources, options)
    for source in base.sources.values():
        if isinstance(source, TaggerSource):
            source.tagger = RememberingTagger(**vars(source.tagger))
    loaded = {**base.sources, **base.scorers}
    types = {own.name: own.type for own in resources.checkpoint.manifest.components}
    for title, systems in COMBINATIONS.items():
        added: dict[str, object] = {name: ProposalScorer(name, resources) for name in systems}
        added["agreement"] = AgreementScorer("agreement", resources)
        by_name = {name: loaded[name] for name in types} | added
        components = Components(by_name, dict(zip(added, added, strict=True)) | types)
        lines = out_of_fold(assemble(resources, components, options), dev, aligned, systems)
        (args.out / f"{title}.txt").write_text("".join(f"{line}\n" for line in lines), "utf-8")
        table = score(sentences, [line.split() for line in lines])
        groups = ("preposition", "core", "all")
        print(title, *(f"{group} {shown(table[group], 'f0.5', 1)}" for group in groups), flush=True)


if __name__ == "__main__":
    main()
