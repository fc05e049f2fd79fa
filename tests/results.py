"""Stored results and Label Studio's export, made from marked sentences."""

import json
import re

_EDIT = re.compile(r"\{([^{}>]*)>([^{}>|]*)(?:\|([^{}|]*))?(?:\|([^{}|]*))?\}")


def record(marked, **columns):
    """`He {go>goes|R:VERB:SVA|0.6} home.` has one edit. Every space counts."""
    text, edits, position = "", [], 0
    for match in _EDIT.finditer(marked):
        text += marked[position : match.start()]
        old, new, kind, confidence = match.groups()
        span = {"start": len(text), "end": len(text + old), "original": old, "replacement": new}
        verdict = {"type": kind or "R:OTHER", "confidence": float(confidence or 0.9)}
        edits.append(span | verdict | {"message": f"Write {new.strip() or 'nothing'}."})
        text, position = text + old, match.end()
    corrected = _EDIT.sub(r"\2", marked)
    return {"text": text + marked[position:], "corrected": corrected, "edits": edits} | columns


def write_results(path, records):
    rows = (record(row) if isinstance(row, str) else row for row in records)
    path.write_text("".join(json.dumps({"id": n} | row) + "\n" for n, row in enumerate(rows)))
    return path


def all_accepted(tasks):
    """Return the export of a reviewer who submits every task as it is."""
    return [
        task | {"id": n, "annotations": [{"result": task["predictions"][0]["result"]}]}
        for n, task in enumerate(tasks, 1)
    ]
