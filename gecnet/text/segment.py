"""Cut raw text into sentences and words that remember where they came from."""

import re
import unicodedata
from collections import deque
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache, partial
from typing import TYPE_CHECKING, NamedTuple

from gecnet.text.caching import CACHED_WORDS
from gecnet.text.dictionary import is_word
from gecnet.text.parsing import bounded
from gecnet.text.protected import protected_spans
from gecnet.text.speech import LONGEST_TAG, QUOTATION_MARKS, is_speech_tag

if TYPE_CHECKING:
    from spacy.tokenizer import Tokenizer

MAX_ESSAY_CHARACTERS = 5_000_000
SENTENCE_ENDS = frozenset(".!?")
LINE_BREAK = re.compile(r"\r\n|[\n\r\v\f\x85\u2028\u2029]")

# What the models read in place of a protected span: a name fits wherever a URL or a path does.
PLACEHOLDER = "URL"
_NARROWEST_WRAP = 35
_CHUNK = re.compile(r"[^\s\ufeff\u200b\x00-\x1f\x7f]+")
_PLAIN_MARKS = str.maketrans(
    dict.fromkeys("‘’‛´`ʼ′", "'") | dict.fromkeys("“”„«»", '"') | dict.fromkeys("‐‑", "-")
)
_UNREADABLE = re.compile(r"[\ud800-\udfff]")
_LETTER_WITH_ACCENTS = re.compile(r".[\u0300-\u036f\xad]*")
_PLAIN_CHUNK = re.compile(r"([A-Za-z][a-z]{2,})([,.!?]?)")
_JOINED_BY_A_MARK = re.compile(r"([A-Za-z][a-z]+|\d+)([.?!;,()])([A-Za-z][a-z]*)(?![A-Z.]\w).*")
_CLOSERS = frozenset("\"')]")
_LAST_MARKS = SENTENCE_ENDS | _CLOSERS | {"…"}


class Word(NamedTuple):
    text: str  # normalised for the models; the writer's own characters are at start:end
    start: int
    end: int
    protected: bool = False


_word = partial(tuple.__new__, Word)  # twice as fast as Word(), whose constructor is in Python


@dataclass(frozen=True)
class Sentence:
    words: tuple[Word, ...]

    @cached_property
    def tokens(self) -> list[str]:
        return [word.text for word in self.words]


def normalise(token: str) -> str:
    """Give typographic variants of a token one spelling."""
    if token.isascii():
        return token.replace("`", "'")
    plain = _UNREADABLE.sub("\ufffd", token.translate(_PLAIN_MARKS)).replace("\xad", "")
    return unicodedata.normalize("NFC", plain) or token


def longest_line(text: str) -> int:
    return max(len(line.rstrip()) for line in LINE_BREAK.split(text))


def split_sentences(text: str, line_width: int | None = None) -> list[Sentence]:
    words, width = split_words(text), line_width or longest_line(text)
    sentences = []
    first = line_start = 0
    for index in range(1, len(words)):
        previous, word = words[index - 1], words[index]
        if previous.text[-1].isalnum() and text[previous.end : word.start] in (" ", ""):
            continue
        breaks = len(LINE_BREAK.findall(text, previous.end, word.start))
        ends = _ends_sentence(words, index)
        if breaks:
            ends = ends or breaks > 1 or not _is_wrapped(text, line_start, previous, word, width)
            line_start = word.start
        if ends:
            sentences.append(Sentence(tuple(words[first:index])))
            first = index
    if words:
        sentences.append(Sentence(tuple(words[first:])))
    return sentences


def split_tokenized(text: str) -> list[Sentence]:
    """Read each line as one sentence, split on spaces. A blank line gives an empty one."""
    sentences = []
    for line in re.finditer(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+", text):
        spans = deque(protected_spans(line.group()))
        words = []
        for token in re.finditer(r"\S+", line.group()):
            while spans and spans[0][1] <= token.start():
                spans.popleft()
            protected = bool(spans) and spans[0][0] < token.end()
            start, end = line.start() + token.start(), line.start() + token.end()
            shown = PLACEHOLDER if protected else normalise(token.group())
            words.append(Word(shown, start, end, protected))
        sentences.append(Sentence(tuple(words)))
    return sentences


def split_words(text: str) -> list[Word]:
    words: list[Word] = []
    position = 0
    for start, end in protected_spans(text):
        words += _prose_words(text, position, start)
        words.append(Word(PLACEHOLDER, start, end, protected=True))
        position = end
    words += _prose_words(text, position, len(text))
    return words


def _prose_words(text: str, start: int, end: int) -> list[Word]:
    return [
        _word((token, offset + first, offset + last, False))
        for chunk in _CHUNK.finditer(text, start, end)
        for offset in [chunk.start()]
        for token, first, last in _split_chunk(chunk[0])
    ]


@lru_cache(CACHED_WORDS)
def _split_chunk(chunk: str) -> tuple[tuple[str, int, int], ...]:
    if easy := _PLAIN_CHUNK.fullmatch(chunk):  # most new chunks, and ten times faster than spaCy
        (letters, mark), special = easy.groups(), _tokenizer().rules
        if chunk not in special and letters not in special:
            word = letters, 0, len(letters)
            return (word, (mark, len(letters), len(chunk))) if mark else (word,)
    if (joined := _JOINED_BY_A_MARK.fullmatch(chunk)) and _is_two_words(*joined.group(1, 3)):
        cut = joined.end(2)
        rest = ((text, cut + start, cut + end) for text, start, end in _split_chunk(chunk[cut:]))
        return (*_split_chunk(joined[1]), (joined[2], cut - 1, cut), *rest)
    # spaCy's rules expect composed letters, so it reads those, and offsets are mapped back.
    plain = ""
    offsets: list[int] = []
    for letter in _LETTER_WITH_ACCENTS.finditer(chunk):
        plain += normalise(letter.group())
        offsets += [letter.start()] * (len(plain) - len(offsets))
    offsets.append(len(chunk))
    with bounded(_tokenizer().vocab):
        spans = [(t.text, offsets[t.idx], offsets[t.idx + len(t)]) for t in _tokenizer()(plain)]
    return tuple(span for span in spans if span[1] < span[2])


def _is_two_words(first: str, second: str) -> bool:
    """spaCy leaves "why?Because" and "home.we" whole. An abbreviation keeps its full stop."""
    is_plain = first.isdecimal() or (is_word(first) and f"{first}." not in _tokenizer().rules)
    return is_plain and (second in ("a", "I") or (len(second) > 1 and is_word(second)))


@cache
def _tokenizer() -> "Tokenizer":
    import spacy

    tokenizer: Tokenizer = spacy.blank("en").tokenizer
    tokenizer.vocab.lex_attr_getters = {}  # facts about each new word, of which none is read here
    return tokenizer


def _ends_sentence(words: list[Word], index: int) -> bool:
    """Say whether a sentence ends just before words[index]."""
    word, last = words[index], index - 1
    if words[last].text[-1] not in _LAST_MARKS:
        return False
    touching = word.start == words[last].end
    if (
        set(word.text) <= SENTENCE_ENDS
        or word.text in ",;:"
        or (touching and word.text in _CLOSERS)
    ):
        return False
    while last > max(0, index - 4) and words[last].text in _CLOSERS:
        if words[last].start != words[last - 1].end:
            return False
        last -= 1
    mark = words[last].text
    if not set(mark) <= SENTENCE_ENDS | {"…"}:
        return False
    # Speech ("Why?" she said) and an ellipsis run on into a lower-case word.
    may_run_on = last != index - 1 or mark not in SENTENCE_ENDS
    if words[index - 1].text in QUOTATION_MARKS and last != index - 1:
        if is_speech_tag([own.text for own in words[index : index + LONGEST_TAG]]):
            return False
    return not (may_run_on and word.text[0].islower())


def _is_wrapped(text: str, line_start: int, previous: Word, word: Word, width: int) -> bool:
    """Tell a line that ran out of room from a heading, a greeting or a list item."""
    length = previous.end - line_start
    if word.text in ("-", "*", "•"):
        return False
    if word.text[0].islower() and (previous.text != "," or length >= _NARROWEST_WRAP):
        return True
    following = _CHUNK.match(text, word.start)
    needed = length + 1 + (len(following.group()) if following else 0)
    return width >= _NARROWEST_WRAP and needed > 0.9 * width and width <= 132
