"""A Hugging Face sequence-to-sequence model as a system to compare with."""

from collections.abc import Sequence

from rapidfuzz.distance import Levenshtein
from transformers import AutoModelForSeq2SeqLM, AutoTokenizer

from gecnet.neural.generation import Generator, Question
from gecnet.neural.precision import placed
from gecnet.neural.pretrained import loading
from gecnet.sources.outside.prompts import Prompt
from gecnet.text.detokenize import detokenized
from gecnet.text.segment import normalise, split_words

_BATCH_SUBWORDS = {"cpu": 512, "gpu": 4096}


class Seq2Seq:
    """Unlike a live source, it is scored on whatever it writes, and timed with no cache."""

    def __init__(self, name: str, prompt: str, beams: int, device: str) -> None:
        with loading(name, "model"):
            self._tokenizer = AutoTokenizer.from_pretrained(name, trust_remote_code=False)
            model = AutoModelForSeq2SeqLM.from_pretrained(name, trust_remote_code=False)
        self._prompt = Prompt(prompt)
        subwords = _BATCH_SUBWORDS["cpu" if device == "cpu" else "gpu"]
        self._generator = Generator(placed(model, device, "auto"), self._tokenizer, beams, subwords)

    def correct(self, sentences: Sequence[Sequence[str]]) -> list[list[str]]:
        """Such models learn from running text, so they are given that, a sentence at a time."""
        texts = (self._prompt.filled(detokenized(tokens)) for tokens in sentences if tokens)
        prompts = (self._tokenizer.encode(text, verbose=False) for text in texts)
        replies = iter(self._generator.generate([Question(own, len(own)) for own in prompts]))
        return [
            tokenized_like(tokens, reply.text) if tokens and (reply := next(replies)) else [*tokens]
            for tokens in sentences
        ]


def tokenized_like(source: Sequence[str], text: str) -> list[str]:
    """Where the text differs from the source only in how it is cut, keep the source's tokens."""
    new = [text[word.start : word.end] for word in split_words(text)]
    ends = {
        (block.a + n, block.b + n)
        for block in Levenshtein.opcodes(list(source), new).as_matching_blocks()
        for n in range(block.size + 1)
    }
    tokens: list[str] = []
    old_start = new_start = 0
    for old_end, new_end in sorted(ends):
        old, own = source[old_start:old_end], new[new_start:new_end]
        # Words that the model joins or splits are an edit; a cut beside a mark is not.
        is_recut = normalise("".join(old)) == normalise("".join(own)) and not "".join(old).isalpha()
        tokens += old if is_recut else " ".join(own).split()
        old_start, new_start = old_end, new_end
    return tokens
