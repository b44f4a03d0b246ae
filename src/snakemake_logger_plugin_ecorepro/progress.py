"""How far a run has come, and how long the rest may take."""

import time
from collections.abc import Callable, Iterator
from typing import Any

_JOBS_SHOWN = 8
_SHARE_BEFORE_ESTIMATE = 0.03
"""Until this share of the expected work is done, too little is known of this machine's speed."""


class Progress:
    """`expected` gives each job's expected seconds on one core. Rich can draw an instance."""

    def __init__(self, expected: dict[int, float], clock: Callable[[], float] = time.monotonic) -> None:
        self.expected = expected
        self._clock = clock
        self._began = clock()
        self._running: dict[int, tuple[str, float]] = {}
        self._finished: list[int] = []

    def start(self, job: int, name: str) -> None:
        self._running[job] = name, self._clock()

    def finish(self, job: int) -> tuple[str, float]:
        """Returns the job's name, and when it started."""
        self._finished.append(job)
        return self._running.pop(job, ("", self._clock()))

    def drop(self, job: int) -> str | None:
        """Returns the name of a job that failed, if it was running."""
        return self._running.pop(job)[0] if job in self._running else None

    @property
    def count(self) -> str:
        """Such as `3/40`. A target rule, which does no work, is not counted."""
        done = sum(1 for job in self._finished if self.expected.get(job))
        return f"{done}/{sum(1 for seconds in self.expected.values() if seconds)}"

    @property
    def share_done(self) -> float:
        return sum(self.expected.get(job, 0) for job in self._finished) / (sum(self.expected.values()) or 1)

    @property
    def seconds_left(self) -> float | None:
        """Supposes that the rest goes as fast, beside its expected time, as what is done."""
        share = self.share_done
        if share < _SHARE_BEFORE_ESTIMATE:
            return None
        return (self._clock() - self._began) * (1 - share) / share

    def __rich_console__(self, console: Any, options: Any) -> Iterator[Any]:
        from rich.progress_bar import ProgressBar
        from rich.table import Table
        from rich.text import Text

        now, left = self._clock(), self.seconds_left
        outlook = "" if left is None else f", about {rough_duration(left)} left"
        heading = Table.grid(padding=(0, 2))
        bar = ProgressBar(total=1, completed=self.share_done, width=24)
        heading.add_row(bar, f"{self.count} jobs in {duration(now - self._began)}{outlook}")
        yield heading
        running = list(self._running.values())
        for name, started in running[:_JOBS_SHOWN]:
            yield Text(f"  {name} ({duration(now - started)})", no_wrap=True, overflow="ellipsis")
        if len(running) > _JOBS_SHOWN:
            yield Text(f"  and {len(running) - _JOBS_SHOWN} more")


def duration(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    if minutes >= 60:
        return f"{minutes // 60} h {minutes % 60} min"
    return f"{minutes} min {rest} s" if minutes else f"{rest} s"


def rough_duration(seconds: float) -> str:
    if seconds < 55:
        return f"{max(10, round(seconds, -1)):.0f} s"
    return f"{seconds / 60:.0f} min" if seconds < 5400 else f"{seconds / 3600:.1f} h"
