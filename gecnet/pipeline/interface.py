"""The corrector that the library hands to its users."""

from collections.abc import Iterable, Iterator

from gecnet.pipeline.corrector import Pipeline
from gecnet.pipeline.grouping import essay_groups
from gecnet.pipeline.options import Options, error_types_named
from gecnet.result import Result


class Corrector:
    """Corrects essays with one model. Get one from `gecnet.load`."""

    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline = pipeline

    def correct(
        self,
        text: str,
        *,
        tokenized: bool = False,
        types: Iterable[str] | None = None,
        threshold: float | None = None,
        feedback: str = "explain",
    ) -> Result:
        """Correct one essay.

        Args:
            text: the essay, of at most 5,000,000 characters.
            tokenized: each line is one sentence, with spaces between its tokens.
            types: the error types to correct, such as `["core", "spelling"]`. None means all.
            threshold: the least confidence, from 0 to 1, in place of the model's own thresholds.
            feedback: `explain` gives each edit a message, a hint and examples; `correction` gives
                the bare edit; `hint` gives a hint and hides the answer.

        Raises:
            GecnetError: an option is wrong, or the essay is too long.
        """
        options = Options(tokenized, error_types_named(types), threshold, feedback)
        return self._pipeline.correct([text], options)[0]

    def pipe(
        self,
        texts: Iterable[str],
        *,
        tokenized: bool = False,
        types: Iterable[str] | None = None,
        threshold: float | None = None,
        feedback: str = "explain",
    ) -> Iterator[Result]:
        """Correct a stream of essays lazily and in order, a batch at a time.

        Args:
            texts: the essays.
            tokenized: as for `correct`.
            types: as for `correct`.
            threshold: as for `correct`.
            feedback: as for `correct`.
        """
        if isinstance(texts, str):
            raise TypeError("pipe takes several texts; for one, call correct")
        options = Options(tokenized, error_types_named(types), threshold, feedback)
        batches = essay_groups(texts, len, on_gpu=self._pipeline.on_gpu)
        return (result for batch in batches for result in self._pipeline.correct(batch, options))
