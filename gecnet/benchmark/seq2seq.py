"""A Hugging Face sequence-to-sequence model as a system to compare with."""

from collections.abc import Sequence

import torch
import transformers
from rapidfuzz.distance import Levenshtein
from transformers import AutoModelForSeq2SeqLM, AutoTokenizer

from gecnet.errors import GecnetError, first_line
from gecnet.neural.batching import batches_by_length
from gecnet.neural.precision import placed
from gecnet.text.detokenize import detokenized
from gecnet.text.segment import normalise, split_words

_TEXT = "{text}"
_BATCH_SUBWORDS = {"cpu": 512, "gpu": 4096}
_ROOM_TO_GROW = 16  # subwords, beside half the input's length


class Seq2Seq:
    def __init__(self, name: str, prompt: str, beams: int, device: str) -> None:
        transformers.logging.set_verbosity_error()
        transformers.logging.disable_progress_bar()
        try:
            self._tokenizer = AutoTokenizer.from_pretrained(name, trust_remote_code=False)
            model = AutoModelForSeq2SeqLM.from_pretrained(name, trust_remote_code=False)
        except (OSError, ValueError, ImportError) as error:
            raise GecnetError(f"{name}: cannot load this model: {first_line(error)}") from None
        self._model = placed(model, device, "auto").eval()
        self._prompt = prompt if _TEXT in prompt else prompt + _TEXT
        self._beams = beams
        self._budget = _BATCH_SUBWORDS["cpu" if device == "cpu" else "gpu"] // beams

    def correct(self, sentences: Sequence[Sequence[str]]) -> list[list[str]]:
        """Such models learn from running text, so they are given that, a sentence at a time."""
        prompts = [self._prompt.replace(_TEXT, detokenized(tokens)) for tokens in sentences]
        lengths = list(map(len, self._tokenizer(prompts, verbose=False)["input_ids"]))
        outputs = [list(tokens) for tokens in sentences]
        longest = getattr(self._model.config, "max_position_embeddings", None) or max(lengths)
        for numbers in batches_by_length(lengths, self._budget):
            # A sentence that the model cannot hold is left as it is, and not cut short.
            if numbers := [n for n in numbers if sentences[n] and lengths[n] <= longest]:
                texts = self._generate([prompts[number] for number in numbers])
                for number, text in zip(numbers, texts, strict=True):
                    outputs[number] = tokenized_like(sentences[number], text)
        return outputs

    @torch.inference_mode()
    def _generate(self, prompts: list[str]) -> list[str]:
        batch = self._tokenizer(prompts, padding=True, return_tensors="pt").to(self._model.device)
        most = batch["input_ids"].shape[1] * 3 // 2 + _ROOM_TO_GROW
        generated = self._model.generate(
            input_ids=batch["input_ids"],
            attention_mask=batch["attention_mask"],
            max_length=min(most, getattr(self._model.config, "max_position_embeddings", most)),
            num_beams=self._beams,
            do_sample=False,
        )
        texts: list[str] = self._tokenizer.batch_decode(generated, skip_special_tokens=True)
        return texts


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
