import numpy as np
import pytest

from gecnet.knowledge.counts.table import HashedTable, key_hash
from gecnet.sources.rules.catalogue import RULES, rule_hits
from gecnet.text.token_edits import apply_edits
from tests.marked import sides

COUNTS = HashedTable(np.array([key_hash("kitchen table")], np.uint32), np.array([50], np.uint32))

FIXES = {
    "a-an": [
        "We waited {a>an} hour",
        "It is {an>a} useful map",
        "{A>An} owl called",
        "He has {a>an} MSc",
    ],
    "repeated-word": ["We talked about {about>} it", "I fed the {the>} cat"],
    "quantifier-of": ["Some {of>} students left", "Most {of>} young people agree"],
    "mass-plural": ["Our {luggages>luggage} got lost", "Thanks for the {advices>advice}"],
    "mass-quantifier": [
        "We have {many>a lot of} homework .",
        "There is n't {many>much} traffic today",
        "She gave me {an>some} advice .",
        "It was {a>} terrible weather",
        "We bought {few>little} flour .",
    ],
    "the-for-them": ["Nobody told {the>them} to wait"],
    "apostrophe": [
        "They {ve>'ve} gone",
        "WE {CANT>CA N'T} SWIM",
        "SHE {ISNT>IS N'T} HERE",
        "We {did'nt>did n't} go",
    ],
    "much-plural": ["There were too {much>many} tourists"],
    "noun-of-noun": ["It is on the {table of kitchen>kitchen table} ."],
    "overregularised": [
        "She {catched>caught} it",
        "It was {stealed>stolen}",
        "Did not {buyed>buy} it",
    ],
    "noun-for-verb": ["You can {choice>choose} one", "I want to {complaint>complain}"],
    "noun-for-adjective": ["I like {Italy>Italian} food", "The road is very {danger>dangerous} ."],
    "participial-adjective": [
        "I am very {interesting>interested} in art",
        "We felt {boring>bored} .",
        "The lesson was {bored>boring} .",
    ],
    "adjective-order": [
        "She has a {green small>small green} bag",
        "an {Italian old>old Italian} car",
    ],
}
LEAVES_ALONE = {
    "a-an": [
        "Plan A is best",
        "A and B differ",
        "a one - off fee",
        "an SQL query",
        "a SQL query",
        "if a is odd",
    ],
    "repeated-word": ["We checked in in the morning", "He said that that was all"],
    "quantifier-of": ["Some of the students left", "Most of us agree", "Make the most of chances"],
    "mass-plural": ["Our luggage got lost", "She researches bees"],
    "mass-quantifier": [
        "many information systems",
        "a news report",
        "a knowledge of Greek",
        "He gave me a little advice .",
        "Many ask , and few help .",
    ],
    "the-for-them": ["I want the to - do list"],
    "apostrophe": [
        "Cats are wo nt to sleep",
        "Did you re - read it",
        "WE WERE WELL",
        "Send an IM to her",
    ],
    "much-plural": ["See how much people earn", "too much news"],
    "noun-of-noun": ["It is the end of term ."],
    "overregularised": ["She walked home", "He learned it and dreamed"],
    "noun-for-verb": ["Can success be taught ?", "It leads to success"],
    "noun-for-adjective": ["In Italy food matters", "There is real danger ."],
    "participial-adjective": ["He is boring .", "I am relaxing at home", "The class was bored ."],
    "adjective-order": ["a small green bag", "a big beautiful house", "a new small business"],
}


def hits(name, tokens):
    return [edit for rule, edit in rule_hits(tokens, COUNTS) if rule.name == name]


def cases(table):
    return [(name, sentence) for name, sentences in table.items() for sentence in sentences]


def test_every_rule_has_both_kinds_of_test():
    assert FIXES.keys() == LEAVES_ALONE.keys() == {rule.name for rule in RULES}


@pytest.mark.parametrize(("name", "marked"), cases(FIXES))
def test_fixes(name, marked):
    wrong, right = (side.split() for side in sides(marked))
    assert apply_edits(wrong, hits(name, wrong)) == right


@pytest.mark.parametrize(("name", "sentence"), cases(LEAVES_ALONE))
def test_leaves_alone(name, sentence):
    assert hits(name, sentence.split()) == []
