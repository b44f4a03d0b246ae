"""Check the cells of a published file, gathering every problem."""

import re
from collections.abc import Callable, Collection
from dataclasses import fields
from pathlib import Path
from typing import get_args

from ecorepro.papers.paper_file import Reading
from ecorepro.reading.errors import InputError, Problem, collect, quoted, unknown
from ecorepro.reading.limits import MAX_PUBLISHED_ROWS
from ecorepro.reading.numbers import DASHES, is_number, parse_number
from ecorepro.table_files.headings import match_name
from ecorepro.table_files.row_sources import Unformatted
from ecorepro.table_files.table_file import TableFile


class Sheet:
    """The rows of a published file, and the problems found in them so far."""

    def __init__(self, path: Path, layout: type, required: Collection[str]) -> None:
        names = [field.name for field in fields(layout) if field.name not in ("line", "remarks")]
        self.table = TableFile(path, names, required)
        self.problems: list[Problem] = []
        self.records: list[Record] = []
        self._first_lines: dict[tuple[str, ...], int] = {}
        with collect(self.problems):
            for line, cells in self.table.rows(MAX_PUBLISHED_ROWS):
                given = {name: cells[position] for name, position in self.table.columns.items()}
                remarks = [f"{heading}: {texts[-1]}" for heading, texts in self.table.remarks.items() if texts[-1]]
                given["remarks"] = "; ".join(remarks)
                self.records.append(Record(self, line, dict.fromkeys(names, "") | given))

    def refuse_repeat(self, record: "Record", *names: str) -> None:
        first = self._first_lines.setdefault(tuple(record.cells[name] for name in names), record.line)
        if first != record.line:
            record.refuse("", f"this row repeats line {first}: they have the same {', '.join(names)}.")

    def finish(self) -> None:
        with collect(self.problems):
            self.table.marks.check()
        if self.problems:
            raise InputError.of(self.problems)


class Record:
    """One row. Each check puts its cell in the standard spelling, or notes a problem."""

    def __init__(self, sheet: Sheet, line: int, cells: dict[str, str]) -> None:
        self.sheet = sheet
        self.line = line
        self.unformatted = {name for name, cell in cells.items() if isinstance(cell, Unformatted)}
        self.cells = {name: cell.replace("\u00a0", " ").strip() for name, cell in cells.items()}
        self.cells["reading"] = self.cells["reading"].translate(DASHES).replace(" ", "-") or "as-printed"
        self.choose("reading", get_args(Reading))
        self.legible = self.cells["reading"] != "illegible"

    def refuse(self, name: str, cause: str) -> None:
        place = f"line {self.line}" + (f", column {name}" if name else "")
        self.sheet.problems.append(Problem(self.sheet.table.file, place, cause))

    def choose(self, name: str, options: Collection[str], optional: bool = False) -> None:
        text = self.cells[name]
        if match := match_name(text, options):
            self.cells[name] = match
        elif text or not optional:
            self.refuse(name, unknown(name.removeprefix("other_"), text, options) if text else "the cell is empty.")

    def row_number(self) -> int:
        text = re.sub(r",0{1,2}$", "", self.cells["row"])
        number = float(text) if is_number(text) else 0.0
        if number < 1 or not number.is_integer():
            self.refuse("row", f"expected a whole number from 1, not {quoted(self.cells['row'])}.")
            return 0
        return int(number)

    def numeric(self, name: str, parse: Callable[[str], object]) -> None:
        (text,) = self.sheet.table.marks.with_points([self.cells[name].translate(DASHES)], [self.line])
        self.cells[name] = text
        try:
            parse(text)
        except ValueError as error:
            self.refuse(name, str(error))

    def printed_number(self, name: str) -> None:
        self.numeric(name, parse_number)
        if name in self.unformatted:
            cause = "is stored as a number, which drops trailing zeros, and the last printed digit matters."
            self.refuse(name, f"{self.cells[name]} {cause} Format the column as text and type it as printed.")
