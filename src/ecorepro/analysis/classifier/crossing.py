"""Find when a variable that starts positive first crosses zero, in a run that then blows up or meets a pole.

A constant harvest takes a population through zero, after which the equations no longer describe it. The time of that
crossing says more than the time at which they fail.
"""

import numpy as np

from ecorepro.analysis.classifier.outcome import Outcomes
from ecorepro.engine.runs import Runs
from ecorepro.models.numerics import Numerics

_HALVINGS = 36


def enter_crossings(outcomes: Outcomes, starts: Runs, ends: Runs, numerics: Numerics) -> None:
    """Bisect the time: a copy goes on through the first half of what is left, and is kept if it stays positive."""
    crossed = (starts.kernel.powers == 0) & ~starts.kernel.totals & (starts.state > 0) & (ends.state < 0)
    rows = np.flatnonzero(ends.failed & crossed.any(axis=1))
    if not len(rows):
        return
    runs, crossed, stride = starts[rows], crossed[rows], ends.time[rows] - starts.time[rows]
    which = crossed.copy()
    for _ in range(_HALVINGS):
        stride, copies = stride / 2, runs[np.arange(len(rows))]
        is_negative = crossed & (copies.advance(stride, numerics.budget, ring=1).low < 0)
        stays_positive = ~is_negative.any(axis=1) & ~copies.failed
        runs[stays_positive] = copies[stays_positive]
        which[is_negative.any(axis=1)] = is_negative[is_negative.any(axis=1)]
    outcomes["zero_time"][rows, which.argmax(axis=1)] = runs.time
