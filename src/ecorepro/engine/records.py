"""Index arrays of records as whole blocks of bytes. NumPy's own indexing copies field by field, twenty times slower."""

from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Array = TypeVar("Array", bound=NDArray[Any])
Index = NDArray[np.intp] | NDArray[np.bool_]


def picked(array: Array, index: Index) -> Array:
    """`array[index]`"""
    rows = np.flatnonzero(index) if np.asarray(index).dtype == bool else index
    return array.take(rows, axis=0)  # type: ignore[return-value]


def put(records: NDArray[np.void], index: Index, values: NDArray[np.void]) -> None:
    """`records[index] = values`"""
    whole = np.dtype((np.void, records.itemsize))
    records.view(whole)[index] = values.view(whole)
