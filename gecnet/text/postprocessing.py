"""What a change does to its neighbours: the first capital, `a` or `an`, and contractions."""

import itertools
from collections.abc import Sequence

from gecnet.text.closed_classes import AUXILIARIES, DETERMINERS, PREPOSITIONS, PRONOUNS, word_set
from gecnet.text.dictionary import dictionary, indefinite_articles
from gecnet.text.inflection import lemmas
from gecnet.text.segment import SENTENCE_ENDS
from gecnet.text.token_edits import TokenEdit, apply_edits, capitalised, in_case_of

_OPENING_MARKS = frozenset("\"'([")
_FUNCTION_WORDS = AUXILIARIES | DETERMINERS | PREPOSITIONS | PRONOUNS
_NEGATIONS = ("n't", "nt")
_ONLY_NEGATED = word_set("ca wo sha ai")
CONTRACTION_HOSTS = {
    **dict.fromkeys(
        _NEGATIONS,
        _ONLY_NEGATED
        | word_set("do does did is are was were has have had could would should must might need"),
    ),
    "'m": word_set("i"),
    "'re": word_set("you we they who there what"),
    "'ve": word_set("i you we they who could would should must might"),
    "'ll": word_set("i you he she it we they who there that"),
    "'d": word_set("i you he she it we they who there that"),
}
_NO_APOSTROPHE_S = word_set("i you we they these those a an the")


def post_processed(tokens: Sequence[str], edits: Sequence[TokenEdit]) -> list[TokenEdit]:
    """Return the changes, each grown by any neighbouring word that has to change with it."""
    if all(_is_among_plain_words(tokens, edit) for edit in edits):
        return list(edits)
    result = apply_edits(tokens, edits)
    spans = result_spans(edits)
    for edit, (start, end) in zip(edits, spans, strict=True):
        _fix_capitals(tokens, edit, result, start, end)
    for edit, (start, end) in zip(edits, spans, strict=True):
        if _is_article(tokens, edit.start - 1):
            start -= 1
        for index in range(max(0, start), end):
            _fix_article(result, index)
            if (
                index
                and result[index - 1] == "i"
                and "i" in CONTRACTION_HOSTS.get(result[index], ())
            ):
                result[index - 1] = "I"  # "im" lacks its capital as well as its apostrophe

    grown: list[TokenEdit] = []
    for number, ((first, last, _), (start, end)) in enumerate(zip(edits, spans, strict=True)):
        free_from = grown[-1].end if grown else 0
        free_to = edits[number + 1].start if number + 1 < len(edits) else len(tokens)
        if first > free_from and tokens[first - 1] != result[start - 1]:
            first, start = first - 1, start - 1
        if last < free_to and tokens[last] != result[end]:
            last, end = last + 1, end + 1
        grown.append(TokenEdit(first, last, tuple(result[start:end])))
    return grown


def result_spans(edits: Sequence[TokenEdit]) -> list[tuple[int, int]]:
    """Return where each replacement stands once all are applied."""
    spans, shift = [], 0
    for start, end, replacement in edits:
        spans.append((start + shift, start + shift + len(replacement)))
        shift += len(replacement) - (end - start)
    return spans


def keeps_contractions_whole(tokens: Sequence[str], edit: TokenEdit) -> bool:
    """Refuse what would give "amn't", "he're" or a bare "ca"."""
    start, end, replacement = edit
    before = tokens[start - 1] if start else ""
    after = tokens[end] if end < len(tokens) else ""
    words = [word.lower() for word in (before, *replacement, after)]
    for host, word in itertools.pairwise(words):
        if word in CONTRACTION_HOSTS and host not in CONTRACTION_HOSTS[word]:
            return False
        if host in _ONLY_NEGATED and word not in _NEGATIONS:
            return False
        if word == "'s" and (host in _NO_APOSTROPHE_S or not host[-1:].isalnum()):
            return False
    return not (start == end and after.lower() in ("'s", *CONTRACTION_HOSTS))


def _is_among_plain_words(tokens: Sequence[str], edit: TokenEdit) -> bool:
    """Commas, and lower-case words other than `a` and `an`, change nothing beside them."""
    start, end, replacement = edit
    if not start or not tokens[start - 1].isalpha():
        return False
    words = (*tokens[start - 1 : end], *replacement)
    letters = "".join(words).replace(",", "")
    return letters.isalpha() and letters.islower() and "a" not in words and "an" not in words


def _fix_capitals(
    tokens: Sequence[str], edit: TokenEdit, result: list[str], start: int, end: int
) -> None:
    old = tokens[edit.start : edit.end]
    if [token.lower() for token in old] == [token.lower() for token in edit.replacement]:
        return  # the capital itself is the correction
    if _is_shouted(tokens, edit):
        result[start:end] = [token.upper() for token in result[start:end]]
        return
    opened = _opens_sentence(tokens, edit.start)
    had_capital = opened and edit.start < len(tokens) and tokens[edit.start][0].isupper()
    for index in range(start, min(end + 1, len(result))):
        word = result[index]
        if _opens_sentence(result, index):
            after_new_stop = start < index and result[index - 1] in SENTENCE_ENDS - set(old)
            if had_capital or after_new_stop or index == 0 < end:
                result[index] = capitalised(word)
        elif index == end:
            if _opens_sentence(tokens, edit.end) and _is_common_word(result, index):
                result[index] = word.lower()
        elif had_capital and (word == tokens[edit.start] or len(old) == 1):
            if _is_common_word(result, index):
                result[index] = word.lower()


def _opens_sentence(tokens: Sequence[str], index: int) -> bool:
    before = index - 1
    while before >= 0 and (tokens[before] in _OPENING_MARKS or tokens[before] in "-*•–—"):
        before -= 1
    if before < 0 or tokens[before] in SENTENCE_ENDS:
        return True
    is_quoted = before + 1 < len(tokens) and tokens[before + 1] == '"'
    return tokens[before] in ",:" and is_quoted and _is_opening(tokens, before + 1)


def _is_opening(tokens: Sequence[str], quote: int) -> bool:
    return tokens[max(0, quote - 200) : quote].count('"') % 2 == 0


def _is_common_word(tokens: Sequence[str], index: int) -> bool:
    """Say whether a word owes its capital only to standing first."""
    word = tokens[index]
    lower = word.lower()
    if word == "I" or word != capitalised(lower):
        return False
    if lower in _FUNCTION_WORDS:
        return True
    following = tokens[index + 1] if index + 1 < len(tokens) else ""
    in_name = following.istitle() and following != "I"
    return (
        lower in dictionary() and not in_name and (word not in dictionary() or bool(lemmas(lower)))
    )


def _is_shouted(tokens: Sequence[str], edit: TokenEdit) -> bool:
    near = list(filter(str.isalpha, tokens[max(0, edit.start - 3) : edit.end + 3]))
    return len(near) >= 3 and all(map(str.isupper, near))


def _is_article(tokens: Sequence[str], index: int) -> bool:
    """A capital A inside a sentence is a label, as in "plan A"."""
    word = tokens[index] if index >= 0 else ""
    return word.lower() == "an" or word == "a" or (word == "A" and _opens_sentence(tokens, index))


def _fix_article(result: list[str], index: int) -> None:
    article = result[index]
    following = next((w for w in result[index + 1 : index + 3] if w not in _OPENING_MARKS), "")
    if article.lower() in ("a", "an") and following:
        shouted = article.isupper() and len(following) > 4 and following.isupper()
        fitting = indefinite_articles(following.lower() if shouted else following)
        unsure = len(fitting) > 1 and following[0].isalnum() and article.lower() == "a"
        if article.lower() not in fitting or unsure:
            result[index] = fitting[0].upper() if shouted else in_case_of(article, fitting[0])
