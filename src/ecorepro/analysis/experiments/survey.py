"""Classify points of a model, with the further columns that the audit and the figures read."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ecorepro.analysis.classifier.classify import classify_runs
from ecorepro.analysis.classifier.outcome import EQUILIBRIUM, result_columns, with_inputs
from ecorepro.analysis.solvers.equilibria import interior_equilibria
from ecorepro.engine.kernels import load_kernel
from ecorepro.engine.layout import STATE
from ecorepro.engine.runs import Flags, Floats, Runs
from ecorepro.models.forcing import NO_SEASON, season
from ecorepro.models.model import Model
from ecorepro.models.numerics import Numerics

Inputs = Mapping[str, ArrayLike]
"""Every starting value and parameter of a model: a number for all runs, or a value for each."""


def start_runs(model: Model, inputs: Inputs, rtol: float, step: float | None = None) -> Runs:
    values = np.stack(np.broadcast_arrays(*(np.atleast_1d(inputs[name]) for name in model.inputs)), axis=1).astype(
        float
    )
    n = len(model.variables)
    return Runs.start(load_kernel(model), values[:, :n], values[:, n:], rtol, step)


def by_variable(model: Model, **arrays: Floats | Flags) -> dict[str, Any]:
    """A column `<key>_<variable>` for each column of each array."""
    return {f"{key}_{name}": array[:, row] for key, array in arrays.items() for row, name in enumerate(model.variables)}


def stacked(rows: pd.DataFrame, prefix: str, model: Model) -> Floats:
    """The inverse of `by_variable`."""
    return np.array([rows[f"{prefix}_{name}"].to_numpy() for name in model.variables], dtype=float).T


def survey(model: Model, inputs: Inputs, numerics: Numerics, threads: int | None, tries: int = 4) -> pd.DataFrame:
    """The inputs that vary and the result fields, and then for each variable:

    `mean`, its time average; `growth`, the average of its q, which for an extinct population is its invasion rate;
    `end`, a point of the attractor; `star`, the interior equilibrium, sought from `tries` guesses. `star_leading` is
    that equilibrium's largest real part. Both are NaN under forcing, and the model's clock has an `end` too.
    """
    runs = start_runs(model, inputs, numerics.rtol)
    at_start = runs[np.arange(len(runs))]
    outcomes = classify_runs(runs, numerics, threads)
    star, leading = interior_equilibria(at_start, outcomes["mean"], tries)
    columns = result_columns(outcomes, model.variables) | {"leading": outcomes["leading"], "star_leading": leading}
    if model.clock:
        forcing = season(model, inputs) * np.ones(len(runs))
        star[forcing != NO_SEASON] = leading[forcing != NO_SEASON] = np.nan
        # Under seasons a run ends at the phase at which it began.
        columns[f"end_{model.clock}"] = runs.parameters[:, -1] + np.where(np.isnan(forcing), runs.time, 0)
    end = np.where((outcomes["regime"] == EQUILIBRIUM)[:, None], outcomes["mean"], runs.table[:, STATE])
    columns |= by_variable(model, mean=outcomes["mean"], growth=outcomes["growth"], end=end, star=star)
    varied = {name: values for name, values in inputs.items() if np.ndim(values)}
    return pd.DataFrame(with_inputs(model, varied, columns))


def on_attractor(model: Model, inputs: Inputs, rows: pd.DataFrame) -> Inputs:
    """The same inputs, started where the surveyed runs ended."""
    return {**inputs, **{name: rows[f"end_{name}"].to_numpy() for name in model.state_names}}
