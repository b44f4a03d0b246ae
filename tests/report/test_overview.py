import csv
from dataclasses import replace

import pytest

from ecorepro.audit.claims import claims_frame
from ecorepro.reading.errors import InputError
from ecorepro.report.findings import main_findings
from ecorepro.report.inventory import write_inventory
from ecorepro.report.overview import answer, overviews
from ecorepro.report.scorecard import scores, tally
from ecorepro.report.summary import print_summary


def texts(paper, claims):
    return [finding.text for finding in main_findings(paper, claims)]


def test_cells_do_not_drown_the_rest_and_assumed_and_realigned_are_apart(paper, claim, cell):
    claims = [cell(0.2, k) for k in range(50)] + [cell(0.3, 1, "boundary", reading="realigned")]
    claims += [claim("a", "start", headline=True), claim("b", basis="assumed", item="Table 3")]
    claims += [claim("c", verdict="untestable", item="Section 1")]
    assert {name: found.score for name, found in scores(paper, claims).items()} == {
        "main": "0 of 1",
        "items": "1 of 3",
        "stated": "0 of 1",
        "cells": "50 of 50",
        "assumed": "1 of 1",
        "realigned": "0 of 1",
    }
    assert scores(paper, claims)["items"].counts == {"reproduced": 1, "partly": 1, "differs": 1}


@pytest.mark.parametrize(
    ("verdicts", "outcome"),
    [
        ("reproduced untestable", "reproduced"),
        ("reproduced undecided", "partly"),
        ("undecided differs", "differs"),
        ("untestable undecided", "undecided"),
        ("untestable", "untestable"),
    ],
)
def test_an_item_reproduces_only_if_all_its_testable_claims_do(claim, verdicts, outcome):
    assert tally(claim("a", verdict=verdict) for verdict in verdicts.split()).outcome == outcome


def test_the_answer_names_the_papers_that_reproduce(paper, claim):
    def said(*claims):
        return answer(overviews([replace(paper, file=paper.file.model_copy(update={"short": "A"}))], claims))

    assert said(claim("a", basis="assumed")).startswith("Every testable claim reproduces in A on assumed inputs.")
    assert said(claim("a", headline=True), claim("b", "start")) == (
        "A does not reproduce in full. Every main result reproduces in A. "
        "In all, we reproduce 1 of 1 main result and 0 of 1 table or figure. "
        "1 further table or figure reproduces in part."
    )
    assert said(claim("a", verdict="untestable")) == "No claim could be tested."


def test_a_clean_paper_has_no_findings(paper, claim, cell):
    assert main_findings(paper, [claim("a", headline=True), cell(0.2, 4)]) == []


def test_a_headline_comes_first_and_neighbouring_cells_are_one_finding(paper, claim, cell):
    main = claim("main", "boundary", headline=True, causes={"boundary": "", "start": ""})
    group = [cell(0.3, k, "transient", finding="demo/table-1/m=0.3,K=1") for k in (1, 2, 3)]
    claims = [*group, cell(0.2, 9, "boundary"), cell(0.2, 4), main]
    first = main_findings(paper, claims)[0]
    assert (first.printed, first.tags, first.claim_id) == ("It cycles.", ["boundary", "start"], "demo/main")
    assert texts(paper, claims)[1:] == [
        "4 of 5 printed labels differ, in 2 groups of neighbours: 3 transient, 1 boundary.",
        "3 neighbouring cells within m = 0.3 and K = 1–3: printed “=cycle”, computed “equilibrium”.",
    ]


def test_a_formula_is_summed_up_by_its_cause(paper, claim):
    explanation = "It holds when read with a1 for a3, as in Fig. 2. No counterexample was found."
    formula = claim("f", "misprint", kind="formula", headline=True, computed="Derived: x.", explanation=explanation)
    assert texts(paper, [formula]) == [
        "It fails as our copy prints it. It holds when read with a1 for a3, as in Fig. 2."
    ]


def test_coexistence_counts_each_cell_once_and_names_the_last_variable_first(paper, cell):
    fates = [("equilibrium", "prey predator"), ("equilibrium", "predator"), ("blow-up", ""), ("periodic", "")]
    claims = [cell(0.3, k, means_coexistence=True, regime=r, extinct=lost) for k, (r, lost) in enumerate(fates)]
    claims += [replace(claims[0], item="Table 2"), cell(0.2, 1, regime="equilibrium", extinct="prey")]
    claims += [cell(0.4, 1, means_coexistence=True, verdict="untestable")]
    assert texts(paper, claims) == [
        "Of the 4 cells printed as coexistence, predator dies out in 2 (50 %), prey dies out in 1 (25 %) and "
        "the solution blows up in 1 (25 %)."
    ]


def test_the_summary_has_a_line_a_paper(claim, capsys):
    print_summary(
        claims_frame([claim("a", "start", headline=True), claim("b", basis="assumed"), claim("c", paper="z")])
    )
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert lines[1:] == ["demo 2 1 1 0 0 1 0 0 of 1", "z 1 1 0 0 0 0 0 -", "", "Causes: 1 start"]


def test_the_inventory_names_a_file_for_every_item(paper, make_results, claim, cell, tmp_path):
    make_results(tmp_path, [claim("a", "start", says="=1+1"), cell(0.2, 4)])
    write_inventory([paper], tmp_path)
    rows = list(csv.DictReader((tmp_path / "audit/inventory.csv").read_text().splitlines()))
    assert [row["status"] for row in rows] == ["reproduced", *["regenerated"] * 4, "differs"]
    assert all((tmp_path / row["path"]).is_file() for row in rows)
    assert next(csv.DictReader((tmp_path / "audit/claims.csv").read_text().splitlines()))["says"] == "'=1+1"

    (tmp_path / rows[-1]["path"]).unlink()
    with pytest.raises(InputError, match="the file of Fig. 1 is missing"):
        write_inventory([paper], tmp_path)
