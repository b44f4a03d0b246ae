"""Pseudo-arclength continuation of any system of N equations in N + 1 unknowns (Keller 1977)."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ecorepro.analysis.continuation.anatomy import Face
from ecorepro.analysis.continuation.family import Family
from ecorepro.analysis.continuation.matrices import Matrix, solve, with_rows
from ecorepro.analysis.continuation.spectrum import Spectrum, Test
from ecorepro.engine.runs import Floats

PLACE_WEIGHT = 0.3
"""Of a parameter's place in the length of a step. More would make each fold a sharp corner."""
_MOST_ITERATIONS = 8
_LONGEST_CORRECTION = 2.0
_ROOT_ITERATIONS = 50
_FINEST_CORRECTION = 1e-9


class Linear(NamedTuple):
    """A system's equations and their derivatives at one guess."""

    residual: Floats
    matrix: Matrix
    local: "Local"


class Local(ABC):
    """What an evaluation shows of the solution besides the equations. It is worked out only when asked for."""

    @cached_property
    def spectrum(self) -> Spectrum:
        return self._spectrum()

    @abstractmethod
    def _spectrum(self) -> Spectrum: ...

    def value(self, test: Test) -> float:
        return self.spectrum.tests[test]


class System(ABC):
    """The unknowns end with the places of the family's free parameters."""

    family: Family
    face: Face
    tolerance: float
    """Newton's method stops after a correction shorter than this."""

    @abstractmethod
    def linearise(self, unknowns: Floats) -> Linear | None:
        """None where the equations are not defined."""

    def test_values(self, test: Test, guesses: Floats) -> Floats:
        """At each row of unknowns. NaN where the equations are not defined."""
        found = map(self.linearise, guesses)
        return np.array([np.nan if linear is None else linear.local.value(test) for linear in found])

    @abstractmethod
    def weights(self, unknowns: Floats) -> Floats:
        """Times these, a change of the unknowns has length 1 if it changes the solution markedly."""

    @abstractmethod
    def levels(self, unknowns: Floats) -> Floats:
        """The highest coordinate of each variable that is present."""

    def period(self, unknowns: Floats) -> float:
        """NaN for an equilibrium."""
        return np.nan

    def centred(self, unknowns: Floats) -> "System":
        """The same equations, in the form that suits solutions near this one."""
        return self

    def finer(self) -> "System":
        """The same equations, evaluated to more digits."""
        return self

    @property
    def solution(self) -> "System":
        """The equations of the equilibrium or the cycle, to which a curve of special points adds one."""
        return self

    def around(self, solution: "System") -> "System":
        """A system like this one, with other equations for the solution."""
        return solution


@dataclass(frozen=True, eq=False)
class Point:
    """A solution, with the branch's unit tangent there."""

    system: System
    unknowns: Floats
    tangent: Floats
    weights: Floats
    local: Local
    iterations: int = 0
    error: float = 0
    """The length of the last correction. The tangent and the spectrum are off by about as much."""

    @property
    def spectrum(self) -> Spectrum:
        return self.local.spectrum

    @property
    def place(self) -> float:
        """Of the last free parameter."""
        return float(self.unknowns[-1])

    @property
    def places(self) -> Floats:
        return self.unknowns[-len(self.system.family.intervals) :]

    @property
    def values(self) -> list[float]:
        """Of the free parameters."""
        return [each.value(at) for each, at in zip(self.system.family.intervals, self.places.tolist(), strict=True)]

    @cached_property
    def period(self) -> float:
        return self.system.period(self.unknowns)

    @cached_property
    def border(self) -> Floats:
        """Times a change of the unknowns, it gives the distance covered along the branch."""
        return self.weights**2 * self.tangent

    def reversed(self) -> "Point":
        return replace(self, tangent=-self.tangent)

    def centred(self) -> "Point":
        """The same solution, ready for the next step."""
        system = self.system.centred(self.unknowns)
        weights = system.weights(self.unknowns)
        return Point(system, self.unknowns, self.tangent / norm(weights * self.tangent), weights, self.local)

    def length(self, change: Floats) -> float:
        return norm(self.weights * change)


def norm(vector: Floats) -> float:
    return math.sqrt(vector @ vector)


def unit_vector(size: int, index: int = -1) -> Floats:
    vector = np.zeros(size)
    vector[index] = 1
    return vector


def correct(system: System, guess: Floats, border: Floats, tolerance: float | None = None) -> Point | None:
    """Newton's method in the plane through the guess that is normal to `border`. The tangent points to its side."""
    unknowns, weights, last_size = guess, system.weights(guess), np.inf
    for iteration in range(1, _MOST_ITERATIONS + 1):
        linear = system.linearise(unknowns)
        solved = None if linear is None else bordered_solve(linear, border)
        if linear is None or solved is None:
            return None
        correction, tangent = solved
        size = norm(weights * correction)
        unknowns = unknowns + correction
        # Beside a singular point rounding sets a floor, and the corrections stop shrinking just above the tolerance.
        if size < (tolerance or system.tolerance) or last_size / 2 < size < 100 * system.tolerance:
            return Point(system, unknowns, tangent / norm(weights * tangent), weights, linear.local, iteration, size)
        if not size < min(_LONGEST_CORRECTION, 2 * last_size):
            return None
        last_size = size
    return None


def bordered_solve(linear: Linear, border: Floats) -> tuple[Floats, Floats] | None:
    """Newton's correction, and the direction that keeps the equations as they are. None if they are singular."""
    sides = np.zeros((len(border), 2))
    sides[:-1, 0], sides[-1, 1] = -linear.residual, 1
    solutions = solve(with_rows(linear.matrix, border[None], len(border) - 1), sides)
    return None if solutions is None else (solutions[:, 0], solutions[:, 1])


def between(first: Point, second: Point, share: float) -> Floats:
    """The cubic through two points of one system that has their tangents."""
    chord = second.unknowns - first.unknowns
    length, rest = first.length(chord), 1 - share
    bend = rest * (length * first.tangent - chord) - share * (length * second.tangent - chord)
    return first.unknowns + share * chord + share * rest * bend


def locate(first: Point, second: Point, function: Callable[[Point], float], tolerance: float) -> Point | None:
    """The point between two others at which a function changes sign, by the secant method within a bracket.

    None if the branch cannot be followed there.
    """

    def distance(point: Point) -> float:
        return float(first.border @ (point.unknowns - first.unknowns))

    ends, rises = [first, second], function(first) <= 0
    latest = sorted(ends, key=lambda point: -abs(function(point)))
    widths, system = [np.inf] * 3, first.system.finer() if tolerance <= _FINEST_CORRECTION else first.system
    for _ in range(_ROOT_ITERATIONS):
        low, high = map(distance, ends)
        (before, at_before), (here, at_here) = ((distance(point), function(point)) for point in latest)
        target = here - at_here * (here - before) / (at_here - at_before) if at_here != at_before else np.nan
        is_fresh = latest[1] is not first and latest[1] is not second
        if at_here == 0 or high - low < tolerance or (is_fresh and abs(target - here) < tolerance):
            return latest[1]
        if not low < target < high or (high - low > widths[-3] / 2 and abs(target - here) > abs(here - before) / 2):
            target = (low + high) / 2
        widths.append(high - low)
        # The spectrum belongs to the last iterate but one, so that must be as accurate as the root is to be.
        accuracy = min(first.system.tolerance, max(tolerance, _FINEST_CORRECTION))
        point = correct(system, between(ends[0], ends[1], (target - low) / (high - low)), first.border, accuracy)
        if point is None:
            return latest[1] if is_fresh and abs(target - here) < 1e3 * accuracy else None
        ends[(function(point) > 0) == rises] = point
        latest = [latest[1], point]
    return latest[1]
