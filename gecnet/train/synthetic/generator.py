"""Corrupt a parsed sentence, and return it with the edits that correct it."""

from functools import partial
from random import Random

from gecnet.formats.annotated import GoldEdit
from gecnet.text.dictionary import is_name
from gecnet.text.parsing import Parse
from gecnet.text.token_edits import TokenEdit, capitalised
from gecnet.train.synthetic import noun_phrases, surface, verbs
from gecnet.train.synthetic.confusions import Confusions
from gecnet.train.synthetic.constructions.construction import ConstructionFinder
from gecnet.train.synthetic.site import Corruption, CorruptionSite
from gecnet.train.synthetic.syllabus import Setting, syllabus_for

_CONSTRUCTION_RATE = 0.015  # of each, in running text; the rare ones have sentences of their own

RULE_MADE: tuple[Corruption, ...] = (
    noun_phrases.wrong_preposition,
    noun_phrases.extra_preposition,
    noun_phrases.wrong_determiner,
    noun_phrases.wrong_noun_number,
    noun_phrases.extra_article,
    verbs.wrong_agreement,
    verbs.wrong_tense,
    verbs.wrong_form,
    surface.misspelling,
    surface.wrong_capital,
    surface.wrong_punctuation,
    surface.wrong_word,
    surface.wrong_order,
)


class ErrorGenerator:
    def __init__(
        self, confusions: Confusions | None = None, *, constructions: Setting = False
    ) -> None:
        self._arguments = (confusions, constructions)
        self._corruptions: list[Corruption] = [confusions] if confusions else []
        self._corruptions += RULE_MADE
        taught = syllabus_for(constructions).constructions.values()
        self._finder = ConstructionFinder(one for one in taught if not one.after)
        if constructions:
            self._corruptions.append(self._in_a_construction)

    def __reduce__(self) -> tuple[object, ...]:
        """The constructions are closures, which a worker cannot unpickle."""
        confusions, constructions = self._arguments
        return partial(ErrorGenerator, constructions=constructions), (confusions,)

    def corrupt(
        self, parse: Parse, random: Random, density: float = 1.0, planned: TokenEdit | None = None
    ) -> tuple[list[str], list[GoldEdit]]:
        """Make the `planned` error, if there is one, and others by chance."""
        right = parse.words
        # Sentences vary, so that the tagger also meets errors in otherwise clean text.
        site = CorruptionSite(parse, 0, random, density * random.uniform(0.3, 1.5))
        tokens: list[str] = []
        edits = []
        while site.index < len(right):
            error = next(filter(None, (make(site) for make in self._corruptions)), None)
            if planned and site.index == planned.start:
                error = planned
            elif planned and error and site.index < planned.start <= error.end:
                error = None
            if error is None or (not error.replacement and len(right) < 3):
                tokens.append(right[site.index])
                site.index += 1
                continue
            start, end, wrong = _keeping_first_capital(error, parse)
            if wrong != tuple(right[start:end]):
                position = len(tokens)
                edits.append(GoldEdit(position, position + len(wrong), tuple(right[start:end])))
            # The next word stays right: touching errors would be one edit that no label fits.
            tokens += [*wrong, *right[end : end + 1]]
            site.index = end + 1
        return tokens, edits

    def _in_a_construction(self, site: CorruptionSite) -> TokenEdit | None:
        errors = (
            one.corrupt(site) for one in self._finder.at(site) if site.chance(_CONSTRUCTION_RATE)
        )
        return next(filter(None, errors), None)


def _keeping_first_capital(error: TokenEdit, parse: Parse) -> TokenEdit:
    """Without this, a lower-case first word would give away a dropped or added one."""
    start, end, wrong = error
    if start > 0 or not parse.words[0][0].isupper() or end >= len(parse.words):
        return error
    following = parse.words[end]
    if not wrong:
        return TokenEdit(0, end + 1, (capitalised(following),))
    if end == 0:
        proper = parse.tags[0].startswith("NNP") or is_name(following) or following == "I"
        first = following if proper else following.lower()
        return TokenEdit(0, 1, (capitalised(wrong[0]), *wrong[1:], first))
    return error
