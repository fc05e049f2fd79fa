"""Arbitrary Unicode, mixed with enough faulty English that there is something to correct."""

from hypothesis import strategies as st

FRAGMENTS = [
    *"she have a apple he go to school in every day the The A informations teh recieve".split(),
    *"I don't can't it’s cannot Ibáñez".split(),
    *'e\u0301 😅 👩‍👩‍👧 中文 İ ß , . ? ! " “ ” ( ) - ... `'.split(),
    "She have a apple.",
    "we discussed about the the plan",
    "It depend of weather",
    "https://example.org/a",
    "\ud800",
]
SPACES = [
    " ",
    " ",
    " ",
    " ",
    "",
    "  ",
    "\n",
    "\r\n",
    "\n\n",
    "\t",
    "\u00a0",
    "\u2028",
    "\u200b",
    "\x00",
]

_pieces = st.one_of(st.sampled_from(FRAGMENTS), st.sampled_from(FRAGMENTS), st.text(max_size=6))
texts = st.lists(st.tuples(_pieces, st.sampled_from(SPACES)).map("".join), max_size=25).map("".join)
