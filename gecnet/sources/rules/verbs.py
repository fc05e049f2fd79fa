"""Rules for verbs that the tagger's labels cannot make or seldom meet."""

from gecnet.sources.rules.token_context import TokenContext
from gecnet.text import inflection
from gecnet.text.closed_classes import BE, HAVE, MODALS, SUBJECT_PRONOUNS, word_set
from gecnet.text.dictionary import is_word
from gecnet.text.token_edits import TokenEdit

VERB_OF_NOUN = dict(
    pair.split(":")
    for pair in """advice:advise analysis:analyse apology:apologise arrival:arrive belief:believe
    breath:breathe choice:choose complaint:complain decision:decide description:describe
    development:develop discussion:discuss emphasis:emphasise explanation:explain growth:grow
    improvement:improve life:live loss:lose proof:prove relief:relieve response:respond sale:sell
    speech:speak success:succeed weight:weigh""".split()
)

_TAKE_AN_INFINITIVE = word_set("want wanted wants like have had has going able how need try order")
_ADVERBS = word_set("not n't never also really just always already ever")


def overregularised_verb(context: TokenContext) -> TokenEdit | None:
    word = context.word()
    if not word.endswith("ed") or is_word(word) or (context.index and context.token().istitle()):
        return None
    verbs = inflection.verb_lemmas(word)
    before = context.word(-2) if context.word(-1) in _ADVERBS else context.word(-1)
    form = "VBN" if before in BE or before in HAVE else "VBD"
    if before in MODALS or before in ("to", "did"):
        form = "VB"
    past = inflection.conjugate(word, "VBD") if verbs else None
    right = inflection.conjugate(word, form) if past and not past.endswith("ed") else None
    return context.write(right) if right else None


def noun_for_verb(context: TokenContext) -> TokenEdit | None:
    back = 2 if context.word(-1) in _ADVERBS else 1
    before, earlier = context.word(-back), context.word(-back - 1)
    # Without its subject before it, a modal may open a question: "Can success be taught?"
    after_modal = before in MODALS and (earlier in SUBJECT_PRONOUNS or back == 2)
    after_to = before == "to" and earlier in _TAKE_AN_INFINITIVE
    if (after_modal or after_to) and context.token().islower() and context.word(1) != "-":
        return context.write(VERB_OF_NOUN[context.word()])
    return None
