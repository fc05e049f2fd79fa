"""A short form that has lost or misplaced its apostrophe."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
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


def find(context: TokenContext) -> TokenEdit | None:
    token, word, index = context.token(), context.word(), context.index
    recase = str.upper if token.isupper() else str
    if word in _ENDINGS:
        is_hosted = context.word(-1) in CONTRACTION_HOSTS[_ENDINGS[word]]
        # Not "you re-read it". Before "to", the letters are another word, as in "I wont to go".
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


RULE = Rule(
    name="apostrophe",
    error_type=ErrorType.WORD,
    # The tokenizer cuts "Ive" in two, and leaves "IVE" whole.
    triggers=(*_ENDINGS, *_JOINED),
    find=find,
    explained_by=("word.apostrophe",),
    fixes=[
        "They {ve>'ve} gone",
        "WE {CANT>CA N'T} SWIM",
        "SHE {ISNT>IS N'T} HERE",
        "We {did'nt>did n't} go",
    ],
    leaves_alone=[
        "Cats are wo nt to sleep",
        "Did you re - read it",
        "WE WERE WELL",
        "Send an IM to her",
    ],
)
