from pathlib import Path

import numpy as np
import pytest
import spacy
from spacy.tokens import Doc
from thinc.api import NumpyOps, get_current_ops, set_current_ops

from gecnet.text import parsing, token_vectors
from gecnet.text.parsing import documents, parse, pipeline
from gecnet.text.segment import split_sentences
from gecnet.text.token_vectors import TokenVectors

ESSAY = (Path(__file__).parents[2] / "examples" / "essay.txt").read_text(encoding="utf-8")
SENTENCES = [list(s.tokens) for s in split_sentences(f"{ESSAY}\n\nWhy?\n\nCafé 42 😅 is n't OPEN")]
ENCODER = {"@architectures": "spacy.MaxoutWindowEncoder.v2", "width": 8, "depth": 2}
ENCODER |= {"window_size": 1, "maxout_pieces": 2}
EMBEDDER = {"@architectures": "spacy.MultiHashEmbed.v2", "width": 8, "attrs": ["NORM"]}
EMBEDDER |= {"rows": [50], "include_static_vectors": False}


def analyses(sentences):
    return [(found.tags, found.heads, found.deps) for found in parse(sentences)]


def assert_same_vectors(layers, model, vocabulary):
    wanted = model.predict([Doc(vocabulary, words) for words in SENTENCES])
    for own, spacys in zip(layers(SENTENCES), wanted, strict=True):
        np.testing.assert_allclose(own, spacys, atol=1e-4)


def test_a_parse_is_spacys_own_in_a_crowd_and_alone(monkeypatch):
    nlp = pipeline()
    docs = nlp.pipe(
        (Doc(nlp.vocab, words) for words in SENTENCES), disable=["attribute_ruler", "lemmatizer"]
    )
    wanted = [([t.tag_ for t in d], [t.head.i for t in d], [t.dep_ for t in d]) for d in docs]
    times = 2 * parsing._BATCH // len(SENTENCES)
    assert analyses(SENTENCES * times) == wanted * times
    monkeypatch.setattr(token_vectors, "CACHED_WORDS", 5)
    monkeypatch.setattr(parsing, "CACHED_WORDS", 5)
    assert [analyses([sentence])[0] for sentence in SENTENCES] == wanted


def test_the_shipped_pipeline_gets_the_faster_layers_and_their_vectors_are_spacys():
    model, vocabulary = pipeline().get_pipe("tok2vec").model, pipeline().vocab
    layers = token_vectors.token_vectors(model, vocabulary)
    assert isinstance(layers, TokenVectors)
    assert_same_vectors(layers, model, vocabulary)


@pytest.mark.parametrize(
    ("encoder", "is_faster"),
    [
        (ENCODER, True),
        (ENCODER | {"window_size": 2}, False),
        (
            {"@architectures": "spacy.MishWindowEncoder.v2", "width": 8, "depth": 2}
            | {"window_size": 1},
            False,
        ),
    ],
)
def test_layers_of_another_design_are_left_to_spacy(encoder, is_faster):
    nlp = spacy.blank("en")
    config = {"@architectures": "spacy.Tok2Vec.v2", "embed": EMBEDDER, "encode": encoder}
    model = nlp.add_pipe("tok2vec", config={"model": config}).model
    nlp.initialize()
    layers = token_vectors.token_vectors(model, nlp.vocab)
    assert isinstance(layers, TokenVectors) == is_faster
    assert_same_vectors(layers, model, nlp.vocab)


def test_layers_that_run_but_give_other_numbers_are_left_to_spacy(monkeypatch):
    monkeypatch.setattr(token_vectors, "_EPSILON", 0.1)
    model, vocabulary = pipeline().get_pipe("tok2vec").model, pipeline().vocab
    assert_same_vectors(token_vectors.token_vectors(model, vocabulary), model, vocabulary)


def test_the_parser_stays_on_the_cpu_and_leaves_a_programs_own_choice():
    class OnAGpu(NumpyOps):
        device_type = "gpu"

    before, chosen = get_current_ops(), OnAGpu()
    set_current_ops(chosen)
    try:
        nlp = pipeline.__wrapped__()
        assert get_current_ops() is chosen
    finally:
        set_current_ops(before)
    models = [nlp.get_pipe(name).model for name in ("tok2vec", "tagger", "parser")]
    assert {layer.ops.device_type for model in models for layer in model.walk()} == {"cpu"}


def test_errants_documents_keep_every_fact_about_a_word():
    analyses([["Seventeen", "geese"]])
    ((number, noun),) = documents([["Seventeen", "geese"]])
    assert (number.like_num, number.is_alpha, noun.lower_) == (True, True, "geese")


def test_heads_count_from_the_start_of_a_sentence_that_is_parsed_in_pieces():
    empty, long = parse([[], "She feeds the cats .".split() * 60])
    assert not empty.tags
    assert (long.heads[-5], long.deps[-5], long.tags[-4]) == (296, "nsubj", "VBZ")
