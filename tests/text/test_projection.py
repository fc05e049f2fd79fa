import random

import pytest

from gecnet.text.parsing import Parse, parse
from gecnet.text.projection import projected, safely_projected
from tests.marked import sides


def parses(marked):
    return parse(side.split() for side in sides(marked))


@pytest.mark.parametrize(
    "marked",
    [
        "She {bought>buys} the cats .",
        "They {are>were} late .",
        "She feeds the {cat>cats} .",
        "{she>She} feeds {>the} hungry cats .",
        "She bought {a>} bread {in>at} the market .",
    ],
)
def test_after_a_slight_change_the_projection_is_what_the_parser_would_say(marked):
    old, new = parses(marked)
    found = safely_projected(old, new.words)
    for part in ("words", "tags", "heads", "deps"):
        assert getattr(found, part) == getattr(new, part)


@pytest.mark.parametrize(
    "marked",
    [
        "I think {>it} is late .",
        "The bridge {is>} collapsed .",
        "We came {for>to} help .",
        "She listens {>to} music .",
        "He {tock>took} it .",
        "They were {>the} very late .",
    ],
)
def test_a_change_that_may_alter_the_structure_needs_a_new_parse(marked):
    old, new = parses(marked)
    assert safely_projected(old, new.words) is None


def test_a_word_takes_the_place_of_one_of_its_own_class():
    old, new = parses("We woke {at the>in} night .")
    found = projected(old, new.words)
    assert (found.deps[2:4], found.heads[2:4]) == (["prep", "pobj"], [1, 2])


def test_any_projection_is_a_tree_of_the_new_words():
    rng, vocabulary = random.Random(1), "the a cat cats is are in to , big".split()
    for _ in range(500):
        old, new = (rng.choices(vocabulary, k=rng.randrange(8)) for _ in range(2))
        order = rng.sample(range(len(old)), len(old))
        heads = [rng.choice(order[: order.index(index) + 1]) for index in range(len(old))]
        tags, deps = (rng.choices(own, k=len(old)) for own in (["NN", "VBZ"], ["amod", "dobj"]))
        found = projected(Parse(old, tags, heads, deps), new)
        assert found.words == new
        assert len(found.tags) == len(found.heads) == len(found.deps) == len(new)
        for index in range(len(new)):
            for _ in new:
                index = found.heads[index]
            assert found.heads[index] == index
            assert found.deps[index] not in ("amod", "dobj")
