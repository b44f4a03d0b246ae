"""The tables that continuation adds to a paper's experiments: branches, and the curves of a map."""

import numpy as np
import pandas as pd

from ecorepro.analysis.continuation.curves import Plane
from ecorepro.analysis.continuation.diagram import Diagram, follow_all
from ecorepro.analysis.continuation.effort import Effort
from ecorepro.analysis.continuation.family import RTOL, Family
from ecorepro.analysis.continuation.interval import Interval
from ecorepro.analysis.continuation.search import Cell, curves_between, rows_tried
from ecorepro.analysis.continuation.tables import branch_table, curve_table, empty_branch_table
from ecorepro.analysis.experiments.points import grid_axes
from ecorepro.analysis.experiments.survey import stacked
from ecorepro.papers.simulation import Simulation

_RTOL_FOR_A_PICTURE = 1e-9
_CELLS_A_LINE = 64


def branch_rows(simulation: Simulation) -> pd.DataFrame:
    """`complete` says that every branch was followed to a natural end, so that no special point on one is missing."""
    if (family := _family(simulation)) is None:
        return empty_branch_table(simulation.model).assign(complete=False)
    diagram = Diagram(family, effort=Effort(simulation.work) if simulation.branches else Effort())
    return branch_table(follow_all(diagram)).assign(complete=diagram.is_complete)


def curve_rows(simulation: Simulation, rows: pd.DataFrame) -> pd.DataFrame:
    """The curves on which the attractors of a scan's rows change."""
    if (family := _family(simulation)) is None:
        return curve_table(None)
    axes = list(grid_axes(simulation).values())
    places = [
        np.array([interval.place(value) for value in axis])
        for interval, axis in zip(family.intervals, axes, strict=True)
    ]
    numbers = np.arange(len(rows)).reshape(len(axes[0]), len(axes[1]))
    regimes, extinct, periods = (rows[name].to_numpy() for name in ("regime", "extinct", "period"))
    states, peaks = stacked(rows, "end", simulation.model), np.nan_to_num(stacked(rows, "peaks", simulation.model))

    def cell(number: int) -> Cell:
        first, second = divmod(number, len(axes[1]))
        state = states[number] if regimes[number] in ("equilibrium", "periodic") else None
        turns = int(min(peaks[number][peaks[number] > 0], default=0))
        at = np.array([places[0][first], places[1][second]])
        return Cell(at, regimes[number], frozenset(extinct[number]), turns, state, periods[number])

    lines = []
    for index, grid in enumerate((numbers.T, numbers)):
        for line in grid[rows_tried(len(grid))][:, :: max(1, grid.shape[1] // _CELLS_A_LINE)]:
            lines.append((index, [cell(number) for number in line.tolist() if regimes[number] != "undecided"]))
    return curve_table(
        curves_between(Plane(family, attractors_only=True, effort=Effort(simulation.work)), lines, simulation.curves)
    )


def _family(simulation: Simulation) -> Family | None:
    """None where there is nothing to follow. As in every experiment, a species that starts at zero stays out."""
    intervals = [Interval(name, *axis.limits) for name, axis in simulation.axes.items()]
    if any(interval.low == interval.high for interval in intervals):
        return None
    rtol = RTOL if simulation.experiment.kind == "threshold" else _RTOL_FOR_A_PICTURE
    family = Family(simulation.model, simulation.inputs, intervals, rtol)
    if family.refusal:
        return None
    family.anatomy.shut_out_absent(family.start)
    return family
