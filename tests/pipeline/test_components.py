"""Components run when what they require is there, whatever their place in the list."""

from itertools import permutations

import pytest

from gecnet import ErrorType, Finding, GecnetError, ParseOf, TokenEdit
from gecnet.ensemble.model import Ensemble
from gecnet.pipeline.components import Components
from gecnet.pipeline.document import Document
from gecnet.pipeline.options import Options
from gecnet.pipeline.order import PARSING, PROPOSALS, running_order
from gecnet.train.ensemble.feature_cache import CachedScorer


def source(*requires, **members):
    return type("Own", (), {"requires": requires, "propose": lambda *_: None} | members)()


def scorer(*requires, **members):
    return type("Own", (), {"requires": requires, "score": lambda *_: ()} | members)()


def components(**by_name):
    return Components(by_name, {name: f"{name}-type" for name in by_name})


def scored(own, text):
    sentences = own.propose(Document(text, Options()).states)
    own.score(sentences, lambda _: True)
    return sentences


class Dogs:
    """Written against the first releases, so it declares nothing."""

    def propose(self, sentences):
        for sentence in (s for s in sentences if "cats" in s.tokens):
            at = sentence.tokens.index("cats")
            sentence.propose(TokenEdit(at, at + 1, ("dogs",)), ErrorType.WORD, "dogs", 0.2)


def test_the_built_in_sources_run_in_one_order_however_they_are_listed(pipeline, resources):
    types = {own.name: own.type for own in resources.checkpoint.manifest.components}
    for listed in permutations(pipeline.components.sources.items()):
        order = running_order(dict(listed), types)
        assert order.proposing == ["tagger", "speller", PROPOSALS, PARSING, "frame", "rule"]


def test_a_source_that_is_listed_last_still_comes_before_the_parser(pipeline, resources):
    types = {own.name: own.type for own in resources.checkpoint.manifest.components}
    added = {"second": source(), "dogs": Dogs()}
    order = running_order(
        pipeline.components.sources | added, types | {"second": "tagger", "dogs": "own"}
    )
    assert order.proposing[:4] == ["tagger", "second", "speller", "dogs"]
    assert order.proposing[4:] == [PROPOSALS, PARSING, "frame", "rule"]


def test_a_scorer_sees_the_features_of_one_that_it_requires():
    def doubled(_, sentences):
        for sentence in sentences:
            for candidate in sentence.candidates.values():
                yield {"x": 2 * candidate.features["first"]["x"]}

    own = components(
        second=scorer("first-type", score=doubled),
        first=scorer(score=lambda *_: [{"x": 1.5}]),
        dogs=Dogs(),
    )
    ((candidate,),) = (s.candidates.values() for s in scored(own, "We like cats."))
    assert candidate.features["second"] == {"x": 3}


@pytest.mark.parametrize(
    ("members", "parsed"),
    [
        ({}, [True, True]),
        ({"parse_for": lambda _, s: ParseOf(bool(s.candidates))}, [True, False]),
        ({"requires": ()}, [False, False]),
    ],
)
def test_only_the_sentences_that_are_asked_for_are_parsed(members, parsed):
    own = components(reader=scorer("parse", score=lambda *_: [{}], **members), dogs=Dogs())
    sentences = scored(own, "We like cats. They purr.")
    assert [sentence.parse is not None for sentence in sentences] == parsed
    assert not parsed[0] or sentences[0].parse.tags[2] == "NNS"


@pytest.mark.parametrize(
    ("listed", "cause"),
    [
        ({"a": source("prase")}, "'a' requires 'prase', which this model lacks; it has parse, a-"),
        ({"a": source("b"), "b": source("a")}, "require each other"),
        ({"a": source("b"), "b": scorer()}, "a source runs before a scorer"),
        ({"a": scorer("b"), "b": scorer(costly=True)}, "a scorer runs before a costly scorer"),
    ],
)
def test_what_cannot_be_given_is_refused_on_loading(listed, cause):
    with pytest.raises(GecnetError, match=cause):
        components(**listed)


@pytest.mark.parametrize(
    ("findings", "measured", "confidence"),
    [
        ([Finding({"x": 1}, prior=0.9), {}], {}, 0.9),
        ([Finding({"x": 1}, prior=0.9), {}], {"a": {"x": 0.6}}, 0.6),
        ([Finding({"x": 1}, prior=0.9), {}], {"a": {"y": 0.6}}, 0.9),
        ([Finding(prior=0.9), Finding(disputed=True)], {}, 0.5),
        ([Finding(prior=0.9), Finding(vetoes=["house-style"])], {}, 0),
    ],
)
def test_the_ensemble_acts_on_what_the_scorers_find(findings, measured, confidence):
    a, b = (scorer(score=lambda *_, found=found: [found]) for found in findings)
    (sentence,) = scored(components(dogs=Dogs(), a=a, b=b), "We like cats.")
    (candidate,) = sentence.candidates.values()
    assert Ensemble.unfitted(priors=measured).confidence(candidate) == confidence


def test_a_costly_scorers_findings_come_back_from_the_cache(tmp_path):
    finding = Finding({"x": 1.0}, ["house-style"], notes={"seen": 2})
    sentences = scored(components(dogs=Dogs()), "We like cats. So do cats.")
    first = CachedScorer("a", scorer(score=lambda *_: [finding, {"x": 2.0}]), tmp_path / "cache")
    assert list(first.score(sentences)) == [finding, {"x": 2.0}]
    assert list(CachedScorer("a", None, tmp_path / "cache").score(sentences)) == [
        finding,
        {"x": 2.0},
    ]
