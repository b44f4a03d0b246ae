"""The regime `blow-up`, for exponential growth that would take too many steps to follow to the limit.

A variable that grows often makes another change ever faster, so that the step shrinks as it grows. Such a run is
extrapolated instead. It grows without bound if some variables have grown at a steady exponential rate, and the
equations still give them that rate at the limit. Any ceiling, however high, shows there.
"""

import numpy as np

from ecorepro.analysis.classifier import notes, outcome
from ecorepro.analysis.classifier.evidence import Evidence
from ecorepro.analysis.classifier.outcome import Passed, blank_outcomes, none_passed
from ecorepro.engine.layout import SMALLEST, STATE
from ecorepro.engine.runs import Indices

_SAME_RATE = 0.05
_LEAST_RISE = 0.1
"""In factors of e, in each of the last two windows."""
_LEVEL = 0.01
"""The other variables must be falling, or have a range below this many units."""


def find_growth(evidence: Evidence, rows: Indices) -> Passed:
    if not evidence.is_patient:
        return none_passed(evidence.runs)
    rising = evidence.free & (evidence.fall < -_LEAST_RISE) & (evidence.memory["fall"] < -_LEAST_RISE)
    is_orderly = (rising | evidence.falling | (evidence.span < _LEVEL)).all(axis=1)
    rows = rows[(rising.any(axis=1) & is_orderly)[rows]]
    if not len(rows):
        return none_passed(evidence.runs)
    runs, rising, falling = evidence.runs[rows], rising[rows], evidence.falling[rows]
    state = runs.table[:, STATE]
    rate = runs.rates(state)[0] / state
    mean_rate = (evidence.top - evidence.memory["top"])[rows] / (runs.time - evidence.memory["end"][rows])[:, None]
    waits = np.where(rising, np.log(runs.clocks["limit"][:, None] / np.abs(state)) / rate, np.inf)
    wait = waits.min(axis=1)
    at_limit = state * np.exp(np.where(rising | falling, rate, 0) * wait[:, None]).clip(min=SMALLEST)
    final_rate = runs.rates(at_limit)[0] / at_limit

    is_steady = (np.abs(mean_rate / rate - 1) < _SAME_RATE) & (np.abs(final_rate / rate - 1) < _SAME_RATE)
    passed = ((is_steady | ~rising) & ((final_rate < 0) | ~falling)).all(axis=1)
    outcomes, first = blank_outcomes(*state.shape), waits.argmin(axis=1)
    outcomes["regime"], outcomes["note"] = outcome.BLOW_UP, notes.EXPONENTIAL
    outcomes["subject"], outcomes["figure"] = first, rate[np.arange(len(rows)), first]
    outcomes["extinct"], outcomes["horizon"], outcomes["blow_up_time"] = runs.absent, runs.time, runs.time + wait
    return rows[passed], outcomes[passed]
