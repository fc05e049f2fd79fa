"""The frames file: reading, writing, and laying a user's file over the shipped one."""

import zlib
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Literal

import yaml
from pydantic import BaseModel, ConfigDict

from gecnet.errors import error_at
from gecnet.formats.atomic import replacing
from gecnet.formats.yaml_model import line_of, read_yaml_model
from gecnet.knowledge.frames.frame import Frame

_HEADER = "# Error case frames for gecnet. `gecnet frames check` checks this file.\n"
_STATISTICS = {"count", "fired", "mined", "similar"}


class _FramesFile(BaseModel):
    model_config = ConfigDict(extra="forbid")

    format: Literal[1] = 1
    frames: list[Frame] = []


def read_frames(path: Path, base: Sequence[Frame] = ()) -> list[Frame]:
    """Read a file. An entry with the id of a `base` frame changes only the fields that it gives."""
    inherited = {frame.id: frame for frame in base}
    frames: dict[str, Frame] = {}

    def refuse(number: int, key: str, cause: str) -> Exception:
        return error_at(path, line_of(path, ["frames", number, key]), cause)

    for number, frame in enumerate(read_yaml_model(path, _FramesFile).frames):
        if frame.id in frames:
            raise refuse(number, "id", f"the id {frame.id!r} is used twice")
        if frame.id in inherited:
            given = {name: getattr(frame, name) for name in frame.model_fields_set}
            # An entry that has both prepositions is whole, and takes nothing from its namesake.
            frame = (
                frame
                if frame.wrong and frame.right
                else inherited[frame.id].model_copy(update=given)
            )
        if frame.wrong is None or frame.right is None or frame.wrong == frame.right:
            cause = f"no frame has the id {frame.id!r}, and a new one needs 'wrong' and 'right'"
            raise refuse(number, "id", cause if frame.id not in inherited else "nothing changes")
        frames[frame.id] = frame
    for number, frame in enumerate(frames.values()):
        if unknown := set(frame.similar) - frames.keys() - inherited.keys():
            raise refuse(number, "similar", f"no frame has the id {min(unknown)!r}")
    return list(frames.values())


def write_frames(frames: Iterable[Frame], path: Path) -> None:
    entries = [frame.model_dump(by_alias=True, exclude_defaults=True) for frame in frames]
    for entry in entries:
        for key in ("head", "elements", "similar", "unless"):
            if key in entry:
                entry[key] = ", ".join(entry[key])
        for key in ("cases", "optional"):
            if key in entry:
                entry[key] = {tag: ", ".join(words) for tag, words in entry[key].items()}
    blocks = (yaml.safe_dump([e], sort_keys=False, allow_unicode=True, width=98) for e in entries)
    body = "frames:\n" + "\n".join(blocks) if entries else "frames: []\n"
    with replacing(path) as partial:
        partial.write_text(f"{_HEADER}format: 1\n{body}", encoding="utf-8", newline="\n")


def stamped(frame: Frame) -> Frame:
    return frame.model_copy(update={"mined": _checksum(frame)})


def keeping_edits(mined: Sequence[Frame], existing: Sequence[Frame]) -> list[Frame]:
    """Put newly mined frames in place of the old, except those that someone wrote or changed."""
    edited = {frame.id: frame for frame in existing if frame.mined != _checksum(frame)}
    frames = [edited.pop(frame.id, frame) for frame in mined] + list(edited.values())
    ids = {frame.id for frame in frames}
    return [f.model_copy(update={"similar": [i for i in f.similar if i in ids]}) for f in frames]


def _checksum(frame: Frame) -> str:
    content = frame.model_dump_json(exclude=_STATISTICS, exclude_defaults=True)
    return f"x{zlib.crc32(content.encode()):08x}"
