"""A real device server, in a thread."""

import multiprocessing
import threading
from contextlib import contextmanager

from gecnet.neural.device_server import serve, served_by


@contextmanager
def in_a_server():
    near, far = multiprocessing.Pipe()
    threading.Thread(target=serve, args=([far],), daemon=True).start()
    with near, served_by(near):
        yield
