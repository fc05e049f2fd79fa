"""Formats that cannot be appended to. A job writes drafts, and these make the file at its end."""

import logging
import shutil
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from types import SimpleNamespace
from typing import IO

from gecnet.batch.inputs import Inputs
from gecnet.checkpoint import Checkpoint
from gecnet.formats.decoding import COMPRESSIONS
from gecnet.formats.essays import Essay
from gecnet.formats.word import is_word_file
from gecnet.pipeline.loading import load_ensemble
from gecnet.reports.rows import Finished, carried_names, finished_essays

log = logging.getLogger(__name__)

Converter = Callable[[Path, Path], None]  # from the drafts to the output


def converter(output_format: str, inputs: Inputs, model: Path, output: Path) -> Converter | None:
    """Refuse now what the format cannot hold, and not when all the work is done."""

    def from_drafts(write: Callable[[Finished, Path], None]) -> Converter:
        return lambda drafts, path: write(finished_essays(inputs, drafts), path)

    if output_format == "parquet":
        from gecnet.reports.parquet import write_parquet

        scorers = load_ensemble(Checkpoint.open(model, verify=False)).contributors
        return partial(write_parquet, inputs, scorers)
    if output_format == "xlsx":
        from gecnet.reports import workbook

        workbook.check_fits(_essays(inputs))
        return from_drafts(partial(workbook.write_workbook, carried_names(inputs)))
    if output_format == "docx":
        return from_drafts(_document_writer(inputs))
    compressed = COMPRESSIONS.get(output.suffix.lower())
    return partial(_compress, compressed) if compressed else None


def _document_writer(inputs: Inputs) -> Callable[[Finished, Path], None]:
    from gecnet.reports import document

    originals = list(filter(is_word_file, inputs.files))
    original = originals[0] if originals and inputs.is_one_essay else None
    document.check_fits(_essays(inputs), original)
    if original:
        return partial(document.write_into_copy, original)
    if originals:
        log.warning("A Word file keeps its formatting only when it is the only input")
    return partial(document.write_document, headings=not inputs.is_one_essay)


def _essays(inputs: Inputs) -> Iterator[Essay]:
    return (item for item in inputs if isinstance(item, Essay))


def _compress(open_compressed: Callable[..., IO[bytes]], drafts: Path, path: Path) -> None:
    # Given a name, gzip would store it, and this one is temporary.
    with (
        drafts.open("rb") as source,
        path.open("wb") as file,
        open_compressed(SimpleNamespace(write=file.write), "wb") as target,
    ):
        shutil.copyfileobj(source, target)
