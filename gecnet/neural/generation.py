"""Let a sequence-to-sequence or a causal model write the likeliest reply to each prompt."""

from collections.abc import Sequence
from functools import partial
from itertools import chain
from typing import Any, NamedTuple

import torch

from gecnet.neural.batching import batches_by_length
from gecnet.neural.halving import BatchBudget

_ROOM_TO_GROW = 16  # subwords, beside half the sentence's length


class Question(NamedTuple):
    prompt: list[int]
    sentence_length: int  # the subwords of the part of it that is to be corrected


class Generated(NamedTuple):
    text: str
    is_finished: bool


class Generator:
    def __init__(self, model: Any, tokenizer: Any, beams: int, subwords: int) -> None:
        """A batch holds at most `subwords`, so with 0 each prompt is run alone."""
        self._model, self._tokenizer, self._beams = model.eval(), tokenizer, beams
        self._budget = BatchBudget(subwords // beams)
        self._is_causal = not model.config.is_encoder_decoder
        self._longest = getattr(model.config.get_text_config(), "max_position_embeddings", None)
        ends = model.generation_config.eos_token_id
        ends = [*(ends if isinstance(ends, list) else [ends]), tokenizer.eos_token_id]
        self._ends = [end for end in dict.fromkeys(ends) if end is not None]
        self._padding = tokenizer.pad_token_id or 0

    def generate(self, questions: Sequence[Question]) -> list[Generated | None]:
        """A prompt that the model cannot hold gets None, and is not cut short."""
        fitting = [number for number, own in enumerate(questions) if self._fits(own)]
        lengths = [len(questions[number].prompt) for number in fitting]
        replies: dict[int, Generated] = {}
        for batch in batches_by_length(lengths, self._budget.subwords):
            numbers = [fitting[position] for position in batch]
            launch = partial(self._run, [questions[number] for number in numbers])
            parts = self._budget.in_parts(launch, len(batch), lengths[batch[-1]])
            replies.update(zip(numbers, chain(*parts), strict=True))
        return [replies.get(number) for number in range(len(questions))]

    def _most(self, question: Question) -> int:
        most = question.sentence_length * 3 // 2 + _ROOM_TO_GROW
        return most if self._is_causal else min(most, (self._longest or most + 1) - 1)

    def _fits(self, question: Question) -> bool:
        needed = len(question.prompt) + (self._most(question) if self._is_causal else 0)
        return bool(question.prompt) and needed <= (self._longest or needed)

    @torch.inference_mode()
    def _run(self, batch: Sequence[Question], rows: slice) -> list[Generated]:
        questions = batch[rows]
        prompts = [torch.tensor(question.prompt) for question in questions]
        side = "left" if self._is_causal else "right"
        pad = partial(torch.nn.utils.rnn.pad_sequence, batch_first=True, padding_side=side)
        subwords = pad(prompts, padding_value=self._padding).to(self._model.device)
        # In a causal model these would also count the prompt, and a correction mostly repeats it.
        copying = {"repetition_penalty": 1.0, "no_repeat_ngram_size": 0} if self._is_causal else {}
        written = self._model.generate(
            input_ids=subwords,
            attention_mask=pad(list(map(torch.ones_like, prompts))).to(subwords.device),
            max_new_tokens=max(map(self._most, questions)),
            num_beams=self._beams,
            num_return_sequences=1,
            do_sample=False,
            eos_token_id=self._ends or None,
            pad_token_id=self._padding,
            return_dict_in_generate=False,
            trust_remote_code=False,
            **copying,
        )
        new = written[:, subwords.shape[1] if self._is_causal else 1 :].tolist()
        return [self._read(own, self._most(q)) for own, q in zip(new, questions, strict=True)]

    def _read(self, subwords: list[int], most: int) -> Generated:
        """Each row has its own limit, whatever its batch's was. An end in the last place may have
        been forced."""
        end = next((n for n, own in enumerate(subwords[: most - 1]) if own in self._ends), most)
        return Generated(
            self._tokenizer.decode(subwords[:end], skip_special_tokens=True), end < most
        )
