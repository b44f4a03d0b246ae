"""The transcription of Rai et al. is whole and consistent with itself. Nothing here simulates."""

from collections import defaultdict
from itertools import product

import pytest

from ecorepro.papers.paper import load_paper
from ecorepro.reading.locations import project_root
from ecorepro.reading.numbers import parse_range

PAPER = load_paper(project_root() / "config" / "papers" / "rai")
TABLES = {table.item: table for table in PAPER.file.tables}
each_table = pytest.mark.parametrize("item", TABLES)


def grids(item, row):
    scan = PAPER.file.experiments[TABLES[item].experiments[row.group]]
    return [axis.values for axis in scan.vary.values()]


def legible_rows(item):
    return [row for row in PAPER.cells[item] if row.reading != "illegible"]


def covered_cells(item, row):
    """The cells of a row, with a suspected misprint in its other reading."""
    ranges = parse_range(row.other_first or row.first), parse_range(row.other_second or row.second)
    inside = [
        [value for value in grid if low <= value <= high]
        for grid, (low, high) in zip(grids(item, row), ranges, strict=True)
    ]
    return list(product(*inside))


@each_table
def test_every_group_has_rows_numbered_from_one(item):
    numbers = defaultdict(list)
    for row in PAPER.cells[item]:
        numbers[row.group].append(row.row)
    assert list(numbers) == list(TABLES[item].experiments)
    for group, found in numbers.items():
        assert found == list(range(1, len(found) + 1)), group


@each_table
def test_every_group_is_scanned_over_its_own_parameters(item):
    for group, name in TABLES[item].experiments.items():
        assert ", ".join(PAPER.file.experiments[name].vary) == group


@each_table
def test_every_printed_value_is_on_the_inferred_grid(item):
    for row in legible_rows(item):
        for text, grid in zip((row.first, row.second), grids(item, row), strict=True):
            assert set(parse_range(text)) <= set(grid), row


@each_table
def test_the_rows_of_a_group_rise_without_overlap(item):
    # The paper lists each group in order, so a row realigned to the wrong place shows here.
    last_cell = {}
    for row in legible_rows(item):
        cells = covered_cells(item, row)
        assert cells[-1] > last_cell.get(row.group, ()), row
        last_cell[row.group] = cells[-1]
    listed = [(row.group, cell) for row in legible_rows(item) for cell in covered_cells(item, row)]
    assert len(listed) == len(set(listed))


@pytest.mark.parametrize(
    ("extinction", "coexistence"), [("Table 1", "Table 2"), ("Table 3", "Table 4"), ("Table 5", "Table 6")]
)
def test_rows_that_conflict_across_tables_say_so(extinction, coexistence):
    for item, other in (extinction, coexistence), (coexistence, extinction):
        listed = {(row.group, cell) for row in legible_rows(other) for cell in covered_cells(other, row)}
        for row in legible_rows(item):
            conflicts = any((row.group, cell) in listed for cell in covered_cells(item, row))
            assert conflicts == (f"{other} lists" in row.note), row


@each_table
def test_damage_and_other_readings_are_explained(item):
    for row in PAPER.cells[item]:
        assert row.copy or row.reading == "as-printed", row
        if row.copy or row.other_first or row.other_second or row.other_label:
            assert row.note, row
