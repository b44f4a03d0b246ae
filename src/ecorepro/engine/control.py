"""Judge a step's error and choose the next step's size (Hairer, Nørsett and Wanner 1993, section II.10)."""

from typing import Any

from ecorepro.engine.bench import Bench
from ecorepro.engine.lanes import Lanes, absolute, inlined, inverse_16th_root, maximum, minimum, spread, where
from ecorepro.engine.layout import TINY

SAFETY = 0.7
"""Lower than usual: at equal error, it saves more rejected steps than it costs."""
LOOSER_TANGENTS = 1000.0
"""Tangent vectors need only a few digits, but at an equilibrium they alone limit the step."""


@inlined
def squared_error(plan: Any, bench: Bench) -> Lanes:
    """In units of the tolerance. A population's error is purely relative, and it may not change sign."""
    fifth = third = spread(1e-150)
    penalty = spread(0.0)
    loose = min(LOOSER_TANGENTS * plan.rtol, 1e-3)
    variable = 0
    for row in range(plan.moving):
        old, new = bench.state[row], bench.trial[row]
        size = maximum(absolute(old), absolute(new))
        if row >= plan.variables:
            weight = 1.0 / (loose * (size + bench.unit[variable]))
        elif plan.populations >> row & 1:
            weight = 1.0 / (plan.rtol * size + TINY)
            penalty = where((old < 0.0) ^ (new < 0.0), 1e30, penalty)
        else:
            weight = 1.0 / (plan.rtol * size + plan.atol * bench.unit[row] + TINY)
        scaled = bench.errors[2 * row] * weight
        fifth += scaled * scaled
        scaled = bench.errors[2 * row + 1] * weight
        third += scaled * scaled
        variable = variable + 1 if variable + 1 < plan.variables else 0
    return minimum(fifth * fifth / ((fifth + 0.01 * third) * plan.variables) + penalty, 1e30)


@inlined
def step_factor(error: Lanes) -> Lanes:
    return minimum(maximum(SAFETY * inverse_16th_root(error), 0.2), 4.0)
