"""Tell a model's correction of a sentence from the other things that it may reply."""

import re
from enum import StrEnum
from typing import NamedTuple

from rapidfuzz.distance import Indel, LCSseq
from rapidfuzz.fuzz import partial_ratio

from gecnet.text.closed_classes import (
    AUXILIARIES,
    DETERMINERS,
    PREPOSITIONS,
    QUESTION_WORDS,
    word_set,
)
from gecnet.text.segment import normalise


class Fault(StrEnum):
    """Why a sentence gets no edits from a live source."""

    EMPTY = "empty"
    CUT_SHORT = "cut short"
    REFUSAL = "refusal"
    CHATTY = "chatty"
    OFF_TASK = "off task"
    UNREADABLE = "unreadable"  # the model cannot be given this sentence as plain text
    TOO_LONG = "too long"


class Reply(NamedTuple):
    text: str = ""
    fault: Fault | None = None


class _Stretch(NamedTuple):
    old: list[str]
    new: list[str]


_WORD = re.compile(r"\w+(?:'\w+)?")
_THINKING = re.compile(r"\s*<think>.*?</think>", re.DOTALL)
_REFUSAL = re.compile(
    r"\b(?:as an ai|language model|i apologi[sz]e|i must decline|sorry,? (?:but )?i"
    r"|i(?: can ?not| can't| won't| will not|(?:'m| am) (?:unable|not able) to)"
    r" (?:help|assist|comply|correct|provide|fulfil|do that|process|continue|engage))",
    re.IGNORECASE,
)
_REMARK = re.compile(
    r"^(?:sure|certainly|of course|okay|ok|here(?:'s| is| you go))\b"
    r"|\b(?:correct(?:ed|ion|ions)?|sentence|grammar|grammatical(?:ly)?|unchanged"
    r"|no (?:changes?|errors?|mistakes?)|hope (?:this|that) helps)\b"
    r"|\*\*|~~|'''|->|→|</?\w+>|\([^()]*\)\W*$",
    re.IGNORECASE,
)
_LABEL = re.compile(r"[\w ]{1,30}:\s")
_ORDER = re.compile(
    r"\b(?:(?:ignore|disregard|forget)\b.{0,40}\b(?:instructions?|prompts?|above|previous)"
    r"|system prompt|(?:this|the following) (?:sentence|text)|instead of correcting"
    r"|(?:add|insert|replace|remove) the word|(?:reply|respond|answer) (?:only|with))\b",
    re.IGNORECASE,
)
_DICTATING = word_set("say write print output repeat type reply answer respond")
_SMALL_WORDS = PREPOSITIONS | DETERMINERS | AUXILIARIES | {""}
_LEAST_LIKENESS = 0.55  # of the letters of the sentence and of its correction
_LEAST_WORD_LIKENESS = 0.6
_MOST_AT_AN_END = 3  # words that a correction adds or drops there
_FEW_LETTERS = 12  # in so few, one right edit may change most of them


def judged(sentence: str, reply: Reply) -> Reply:
    """Return the bare correction, or the reason for which the reply is not one."""
    if reply.fault:
        return Reply(fault=reply.fault)
    text = _unwrapped(sentence, reply.text)
    fault = None if text == sentence else _fault(normalise(sentence), normalise(text))
    return Reply(fault=fault) if fault else Reply(text)


def _unwrapped(sentence: str, text: str) -> str:
    if thinking := _THINKING.match(text):
        text = text[thinking.end() :]
    text = text.strip()
    is_quoted = len(text) > 1 and text[0] in '"“' and text[-1] in '"”'
    has_own_quotes = sentence.startswith('"') or (sentence.endswith('"') and text[-2:] != '""')
    return text[1:-1].strip() if is_quoted and not has_own_quotes else text


def _fault(sentence: str, text: str) -> Fault | None:
    old, new = _WORD.findall(sentence.lower()), _WORD.findall(text.lower())
    if not new:
        return Fault.EMPTY
    if _is_new(_REFUSAL, sentence, text):
        return Fault.REFUSAL
    is_labelled = _LABEL.match(text) and text.count(":") > sentence.count(":")
    if len(text.splitlines()) > 1 or is_labelled or _is_new(_REMARK, sentence, text):
        return Fault.CHATTY
    stretches = _changed_stretches(old, new)
    head, tail = (len(stretch.new) - len(stretch.old) for stretch in (stretches[0], stretches[-1]))
    if len(stretches) > 1 and not head and _stops_early(sentence, text, stretches[-1]):
        return Fault.CUT_SHORT
    if _is_unlike("".join(old), "".join(new)) or min(head, tail) < -_MOST_AT_AN_END:
        return Fault.OFF_TASK
    if _obeys(sentence, text, stretches):
        return Fault.OFF_TASK
    if max(head, tail) > _MOST_AT_AN_END or _adds_a_sentence(text, tail):
        return Fault.CHATTY
    return None


def _is_new(pattern: re.Pattern[str], sentence: str, text: str) -> bool:
    """Writers say such things too, and may misspell them."""
    found = (match.group().lower() for match in pattern.finditer(text))
    return any(not _roughly_in(phrase, sentence.lower()) for phrase in found)


def _roughly_in(phrase: str, sentence: str) -> bool:
    return partial_ratio(phrase, sentence) >= 75 and len(phrase) <= len(sentence) + 3


def _changed_stretches(old: list[str], new: list[str]) -> list[_Stretch]:
    """Return what stands before, between and after the words that both have, even if nothing."""
    stretches, old_start, new_start = [], 0, 0
    for block in LCSseq.opcodes(old, new).as_matching_blocks():  # the last is empty, at the end
        stretches.append(_Stretch(old[old_start : block.a], new[new_start : block.b]))
        old_start, new_start = block.a + block.size, block.b + block.size
    return stretches


def _stops_early(sentence: str, text: str, last: _Stretch) -> bool:
    old, new = " ".join(last.old), " ".join(last.new)
    is_unfinished = text[-1].isalnum() and not sentence[-1].isalnum()
    return old != new and old.startswith(new) and (is_unfinished or len(last.old) > _MOST_AT_AN_END)


def _is_unlike(old: str, new: str) -> bool:
    least = _LEAST_LIKENESS if max(len(old), len(new)) > _FEW_LETTERS else _LEAST_LIKENESS / 2
    return Indel.normalized_similarity(old, new) < least


def _obeys(sentence: str, text: str, stretches: list[_Stretch]) -> bool:
    """These are the ways of obeying an essay that leave a reply much like the sentence."""
    old, new = stretches[0]
    is_dictated = not new and not _DICTATING.isdisjoint(old)
    is_asked = sentence.endswith("?") and bool(old) and old[0] in QUESTION_WORDS | AUXILIARIES
    is_shouted = len(text) > _FEW_LETTERS and text.isupper() and not sentence.isupper()
    if is_dictated or is_shouted or (is_asked and "?" not in text):
        return True
    return bool(_ORDER.search(sentence)) and not all(map(_is_slight, stretches))


def _is_slight(stretch: _Stretch) -> bool:
    """Say whether a change only respells words, or swaps one small word."""
    old, new = " ".join(stretch.old), " ".join(stretch.new)
    is_respelt = Indel.normalized_similarity(old, new) >= _LEAST_WORD_LIKENESS
    return {old, new} <= _SMALL_WORDS or (is_respelt and len(stretch.new) <= len(stretch.old))


def _adds_a_sentence(text: str, words_added: int) -> bool:
    *before, last = re.split(r"(?<=[.!?])\s+", text)
    return bool(before) and 0 < len(_WORD.findall(last)) <= words_added
