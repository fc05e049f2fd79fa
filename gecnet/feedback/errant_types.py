"""An edit's label in ERRANT's scheme, from what is known of it. ERRANT would parse it again."""

from gecnet.feedback.edit_context import EditContext
from gecnet.knowledge.error_types import ErrorType
from gecnet.text import closed_classes, inflection
from gecnet.text.dictionary import is_word

_BY_ERROR_TYPE = {
    ErrorType.PREPOSITION: "PREP",
    ErrorType.DETERMINER: "DET",
    ErrorType.AGREEMENT: "VERB:SVA",
    ErrorType.FORM: "VERB:FORM",
    ErrorType.TENSE: "VERB:TENSE",
    ErrorType.NUMBER: "NOUN:NUM",
    ErrorType.SPELLING: "SPELL",
    ErrorType.PUNCTUATION: "PUNCT",
    ErrorType.CAPITAL: "ORTH",
    ErrorType.WORD_FORM: "MORPH",
    ErrorType.ORDER: "WO",
}
_BY_TAG = {
    **dict.fromkeys(("NN", "NNS", "NNP", "NNPS"), "NOUN"),
    **dict.fromkeys(("VB", "VBD", "VBG", "VBN", "VBP", "VBZ"), "VERB"),
    **dict.fromkeys(("JJ", "JJR", "JJS"), "ADJ"),
    **dict.fromkeys(("RB", "RBR", "RBS", "WRB"), "ADV"),
    **dict.fromkeys(("DT", "PDT", "PRP$", "WDT"), "DET"),
    **dict.fromkeys(("PRP", "WP", "EX"), "PRON"),
    **{"IN": "PREP", "CC": "CONJ", "RP": "PART", "MD": "VERB:TENSE", "TO": "VERB:FORM"},
}
_BY_CLASS = (
    (closed_classes.PRONOUNS, "PRON"),
    (closed_classes.CONJUNCTIONS, "CONJ"),
    (closed_classes.AUXILIARIES, "VERB:TENSE"),
    (frozenset({"that"}), "PREP"),
)


def errant_type(context: EditContext) -> str:
    return f"{context.operation}:{_category(context)}"


def _category(context: EditContext) -> str:
    error_type, old, new = context.error_type, context.old, context.new
    tags = context.parse.tags[context.start : context.end]
    if old.replace(" ", "") == new.replace(" ", ""):
        return "ORTH"
    if "POS" in tags or (old in ("'s", "'") and not new):
        return "NOUN:POSS"
    if error_type in (ErrorType.FORM, ErrorType.NUMBER) and old.isalpha() and not is_word(old):
        return "VERB:INFL" if error_type is ErrorType.FORM else "NOUN:INFL"
    if error_type is ErrorType.PREPOSITION and list(tags) in (["RP"], ["TO"]):
        return "PART" if old or tags[0] == "RP" else "VERB:FORM"
    if error_type is not ErrorType.WORD:
        return _BY_ERROR_TYPE[error_type]
    if old in closed_classes.CONTRACTIONS or new in closed_classes.CONTRACTIONS:
        return "CONTR"
    if not new:
        classes = list(inflection.lemmas(old))
        closed = (category for members, category in _BY_CLASS if old in members)
        return next(closed, classes[0] if len(classes) == 1 and classes != ["AUX"] else "OTHER")
    if len(tags) > 1:
        return "OTHER"
    dep = context.parse.deps[context.start]
    if dep.startswith("aux"):
        return "VERB:TENSE"
    # "That" and "which" are tagged as determiners even where they stand alone.
    stands_alone = tags[0] in ("DT", "WDT") and dep.startswith(("nsubj", "dobj", "pobj"))
    if stands_alone or new in closed_classes.PRONOUNS - {"one", "what"}:
        return "PRON"
    stems = (
        {base for bases in inflection.lemmas(w).values() for base in bases} for w in (old, new)
    )
    return "MORPH" if set.intersection(*stems) else _BY_TAG.get(tags[0], "OTHER")
