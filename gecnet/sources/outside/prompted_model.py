"""Load a Hugging Face model that writes text, and put sentences to it in the form that it knows."""

from collections.abc import Sequence
from typing import Any

from transformers import AutoConfig, AutoModelForCausalLM, AutoModelForSeq2SeqLM, AutoTokenizer

from gecnet.neural.generation import Generated, Generator, Question
from gecnet.neural.precision import placed
from gecnet.neural.pretrained import loading
from gecnet.sources.outside.prompts import Prompt
from gecnet.sources.outside.replies import Fault, Reply

_GPU_BATCH_SUBWORDS = 16_384


class PromptedModel:
    def __init__(
        self,
        name: str,
        revision: str | None,
        prompt: Prompt,
        beams: int,
        device: str,
        precision: str,
    ) -> None:
        self._prompt = prompt
        where: dict[str, Any] = {"revision": revision or "main", "trust_remote_code": False}
        with loading(name, "live source"):
            self._is_chat = not AutoConfig.from_pretrained(name, **where).is_encoder_decoder
            self._tokenizer: Any = AutoTokenizer.from_pretrained(name, **where)
            if self._is_chat and not self._tokenizer.chat_template:
                raise ValueError("it is not sequence-to-sequence, and it has no chat template")
            if prompt.system and not self._is_chat:
                raise ValueError("only a chat model takes `system`; put those words in `prompt`")
            self._encoded("A template may refuse a system message.")
            auto = AutoModelForCausalLM if self._is_chat else AutoModelForSeq2SeqLM
            model = auto.from_pretrained(name, dtype="auto", use_safetensors=True, **where)
        added = self._tokenizer.added_tokens_decoder.items()
        # As text, these would end a turn, or else be lost and so come back as an edit.
        self._unreadable = {number for number, token in added if token.special}
        # On a CPU each sentence runs alone, so that not even rounding depends on other essays.
        subwords = 0 if device == "cpu" else _GPU_BATCH_SUBWORDS
        model = placed(model, device, precision)
        self._generator = Generator(model, self._tokenizer, beams, subwords)

    def replies(self, sentences: Sequence[str]) -> list[Reply]:
        questions = {}
        for sentence in sentences:
            own = self._tokenizer.encode(sentence, add_special_tokens=False, verbose=False)
            if self._unreadable.isdisjoint(own):
                questions[sentence] = Question(self._encoded(sentence), len(own))
        generated = self._generator.generate(list(questions.values()))
        replies = dict(zip(questions, map(_as_reply, generated), strict=True))
        return [replies.get(sentence, Reply(fault=Fault.UNREADABLE)) for sentence in sentences]

    def _encoded(self, sentence: str) -> list[int]:
        text = self._prompt.filled(sentence)
        if self._is_chat:
            text = self._tokenizer.apply_chat_template(
                self._prompt.messages(sentence),
                add_generation_prompt=True,
                tokenize=False,
                enable_thinking=False,
            )
        return list(
            self._tokenizer.encode(text, add_special_tokens=not self._is_chat, verbose=False)
        )


def _as_reply(generated: Generated | None) -> Reply:
    if generated is None:
        return Reply(fault=Fault.TOO_LONG)
    return Reply(generated.text, None if generated.is_finished else Fault.CUT_SHORT)
