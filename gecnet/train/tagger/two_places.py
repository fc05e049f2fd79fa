"""Recognise a correction in two places, however the annotator has cut it into edits."""

from collections.abc import Iterator, Sequence

from gecnet.sources.tagger.anchored import LONGEST_MOVED, REACH, anchored_edit
from gecnet.sources.tagger.labels import MOVE, REGROUP
from gecnet.text import inflection
from gecnet.text.closed_classes import AUXILIARIES, DO, FREQUENCY_ADVERBS, word_set
from gecnet.text.token_edits import TokenEdit, apply_edits

_MOBILE = (
    AUXILIARIES
    | FREQUENCY_ADVERBS
    | word_set("n't not a lot enough even just much only really so too very well")
)

Anchored = tuple[str, range, int]  # the label, the words that have it, and the anchor's gap


def in_two_places(
    tokens: Sequence[str], edits: Sequence[TokenEdit], last_tag: str
) -> Anchored | None:
    """`last_tag` is the part of speech of the last word that the edits leave."""
    first, last = edits[0].start, edits[-1].end
    if not 1 < last - first <= REACH + LONGEST_MOVED and len(edits) == 1:
        return None
    lower = [token.lower() for token in tokens]
    shifted = [TokenEdit(start - first, end - first, new) for start, end, new in edits]
    new = tuple(word.lower() for word in apply_edits(lower[first:last], shifted))
    wanted = TokenEdit(first, last, new).trimmed(lower)
    if not (wanted.replacement and wanted.start < wanted.end <= wanted.start + REACH):
        return None
    groups = _regroupings(lower, wanted, last_tag) if last_tag.startswith("VB") else ()
    for label, words, gap in (*_moves(lower, wanted), *groups):
        if anchored_edit(label, lower, words, gap) == wanted:
            return label, words, gap
    return None


def _moves(tokens: Sequence[str], edit: TokenEdit) -> Iterator[Anchored]:
    """Either half of an exchange could be said to move. An auxiliary or an adverb comes first."""
    start, end, new = edit
    if len(new) != end - start:
        return
    for middle in range(start + 1, end):
        halves = [(range(start, middle), end), (range(middle, end), start)]
        for words, gap in sorted(halves, key=lambda h: (not _is_mobile(tokens, h[0]), len(h[0]))):
            is_plain_swap = end - start == 2 and not _is_mobile(tokens, words)
            if len(words) <= LONGEST_MOVED and not is_plain_swap:
                yield MOVE, words, gap


def _is_mobile(tokens: Sequence[str], words: range) -> bool:
    own = tokens[words.start : words.stop]
    return own[-1] != "a" and all(word in _MOBILE or word.endswith("ly") for word in own)


def _regroupings(tokens: Sequence[str], edit: TokenEdit, tag: str) -> Iterator[Anchored]:
    start, end, new = edit
    auxiliary = [new[0]] if new[0] in AUXILIARIES and len(new) > 1 else []
    preferred = {"VBP": "VB"}.get(tag, tag)
    for form in sorted(inflection.verb_forms(new[-1]), key=lambda f: (f != preferred, f)):
        label = REGROUP + " ".join((*auxiliary, form))
        yield label, range(end - 1, end), start
        if new[0] in DO:
            yield label, range(start, start + 1), end
