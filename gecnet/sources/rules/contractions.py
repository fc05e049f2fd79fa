"""Rules for short forms that have lost or misplaced their apostrophe."""

from gecnet.sources.rules.token_context import TokenContext
from gecnet.text.dictionary import is_word
from gecnet.text.postprocessing import CONTRACTION_HOSTS
from gecnet.text.token_edits import TokenEdit

_ENDINGS = {ending.replace("'", ""): ending for ending in ("n't", "'m", "'re", "'ve", "'ll")}
_JOINED = {
    host + bare: (host, ending)
    for bare, ending in _ENDINGS.items()
    for host in CONTRACTION_HOSTS[ending]
}
_JOINED |= {f"{host}'nt": (host, "n't") for host in CONTRACTION_HOSTS["n't"]}
# The tokenizer cuts "Ive" in two, and leaves "IVE" whole.
TRIGGERS = (*_ENDINGS, *_JOINED)


def missing_apostrophe(context: TokenContext) -> TokenEdit | None:
    token, word, index = context.token(), context.word(), context.index
    recase = str.upper if token.isupper() else str
    if word in _ENDINGS:
        is_hosted = context.word(-1) in CONTRACTION_HOSTS[_ENDINGS[word]]
        # Not "you re-read it", or "he is wont to".
        if not is_hosted or not context.word(1).isalpha() or context.word(1) == "to":
            return None
        return TokenEdit(index, index + 1, (recase(_ENDINGS[word]),))
    is_acronym = token.isupper() and not context.token(1).isupper()
    if is_acronym or (is_word(word) and word not in ("cant", "wont")):  # "well" is not "we'll"
        return None
    if word in ("cant", "wont") and "VERB" not in context.classes(1):
        return None
    host, ending = _JOINED[word]
    return TokenEdit(index, index + 1, (token[: len(host)], recase(ending)))
