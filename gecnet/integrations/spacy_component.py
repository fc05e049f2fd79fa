"""`nlp.add_pipe("gecnet")`. spaCy imports this whenever it starts, so it loads nothing itself."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from spacy.language import Language
from spacy.tokens import Doc

import gecnet

if TYPE_CHECKING:
    from gecnet.result import Edit

# Plain values in a Doc's `user_data` survive `DocBin` and the trip from another process.
_EDITS = "gecnet.edits"


class GecnetComponent:
    def __init__(self, corrector: "gecnet.Corrector", options: dict[str, Any]) -> None:
        self._corrector = corrector
        self._options = options
        _add_extensions()

    def __call__(self, doc: Doc) -> Doc:
        return next(self.pipe([doc]))

    def pipe(self, docs: Iterable[Doc], batch_size: int | None = None) -> Iterator[Doc]:
        _add_extensions()  # a process that unpickled this has none yet
        pairs = ((doc.text, doc) for doc in docs)
        for result, doc in self._corrector.pipe(pairs, as_tuples=True, **self._options):
            doc._.corrected, doc.user_data[_EDITS] = result.corrected, result.to_dict()["edits"]
            yield doc


@Language.factory(
    "gecnet",
    assigns=["doc._.corrected", "doc._.edits"],
    default_config={
        "model": None,
        "device": "auto",
        "types": None,
        "threshold": None,
        "feedback": "explain",
    },
)
def make_component(
    nlp: Language,
    name: str,
    model: str | None,
    device: str,
    types: list[str] | None,
    threshold: float | None,
    feedback: str,
) -> GecnetComponent:
    from gecnet.pipeline.systems import refuse_combined

    corrector = gecnet.load(model, device=device)
    refuse_combined(corrector.systems, "the spaCy component")
    options = {"types": types, "threshold": threshold, "feedback": feedback}
    return GecnetComponent(corrector, options)


def _add_extensions() -> None:
    Doc.set_extension("corrected", default=None, force=True)
    Doc.set_extension("edits", getter=_edits, force=True)


def _edits(doc: Doc) -> "list[Edit]":
    return [gecnet.Edit(**record) for record in doc.user_data.get(_EDITS, ())]
