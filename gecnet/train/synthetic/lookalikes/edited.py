"""What edited text has often, and learners' essays so seldom that it looks wrong there."""

import re
from random import Random

from gecnet.text import inflection
from gecnet.text.closed_classes import AUXILIARIES, POSSESSIVES, SUBJECT_PRONOUNS, word_set
from gecnet.text.dictionary import is_word
from gecnet.text.parsing import Parse
from gecnet.text.sound_alikes import MEANT
from gecnet.text.word_classes import FEELING_VERBS
from gecnet.train.synthetic.constructions.boundaries import SPEECH_VERBS
from gecnet.train.synthetic.lookalikes.lookalike import Lookalike, where

_DEMANDS = [
    line.split()
    for line in """I suggest that|We recommend that|They insisted that|The doctor recommended that
    |It is essential that|It is important that|It is vital that|The rules require that
    |She demanded that|We ask that|I propose that|The judge ordered that|They requested that
    """.split("|")
]
_DEVICES = word_set("phone computer laptop camera tablet")
_GADGETS = "iPad iPhone iPod iMac eReader".split()
_BRANDS = "macOS iOS iTunes eBay iCloud easyJet jQuery npm pandas adidas".split()
_NAMES = [
    name.split()
    for name in """Vincent van Gogh|Charles de Gaulle|Leonardo da Vinci|Ludwig van Beethoven
    |Otto von Bismarck|Simone de Beauvoir|Anh|Siobhan|Thuy|Oluwaseun|Mehmet|Priya|Yuki|Xin|Joao
    |Wei|Aoife|Kwame|Ines|Bao|Sina|Noor|Jun|Marek|Thi|Ana|Jan|Hana|Ravi|Tien""".split("|")
]
_STAND_INS = word_set("he she tom mary")
_DECADE = re.compile(r"'?(\d\d)?\d0s|(twen|thir|for|fif|six|seven|eigh|nine)ties")
_ONLY_TYPED = MEANT.keys() - MEANT.values() - POSSESSIVES
_AFTER_AN_ELLIPSIS = word_set(". , ; ! too either so and but")


def _demand(parse: Parse, random: Random) -> list[str] | None:
    """After a demand, the verb has no -s and no `do`: "I suggest that he not go"."""
    if parse.lower[0] not in _STAND_INS or parse.lower[1] not in ("should", "must"):
        return None
    if parse.lower[2] in ("n't", "have", "'ve") or parse.words[-1] != ".":
        return None
    subject = parse.lower[0] if parse.tags[0] == "PRP" else parse.words[0]
    return [*random.choice(_DEMANDS), subject, *parse.words[2:]]


def _subjunctive_after_that(parse: Parse, index: int) -> bool:
    subject = parse.child(index, "nsubj", "nsubjpass")
    is_bare = parse.tags[index] == "VB" and parse.child(index, "aux") is None
    link = parse.child(index, "mark")
    has_that = link is not None and parse.lower[link] == "that"
    return is_bare and has_that and subject is not None and parse.deps[index] == "ccomp"


def _few_without_a(parse: Parse, index: int) -> bool:
    is_bare = index == 0 or parse.tags[index - 1] not in ("DT", "JJ", "PRP$")
    is_amount = parse.lower[index] == "few" or parse.tags[index + 1] == "NN"
    return parse.lower[index] in ("few", "little") and is_bare and is_amount


def _ing_adjective(parse: Parse, index: int) -> bool:
    word = parse.lower[index]
    if not word.endswith("ing") or inflection.conjugate(word, "VB") not in FEELING_VERBS:
        return False
    subject = parse.child(parse.heads[index], "nsubj")
    # Learners say it of things too, so only its use for people needs showing.
    return subject is None or parse.lower[subject] not in ("it", "this", "that")


def _ellipsis(parse: Parse, index: int) -> bool:
    is_stranded = parse.lower[index] in AUXILIARIES or parse.lower[index] in ("n't", "to")
    is_second = any(tag.startswith("VB") for tag in parse.tags[: max(0, index - 1)])
    has_subject = not SUBJECT_PRONOUNS.isdisjoint(parse.lower[max(0, index - 3) : index])
    is_inverted = parse.lower[index - 1] in ("so", "neither", "nor") and parse.lower[index] != "to"
    ends = has_subject and parse.lower[index + 1] in _AFTER_AN_ELLIPSIS
    return is_stranded and is_second and (ends or is_inverted)


def _present_beside_past(parse: Parse, index: int) -> bool:
    is_present = parse.tags[index] in ("VBZ", "VBP") and '"' not in parse.words
    joined = parse.deps[index] in ("conj", "ccomp", "advcl", "relcl")
    return is_present and joined and parse.tags[parse.heads[index]] == "VBD"


def _opinion_beside_past(parse: Parse, index: int) -> bool:
    is_own = parse.lower[index] in ("i", "we") and parse.tags[index + 1] == "VBP"
    return is_own and "VBD" in parse.tags and '"' not in parse.words


def _dialogue(parse: Parse, index: int) -> bool:
    closes = parse.words[index] == '"' and parse.words[index - 1] in (",", "?", "!")
    following = zip(parse.lower[index + 1 : index + 4], parse.tags[index + 1 :], strict=False)
    return closes and not SPEECH_VERBS.isdisjoint(inflection.lemma(*pair) for pair in following)


def _clause_without_that(parse: Parse, index: int) -> bool:
    """Two subjects and two verbs with no link between them are not always a run-on sentence."""
    verb = parse.heads[index]
    is_subject = parse.lower[index] in SUBJECT_PRONOUNS and parse.deps[index] == "nsubj"
    is_inside = index > 2 and parse.deps[verb] in ("relcl", "ccomp") and parse.heads[verb] < index
    return is_subject and is_inside and parse.left_edge(verb) == index


def _product(parse: Parse, random: Random) -> list[str] | None:
    words = list(parse.words)
    for index, word in enumerate(parse.lower):
        if word in _DEVICES and parse.tags[index - 1] == "PRP$" and parse.deps[index] != "compound":
            return [*words[:index], random.choice(_GADGETS), *words[index + 1 :]]
    is_about_a_thing = parse.lower[0] == "it" and parse.tags[1] == "VBZ" and words[1].isalpha()
    has_object = parse.child(1, "dobj") is not None and parse.lower[1] not in ("takes", "makes")
    return [random.choice(_BRANDS), *words[1:]] if is_about_a_thing and has_object else None


def _foreign_name(parse: Parse, random: Random) -> list[str] | None:
    at = next((n for n, word in enumerate(parse.words) if word in ("Tom", "Mary")), None)
    if at is None or parse.deps[at] == "compound":
        return None
    return [*parse.words[:at], *random.choice(_NAMES), *parse.words[at + 1 :]]


def _rare_word(parse: Parse, index: int) -> bool:
    """A word that the dictionary lacks, and that an editor has let stand."""
    word = parse.words[index]
    return word.isalpha() and word.islower() and len(word) > 5 and not is_word(word)


EDITED_LOOKALIKES: dict[str, Lookalike] = {
    "demand": _demand,
    "subjunctive-after-that": where(_subjunctive_after_that),
    "few-without-a": where(_few_without_a),
    "ing-adjective": where(_ing_adjective),
    "ellipsis": where(_ellipsis),
    "present-beside-past": where(_present_beside_past),
    "opinion-beside-past": where(_opinion_beside_past),
    "dialogue": where(_dialogue),
    "clause-without-that": where(_clause_without_that),
    "product": _product,
    "foreign-name": _foreign_name,
    "rare-word": where(_rare_word),
    "decade": where(lambda parse, index: bool(_DECADE.fullmatch(parse.lower[index]))),
    "sound-alike-that-is-right": where(lambda parse, index: parse.lower[index] in _ONLY_TYPED),
}
