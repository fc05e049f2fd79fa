"""gecnet serve"""

from typing import Annotated

import typer

from gecnet.cli.terminal import (
    ActiveFrames,
    Device,
    Frames,
    KeepWords,
    Messages,
    Model,
    Precision,
    Union,
    require_extra,
)
from gecnet.errors import GecnetError
from gecnet.server.settings import Settings


def serve(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free one.")] = 8081,
    model: Model = None,
    device: Device = "auto",
    precision: Precision = "auto",
    frames: Frames = None,
    messages: Messages = None,
    keep_words: KeepWords = None,
    active_frames: ActiveFrames = False,
    union: Union = False,
    api_key: Annotated[
        str | None,
        typer.Option(metavar="KEY", envvar="GECNET_API_KEY", help="Refuse requests without it."),
    ] = None,
    allow_origin: Annotated[
        list[str] | None,
        typer.Option(metavar="URL", help="Let pages from this origin call the API. Repeatable."),
    ] = None,
    max_body: Annotated[
        int, typer.Option(metavar="BYTES", min=1, max=5_000_000, help="The largest request.")
    ] = Settings.max_body,
    max_queue: Annotated[
        int, typer.Option(metavar="N", min=1, help="The most requests in hand at once.")
    ] = Settings.max_queue,
) -> None:
    """Serve an HTTP API, LanguageTool's protocol and a writing page."""
    require_extra("serve", ("fastapi", "fastapi_offline", "prometheus_client", "uvicorn"))
    from gecnet.checkpoint import find_model
    from gecnet.pipeline.kept_words import read_keep_words
    from gecnet.pipeline.loading import LoadOptions, load_pipeline
    from gecnet.pipeline.systems import refuse_combined, systems_of
    from gecnet.server.running import listen, run

    if api_key is not None and not (api_key.isascii() and api_key.split() == [api_key]):
        raise GecnetError("the API key must be ASCII, without spaces, and not empty")
    origins = tuple(origin.rstrip("/") for origin in allow_origin or ())
    kept = read_keep_words(keep_words) if keep_words else ()
    with listen(host, port) as listener:  # before the model loads, so a taken port fails at once
        loading = LoadOptions(
            find_model(model), device, precision, frames, messages, active_frames, union, kept
        )
        refuse_combined(systems_of(loading.folder), "gecnet serve")
        run(load_pipeline(loading), Settings(api_key, origins, max_body, max_queue), listener)
