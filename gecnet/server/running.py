"""Open the port, and serve until a signal comes."""

import ipaddress
import logging
import re
import signal
import socket

import uvicorn

from gecnet.errors import GecnetError
from gecnet.pipeline.corrector import Pipeline
from gecnet.pipeline.options import Options
from gecnet.pipeline.startup import WARM_UP, freeze_gc
from gecnet.server.app import create_app
from gecnet.server.settings import Settings

log = logging.getLogger(__name__)

_UPGRADE = re.compile("Unsupported upgrade request|No supported WebSocket library")


def listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=1024)
    except OSError as error:
        cause = (error.strerror or str(error)).partition(" (while")[0]
        raise GecnetError(f"cannot listen on {host}, port {port}: {cause}") from None


def run(pipeline: Pipeline, settings: Settings, listener: socket.socket) -> None:
    with freeze_gc():
        pipeline.correct([WARM_UP], Options())
    config = uvicorn.Config(
        create_app(pipeline, settings),
        access_log=False,  # a GET has the essay in its address
        http="h11",  # httptools drops the body of a request that offers HTTP/2, as Java's does
        log_level="warning",
        server_header=False,
        ws="none",
    )
    # uvicorn warns of each such offer, and advises installing a WebSocket library.
    logging.getLogger("uvicorn.error").addFilter(lambda line: not _UPGRADE.search(str(line.msg)))
    server = uvicorn.Server(config)
    # Having finished its requests, uvicorn raises the signal again; that should end in status 0.
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, server.handle_exit)
    address, port = listener.getsockname()[:2]
    if settings.api_key is None and not ipaddress.ip_address(address).is_loopback:
        log.warning("Anyone who can reach this machine can use the server; set GECNET_API_KEY")
    log.info("Serving on http://%s:%d", f"[{address}]" if ":" in address else address, port)
    server.run([listener])
