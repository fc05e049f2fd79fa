"""An edit's ERRANT label, from what is already known of it. Running ERRANT would parse again."""

from gecnet.candidate import Kind
from gecnet.feedback.scene import Scene
from gecnet.text import closed_classes, inflection
from gecnet.text.dictionary import is_word

_BY_KIND = {
    Kind.PREPOSITION: "PREP",
    Kind.DETERMINER: "DET",
    Kind.AGREEMENT: "VERB:SVA",
    Kind.FORM: "VERB:FORM",
    Kind.TENSE: "VERB:TENSE",
    Kind.NUMBER: "NOUN:NUM",
    Kind.SPELLING: "SPELL",
    Kind.PUNCTUATION: "PUNCT",
    Kind.CAPITAL: "ORTH",
    Kind.WORD_FORM: "MORPH",
    Kind.ORDER: "WO",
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


def errant_type(scene: Scene) -> str:
    return f"{scene.candidate.operation}:{_category(scene)}"


def _category(scene: Scene) -> str:
    kind, old, new = scene.candidate.kind, scene.old, scene.new
    tags = scene.parse.tags[scene.start : scene.end]
    if old.replace(" ", "") == new.replace(" ", ""):
        return "ORTH"
    if "POS" in tags or (old in ("'s", "'") and not new):
        return "NOUN:POSS"
    if kind in (Kind.FORM, Kind.NUMBER) and old.isalpha() and not is_word(old):
        return "VERB:INFL" if kind is Kind.FORM else "NOUN:INFL"
    if kind is Kind.PREPOSITION and list(tags) in (["RP"], ["TO"]):
        return "PART" if old or tags[0] == "RP" else "VERB:FORM"
    if kind is not Kind.WORD:
        return _BY_KIND[kind]
    if old in closed_classes.CONTRACTIONS or new in closed_classes.CONTRACTIONS:
        return "CONTR"
    if not new:
        classes = list(inflection.lemmas(old))
        closed = (category for members, category in _BY_CLASS if old in members)
        return next(closed, classes[0] if len(classes) == 1 and classes != ["AUX"] else "OTHER")
    if len(tags) == 1 and scene.parse.deps[scene.start].startswith("aux"):
        return "VERB:TENSE"
    return _BY_TAG.get(tags[0], "OTHER") if len(tags) == 1 else "OTHER"
