"""Stop a computation that has no bound of its own, as SymPy's have none."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_AGAIN_AFTER = 0.5
"""Seconds. Python drops an exception that is raised in a finaliser or in a callback of the garbage collector."""


class OutOfTime(BaseException):
    """Not an Exception, which SymPy would catch in places."""


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Raise OutOfTime after so much processor time. Signals reach only the main thread, so others have no limit."""

    def expire(*_: object) -> None:
        raise OutOfTime

    if threading.current_thread() is not threading.main_thread():
        yield
        return
    previous = signal.signal(signal.SIGVTALRM, expire)
    signal.setitimer(signal.ITIMER_VIRTUAL, seconds, _AGAIN_AFTER)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)
