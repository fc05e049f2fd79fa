"""What both protocols do with a request: check its key, read its body, and wait for its turn."""

import asyncio
import hmac
import json
import re
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from typing import Any

from fastapi import HTTPException, Request

from gecnet.pipeline.corrector import Pipeline
from gecnet.pipeline.options import Options
from gecnet.result import Result
from gecnet.server.metrics import Metrics
from gecnet.server.scheduler import Busy, Scheduler
from gecnet.server.settings import Settings

CLIENT_GONE = 499  # nginx's code, for the metrics; nobody receives it

_SECONDS_TO_SEND_A_BODY = 30
_SURROGATE = re.compile(r"[\ud800-\udfff]")


class Service:
    def __init__(self, pipeline: Pipeline, settings: Settings) -> None:
        self.settings = settings
        self.frames = pipeline.edit_builder.frames
        self.scheduler = Scheduler(pipeline, settings.max_queue)
        self.metrics = Metrics(self.scheduler)

    def authorise(self, request: Request, parameter: str = "") -> None:
        if self.settings.api_key is None:
            return
        scheme, _, token = request.headers.get("authorization", "").partition(" ")
        offered = (token.strip() if scheme.lower() == "bearer" else "", parameter)
        if not any(
            hmac.compare_digest(k.encode(), self.settings.api_key.encode()) for k in offered
        ):
            cause = "wrong API key" if any(offered) else "this server needs an API key"
            raise HTTPException(401, cause, {"WWW-Authenticate": "Bearer"})

    async def body(self, request: Request, media_type: str | None) -> bytes:
        given = request.headers.get("content-type", "").partition(";")[0].strip().lower()
        if media_type and given != media_type:
            raise HTTPException(
                415, f"the content type must be {media_type}, not {given or 'none'}"
            )
        if request.headers.get("content-encoding", "identity").lower() != "identity":
            raise HTTPException(415, "the body must not be compressed")
        self.check_size(int(request.headers.get("content-length", 0)))
        body = bytearray()
        try:
            async with asyncio.timeout(_SECONDS_TO_SEND_A_BODY):
                async for chunk in request.stream():
                    body += chunk
                    self.check_size(len(body))
        except TimeoutError:
            cause = f"the body did not arrive in {_SECONDS_TO_SEND_A_BODY} seconds"
            raise HTTPException(408, cause, {"Connection": "close"}) from None
        return bytes(body)

    def check_size(self, size: int) -> None:
        if size > self.settings.max_body:
            raise HTTPException(413, f"a request may have at most {self.settings.max_body:,} bytes")

    async def correct(
        self, request: Request, texts: Sequence[str], options: Options
    ) -> list[Result]:
        return await self._in_turn(request, lambda: self.scheduler.submit(texts, options))

    async def explain(
        self, request: Request, pairs: Sequence[tuple[str, str]], options: Options
    ) -> list[Result]:
        return await self._in_turn(request, lambda: self.scheduler.submit_pairs(pairs, options))

    async def _in_turn(
        self, request: Request, submit: Callable[[], Future[list[Result]]]
    ) -> list[Result]:
        try:
            work = asyncio.wrap_future(submit())
        except Busy:
            cause = f"the server is busy with {self.settings.max_queue} requests; try again"
            raise HTTPException(503, cause, {"Retry-After": "1"}) from None
        # Editors abandon a check at each keystroke, and those must not fill the queue.
        gone = asyncio.create_task(_disconnection(request))
        try:
            either: list[asyncio.Future[Any]] = [work, gone]
            await asyncio.wait(either, return_when=asyncio.FIRST_COMPLETED)
            if not work.done():
                raise HTTPException(CLIENT_GONE, "the client closed the connection")
        finally:
            gone.cancel()
            work.cancel()
        self.metrics.count(work.result())
        return work.result()


def parsed_json(document: str | bytes, name: str) -> Any:
    try:
        value = json.loads(document)
        has_surrogate = _SURROGATE.search(json.dumps(value, ensure_ascii=False))
    except json.JSONDecodeError as error:
        cause = f"{error.msg} at line {error.lineno}, column {error.colno}"
        raise HTTPException(400, f"{name} is not valid JSON: {cause}") from None
    except UnicodeDecodeError as error:
        raise HTTPException(400, f"{name} is not UTF-8, at byte {error.start}") from None
    except (ValueError, RecursionError):
        cause = "nested too deeply, or with too long a number"
        raise HTTPException(400, f"{name} is not valid JSON: {cause}") from None
    if has_surrogate:
        code = f"U+{ord(has_surrogate.group()):04X}"
        raise HTTPException(400, f"{name} has a lone surrogate ({code}), which is not Unicode text")
    return value


async def _disconnection(request: Request) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass
