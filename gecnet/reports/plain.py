"""The formats for programs: corrected text, JSON Lines and M2."""

import json
import re
from collections.abc import Iterable, Iterator

from gecnet.formats.annotated import GoldEdit
from gecnet.formats.m2 import m2_block
from gecnet.result import Result

Results = Iterable[tuple[object, Result]]  # each with its essay's id

# These are legal in a JSON string, but break line-based readers, terminals or UTF-8.
_ESCAPED_IN_JSON = re.compile(r"[\x7f-\x9f\u2028\u2029\ud800-\udfff]")


def as_text(results: Results, *, exact: bool = False) -> Iterator[str]:
    """End each essay with a line break, unless it is the only one and must come back `exact`."""
    for _, result in results:
        text = result.corrected or ""
        yield text if exact or text.endswith(("\n", "\r")) else text + "\n"


def as_jsonl(results: Results) -> Iterator[str]:
    for identifier, result in results:
        record = json.dumps({"id": identifier, **result.to_dict()}, ensure_ascii=False, default=str)
        yield _ESCAPED_IN_JSON.sub(lambda match: f"\\u{ord(match[0]):04x}", record) + "\n"


def as_m2(results: Results) -> Iterator[str]:
    for _, result in results:
        edits = iter(result.edits)
        for sentence, changes in result._sentences:
            written = (result.text[word.start : word.end] for word in sentence.words)
            tokens = ["_".join(token.split()) for token in written]  # code can hold spaces
            yield m2_block(tokens, [GoldEdit(*change, next(edits).type) for change in changes])
