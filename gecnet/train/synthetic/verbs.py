"""Errors in agreement, tense and verb form, over whole verb groups."""

from gecnet.text import inflection
from gecnet.text.closed_classes import BE, DO, HAVE
from gecnet.text.token_edits import TokenEdit
from gecnet.train.synthetic.site import CorruptionSite

_DISAGREEING = {"is": "are", "are": "is", "was": "were", "were": "was", "am": "is"}
_OTHER_TENSE_OF_BE = {"is": "was", "are": "were", "am": "was", "was": "is", "were": "are"}
_OTHER_MODAL = {"will": "would", "would": "will", "can": "could", "could": "can"}


def wrong_agreement(site: CorruptionSite) -> TokenEdit | None:
    word, tag = site.word(), site.tag()
    if not word.isalpha() or (tag not in ("VBZ", "VBP") and word not in _DISAGREEING):
        return None
    if not site.chance(0.1 if tag == "VBZ" else 0.07):
        return None
    other = _DISAGREEING.get(word) or inflection.conjugate(word, "VB" if tag == "VBZ" else "VBZ")
    return site.write(other)


def wrong_tense(site: CorruptionSite) -> TokenEdit | None:
    word, tag = site.word(), site.tag()
    if tag == "MD":
        return _wrong_modal(site)
    if tag not in ("VBD", "VBZ", "VBP") or not word.isalpha():
        return None
    if site.dep() == "aux" and site.tag(1) in ("VBN", "VBG") and site.chance(0.12):
        return _wrong_aspect(site)
    if not site.chance(0.11 if tag == "VBD" else 0.04):
        return None
    singular = tag == "VBZ" or word == "was" or (tag == "VBD" and _subject_is_singular(site))
    if site.dep().startswith("aux") or site.random.random() < 0.62:
        if word in _OTHER_TENSE_OF_BE:
            first_person = word == "was" and site.word(-1) == "i"
            return site.write("am" if first_person else _OTHER_TENSE_OF_BE[word])
        present = "VBZ" if singular and site.random.random() < 0.65 else "VB"
        return site.write(inflection.conjugate(word, present if tag == "VBD" else "VBD"))
    have, be = ("has", "is") if singular else ("have", "am" if site.word(-1) == "i" else "are")
    if tag == "VBD":
        was = _OTHER_TENSE_OF_BE[be]
        options = [(have, "VBN"), (have, "VBN"), ("had", "VBN"), (was, "VBG"), (was, "VBN")]
        options += [(was, "VB"), ("would", "VB")]
    else:
        options = [("will", "VB"), ("will", "VB"), (be, "VBG"), (be, "VB"), (be, "VB")]
        options += [("would", "VB"), (have, "VBN"), (be, "VBN")]
    return _group(site, *site.random.choice(options))


def wrong_form(site: CorruptionSite) -> TokenEdit | None:
    word, tag = site.word(), site.tag()
    if tag == "TO" and site.tag(1) == "VB":
        return _wrong_infinitive(site)
    if tag in ("VBD", "VBN") and not word.endswith("ed") and word not in BE and site.chance(0.02):
        stem = site.random.choice((inflection.conjugate(word, "VB"), word)) or word
        return site.write(inflection.regular_past(stem))
    if tag == "VB" and site.chance(0.055):
        if (site.tag(-1) == "MD" or site.dep() == "ccomp") and site.random.random() < 0.4:
            return site.insert("to")
        return _group(site, "", site.pick("VBD VBD VBG VBG VBZ"))
    if tag == "VBG" and site.chance(0.14 if site.dep() in ("pcomp", "xcomp", "csubj") else 0.06):
        if site.tag(-1) == "IN" or site.word(-1) in BE:
            return _group(site, "", site.pick("VB VB VB VB VBN"))
        return _group(site, site.pick("to to -").strip("-"), "VB")
    if tag == "VBN" and site.chance(0.08):
        return _group(site, "", site.pick("VB VB VB VBD VBG"))
    if tag in ("VBP", "VBZ", "VBD") and word.isalpha() and site.chance(0.008):
        return _group(site, "", site.pick("VBG VBG VBN VB"))
    if tag == "IN" and site.tag(1) == "VBG" and site.chance(0.06):
        return _group(site, "to", "VB", verb=1)
    helps = site.dep() in ("aux", "auxpass") and (word in BE or word in HAVE or word in DO)
    if site.word(1) != "n't" and (helps or word in BE) and site.chance(0.035 if helps else 0.012):
        return site.write("")
    return None


def _wrong_modal(site: CorruptionSite) -> TokenEdit | None:
    word = site.word()
    if word not in _OTHER_MODAL or site.word(1) == "n't" or not site.chance(0.12):
        return None
    if word.startswith("w") and site.tag(1) == "VB" and site.random.random() < 0.5:
        if site.word(1) == "be":
            return site.write("is" if _subject_is_singular(site) else "are", 2)
        return _group(site, "", "VBZ" if _subject_is_singular(site) else "VB", verb=1)
    return site.write(_OTHER_MODAL[word])


def _wrong_aspect(site: CorruptionSite) -> TokenEdit | None:
    """Write a simple tense where the perfect or the progressive belongs."""
    past = site.tag() == "VBD" if site.tag(1) == "VBG" else site.random.random() < 0.55
    singular = _subject_is_singular(site)
    if site.word(1) in BE:
        present = "is" if singular else "am" if site.word(-1) == "i" else "are"
        return site.write(_OTHER_TENSE_OF_BE[present] if past else present, 2)
    return _group(site, "", "VBD" if past else "VBZ" if singular else "VB", verb=1)


def _wrong_infinitive(site: CorruptionSite) -> TokenEdit | None:
    if site.chance(0.05):
        return site.write("")
    if site.chance(0.06):
        marker, form = site.random.choice(
            [("", "VBG"), ("", "VBG"), ("for", "VBG"), ("for", "VB"), ("of", "VBG")]
        )
        return _group(site, marker, form, verb=1)
    return None


def _group(site: CorruptionSite, helper: str, form: str, *, verb: int = 0) -> TokenEdit | None:
    """Replace everything from here to the verb, `verb` words on."""
    inflected = inflection.conjugate(site.word(verb), form)
    return site.write(inflected and f"{helper} {inflected}".strip(), verb + 1)


def _subject_is_singular(site: CorruptionSite) -> bool:
    parse = site.parse
    verb = parse.heads[site.index] if site.dep().startswith("aux") else site.index
    subject = parse.child(verb, "nsubj", "nsubjpass")
    if subject is None or parse.child(subject, "conj") is not None:
        return False
    pronoun = parse.words[subject].lower() in ("he", "she", "it", "this", "that")
    return pronoun or parse.tags[subject] in ("NN", "NNP")
