"""The YAML file that lists a benchmark's systems, test sets and training data."""

from pathlib import Path
from typing import Literal, Self

from pydantic import Field, field_validator, model_validator

from gecnet.benchmark.baselines.catalogue import BASELINES
from gecnet.errors import error_at
from gecnet.formats.corpus import AnnotatedCorpus, NativeCorpus
from gecnet.formats.yaml_model import StrictModel, line_of, read_yaml_model

SHIPPED = "gecnet"


class System(StrictModel):
    name: str = Field(min_length=1, max_length=60)
    model: str | None = None
    seq2seq: str | None = None  # a Hugging Face name or folder
    prompt: str = "{text}"
    beams: int = Field(default=1, ge=1, le=20)
    baseline: str | None = None
    outputs: dict[str, Path] = {}  # by test set

    @model_validator(mode="before")
    @classmethod
    def _from_bare_name(cls, value: object) -> object:
        if isinstance(value, str):
            return {"name": value} if value == SHIPPED else {"name": value, "baseline": value}
        return value

    @field_validator("baseline")
    @classmethod
    def _is_known(cls, name: str | None) -> str | None:
        if name is not None and name not in BASELINES:
            raise ValueError(f"{name!r} is not one of {', '.join(BASELINES)}")
        return name

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        given = sum(map(bool, (self.model, self.seq2seq, self.baseline, self.outputs)))
        if given > 1 or (not given and self.name != SHIPPED):
            raise ValueError(f"give {self.name!r} one of model, seq2seq, baseline and outputs")
        return self


class TestSet(AnnotatedCorpus):
    maxmatch: bool = False
    gleu: bool = False


class Benchmark(StrictModel):
    format: Literal[1] = 1
    note: str = ""  # shown at the top of the report
    systems: list[System] = Field(min_length=1)  # the others are tested against the first
    tests: list[TestSet] = Field(min_length=1)
    train: list[AnnotatedCorpus] = []
    dev: list[AnnotatedCorpus] = []
    native: list[NativeCorpus] = []
    lm: Path | None = None


def read_benchmark(path: Path, data: Path) -> Benchmark:
    """Relative paths start at `data`."""
    benchmark = read_yaml_model(path, Benchmark)
    tests = [test.label for test in benchmark.tests]
    for key, names in (("tests", tests), ("systems", [s.name for s in benchmark.systems])):
        for number, name in enumerate(names):
            if name in names[:number]:
                raise error_at(path, line_of(path, [key, number]), f"{name!r} is listed twice")
    for number, system in enumerate(benchmark.systems):
        if unknown := system.outputs.keys() - set(tests):
            cause = f"no test set is named {min(unknown)!r}; the names are {', '.join(tests)}"
            raise error_at(path, line_of(path, ["systems", number, "outputs"]), cause)
        system.model = system.model and _under(data, system.model)
        system.seq2seq = system.seq2seq and _under(data, system.seq2seq)
        system.outputs = {test: data / file.expanduser() for test, file in system.outputs.items()}
    for corpus in (*benchmark.train, *benchmark.native):
        corpus.locate(data, "train")
    for corpus in benchmark.dev:
        corpus.locate(data, "dev")
    for test in benchmark.tests:
        test.locate(data, "test")
    benchmark.lm = benchmark.lm and data / benchmark.lm.expanduser()
    return benchmark


def _under(data: Path, name: str) -> str:
    """A folder wins over a model of the same name."""
    path = data / Path(name).expanduser()
    return str(path) if path.exists() else name
