"""Cycles as systems to follow, by multiple shooting: each segment must end at the node where the next one starts."""

from abc import abstractmethod
from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np

from ecorepro.analysis.continuation.anatomy import Face, Group
from ecorepro.analysis.continuation.arclength import PLACE_WEIGHT, Linear, Local, System
from ecorepro.analysis.continuation.chart import Chart, Shot
from ecorepro.analysis.continuation.family import Family
from ecorepro.analysis.continuation.matrices import Entries, entries, joined
from ecorepro.analysis.continuation.spectrum import Spectrum, Test, cycle_spectrum, product_eigenvalues
from ecorepro.engine.runs import Floats, Indices

_DEPTH_A_UNIT = 3.0
"""Far below its peak a population has little effect, so its logarithm may change more there."""
_DURATION_WEIGHT = 0.5
_MESH_STIFFNESS = 0.1
_FINER = 100


@dataclass(frozen=True, eq=False)
class Shooting(System):
    """What free and forced cycles share. The unknowns start with the coordinates of each node."""

    family: Family
    face: Face
    segments: int
    rtol: float
    tolerance = 1e-6

    @cached_property
    def chart(self) -> Chart:
        return Chart.of(self.family, self.face)

    def nodes(self, unknowns: Floats) -> Floats:
        size = len(self.face.present)
        return unknowns[: self.segments * size].reshape(self.segments, size)

    def places(self, unknowns: Floats) -> Floats:
        return unknowns[-len(self.family.intervals) :]

    @abstractmethod
    def durations(self, unknowns: Floats, parameters: Floats | None = None) -> Floats:
        """Of each segment. `parameters` stand in for those that the unknowns give."""

    def period(self, unknowns: Floats) -> float:
        return float(self.durations(unknowns).sum())

    def levels(self, unknowns: Floats) -> Floats:
        return np.asarray(self.nodes(unknowns).max(axis=0))

    def weights(self, unknowns: Floats) -> Floats:
        weights, share = np.full(len(unknowns), PLACE_WEIGHT), self.segments**-0.5
        units = node_units(self.chart, self.nodes(unknowns)).ravel()
        weights[: len(units)] = share / units
        weights[len(units) : -len(self.family.intervals)] = share * _DURATION_WEIGHT
        return weights

    def linearise(self, unknowns: Floats) -> Linear | None:
        nodes, count = self.nodes(unknowns), self.segments
        parameters, nudges = self.family.nudged(self.places(unknowns))
        durations = np.array([self.durations(unknowns, row) for row in parameters])
        shot = self._shoot([nodes] * len(parameters), parameters, durations)
        if shot is None:
            return None
        ends = shot.ends.reshape(len(parameters), nodes.size)
        residual, first_place = ends[0] - nodes[_following(count)].ravel(), len(unknowns) - len(nudges)
        pattern = _pattern(*nodes.shape, len(nudges), first_place)
        slopes = (ends[1:] - ends[0]) / nudges[:, None]
        values = np.concatenate([shot.jacobians[:count].ravel(), slopes.ravel(), np.full(nodes.size, -1.0)])
        matrix = Entries(*pattern, values)
        if len(self.chart.laws):
            pull, pull_slopes = self.chart.law_terms(nodes[:1])
            own, last = np.arange(nodes.shape[1]), np.arange(nodes.size - nodes.shape[1], nodes.size)
            residual[last] += pull[0]
            matrix = joined(matrix, entries(last[:, None], own, pull_slopes[0]))
        stretches = shot.velocities[:count] * durations[0, :, None]
        return Linear(
            *self._with_timing(residual, matrix, unknowns, stretches), InMotion(self.chart, shot.part(0, count))
        )

    def test_values(self, test: Test, guesses: Floats) -> Floats:
        """All guesses share one call of the engine."""
        parameters = np.array([self.family.parameters(self.places(guess)) for guess in guesses])
        durations = np.array([self.durations(guess, row) for guess, row in zip(guesses, parameters, strict=True)])
        shot = self._shoot([self.nodes(guess) for guess in guesses], parameters, durations)
        if shot is None:
            return np.full(len(guesses), np.nan)
        return np.array(
            [InMotion(self.chart, shot.part(row, self.segments)).value(test) for row in range(len(guesses))]
        )

    def _shoot(self, nodes: list[Floats], parameters: Floats, durations: Floats) -> Shot | None:
        rows = self.family.at_times(parameters, durations.cumsum(axis=1) - durations)
        return self.chart.shoot(np.concatenate(nodes), rows, durations.ravel(), self.rtol)

    def _with_timing(
        self, residual: Floats, matrix: Entries, unknowns: Floats, stretches: Floats
    ) -> tuple[Floats, Entries]:
        """Add what concerns unknown durations. `stretches` are the ends' derivatives by their logarithms."""
        return residual, matrix

    def finer(self) -> System:
        return replace(self, rtol=self.family.rtol / _FINER)

    def centred(self, unknowns: Floats) -> System:
        return through(self.chart, self.nodes(unknowns), self.durations(unknowns), self.places(unknowns))[0]


@dataclass(frozen=True, eq=False)
class Cycle(Shooting):
    """The nodes are followed by the logarithm of each segment's duration, and then by the places.

    Any node may slide along the cycle, so each needs a phase condition. Ours weighs a node's slide against the
    stretching of its two segments. Summed, the conditions are the usual integral phase condition. One by one, they
    hold the nodes on a fast jump in place while a slow passage grows longer, which allows long steps.
    """

    reference: Floats
    """The unknowns of a nearby cycle, without the places."""

    def durations(self, unknowns: Floats, parameters: Floats | None = None) -> Floats:
        first = self.segments * len(self.face.present)
        return np.exp(unknowns[first : first + self.segments])

    @cached_property
    def _phase_rows(self) -> Entries:
        nodes, order, following = self.nodes(self.reference), np.arange(self.segments), _following(self.segments)
        slides = (nodes[following] - nodes[order - 1]) / (2 * node_units(self.chart, nodes) ** 2)
        own, after, stiffness = nodes.size + order, nodes.size + following, np.full(self.segments, _MESH_STIFFNESS)
        sliding = Entries(own.repeat(nodes.shape[1]), np.arange(nodes.size), slides.ravel())
        return joined(sliding, Entries(own, own, -stiffness), Entries(after, own, stiffness))

    def _with_timing(
        self, residual: Floats, matrix: Entries, unknowns: Floats, stretches: Floats
    ) -> tuple[Floats, Entries]:
        phase, rows = self._phase_rows, np.arange(stretches.size)
        shifts = phase.values * (unknowns[phase.columns] - self.reference[phase.columns])
        stretching = Entries(rows, stretches.size + rows // stretches.shape[1], stretches.ravel())
        phases = np.bincount(phase.rows - stretches.size, shifts)
        return np.concatenate([residual, phases]), joined(matrix, stretching, phase)


@dataclass(frozen=True, eq=False)
class ForcedCycle(Shooting):
    """A cycle of a whole number of seasons. Its first node lies at the model's starting time."""

    seasons: Floats
    """The length of each segment, in seasons."""

    def durations(self, unknowns: Floats, parameters: Floats | None = None) -> Floats:
        row = self.family.parameters(self.places(unknowns)) if parameters is None else parameters
        return self.seasons * self.family.season(row)


def through(chart: Chart, nodes: Floats, durations: Floats, places: Floats) -> tuple[Shooting, Floats]:
    """The system for a cycle near these nodes, and its unknowns there."""
    family = chart.family
    if family.is_forced:
        seasons = round(durations.sum() / family.season(family.parameters(places)))
        forced = ForcedCycle(family, chart.face, len(nodes), family.rtol, seasons * durations / durations.sum())
        return forced, np.concatenate([nodes.ravel(), places])
    reference = np.concatenate([nodes.ravel(), np.log(durations)])
    return Cycle(family, chart.face, len(nodes), family.rtol, reference), np.concatenate([reference, places])


def node_units(chart: Chart, nodes: Floats) -> Floats:
    """For each node and variable, a marked change of the coordinate."""
    return np.where(chart.logs, 1 + (nodes.max(axis=0) - nodes) / _DEPTH_A_UNIT, chart.units(np.abs(nodes).max(axis=0)))


@dataclass(frozen=True, eq=False)
class InMotion(Local):
    chart: Chart
    shot: Shot

    @cached_property
    def bases(self) -> Floats:
        """At each segment's end, the directions across the cycle that keep the conserved sums: [segment, n, k]."""
        along = None if self.chart.family.is_forced else self.shot.velocities
        return self.chart.free_directions(self.shot.ends, along)

    @property
    def blocks(self) -> Floats:
        """Each segment's Jacobian from one such basis to the next."""
        before, after = self.bases[np.arange(len(self.bases)) - 1], self.bases
        return np.asarray(after.transpose(0, 2, 1) @ self.shot.jacobians @ before)

    def _spectrum(self) -> Spectrum:
        face, powers = self.chart.face, self.chart.family.kernel.powers
        # Absent stages have a share in the divergence that cannot be taken out accurately.
        log_product = float(self.shot.divergence.sum()) if powers[list(face.absent)].all() else np.nan
        return cycle_spectrum(self.blocks, log_product, {group: self._invasion(group) for group in face.invaders})

    def value(self, test: Test) -> float:
        return self._invasion(test.invader) if test.invader else super().value(test)

    def _invasion(self, group: Group) -> float:
        """The logarithm of a rare invader's growth in one turn."""
        if (factor := self.chart.family.rate_factor(group)) is not None:
            return float(self.shot.growth[:, group[0]].sum() * factor)
        blocks = self.shot.plain[:, np.array(group)[:, None], group]
        sizes = np.abs(blocks).max(axis=(1, 2)).clip(min=1e-300)
        if not np.isfinite(sizes).all():
            return np.nan
        largest = np.abs(product_eigenvalues(blocks / sizes[:, None, None])).max()
        return float(np.log(sizes).sum() + np.log(max(largest, 1e-300)))


@cache
def _following(count: int) -> Indices:
    return (np.arange(count) + 1) % count


@cache
def _pattern(count: int, size: int, free: int, first_place: int) -> tuple[Indices, Indices]:
    """The rows and columns of each segment's Jacobian, of its slopes by the places, and of the following node's -1."""
    index = np.arange(count * size).reshape(count, size)
    jacobians = entries(index[:, :, None], index[:, None, :], 0)
    slopes = entries(index.ravel(), first_place + np.arange(free)[:, None], 0)
    whole = joined(jacobians, slopes, entries(index, index[_following(count)], 0))
    return whole.rows, whole.columns
