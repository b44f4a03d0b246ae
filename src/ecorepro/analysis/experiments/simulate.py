"""Carry out a simulation of any kind: `simulate` a share of its units, then `finish` them all."""

import numpy as np
import pandas as pd

from ecorepro.analysis.basins.pictures import basin_rows, finish_basin
from ecorepro.analysis.classifier.classify import RING
from ecorepro.analysis.experiments.appearance import look_beside
from ecorepro.analysis.experiments.followed import branch_rows, curve_rows
from ecorepro.analysis.experiments.orbits import count_attractors, orbit_rows, series
from ecorepro.analysis.experiments.points import grid_points, orbit_points
from ecorepro.analysis.experiments.ranges import Search, range_ends, search_rows
from ecorepro.analysis.experiments.sections import with_sections
from ecorepro.analysis.experiments.survey import Inputs, on_attractor, start_runs, survey
from ecorepro.engine.runs import Floats
from ecorepro.papers.simulation import Simulation

_MAXIMA_DRAWN = 64
_MAXIMA_STEPS = 8192
_CELLS_AT_ONCE = 16_384


def simulate(simulation: Simulation, first: int, last: int, threads: int | None = 1) -> pd.DataFrame:
    """The rows of units `first` to `last` - 1. They do not depend on how the units are cut up."""
    experiment = simulation.experiment
    if experiment.kind == "orbit":
        starts = {name: values[first:last] for name, values in orbit_points(simulation, experiment).items()}
        return orbit_rows(simulation.model, simulation.inputs | starts, simulation.numerics, threads)
    if experiment.kind == "range":
        return search_rows([Search(simulation, experiment, name) for name in experiment.vary][first:last], threads)
    if experiment.kind == "threshold":
        return branch_rows(simulation)
    batches = [np.arange(start, min(start + _CELLS_AT_ONCE, last)) for start in range(first, last, _CELLS_AT_ONCE)]
    parts = [cell_rows(simulation, grid_points(simulation, cells), threads) for cells in batches]
    return pd.concat(parts, ignore_index=True)


def finish(simulation: Simulation, rows: pd.DataFrame, threads: int | None = 1) -> dict[str, pd.DataFrame]:
    """Each of `simulation.tables`, from the rows of all units in order."""
    model, experiment, tables = simulation.model, simulation.experiment, [rows]
    if experiment.kind == "orbit":
        tables = [count_attractors(model, rows)]
        if len(simulation.tables) > 1:
            drawn = series(model, simulation.inputs, rows, simulation.numerics.rtol, experiment.duration)
            tables.append(with_sections(drawn, simulation, rows))
    elif experiment.kind == "range":
        tables.append(range_ends(simulation, experiment, rows))
    elif experiment.kind == "basin":
        tables = finish_basin(simulation, rows, threads)
    elif simulation.branches:
        tables.append(branch_rows(simulation))
    elif simulation.curves:
        tables.append(curve_rows(simulation, rows))
    return dict(zip(simulation.tables, tables, strict=True))


def simulate_whole(simulation: Simulation, threads: int | None = 1) -> dict[str, pd.DataFrame]:
    return finish(simulation, simulate(simulation, 0, simulation.units, threads), threads)


def cell_rows(simulation: Simulation, points: dict[str, Floats], threads: int | None) -> pd.DataFrame:
    """The rows of a scan, a bifurcation diagram or a basin, at any points."""
    model, experiment, numerics = simulation.model, simulation.experiment, simulation.numerics
    if experiment.kind == "basin":
        return basin_rows(simulation, points, threads)
    inputs = simulation.inputs | points
    rows = survey(model, inputs, numerics, threads)
    if experiment.kind == "bifurcation":
        return rows.assign(maxima=_maxima(simulation, inputs, rows, experiment.maxima))
    if simulation.window:
        return look_beside(model, inputs, rows, simulation.window, numerics, threads)
    return rows


def _maxima(simulation: Simulation, inputs: Inputs, rows: pd.DataFrame, variable: str) -> list[Floats]:
    """On the attractor: one turn of a cycle, or the last few of any other motion. Without maxima, its level."""
    model = simulation.model
    runs = start_runs(model, on_attractor(model, inputs, rows), simulation.numerics.rtol)
    window = runs.advance(np.where(rows["regime"].isin(["equilibrium", "blow-up"]), 0, 1e9), _MAXIMA_STEPS, ring=RING)
    found = runs.values(window.maxima()[0])[:, :, model.variables.index(variable)]
    wanted = rows[f"peaks_{variable}"].fillna(_MAXIMA_DRAWN).astype(int)
    kept = [maxima[~np.isnan(maxima)][:count] for maxima, count in zip(found, wanted, strict=True)]
    levels = rows[f"max_{variable}"].to_numpy()[:, None]
    return [maxima if len(maxima) else level[~np.isnan(level)] for maxima, level in zip(kept, levels, strict=True)]
