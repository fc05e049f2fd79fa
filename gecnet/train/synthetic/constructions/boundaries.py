"""Where a sentence or a speaker's words end."""

from gecnet.text.closed_classes import SUBJECT_PRONOUNS, word_set
from gecnet.text.token_edits import TokenEdit, capitalised
from gecnet.train.synthetic.constructions.construction import construction
from gecnet.train.synthetic.site import CorruptionSite

Error = TokenEdit | None

SPEECH_VERBS = word_set(
    """add admit agree announce answer ask call complain continue cry declare demand exclaim explain
    insist murmur mutter protest remark repeat reply say scream shout sigh suggest tell whisper
    yell"""
)
_OPENERS = SUBJECT_PRONOUNS | {"there", "this", "my", "the", "however"}


def _has_speech_tag(site: CorruptionSite, quote: int) -> bool:
    """Say whether a closing quotation mark is followed by who spoke, as in `she said`."""
    says = any(site.lemma(quote + n) in SPEECH_VERBS for n in (1, 2, 3))
    return site.word(quote) == '"' and site.word(quote - 1) in (",", "?", "!") and says


def _run_on(site: CorruptionSite, mark: tuple[str, ...]) -> Error:
    if site.word(1) not in _OPENERS:
        return None
    if site.word(1) == "i":
        return TokenEdit(site.index, site.index + 1, mark)
    return TokenEdit(site.index, site.index + 2, (*mark, site.word(1)))


@construction("a full stop between sentences", "The bus was late {we>. We} had to walk .", ["."])
def run_on_sentence(site: CorruptionSite) -> Error:
    return _run_on(site, ()) if site.word() == "." and site.word(1) != "however" else None


@construction("no comma between sentences", "I like this town {, it>. It} is quiet .", ["."])
def comma_splice(site: CorruptionSite) -> Error:
    return _run_on(site, (",",)) if site.word() == "." else None


@construction("a comma before a speech tag", '" It is late {.>,} " she said .', [","])
def comma_before_speech_tag(site: CorruptionSite) -> Error:
    return site.write(site.pick(". . -").strip("-")) if _has_speech_tag(site, 1) else None


@construction("no capital in a speech tag", '" Come in , " {He>he} said .', "he she they VBD")
def capital_in_speech_tag(site: CorruptionSite) -> Error:
    if site.index < 2 or not _has_speech_tag(site, -1):
        return None
    return TokenEdit(site.index, site.index + 1, (capitalised(site.word()),))


@construction("a comma before speech", 'Ann said {>,} " Sit down . "', [","])
def comma_before_speech(site: CorruptionSite) -> Error:
    opens = site.word(1) == '"' and '"' not in site.parse.words[: site.index]
    return site.write("") if opens and site.lemma(-1) in SPEECH_VERBS else None
