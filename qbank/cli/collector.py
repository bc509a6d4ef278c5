"""Keeping Python's cycle collector out of the way of a large class."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Turn the collector off inside the block. Only a command, which owns its process, may.

    Grading makes millions of small objects and no cycles among them, so the collector's passes
    would free nothing and take a fifth of the time.
    """
    running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if running:
            gc.enable()
