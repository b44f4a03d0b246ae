"""Keep the numbers of a bench in range between bursts of steps."""

import math
from typing import Any

from ecorepro.engine.bench import RUN, Bench
from ecorepro.engine.lanes import Rows, absolute, bits, inlined, lowest_bit, maximum, spread, sqrt, where
from ecorepro.engine.layout import SHIFT_FACTOR, SMALLEST, STRETCH, TINY

_REACH_SLACK = 1e3
"""While exponents are measured, a reach is raised only once it is this many times too small."""


@inlined
def rescale_populations(plan: Any, bench: Bench) -> int:
    """Lift a population that nears underflow, and put it back when it recovers. Non-zero if any was touched.

    Lifted, it is still below 1e-60, where it affects nothing and its own growth rate is unchanged.
    """
    n, touched = plan.variables, 0
    for row in range(n):
        if not plan.populations >> row & 1:
            continue
        size = absolute(bench.state[row])
        lift = (size < SMALLEST) & (size > 0.0)
        drop = (size > 16.0 * SMALLEST * SHIFT_FACTOR) & (bench.shift[row] > 0.0)
        if bits(lift | drop):
            touched = 1
            factor = where(lift, SHIFT_FACTOR, where(drop, 1.0 / SHIFT_FACTOR, 1.0))
            bench.state[row] *= factor
            bench.shift[row] += where(lift, 1.0, where(drop, -1.0, 0.0))
            for index in range(n + row, plan.moving, n):
                bench.state[index] *= factor
    return touched


@inlined
def measure_units(plan: Any, bench: Bench, blocks: Any) -> None:
    """Bring each variable's reach and unit up to date. `Runs.units` says what they are."""
    # A unit that crept up with every new record would leak into the exponents.
    slack = _REACH_SLACK if plan.orthonormal else 1.0
    for row in range(plan.variables):
        size = absolute(bench.state[row])
        bench.reach[row] = where(size > slack * bench.reach[row], size, bench.reach[row])
    for row in range(plan.variables):
        unit, block = bench.reach[row], blocks[row]
        if block == 1 << row:
            unit = absolute(bench.state[row])
        elif block:
            level = spread(0.0)
            while block:
                member = lowest_bit(block)
                block &= block - 1
                level = maximum(absolute(bench.state[member]) / bench.reach[member], level)
            unit *= level
        bench.unit[row] = where(unit > 0.0, unit, where(bench.reach[row] > 0.0, bench.reach[row], 1.0))


@inlined
def orthonormalise(plan: Any, bench: Bench, table: Any) -> None:
    """Modified Gram–Schmidt on the tangent vectors, multiplying up how much each was stretched (Benettin 1980).

    Lengths and angles are taken in each variable's unit, so they depend on no choice of units and survive a crash.
    """
    n = plan.variables
    for row in range(n):
        inverse = 1.0 / bench.unit[row]
        for index in range(n + row, plan.moving, n):
            bench.state[index] *= inverse
    for index in range(plan.moving // n - 1):
        vector: Rows = bench.state + n * (index + 1)
        for earlier in range(index):
            other: Rows = bench.state + n * (earlier + 1)
            overlap = spread(0.0)
            for row in range(n):
                overlap += vector[row] * other[row]
            for row in range(n):
                vector[row] -= overlap * other[row]
        squared = spread(0.0)
        for row in range(n):
            squared += vector[row] * vector[row]
        length = sqrt(squared)
        inverse = 1.0 / (length + TINY)
        for row in range(n):
            vector[row] *= inverse
        stretch = bench.stretch[index] * length
        bench.stretch[index] = stretch
        extreme = bits(((stretch > 1e100) | (stretch < 1e-100)) & (bench.lane[RUN] >= 0.0))
        while extreme:
            lane = lowest_bit(extreme)
            extreme &= extreme - 1
            table[int(bench.lane[RUN, lane]), STRETCH, index] += math.log(bench.stretch[index, lane])
            bench.stretch[index, lane] = 1.0
    for row in range(n):
        for index in range(n + row, plan.moving, n):
            bench.state[index] *= bench.unit[row]
