from pathlib import Path

from gecnet.text import token_vectors
from gecnet.text.parsing import by_layers, by_pipeline, parse
from gecnet.text.segment import split_sentences

ESSAY = (Path(__file__).parents[2] / "examples" / "essay.txt").read_text(encoding="utf-8")
SENTENCES = [list(s.tokens) for s in split_sentences(f"{ESSAY}\n\nWhy?\n\nCafé 42 😅 is n't OPEN")]


def analyses(found):
    return [(tags, [(token.head.i, token.dep_) for token in doc]) for tags, doc in found]


def test_the_faster_layers_give_spacys_own_analysis(monkeypatch):
    wanted = analyses(by_pipeline(SENTENCES))
    assert analyses(by_layers(SENTENCES)) == wanted
    monkeypatch.setattr(token_vectors, "CACHED_WORDS", 5)
    assert [analyses(by_layers([sentence]))[0] for sentence in SENTENCES] == wanted


def test_heads_count_from_the_start_of_a_sentence_that_is_parsed_in_pieces():
    empty, long = parse([[], "She feeds the cats .".split() * 60])
    assert not empty.tags
    assert (long.heads[-5], long.deps[-5], long.tags[-4]) == (296, "nsubj", "VBZ")
