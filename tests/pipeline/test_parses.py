from gecnet.knowledge.error_types import ErrorType
from gecnet.pipeline.parses import add_parses
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.protocols import ParseOf
from gecnet.text.token_edits import TokenEdit


def test_the_likely_sentence_is_parsed_and_the_evidence_sees_the_writers_words():
    sentence = SentenceCandidates("She tlaks about about plan .".split())
    for start, end, words, error_type, probability in [
        (1, 2, "takes", ErrorType.SPELLING, 0.46),
        (1, 2, "talks", ErrorType.SPELLING, 0.5),
        (2, 3, "", ErrorType.WORD, 0.9),
        (3, 4, "of", ErrorType.PREPOSITION, 0.9),
        (4, 4, "the", ErrorType.DETERMINER, 0.9),
        (4, 5, "plans", ErrorType.NUMBER, 0.3),
    ]:
        edit = TokenEdit(start, end, tuple(words.split()))
        sentence.propose(edit, error_type, "tagger", probability)
    add_parses([sentence], [lambda _: ParseOf.NOTHING, lambda _: ParseOf.LIKELY])
    assert sentence.likely_parse.words == "She talks about the plan .".split()
    assert sentence.parse.words == sentence.tokens
    assert (sentence.parse.tags[1], sentence.parse.deps[4]) == ("VBZ", "pobj")
