"""Spare Python's search for cyclic garbage where it would find none."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


def collect_rarely() -> None:
    """For a process of ours, most of whose objects belong to libraries and last to the end."""
    gc.set_threshold(200_000, 10, 10)


@contextmanager
def collection_paused() -> Iterator[None]:
    """For importing large libraries, whose many objects would be searched again and again: a fifth of the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
