"""What a correction returns."""

from collections.abc import Sequence
from copy import deepcopy
from dataclasses import dataclass, field
from html import escape
from typing import Any

from gecnet.text.segment import Sentence
from gecnet.text.token_edits import TokenEdit


@dataclass(frozen=True)
class Edit:
    """One correction: put `replacement` in place of `text[start:end]`.

    Attributes:
        start: where the edit begins, as an index into the essay's string.
        end: where it ends. For an insertion this equals `start`.
        original: `text[start:end]`.
        replacement: the new text, with any space that it needs. None with `feedback="hint"`.
        type: a label in ERRANT's scheme, such as `R:PREP`. gecnet works it out itself, so ERRANT
            would sometimes choose another.
        confidence: the estimated probability that an annotator would make this edit.
        message: why the edit is made. None unless `feedback="explain"`.
        hint: a nudge that does not give the answer. None with `feedback="correction"`.
        evidence: `tagger`, `lm_delta`, `frame`, `rule`, and `contributions`, which has what each
            of the model's scorers added to the log-odds of the confidence.
        examples: up to two sentences with the new wording, each as `text` and `source`.
        usage: how often edited text has the `original` and the `replacement` wording.
        message_id: which message this is, in any wording and any release: its key in a file of
            messages. Two messages in one have their keys joined by `+`. None if `message` is.
    """

    start: int
    end: int
    original: str
    replacement: str | None
    type: str
    confidence: float
    message: str | None
    hint: str | None
    evidence: dict[str, Any]
    examples: list[dict[str, str]] | None = None
    usage: dict[str, Any] | None = None
    message_id: str | None = None


@dataclass(frozen=True)
class Result:
    """An essay and its corrections.

    Attributes:
        text: the essay as it was given.
        corrected: the essay with the edits applied. None with `feedback="hint"`.
        edits: the corrections, in order. They do not overlap.
    """

    text: str
    corrected: str | None
    edits: list[Edit]
    _sentences: Sequence[tuple[Sentence, Sequence[TokenEdit]]] = field(
        default=(), repr=False, compare=False
    )

    def to_dict(self) -> dict[str, Any]:
        """Return `text`, `corrected` and `edits` as plain values that JSON can hold."""
        return deepcopy(record_of(self))

    def _repr_html_(self) -> str:
        """A notebook shows the essay with its edits marked, and their reasons below it."""
        parts, position = [], 0
        for edit in self.edits:
            parts += [escape(self.text[position : edit.start]), _marked(edit)]
            position = edit.end
        essay = "".join(parts) + escape(self.text[position:])
        notes = (
            f"<li>{_marked(e)}: {escape(e.message or e.hint or e.type)}</li>" for e in self.edits
        )
        # The classes keep MathJax from reading the text between two dollar signs as a formula.
        return (
            '<div class="tex2jax_ignore mathjax_ignore">'
            f'<p style="white-space: pre-wrap">{essay}</p><ol>{"".join(notes)}</ol></div>'
        )


def _marked(edit: Edit) -> str:
    if edit.replacement is None:
        return f"<mark>{escape(edit.original) or '‸'}</mark>"
    return (
        f'<del style="background: #f004">{escape(edit.original)}</del>'
        f'<ins style="background: #0b04">{escape(edit.replacement)}</ins>'
    )


def record_of(result: Result) -> dict[str, Any]:
    """Return `to_dict` without the cost of copying, for writers that only read it."""
    edits = list(map(vars, result.edits))
    return {"text": result.text, "corrected": result.corrected, "edits": edits}


def sentences_of(result: Result) -> Sequence[tuple[Sentence, Sequence[TokenEdit]]]:
    """Return each sentence with its edits counted in tokens, one for each of `result.edits`."""
    return result._sentences
