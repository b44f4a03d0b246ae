"""The flow of the equations and its Jacobian, in the coordinates of `Runs.coordinates`."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ecorepro.engine.layout import FINISHED, STATE, TANGENTS
from ecorepro.engine.runs import Flags, Floats, Runs

_MOST_STEPS = 1e6
_INFINITE_SLOPE = 1e40


@dataclass(frozen=True)
class Flow:
    runs: Runs
    """Copies of the runs, at the end."""
    end: Floats
    jacobian: Floats
    """[run, coordinate at the end, coordinate at the start]. An absent population's row and column are zero."""
    growth: Floats
    """The time average of each population's q. For an absent one that is its invasion rate."""
    divergence: Floats
    """The integral of the trace of the equations' Jacobian, without the absent populations' share."""
    ok: Flags


def velocity(runs: Runs) -> Floats:
    """The rate of change of the coordinates."""
    powers, state = runs.kernel.powers, runs.table[:, STATE]
    rates, growth = runs.rates(state)
    if powers.max() > 1:
        growth = growth * state ** (powers - 1).clip(min=0)
    return np.where(runs.absent, 0, np.where(powers > 0, growth, rates))


def has_infinite_slope(runs: Runs) -> Flags:
    """Absent variables whose rate holds a root of themselves. No tangent vector can be followed along one."""
    suspects = runs.absent & runs.kernel.members
    if not suspects.any():
        return suspects
    return np.asarray(suspects & (np.abs(runs.linearise(runs.state)[1]).max(axis=1) > _INFINITE_SLOPE))


def flow(runs: Runs, duration: ArrayLike, steps: ArrayLike = _MOST_STEPS) -> Flow:
    """Follow copies of the runs with their variational equations. One that fails or needs more steps is not `ok`."""
    moved, powers = runs[np.arange(len(runs))], runs.kernel.powers
    is_absent_population = runs.absent & (powers > 0)
    # Each vector starts one unit long, so that the error control treats them all alike.
    units = runs.units
    lengths = np.where(is_absent_population | has_infinite_slope(runs), 0, units * runs.slopes)
    moved.table[:, TANGENTS:] = lengths[:, None] * np.eye(len(powers))
    window = moved.advance(duration, steps, "jacobian")
    with np.errstate(all="ignore"):
        jacobian = moved.table[:, TANGENTS:].transpose(0, 2, 1) / (moved.slopes[:, :, None] * units[:, None])
    invasions = np.where(is_absent_population & (powers == 1), window.growth, 0).sum(axis=1) * window.elapsed
    ok = (moved.clocks["status"] == FINISHED) & (window.elapsed > 0) & np.isfinite(jacobian).all(axis=(1, 2))
    return Flow(moved, moved.coordinates, jacobian, window.growth, moved.clocks["divergence"] - invasions, ok)
