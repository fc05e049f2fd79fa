"""The Arrow types of a result's record."""

from collections.abc import Iterable

import pyarrow as pa

_TEXT, _NUMBER = pa.string(), pa.float64()
_WORDING = pa.struct({"phrase": _TEXT, "count": pa.int64()})


def record_fields(scorers: Iterable[str]) -> dict[str, pa.DataType]:
    evidence = {
        "tagger": _NUMBER,
        "lm_delta": _NUMBER,
        "frame": _TEXT,
        "rule": _TEXT,
        "contributions": pa.struct(dict.fromkeys(scorers, _NUMBER)),
    }
    edit = {
        "start": pa.int64(),
        "end": pa.int64(),
        "original": _TEXT,
        "replacement": _TEXT,
        "type": _TEXT,
        "confidence": _NUMBER,
        "message": _TEXT,
        "hint": _TEXT,
        "evidence": pa.struct(evidence),
        "examples": pa.list_(pa.struct({"text": _TEXT, "source": _TEXT})),
        "usage": pa.struct({"original": _WORDING, "replacement": _WORDING}),
        "message_id": _TEXT,
    }
    return {"text": _TEXT, "corrected": _TEXT, "edits": pa.list_(pa.struct(edit))}
