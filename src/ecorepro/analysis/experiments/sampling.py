"""Measure an irregular attractor closely, by many runs on it side by side. Their scatter gives each value's error.

The runs have a fixed length. A classification ends as soon as its exponent looks positive, which favours high ones.
"""

import numpy as np
import pandas as pd

from ecorepro.analysis.classifier.outcome import result_columns, spectral_outcomes
from ecorepro.analysis.experiments.spectra import kaplan_yorke, without_noise
from ecorepro.analysis.experiments.survey import Inputs, by_variable, start_runs
from ecorepro.analysis.solvers.lyapunov import aim_tangents, measure_spectrum
from ecorepro.engine.runs import Detail, Floats, Runs
from ecorepro.engine.threads import in_batches
from ecorepro.models.model import Model

Estimate = tuple[float, float]
"""A value and its standard error."""

COPIES = 32

_STEPS_BETWEEN_COPIES = 257
_NUDGE = 1e-6
_E_FOLDINGS = 25
"""Of a small difference, before anything is measured. The copies part, and their tangent vectors turn into place."""
_LONGEST_WARM_UP = 8
"""As a multiple of the steps that are measured."""
_BLOCKS = 8
_SAMPLES_A_BLOCK = 8
_NEXT_EXTREME = 4


def sample_attractor(
    model: Model, inputs: Inputs, rtol: float, steps: int, exponent: float, threads: int | None
) -> dict[str, Estimate]:
    """The exponents, the dimension, the means and the extremes, from `steps` steps of each copy.

    `inputs` is one point on the attractor, and `exponent` a first estimate of the largest, or 0 on a torus. The result
    is empty if a copy fails, for then it was no attractor.
    """
    runs, is_chaotic = _copies(model, inputs, rtol), exponent > 0
    # The short cut takes one exponent for zero, as it is in any flow, but a torus has two.
    detail: Detail = "leading" if is_chaotic and "leading" in runs.kernel.details else "tangent"

    def measure(part: slice) -> pd.DataFrame:
        batch = runs[np.arange(COPIES)[part]]
        aim_tangents(batch)
        if is_chaotic:
            batch.advance(_E_FOLDINGS / exponent, _LONGEST_WARM_UP * steps, detail)
        spectrum = measure_spectrum(batch, _BLOCKS, steps=steps // _BLOCKS, samples=_SAMPLES_A_BLOCK, detail=detail)
        outcomes = spectral_outcomes(batch, spectrum)
        columns = result_columns(outcomes, model.variables) | by_variable(model, mean=outcomes["mean"])
        return pd.DataFrame(columns | {"@time": spectrum.window.elapsed, "@failed": batch.failed})

    rows = pd.concat(in_batches(measure, COPIES, COPIES, threads))
    if rows["@failed"].any():
        return {}
    found, times = {}, rows["@time"].to_numpy()
    for name in model.variables:
        low, high = _least(rows[f"min_{name}"].to_numpy()), _least(-rows[f"max_{name}"].to_numpy())
        found[f"min_{name}"], found[f"max_{name}"] = low, (-high[0], high[1])
        found[f"span_{name}"] = (-high[0] - low[0], high[1] + low[1])
        found[f"mean_{name}"] = _average(rows[f"mean_{name}"].to_numpy(), times)
    names = [f"lyapunov_{rank}" for rank in range(1, len(model.variables) + 1)]
    exponents, errors = np.array([[_average(rows[name].to_numpy(), times) for name in names]]).transpose(2, 0, 1)
    if not is_chaotic:
        # On a torus the copies err alike, by up to a bounded stretch over their length, which their scatter hides.
        exponents, errors = without_noise(exponents, errors + 1 / times.mean(), np.array([True]))
    found |= dict(zip(names, zip(exponents[0], errors[0], strict=True), strict=True))
    (dimension,), (error,) = kaplan_yorke(exponents, errors)
    return found | {"kaplan_yorke": (dimension, error)}


def _copies(model: Model, inputs: Inputs, rtol: float) -> Runs:
    """Spread along one orbit, and nudged so that on a chaotic attractor they soon forget one another."""
    runs = start_runs(model, inputs, rtol)[np.zeros(COPIES, int)]
    runs.advance(steps=_STEPS_BETWEEN_COPIES * np.arange(1, COPIES + 1))
    starts = runs.state * (1 + _NUDGE * np.random.default_rng(0).standard_normal(runs.state.shape))
    times = {model.clock: np.add(inputs[model.clock], runs.time)} if model.clock else {}
    return start_runs(model, {**inputs, **dict(zip(model.variables, starts.T, strict=True)), **times}, rtol)


def _average(values: Floats, times: Floats) -> Estimate:
    """The copies have equal steps and unequal times, so each counts by its time."""
    weights = times / times.sum()
    mean = weights @ values
    return float(mean), float(np.sqrt(((weights * (values - mean)) ** 2).sum() * COPIES / (COPIES - 1)))


def _least(values: Floats) -> Estimate:
    """Its lead over the next few shows how much further a longer run might go."""
    ordered = np.sort(values)
    return float(ordered[0]), float(ordered[_NEXT_EXTREME] - ordered[0])
