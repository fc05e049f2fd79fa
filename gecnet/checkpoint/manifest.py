"""What a checkpoint says about itself, and how an earlier format's manifest is brought up."""

from typing import Annotated, Any

from pydantic import BaseModel, Field

FORMAT = 3  # it added adapters and borrowed parts, so a checkpoint of 2 is also one of 3

_Part = Annotated[str, Field(pattern=r"^(scorers/)?\w[\w.-]*$")]


class Component(BaseModel):
    """One of a checkpoint's sources of candidates, or scorers, or both."""

    name: str = Field(pattern=r"^[A-Za-z][\w-]*$")
    type: str
    package: str | None = None  # what to install, if the type is not one of gecnet's own
    options: dict[str, Any] = {}


class Manifest(BaseModel):
    format: int = FORMAT
    gecnet: str  # the version that wrote it
    baseline: str | None = None  # its name, if this is a classic system and has no tagger
    variant: bool = False  # the files that it lacks are those of the checkpoint that it lies in
    borrowed: dict[_Part, _Part] = {}  # a file or folder that lies in `large`, and its name there
    components: list[Component] = Field(min_length=1)
    candidate_floor: float = Field(default=0.3, gt=0, lt=1)
    passes: int = Field(default=3, ge=1, le=10)
    labels: dict[str, list[str]] = {}
    provenance: dict[str, Any] = {}
    checksums: dict[str, str] = {}  # CRC-32 of each file that is not meant to be edited


def standard_components() -> list[Component]:
    """Return what a new model starts with. These are also all that format 1 could have."""
    types = {
        "tagger": "tagger",
        "speller": "speller",
        "lm": "kenlm",
        "frame": "frames",
        "rule": "rules",
        "context": "context",
        "prior": "prior",
    }
    return [Component(name=name, type=type_name) for name, type_name in types.items()]


def baseline_settings() -> dict[str, Any]:
    """A classic system stands in the tagger's place, and reads a sentence once."""
    return {"components": [Component(name="tagger", type="baseline")], "passes": 1}


def migrated(content: dict[str, Any]) -> Manifest:
    if content["format"] == 1:
        implied = {"components": standard_components()}
        content = content | (baseline_settings() if content.get("baseline") else implied)
    return Manifest.model_validate(content)
