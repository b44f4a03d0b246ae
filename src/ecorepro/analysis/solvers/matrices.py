"""Linear algebra on stacks of small matrices, where one bad matrix must not fail the rest."""

import numpy as np
from numpy.typing import NDArray

from ecorepro.engine.runs import Flags, Floats

Complexes = NDArray[np.complex128]


def applied(matrices: Floats, vectors: Floats) -> Floats:
    return np.asarray((matrices @ np.ascontiguousarray(vectors)[:, :, None])[:, :, 0])


def restricted(matrices: Floats, kept: Flags) -> Floats:
    """With zeros in the rows and columns that are not kept."""
    return np.where(kept[:, :, None] & kept[:, None], matrices, 0)


def solved(matrices: Floats, sides: Floats) -> tuple[Floats, Flags]:
    """Each system's solution, and whether it has one."""
    usable = np.asarray(np.isfinite(matrices).all(axis=(1, 2)))
    try:
        solutions = np.linalg.solve(matrices, sides[:, :, None])
    except np.linalg.LinAlgError:  # one singular matrix fails the whole stack
        usable &= np.linalg.slogdet(matrices)[0] != 0
        regular = np.where(usable[:, None, None], matrices, np.eye(sides.shape[1]))
        solutions = np.linalg.solve(regular, sides[:, :, None])
    return np.where(usable[:, None], np.asfortranarray(solutions[:, :, 0]), 0), usable


def eigenvalues_of(matrices: Floats) -> Complexes:
    """In no order. They are NaN for a matrix that is not finite."""
    defined = np.asarray(np.isfinite(matrices).all(axis=(1, 2)))
    values = np.linalg.eigvals(np.where(defined[:, None, None], matrices, 0)).astype(complex)
    values[~defined] = np.nan
    return values
