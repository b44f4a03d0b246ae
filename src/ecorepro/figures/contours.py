"""Curves on which something is zero: isoclines, and the Hopf curve of a scan."""

from collections.abc import Mapping

import numpy as np
from contourpy import LineType, contour_generator
from numpy.typing import ArrayLike

from ecorepro.analysis.experiments.fields import input_fields
from ecorepro.expressions.evaluate import Floats, evaluate
from ecorepro.expressions.expression import Expression
from ecorepro.figures.scales import Scale
from ecorepro.figures.source import Source

_SAMPLES = 240
_NUDGE = 1e-6


def zero_curve(x: Floats, y: Floats, values: Floats) -> Floats:
    """Points [n, 2] with NaN between pieces, for `values` [x, y]. It enters no cell that has an unknown corner."""
    if min(values.shape) < 2:
        return np.empty((0, 2))
    known = np.ma.masked_invalid(values.T)
    pieces = contour_generator(x, y, known, corner_mask=False, line_type=LineType.ChunkCombinedNan).lines(0)[0][0]
    return np.empty((0, 2)) if pieces is None else np.asarray(pieces, dtype=float)


def isocline(rate: Expression, inputs: Mapping[str, float], scales: Mapping[str, Scale], positive: bool) -> Floats:
    """Where the rate is zero in the view of two variables. `positive` leaves out the axes and beyond."""

    def rate_at(*state: ArrayLike) -> Floats:
        found = evaluate(rate, {**inputs, **dict(zip(scales, state, strict=True))})
        return np.broadcast_to(found, np.broadcast(*state).shape)

    x, y = (
        scale.at(np.linspace(0, 1, _SAMPLES))
        if scale.log or not positive
        else np.linspace(max(scale.low, 1e-6 * scale.high), scale.high, _SAMPLES)
        for scale in scales.values()
    )
    rates = rate_at(x[:, None], y)
    curve = zero_curve(x, y, rates)
    if len(curve):
        # The rate also changes sign across a pole, where it is anything but small.
        curve[np.abs(rate_at(*curve.T)) > np.nanmedian(np.abs(rates))] = np.nan
    return curve


def hopf_curve(source: Source) -> Floats:
    """Where the interior equilibrium's largest real part passes through zero, as places on the scan's grid."""
    (x, y), shape = source.grid()
    leading = np.where(_is_saddle(source), np.nan, source.rows()["star_leading"].to_numpy(dtype=float))
    return zero_curve(x.centres(shape[0]), y.centres(shape[1]), leading.reshape(shape))


def _is_saddle(source: Source) -> Floats:
    """Whether an odd number of eigenvalues is unstable. A Hopf point moves two, so it cannot border on such a cell."""
    rows, model = source.rows(), source.model
    star = {name: rows[f"star_{name}"].to_numpy(dtype=float) for name in model.variables}
    at = input_fields(source.simulation.inputs, rows) | star
    present = [
        name for name in model.variables if source.simulation.inputs[name] != 0 or np.nan_to_num(star[name]).any()
    ]
    jacobian = np.zeros((len(rows), len(present), len(present)))
    for column, name in enumerate(present):
        step = _NUDGE * np.where(star[name] == 0, 1, np.abs(star[name]))
        for row, rate in enumerate(model.equations[other] for other in present):
            above, below = (evaluate(rate, at | {name: star[name] + side * step}) for side in (1, -1))
            jacobian[:, row, column] = (above - below) / (2 * step)
    return np.asarray(np.linalg.slogdet(-np.nan_to_num(jacobian))[0] < 0)
