"""The transcriptions of printed tables in a paper's published/ folder."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from pathlib import Path

from ecorepro.papers.sheet import Record, Sheet
from ecorepro.reading.numbers import ordered_range, parse_range
from ecorepro.table_files.headings import match_name


@dataclass(frozen=True)
class CellRow:
    """A printed row of a `cells` table: a label for a value or range on each axis of a scan."""

    group: str
    row: int
    first: str
    second: str
    label: str
    reading: str = "as-printed"
    copy: str = ""
    other_first: str = ""
    other_second: str = ""
    other_label: str = ""
    note: str = ""
    line: int = 0
    remarks: str = ""
    """The row's cells in the file's other columns of text, each after its heading."""


@dataclass(frozen=True)
class EndRow:
    """One printed end of a parameter's range. `printed` stays text, since its last digit matters."""

    column: str
    parameter: str
    end: str
    printed: str
    reading: str = "as-printed"
    other_printed: str = ""
    place: str = ""
    note: str = ""
    line: int = 0
    remarks: str = ""
    """The row's cells in the file's other columns of text, each after its heading."""


def read_cells(path: Path, groups: Mapping[str, Collection[str] | None], labels: Collection[str]) -> list[CellRow]:
    """`groups` gives each group's axes, or None where its experiment could not be read."""
    sheet = Sheet(path, CellRow, required=("group", "row", "first", "label"))
    rows = []
    for record in sheet.records:
        record.choose("group", groups)
        number = record.row_number()
        if record.legible:
            record.choose("label", labels)
            record.choose("other_label", labels, optional=True)
            _check_axes(record, groups.get(record.cells["group"]))
        else:
            record.cells["label"] = match_name(record.cells["label"], labels) or record.cells["label"]
        sheet.refuse_repeat(record, "group", "row", "first", "second")
        rows.append(CellRow(**record.cells | {"row": number, "line": record.line}))  # type: ignore[arg-type]
    sheet.finish()
    return rows


def read_ends(path: Path, columns: Mapping[str, Collection[str] | None]) -> list[EndRow]:
    """`columns` gives the parameters that each column's experiment varies, or None where it could not be read."""
    sheet = Sheet(path, EndRow, required=("column", "parameter", "end", "printed"))
    for record in sheet.records:
        record.choose("column", columns)
        record.choose("end", ("min", "max"))
        if (parameters := columns.get(record.cells["column"])) is not None:
            record.choose("parameter", parameters)
        if record.legible:
            record.printed_number("printed")
            if record.cells["other_printed"]:
                record.printed_number("other_printed")
        sheet.refuse_repeat(record, "column", "parameter", "end", "place")
    sheet.finish()
    return [EndRow(**record.cells, line=record.line) for record in sheet.records]


def _check_axes(record: Record, axes: Collection[str] | None) -> None:
    has_other_reading = bool(record.cells["other_first"] or record.cells["other_second"])
    for position, name in enumerate(("first", "second")):
        other = f"other_{name}"
        if axes is not None and position >= len(axes):
            if record.cells[name] or record.cells[other]:
                record.refuse(name, "this group's scan has one axis, so the cell must be empty.")
            continue
        if axes is not None or record.cells[name]:
            record.numeric(name, parse_range if has_other_reading else ordered_range)
        if record.cells[other]:
            record.numeric(other, ordered_range)
