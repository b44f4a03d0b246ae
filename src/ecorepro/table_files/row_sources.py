"""Rows of text, with their line numbers, from CSV, TSV, xlsx and parquet files."""

import csv
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any, TextIO

from ecorepro.reading.errors import InputError
from ecorepro.reading.limits import MAX_LINE_CHARACTERS, MAX_TABLE_BYTES, MAX_TITLE_ROWS, MAX_WORKBOOK_BYTES
from ecorepro.reading.text_file import file_head, open_text

Row = tuple[int, list[str]]
Score = Callable[[list[str]], int]
"""How much a row looks like the header."""


class Unformatted(str):
    """A spreadsheet's number with no fixed decimals: any trailing zeros that were typed are lost."""


def file_kind(path: Path) -> str:
    """`xlsx`, `parquet` or `text`, by content, since a suffix may be wrong."""
    head = file_head(path, MAX_TABLE_BYTES)
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(path, "", "this is an old or encrypted Excel file. Save it as .xlsx or CSV.")
    return {b"PK\x03\x04": "xlsx", b"PAR1": "parquet"}.get(head[:4], "text")


def find_delimiter(path: Path, score: Score) -> str:
    """The delimiter that best brings out a header. A lone column gets a tab, which leaves decimal commas whole."""
    with open_text(path, MAX_TABLE_BYTES) as stream:
        top = list(islice((line for line in _lines(stream, path) if line.strip(' \t\n,;"')), MAX_TITLE_ROWS + 1))

    def merit(delimiter: str) -> tuple[int, int]:
        rows = [next(csv.reader([line], delimiter=delimiter, skipinitialspace=True)) for line in top]
        return max(((score(cells), len(cells)) for cells in rows), default=(0, 0))

    return max("\t,;|", key=merit)


def text_rows(path: Path, delimiter: str) -> Iterator[Row]:
    with open_text(path, MAX_TABLE_BYTES) as stream:
        reader = csv.reader(_lines(stream, path), delimiter=delimiter, skipinitialspace=True)
        line = 1
        try:
            for cells in reader:
                # A quote that is never closed swallows the rows below it.
                if reader.line_num > line and _holds_rows(cells, delimiter):
                    raise InputError(path, f"line {line}", "a quotation mark opens here and runs over later rows.")
                if "".join(cells).strip():
                    yield line, cells
                line = reader.line_num + 1
        except csv.Error as error:
            raise InputError(path, f"line {line}", f"cannot read this row ({error}). Check its quotes.") from None


def workbook_rows(path: Path, score: Score) -> Iterator[Row]:
    import openpyxl

    with unreadable(path, "xlsx"), path.open("rb") as stream:
        if sum(member.file_size for member in zipfile.ZipFile(stream).infolist()) > MAX_WORKBOOK_BYTES:
            raise InputError(path, "", f"the workbook unpacks to over {MAX_WORKBOOK_BYTES / 1e6:.0f} MB. Use CSV.")
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(stream, read_only=True, data_only=True)
        with closing(book):
            tops = {sheet: list(islice(_sheet_rows(sheet), MAX_TITLE_ROWS + 1)) for sheet in book.worksheets}
            scores = {sheet: max(score(cells) for _, cells in top) for sheet, top in tops.items() if top}
            best = [sheet for sheet in scores if scores[sheet] == max(scores.values())]
            if len(best) > 1 and scores[best[0]]:
                titles = ", ".join(repr(sheet.title) for sheet in best)
                raise InputError(path, "", f"several sheets hold such a table ({titles}). Keep one.")
            if best:
                yield from _sheet_rows(best[0])


def parquet_rows(path: Path) -> Iterator[Row]:
    import pyarrow.parquet

    with unreadable(path, "parquet"), pyarrow.parquet.ParquetFile(path) as file:
        names = data_columns(file.schema_arrow.names)
        yield 0, names
        records = (record for batch in file.iter_batches(columns=names) for record in batch.to_pylist())
        for row, record in enumerate(records, 1):
            yield row, [_value_text(value) for value in record.values()]


def data_columns(names: list[str]) -> list[str]:
    """Without the index that pandas stores."""
    return [name for name in names if not name.startswith("__index_level_")]


@contextmanager
def unreadable(path: Path, kind: str) -> Iterator[None]:
    """Report a damaged file, for which the libraries raise errors of many types."""
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:
        raise InputError(path, "", f"the file cannot be read as {kind}; it may be damaged ({error}).") from None


def _lines(stream: TextIO, path: Path) -> Iterator[str]:
    for number, line in enumerate(iter(partial(stream.readline, MAX_LINE_CHARACTERS + 1), ""), 1):
        if len(line) > MAX_LINE_CHARACTERS:
            raise InputError(path, f"line {number}", f"the line is longer than {MAX_LINE_CHARACTERS:,} characters.")
        yield line.lstrip("\ufeff").replace("\x1a", "")


def _holds_rows(cells: list[str], delimiter: str) -> bool:
    later_lines = (line for cell in cells for line in cell.split("\n")[1:])
    return any(line.count(delimiter) >= max(len(cells) - 1, 1) for line in later_lines)


def _sheet_rows(sheet: Any) -> Iterator[Row]:
    # Some writers state a sheet's size wrongly.
    sheet.reset_dimensions()
    for line, cells in enumerate(sheet.iter_rows(), 1):
        texts = [_cell_text(cell) for cell in cells]
        if "".join(texts).strip():
            yield line, texts


def _cell_text(cell: Any) -> str:
    text = _value_text(cell.value)
    if isinstance(text, Unformatted) and cell.number_format.rstrip("0") in ("", "0."):
        shown = f"{cell.value:.{len(cell.number_format.partition('.')[2])}f}"
        return shown if float(shown) == cell.value else text
    return text


def _value_text(value: object) -> str:
    if type(value) in (int, float):
        return Unformatted(repr(value).removesuffix(".0"))
    return "" if value is None else str(value)
