"""Settings for a process that only corrects. The library leaves a user's own process alone."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager

# Correcting this loads the parser and the word lists, which otherwise load on first use.
WARM_UP = "She is afraid from dogs, and he have two childs wich is very intresting."

# Most of a batch's objects are gone by its end. Python's default searches them many times before.
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


@contextmanager
def freeze_gc() -> Iterator[None]:
    """A model is a million lasting objects, and each search of them takes a third of a second."""
    gc.disable()
    try:
        yield
        gc.freeze()
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    finally:
        gc.enable()


def import_spacy_alone() -> None:
    """Save the second and the 200 MB that spaCy spends on importing PyTorch.

    Its thinc tries to import that as it loads, and also CuPy, with which it starts the GPU's
    driver. It has no setting against either. The only way is to make those imports fail, and None
    in `sys.modules` is Python's documented means of doing so.
    """
    hidden = [name for name in ("torch", "cupy") if name not in sys.modules]
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]
    try:
        import spacy  # noqa: F401
    finally:
        for name in hidden:
            del sys.modules[name]
