"""The groups that scores and reports are given for, each with its categories in ERRANT's scheme."""

CORE_GROUPS: dict[str, tuple[str, ...]] = {
    "preposition": ("PREP",),
    "determiner": ("DET",),
    "agreement": ("VERB:SVA",),
    "verb form": ("VERB:FORM", "VERB:INFL"),
    "tense": ("VERB:TENSE",),
    "noun number": ("NOUN:NUM", "NOUN:INFL"),
}
