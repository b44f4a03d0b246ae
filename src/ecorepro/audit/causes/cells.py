"""The tests of a table's cell that need no further runs: `misprint`, `boundary` and `source-damage`."""

from ecorepro.audit.causes.cause import Cause
from ecorepro.audit.cells import Cell, Plane
from ecorepro.audit.words import joined, listed, part_of, stopped, whose_slip
from ecorepro.papers.published import CellRow

_READING_FITS = 0.8
"""The share of a row's cells that must hold under another reading of it."""


def printed_causes(cell: Cell) -> dict[str, Cause]:
    printed, plane, causes = cell.printed, cell.plane, {}
    if near := [index for index in plane.neighbours(cell.index) if plane.labels[index] == printed.label]:
        causes["boundary"] = Cause(f"The printed label holds one grid step away, at {plane.place(near[0])}.")
    reading = _other_row(cell) or _other_values(cell) or _displacement(cell)
    if printed.reading == "realigned":
        causes["source-damage"] = Cause(joined("Our copy displaces this row, and we realigned it.", reading))
    elif printed.copy:
        causes["source-damage"] = Cause(joined("Our copy is damaged at this row.", reading))
    if reading:
        causes["misprint"] = Cause(joined(reading, whose_slip()))
    return causes


def _other_values(cell: Cell) -> str:
    for note, other in cell.plane.readings:
        if other.labels[cell.index] == cell.printed.label:
            return f"It holds with another reading: {stopped(note)}"
    return ""


def _other_row(cell: Cell) -> str:
    """The other reading that the transcription declares for this row."""
    printed, plane = cell.printed, cell.plane
    if not (printed.other_label or printed.other_first or printed.other_second):
        return ""
    label = printed.other_label or printed.label
    texts = (printed.other_first or printed.first, printed.other_second or printed.second)
    cells = plane.cells(*texts)
    fitting = int((plane.labels[cells] == label).sum())
    is_mended = cell.index not in cells or plane.labels[cell.index] == label
    if not cells or fitting < _READING_FITS * len(cells) or not is_mended:
        return ""
    others = zip(plane.axes, (printed.other_first, printed.other_second), strict=False)
    changes = [f"{name} = {text}" for name, text in others if text]
    changes += [f"the label “{label}”"] if printed.other_label else []
    where = f" in {part_of(fitting, len(cells), 'cells')}" if len(cells) > 1 else ""
    return f"With {listed(changes)}, the row holds{where}."


def _displacement(cell: Cell) -> str:
    """This row and a neighbour both fail, and both hold if every label is moved by one row."""
    plane, number = cell.plane, cell.printed.row
    rows = {row.row: row for row in plane.data.paper.cells[cell.claim.item] if row.group == cell.printed.group}

    def is_mended(row: int, shift: int) -> bool:
        own, other = rows.get(row), rows.get(row + shift)
        return bool(own and other and own.label != other.label and _fits(plane, own, other.label))

    for shift, side in ((-1, "above"), (1, "below")):
        partners = [row for row in (number - 1, number + 1) if is_mended(row, shift)]
        if partners and is_mended(number, shift) and plane.labels[cell.index] == rows[number + shift].label:
            which = listed(map(str, sorted([number, *partners])))
            return f"The labels look displaced: rows {which} each hold with the label of the row {side}."
    return ""


def _fits(plane: Plane, row: CellRow, label: str) -> bool:
    cells = [] if row.reading == "illegible" else plane.cells(row.first, row.second)
    return bool(cells and (plane.labels[cells] == label).mean() >= _READING_FITS)
