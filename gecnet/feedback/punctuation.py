"""Why a mark changes. Only an apostrophe has its sentence parsed; the rest go by the words."""

from dataclasses import replace
from itertools import pairwise, takewhile

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.feedback.spelling import explain_short_form
from gecnet.knowledge.frames.senses import TIME_SENSES, element_of
from gecnet.text.closed_classes import (
    ARTICLES,
    AUXILIARIES,
    CONJUNCTIONS,
    DETERMINERS,
    PREPOSITIONS,
    SUBJECT_PRONOUNS,
    word_set,
)
from gecnet.text.inflection import lemmas, verb_forms, verb_lemmas
from gecnet.text.parsing import Parse
from gecnet.text.segment import SENTENCE_ENDS

_OPEN_A_CLAUSE = word_set("if when although though because while after before since as once unless")
_OPENERS = word_set(
    "according also first hello hi however no oh so today tomorrow well yes yesterday"
)
_POINT_TO_A_TIME = word_set("one last next this that every")
_PERIODS = word_set("morning afternoon evening day night week weekend month year")
_ASIDES = word_set("however therefore moreover nevertheless furthermore unfortunately")
_ASIDES |= {"for example", "for instance", "of course", "in fact", "in my opinion"}
_LINKS = word_set("because although if since while when unless but that and or")
_JOIN_TWO_HALVES = CONJUNCTIONS | word_set("because so that")
_BEFORE_DETAILS = word_set("especially including particularly namely mainly mostly like")
_SUBJECTS = SUBJECT_PRONOUNS | {"there"}
_STARTS_A_SUBJECT = _SUBJECTS | DETERMINERS | word_set("everyone everybody most many some people")
_BEFORE_A_NOUN = DETERMINERS | PREPOSITIONS | CONJUNCTIONS | {",", "'s", "'"}
_REPORTING = word_set("think believe hope suppose guess know feel")
_BEFORE_A_LINK = word_set("even now so then only also")
_NEED_AN_OBJECT = word_set("of with from into among")
_SET_OPENINGS = {
    "all in all",
    "right now",
    "first of all",
    "like i said",
    "to sum up",
    "believe it or not",
}
_ALSO_PREPOSITIONS = word_set("after before since as because")
_SPEAKING = word_set(
    """add admit agree announce answer ask call complain continue cry declare demand exclaim explain
    insist murmur mutter protest remark repeat reply say scream shout sigh suggest tell whisper
    yell"""
)
_ABBREVIATIONS = word_set("dr etc mr mrs ms mt prof st vs")
_GREETINGS = word_set("dear hi hello")
_LONGEST_OPENING, _LONGEST_ITEM = 10, 3  # words


def explain_punctuation(context: EditContext) -> Reason:
    parse, old, new = context.parse, context.old, context.new
    near = {"before": context.text(context.start - 1), "after": context.text(context.end)}
    if "'" in new:
        return _apostrophe(context)
    if new == "," and (found := _comma_of_speech(context)):
        return found
    if new == "," and old in ("", ";", ":") and (found := _missing_comma(_own_sentence(context))):
        return found
    if old and not new and (found := _extra_mark(context)):
        return found
    if (old, new) == (",", "") and (found := _extra_comma(context)):
        return found
    goes_on = any(word[0].isalnum() for word in parse.words[context.end :])
    if new in (".", ";") and old == "," and _has_two_sentences(context):
        return reason("punctuation.splice")
    if (old, new) == (".", ",") and context.word(0) in _OPEN_A_CLAUSE and goes_on:
        if context.word(context.end) not in _LINKS:
            return reason("punctuation.other.fragment", link=context.word(0))
    if new == "?":
        return reason("punctuation.question")
    if new == "." and context.word(context.start - 1) in _ABBREVIATIONS and goes_on:
        return Reason("punctuation.other" if old else "punctuation.missing.abbreviation", near)
    if new == "." and not (goes_on and near["after"][0].isupper()):
        return reason("punctuation.end")
    if new == ".":
        return Reason(
            "punctuation.other.new_sentence" if old else "punctuation.missing.run_on", near
        )
    if new == "-" and not old:
        return Reason("punctuation.hyphen", near)
    if not old and new not in (",", ";", ":", "–", "—", "--"):
        return reason("punctuation.missing.quotation" if new == '"' else "word.missing")
    ending = "extra" if not new else "other" if old else "missing"
    return Reason(f"punctuation.{ending}", near)


def has_speech_tag(context: EditContext, at: int) -> bool:
    """Say whether the words from `at`, after a closing quotation mark, tell who spoke."""
    words = context.parse.lower
    says = any(not _SPEAKING.isdisjoint(verb_lemmas(word)) for word in words[at : at + 3])
    return says and words[:at].count('"') % 2 == 0


def _apostrophe(context: EditContext) -> Reason:
    last = context.end - 1
    if "POS" not in context.parse.tags[context.start : context.end]:
        return explain_short_form(context) if context.new != "'" else reason("word.missing")
    is_plural = context.word(last) == "'" and context.tag(last - 1) == "NNS"
    owned = context.parse.heads[context.parse.heads[last]]
    key = "punctuation.possessive.plural" if is_plural else "punctuation.possessive"
    return reason(key, owned=context.text(owned) if 0 < owned - last < 4 else "")


def _comma_of_speech(context: EditContext) -> Reason | None:
    if context.word(context.end) != '"':
        return None
    if has_speech_tag(context, context.end + 1):
        return reason("punctuation.other.speech_tag")
    opens = context.parse.lower[: context.start].count('"') % 2 == 0
    if opens and not _SPEAKING.isdisjoint(verb_lemmas(context.word(context.start - 1))):
        return reason("punctuation.missing.speech", verb=context.word(context.start - 1))
    return None


def _has_two_sentences(context: EditContext) -> bool:
    """A comma may join them when the second begins with a word like "but"."""
    words = context.parse.lower
    first, second = words[: context.start], words[context.end :]
    if not second or second[0] in CONJUNCTIONS | {"so", "because", "which"}:
        return False
    return _has_a_verb(first) and _has_a_verb(second[: 8 if context.new == ";" else None])


def _has_a_verb(words: list[str]) -> bool:
    """From the words alone: a helping verb, a subject pronoun, or a form that shows a tense."""
    return not (AUXILIARIES | _SUBJECTS).isdisjoint(words) or any(
        verb_forms(word) & {"VB", "VBZ", "VBD"} and before not in _BEFORE_A_NOUN
        for before, word in pairwise(words)
    )


def _is_a_clause(words: list[str]) -> bool:
    """Words like "after" also open a phrase, as in "after lunch we left"."""
    if words[0] not in _ALSO_PREPOSITIONS or words[1] in _SUBJECTS | AUXILIARIES:
        return True
    return words[1] != "of" and _SUBJECTS.isdisjoint(words[:-1]) and _has_a_verb(words)


def _own_sentence(context: EditContext) -> EditContext:
    """Leave out the sentences before, which another edit may have split off."""
    parse = context.parse
    ends = (
        n + 1
        for n in range(1, context.start - 1)
        if parse.words[n] == ";"
        or (parse.words[n] in SENTENCE_ENDS and parse.lower[n - 1] not in _ABBREVIATIONS)
    )
    if not (first := max(ends, default=0)):
        return context
    own = Parse.blank(parse.words[first:])
    return replace(context, parse=own, start=context.start - first, end=context.end - first)


def _main_part_follows(context: EditContext, first: int) -> bool:
    """In "after lunch we met Ann, our guide", the opening ended long before the comma."""
    if first == 0 and "ROOT" in context.parse.deps[: context.start]:
        return False
    rest = context.parse.lower[context.end :]
    return _has_a_verb(["", *takewhile(",".__ne__, rest)])


def _missing_comma(context: EditContext) -> Reason | None:
    words, at = context.parse.lower, context.start
    after = context.word(context.end)
    comma = max((n for n in range(at) if words[n] == ","), default=-1)
    first = comma + 1 + (words[comma + 1] in CONJUNCTIONS)
    if context.word(0) in _GREETINGS and 1 < at < 6 and comma < 0:
        if (AUXILIARIES | _SUBJECTS).isdisjoint(words[:at]):
            return reason("punctuation.missing.greeting")
    is_at_start = comma < 0 or _is_opening_phrase(words[:comma], words[comma + 1])
    if words[first] == after == "the" and _compares(words[first + 1]):
        if _compares(context.word(context.end + 1)):
            return reason("punctuation.missing.comparison")
    may_open = _main_part_follows(context, first)
    is_short = at - first <= _LONGEST_ITEM and not _has_a_verb(words[first:at])
    if is_at_start and (may_open or is_short) and _is_opening_phrase(words[first:at], after):
        return reason("punctuation.opening", phrase=context.text(first, at))
    before_subject = may_open and after in _STARTS_A_SUBJECT | {"then"} and at - first > 2
    if words[first] in _OPEN_A_CLAUSE and before_subject:
        key = "punctuation.missing.clause" if first else "punctuation.clause"
        if _is_a_clause(words[first:at]):
            return reason(key, link=words[first])
    if _is_participle(words[first]) and before_subject:
        if is_at_start and AUXILIARIES.isdisjoint(words[first:at]):
            return reason("punctuation.missing.participle", verb=words[first])
    if after in ("but", "so", "and") and context.word(context.end + 1) in _SUBJECTS:
        return reason("punctuation.conjunction", link=after)
    for size in (1, 2, 3):
        for start in (context.end, max(0, at - size)):
            if (phrase := " ".join(words[start : start + size])) in _ASIDES:
                return reason("punctuation.missing.aside", phrase=phrase)
    if after in ("which", "who"):
        return reason("punctuation.missing.relative", link=after)
    if after in ("but", "while", "whereas", "although") and context.word(context.end + 1) != "also":
        return reason("punctuation.missing.contrast", link=after)
    if after == "because" and context.word(at - 1) not in _LINKS:
        return reason("punctuation.missing.reason")
    if after in _BEFORE_DETAILS or words[context.end :][:2] == ["such", "as"]:
        link = "such as" if after == "such" else after
        return reason("punctuation.missing.examples", link=link)
    if after in ("and", "or") and comma >= max(0, at - _LONGEST_ITEM) and not is_at_start:
        if words[comma + 1] not in _BEFORE_DETAILS | _SUBJECTS | {"such", "for", "which", "who"}:
            return reason("punctuation.missing.list_end", link=after)
    if after in ("and", "or", "so") and _opens_a_clause(words[context.end + 1 :]):
        return reason("punctuation.conjunction", link=after)
    return (may_open and _comma_after_opening(context, first)) or _comma_after_link(context, first)


def _comma_after_opening(context: EditContext, first: int) -> Reason | None:
    """Allow for a subject of any kind, and for a word such as "even" before the link."""
    words = context.parse.lower[first : context.start]
    after = context.word(context.end)
    if len(words) < 3 or after in _LINKS | PREPOSITIONS | AUXILIARIES or not after.isalpha():
        return None
    link, subject = words[words[0] in _BEFORE_A_LINK :][:2]
    if link in _OPEN_A_CLAUSE and subject in _SUBJECTS:
        # A second subject with "will" has begun the main part already.
        has_begun = any(a in _SUBJECTS and b in ("will", "'ll") for a, b in pairwise(words[3:]))
        return None if has_begun else reason("punctuation.missing.clause", link=link)
    if first == 0 and words[0] in PREPOSITIONS and (AUXILIARIES | _SUBJECTS).isdisjoint(words):
        return reason("punctuation.opening.long", first=context.text(0, 3))
    return None


def _comma_after_link(context: EditContext, first: int) -> Reason | None:
    """The second half of a sentence can have an opening of its own: "and if it rains, we stay"."""
    words, at = context.parse.lower, context.start
    starts = [n + 1 for n in range(first, at - 1) if words[n] in _JOIN_TWO_HALVES]
    if (
        starts[-1:] == [at - 1]
        and lemmas(words[at - 1]).keys() == {"ADV"}
        and words[at - 1] != "not"
    ):
        return reason("punctuation.opening", phrase=context.text(at - 1))
    opening = (n for n in starts if words[n] in _OPEN_A_CLAUSE and at - n > 2)
    links = [words[n] for n in opening if _is_a_clause(words[n:at])]
    if links and context.word(context.end) in _STARTS_A_SUBJECT and _main_part_follows(context, 1):
        return reason("punctuation.missing.clause", link=links[-1])
    return None


def _compares(word: str) -> bool:
    bases = (*lemmas(word).get("ADJ", ()), *lemmas(word).get("ADV", ()))
    return word in ("more", "less") or (word.endswith("er") and any(b != word for b in bases))


def _extra_mark(context: EditContext) -> Reason | None:
    before, after = context.word(context.start - 1), context.word(context.start)
    if context.old in (":", ";", ",") and (
        before == "including" or context.text(context.start - 2, context.start) == "such as"
    ):
        return reason("punctuation.extra.colon", link="such as" if before == "as" else before)
    if context.old == ":" and before in PREPOSITIONS | AUXILIARIES:
        return reason("punctuation.extra.colon.object", word=before)
    other = next((mark for mark in (before, after) if mark in SENTENCE_ENDS), None)
    return (
        reason("punctuation.extra.doubled", mark=other) if other and context.old in ",." else None
    )


def _extra_comma(context: EditContext) -> Reason | None:
    before, after = context.word(context.start - 1), context.word(context.start)
    if before in _LINKS:
        return reason("punctuation.extra.after_link", link=before)
    if before in ARTICLES:
        return reason("punctuation.extra.determiner", word=before)
    if before in _NEED_AN_OBJECT:
        return reason("punctuation.extra.after_link", link=before)
    if after == "that":
        return reason("punctuation.extra.that")
    if before in _REPORTING and after in _STARTS_A_SUBJECT:
        return reason("punctuation.extra.reporting", verb=before)
    if after in ("who", "which", "where"):
        return reason("punctuation.extra.relative", link=after)
    if after in ("because", "if", "when", "whether"):
        return reason("punctuation.extra.before_link", link=after)
    if after in AUXILIARIES and before not in AUXILIARIES and context.parse.words[-1] != "?":
        return reason("punctuation.extra.verb", verb=after)
    return None


def _is_participle(word: str) -> bool:
    return word.endswith("ing") and any(base != word for base in lemmas(word).get("VERB", ()))


def _opens_a_clause(words: list[str]) -> bool:
    return not AUXILIARIES.isdisjoint(words[1:4]) and words[0] not in AUXILIARIES


def _is_opening_phrase(words: list[str], after: str) -> bool:
    if " ".join(words) in _SET_OPENINGS:
        return True
    if not words or not (SUBJECT_PRONOUNS | AUXILIARIES).isdisjoint(words):
        return False
    if len(words) > 4:  # a longer one shows its end only by a number, or by the subject after it
        has_ended = after in _STARTS_A_SUBJECT or words[-1].isdigit()
        return len(words) <= _LONGEST_OPENING and words[0] in PREPOSITIONS and has_ended
    classes = lemmas(words[0]).keys()
    if len(words) == 1:
        return "ADV" in classes or words[0] in _OPENERS
    is_period = words[-1] in _PERIODS or element_of(words[-1], "NN") in TIME_SENSES
    is_time = words[words[0] == "the"] in _POINT_TO_A_TIME and is_period
    return is_time or words[0] in PREPOSITIONS | _OPENERS or classes == {"ADV"}
