"""An output file that grows under another name, with a note of how much of it is whole."""

import logging
import os
import shutil
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from types import TracebackType
from typing import Literal, Self

from filelock import FileLock, Timeout
from pydantic import BaseModel, ValidationError

from gecnet.batch.summary import Summary
from gecnet.checkpoint import earlier_default
from gecnet.errors import GecnetError
from gecnet.formats.atomic import replacing

log = logging.getLogger(__name__)

_SECONDS_BETWEEN_NOTES = 1
# A key of the fingerprint that may change, because an upgrade of gecnet replaces its own models.
SHIPPED_MODEL = "shipped model"


class _Note(BaseModel):
    format: Literal[1] = 1
    fingerprint: dict[str, str]
    size: int = 0  # bytes of the partial file
    summary: Summary = Summary()


def partial_path(output: Path) -> Path:
    return Path(f"{os.path.realpath(output)}.partial")


class Journal:
    def __init__(self, output: Path, fingerprint: dict[str, str], *, resume: bool) -> None:
        self._output = Path(os.path.realpath(output))
        self._partial = partial_path(output)
        self._note_path = self._output.with_name(f".{self._output.name}.progress")
        self._lock = FileLock(self._output.with_name(f".{self._output.name}.lock"), timeout=0)
        self._note = _Note(fingerprint=fingerprint)
        self._resume = resume
        self._noted_at = time.monotonic()

    def __enter__(self) -> Self:
        try:
            self._lock.acquire()
        except Timeout:
            raise GecnetError(f"{self._output}: another run is writing this file") from None
        try:
            if self._partial.exists() and self._note_path.exists():
                self._note = self._earlier_note()
            else:
                self._note_path.unlink(missing_ok=True)
            self._file = self._partial.open("ab")
            self._file.truncate(self._note.size)
            self._file.seek(self._note.size)
        except BaseException:
            self._unlock()
            raise
        return self

    def __exit__(self, kind: object, error: object, trace: TracebackType | None) -> None:
        with suppress(OSError):  # a full disk; the note says how much to trust
            self._file.close()
        if not self._note_path.exists():
            self._partial.unlink(missing_ok=True)
        self._unlock()

    @property
    def summary(self) -> Summary:
        return self._note.summary

    @property
    def can_resume(self) -> bool:
        return self._note_path.exists()

    def write(self, page: str) -> None:
        """Write what `summary` has just counted."""
        self._file.write(page.encode("utf-8", "replace"))
        if self.summary.done and time.monotonic() - self._noted_at > _SECONDS_BETWEEN_NOTES:
            self._take_note()

    def finish(self, tail: str, convert: Callable[[Path, Path], None] | None) -> None:
        if convert and self.summary.done:
            self._take_note()
        self._file.write(tail.encode())
        self._file.flush()
        os.fsync(self._file.fileno())
        self._file.close()
        if convert:
            with replacing(self._output) as converted:
                convert(self._partial, converted)
        else:
            if self._output.exists():
                shutil.copymode(self._output, self._partial)
            self._partial.replace(self._output)
        self._note_path.unlink(missing_ok=True)

    def _take_note(self) -> None:
        self._file.flush()
        os.fsync(self._file.fileno())
        self._note.size, self._noted_at = self._file.tell(), time.monotonic()
        with replacing(self._note_path) as partial:
            partial.write_text(self._note.model_dump_json(), encoding="utf-8")

    def _earlier_note(self) -> _Note:
        anew = f"delete {self._partial} to start again"
        if not self._resume:
            raise GecnetError(f"{self._output} has an unfinished run; add --resume, or {anew}")
        try:
            note = _Note.model_validate_json(self._note_path.read_bytes())
        except ValidationError:
            cause = "damaged, or from a newer gecnet"
            raise GecnetError(f"{self._note_path}: {cause}; {anew}") from None
        if self._partial.stat().st_size < note.size:
            raise GecnetError(f"the unfinished output has been cut short; {anew}")
        present = self._note.fingerprint
        earlier = (
            _naming_default(note.fingerprint) if SHIPPED_MODEL in present else note.fingerprint
        )
        changed = [name for name, value in present.items() if earlier.get(name, value) != value]
        if refused := [name for name in changed if name != SHIPPED_MODEL]:
            raise GecnetError(
                f"cannot resume, as the {refused[0]} changed; restore that, or {anew}"
            )
        if changed:
            log.warning("The model has been updated, so the new one corrects the remaining essays")
        note.fingerprint = present
        return note

    def _unlock(self) -> None:
        self._lock.release()
        with suppress(OSError):
            Path(self._lock.lock_file).unlink()


def _naming_default(fingerprint: dict[str, str]) -> dict[str, str]:
    """Version 0.1 knew its default model by the digests of its files, and not by its name."""
    digests = f"{earlier_default.MANIFEST_SHA256} {earlier_default.FRAMES_SHA256}"
    if not fingerprint.get("model", "").startswith(digests):
        return fingerprint
    model = fingerprint["model"].replace(digests, "default")
    return fingerprint | {"model": model, SHIPPED_MODEL: digests}
