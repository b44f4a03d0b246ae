"""Cycles under periodic forcing, as fixed points of the map P that follows a run for a whole number of seasons.

Time fixes the phase, so Newton's equations are simply (I - M) δ = P(u) - u, where M is the Jacobian of P. Its
eigenvalues are the Floquet multipliers, and none of them need be 1 (Kuznetsov 2004, Elements of Applied Bifurcation
Theory, section 1.5). One is 1 where the equations conserve something, such as the size of a closed population. The
step then leaves that direction alone.
"""

from dataclasses import dataclass

import numpy as np

from ecorepro.analysis.solvers.flow import flow
from ecorepro.analysis.solvers.matrices import applied, restricted, solved
from ecorepro.analysis.solvers.shooting import NOISE
from ecorepro.engine.runs import Flags, Floats, Runs

NEAR = 0.1
"""In units. Further from a cycle, a run is left to come closer by itself."""

_ITERATIONS = 8
_JACOBIAN_ERROR = 1e3
"""In tolerances: tangent vectors are followed more loosely than the state."""
_NEUTRAL_AT_MOST = 1e-4


class Turn:
    """One application of the map to each run. Lengths are in the given units."""

    def __init__(self, runs: Runs, period: Floats, units: Floats, steps: float) -> None:
        flowed = flow(runs, period, steps)
        self.ok, self.log_volume = flowed.ok, flowed.divergence
        self.miss = np.where(runs.free & self.ok[:, None], flowed.end - runs.coordinates, 0) / units
        scaled = restricted(flowed.jacobian, runs.free) * units[:, None] / units[:, :, None]
        self.monodromy = np.where(self.ok[:, None, None], scaled, 0)
        self.accuracy = _JACOBIAN_ERROR * runs.rtol * np.abs(self.monodromy).max(axis=(1, 2)).clip(min=1)
        self.neutral_below = self.accuracy.clip(max=_NEUTRAL_AT_MOST)

    def step(self) -> Floats:
        """The shortest move that solves Newton's equations as well as they can be solved."""
        left, sizes, right = np.linalg.svd(np.eye(self.miss.shape[1]) - self.monodromy)
        inverses = np.where(sizes > self.neutral_below[:, None], 1 / sizes, 0)
        return applied(right.transpose(0, 2, 1), inverses * applied(left.transpose(0, 2, 1), self.miss))


@dataclass(frozen=True)
class FixedPoints:
    coordinates: Floats
    converged: Flags
    first_miss: Floats
    """P(u) - u at the run's own state, in units."""


def solve_fixed_points(runs: Runs, period: Floats, tolerance: float, steps: float) -> FixedPoints:
    """The cycle of that period near each run, stable or not."""
    start, units = runs.coordinates, runs.units
    found = FixedPoints(start.copy(), np.zeros(len(runs), bool), np.zeros_like(start))
    todo = np.arange(len(runs))
    for iteration in range(_ITERATIONS):
        if not len(todo):
            break
        turn = Turn(runs[todo].placed(found.coordinates[todo]), period[todo], units[todo], steps)
        if iteration == 0:
            found.first_miss[:] = turn.miss
        move, miss = turn.step(), np.abs(turn.miss).max(axis=1)
        found.coordinates[todo] += move * units[todo]
        is_near = turn.ok & (np.abs((found.coordinates - start) / units)[todo].max(axis=1) < NEAR)
        is_solved = (np.abs(move).max(axis=1) < tolerance) & (miss < np.sqrt(tolerance)) | (miss < NOISE * runs.rtol)
        found.converged[todo] = is_near & is_solved
        todo = todo[is_near & ~is_solved]
    return found


def closes_in(turn: Turn, offset: Floats, miss: Floats, damping: Floats) -> Flags:
    """Whether runs at an offset from a cycle, which missed their own start by `miss`, lie in the cycle's basin.

    They do if the terms that `turn`'s Jacobian leaves out take away less than half of its `damping`, one less the
    largest multiplier. Lengths are tried as they are, and along the Jacobian's eigenvectors, where a spiral is round.
    """
    remainder = offset + miss - applied(turn.monodromy, offset)
    vectors = np.linalg.eig(turn.monodromy)[1].astype(complex)
    lengths = [np.linalg.norm(each, axis=1) for each in (remainder, offset)]
    along = [np.linalg.norm(solved(vectors, each.astype(complex))[0], axis=1) for each in (remainder, offset)]
    return np.asarray((2 * lengths[0] < damping * lengths[1]) | (2 * along[0] < damping * along[1]))
