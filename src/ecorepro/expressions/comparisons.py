"""Compare values that carry rounding, and perhaps a sampling error. The answer is 1, 0, or NaN for unknown."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

ROUNDING = 1e-9
"""Share of a computed value that may be rounding. Arithmetic loses far less, and no paper prints as much."""
STANDARD_ERRORS = 4
"""A sampled value is surely on one side of a number when it is more than this many standard errors away."""

_ORDERS = {"<": np.less, "<=": np.less_equal, ">": np.greater, ">=": np.greater_equal}
_TESTS = _ORDERS | {"==": np.equal, "!=": np.not_equal}


@dataclass(frozen=True)
class Gap:
    """One side of a comparison less the other, with the rounding and the standard error of that difference."""

    size: Floats
    rounding: Floats
    error: Floats


def compare(operator: str, gap: Gap) -> Floats:
    """Sides that differ only by rounding are equal. Sides within the sampling error cannot be told apart."""
    distance = np.abs(gap.size)
    answer = _TESTS[operator](np.where(distance <= gap.rounding, 0.0, gap.size), 0.0)
    is_open = (gap.error > 0) & (distance <= STANDARD_ERRORS * gap.error)
    return np.where(np.isnan(distance) | is_open, np.nan, answer)


def compare_to_digits(gap: Gap, unit: float) -> Floats:
    """Whether a value rounds to a printed number whose last digit is worth `unit`.

    A value half way between two printed numbers rounds to both. A sampled value agrees only once its standard error
    is within half a unit, and disagrees only if no value within its error would round to the printed one.
    """
    excess = np.abs(gap.size) - gap.rounding - unit / 2
    agrees = (excess <= 0) & (gap.error <= unit / 2)
    disagrees = excess > STANDARD_ERRORS * gap.error
    return np.where(agrees, 1.0, np.where(disagrees, 0.0, np.nan))
