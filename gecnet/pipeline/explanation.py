"""Someone else's corrections, on the same way as gecnet's own but all accepted."""

from collections.abc import Generator, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain

from gecnet.feedback.edit_context import EditContext, Evidence
from gecnet.feedback.given_edits import contexts_of
from gecnet.knowledge.error_types import ErrorType
from gecnet.pipeline.comparison import Compared, Comparison
from gecnet.pipeline.corrector import Pipeline
from gecnet.pipeline.describer import Placed
from gecnet.pipeline.document import result_of
from gecnet.pipeline.edit_builder import shortened
from gecnet.pipeline.grouping import groups_of
from gecnet.pipeline.lone_edits import standing_alone
from gecnet.pipeline.options import Options
from gecnet.pipeline.proposals import proposals_in
from gecnet.pipeline.sentence_state import SentenceState
from gecnet.pipeline.typing_slips import MISSING_SPACE, lacks_a_space, slip_at
from gecnet.result import Result
from gecnet.sources.candidate import Candidate, Proposal
from gecnet.text.parsing import Parse
from gecnet.text.segment import Sentence
from gecnet.text.splices import Splice
from gecnet.text.token_edits import TokenEdit

# For each sentence, by an edit's number in it: the candidate, if gecnet could have made that edit.
Judged = dict[SentenceState, Mapping[int, Candidate]]

_GIVEN = "<given>"  # no component can have this name
_SENTENCES_AT_ONCE = 2000


def explain(pipeline: Pipeline, pairs: Sequence[tuple[str, str]], options: Options) -> list[Result]:
    """Return, for each essay and its correction, the edits that give exactly that correction."""
    comparisons = [Comparison(*pair, options) for pair in pairs]
    # Chunks stay whole, so that an essay's confidences do not depend on its batch.
    chunks = (chunk for comparison in comparisons for chunk in comparison.compare())
    judged: Judged = {}
    for batch in groups_of(_SENTENCES_AT_ONCE, chunks, len):
        judged |= _judged(pipeline, chain(*batch))
    return [_result(pipeline, comparison, judged, options) for comparison in comparisons]


def explain_in_steps(
    pipeline: Pipeline, text: str, corrected: str, options: Options
) -> Generator[int, None, Result]:
    """Pause after each chunk, and yield its number of words, so that other work can have a turn."""
    comparison, judged = Comparison(text, corrected, options), Judged()
    for chunk in comparison.compare():
        judged |= _judged(pipeline, chunk)
        yield sum(max(len(own.state.original), len(own.rewritten.words)) for own in chunk)
    return _result(pipeline, comparison, judged, options)


def _judged(pipeline: Pipeline, compared: Iterable[Compared]) -> Judged:
    batch = [own for own in compared if own.state.is_english and own.differences.edits]
    components, ensemble = pipeline.components, pipeline.ensemble
    silent: dict[str, list[Proposal]] = {name: [] for name in components.outside}
    for state, _, found in batch:
        state.proposals = silent | {_GIVEN: list(proposals_in(state.original, found))}
    states = [own.state for own in batch]
    sentences = components.propose(states)
    for sentence in sentences:
        sentence.proposals = silent  # that an edit was given is no evidence for it
    components.score(sentences, ensemble.is_in_doubt)
    judged: Judged = {}
    for state, sentence in zip(states, sentences, strict=True):
        given = (sentence.candidates.get(proposal.edit) for proposal in state.proposals[_GIVEN])
        judged[state] = {number: own for number, own in enumerate(given) if own}
        for candidate in judged[state].values():
            candidate.confidence = ensemble.confidence(candidate)
            candidate.contributions = ensemble.contributions(candidate)
    return judged


def _result(pipeline: Pipeline, comparison: Comparison, judged: Judged, options: Options) -> Result:
    text, nothing = comparison.text, dict.fromkeys(pipeline.ensemble.contributors, 0.0)
    unjudged = Candidate(TokenEdit(0, 0, ()), ErrorType.WORD, contributions=nothing)
    described = [
        (replace(candidate, given_as=errant_type), _with_evidence(context, candidate))
        for own in comparison.compared
        for number, (context, errant_type) in enumerate(_contexts(comparison, own))
        for candidate in [judged.get(own.state, {}).get(number, unjudged)]
    ]
    placed, token_edits = [], []
    for splice, token_edit in comparison.splices():
        if slip := _missing_space(pipeline, comparison, splice):
            candidate, context = slip
        elif splice.change is None:
            context, errant_type = _only_typed_differently(comparison, splice)
            candidate = replace(unjudged, given_as=errant_type)
        else:
            candidate, context = described[splice.change]
        placed.append(Placed(text, splice.edit, candidate, context, options.feedback))
        token_edits.append(token_edit)
    edits = pipeline.edit_builder.described(placed)
    alone = standing_alone(text, edits, [word.text for word in comparison.words], token_edits)
    edits, token_edits = [edit for edit, _ in alone], [own for _, own in alone]
    return result_of(text, edits, comparison.by_sentence(edits, token_edits), options)


def _contexts(comparison: Comparison, own: Compared) -> Iterator[tuple[EditContext, str]]:
    state, rewritten, (edits, types, corrected) = own
    if not edits:
        return
    shown = replace(corrected, words=_quoted(rewritten, comparison.corrected))
    written = _quoted(state.sentence, comparison.text)
    contexts = contexts_of(state.original, edits, corrected, state.discourse)
    for context, edit, errant_type in zip(contexts, edits, types, strict=True):
        yield replace(context, parse=shown, written=written[edit.start : edit.end]), errant_type


def _with_evidence(context: EditContext, candidate: Candidate) -> EditContext:
    frame = candidate.notes.get("frame")
    evidence = context.evidence._replace(frame=frame, support=candidate.confidence)
    return replace(context, evidence=evidence)


def _missing_space(
    pipeline: Pipeline, comparison: Comparison, splice: Splice
) -> tuple[Candidate, EditContext] | None:
    """This is the one change of spacing that gecnet makes itself, and so can judge."""
    (start, end, replacement), place = splice.edit, splice.words.old.start
    if splice.change is not None or (end, replacement) != (start, " ") or place < 2:
        return None
    before, mark = (word.text for word in comparison.words[place - 2 : place])
    if not lacks_a_space(before, comparison.text, start):
        return None
    candidate, context = slip_at([before, mark], 1, mark, MISSING_SPACE)
    candidate.confidence = pipeline.ensemble.confidence(candidate)
    candidate.contributions = pipeline.ensemble.contributions(candidate)
    return candidate, context


def _only_typed_differently(comparison: Comparison, splice: Splice) -> tuple[EditContext, str]:
    """Describe a change of spacing, of the style of a mark, or inside a URL or code."""
    words = [comparison.words[n] for n in splice.words.old]
    old = [shortened(comparison.text, word) for word in words]
    new = [shortened(comparison.corrected, comparison.new_words[n]) for n in splice.words.new]
    is_code, is_mark = any(word.protected for word in words), old and not old[0][-1].isalnum()
    category = "OTHER" if is_code else "PUNCT" if is_mark else "ORTH"
    context = EditContext(ErrorType.PUNCTUATION, Parse.blank(new), 0, len(new), old)
    return replace(context, evidence=Evidence(support=0.0)), f"R:{category}"


def _quoted(sentence: Sentence, text: str) -> list[str]:
    return [shortened(text, word) if word.protected else word.text for word in sentence.words]
