"""The application: its routes, and how every request is timed and every error answered."""

import asyncio
import logging
import re
import time
import traceback
from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager
from pathlib import Path

from fastapi import FastAPI, Request
from fastapi.middleware.cors import CORSMiddleware
from fastapi.responses import FileResponse, JSONResponse, PlainTextResponse, Response
from fastapi.staticfiles import StaticFiles
from fastapi_offline import FastAPIOffline
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from gecnet import __version__
from gecnet.errors import wants_tracebacks
from gecnet.pipeline.corrector import Pipeline
from gecnet.server import api, languagetool
from gecnet.server.languagetool_rules import SPELLER_RULE
from gecnet.server.metrics import Metrics
from gecnet.server.service import CLIENT_GONE, Service
from gecnet.server.settings import Settings
from gecnet.sources.outside.openai_server import ServerError

log = logging.getLogger(__name__)

_PAGE = Path(__file__).with_name("page")
_PAGE_POLICY = (
    "default-src 'self'; img-src data:; frame-ancestors 'none'; form-action 'none'; "
    "style-src 'self' 'unsafe-inline'"  # CodeMirror adds a style sheet of its own
)
_REVALIDATE = {"Cache-Control": "no-cache"}  # or a browser could mix two releases' scripts


def create_app(pipeline: Pipeline, settings: Settings) -> FastAPI:
    service = Service(pipeline, settings)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        service.scheduler.start()
        yield
        await asyncio.to_thread(service.scheduler.close)

    app = FastAPIOffline(title="gecnet", version=__version__, redoc_url=None, lifespan=lifespan)
    app.include_router(api.router(service))
    app.include_router(languagetool.router(service))
    ltex = languagetool.router(service, spelling_id=SPELLER_RULE)
    app.include_router(ltex, prefix=languagetool.LTEX, include_in_schema=False)
    app.mount("/page", _PageFiles(directory=_PAGE))

    @app.get("/", include_in_schema=False)
    async def page() -> Response:
        headers = _REVALIDATE | {"Content-Security-Policy": _PAGE_POLICY}
        return FileResponse(_PAGE / "index.html", headers=headers)

    @app.get("/health")
    async def health() -> dict[str, str]:
        return {"status": "ok", "version": __version__}

    @app.get("/metrics", response_class=PlainTextResponse)
    async def metrics(request: Request) -> Response:
        service.authorise(request)
        return Response(generate_latest(service.metrics.registry), media_type=CONTENT_TYPE_LATEST)

    @app.exception_handler(HTTPException)
    async def refuse(request: Request, error: HTTPException) -> Response:
        return _error(request.scope, error.status_code, error.detail, error.headers)

    @app.exception_handler(ServerError)
    async def pass_on(request: Request, error: ServerError) -> Response:
        log.error("%s", error)
        return _error(request.scope, 502, "a live source's server failed")

    app.add_middleware(_Watcher, metrics=service.metrics)
    if settings.origins:
        app.add_middleware(
            CORSMiddleware,
            allow_origins=settings.origins,
            allow_methods=["GET", "POST"],
            allow_headers=["Authorization"],
        )
    return app


def _error(
    scope: Scope, status: int, cause: str, headers: Mapping[str, str] | None = None
) -> Response:
    if scope["path"].removeprefix(languagetool.LTEX).startswith(languagetool.PREFIX):
        return PlainTextResponse(f"Error: {cause}", status, headers)
    return JSONResponse({"detail": cause}, status, headers)


class _PageFiles(StaticFiles):
    async def get_response(self, path: str, scope: Scope) -> Response:
        response = await super().get_response(path, scope)
        response.headers.update(_REVALIDATE)
        return response


class _Watcher:
    """Times requests, and logs where a fault was but not its message, which may quote an essay."""

    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app = app
        self._metrics = metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        # Clients add "/v2/check" to an address, even if that ends in a slash.
        scope["path"] = re.sub("/{2,}", "/", scope["path"])
        started, status = time.monotonic(), 0

        async def noting_status(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                message["headers"] = [*message["headers"], (b"x-content-type-options", b"nosniff")]
            await send(message)

        try:
            await self._app(scope, receive, noting_status)
        except ClientDisconnect:
            status = CLIENT_GONE
        except Exception as error:
            place = traceback.extract_tb(error.__traceback__)[-1]
            log.error("%s at %s, line %s", type(error).__name__, place.filename, place.lineno)
            if wants_tracebacks():
                traceback.print_exc()
            if not status:
                failed = _error(scope, 500, "the server failed on this request")
                await failed(scope, receive, noting_status)
        route = getattr(scope.get("route"), "path", "other")
        self._metrics.answered(route, status, time.monotonic() - started)
