"""The one reader of tables: it finds the header, matches the column names and hands out the rows."""

from collections.abc import Collection, Iterator
from itertools import chain, islice
from pathlib import Path

from ecorepro.reading.errors import InputError, Problem, quoted
from ecorepro.reading.limits import MAX_TITLE_ROWS
from ecorepro.reading.numbers import is_number
from ecorepro.table_files.decimal_marks import DecimalMarks
from ecorepro.table_files.headings import folded, holds_numbers, match_columns, unknown_numbers
from ecorepro.table_files.row_sources import Row, file_kind, find_delimiter, parquet_rows, text_rows, workbook_rows

SUFFIXES = (".csv", ".tsv", ".xlsx", ".parquet")


class TableFile:
    """A table in a CSV, TSV, xlsx or parquet file. `rows` reads it as a stream, once."""

    def __init__(self, path: Path, known: Collection[str], required: Collection[str] = ()) -> None:
        self.file = str(path)
        self._known = known
        self._folded = {folded(name) for name in known}
        kind = file_kind(path)
        delimiter = find_delimiter(path, self._score) if kind == "text" else ""
        if delimiter:
            source = text_rows(path, delimiter)
        else:
            source = workbook_rows(path, self._score) if kind == "xlsx" else parquet_rows(path)
        self.marks = DecimalMarks(self.file, delimiter)
        self._header_line, self._headings, self._body = self._find_header(source)
        place = f"line {self._header_line}"
        found = match_columns(self._headings, known, self.file, place)
        self.columns, self._others = found.known, found.others
        self.remarks: dict[str, list[str]] = {heading: [] for heading in found.others}
        """The cells so far of each column that is not a known one. Those must be text."""
        if missing := [name for name in required if name not in self.columns]:
            raise InputError.of(Problem(self.file, place, f"the column '{name}' is missing.") for name in missing)

    def rows(self, limit: int) -> Iterator[Row]:
        """Each row that is not empty, as wide as the header. `columns` gives the positions."""
        width = len(self._headings)
        named = {*self.columns.values(), *self._others.values()}
        unnamed = [position for position in range(width) if position not in named]
        count = 0
        for count, (line, cells) in enumerate(self._body, 1):
            if count > limit:
                raise InputError(self.file, f"line {line}", f"the table has more than {limit:,} rows.")
            if unnamed or len(cells) != width:
                cells += [""] * (width - len(cells))
                for position in chain(unnamed, range(width, len(cells))):
                    if cells[position].strip():
                        cause = f"{quoted(cells[position])} is in column {position + 1}, which has no heading."
                        advice = "Delete the column, or quote the cell before it if that holds the delimiter."
                        raise InputError(self.file, f"line {line}", f"{cause} {advice}")
            for heading, position in self._others.items():
                self.remarks[heading].append(cells[position].strip())
            yield line, cells
        if not count:
            raise InputError(self.file, f"line {self._header_line}", "the table is empty: it has a header but no rows.")
        causes = [unknown_numbers(name, self._known) for name, cells in self.remarks.items() if holds_numbers(cells)]
        if causes:
            raise InputError.of(Problem(self.file, f"line {self._header_line}", cause) for cause in causes)

    def _score(self, cells: list[str]) -> int:
        return len(self._folded.intersection(map(folded, cells)))

    def _find_header(self, source: Iterator[Row]) -> tuple[int, list[str], Iterator[Row]]:
        top = list(islice(source, MAX_TITLE_ROWS + 1))
        if not top:
            raise InputError(self.file, "line 1", "the table is empty.")
        # A row of numbers is data and never a title, so the header must come before the first.
        first_data = next((index for index, (_, cells) in enumerate(top) if _all_numbers(cells)), len(top))
        if first_data == 0:
            cause = f"numbers come before any header. Name the columns first, from: {', '.join(self._known)}."
            raise InputError(self.file, f"line {top[0][0]}", cause)
        index = max(range(first_data), key=lambda index: (self._score(top[index][1]), len(_filled(top[index][1]))))
        line, headings = top[index]
        return line, headings, chain(top[index + 1 :], source)


def _filled(cells: list[str]) -> list[str]:
    return [cell for cell in cells if cell.strip()]


def _all_numbers(cells: list[str]) -> bool:
    return all(is_number(cell.replace(",", ".")) for cell in _filled(cells))
