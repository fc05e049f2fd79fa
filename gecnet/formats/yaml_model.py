"""Read a YAML file into a pydantic model, with errors that name the line."""

import difflib
import re
from collections.abc import Sequence
from pathlib import Path
from typing import TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError

from gecnet.errors import GecnetError, error_at
from gecnet.formats.decoding import read_text

Model = TypeVar("Model", bound=BaseModel)

_OPENING = re.compile(r"^[ \xa0-]*(?:[\w.|-]+:[ \xa0]*)?", re.MULTILINE)
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class StrictModel(BaseModel):
    """A part of a YAML file, in which an unknown key is a mistake."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, coerce_numbers_to_str=True)


def read_yaml_model(path: Path, model: type[Model]) -> Model:
    try:
        # Composing keeps positions, and leaves every scalar a string for pydantic to convert:
        # YAML's own guesses would read the preposition "on" as true and 1e-4 as text.
        root = _composed(path)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        raise error_at(path, mark.line + 1 if mark else 1, f"bad YAML: {error.problem}") from None
    except (yaml.YAMLError, RecursionError) as error:
        raise GecnetError(f"{path}: bad YAML: {str(error).splitlines()[0]}") from None
    if not isinstance(root, yaml.MappingNode):
        raise error_at(path, 1, "expected keys with values, such as 'format: 1'")
    content = _plain(root, path, set())
    assert isinstance(content, dict)
    if str(content.get("format")).isdecimal():
        content["format"] = int(content["format"])
        if content["format"] > (newest := model.model_fields["format"].default):
            cause = f"format {content['format']} is newer than this gecnet reads ({newest})"
            raise error_at(path, _line_of(root, ["format"]), f"{cause}; upgrade gecnet")
    try:
        return model.model_validate(content)
    except ValidationError as error:
        problem = min(error.errors(), key=lambda found: found["type"] != "extra_forbidden")
        where = problem["loc"]
        key = next((str(part) for part in reversed(where) if isinstance(part, str)), "")
        cause = problem["msg"].removeprefix("Value error, ")
        if problem["type"] == "extra_forbidden":
            cause = f"unknown key {key!r}{_suggestion(key, model)}"
        elif key:
            cause = f"{key}: {cause}"
        raise error_at(path, _line_of(root, where), cause) from None


def line_of(path: Path, where: Sequence[str | int]) -> int:
    """Find the line of a value in a file that has been read without error."""
    root = _composed(path)
    return _line_of(root, where) if root else 1


def _composed(path: Path) -> yaml.Node | None:
    # Text pasted from a web page has no-break spaces where YAML needs plain ones.
    text = _OPENING.sub(lambda match: match[0].replace("\xa0", " "), read_text(path))
    root: yaml.Node | None = yaml.compose(text, Loader=_Loader)
    return root


def _plain(node: yaml.Node, path: Path, seen: set[int]) -> object:
    if isinstance(node, yaml.ScalarNode):
        return None if node.tag.endswith(":null") else node.value
    if id(node) in seen:  # nested aliases can make a tiny file unpack without bound
        raise error_at(path, node.start_mark.line + 1, "aliases of lists and maps are not read")
    seen.add(id(node))
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item, path, seen) for item in node.value]
    content = {}
    for key, value in node.value:
        if str(key.value) in content:
            raise error_at(path, key.start_mark.line + 1, f"the key {key.value!r} is given twice")
        content[str(key.value)] = _plain(value, path, seen)
    return {key: value for key, value in content.items() if value is not None}


def _line_of(node: yaml.Node, where: Sequence[str | int]) -> int:
    line = node.start_mark.line
    for part in where:
        if isinstance(node, yaml.SequenceNode) and isinstance(part, int) and part < len(node.value):
            node = node.value[part]
            line = node.start_mark.line
        elif isinstance(node, yaml.MappingNode):
            for key, value in node.value:
                if key.value == part:
                    node, line = value, key.start_mark.line
    return int(line) + 1


def _suggestion(key: str, model: type[BaseModel]) -> str:
    schema = model.model_json_schema()
    chunks = (schema, *schema.get("$defs", {}).values())
    known = {name for chunk in chunks for name in chunk.get("properties", ())}
    close = difflib.get_close_matches(key, known - {key}, 1)
    return f"; did you mean {close[0]!r}?" if close else ""
