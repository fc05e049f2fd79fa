"""Turn outside systems' corrections of an essay into proposed edits of its sentences."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import chain

from gecnet.errors import GecnetError
from gecnet.feedback.given_edits import contexts_of
from gecnet.pipeline.document import check_essay, sentences_of_prose
from gecnet.pipeline.sentence_state import SentenceState
from gecnet.sources.candidate import Proposal, SentenceCandidates
from gecnet.sources.protocols import Rewriter
from gecnet.text.consequences import without_consequences
from gecnet.text.detokenize import detokenized
from gecnet.text.differences import Differences, differences
from gecnet.text.layout import Prose
from gecnet.text.passages import Passage, line_by_line, passages
from gecnet.text.segment import PLACEHOLDER, Sentence, split_sentences

# Aligning two essays takes time that grows with the square of their length.
MAX_ALIGNED_CHARACTERS = 1_000_000


def check_systems(given: Collection[str], needed: Collection[str]) -> None:
    if missing := [name for name in needed if name not in given]:
        raise GecnetError(
            f"this model weighs the corrections of {missing[0]!r}, and none were given; "
            f"give --proposals {missing[0]}=FILE, or in Python proposals={{{missing[0]!r}: ...}}"
        )
    if extra := [name for name in given if name not in needed]:
        known = f"only {', '.join(map(repr, needed))}" if needed else "no outside system"
        raise GecnetError(
            f"this model has not learnt how far to trust {extra[0]!r}: it weighs {known}. "
            "`gecnet train --config combine` makes a model that has"
        )


def sentences_in(text: str, *, tokenized: bool) -> tuple[Prose, list[Sentence]]:
    check_essay(text)
    if not tokenized and len(text) > MAX_ALIGNED_CHARACTERS:
        limit = f"{MAX_ALIGNED_CHARACTERS:,} characters"
        raise GecnetError(f"an essay and its correction may each have at most {limit}")
    prose = Prose(text, has_layout=not tokenized)
    return prose, sentences_of_prose(prose, tokenized)


def add_proposals(
    states: Sequence[SentenceState], corrections: Mapping[str, str], *, tokenized: bool
) -> None:
    """Give each of an essay's sentences the edits that each system made in it."""
    if not corrections:
        return
    old = [state.original for state in states]
    paired = []
    for name, corrected in corrections.items():
        new = [sentence.tokens for sentence in sentences_in(corrected, tokenized=tokenized)[1]]
        if tokenized:
            new = _as_many_lines(name, new, old)
        tokens = list(chain(*new))
        found = line_by_line(old, new) if tokenized else passages(old, new) if old else ()
        paired += [(own, name, tokens[own.new.start : own.new.stop]) for own in found]
    paired.sort(key=lambda item: item[0].old.start)  # so that each sentence is parsed once
    _add([(_states_of(own, states), name, new) for own, name, new in paired])


def add_rewrites(states: Sequence[SentenceState], name: str, rewriter: Rewriter) -> None:
    """Give each sentence the edits in a live source's reply. URLs and code are not sent."""
    replies = rewriter.rewrite([detokenized(state.original) for state in states]) if states else ()
    rewritten = (
        state.original if reply is None else _tokens_like(state.original, reply)
        for state, reply in zip(states, replies, strict=True)
    )
    _add([([state], name, new) for state, new in zip(states, rewritten, strict=True)])


def propose_given(sentences: Sequence[SentenceCandidates]) -> None:
    for sentence in sentences:
        for name, proposals in sentence.proposals.items():
            for edit, error_type, errant_type, _ in proposals:
                candidate = sentence.propose(edit, error_type, name)
                candidate.systems |= {name}
                if candidate.systems == candidate.sources.keys():
                    candidate.given_as = errant_type


def proposals_in(tokens: Sequence[str], found: Differences) -> Iterator[Proposal]:
    """Type each edit, and cut it as gecnet's own sources would, so that equal ones meet."""
    is_parsed = any(found.corrected.tags)
    contexts = contexts_of(tokens, found.edits, found.corrected) if is_parsed else ()
    for edit, errant_type, context in zip(found.edits, found.types, contexts, strict=False):
        own = without_consequences(tokens, edit)
        yield Proposal(own, context.error_type, errant_type, others=len(found.edits) - 1)


def _add(paired: Sequence[tuple[Sequence[SentenceState], str, Sequence[str]]]) -> None:
    pairs = [(tuple(chain(*(s.original for s in own))), tuple(new)) for own, _, new in paired]
    distinct = list(dict.fromkeys(pairs))
    proposed = {
        pair: list(proposals_in(pair[0], found))
        for pair, found in zip(distinct, differences(distinct), strict=True)
    }
    for (own, name, _), pair in zip(paired, pairs, strict=True):
        start, waiting = 0, [p for p in proposed[pair] if PLACEHOLDER not in p.edit.replacement]
        for state in own:  # an edit across the end of a sentence is left out
            end = start + len(state.original)
            inside = [p for p in waiting if start <= p.edit.start and p.edit.end <= end]
            state.proposals[name] = [proposal.moved(-start) for proposal in inside]
            start, waiting = end, [p for p in waiting if p not in inside]


def _states_of(passage: Passage, states: Sequence[SentenceState]) -> Sequence[SentenceState]:
    return states[passage.sentences.start : passage.sentences.stop]


def _as_many_lines(name: str, new: list[list[str]], old: list[list[str]]) -> list[list[str]]:
    """Blank lines at the end of either text do not count."""
    if any(new[len(old) :]) or any(old[len(new) :]):
        cause = f"have {len(new):,} lines, but the text has {len(old):,}"
        raise GecnetError(f"the corrections of {name!r} {cause}")
    return [*new[: len(old)], *old[len(new) :]]


def _tokens_like(original: Sequence[str], reply: str) -> list[str]:
    """Tokenised text may keep a word such as "well-known" whole, and that is no edit."""
    whole = [token for token in original if len(token) > 2 and not token.isalpha()]
    text = " ".join(chain(*(sentence.tokens for sentence in split_sentences(reply))))
    for token in whole:
        pieces = " ".join(chain(*(sentence.tokens for sentence in split_sentences(token))))
        text = f" {text} ".replace(f" {pieces} ", f" {token} ")
    return text.split()
