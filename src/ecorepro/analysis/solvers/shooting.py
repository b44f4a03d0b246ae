"""Cycles by multiple shooting (Deuflhard 2004, Newton Methods for Nonlinear Problems, chapter 7).

A cycle of period T is cut into m segments of equal time, which start at the nodes u_0 ... u_(m-1). With φ the flow,

    φ(u_k, T/m) = u_(k+1),   u_m = u_0,

and u_0 may move only across the flow. Multiplying the segments' Jacobians together condenses Newton's equations to
(I - P) δ = r, where r is by how much the orbit misses its start on that section and P is the Jacobian of the return
map. P's eigenvalues are the Floquet multipliers, without the multiplier 1 that every cycle has along the flow.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ecorepro.analysis.solvers.flow import flow, velocity
from ecorepro.analysis.solvers.matrices import Complexes, applied, eigenvalues_of, restricted, solved
from ecorepro.engine.runs import Flags, Floats, Indices, Runs

_ITERATIONS = 16
_LONGEST_STEP = 1.0
"""In units. Newton's step is cut to this, which is a factor of e for a population."""
_LONGEST_STRETCH = 0.2
"""The share by which one step may change the period."""
_MOST_STEPS = 1e6
NOISE = 30.0
"""An orbit that closes to within this many tolerances is as closed as the integrator can tell."""


@dataclass(frozen=True)
class Cycles:
    """Indexing gives a copy of some cycles, and assigning to an index replaces them."""

    nodes: Floats
    """[run, segment, coordinate]"""
    period: Floats
    converged: Flags
    multipliers: Complexes
    """The non-trivial ones of the free variables, largest first and padded with 0."""
    log_volume: Floats
    """The logarithm of their product by Liouville's formula, which holds however small they are."""
    accuracy: Floats
    """The error of a multiplier, judged by how well the flow's own direction is mapped onto itself."""
    last_step: Floats
    """The size, in units, of the change since the multipliers were found. NaN where the turn failed."""

    @classmethod
    def guessed(cls, nodes: Floats, period: Floats) -> "Cycles":
        unknown = np.full(len(period), np.nan)
        multipliers = np.full(nodes[:, 0].shape, np.nan, complex)
        return cls(
            nodes.copy(), period.astype(float), unknown < 0, multipliers, unknown, unknown.copy(), unknown.copy()
        )

    def __getitem__(self, index: Indices | Flags) -> "Cycles":
        return Cycles(*(field[index] for field in vars(self).values()))

    def __setitem__(self, index: Indices | Flags, cycles: "Cycles") -> None:
        for field, values in zip(vars(self).values(), vars(cycles).values(), strict=True):
            field[index] = values


def nodes_along(runs: Runs, period: Floats, segments: int, steps: float = _MOST_STEPS) -> Floats:
    """Where the runs are now, and after each further share of the period."""
    moving, nodes = runs[np.arange(len(runs))], [runs.coordinates]
    for _ in range(segments - 1):
        moving.advance(period / segments, steps)
        nodes.append(moving.coordinates)
    return np.stack(nodes, axis=1)


class Shot:
    """One turn from the nodes, and the linear equations for better ones. All lengths are in the runs' units."""

    def __init__(self, runs: Runs, nodes: Floats, period: Floats, steps: float = _MOST_STEPS) -> None:
        count, segments, n = nodes.shape
        self.nodes, self.period = nodes, period
        pieces = runs[np.repeat(np.arange(count), segments)].placed(nodes.reshape(-1, n))
        flowed = flow(pieces, np.repeat(period / segments, segments), steps)
        free, self.units = runs.free[:, None], pieces.units.reshape(nodes.shape)
        following = np.roll(self.units, -1, axis=1)
        self.ok = flowed.ok.reshape(count, segments).all(axis=1)
        self.log_volume = flowed.divergence.reshape(count, segments).sum(axis=1)

        self._gaps = np.where(free, flowed.end.reshape(nodes.shape) - np.roll(nodes, -1, axis=1), 0) / following
        self._velocities = np.where(free, velocity(flowed.runs).reshape(nodes.shape), 0) / following
        jacobians = restricted(flowed.jacobian, pieces.free).reshape(count, segments, n, n)
        self._jacobians = jacobians * self.units[:, :, None] / following[..., None]
        self._monodromy, self._miss, self._drift = self._condensed()

        heading = np.where(runs.free, velocity(pieces)[::segments], 0) / self.units[:, 0]
        self.speed = _length(heading)
        self._normal = heading / self.speed[:, None]
        self.accuracy = _length(applied(self._monodromy, heading) - self._velocities[:, -1]) / self.speed
        self.return_map = _return_map(self._monodromy, self._normal, self._drift)
        self.residual = self._miss + self._drift * self._delay(self._miss)[:, None]
        self.multipliers = _largest_first(eigenvalues_of(self.return_map))

    def _condensed(self) -> tuple[Floats, Floats, Floats]:
        """The change of the turn's end: with its start, when the gaps between segments close, and with the period."""
        segments = self.nodes.shape[1]
        monodromy, miss, drift = self._jacobians[:, 0], self._gaps[:, 0], self._velocities[:, 0] / segments
        for segment in range(1, segments):
            jacobian = self._jacobians[:, segment]
            monodromy = jacobian @ monodromy
            miss = applied(jacobian, miss) + self._gaps[:, segment]
            drift = applied(jacobian, drift) + self._velocities[:, segment] / segments
        return monodromy, miss, drift

    def _delay(self, miss: Floats) -> Floats:
        """The further time that brings the turn's end onto the section."""
        return np.asarray(-(self._normal * miss).sum(axis=1) / (self._normal * self._drift).sum(axis=1))

    def step(self, shift: ArrayLike = 0.0) -> Floats:
        """The first node's move δ, from ((1 + shift) I - P) δ = r. Without a shift this is Newton's step."""
        identity = np.eye(self.nodes.shape[2]) * np.reshape(1 + np.asarray(shift), (-1, 1, 1))
        move, usable = solved(identity - self.return_map, self.residual)
        return np.where(usable[:, None], move, np.nan)

    def moved(self, move: Floats) -> Cycles:
        """The cycles after that move of the first node."""
        segments = self.nodes.shape[1]
        delay = self._delay(self._miss + applied(self._monodromy, move))
        moves = [move]
        for segment in range(segments - 1):
            later = self._velocities[:, segment] * (delay / segments)[:, None]
            moves.append(applied(self._jacobians[:, segment], moves[-1]) + self._gaps[:, segment] + later)
        change = np.stack(moves, axis=1)
        period = np.where(np.abs(delay) < _LONGEST_STRETCH * self.period, self.period + delay, np.nan)
        nodes, unsolved = self.nodes + change * self.units, np.zeros(len(move), bool)
        size = np.maximum(np.abs(change).max(axis=(1, 2)), np.abs(delay) / self.period)
        size = np.where(self.ok & np.isfinite(period), size, np.nan)
        return Cycles(nodes, period, unsolved, self.multipliers, self.log_volume, self.accuracy, size)


def solve_cycles(
    runs: Runs, nodes: Floats, period: Floats, tolerance: ArrayLike = 1e-8, steps: float = _MOST_STEPS
) -> Cycles:
    """The cycle near each guess, stable or not. It has converged once a step is shorter than `tolerance`, in units."""
    cycles, todo = Cycles.guessed(nodes, period), np.arange(len(runs))
    tolerance = np.broadcast_to(tolerance, len(runs))
    with np.errstate(all="ignore"):
        for _ in range(_ITERATIONS):
            if not len(todo):
                break
            shot = Shot(runs[todo], cycles.nodes[todo], cycles.period[todo], steps)
            move = shot.step()
            move /= (np.abs(move).max(axis=1, keepdims=True) / _LONGEST_STEP).clip(min=1)
            cycles[todo] = shot.moved(move)
            size = cycles.last_step[todo]
            is_closed = np.abs(shot.residual).max(axis=1) < NOISE * runs.rtol
            cycles.converged[todo] = (size < tolerance[todo]) | (is_closed & (size**2 < tolerance[todo]))
            todo = todo[~cycles.converged[todo] & np.isfinite(size)]
    return cycles


def _return_map(monodromy: Floats, normal: Floats, heading: Floats) -> Floats:
    """Start in the section with that unit normal, go round, and slide along `heading` back onto the section."""
    identity = np.eye(normal.shape[1])
    within = identity - normal[:, :, None] * normal[:, None]
    onto = identity - heading[:, :, None] * normal[:, None] / (normal * heading).sum(axis=1)[:, None, None]
    return np.asarray(onto @ monodromy @ within)


def _largest_first(values: Complexes) -> Complexes:
    return np.take_along_axis(values, np.argsort(-np.abs(values), axis=1, kind="stable"), axis=1)


def _length(vectors: Floats) -> Floats:
    return np.asarray(np.sqrt((vectors * vectors).sum(axis=1)))
