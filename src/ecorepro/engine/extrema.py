"""Locate extrema inside steps, off the hot loop.

A step in which a derivative changes sign is copied to a second bench. When that is full, Newton's method on the step
length refines all its lanes at once, each iteration a real step of the solver.
"""

import math
from typing import Any

from ecorepro.engine.bench import ATOL, RISE, RUN, SLOPE_AFTER, STEP, TIME, VARIABLE, Bench
from ecorepro.engine.lanes import (
    Lanes,
    Rows,
    absolute,
    bits,
    call,
    inlined,
    maximum,
    minimum,
    negated,
    spread,
    sqrt,
    where,
)
from ecorepro.engine.layout import COUNT, HIGH, LOW, NOISE, NOW, SHIFT_LOG, STEP_BEGAN, TROUGH

_NEAR = 3e-3
"""Within this share of a step, a Taylor polynomial of degree two is as accurate as the step."""
_ITERATIONS = 6


@inlined
def enqueue(plan: Any, bench: Bench, lane: int, variable: int, queue: Bench, slot: int) -> None:
    """Copy the step that `lane` has just taken."""
    for row in range(plan.variables):
        queue.state[row, slot] = bench.before[row, lane]
        queue.slope[row, slot] = bench.before[plan.variables + row, lane]
        queue.shift[row, slot] = bench.shift[row, lane]
    for row in range(plan.constant_count):
        queue.constants[row, slot] = bench.constants[row, lane]
    if plan.timed:
        queue.constants[STEP_BEGAN, slot] -= bench.length[0, lane]
    queue.lane[RUN, slot] = bench.lane[RUN, lane]
    queue.lane[ATOL, slot] = plan.atol * bench.unit[variable, lane]
    queue.lane[STEP, slot] = bench.length[0, lane]
    queue.lane[TIME, slot] = bench.lane[TIME, lane] - bench.length[0, lane]
    queue.lane[VARIABLE, slot] = variable
    queue.lane[RISE, slot] = bench.state[variable, lane] - bench.before[variable, lane]
    queue.lane[SLOPE_AFTER, slot] = bench.slope[variable, lane]


@inlined
def _own(rows: Rows, queue: Bench, count: int) -> Lanes:
    """In each lane, the row of the variable whose extremum it seeks."""
    chosen = rows[0]
    for row in range(1, count):
        chosen = where(queue.lane[VARIABLE] == row, rows[row], chosen)
    return chosen


@inlined
def locate(plan: Any, queue: Bench, live: int) -> None:
    """Leave the state at each extremum in `queue.trial`, and its time in the TIME row."""
    n = plan.variables
    step, slope = queue.lane[STEP], _own(queue.slope, queue, n)
    # The first guess is the turning point of the cubic through both ends.
    mean, after = queue.lane[RISE] / (step * slope), queue.lane[SLOPE_AFTER] / slope
    linear, square = 6.0 * mean - 4.0 - 2.0 * after, 3.0 * (1.0 + after) - 6.0 * mean
    offset = step * minimum(maximum(2.0 / (sqrt(linear * linear - 4.0 * square) - linear), 0.0), 1.0)
    swing = absolute(slope - queue.lane[SLOPE_AFTER]) * step
    matters = swing > plan.rtol * absolute(_own(queue.state, queue, n))
    low, high, nudge, correction = spread(0.0), step, 1e-5 * step, spread(0.0)
    rate, nudged, nudged_rate = queue.errors, queue.before, queue.before + n
    for iteration in range(_ITERATIONS):
        queue.length[0] = offset
        call(plan.plain_stepper, queue.length, queue.constants, queue.end, live)
        call(plan.rates, queue.trial, queue.constants, rate, live)
        for row in range(n):
            nudged[row] = queue.trial[row] + nudge * rate[row]
        if plan.timed:
            queue.constants[NOW] += nudge
        call(plan.rates, nudged, queue.constants, nudged_rate, live)
        here = _own(rate, queue, n)
        newton = here * nudge / (here - _own(nudged_rate, queue, n))
        near = absolute(newton) < _NEAR * step
        correction, far = where(near, newton, 0.0), negated(near) & matters
        live &= bits(far)
        if live == 0 or iteration == _ITERATIONS - 1:
            break
        passed = (here > 0.0) ^ (slope > 0.0)
        low, high = where(passed, low, offset), where(passed, offset, high)
        inside = (offset + newton > low) & (offset + newton < high)
        offset = where(far, where(inside, offset + newton, 0.5 * (low + high)), offset)
    bend = 0.5 * correction / nudge
    for row in range(n):
        queue.trial[row] += correction * (rate[row] + bend * (nudged_rate[row] - rate[row]))
    queue.lane[TIME] += offset + correction


@inlined
def _height(plan: Any, queue: Bench, row: int, slot: int) -> float:
    """A variable's value or, for a population, its logarithm: see `Runs.heights`."""
    value: float = queue.trial[row, slot]
    if not plan.populations >> row & 1 or value == 0.0:
        return value
    shift: float = queue.shift[row, slot]
    return math.copysign(1.0, value) * (math.log(abs(value)) - SHIFT_LOG * shift)


@inlined
def record(plan: Any, queue: Bench, slot: int, table: Any, peaks: Any) -> None:
    """Enter a located extremum in its run's range and, if it is a maximum that stands out, in its ring of maxima."""
    run, variable = int(queue.lane[RUN, slot]), int(queue.lane[VARIABLE, slot])
    height = _height(plan, queue, variable, slot)
    if queue.lane[SLOPE_AFTER, slot] > 0.0:
        table[run, LOW, variable] = min(table[run, LOW, variable], height)
        table[run, TROUGH, variable] = min(table[run, TROUGH, variable], height)
        return
    table[run, HIGH, variable] = max(table[run, HIGH, variable], height)
    noise = NOISE * (
        plan.rtol if plan.populations >> variable & 1 else plan.rtol * abs(height) + queue.lane[ATOL, slot]
    )
    count, trough = int(table[run, COUNT, variable]), table[run, TROUGH, variable]
    last = peaks[run, variable, (count - 1) & (plan.ring - 1), variable] if count else math.inf
    if last - trough <= noise:
        if height <= last:
            return
        count -= 1  # the same hump, now higher
    elif height - trough <= noise:
        return
    place = count & (plan.ring - 1)
    for row in range(plan.variables):
        peaks[run, variable, place, row] = height if row == variable else _height(plan, queue, row, slot)
    peaks[run, variable, place, plan.variables] = queue.lane[TIME, slot]
    table[run, COUNT, variable], table[run, TROUGH, variable] = count + 1, height
