import csv
import datetime
from dataclasses import replace

import openpyxl
import pytest

from ecorepro.papers.paper import load_paper
from ecorepro.papers.published import CellRow

CELLS = [
    CellRow("K, d", 1, "1-2", "0.1", "Stable"),
    CellRow("K, d", 2, "3", "0.1-0.2", "Limit cycle", "realigned", "café"),
]


def cells(folder):
    return [replace(row, line=0) for row in load_paper(folder).cells["Table 1"]]


def to_workbook(path, **changes):
    book = openpyxl.Workbook()
    for row in csv.reader(path.read_text(encoding="utf-8").splitlines()):
        book.active.append(row)
    for cell, (value, number_format) in changes.items():
        book.active[cell] = value
        book.active[cell].number_format = number_format
    book.save(path.with_suffix(".xlsx"))
    path.unlink()


def test_a_european_spreadsheets_export(folder):
    text = (
        "Table 1;;\r\n;;\r\nGroup;ROW;First;Second;Label;Reading;Copy;Other first\r\n"
        "k,d;1;1–2; 0,1 ;STABLE;As printed\r\n\r\nK, d;2E+00;3;0,1–0,2;limit  cycle;Realigned;café\r\n"
    )
    (folder / "published/cells.csv").write_bytes(text.encode("cp1252"))
    assert cells(folder) == CELLS


def test_a_workbook_stands_in_for_the_csv(folder):
    to_workbook(folder / "published/cells.csv", B2=(1.0, "General"), D2=(0.1, "General"))
    assert cells(folder) == CELLS


def test_a_range_that_became_a_date(folder, refusal):
    to_workbook(folder / "published/cells.csv", C2=(datetime.date(2024, 1, 2), "d-mmm"))
    assert "line 2, column first: '2024-01-02 00:00:00' is not" in (message := refusal(load_paper, folder))
    assert "looks like a date" in message


def test_a_workbook_keeps_the_digits_that_it_shows(folder):
    to_workbook(folder / "published/ends.csv", D2=(1.6, "0.00"))
    assert [row.printed for row in load_paper(folder).ends["Table II"]] == ["1.60", ".010"]


def test_a_workbook_that_lost_the_last_digit_is_refused(folder, refusal):
    to_workbook(folder / "published/ends.csv", D2=(1.6, "General"))
    assert "drops trailing zeros" in refusal(load_paper, folder)


def test_a_ranges_table_needs_no_printed_ends(folder, edit):
    edit("paper.yaml", "published: ends.csv, ", "")
    assert load_paper(folder).ends == {"Table II": []}


def test_two_files_of_one_name_are_refused(folder, refusal):
    (folder / "published/cells.tsv").write_text("group")
    assert "holds cells.csv and cells.tsv" in refusal(load_paper, folder)


@pytest.mark.parametrize(
    ("row", "first"),
    [("17.5,0.1,Stable,,,", "17.5"), ("2-1,0.1,Stable,,,1-2", "2-1"), ("?!,,smudge,illegible,,", "?!")],
)
def test_misprints_are_kept_as_printed(folder, edit, row, first):
    edit("published/cells.csv", "1-2,0.1,Stable,,,", row)
    assert cells(folder)[0].first == first


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("cells", "1-2", "2-1", "line 2, column first: the range '2-1' is reversed"),
        ("cells", "1-2", "NaN", "not a finite number"),
        ("cells", ",0.1,", ",,", "line 2, column second"),
        ("cells", "Stable", "Stabel", "unknown label 'Stabel'. Did you mean 'Stable'?"),
        ("cells", "K, d", "K, r", "unknown group 'K, r'"),
        ("cells", '",1,', '",1.5,', "whole number"),
        ("cells", "realigned", "moved", "Choose from: as-printed, realigned, illegible"),
        ("cells", "label", "note", "line 1: the column 'label' is missing"),
        ("ends", "D,max", "r,max", "unknown parameter 'r'"),
        ("ends", "D,max", "d,min", "line 3: this row repeats line 2"),
        ("ends", "Set I,D", "Set II,D", "unknown column 'Set II'"),
        ("ends", "1.60", "1-2", "'1-2' is not a number"),
    ],
)
def test_refusals(folder, edit, refusal, name, old, new, message):
    edit(f"published/{name}.csv", old, new)
    assert message in refusal(load_paper, folder)


def with_column(folder, heading, *cells):
    path = folder / "published/cells.csv"
    rows = list(csv.reader(path.read_text(encoding="utf-8").splitlines()))
    with path.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows([cell, *row] for cell, row in zip([heading, *cells], rows, strict=True))


def test_columns_of_text_are_carried_along(folder):
    with_column(folder, "Comment", "faint", "")
    with_column(folder, "Remarks", "see p. 3", "")
    assert cells(folder) == [replace(CELLS[0], remarks="Remarks: see p. 3; Comment: faint"), CELLS[1]]


@pytest.mark.parametrize(
    ("column", "message"),
    [(("other_lable", "Stable", ""), "Did you mean 'other_label'?"), (("third", "1-2", "3"), "unknown column 'third'")],
)
def test_a_near_miss_or_a_column_of_numbers_is_refused(folder, refusal, column, message):
    with_column(folder, *column)
    assert message in refusal(load_paper, folder)
