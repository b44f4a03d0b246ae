"""Basin pictures: which attractor each start reaches, and what the picture as a whole is like."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from ecorepro.analysis.basins.attractors import DIVERGES, MEETS_POLE, UNSETTLED, label_attractors
from ecorepro.analysis.basins.measures import Labels, basin_entropy, entropy_errors, uncertainty_exponent
from ecorepro.analysis.classifier.classify import classify_runs, recognise_runs
from ecorepro.analysis.classifier.outcome import CHAOTIC, PERIODIC, UNDECIDED, Outcomes, result_columns, with_inputs
from ecorepro.analysis.experiments.points import grid_axes, grid_points
from ecorepro.analysis.experiments.survey import by_variable, start_runs
from ecorepro.engine.kernels import load_kernel
from ecorepro.engine.runs import DIVERGED, Flags, Floats, Runs
from ecorepro.models.model import Model
from ecorepro.models.numerics import Numerics
from ecorepro.papers.simulation import Simulation

ESCAPED = 1e6
"""A start diverges once a variable is this many times larger than 1 and than every starting value."""
FRACTAL_BELOW = 0.9
RIDDLED_BELOW = 0.15

_SAMPLE = 48
_FEW = 4
_known: dict[str, Outcomes] = {}


def basin_rows(simulation: Simulation, points: dict[str, Floats], threads: int | None) -> pd.DataFrame:
    runs = basin_runs(simulation, points, simulation.numerics.rtol)
    model, known = simulation.model, _known_attractors(simulation, threads)
    outcomes = _outcomes(runs, simulation.numerics, threads, known)
    # Among many thousand starts a few will mislead, so a further attractor must bear a longer look.
    if (novel := label_attractors(model, _rows(model, {}, outcomes), _rows(model, {}, known))[0] >= len(known)).any():
        outcomes[novel] = classify_runs(runs[novel], simulation.numerics.stricter(tolerance=1), threads, known)
    return _rows(model, points, outcomes)


def _outcomes(runs: Runs, numerics: Numerics, threads: int | None, known: Outcomes) -> Outcomes:
    """Where the sample found only a few cycles or chaotic attractors, nearly every start fails or joins one of them.

    That is cheap to see, so only the starts that do neither go on to the classifier's tests.
    """
    are_recognisable = 0 < len(known) <= _FEW and np.isin(known["regime"], (PERIODIC, CHAOTIC)).all()
    if not are_recognisable or runs.kernel.timed:
        return classify_runs(runs, numerics, threads, known)
    outcomes = recognise_runs(runs, numerics, threads, known)
    if (is_open := (outcomes["regime"] == UNDECIDED) & ~runs.failed).any():
        remaining = runs[is_open]
        outcomes[is_open] = classify_runs(remaining, numerics, threads, known)
        runs[is_open] = remaining
    return outcomes


def _known_attractors(simulation: Simulation, threads: int | None) -> Outcomes:
    """Those that a sample of starts reaches on a longer horizon. The other starts need only be seen to join one."""
    if simulation.key not in _known:
        cells = np.random.default_rng(0).choice(simulation.units, min(simulation.points, _SAMPLE), replace=False)
        numerics = simulation.numerics.stricter(tolerance=1)
        outcomes = classify_runs(
            basin_runs(simulation, grid_points(simulation, cells), numerics.rtol), numerics, threads
        )
        labels = label_attractors(simulation.model, _rows(simulation.model, {}, outcomes))[0]
        found, firsts = np.unique(labels, return_index=True)
        _known[simulation.key] = outcomes[firsts[found >= 0]]
    return _known[simulation.key]


def basin_runs(simulation: Simulation, points: dict[str, Floats], rtol: float, step: float | None = None) -> Runs:
    # A grid line at exactly zero would stay in its invariant plane, where no neighbour does.
    axes = grid_axes(simulation)
    nudged = {name: np.where(points[name] == 0, 1e-9 * np.ptp(axis), points[name]) for name, axis in axes.items()}
    runs = start_runs(simulation.model, simulation.inputs | points | nudged, rtol, step)
    runs.clocks["limit"] *= ESCAPED / DIVERGED
    return runs


def _rows(model: Model, points: dict[str, Floats], outcomes: Outcomes) -> pd.DataFrame:
    columns = result_columns(outcomes, model.variables) | by_variable(model, mean=outcomes["mean"])
    return pd.DataFrame(with_inputs(model, points, columns))


def finish_basin(simulation: Simulation, rows: pd.DataFrame, threads: int | None) -> list[pd.DataFrame]:
    """The starts with their `attractor`, a one-row summary with the BASIN fields, and a row for each attractor."""
    model, axes = simulation.model, grid_axes(simulation)
    labels, attractors = label_attractors(model, rows)
    positive = positive_starts(simulation, rows)
    attractors = attractors.assign(
        attractor=range(len(attractors)),
        share=[np.mean(labels == label) for label in range(len(attractors))],
        from_positive=[(positive & (labels == label)).any() for label in range(len(attractors))],
    )

    def label_of(points: Floats) -> Labels:
        further = basin_rows(simulation, dict(zip(axes, points.T, strict=True)), threads)
        return _escapes_as_one(label_attractors(model, further, attractors[further.columns])[0])

    summary = {
        **outcome_counts(labels, attractors, positive),
        "pole_share": np.mean(labels == MEETS_POLE),
        "unsettled_share": np.mean(labels == UNSETTLED),
        **picture_measures(simulation, rows[list(axes)].to_numpy(), _escapes_as_one(labels), label_of),
    }
    return [rows[list(axes)].assign(attractor=labels), pd.DataFrame([summary], dtype=float), attractors]


def positive_starts(simulation: Simulation, starts: pd.DataFrame) -> Flags:
    """Those that mean something in ecology: no population is negative. One that is left out of them all may be zero."""
    model, positive = simulation.model, np.ones(len(starts), bool)
    for name, is_population in zip(model.variables, load_kernel(model).vanishing, strict=True):
        if is_population:
            positive &= np.asarray(starts.get(name, simulation.inputs[name])) >= 0
    return positive


def outcome_counts(labels: Labels, attractors: pd.DataFrame, positive: Flags) -> dict[str, float]:
    """The fields that do not depend on where in the picture a start lies."""
    diverges = _escapes_as_one(labels) == DIVERGES
    return {
        "attractors": len(attractors),
        "positive_attractors": len(np.unique(labels[positive & (labels >= 0)])),
        "chaotic_attractors": int((attractors["regime"] == "chaotic").sum()),
        "diverging_share": float(diverges.mean()),
        "positive_diverging_share": float(diverges[positive].mean()) if positive.any() else 0.0,
    }


def picture_measures(
    simulation: Simulation, points: Floats, labels: Labels, label_of: Callable[[Floats], Labels]
) -> dict[str, float]:
    picture = labels.reshape([len(values) for values in grid_axes(simulation).values()])
    segments = max(8, simulation.points // 8)
    exponent, error = uncertainty_exponent(points.reshape(*picture.shape, 2), picture, label_of, segments)
    return {
        **dict(zip(("basin_entropy", "boundary_entropy"), basin_entropy(picture), strict=True)),
        **dict(zip(("basin_entropy_error", "boundary_entropy_error"), entropy_errors(picture), strict=True)),
        "uncertainty_exponent": exponent,
        "uncertainty_error": error,
        "fractal": is_below(exponent, error, FRACTAL_BELOW),
        "riddled": is_below(exponent, error, RIDDLED_BELOW),
    }


def _escapes_as_one(labels: Labels) -> Labels:
    return np.where(labels == MEETS_POLE, DIVERGES, labels)


def is_below(exponent: float, error: float, threshold: float) -> float:
    """Unknown within two standard errors. A picture with no boundary is neither fractal nor riddled."""
    return np.nan if abs(exponent - threshold) < 2 * error else float(exponent < threshold)
