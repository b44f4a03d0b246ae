"""Curves of special points in a plane of two parameters."""

from dataclasses import dataclass, field, replace
from functools import cache

import numpy as np

from ecorepro.analysis.continuation.anatomy import Face
from ecorepro.analysis.continuation.arclength import Linear, Point, System, between, correct, unit_vector
from ecorepro.analysis.continuation.effort import Effort
from ecorepro.analysis.continuation.endings import CLOSED
from ecorepro.analysis.continuation.family import Family
from ecorepro.analysis.continuation.matrices import solve, with_rows
from ecorepro.analysis.continuation.special import Special
from ecorepro.analysis.continuation.spectrum import CYCLE_FOLD, DOUBLING, FOLD, HOPF, INVASION, TORUS, Test
from ecorepro.analysis.continuation.walk import Step, walk
from ecorepro.engine.runs import Floats

CURVE_KINDS = (HOPF, FOLD, INVASION, DOUBLING, CYCLE_FOLD, TORUS)

_NUDGE = 1e-5
_TOLERANCE = 1e-5
_FIRST_STEP, _LONGEST_STEP = 0.2, 1.0
_MOST_STEPS = 300
_COST_OF_A_STEP = 3
_ON_CURVE = 0.03
_DRAWN_A_STEP = 6


@dataclass(frozen=True, eq=False)
class Constrained(System):
    """A solution's equations, with one more: that a test function is zero."""

    base: System
    test: Test
    tolerance = _TOLERANCE

    @property
    def family(self) -> Family:  # type: ignore[override]
        return self.base.family

    @property
    def face(self) -> Face:  # type: ignore[override]
        return self.base.face

    @property
    def solution(self) -> System:
        return self.base

    def around(self, solution: System) -> System:
        return Constrained(solution, self.test)

    def centred(self, unknowns: Floats) -> System:
        return self.around(self.base.centred(unknowns))

    def weights(self, unknowns: Floats) -> Floats:
        return self.base.weights(unknowns)

    def levels(self, unknowns: Floats) -> Floats:
        return self.base.levels(unknowns)

    def period(self, unknowns: Floats) -> float:
        return self.base.period(unknowns)

    def linearise(self, unknowns: Floats) -> Linear | None:
        """The solutions form a surface. Only the test's slopes along it and towards it matter: three differences."""
        linear, weights = self.base.linearise(unknowns), self.weights(unknowns)
        if linear is None or (directions := _surface_directions(linear, weights)) is None:
            return None
        value = linear.local.value(self.test)
        nearby = self.base.test_values(self.test, unknowns + _NUDGE * directions / weights)
        slopes = (nearby - value) / _NUDGE @ directions * weights
        return Linear(
            np.append(linear.residual, value),
            with_rows(linear.matrix, slopes[None], len(linear.residual)),
            linear.local,
        )


def _surface_directions(linear: Linear, weights: Floats) -> Floats | None:
    """Two orthonormal rows along the surface and, for a guess that is off it, a third towards it."""
    # Any two further rows make the matrix square, and seeded random ones are not singular at a fold.
    borders = _random_rows(len(weights))
    sides = np.zeros((len(weights), 3))
    sides[-2:, :2], sides[:-2, 2] = np.eye(2), -linear.residual
    if (solutions := solve(with_rows(linear.matrix, borders * weights, len(linear.residual)), sides)) is None:
        return None
    directions, lengths = np.linalg.qr(solutions * weights[:, None])
    return np.asarray(directions.T if len(weights) > 2 and abs(lengths[2, 2]) > _TOLERANCE else directions.T[:2])


@cache
def _random_rows(size: int) -> Floats:
    return np.random.default_rng(0).normal(size=(2, size))


@dataclass
class Curve:
    test: Test
    face: Face
    rows: Floats
    """Along the curve: the two places, the period, and a number that is negative where an attractor changes."""

    def holds(self, test: Test, face: Face, places: Floats, period: float) -> bool:
        if (test, face) != (self.test, self.face):
            return False
        same_period = np.isclose(self.rows[1:, 2], period, rtol=0.1, atol=0, equal_nan=True)
        return bool((self.distances(places)[same_period] < _ON_CURVE).any())

    def distances(self, places: Floats) -> Floats:
        """From a point to each straight piece of the curve."""
        starts, pieces = self.rows[:-1, :2] - places, np.diff(self.rows[:, :2], axis=0)
        shares = (-(starts * pieces).sum(axis=1) / (pieces**2).sum(axis=1).clip(min=1e-300)).clip(0, 1)
        return np.asarray(np.linalg.norm(starts + shares[:, None] * pieces, axis=1))


@dataclass
class Plane:
    family: Family
    attractors_only: bool = False
    """Leave a curve where no attractor changes on it any more."""
    effort: Effort = field(default_factory=Effort)
    curves: list[Curve] = field(default_factory=list)

    def add(self, special: Special, index: int, line: Floats) -> bool:
        """Follow the curve through a special point of `family.along(index, line)`. False if that adds nothing."""
        places, point = line.copy(), special.point
        places[index] = point.place
        if any(curve.holds(special.test, point.system.face, places, point.period) for curve in self.curves):
            return False
        system = Constrained(replace(point.system, family=self.family), special.test)  # type: ignore[type-var]
        guess = np.concatenate([point.unknowns[:-1], places])
        if (start := correct(system, guess, unit_vector(len(guess), -1 - index))) is None:
            return False
        ahead, is_closed = self._leg(start)
        back = [] if is_closed else self._leg(start.reversed())[0]
        rows = np.array([*back[::-1], _row(start, special.test), *ahead])
        self.curves.append(Curve(special.test, system.face, rows))
        return True

    def _leg(self, start: Point) -> tuple[list[Floats], bool]:
        assert isinstance(start.system, Constrained)
        test, rows = start.system.test, list[Floats]()
        for step in walk(start, _FIRST_STEP, _LONGEST_STEP, _MOST_STEPS):
            self.effort.spend(step, _COST_OF_A_STEP)
            if test.kind in (HOPF, TORUS) and step.second.spectrum.critical_pair(test.kind) is None:
                return rows + _up_to_real_pair(step, test), False
            rows += _drawn(step, test)
            if (self.attractors_only and rows[-1][-1] > 0) or self.effort.is_overdrawn:
                break
        return rows, step.ending is not None and step.ending.reason == CLOSED


def _row(point: Point, test: Test) -> Floats:
    return np.array([*point.places, point.period, point.spectrum.other_growth(test)])


def _drawn(step: Step, test: Test) -> list[Floats]:
    """The step's end, after some points of the cubic that leads there."""
    first, second = _row(step.first, test), _row(step.second, test)
    shares = np.arange(1, _DRAWN_A_STEP + 1) / _DRAWN_A_STEP
    return [
        np.r_[between(step.first, step.second, share)[-2:], (first + share * (second - first))[2:]] for share in shares
    ]


def _up_to_real_pair(step: Step, test: Test) -> list[Floats]:
    """A Hopf curve ends where its pair of eigenvalues turns real (a Bogdanov–Takens point). So does a torus curve."""
    first, second, rows = step.first, step.second, list[Floats]()
    for _ in range(8):
        middle = correct(first.system, between(first, second, 0.5), step.first.border)
        if middle is None:
            break
        if middle.spectrum.critical_pair(test.kind) is None:
            second = middle
        else:
            rows += _drawn(Step(first, middle), test)
            first = middle
    return rows
