from gecnet.text.parse_windows import parse_around
from gecnet.text.parsing import parse

CLAUSE = "the old dogs are in a warm room , and".split()
LONG = [*CLAUSE * 10, "it", "rains", "."]


def test_a_short_sentence_is_parsed_whole():
    words = "She feeds the cats .".split()
    (around,), (whole,) = parse_around([(words, [(1, 2)])]), parse([words])
    assert (around.tags, around.heads, around.deps) == (whole.tags, whole.heads, whole.deps)


def test_a_long_sentence_is_parsed_near_each_span_with_heads_counted_from_its_start():
    found, untouched, after = parse_around(
        [(LONG, [(23, 24), (83, 84)]), (LONG, []), (["Go", "."], [(0, 1)])]
    )
    for verb in (23, 83):
        assert (found.tags[verb], found.deps[verb - 1]) == ("VBP", "nsubj")
        assert found.heads[verb - 1] == verb
    assert found.words == LONG
    assert (found.tags[50], found.heads[50], found.children(50)) == ("", 50, [])
    assert not any(untouched.tags)
    assert after.tags == ["VB", "."]


def test_spans_that_are_close_share_one_parse():
    (found,), (whole,) = (
        parse_around([(LONG[:45], [(3, 4), (20, 20), (40, 41)])]),
        parse([LONG[:45]]),
    )
    assert (found.tags, found.heads) == (whole.tags, whole.heads)
