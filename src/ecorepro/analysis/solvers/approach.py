"""Follow a run to the cycle that attracts it, in a few long strides.

This is pseudo-transient continuation (Kelley and Keyes 1998) on the return map: each stride solves
((1 + s) I - P) δ = r, which is an implicit Euler step of 1/s turns. Far from the cycle the shift s keeps the stride
short and pointing the way that the run itself drifts. Near the cycle s vanishes, and the method is Newton's.

The run is inside the cycle's basin if the return map contracts all along that way. The one exception is a single slow
direction, in which the run drifts steadily and cannot pass a cycle without stopping at it.
"""

from dataclasses import replace

import numpy as np

from ecorepro.analysis.solvers.shooting import NOISE, Cycles, Shot
from ecorepro.engine.runs import Flags, Floats, Runs

_STRIDES = 32
_FIRST_STRIDE = 0.1
"""As a share of the cycle's size. The limit doubles with each stride, up to `_LONGEST_STRIDE` units."""
_LONGEST_STRIDE = 0.7
_MISSES_A_STRIDE = 10.0
"""The first stride may also be this many times the miss, or it would hold back a run that closes in fast."""
_SLOW_GROWTH = 1.1
"""With a multiplier above this the run is leaving, not drifting, and a few more turns will show where to."""
_SHRUNK = 0.02
"""An orbit that has shrunk to this share of its size is a spiral into an equilibrium, or into a far smaller cycle."""
_TIGHTER = 100.0
"""By how much the tolerance is tightened for a cycle that attracts so weakly that it magnifies the errors of a turn."""
_FLAT = 1e3
"""A multiplier within this many tolerances of 1 cannot be told from it."""
_STEADY = 0.1
"""The largest multiplier has stopped changing once a stride moves it by less than this share of its distance to 1."""
SURELY_NEAR = 1e-6
"""A share of a cycle's size within which its multipliers hardly vary, even in a narrow window amid chaos."""
_CAUTION = 10.0
"""The factor by which an estimate of an error may fall short."""
_CLOSED = 300.0
"""A run that returns to within this many tolerances is on a cycle already."""


def approach_cycles(runs: Runs, guess: Cycles, size: Floats, closure: float, steps: float) -> tuple[Cycles, Flags]:
    """The cycles that the runs tend to, to within `closure` of their `size` in units. Only those have `converged`.

    A run on one of a family of neutral cycles has that cycle. No turn may take more than `steps`. Also says which
    orbits shrank to all but a point instead.
    """
    closed = _CLOSED * runs.rtol
    cycles, flat_after, shrank = _stride(runs, guess, size, closure, closed, steps)
    magnified = runs.rtol / np.abs(1 - cycles.multipliers).min(axis=1)
    again = np.flatnonzero(np.isfinite(flat_after) | (cycles.converged & (_TIGHTER * magnified > closure * size)))
    if len(again):
        finer = replace(runs[again], rtol=max(runs.rtol / _TIGHTER, 1e-14))
        cycles[again], still_flat_after, _ = _stride(finer, cycles[again], size[again], closure, closed, 4 * steps)
        # Strides may wander along a neutral family, so only the cycle that the run itself is on counts.
        cycles.converged[again] |= (flat_after[again] == 0) & (still_flat_after == 0)
    return cycles, shrank & ~cycles.converged


def _stride(
    runs: Runs, guess: Cycles, size: Floats, closure: float, closed: float, steps: float
) -> tuple[Cycles, Floats, Flags]:
    """Also gives the strides after which each stopped at a closed orbit with a multiplier of 1, and which shrank."""
    count = len(runs)
    cycles, todo, flat_after = Cycles.guessed(guess.nodes, guess.period), np.arange(count), np.full(count, np.inf)
    limit, first_speed, shrank = _FIRST_STRIDE * size, np.zeros(count), np.zeros(count, bool)
    least_swing, most_swing, last_margin = np.ones(count), np.zeros(count), np.full(count, np.nan)
    for stride in range(_STRIDES):
        shot = Shot(runs[todo], cycles.nodes[todo], cycles.period[todo], steps)
        drift, swing = _drift_and_swing(shot)
        miss = np.abs(shot.residual).max(axis=1)
        uncertain = _FLAT * runs.rtol + _CAUTION * shot.accuracy
        has_one = np.abs(shot.multipliers - 1).min(axis=1) < uncertain
        is_flat = has_one & (miss < closed) & (np.maximum(drift, swing) < 1 + uncertain) & shot.ok
        flat_after[todo[is_flat]] = stride
        if stride == 0:
            first_speed, limit = shot.speed, np.maximum(limit, _MISSES_A_STRIDE * miss)

        shift = 2 * (drift - 1).clip(min=0) + miss / limit[todo].clip(max=_LONGEST_STRIDE)
        cycles[todo] = moved = shot.moved(np.where(is_flat[:, None], 0, shot.step(shift)))
        limit[todo] *= 2

        # A multiplier that turns or flips the orbit must stay below 1 by more than it varies along the way.
        least_swing[todo], most_swing[todo] = np.minimum(least_swing[todo], swing), np.maximum(most_swing[todo], swing)
        contracts = 2 * most_swing[todo] - least_swing[todo] < 1
        shrinkage = (shot.speed / first_speed[todo]).clip(max=1)
        on_course = contracts & (drift < _SLOW_GROWTH) & np.isfinite(moved.last_step)
        shrank[todo] = on_course & (shrinkage < _SHRUNK) & (drift < 1 + uncertain)
        on_course &= ~is_flat & ~shrank[todo]

        # The multipliers are those before the last step, so they must have stopped changing, or that step be tiny.
        margin = 1 - np.maximum(drift, swing)
        is_steady = np.abs(margin - last_margin[todo]) < _STEADY * margin
        last_margin[todo] = margin
        distance = moved.last_step * (1 + shift / (1 - drift)) / (size[todo] * shrinkage)
        is_near = distance < np.where(is_steady, closure, min(closure, SURELY_NEAR) * margin)
        is_near |= (miss < NOISE * runs.rtol) & (distance < np.sqrt(min(closure, SURELY_NEAR)))
        cycles.converged[todo] = on_course & is_near & (margin > uncertain)
        todo = todo[on_course & ~cycles.converged[todo]]
        if not len(todo):
            break
    return cycles, flat_after, shrank


def _drift_and_swing(shot: Shot) -> tuple[Floats, Floats]:
    """The largest positive multiplier, and the largest modulus among the others."""
    is_positive = (shot.multipliers.imag == 0) & (shot.multipliers.real > 0)
    moduli = np.abs(shot.multipliers)
    return np.where(is_positive, moduli, 0).max(axis=1), np.where(is_positive, 0, moduli).max(axis=1)
