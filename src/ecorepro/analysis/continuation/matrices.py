"""Solve the linear systems of continuation: dense ones for equilibria, and sparse ones for cycles."""

from typing import NamedTuple

import numpy as np

from ecorepro.engine.runs import Floats, Indices

_LARGEST_DENSE = 99
"""A larger system is solved as a sparse one. That also keeps OpenBLAS from starting threads, which only slow it."""


class Entries(NamedTuple):
    """The entries of a matrix that may not be zero. Those in the same place add up."""

    rows: Indices
    columns: Indices
    values: Floats


Matrix = Floats | Entries


def entries(rows: Indices | int, columns: Indices | int, values: Floats | float) -> Entries:
    """The three are broadcast against each other."""
    return Entries(*(array.ravel() for array in np.broadcast_arrays(rows, columns, values)))


def joined(*parts: Entries) -> Entries:
    return Entries(*map(np.concatenate, zip(*parts, strict=True)))


def with_rows(matrix: Matrix, rows: Floats, first: int) -> Matrix:
    """The matrix with dense rows below it, of which the first gets this number."""
    if not isinstance(matrix, Entries):
        return np.concatenate([matrix, rows])
    count, size = rows.shape
    return joined(
        matrix, Entries(np.arange(first, first + count).repeat(size), np.arange(rows.size) % size, rows.ravel())
    )


def solve(matrix: Matrix, sides: Floats) -> Floats | None:
    """For a square matrix. None if it is singular."""
    size = len(sides)
    try:
        if not isinstance(matrix, Entries):
            solutions = np.linalg.solve(matrix, sides)
        elif size <= _LARGEST_DENSE:
            dense = np.bincount(matrix.rows * size + matrix.columns, matrix.values, size * size)
            solutions = np.linalg.solve(dense.reshape(size, size), sides)
        else:
            solutions = _sparse_solve(matrix, sides)
    except (np.linalg.LinAlgError, RuntimeError):
        return None
    return np.asarray(solutions) if np.isfinite(solutions).all() else None


def _sparse_solve(matrix: Entries, sides: Floats) -> Floats:
    from scipy.sparse import csc_array  # here, since many runs never need it and it is slow to import
    from scipy.sparse.linalg import splu

    compressed = csc_array((matrix.values, (matrix.rows, matrix.columns)), (len(sides), len(sides)))
    return np.asarray(splu(compressed).solve(sides))


def null_vector(matrix: Matrix, size: int) -> Floats:
    """Of a square matrix that is singular but for rounding, by one step of inverse iteration."""
    order, random = np.arange(size), np.random.default_rng(0)
    if not isinstance(matrix, Entries):
        matrix = entries(order[:, None], order, matrix)
    row_sizes = np.full(size, 1e-100)
    np.maximum.at(row_sizes, matrix.rows, np.abs(matrix.values))
    sides = row_sizes * random.uniform(1, 2, size)
    # The shift is for a matrix that is singular even after rounding.
    found = solve(joined(matrix, Entries(order, order, 1e-13 * sides)), sides[:, None])
    return sides if found is None else np.asarray(found[:, 0] / np.linalg.norm(found))
