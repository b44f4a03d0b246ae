"""A basin picture as a cruder solver would draw it: the `solver` test for basins."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from ecorepro.analysis.basins.attractors import DIVERGES, MEETS_POLE, UNSETTLED, label_attractors
from ecorepro.analysis.basins.measures import Labels
from ecorepro.analysis.basins.pictures import (
    basin_rows,
    basin_runs,
    is_below,
    outcome_counts,
    picture_measures,
    positive_starts,
)
from ecorepro.analysis.experiments.fields import Fields
from ecorepro.analysis.experiments.points import grid_axes, grid_points
from ecorepro.audit.causes.glimpses import Solver
from ecorepro.audit.plots import Panel, grid_panel
from ecorepro.audit.reruns import spread_over
from ecorepro.engine.layout import FINISHED
from ecorepro.engine.runs import Floats, Runs
from ecorepro.papers.paper_file import Method
from ecorepro.papers.simulation import Simulation

SIDE = 40
"""Starts along each side of the picture."""
_FIXED_STEPS = 50_000
"""They set the length of the runs, which is then the same in every picture of a paper."""
_ADAPTIVE_STEPS = 4000
_MOST_FOLLOWED = 64
_LOOKS_RIDDLED = 0.5
"""A speckled picture looks riddled once its uncertainty exponent is nearer to 0 than to 1."""
_MOST_DRAWN = 100
_MOST_ATTRACTORS_DRAWN = 4


@dataclass
class CrudePicture:
    simulation: Simulation
    solver: Solver
    method: Method
    threads: int | None

    def __post_init__(self) -> None:
        self.simulation = replace(self.simulation, points=min(self.simulation.points, SIDE))
        self.grid = grid_points(self.simulation, np.arange(self.simulation.units))
        self._counts: dict[bool, Fields] = {}
        self.until = _FIXED_STEPS * self.method.step

    def _run(self, points: Floats) -> Runs:
        runs = basin_runs(
            self.simulation, dict(zip(self.grid, points.T, strict=True)), self.solver.rtol, self.solver.step
        )
        runs.advance(self.until, 2 * _FIXED_STEPS if self.solver.step else _ADAPTIVE_STEPS)
        return runs

    @cached_property
    def runs(self) -> Runs:
        return self._run(np.column_stack(list(self.grid.values())))

    @cached_property
    def boundary(self) -> Fields:
        """The measures of the boundary between the starts that have diverged by then and the rest."""
        points = np.column_stack(list(self.grid.values()))
        measures = picture_measures(
            self.simulation, points, _escapes(self.runs), lambda more: _escapes(self._run(more))
        )
        measures["riddled"] = is_below(measures["uncertainty_exponent"], measures["uncertainty_error"], _LOOKS_RIDDLED)
        return {name: np.array([value]) for name, value in measures.items()}

    def counts(self, positive_only: bool) -> Fields:
        """The attractors reached from where this solver leaves the starts, which may be across a pole or a zero."""
        if positive_only not in self._counts:
            model, labels = self.simulation.model, np.where(self.runs.failed, DIVERGES, UNSETTLED)
            positive = positive_starts(self.simulation, pd.DataFrame(self.grid))
            is_candidate = (self.runs.clocks["status"] == FINISHED) & (positive if positive_only else True)
            followed, attractors = (
                spread_over(np.flatnonzero(is_candidate), _MOST_FOLLOWED),
                pd.DataFrame({"regime": []}),
            )
            if len(followed):
                states = dict(zip(model.variables, self.runs.state[followed].T, strict=True))
                labels[followed], attractors = label_attractors(
                    model, basin_rows(self.simulation, states, self.threads)
                )
            counts = outcome_counts(labels, attractors, positive)
            self._counts[positive_only] = {name: np.array([value], float) for name, value in counts.items()}
        return self._counts[positive_only]

    def panel(self) -> Panel:
        title = f"With {self.solver.words}, at t = {self.until:g}"
        codes = np.select([_escapes(self.runs) == 1, _escapes(self.runs) == 0], [0, 1], 2)
        return grid_panel(
            title, grid_axes(self.simulation), codes, ["diverges", "has not diverged", "other or undecided"]
        )


def _escapes(runs: Runs) -> Labels:
    """1 for a run that has diverged and 0 for one that got through. One that is stuck at a pole is neither."""
    return np.select([runs.failed, runs.clocks["status"] == FINISHED], [1, 0], UNSETTLED)


def converged_panel(title: str, simulation: Simulation, labels: Labels) -> Panel:
    """A simulated basin picture, thinned to a size that a claim's row can carry."""
    axes = grid_axes(simulation)
    kept = [np.arange(0, len(values), math.ceil(len(values) / _MOST_DRAWN)) for values in axes.values()]
    labels = labels.reshape([len(values) for values in axes.values()])[np.ix_(*kept)].ravel()
    count = min(int(labels.max()) + 1, _MOST_ATTRACTORS_DRAWN)
    names = ["has not diverged"] if count <= 1 else [f"attractor {number + 1}" for number in range(count)]
    codes = np.select(
        [np.isin(labels, [DIVERGES, MEETS_POLE]), (labels < 0) | (labels >= count)], [0, len(names) + 1], labels + 1
    )
    thinned = {name: values[own] for (name, values), own in zip(axes.items(), kept, strict=True)}
    return grid_panel(title, thinned, codes, ["diverges", *names, "other or undecided"])
