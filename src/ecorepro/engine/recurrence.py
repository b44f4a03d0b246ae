"""Find the lag at which a run's maxima nearly repeat. The state at a maximum is a point of a Poincaré section."""

import math
from typing import Any

import numpy as np
from numba import carray

from ecorepro.engine.lanes import inlined, pointer_at
from ecorepro.engine.layout import COUNT, GAP, NEAREST, PERIOD, PLAN, TANGENTS

_FAR = 0.1
"""A gap above this share of the span is no repeat at all."""
_SHORT_LAGS = 8
_SOLVER_NOISE = 300.0
"""A gap below this many tolerances cannot be told from zero."""
_HIGHEST_FLOOR = 1e-3
_MUCH_CLOSER = 4.0
"""A longer period is preferred only if its gap is this many times smaller."""


@inlined
def _gap(ring: Any, scales: Any, last: int, lag: int, length: int) -> float:
    """The greatest distance from each of `length` maxima, back from `last`, to the one `lag` before it."""
    mask, greatest = len(ring) - 1, 0.0
    for index in range(last, last - length, -1):
        for row in range(scales.shape[1]):
            apart = abs(ring[index & mask, row] - ring[(index - lag) & mask, row])
            greatest = max(greatest, (apart - scales[1, row]) / scales[0, row])
        if greatest > _FAR:
            break
    return greatest


@inlined
def _examine(ring: Any, scales: Any, count: int, floor: float, out: Any) -> None:
    """Enter the repeat of one variable's maxima in `out`, if it is better than that of the variables before."""
    kept, last, mask, time = min(count, len(ring)), count - 1, len(ring) - 1, scales.shape[1]
    best, period = math.inf, math.inf
    for lag in range(1, (kept - 1) // 2 + 1):
        gap = max(_gap(ring, scales, last, lag, min(lag + 2, kept - lag)), floor)
        if lag <= _SHORT_LAGS:
            out[NEAREST] = min(out[NEAREST], gap)
        if gap <= _FAR and _MUCH_CLOSER * gap < best:
            best, period = gap, ring[last & mask, time] - ring[(last - lag) & mask, time]
        if best <= _MUCH_CLOSER * floor:
            break
    is_shorter = period < 0.75 * out[PERIOD]
    if _MUCH_CLOSER * best < out[GAP] or (is_shorter and best < _MUCH_CLOSER * out[GAP]):
        out[GAP], out[PERIOD] = best, period


def recur(address: int) -> None:
    """Examine the PLAN's rings. `parameters` holds each variable's scale and noise; `work` takes the findings."""
    plan = carray(pointer_at(address), 1, PLAN)[0]
    n = plan.variables
    table = carray(pointer_at(plan.table), (plan.runs, TANGENTS + n, n), np.float64)
    peaks = carray(pointer_at(plan.peaks), (plan.runs, n, plan.ring, n + 1), np.float64)
    scales = carray(pointer_at(plan.parameters), (plan.runs, 2, n), np.float64)
    out = carray(pointer_at(plan.work), (plan.runs, NEAREST + 1), np.float64)
    floor = min(_SOLVER_NOISE * plan.rtol, _HIGHEST_FLOOR)
    for run in range(plan.runs):
        for variable in range(n):
            count = int(table[run, COUNT, variable])
            _examine(peaks[run, variable], scales[run], count, floor, out[run])
