"""The points at which a simulation runs."""

from collections.abc import Mapping

import numpy as np

from ecorepro.engine.runs import Floats, Indices
from ecorepro.papers.experiments import Axis, Orbit
from ecorepro.papers.simulation import Simulation

_SEED = 1


def axis_values(axis: Axis, points: int) -> Floats:
    if axis.values:
        return np.array(axis.values, dtype=float)
    assert axis.low is not None and axis.high is not None
    return np.asarray((np.geomspace if axis.log else np.linspace)(axis.low, axis.high, points), dtype=float)


def grid_axes(simulation: Simulation) -> dict[str, Floats]:
    return {name: axis_values(axis, simulation.points) for name, axis in simulation.axes.items()}


def grid_points(simulation: Simulation, cells: Indices) -> dict[str, Floats]:
    """Cells are numbered with the last axis running fastest."""
    axes = grid_axes(simulation)
    places = np.unravel_index(cells, [len(values) for values in axes.values()])
    return {name: values[place] for (name, values), place in zip(axes.items(), places, strict=True)}


def scattered(start: Floats, count: int, seed: int = _SEED) -> Floats:
    """Seeded starts, even in the logarithm within a factor of ten of `start`. A zero stays zero."""
    return np.asarray(start * 10 ** np.random.default_rng(seed).uniform(-1, 1, (count, start.shape[-1])))


def orbit_points(simulation: Simulation, experiment: Orbit) -> dict[str, Floats]:
    """The printed starts, then the ensemble."""
    variables = simulation.model.variables
    printed: list[Mapping[str, float]] = [simulation.inputs | start for start in experiment.starts or [{}]]
    starts = np.array([[start[name] for name in variables] for start in printed])
    points = dict(zip(variables, np.vstack([starts, scattered(starts[0], experiment.ensemble)]).T, strict=True))
    if clock := simulation.model.clock:
        points[clock] = np.array([start[clock] for start in printed + printed[:1] * experiment.ensemble])
    return points
