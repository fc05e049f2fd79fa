"""gecnet's own routes, under /v1."""

import asyncio
from typing import Annotated, Any, Literal, Self, TypeVar

from fastapi import APIRouter, HTTPException, Request, Security
from fastapi.responses import JSONResponse, Response
from fastapi.security import HTTPBearer
from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from gecnet.errors import GecnetError
from gecnet.knowledge.frames.frame import Frame
from gecnet.pipeline.options import Options, error_types_named
from gecnet.pipeline.proposals import MAX_ALIGNED_CHARACTERS
from gecnet.result import Edit, Result, record_of
from gecnet.server.service import Service, parsed_json

_MOST_TEXTS = 1000
_MOST_KEPT_WORDS = 1000  # a new list is tokenised while other requests wait


class _Request(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)

    text: str | None = Field(None, examples=["She is afraid from dogs."])
    texts: Annotated[list[str], Field(max_length=_MOST_TEXTS)] | None = None
    tokenized: bool = Field(False, description="Each line is one sentence, split on spaces.")
    feedback: Literal["correction", "explain", "hint"] = "explain"

    @model_validator(mode="after")
    def _has_one_input(self) -> Self:
        if (self.text is None) == (self.texts is None):
            raise ValueError("give either text or texts")
        return self

    def essays(self) -> list[str]:
        return self.texts or ([] if self.text is None else [self.text])

    def options(self) -> Options:
        return Options(self.tokenized, feedback=self.feedback)


class CorrectRequest(_Request):
    """Give `text` for one record, or `texts` for a list of them."""

    types: list[str] | None = Field(None, description="Correct only these, such as core.")
    threshold: float | None = Field(None, description="The least confidence, from 0 to 1.")
    keep_words: Annotated[list[str], Field(max_length=_MOST_KEPT_WORDS)] | None = Field(
        None, description="Words and phrases never to change, besides the server's own."
    )

    def options(self) -> Options:
        error_types, kept = error_types_named(self.types), tuple(self.keep_words or ())
        return Options(self.tokenized, error_types, self.threshold, self.feedback, kept)


class ExplainRequest(_Request):
    """Give `text` and its correction for one record, or `texts` and a list of theirs."""

    corrected: str | list[str]

    @model_validator(mode="after")
    def _has_a_correction_for_each(self) -> Self:
        is_one = isinstance(self.corrected, str)
        if is_one != (self.texts is None) or len(self.corrections()) != len(self.essays()):
            raise ValueError("corrected must be a string for text, or a list as long as texts")
        if max(map(len, self.essays() + self.corrections()), default=0) > MAX_ALIGNED_CHARACTERS:
            limit = f"{MAX_ALIGNED_CHARACTERS:,} characters"
            raise ValueError(f"an essay and its correction may each have at most {limit}")
        return self

    def corrections(self) -> list[str]:
        return [self.corrected] if isinstance(self.corrected, str) else self.corrected


Asked = TypeVar("Asked", bound=_Request)


class Record(BaseModel):
    id: int = Field(description="The text's place in the request, from 1.")
    text: str
    corrected: str | None
    edits: list[Edit] = Field(description="Offsets count Unicode code points.")


class FrameSummary(BaseModel):
    id: str
    notation: str
    head: list[str]
    wrong: str | None
    right: str | None
    elements: list[str]


class FrameDetails(FrameSummary):
    similar: list[FrameSummary]


def router(service: Service) -> APIRouter:
    routes = APIRouter(prefix="/v1", dependencies=[Security(HTTPBearer(auto_error=False))])
    example = {"text": "She is afraid from dogs."}

    # The body is read here and not by FastAPI, whose errors would quote the essay.
    async def read(request: Request, shape: type[Asked]) -> tuple[Asked, Options]:
        service.authorise(request)
        document = await service.body(request, "application/json")
        return _validated(parsed_json(document, "the body"), shape)

    @routes.post("/correct", **_described(CorrectRequest, example))
    async def correct(request: Request) -> Response:
        """Correct one text or several, and say why."""
        asked, options = await read(request, CorrectRequest)
        results = await service.correct(request, asked.essays(), options)
        return await asyncio.to_thread(_reply, asked, results)

    @routes.post(
        "/explain", **_described(ExplainRequest, example | {"corrected": "She is afraid of dogs."})
    )
    async def explain(request: Request) -> Response:
        """Give someone else's corrections their types, reasons and confidences."""
        asked, options = await read(request, ExplainRequest)
        pairs = list(zip(asked.essays(), asked.corrections(), strict=True))
        results = await service.explain(request, pairs, options)
        return await asyncio.to_thread(_reply, asked, results)

    @routes.get("/frames/{frame_id}")
    async def frame(request: Request, frame_id: str) -> FrameDetails:
        """Show the error case frame that an edit's evidence names, and those like it."""
        service.authorise(request)
        if (found := service.frames.get(frame_id)) is None:
            raise HTTPException(404, "no such frame")
        similar = [_summary(service.frames[n]) for n in found.similar if n in service.frames]
        return FrameDetails(**_summary(found).model_dump(), similar=similar)

    return routes


def _described(shape: type[_Request], example: dict[str, str]) -> dict[str, Any]:
    body = {"application/json": {"schema": shape.model_json_schema(), "example": example}}
    return {
        "response_model": Record | list[Record],
        "openapi_extra": {"requestBody": {"required": True, "content": body}},
    }


def _reply(asked: _Request, results: list[Result]) -> Response:
    records = [{"id": n, **record_of(result)} for n, result in enumerate(results, 1)]
    return JSONResponse(records if asked.text is None else records[0])


def _summary(frame: Frame) -> FrameSummary:
    return FrameSummary(notation=frame.notation(), **frame.model_dump())


def _validated(document: Any, shape: type[Asked]) -> tuple[Asked, Options]:
    if not isinstance(document, dict):
        raise HTTPException(422, 'the body must be a JSON object, such as {"text": "..."}')
    try:
        asked = shape.model_validate(document)
        return asked, asked.options()
    except GecnetError as error:
        raise HTTPException(422, str(error)) from None
    except ValidationError as error:
        problem = error.errors()[0]
        place = ".".join(map(str, problem["loc"]))
        cause = problem["msg"].removeprefix("Value error, ")
        if problem["type"] == "extra_forbidden":
            cause = f"unknown option; the options are {', '.join(shape.model_fields)}"
        raise HTTPException(422, f"{place}: {cause}" if place else cause) from None
