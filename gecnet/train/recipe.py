"""The YAML recipe that says what to train on, and how."""

from itertools import groupby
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

from gecnet.checkpoint import TAGGER, Component
from gecnet.checkpoint.shipped import shipped_folder
from gecnet.errors import GecnetError
from gecnet.formats.corpus import AnnotatedCorpus, NativeCorpus, RawCorpus
from gecnet.formats.yaml_model import StrictModel, read_yaml_model

_EARLIER_KEYS = {
    "lr_decay_fraction": "decay",
    "gradient_accumulation_steps": "accumulate",
    "ema_decay": "average",
    "self_distillation": "rehearse",
}


class Stage(StrictModel):
    name: str = Field(pattern=r"^[\w.-]+$")
    component: str = TAGGER  # the name of the source or scorer that learns
    data: Literal["annotated", "synthetic"] = "annotated"
    optional: bool = False  # it is left out of a run that has no annotated training data
    weights: dict[str, NonNegativeFloat] = {}  # by corpus name, in place of the corpus's own
    epochs: PositiveFloat = 3
    min_steps: int = Field(default=0, ge=0)  # a small corpus gets more epochs, to reach about this
    learning_rate: PositiveFloat = 1e-4
    head_rate_factor: PositiveFloat = 4
    warmup_steps: int = Field(default=100, ge=0)
    # The closing share of the stage, over which the rate falls to zero.
    lr_decay_fraction: float = Field(default=1.0, ge=0, le=1)
    batch_tokens: int = Field(default=1024, ge=64)
    gradient_accumulation_steps: PositiveInt = 1
    dropout: float = Field(default=0.1, ge=0, lt=1)
    ema_decay: float = Field(default=0.0, ge=0, lt=1)  # of the weights' moving average
    self_distillation: NonNegativeFloat = 0.0  # tokens learnt from the parent, for each other one
    error_density: PositiveFloat = 1.0
    evaluations: int = Field(default=3, ge=0)
    teacher: str | None = None  # a checkpoint, whose probabilities on `raw` the tagger learns
    raw: list[RawCorpus] = []
    candidates: str | None = None  # a checkpoint that proposes what a scorer learns to judge

    def settings(self) -> dict[str, object]:
        """Return those that must stay the same for a saved stage to go on, other than its data."""
        free = {"weights", "teacher", "raw", "candidates"}
        if not (self.lr_decay_fraction or self.evaluations):
            free.add("epochs")  # no step then depends on the length, so it can be raised
        # Defaults are left out and keys keep their first names, so that a stored run still matches.
        given = self.model_dump(exclude=free, exclude_defaults=True)
        return {_EARLIER_KEYS.get(key, key): value for key, value in given.items()}

    @model_validator(mode="after")
    def _teacher_has_text(self) -> Self:
        if bool(self.teacher) != bool(self.raw):
            raise ValueError("a stage needs both a teacher and raw essays, or neither")
        return self

    @model_validator(mode="before")
    @classmethod
    def _with_present_keys(cls, value: object) -> object:
        if not isinstance(value, dict):
            return value
        for present, earlier in _EARLIER_KEYS.items():
            if present in value and earlier in value:
                raise ValueError(f"{earlier} is another name for {present}; give only one")
        present_keys = {earlier: present for present, earlier in _EARLIER_KEYS.items()}
        return {present_keys.get(key, key): setting for key, setting in value.items()}


class AddedScorer(BaseModel):
    """Any other key is an option of the scorer's class."""

    model_config = ConfigDict(extra="allow")

    name: str = Field(pattern=r"^[A-Za-z][\w-]*$")
    type: str

    def component(self) -> Component:
        return Component(name=self.name, type=self.type, options=dict(self.model_extra or {}))


class LabelLimits(StrictModel):
    min_count: PositiveInt = 2
    max_new: int = Field(default=600, ge=0)  # for each of the verb, word and gap lists


class LanguageModelSettings(StrictModel):
    order: int = Field(default=4, ge=2, le=6)
    prune: list[int] = [0, 0, 1, 1]


class EnsembleSettings(StrictModel):
    min_edits: PositiveInt = 1500  # with fewer in dev, the parent's ensemble is kept
    min_threshold: float = Field(default=0.5, ge=0, le=1)
    max_threshold: float = Field(default=1.0, ge=0, le=1)  # `false_alarms` overrides it
    thresholds_by_type: bool = True
    synthetic_threshold: float | None = Field(default=None, ge=0, le=1)  # with no annotated dev
    candidate_floor: float | None = Field(default=None, ge=0.01, lt=1)
    doubt: tuple[float, float] = (0.15, 0.85)  # the confidences that costly scorers look at
    false_alarms: NonNegativeFloat | None = None  # of core types, in 1,000 tokens of edited text
    clean: list[NativeCorpus] = []  # where those are counted; by default, in held-out native text
    clean_words: PositiveInt = 40_000
    clean_weight: float = Field(default=0.0, ge=0)  # of its candidates in the fit, all as wrong
    construction_sentences: int = Field(default=0, ge=0)  # of each, to fit on beside dev

    @model_validator(mode="after")
    def _can_meet_the_budget(self) -> Self:
        if self.false_alarms is not None and not self.thresholds_by_type:
            raise ValueError("false_alarms is met by raising each type's own threshold")
        if self.max_threshold < self.min_threshold:
            raise ValueError("max_threshold is below min_threshold")
        return self

    @property
    def needs_clean(self) -> bool:
        return self.false_alarms is not None or self.clean_weight > 0

    @model_validator(mode="after")
    def _doubt_is_a_range(self) -> Self:
        if not 0 <= self.doubt[0] < self.doubt[1] <= 1:
            raise ValueError("doubt is two probabilities, the lower first")
        return self


class Recipe(StrictModel):
    format: Literal[1] = 1
    seed: int = Field(default=1, ge=0)
    encoder: str | None = None
    encoder_revision: str | None = None  # on the hub
    layers: PositiveInt | None = None  # keep only the lowest, of the encoder or of the parent's
    feed_forward_size: PositiveInt | None = None  # keep only this many of the parent's units
    activation: Literal["silu"] | None = None  # in place of the parent's GELU
    storage: Literal["fp16", "int8", "adapters"] | None = None  # by default it follows the parent
    head_size: PositiveInt = 512
    max_length: int = Field(default=128, ge=32)
    freeze_embeddings: bool = True
    lora_rank: PositiveInt | None = None  # train adapters of this rank, and not whole matrices
    precision: Literal["auto", "no", "bf16", "fp16"] = "auto"
    data_workers: int | None = Field(default=None, ge=0, le=32)  # for each training process
    trackers: list[str] = []
    save_every: PositiveInt = 500  # steps
    train: list[AnnotatedCorpus] = []
    dev: list[AnnotatedCorpus] = []
    native: list[NativeCorpus] = []
    synthetic_dev: int = Field(default=0, ge=0)  # words of native text to hold out and corrupt
    learn_confusions: bool = True
    # Labels, errors and sentences for each construction of a course, or for more kinds than those.
    constructions: bool | Literal["extended"] = False
    labels: LabelLimits = LabelLimits()
    stages: list[Stage]
    parent_weight: float = Field(default=0.0, ge=0, lt=1)  # its share in the weights that are saved
    retention: float = Field(
        default=0.0, ge=0, lt=1
    )  # that share is raised until this much is kept
    gate: bool = False  # fit a cheap head, which says where the tagger's others need not run
    scorers: list[AddedScorer] = []
    language_model: LanguageModelSettings | None = None
    mine_frames: bool = False  # and count usage and choose examples, all from `native`
    ensemble: EnsembleSettings = EnsembleSettings()
    terms: str = ""  # the data's credits and licence, for the model card

    @property
    def has_dev(self) -> bool:
        """Without a dev set, a run is scored on its teacher's corrections of held-out essays."""
        return bool(self.dev or self.synthetic_dev)

    def stages_of(self, component: str) -> list[Stage]:
        return [stage for stage in self.stages if stage.component == component]

    @property
    def reshaping(self) -> dict[str, object]:
        """Return the settings that change the parent's feed-forward layers before training."""
        return self.model_dump(include={"feed_forward_size", "activation"}, exclude_none=True)

    @property
    def trained(self) -> list[str]:
        """The components that the stages name, in order."""
        return [name for name, _ in groupby(stage.component for stage in self.stages)]

    @model_validator(mode="after")
    def _stages_are_in_order(self) -> Self:
        if len({stage.name for stage in self.stages}) < len(self.stages):
            raise ValueError("two stages have the same name")
        if len(set(self.trained)) < len(self.trained) or TAGGER in self.trained[1:]:
            raise ValueError("each component's stages must stand together, and the tagger's first")
        return self


def load_recipe(name_or_path: str | Path, stage_format: int | None = None) -> Recipe:
    """A run whose stages were saved in an earlier format goes on with the recipe of that time."""
    configs = shipped_folder("configs")
    earlier = configs.glob(f"format-{stage_format}/*.yaml")
    named = {path.stem: path for path in (*configs.glob("*.yaml"), *earlier)}
    path = Path(name_or_path)
    if not path.is_file():
        if str(name_or_path) not in named:
            known = ", ".join(sorted(named))
            raise GecnetError(f"{name_or_path}: no such recipe file or name (the names: {known})")
        path = named[str(name_or_path)]
    return read_yaml_model(path, Recipe)
