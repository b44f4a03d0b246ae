"""A cycle's Lyapunov exponents, ln|μ| / T for each Floquet multiplier μ."""

import numpy as np

from ecorepro.analysis.solvers.shooting import Cycles
from ecorepro.engine.runs import Flags, Floats

_RESOLVED = 100.0
"""A multiplier counts as known if it is this many times larger than its error."""


def floquet_exponents(cycles: Cycles, free: Flags) -> tuple[Floats, Floats, Flags]:
    """The non-trivial exponents, largest first and padded with -inf; their errors; and whether all are resolved.

    Rounding swamps a multiplier such as 1e-30. The smallest therefore comes from the product of all of them, which
    Liouville's formula gives. Where a second one is lost too, the exponents must be averaged along the orbit instead.
    """
    moduli, places = np.abs(cycles.multipliers), np.arange(free.shape[1])
    last = free.sum(axis=1, keepdims=True) - 2
    is_direct = places < last
    logs = np.where(is_direct, np.log(moduli), 0)
    blur = np.where(is_direct, (cycles.accuracy[:, None] + np.finfo(float).eps) / moduli, 0)
    resolved = np.asarray((_RESOLVED * blur < 1).all(axis=1))
    logs = np.where(places == last, (cycles.log_volume - logs.sum(axis=1))[:, None], logs)
    errors = np.where(places == last, (blur.sum(axis=1) + cycles.accuracy)[:, None], blur) + cycles.last_step[:, None]
    period = cycles.period[:, None]
    return np.where(places <= last, logs / period, -np.inf), np.where(places <= last, errors / period, 0), resolved
