import csv
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from ecorepro.reading.numbers import parse_range
from ecorepro.report.cell_tables import run_together
from ecorepro.report.escaping import markdown_table, write_csv

CYCLE, STABLE = "'=cycle", "stable | <b>"


@pytest.fixture(scope="module")
def tables(make_results, cell, tmp_path_factory):
    claims = [cell(0.3, 1.2, "unexplained"), cell(0.3, 2.6, reading="realigned")]
    return make_results(tmp_path_factory.mktemp("results"), claims) / "demo/tables"


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.reader(stream))


def test_cells_are_run_together_over_the_whole_plane(tables):
    assert rows(tables / "table-1.csv")[1:] == [
        ["m, K", "m", "K", ""],
        ["", "0.2–0.3", "0.5–1.2", STABLE],
        ["", "", "2.6–5", CYCLE],
        ["", "0.4", "0.5–2.6", STABLE],
        ["", "", "4–5", CYCLE],
        ["K", "K", "", ""],
        ["", "0.5–1.2", "", STABLE],
        ["", "2.6–4", "", CYCLE],
    ]


def test_a_table_lists_only_its_own_labels(tables):
    assert rows(tables / "table-2.csv")[2:] == [["", "0.2–0.3", "2.6–5", CYCLE], ["", "0.4", "4–5", CYCLE]]


@settings(derandomize=True, max_examples=60)
@given(st.lists(st.sampled_from("aab-"), min_size=12, max_size=12))
def test_the_ranges_cover_exactly_the_listed_cells(labels):
    cells = list(zip(product((-1.0, 0.0, 1e-5, 2.0), (-2.0, -1.0, 3.0)), labels, strict=True))
    covered = []
    for first, second, label in run_together(cells, "ab"):
        if first:
            low, high = parse_range(first)
        left, right = parse_range(second)
        covered += [((x, y), label) for (x, y), _ in cells if low <= x <= high and left <= y <= right]
    assert sorted(covered) == [(place, label) for place, label in cells if label != "-"]


def test_each_cell_keeps_printed_label_computed_label_and_long_run_apart(tables):
    headings, *records = rows(tables / "table-1.cells.csv")
    cells = {(record[2], record[4]): dict(zip(headings, record, strict=True)) for record in records}
    assert len(cells) == 15 + 4
    assert [cells["0.3", "1.2"][key] for key in ("printed_label", "computed_label")] == [CYCLE, STABLE]
    assert [cells["0.3", "2.6"][key] for key in ("reading", "regime")] == ["realigned", "periodic"]
    left_out = cells["0.3", "0.5"]
    assert [left_out[key] for key in ("printed_label", "computed_label", "extinct")] == ["", STABLE, "predator"]


def test_printed_ends_stand_beside_computed_ones(tables):
    assert rows(tables / "table-3.csv") == [
        ["Parameter", "End", "Base, printed", "Base, computed"],
        ["K", "min", "2.30", "2.20000 (Hopf)"],
        ["", "max", "4", "open above 5"],
    ]
    assert float(rows(tables / "table-3.ends.csv")[1][4]) == pytest.approx(2.2, rel=1e-9)


def test_settings_give_every_parameter_and_the_span_of_an_axis(tables):
    values = {name: rest for name, *rest in rows(tables / "table-4.csv")}
    assert (values["K"], values["m"], values["e"]) == (["0.5", "0.5–5"], ["0.3", "0.2–0.4"], ["0.8", "0.8"])


def test_facts_say_where_the_starts_disagree(tables):
    _, poor, mixed = rows(tables / "table-5.csv")
    assert poor == ["Poor", "equilibrium", "predator", "no", "yes", "0.5"]
    assert mixed == ["Mixed", "equilibrium", "none", "yes", "yes in 2 of 3; no in 1 of 3", "0.6–2"]
    assert "Assumed: The start." in (tables / "table-5.md").read_text()


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t=1"])
def test_a_formula_stays_text_in_a_spreadsheet(text, tmp_path):
    write_csv([[text, "-0.5", -1.5, float("nan"), 'a,"b"\nc']], tmp_path / "x.csv")
    assert rows(tmp_path / "x.csv") == [[f"'{text}", "-0.5", "-1.5", "", 'a,"b"\nc']]


@settings(derandomize=True, max_examples=150)
@given(st.lists(st.sampled_from([*"|\\*_`[]()<>#~!-a1 ", "<b>", "&lt;", "&"]), max_size=12).map("".join))
def test_any_text_comes_back_from_a_markdown_table(text):
    tokens = MarkdownIt().enable(["table", "strikethrough"]).parse(markdown_table(["x", "y"], [[text, "end"]]))
    cells = [token.children for token in tokens if token.type == "inline"]
    assert {part.type for parts in cells for part in parts} == {"text"}
    assert ["".join(part.content for part in parts) for parts in cells] == ["x", "y", " ".join(text.split()), "end"]
