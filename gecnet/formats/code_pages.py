"""Tell which legacy code page an English text was saved in.

General detectors judge by the text's language, and learners' English has only curly quotes and a
name or two to go on. So each page's reading of those words gets a cost, roughly its negative log
probability, and the cheapest wins.
"""

import re
from collections import Counter
from collections.abc import Iterable
from itertools import filterfalse

_WESTERN = "cp1252"
_PAGES = (_WESTERN, *"mac_roman cp1250 cp1251 cp1253 cp1254 cp1256 cp932 cp949 cp950 gbk".split())
_SAMPLE_BYTES = 50_000
_NOT_WESTERN = 4.0
_TOO_CLOSE = 2.0

_CHARACTERS_BY_COST = {
    2.0: "’",
    2.7: "оеаинтсрвл" + "αοιετσνη" + "اليمونر",
    3.0: "abcdefghijklmnopqrstuvwxyz.,",
    3.5: "“”" + "кмдпуяыьгзбчй" + "υρπκμλςάέίό" + "تبةعدسفهقحكأ",
    4.5: "‘–—…´\xa0é" + "хжшюцщі" + "ωδγχθφβήύώ" + "جشطصىخإضزثذ",
    5.0: "áíóúñçãüöäàèłęąńśżčšžřıış" + "，。、！？：；（）\u3000￡",
    5.5: "ğěćâêôõßİ£€«»°¿"
    + "的一是不了我人在有他这這中大来來上国國个個们們学學生家和好日本小山田京北王李张張很"
    + "이다는에의하고을가한지로기서사은도를리자대어시나인수아있그니습국김박민정요해",
    7.0: "åøæìòùëîïûőűůźăœý¡·•½²ºª„™©®" + "эфъёїє" + "ξζψ" + "غظئءآؤ،",
}
_COSTS = {c: cost for cost, characters in _CHARACTERS_BY_COST.items() for c in characters}
_CAPITAL, _OTHER_ASCII, _KANA, _EVERYDAY_IDEOGRAPH, _RARE, _UNREADABLE = 2, 5, 4.5, 7.5, 12, 30
# Each East Asian standard keeps its everyday characters together: their first and last bytes.
_EVERYDAY = {
    "gbk": re.compile(rb"[\xb0-\xd7][\xa1-\xfe]"),
    "cp949": re.compile(rb"[\xb0-\xc8][\xa1-\xfe]"),
    "cp950": re.compile(rb"[\xa4-\xc6][\x40-\xfe]"),
    "cp932": re.compile(rb"[\x88-\x98][\x40-\xfc]"),
}

_LATIN = "A-Za-zÀ-ÖØ-öø-ž"
_ALPHABETS = "\u0386-\u04ff\u0621-\u064a"
_EAST_ASIAN = "\u3041-\u9fff\uac00-\ud7a3"
_LETTER = f"[{_LATIN}{_ALPHABETS}]"
_RUSSIAN_CONSONANT = "[бвгджзклмнпрстфхцчшщ]"
_SEQUENCES = {
    re.compile(pattern): cost
    for pattern, cost in {
        f"[{_ALPHABETS}{_EAST_ASIAN}]+": 3,  # a change of script
        f"[{_LATIN}][{_ALPHABETS}]|[{_ALPHABETS}][{_LATIN}]": 8,
        f"[{_LATIN}][{_EAST_ASIAN}]|[{_EAST_ASIAN}][{_LATIN}]": 4,
        "[a-zß-ÿ][À-ÞŒŠŽŸ]|[A-Z][À-ÞŒŠŽŸ][a-z]|[ß-ÿ][A-Z]|[а-я][А-Я]|[ά-ώ][Α-Ω]|ς[ά-ώ]": 6,
        f"{_LETTER}[£€¿¡«„“‘]{_LETTER}|[£€°½²™©®•»”]{_LETTER}": 5,
        # Marks where a Mac's accents would be.
        r"\w’(?!(?:[sdtm]|ll|re|ve)\b)[a-z]|[–—][b-z]\b|\b[B-HJ-Z][–—][a-z]|[a-z]·[a-z]": 5,
        f"(?i){_RUSSIAN_CONSONANT}(?:й|{_RUSSIAN_CONSONANT}{{3}})": 5,  # Greek, misread
    }.items()
}


def likeliest_pages(blocks: Iterable[bytes]) -> list[str]:
    """Return the best page, followed by any that reads otherwise and fits about as well."""
    sample = _telling_words(blocks)
    sentences = {page: sample.decode(page, "replace") for page in _PAGES}
    costs = {page: _cost(text, page) for page, text in sentences.items()}
    best, *others = sorted(_PAGES, key=costs.__getitem__)
    if best == _WESTERN:  # its neighbours differ in a letter or two, and it is by far the commonest
        return [best]
    close = (page for page in others if costs[page] < costs[best] + _TOO_CLOSE)
    return [best, *(page for page in close if sentences[page] != sentences[best])]


def _telling_words(blocks: Iterable[bytes]) -> bytes:
    words: dict[bytes, None] = {}
    for block in filterfalse(bytes.isascii, blocks):
        # No page has white space inside a character, so splitting cuts none in half.
        words |= dict.fromkeys(filterfalse(bytes.isascii, block.split()))
        if sum(map(len, words)) >= _SAMPLE_BYTES:
            break
    return b" ".join(words)[:_SAMPLE_BYTES]


def _cost(text: str, page: str) -> float:
    alone = sum(count * _character_cost(c, page) for c, count in Counter(text).items())
    together = sum(cost * len(pattern.findall(text)) for pattern, cost in _SEQUENCES.items())
    return alone + together + _NOT_WESTERN * (page != _WESTERN)


def _character_cost(character: str, page: str) -> float:
    if character in _COSTS:
        return _COSTS[character]
    if character.lower() in _COSTS:
        return _COSTS[character.lower()] + _CAPITAL
    if character.isascii():
        return _OTHER_ASCII
    if "\u3041" <= character <= "\u30fc" and page == "cp932":
        return _KANA
    if character == "\ufffd":
        return _UNREADABLE
    if page in _EVERYDAY and _EVERYDAY[page].fullmatch(character.encode(page, "replace")):
        return _EVERYDAY_IDEOGRAPH
    return _RARE
