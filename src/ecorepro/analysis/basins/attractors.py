"""Tell attractors apart by their geometry: who survives, the regime, the period, and each variable's range and mean."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ecorepro.analysis.classifier.outcome import NOTES, SINGULAR
from ecorepro.analysis.experiments.survey import stacked
from ecorepro.engine.kernels import load_kernel
from ecorepro.models.model import Model

UNSETTLED, DIVERGES, MEETS_POLE = -1, -2, -3
"""Labels of the runs that reach no attractor."""
MOST_ATTRACTORS = 100
"""A conservative system has one for every start. Runs beyond this many count as unsettled."""

# As shares of a variable's greatest size. A finite run sees the extremes of a chaotic attractor only roughly.
_ALIKE = {"equilibrium": 1e-3, "periodic": 0.02, "quasi-periodic": 0.02, "chaotic": 0.2, "heteroclinic": 0.2}
_SAME_PERIOD = 0.02


def label_attractors(
    model: Model, rows: pd.DataFrame, known: pd.DataFrame | None = None
) -> tuple[NDArray[np.int_], pd.DataFrame]:
    """Number the rows' attractors from 0, after the `known` ones. Also gives the first row that reached each."""
    pool = rows if known is None or known.empty else pd.concat([known, rows], ignore_index=True)
    regime, period = pool["regime"].to_numpy(), np.nan_to_num(pool["period"].to_numpy())
    survivors = pd.factorize(pool["extinct"].map(" ".join))[0]
    shape = np.stack([stacked(pool, key, model) for key in ("min", "max", "mean")], axis=1)
    # A running total has no range and a heteroclinic cycle no mean, and neither says where the attractor lies.
    shape = np.where(np.isnan(shape) | load_kernel(model).totals, 0, shape)
    meets_pole = pool["note"].astype(str).str.startswith(NOTES[SINGULAR]).to_numpy(bool)
    labels = np.select([regime == "blow-up", meets_pole], [DIVERGES, MEETS_POLE], UNSETTLED)
    todo, firsts = np.flatnonzero(np.isin(regime, list(_ALIKE))), list[int]()
    while len(todo) and len(firsts) < MOST_ATTRACTORS:
        first = todo[0]
        size = np.abs(shape[first]).max(axis=0)
        allowed = _ALIKE[regime[first]] * size + 1e-6 * size.max() + 1e-12
        same = (regime[todo] == regime[first]) & (survivors[todo] == survivors[first])
        if period[first]:
            # Just past a period doubling, one cycle can be counted with either period.
            doublings = np.log2(period[todo] / period[first], where=same, out=np.zeros(len(todo)))
            same &= np.abs(doublings - np.round(doublings)) <= _SAME_PERIOD
        same &= (np.abs(shape[todo] - shape[first]) <= allowed).all(axis=(1, 2))
        same[0] = True
        labels[todo[same]] = len(firsts)
        firsts.append(first)
        todo = todo[~same]
    return labels[len(pool) - len(rows) :], pool.iloc[firsts].reset_index(drop=True)
