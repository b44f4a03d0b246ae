"""The one reader of tables: it finds the header, matches the column names and hands out the rows."""

import unicodedata
from collections.abc import Collection, Iterator
from itertools import chain, islice
from pathlib import Path

from ecorepro.reading.errors import InputError, Problem, quoted, unknown
from ecorepro.reading.limits import MAX_TITLE_ROWS
from ecorepro.reading.numbers import is_number
from ecorepro.table_files.decimal_marks import DecimalMarks
from ecorepro.table_files.row_sources import Row, file_kind, find_delimiter, parquet_rows, text_rows, workbook_rows

SUFFIXES = (".csv", ".tsv", ".xlsx", ".parquet")


def match_name(text: str, options: Collection[str]) -> str | None:
    """The option that the text spells. Spacing, underscores and letter case may differ while only one option fits."""
    if text in options:
        return text
    for loosen in (_without_spaces, lambda name: _without_spaces(name).casefold()):
        matches = {option for option in options if loosen(option) == loosen(text)}
        if len(matches) == 1:
            return matches.pop()
    return None


def match_columns(headings: list[str], known: Collection[str], file: str, place: str) -> dict[str, int]:
    """The position of each known column. A heading that is unknown or repeated is refused."""
    positions: dict[str, int] = {}
    causes = []
    for position, heading in enumerate(headings):
        name = match_name(heading, known)
        if name in positions:
            causes.append(f"the column {quoted(name)} appears twice.")
        elif name is not None:
            positions[name] = position
        elif heading.strip() and len(causes) < 20:
            causes.append(unknown("column", heading.strip(), known))
    if causes:
        raise InputError.of(Problem(file, place, cause) for cause in causes)
    return positions


class TableFile:
    """A table in a CSV, TSV, xlsx or parquet file. `rows` reads it as a stream, once."""

    def __init__(self, path: Path, known: Collection[str], required: Collection[str] = ()) -> None:
        self.file = str(path)
        self._known = known
        self._folded = {_without_spaces(name).casefold() for name in known}
        kind = file_kind(path)
        delimiter = find_delimiter(path, self._score) if kind == "text" else ""
        if delimiter:
            source = text_rows(path, delimiter)
        else:
            source = workbook_rows(path, self._score) if kind == "xlsx" else parquet_rows(path)
        self.marks = DecimalMarks(self.file, delimiter)
        self._header_line, self._headings, self._body = self._find_header(source)
        place = f"line {self._header_line}"
        self.columns = match_columns(self._headings, known, self.file, place)
        if missing := [name for name in required if name not in self.columns]:
            raise InputError.of(Problem(self.file, place, f"the column '{name}' is missing.") for name in missing)

    def rows(self, limit: int) -> Iterator[Row]:
        """Each row that is not empty, as wide as the header. `columns` gives the positions."""
        width = len(self._headings)
        unnamed = [position for position in range(width) if position not in self.columns.values()]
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
            yield line, cells
        if not count:
            raise InputError(self.file, f"line {self._header_line}", "the table is empty: it has a header but no rows.")

    def _score(self, cells: list[str]) -> int:
        return len(self._folded.intersection(_without_spaces(cell).casefold() for cell in cells))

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


def _without_spaces(text: str) -> str:
    # NFKC also joins an accent that macOS stored apart, and lowers a pasted subscript.
    return "".join(unicodedata.normalize("NFKC", text).replace("\u200b", "").replace("_", "").split())
