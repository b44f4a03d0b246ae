import csv
from dataclasses import replace

import pytest

from ecorepro.reading.errors import InputError
from ecorepro.report.inventory import write_inventory
from ecorepro.report.overview import in_all, overviews
from ecorepro.report.scorecard import scores, tally


def rows_of(path):
    return list(csv.DictReader(path.read_text().splitlines()))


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
        "consistency": "–",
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


def test_checks_of_one_printed_number_against_another_are_counted_apart(paper, claim):
    claims = [
        claim("a", headline=True),
        claim("b", "unexplained", scope="consistency"),
        claim("c", scope="consistency"),
    ]
    counted = {name: found.score for name, found in scores(paper, claims).items() if found.tested}
    assert counted == {"main": "1 of 1", "items": "1 of 1", "stated": "1 of 1", "consistency": "1 of 2"}


@pytest.mark.parametrize(
    ("main", "lesser", "answer"),
    [
        ("ok ok", "ok", "Yes"),
        ("ok misprint", "ok", "Yes, apart from slips"),
        ("ok window", "", "Yes, with qualifications"),
        ("ok", "contradicted", "Yes, with qualifications"),
        ("ok contradicted", "", "In part"),
        ("ok transient solver", "", "Mostly not"),
        ("contradicted", "ok", "No"),
        ("undecided source-damage ok", "", "We cannot tell"),
        ("", "ok contradicted", "In part"),
        ("", "contradicted", "No"),
        ("", "", "We cannot tell"),
    ],
)
def test_whether_a_paper_holds(paper, claim, main, lesser, answer):
    def made(word, headline):
        if word in ("ok", "undecided"):
            return claim("a", headline=headline, verdict="reproduced" if word == "ok" else word)
        return claim("a", word, headline=headline)

    claims = [made(word, True) for word in main.split()] + [made(word, False) for word in lesser.split()]
    assert overviews([paper], claims, {})[0].answer == answer


def test_an_illustration_is_outside_every_total(paper, claim, make_results, tmp_path):
    shown = replace(paper, file=paper.file.model_copy(update={"illustration": "Every value is ours."}))
    claims = [claim("a", headline=True, scope="illustration", caveat="The predator dies out above K = 13.")]
    claims += [claim("b", "contradicted", headline=True, scope="illustration")]
    (overview,) = overviews([shown], claims, {})
    assert (overview.answer, overview.gravest) == ("Not scored", "On our values: The predator dies out above K = 13.")
    assert not overview.causes and not any(tally.counts for tally in overview.scores.values())
    assert in_all([overview]) == "No paper here is scored."
    write_inventory([shown], make_results(tmp_path, claims, shown))
    assert {row["status"] for row in rows_of(tmp_path / "audit/inventory.csv")} == {"regenerated"}
    assert [row["impact"] for row in rows_of(tmp_path / "audit/findings.csv")] == ["our-side"]


def test_the_summary_counts_the_claims_and_gives_the_answer(claim, record, tmp_path):
    record(
        tmp_path, [claim("a", "solver", headline=True, found="it rests"), claim("b"), claim("c", scope="consistency")]
    )
    lines = [" ".join(line.split()) for line in (tmp_path / "audit/summary.txt").read_text().splitlines()]
    assert lines[1:] == [
        "demo 3 1 1 0 0 1 1",
        "",
        "Example <b>2000</b>: No. 0 of 1 main result reproduces as printed.",
        "Most important finding: Fig. 1: it rests",
    ]


def test_the_inventory_names_a_file_for_every_item(paper, make_results, claim, cell, tmp_path):
    make_results(tmp_path, [claim("a", "start", says="=1+1"), cell(0.2, 4)])
    write_inventory([paper], tmp_path)
    rows = rows_of(tmp_path / "audit/inventory.csv")
    assert [row["status"] for row in rows] == ["reproduced", *["regenerated"] * 4, "differs"]
    assert all((tmp_path / row["path"]).is_file() for row in rows)
    assert rows_of(tmp_path / "audit/claims.csv")[0]["says"] == "'=1+1"

    (tmp_path / rows[-1]["path"]).unlink()
    with pytest.raises(InputError, match="the file of Fig. 1 is missing"):
        write_inventory([paper], tmp_path)
