"""Isoclines: the curves on which one rate is zero."""

from collections.abc import Mapping

import numpy as np
from contourpy import LineType, contour_generator
from numpy.typing import ArrayLike

from ecorepro.expressions.evaluate import Floats, evaluate
from ecorepro.expressions.expression import Expression
from ecorepro.figures.scales import Scale

_SAMPLES = 240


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
