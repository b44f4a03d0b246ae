"""What follows from a Lyapunov spectrum."""

import numpy as np

from ecorepro.engine.runs import Flags, Floats
from ecorepro.expressions.comparisons import STANDARD_ERRORS

_NEGLIGIBLE = 1e-7
"""Share of the greatest exponent in size below which a regular attractor's exponent is zero."""


def without_noise(exponents: Floats, errors: Floats, is_regular: Flags) -> tuple[Floats, Floats]:
    """On a cycle or a torus, an exponent that cannot be told from zero is exactly zero. Both are [run, exponent]."""
    size = np.abs(exponents)
    scale = np.where(np.isfinite(size), size, 0).max(axis=1, keepdims=True)
    is_zero = is_regular[:, None] & (size <= STANDARD_ERRORS * errors + _NEGLIGIBLE * scale)
    return np.where(is_zero, 0.0, exponents), np.where(is_zero, 0.0, errors)


def kaplan_yorke(exponents: Floats, errors: Floats) -> tuple[Floats, Floats]:
    """The dimension j + (λ1 + … + λj)/|λj+1|, where j is the most exponents whose sum is not negative, and its error.

    Kaplan and Yorke (1979). The errors of the exponents are added, since they are not independent.
    """
    count, runs = exponents.shape[1], np.arange(len(exponents))
    sums, sum_errors = (np.pad(np.cumsum(values, axis=1), ((0, 0), (1, 0))) for values in (exponents, errors))
    whole = (sums[:, 1:] >= 0).sum(axis=1)
    following = np.minimum(whole, count - 1)
    with np.errstate(all="ignore"):
        contraction = np.where(whole < count, np.abs(exponents[runs, following]), np.inf)
        fraction = sums[runs, whole] / contraction
        error = (sum_errors[runs, whole] + fraction * errors[runs, following]) / contraction
    return np.where(np.isnan(exponents).any(axis=1), np.nan, whole + fraction), np.nan_to_num(error)
