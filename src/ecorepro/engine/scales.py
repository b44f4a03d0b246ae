"""Sizes and rates that follow a model's own units, read from its Jacobian."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


def fastest_rate(jacobian: Floats) -> Floats:
    """The largest of |J_ii| and √|J_ij J_ji|, which no rescaling of a variable changes. 1 where all are zero."""
    roots = np.sqrt(np.abs(np.nan_to_num(jacobian, posinf=0, neginf=0)))
    rate = (roots * roots.transpose(0, 2, 1)).max(axis=(1, 2))
    return np.where(rate > 0, rate, 1.0)


def starting_reach(starts: Floats, jacobian: Floats, is_population: NDArray[np.bool_]) -> Floats:
    """A size for each variable, even one that starts at zero: its start, or what the others can soon make of it."""
    coupling = np.abs(np.nan_to_num(jacobian, posinf=0, neginf=0)) / fastest_rate(jacobian)[:, None, None]
    reach = np.abs(starts)
    reach = np.where(is_population, reach, np.maximum(reach, (coupling * reach[:, None]).max(axis=2)))
    for _ in range(starts.shape[1] - 2):  # along a chain of compartments
        if (reach > 0).all():
            break
        reach = np.where(is_population | (reach > 0), reach, (coupling * reach[:, None]).max(axis=2))
    return reach
