"""One thread works for every request, giving each a chunk in turn."""

import threading
from collections import deque
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import Future, InvalidStateError
from contextlib import suppress

from gecnet.pipeline.corrector import Pipeline
from gecnet.pipeline.document import CHUNK_WORDS, Chunk, Document
from gecnet.pipeline.explanation import explain_in_steps
from gecnet.pipeline.options import Options
from gecnet.result import Result

_WORDS_IN_A_GPU_BATCH = 20_000


class Busy(Exception):
    """The queue is full."""


class _Job:
    def __init__(self) -> None:
        self.future: Future[list[Result]] = Future()

    def succeed(self, results: list[Result]) -> None:
        with suppress(InvalidStateError):  # the client has gone
            self.future.set_result(results)

    def fail(self, error: Exception) -> None:
        with suppress(InvalidStateError):
            self.future.set_exception(error)


class _Explaining(_Job):
    """Its chunks take another way through the pipeline, so they share no batch."""

    def __init__(
        self, pipeline: Pipeline, pairs: Sequence[tuple[str, str]], options: Options
    ) -> None:
        super().__init__()
        self._steps = self._explained(pipeline, pairs, options)

    def take_turn(self) -> None:
        try:
            words = 0
            while words < CHUNK_WORDS:
                words += next(self._steps) + 1
        except StopIteration as end:
            self.succeed(end.value)
        except Exception as error:
            self.fail(error)

    @staticmethod
    def _explained(
        pipeline: Pipeline, pairs: Sequence[tuple[str, str]], options: Options
    ) -> Generator[int, None, list[Result]]:
        results = []
        for text, corrected in pairs:
            results.append((yield from explain_in_steps(pipeline, text, corrected, options)))
        return results


class _Correcting(_Job):
    def __init__(self, texts: Sequence[str], options: Options) -> None:
        super().__init__()
        self.is_handed_out = False
        self._documents: list[Document] = []
        self._chunks = self._split(texts, options)
        self._next: Chunk | None = None

    def take(self) -> Chunk | None:
        chunk = self._next or next(self._chunks, None)
        self._next = next(self._chunks, None)
        self.is_handed_out = self._next is None
        return chunk

    def finish(self) -> None:
        self.succeed([document.result() for document in self._documents])

    def _split(self, texts: Sequence[str], options: Options) -> Iterator[Chunk]:
        for text in texts:
            self._documents.append(Document(text, options))
            yield from self._documents[-1].chunks


class Scheduler:
    def __init__(self, pipeline: Pipeline, max_queue: int) -> None:
        self._pipeline = pipeline
        self._max_queue = max_queue
        self._batch_words = _WORDS_IN_A_GPU_BATCH if pipeline.on_gpu else CHUNK_WORDS
        self._changed = threading.Condition()
        self._turns: deque[_Correcting | _Explaining] = deque()
        self._closing = False
        self._thread = threading.Thread(target=self._work, name="gecnet", daemon=True)
        self.in_hand = 0

    def start(self) -> None:
        self._thread.start()

    def close(self) -> None:
        """Finish the jobs in hand, and stop."""
        with self._changed:
            self._closing = True
            self._changed.notify()
        self._thread.join()

    def submit(self, texts: Sequence[str], options: Options) -> Future[list[Result]]:
        """Cancelling the future drops the chunks that have not had their turn."""
        return self._queued(_Correcting(texts, options))

    def submit_pairs(
        self, pairs: Sequence[tuple[str, str]], options: Options
    ) -> Future[list[Result]]:
        """Explain each text's given correction."""
        return self._queued(_Explaining(self._pipeline, pairs, options))

    def _queued(self, job: _Correcting | _Explaining) -> Future[list[Result]]:
        with self._changed:
            if self.in_hand >= self._max_queue:
                raise Busy
            self.in_hand += 1
            job.future.add_done_callback(self._count_done)
            self._turns.append(job)
            self._changed.notify()
        return job.future

    def _count_done(self, _: object) -> None:
        with self._changed:
            self.in_hand -= 1

    def _work(self) -> None:
        while True:
            with self._changed:
                self._changed.wait_for(lambda: self._turns or self._closing)
            if not self._turns:
                return
            if isinstance(job := self._turns[0], _Correcting):
                self._run(self._gather())
            elif not self._turns.popleft().future.done():
                job.take_turn()
                self._turns.extend([] if job.future.done() else [job])

    def _gather(self) -> dict[_Correcting, list[Chunk]]:
        batch: dict[_Correcting, list[Chunk]] = {}
        words = 0
        while self._turns and words < self._batch_words:
            if not isinstance(job := self._turns[0], _Correcting):
                break
            self._turns.popleft()
            if job.future.done():
                continue
            try:
                chunk = job.take()
            except Exception as error:
                job.fail(error)
                continue
            batch.setdefault(job, []).extend([chunk] if chunk else [])
            words += chunk.words + 1 if chunk else 0
            if not job.is_handed_out:
                self._turns.append(job)
        return batch

    def _run(self, batch: dict[_Correcting, list[Chunk]]) -> None:
        try:
            self._pipeline.correct_chunks([chunk for own in batch.values() for chunk in own])
            for job in batch:
                if job.is_handed_out:
                    job.finish()
        except Exception as error:
            if len(batch) == 1:
                next(iter(batch)).fail(error)
                return
            # One essay's failure must not be its neighbours' too.
            for job, chunks in batch.items():
                for chunk in chunks:
                    chunk.reset()
                self._run({job: chunks})
