"""Tables of points: a row a run, a column a parameter or a starting value."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ecorepro.models.model import Model
from ecorepro.reading.errors import InputError, Problem, quoted, unknown
from ecorepro.reading.limits import MAX_POINTS
from ecorepro.reading.numbers import parse_number
from ecorepro.table_files.headings import holds_numbers, is_near_miss, match_columns, unknown_numbers
from ecorepro.table_files.row_sources import data_columns, file_kind, unreadable
from ecorepro.table_files.table_file import TableFile

if TYPE_CHECKING:
    import pandas as pd

Floats = NDArray[np.float64]
Texts = NDArray[np.object_]
_InputsAndRemarks = tuple[dict[str, Floats], dict[str, list[str]]]

_CHUNK_ROWS = 500
"""Few enough that the rows' lists die young: the garbage collector would otherwise take most of the time."""


def read_points(path: str | Path, model: Model) -> "pd.DataFrame":
    """The file's own columns as finite floats, named as in the model, and then its columns of text."""
    import pandas as pd

    read = _parquet_columns if file_kind(Path(path)) == "parquet" else _table_columns
    inputs, remarks = read(Path(path), model)
    return pd.DataFrame(inputs | {heading: pd.Categorical(cells) for heading, cells in remarks.items()}, copy=False)


def point_arrays(model: Model, points: Any) -> tuple[Floats, Floats]:
    """`starts[N, n]` and `parameters[N, p]` in the model's order, with its defaults for the missing columns.

    `points` is a DataFrame, a pyarrow Table or a mapping of columns. In a mapping a lone number stands for every
    row, and an empty mapping is one run of the defaults.
    """
    columns = point_columns(model, points)
    every: dict[str, NDArray[Any]] = {**columns, **text_columns(model, points, ())}
    lengths = {len(values) for values in every.values() if values.ndim}
    if len(lengths) > 1:
        sizes = ", ".join(f"{name} has {len(values)}" for name, values in every.items() if values.ndim)
        raise InputError("points", "", f"the columns differ in length: {sizes}.")
    count = lengths.pop() if lengths else 1 if isinstance(points, Mapping) else len(points)
    if not 0 < count <= MAX_POINTS:
        raise InputError("points", "", f"the table has over {MAX_POINTS:,} rows." if count else "the table is empty.")

    def filled(defaults: dict[str, float]) -> Floats:
        array = np.empty((count, len(defaults)))
        for position, (name, default) in enumerate(defaults.items()):
            array[:, position] = columns.get(name, default)
        return array

    return filled(model.start), filled(model.settings)


def point_columns(model: Model, points: Any) -> dict[str, Floats]:
    """The columns of `points` that are inputs, checked."""
    return {name: _finite(points[name], "points", name) for name in _headings(model, points) if name in model.inputs}


def text_columns(model: Model, points: Any, taken: Collection[str]) -> dict[str, Texts]:
    """The columns that are no input, to be carried along. One whose heading is `taken` becomes `input_<heading>`."""
    headings, carried = _headings(model, points), {}
    for heading in headings:
        if heading not in model.inputs:
            name = heading
            while name in taken or (name != heading and name in headings):
                name = f"input_{name}"
            carried[name] = _texts(points[heading])
    return carried


def _headings(model: Model, points: Any) -> list[str]:
    if not hasattr(points, "column_names") and not hasattr(points, "keys"):
        cause = f"expected a DataFrame, a pyarrow Table or a mapping of columns, not {type(points).__name__}."
        raise InputError("points", "", cause)
    names = data_columns(points.column_names) if hasattr(points, "column_names") else list(points.keys())
    causes = [f"the column {quoted(name)} appears twice." for name in names if names.count(name) > 1]
    others = [name for name in names if name not in model.inputs and names.count(name) == 1]
    for name in others:
        if not isinstance(name, str) or len(others) == len(names) or is_near_miss(name, model.inputs):
            causes.append(unknown("column", str(name), model.inputs))
        elif not _is_text(points[name]):
            causes.append(unknown_numbers(name, model.inputs))
    if causes:
        raise InputError.of(Problem("points", "", cause) for cause in causes)
    return names


def _is_text(column: Any) -> bool:
    # A batch cut from a file's text may happen to hold only numbers, so `read_points` gives text as categories.
    categories = getattr(getattr(column, "dtype", None), "categories", None)
    if categories is not None and categories.inferred_type == "string":
        return True
    cells = _texts(column)
    return cells.ndim <= 1 and not holds_numbers(cells.reshape(-1))


def _texts(column: Any) -> Texts:
    import pandas as pd

    cells = np.asarray(column, dtype=object)
    return np.asarray(np.frompyfunc(str, 1, 1)(np.where(pd.isna(cells), "", cells)), dtype=object)


def _finite(column: Any, file: str, name: str) -> Floats:
    try:
        given = np.asarray(column)
    except ValueError:
        given = None
    if given is None or given.ndim > 1 or given.dtype.kind not in "iufOUT":
        raise InputError(file, f"column {name}", "expected one real number a row.")
    if given.dtype.kind in "iuf" and np.isfinite(given).all():
        return given.astype(np.float64, copy=False)
    cells = ["" if cell is None else str(cell) for cell in given.reshape(-1)]
    return _numbers(cells, range(1, len(cells) + 1), file, name, "row").reshape(given.shape)


def _numbers(cells: Sequence[str], lines: Sequence[int], file: str, name: str, unit: str) -> Floats:
    joined = "".join(cells)
    # float() is quick, but also takes 1_0, nan and other scripts' digits, and rounds 1e-999 to zero.
    if joined.isascii() and "_" not in joined:
        with suppress(ValueError):
            values = np.fromiter(map(float, cells), np.float64, len(cells))
            zeros = {cells[index] for index in np.flatnonzero(values == 0).tolist()}
            if np.isfinite(values).all() and all(parse_number(zero) == 0 for zero in zeros):
                return values
    values = np.empty(len(cells))
    for index, cell in enumerate(cells):
        try:
            values[index] = parse_number(cell)
        except ValueError as error:
            raise InputError(file, f"{unit} {lines[index]}, column {name}", str(error)) from None
    return values


def _table_columns(path: Path, model: Model) -> _InputsAndRemarks:
    table = TableFile(path, model.inputs)
    rows = table.rows(MAX_POINTS)
    pieces: dict[str, list[Floats]] = {name: [] for name in table.columns}
    while chunk := list(islice(rows, _CHUNK_ROWS)):
        lines = [line for line, _ in chunk]
        for name, position in table.columns.items():
            cells = table.marks.with_points([row[position] for _, row in chunk], lines)
            pieces[name].append(_numbers(cells, lines, table.file, name, "line"))
    table.marks.check()
    return {name: np.concatenate(pieces.pop(name)) for name in table.columns}, table.remarks


def _parquet_columns(path: Path, model: Model) -> _InputsAndRemarks:
    import pyarrow.parquet

    with unreadable(path, "parquet"), pyarrow.parquet.ParquetFile(path) as file:
        headings = data_columns(file.schema_arrow.names)
        columns = match_columns(headings, model.inputs, str(path), "")
        if not columns.known or not file.metadata.num_rows:
            raise InputError(path, "", "the table is empty.")
        if file.metadata.num_rows > MAX_POINTS:
            raise InputError(path, "", f"the table has more than {MAX_POINTS:,} rows.")
        read = {name: file.read([headings[at]]).column(0) for name, at in (columns.known | columns.others).items()}
        if numeric := [heading for heading in columns.others if not _is_text(read[heading])]:
            raise InputError.of(Problem(str(path), "", unknown_numbers(heading, model.inputs)) for heading in numeric)
        inputs = {name: _finite(read[name], str(path), name) for name in columns.known}
        return inputs, {heading: _texts(read[heading]).tolist() for heading in columns.others}
