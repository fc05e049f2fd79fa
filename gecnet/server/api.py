"""gecnet's own routes, under /v1."""

import asyncio
from typing import Annotated, Any, Literal, Self

from fastapi import APIRouter, HTTPException, Request, Security
from fastapi.responses import JSONResponse, Response
from fastapi.security import HTTPBearer
from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from gecnet.errors import GecnetError
from gecnet.knowledge.frames.frame import Frame
from gecnet.pipeline.options import Options, error_types_named
from gecnet.result import Edit, record_of
from gecnet.server.service import Service, parsed_json

_MOST_TEXTS = 1000
_MOST_KEPT_WORDS = 1000  # a new list is tokenised while other requests wait


class CorrectRequest(BaseModel):
    """Give `text` for one record, or `texts` for a list of them."""

    model_config = ConfigDict(extra="forbid", strict=True)

    text: str | None = Field(None, examples=["She is afraid from dogs."])
    texts: Annotated[list[str], Field(max_length=_MOST_TEXTS)] | None = None
    tokenized: bool = Field(False, description="Each line is one sentence, split on spaces.")
    types: list[str] | None = Field(None, description="Correct only these, such as core.")
    threshold: float | None = Field(None, description="The least confidence, from 0 to 1.")
    feedback: Literal["correction", "explain", "hint"] = "explain"
    keep_words: Annotated[list[str], Field(max_length=_MOST_KEPT_WORDS)] | None = Field(
        None, description="Words and phrases never to change, besides the server's own."
    )

    @model_validator(mode="after")
    def _has_one_input(self) -> Self:
        if (self.text is None) == (self.texts is None):
            raise ValueError("give either text or texts")
        return self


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
    body = {
        "schema": CorrectRequest.model_json_schema(),
        "example": {"text": "She is afraid from dogs."},
    }

    # The body is read here and not by FastAPI, whose errors would quote the essay.
    @routes.post(
        "/correct",
        response_model=Record | list[Record],
        openapi_extra={"requestBody": {"required": True, "content": {"application/json": body}}},
    )
    async def correct(request: Request) -> Response:
        """Correct one text or several, and say why."""
        service.authorise(request)
        document = await service.body(request, "application/json")
        asked, options = _validated(parsed_json(document, "the body"))
        texts = asked.texts or ([] if asked.text is None else [asked.text])
        results = await service.correct(request, texts, options)

        def reply() -> Response:
            records = [{"id": n, **record_of(result)} for n, result in enumerate(results, 1)]
            return JSONResponse(records if asked.text is None else records[0])

        return await asyncio.to_thread(reply)

    @routes.get("/frames/{frame_id}")
    async def frame(request: Request, frame_id: str) -> FrameDetails:
        """Show the error case frame that an edit's evidence names, and those like it."""
        service.authorise(request)
        if (found := service.frames.get(frame_id)) is None:
            raise HTTPException(404, "no such frame")
        similar = [_summary(service.frames[n]) for n in found.similar if n in service.frames]
        return FrameDetails(**_summary(found).model_dump(), similar=similar)

    return routes


def _summary(frame: Frame) -> FrameSummary:
    return FrameSummary(notation=frame.notation(), **frame.model_dump())


def _validated(document: Any) -> tuple[CorrectRequest, Options]:
    if not isinstance(document, dict):
        raise HTTPException(422, 'the body must be a JSON object, such as {"text": "..."}')
    try:
        asked = CorrectRequest.model_validate(document)
        error_types, kept = error_types_named(asked.types), tuple(asked.keep_words or ())
        return asked, Options(asked.tokenized, error_types, asked.threshold, asked.feedback, kept)
    except GecnetError as error:
        raise HTTPException(422, str(error)) from None
    except ValidationError as error:
        problem = error.errors()[0]
        place = ".".join(map(str, problem["loc"]))
        cause = problem["msg"].removeprefix("Value error, ")
        if problem["type"] == "extra_forbidden":
            cause = f"unknown option; the options are {', '.join(CorrectRequest.model_fields)}"
        raise HTTPException(422, f"{place}: {cause}" if place else cause) from None
