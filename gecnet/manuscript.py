"""An essay under correction, in sections that can be corrected one at a time."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from gecnet.draft import Draft, drafts_of
from gecnet.errors import GecnetError
from gecnet.grouping import groups_of
from gecnet.options import MAX_ESSAY_CHARACTERS, Options
from gecnet.result import Edit, Result
from gecnet.text.changes import Change
from gecnet.text.segment import Sentence, split_sentences, split_tokenized
from gecnet.text.splice import Splice, Splicer, spliced

# The cuts depend on the essay alone, so its edits are the same whatever is corrected beside it.
SECTION_WORDS = 1000


@dataclass
class Section:
    text: str  # the whole essay's
    splicer: Splicer
    options: Options
    drafts: list[Draft]
    edits: list[Edit] = field(default_factory=list)
    sentences: list[tuple[Sentence, Sequence[Change]]] = field(default_factory=list)

    @property
    def words(self) -> int:
        return sum(len(draft.original) for draft in self.drafts)

    def reset(self) -> None:
        self.drafts = [Draft(draft.sentence, draft.context) for draft in self.drafts]
        self.edits, self.sentences = [], []


class Manuscript:
    def __init__(self, text: str, options: Options) -> None:
        if not isinstance(text, str):
            raise TypeError(f"an essay is a str, not {type(text).__name__}")
        if len(text) > MAX_ESSAY_CHARACTERS:
            raise GecnetError(f"an essay may have at most {MAX_ESSAY_CHARACTERS:,} characters")
        self._text, self._options = text, options
        sentences = split_tokenized(text) if options.tokenized else split_sentences(text)
        splicer = Splicer(text, tokenized=options.tokenized)
        runs = groups_of(SECTION_WORDS, drafts_of(sentences), lambda draft: len(draft.original))
        self.sections = [Section(text, splicer, options, run) for run in runs]

    def result(self) -> Result:
        """Join the sections, once each has been corrected."""
        edits = [edit for section in self.sections for edit in section.edits]
        sentences = [sentence for section in self.sections for sentence in section.sentences]
        if self._options.feedback == "hint":
            places = [(s, [change._replace(replacement=()) for change in c]) for s, c in sentences]
            return Result(self._text, None, [_without_answer(edit) for edit in edits], places)
        splices = [Splice(edit.start, edit.end, edit.replacement or "") for edit in edits]
        return Result(self._text, spliced(self._text, splices), edits, sentences)


def _without_answer(edit: Edit) -> Edit:
    return replace(edit, replacement=None, evidence=edit.evidence | {"frame": None, "rule": None})
