"""Set Python's garbage collector for a process that only corrects. The library leaves it alone."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

# Most of a batch's objects are gone by its end. Python's default searches them many times before.
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


@contextmanager
def loading_for_good() -> Iterator[None]:
    """A model is a million lasting objects, and each search of them takes a third of a second."""
    gc.disable()
    try:
        yield
        gc.freeze()
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    finally:
        gc.enable()
