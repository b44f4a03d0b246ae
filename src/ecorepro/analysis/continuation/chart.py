"""Coordinates for the variables that are present on a face, and the model's flow in them.

A variable that cannot turn negative is measured by its logarithm, and any other as a multiple of its typical size.
Nothing then depends on the units, and a population of 1e-50 is known as accurately as one of 1.
"""

from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ecorepro.analysis.continuation.anatomy import Face
from ecorepro.analysis.continuation.family import Family
from ecorepro.analysis.solvers.flow import flow, velocity
from ecorepro.engine.layout import REACH
from ecorepro.engine.runs import Flags, Floats, Indices, Runs

_MOST_STEPS = 50_000


class Shot(NamedTuple):
    """Where segments end, with a row a segment."""

    ends: Floats
    jacobians: Floats
    velocities: Floats
    """These three are in the chart's coordinates. The others are for all variables, in their own units."""
    growth: Floats
    """The integral of each population's q."""
    plain: Floats
    """The Jacobian, of which the block of the absent variables is needed."""
    divergence: Floats
    """The integral of the Jacobian's trace, without the absent populations' share."""

    def part(self, index: int, count: int) -> "Shot":
        """Of consecutive sets of so many segments, the one with this index."""
        return Shot(*(array[index * count : (index + 1) * count] for array in self))


class Chart:
    def __init__(self, family: Family, face: Face) -> None:
        self.family, self.face, anatomy = family, face, family.anatomy
        self.present = np.array(face.present, dtype=np.intp)
        self.logs, self.sizes = anatomy.positive[self.present], anatomy.sizes[self.present]
        powers = family.kernel.powers[self.present]
        self.is_population = powers > 0
        self.divided = np.where(self.logs, np.maximum(powers, 1), 0)
        """The power of each variable that its rate is divided by in the equations of an equilibrium."""
        self.identity = np.eye(len(self.present))
        # A running total needs some value, and its start is as good as any.
        self._others = np.where(anatomy.followed, 0, anatomy.sizes)
        self.laws, self._totals, self.is_possible = _laws_on(anatomy.laws, family.start, self.present)

    @staticmethod
    def of(family: Family, face: Face) -> "Chart":
        if face not in family.charts:
            family.charts[face] = Chart(family, face)
        chart: Chart = family.charts[face]
        return chart

    def values(self, coordinates: Floats) -> Floats:
        """Of the variables that are present."""
        return np.where(self.logs, np.exp(coordinates), coordinates * self.sizes)

    def states(self, coordinates: Floats) -> Floats:
        """Of all variables, a row for each row of coordinates."""
        states = np.empty((len(coordinates), len(self._others)))
        states[:], states[:, self.present] = self._others, self.values(coordinates)
        return states

    def coordinates(self, values: Floats) -> Floats:
        return np.where(self.logs, np.log(values), values / self.sizes)

    def slopes(self, values: Floats) -> Floats:
        """The derivative of each value by its coordinate."""
        return np.where(self.logs, values, self.sizes)

    def units(self, reach: Floats) -> Floats:
        """A marked change of each coordinate, for a solution whose coordinates get this far from zero."""
        return np.where(self.logs, 1, np.maximum(reach, 1))

    def law_terms(self, coordinates: Floats) -> tuple[Floats, Floats]:
        """A term that vanishes where the conserved sums have the start's values, and its derivatives.

        It points in a direction in which the flow cannot move. Added to the equations, it therefore leaves their
        solutions with the right sums alone, and removes all the others.
        """
        values = self.values(coordinates)
        normals = self.laws * self.slopes(values)[:, None]
        lengths = np.linalg.norm(normals, axis=2)
        normals, errors = normals / lengths[:, :, None], (values @ self.laws.T - self._totals) / lengths
        return (errors[:, None] @ normals)[:, 0], normals.transpose(0, 2, 1) @ normals

    def free_directions(self, coordinates: Floats, along: Floats | None = None) -> Floats:
        """At each point, an orthonormal basis of the directions that keep the conserved sums and cross `along`."""
        barred = self.laws * self.slopes(self.values(coordinates))[:, None] if len(self.laws) else None
        if along is not None:
            barred = along[:, None] if barred is None else np.concatenate([barred, along[:, None]], axis=1)
        if barred is None:
            return np.broadcast_to(self.identity, (len(coordinates), *self.identity.shape))
        return np.asarray(np.linalg.qr(barred.transpose(0, 2, 1), "complete").Q[:, :, barred.shape[1] :])

    def shoot(self, starts: Floats, parameters: Floats, durations: Floats, rtol: float | None = None) -> Shot | None:
        """None if any segment fails."""
        if not (np.isfinite(starts).all() and np.isfinite(durations).all()):
            return None
        runs, before = self._runs(starts, parameters, rtol)
        found = flow(runs, durations.clip(min=1e-100), _MOST_STEPS)
        ends, after = self._from_engine(found.end)
        jacobians = found.jacobian[:, self.present[:, None], self.present] * before[:, None] / after[:, :, None]
        if not (found.ok.all() and np.isfinite(ends).all() and np.isfinite(jacobians).all()):
            return None
        velocities = velocity(found.runs)[:, self.present] / after
        return Shot(ends, jacobians, velocities, found.growth * durations[:, None], found.jacobian, found.divergence)

    def extremes(
        self, starts: Floats, parameters: Floats, durations: Floats, parts: int
    ) -> tuple[Floats, Floats, Flags]:
        """[segment, part, variable]: the least and greatest coordinate, and whether the greatest is a maximum."""
        runs, _ = self._runs(starts, parameters)
        lows, highs, edges = [], [], [runs.heights]
        for _ in range(parts):
            window = runs.advance(durations / parts, _MOST_STEPS, ring=1)
            lows.append(self._from_engine(window.low)[0])
            highs.append(window.high)
            edges.append(runs.heights)
        is_peak = np.greater(highs, np.maximum(edges[:-1], edges[1:]))[:, :, self.present]
        return np.stack(lows, 1), np.stack([self._from_engine(high)[0] for high in highs], 1), is_peak.swapaxes(0, 1)

    def _runs(self, coordinates: Floats, parameters: Floats, rtol: float | None = None) -> tuple[Runs, Floats]:
        """Runs that start at the coordinates, and the derivatives of the engine's coordinates by ours."""
        values = self.values(coordinates)
        engine = np.empty((len(coordinates), len(self._others)))
        engine[:], engine[:, self.present] = self._others, np.where(self.is_population, coordinates, values)
        copies = self._template[np.zeros(len(engine), np.intp)]
        runs = replace(copies, parameters=parameters, rtol=rtol or self.family.rtol).placed(engine)
        slopes = np.where(self.is_population, 1, self.slopes(values))
        # The engine measures errors against a variable's reach, which we keep at the size of a unit of ours.
        runs.table[:, REACH, self.present] = slopes
        return runs, slopes

    @cached_property
    def _template(self) -> Runs:
        """One run with this face's variables present."""
        states = self.states(self.coordinates(self.sizes)[None])
        runs = self.family.runs(states, self.family.parameters(np.ones(len(self.family.intervals)))[None])
        runs.table[:, REACH] = self.family.anatomy.sizes
        return runs

    def _from_engine(self, engine: Floats) -> tuple[Floats, Floats]:
        """The engine takes logarithms of populations alone. Gives our coordinates, and its derivatives by them."""
        own = engine[:, self.present]
        return np.where(self.is_population, own, self.coordinates(own)), np.where(
            self.is_population, 1, self.slopes(own)
        )


def _laws_on(laws: Floats, start: Floats, present: Indices) -> tuple[Floats, Floats, bool]:
    """Independent conserved sums of the variables that are present, their values, and whether those can be met."""
    if not len(laws):
        return laws[:, present], np.zeros(0), True
    scales = np.abs(laws).max(axis=0).clip(min=1e-300)[present]
    mixing, strengths, _ = np.linalg.svd(laws[:, present] / scales)
    rank, mixed = int((strengths > 1e-9).sum()), mixing.T @ laws
    totals = mixed @ start
    is_possible = (np.abs(totals[rank:]) <= 1e-9 * np.abs(mixed[rank:]) @ np.abs(start)).all()
    return mixed[:rank, present], totals[:rank], bool(is_possible)
