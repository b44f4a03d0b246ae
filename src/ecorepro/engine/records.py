"""Index arrays of records as whole blocks of bytes. NumPy's own indexing copies field by field, twenty times slower."""

from functools import cache
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Array = TypeVar("Array", bound=NDArray[Any])
Index = NDArray[np.intp] | NDArray[np.bool_]


def picked(array: Array, index: Index) -> Array:
    """`array[index]`"""
    given: NDArray[Any] = np.asarray(index)
    rows = given.nonzero()[0] if given.dtype == bool else given
    return array.take(rows, axis=0)  # type: ignore[return-value]


def put(records: NDArray[np.void], index: Index, values: NDArray[np.void]) -> None:
    """`records[index] = values`"""
    whole = _bytes_of(records.itemsize)
    records.view(whole)[index] = values.view(whole)


def repeated(record: NDArray[np.void], count: int) -> NDArray[np.void]:
    """`np.repeat(record, count)`"""
    return record.view(_bytes_of(record.itemsize)).repeat(count).view(record.dtype)


@cache
def _bytes_of(size: int) -> np.dtype[np.void]:
    return np.dtype((np.void, size))
