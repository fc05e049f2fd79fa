"""The YAML recipe that says what to train on, and how."""

from pathlib import Path
from typing import Literal, Self

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    NonNegativeFloat,
    PositiveFloat,
    PositiveInt,
    model_validator,
)

from gecnet.errors import GecnetError
from gecnet.formats.yaml_model import read_yaml_model
from gecnet.shipped import shipped_folder


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, coerce_numbers_to_str=True)


class Corpus(Section):
    path: str
    name: str = ""
    weight: NonNegativeFloat = 1.0  # how many times an epoch goes through it

    @model_validator(mode="before")
    @classmethod
    def _from_bare_path(cls, value: object) -> object:
        return {"path": value} if isinstance(value, str) else value

    @property
    def label(self) -> str:
        return self.name or Path(self.path).name


class AnnotatedCorpus(Corpus):
    target: str | None = None  # the corrected side, when parallel text is in two files
    columns: tuple[str, str] | None = None  # source and target, in a table or a dataset
    split: str | None = None


class NativeCorpus(Corpus):
    parse_lines: PositiveInt | None = None  # the rest feeds only the language model
    credit: str = ""  # give one only if the licence lets its sentences ship as usage examples


class Stage(Section):
    name: str = Field(pattern=r"^[\w.-]+$")
    data: Literal["annotated", "synthetic"] = "annotated"
    weights: dict[str, NonNegativeFloat] = {}  # by corpus name, in place of the corpus's own
    epochs: PositiveFloat = 3
    min_steps: int = Field(default=0, ge=0)  # a small corpus gets more epochs, to reach about this
    learning_rate: PositiveFloat = 1e-4
    head_rate_factor: PositiveFloat = 4
    warmup_steps: int = Field(default=100, ge=0)
    decay: float = Field(default=1.0, ge=0, le=1)  # the closing share, over which the rate falls
    batch_tokens: int = Field(default=1024, ge=64)
    accumulate: PositiveInt = 1
    dropout: float = Field(default=0.1, ge=0, lt=1)
    average: float = Field(default=0.0, ge=0, lt=1)  # decay of the weights' moving average
    rehearse: NonNegativeFloat = 0.0  # tokens held to the parent's output, for each one learnt
    error_density: PositiveFloat = 1.0
    evaluations: int = Field(default=3, ge=0)


class LabelLimits(Section):
    min_count: PositiveInt = 2
    max_new: int = Field(default=600, ge=0)  # for each of the verb, word and gap lists


class LanguageModelSettings(Section):
    order: int = Field(default=4, ge=2, le=6)
    prune: list[int] = [0, 0, 1, 1]


class EnsembleSettings(Section):
    min_edits: PositiveInt = 1500  # with fewer in dev, the parent's ensemble is kept
    min_threshold: float = Field(default=0.5, ge=0, le=1)


class Recipe(Section):
    format: Literal[1] = 1
    seed: int = Field(default=1, ge=0)
    encoder: str | None = None
    head_size: PositiveInt = 512
    max_length: int = Field(default=128, ge=32)
    freeze_embeddings: bool = True
    precision: Literal["auto", "no", "bf16", "fp16"] = "auto"
    trackers: list[str] = []
    save_every: PositiveInt = 500  # steps
    train: list[AnnotatedCorpus] = []
    dev: list[AnnotatedCorpus] = []
    native: list[NativeCorpus] = []
    synthetic_dev: int = Field(default=0, ge=0)  # words of native text to hold out and spoil
    learn_confusions: bool = True
    labels: LabelLimits = LabelLimits()
    stages: list[Stage] = Field(min_length=1)
    language_model: LanguageModelSettings | None = None
    mine_frames: bool = False  # and count usage and choose examples, all from `native`
    ensemble: EnsembleSettings = EnsembleSettings()
    terms: str = ""  # the data's credits and licence, for the model card

    @model_validator(mode="after")
    def _stages_are_distinct(self) -> Self:
        if len({stage.name for stage in self.stages}) < len(self.stages):
            raise ValueError("two stages have the same name")
        return self


def load_recipe(name_or_path: str | Path) -> Recipe:
    named = {path.stem: path for path in shipped_folder("configs").glob("*.yaml")}
    path = Path(name_or_path)
    if not path.is_file():
        if str(name_or_path) not in named:
            known = ", ".join(sorted(named))
            raise GecnetError(f"{name_or_path}: no such recipe file or name (the names: {known})")
        path = named[str(name_or_path)]
    return read_yaml_model(path, Recipe)
