"""Equilibria as a system to follow, and a search for all of them at a few parameter values."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ecorepro.analysis.continuation.anatomy import Face, Group
from ecorepro.analysis.continuation.arclength import PLACE_WEIGHT, Linear, Local, System
from ecorepro.analysis.continuation.chart import Chart
from ecorepro.analysis.continuation.family import Family
from ecorepro.analysis.continuation.spectrum import Spectrum, equilibrium_spectrum
from ecorepro.engine.runs import Floats, Indices

_GUESSES = 12
_ITERATIONS = 30
_SAME = 1e-5
_ROUGH, _RUN_LENGTH, _RUN_STEPS = 1e-6, 1e4, 300


@dataclass(frozen=True, eq=False)
class Equilibrium(System):
    """The unknowns are the coordinates of the variables that are present, then the parameters' places."""

    family: Family
    face: Face
    tolerance = 1e-9

    @property
    def chart(self) -> Chart:
        return Chart.of(self.family, self.face)

    def linearise(self, unknowns: Floats) -> Linear | None:
        size, chart = len(self.face.present), self.chart
        parameters, nudges = self.family.nudged(unknowns[size:])
        states = chart.states(unknowns[None, :size]).repeat(len(parameters), axis=0)
        rates, jacobians, growth = self.family.rates(states, parameters)
        residuals, matrices = _equations(chart, states, rates, jacobians, growth)
        local = AtRest(chart, states[0], jacobians[0], growth[0], matrices[0])
        if len(chart.laws):
            residuals, matrices = _with_laws(chart, unknowns[None, :size], residuals, matrices)
        matrix = np.concatenate([matrices[0], (residuals[1:] - residuals[0]).T / nudges], axis=1)
        return Linear(residuals[0], matrix, local) if np.isfinite(matrix).all() else None

    def weights(self, unknowns: Floats) -> Floats:
        size = len(self.face.present)
        return np.concatenate(
            [1 / self.chart.units(np.abs(unknowns[:size])), np.full(len(unknowns) - size, PLACE_WEIGHT)]
        )

    def levels(self, unknowns: Floats) -> Floats:
        return unknowns[: len(self.face.present)]


@dataclass(frozen=True, eq=False)
class AtRest(Local):
    chart: Chart
    state: Floats
    jacobian: Floats
    growth: Floats
    """These three are for all variables, in their own units."""
    slopes: Floats
    """The derivatives of the equations by the coordinates."""

    @property
    def linearisation(self) -> Floats:
        """The Jacobian in the chart's coordinates."""
        chart = self.chart
        return np.asarray(self.slopes * (self.state[chart.present] ** (chart.divided - chart.logs))[:, None])

    def _spectrum(self) -> Spectrum:
        matrix = self.linearisation
        if len(self.chart.laws):
            basis = self.chart.free_directions(self.chart.coordinates(self.state[None, self.chart.present]))[0]
            matrix = basis.T @ matrix @ basis
        rates = {group: self._invasion_rate(group) for group in self.chart.face.invaders}
        return equilibrium_spectrum(matrix, rates, self.chart.family.anatomy.pace)

    def _invasion_rate(self, group: Group) -> float:
        if (factor := self.chart.family.rate_factor(group)) is not None:
            return float(self.growth[group[0]] * factor)
        block = self.jacobian[np.ix_(group, group)]
        return float(np.linalg.eigvals(block).real.max()) if np.isfinite(block).all() else np.nan


def _equations(chart: Chart, states: Floats, rates: Floats, jacobians: Floats, growth: Floats) -> tuple[Floats, Floats]:
    """Each positive variable's rate is divided by the variable, so that zero is no solution."""
    present = chart.present
    own = states[:, present]
    divisors = np.where(chart.logs, own**chart.divided, chart.sizes)
    residuals = np.where(chart.is_population, growth[:, present], rates[:, present] / divisors)
    matrices = jacobians[:, present[:, None], present] * chart.slopes(own)[:, None] / divisors[:, :, None]
    matrices -= chart.identity * (chart.divided * residuals)[:, None]
    return residuals, matrices


def _with_laws(chart: Chart, coordinates: Floats, residuals: Floats, matrices: Floats) -> tuple[Floats, Floats]:
    pull, slopes = chart.law_terms(coordinates)
    pace = chart.family.anatomy.pace
    return residuals + pace * pull, matrices + pace * slopes


def search_equilibria(chart: Chart, places: Floats) -> Iterator[Floats]:
    """The unknowns of the distinct equilibria that Newton's method finds from seeded guesses, at each row of places."""
    family, face = chart.family, chart.face
    if not face.present:
        yield from places
        return
    random, shape = np.random.default_rng(0), (len(places) * _GUESSES, len(face.present))
    reach = np.tile(np.linspace(0, 3, _GUESSES), len(places))[:, None]
    guesses = chart.sizes * 10 ** (reach * random.uniform(-1, 1, shape))
    coordinates = chart.coordinates(guesses * np.where(chart.logs, 1, random.choice([-1, 1], shape)))
    parameters = np.repeat([family.parameters(row) for row in places], _GUESSES, axis=0)
    coordinates[1::_GUESSES] = _time_averages(chart, parameters[::_GUESSES])
    converged = _damped_newton(chart, coordinates, parameters)
    for row, at in enumerate(places):
        found: list[Floats] = []
        for solution in coordinates[converged[converged // _GUESSES == row]]:
            if all((np.abs(solution - other) > _SAME * chart.units(np.abs(other))).any() for other in found):
                found.append(solution)
                yield np.concatenate([solution, at])


def _time_averages(chart: Chart, parameters: Floats) -> Floats:
    """A short run's averages are a good guess of the equilibrium that it nears or circles, however far its start."""
    family = chart.family
    start = np.where(chart.logs, chart.sizes, family.start[chart.present])
    runs = family.runs(chart.states(chart.coordinates(start)[None]).repeat(len(parameters), axis=0), parameters, _ROUGH)
    runs.advance(_RUN_LENGTH / family.anatomy.pace, _RUN_STEPS)
    window = runs.advance(_RUN_LENGTH / family.anatomy.pace, _RUN_STEPS, "survey")
    return chart.coordinates(window.mean[:, chart.present])


def _damped_newton(chart: Chart, coordinates: Floats, parameters: Floats) -> Indices:
    """Moves the coordinates, and gives the numbers of the rows that converged."""
    todo, converged = np.arange(len(coordinates)), []
    for _ in range(_ITERATIONS):
        states = chart.states(coordinates[todo])
        residuals, matrices = _equations(chart, states, *chart.family.rates(states, parameters[todo]))
        if len(chart.laws):
            residuals, matrices = _with_laws(chart, coordinates[todo], residuals, matrices)
        usable = np.isfinite(np.linalg.slogdet(matrices)[1])
        todo = todo[usable]
        steps = np.linalg.solve(matrices[usable], -residuals[usable, :, None])[:, :, 0]
        sizes = np.abs(steps / chart.units(np.abs(coordinates[todo]))).max(axis=1)
        coordinates[todo] += steps / (sizes[:, None] / 2).clip(min=1)
        converged.append(todo[sizes < 1e-8])
        if not len(todo := todo[sizes >= 1e-8]):
            break
    return np.sort(np.concatenate(converged))
