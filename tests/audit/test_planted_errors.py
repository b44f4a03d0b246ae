import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from ecorepro import Numerics
from ecorepro.analysis.experiments.simulate import simulate_whole
from ecorepro.audit.claims import claim_rows, claims_frame
from ecorepro.audit.compare import judge
from ecorepro.audit.data import Data
from ecorepro.audit.ends import end_verdict
from ecorepro.audit.explain import audit, share_of
from ecorepro.audit.pool import verdict_of
from ecorepro.audit.recheck import is_rechecked
from ecorepro.audit.recompute import recompute
from ecorepro.audit.second_solver import second_opinion
from ecorepro.papers.paper import load_paper
from ecorepro.papers.paper_file import Claim
from ecorepro.papers.preset import Preset

NUMERICS = Numerics(patience=2**14, budget=2**17, closure=1e-4)
PRESET = Preset(
    plane=8, line=61, basin=20, search=6, evidence=4, recheck=1, grid=NUMERICS, sweep=NUMERICS, point=NUMERICS
)
PAPER = load_paper(Path(__file__).with_name("planted"))


def audited(data, only=""):
    judged = judge(data)
    audit(judged, data, lambda row: row.claim_id.endswith(only) and is_rechecked(row, 1), threads=1)
    return {row.claim_id.removeprefix("planted/"): row for row in judged.rows}


@pytest.fixture(scope="module")
def data():
    return Data(PAPER, PRESET, simulate_whole)


@pytest.fixture(scope="module")
def claims(data):
    return audited(data)


@pytest.mark.parametrize(
    ("claim_id", "cause"),
    [
        *((cause, cause) for cause in ("misprint", "boundary", "transient", "start", "solver", "source-damage")),
        *((cause, cause) for cause in ("contradicted", "unexplained")),
        ("boundary-within", "boundary"),
        ("table-1/wrong/row-1/K=3,h=1", "boundary"),
        ("table-1/wrong/row-2/K=5,h=1", "misprint"),
        ("table-1/wrong/row-3/K=5,h=1", "source-damage"),
        ("table-1/wrong/row-4/K=7,h=1", "contradicted"),
        *((f"table-2/{cause}/K-min", cause) for cause in ("boundary", "misprint", "contradicted")),
        ("table-2/search-limit/K-max", "search-limit"),
        ("table-2/contradicted/K-max", "contradicted"),
    ],
)
def test_each_planted_error_is_named(claims, claim_id, cause):
    row = claims[claim_id]
    assert (row.verdict, row.cause) == ("differs", cause)
    assert "the verdict stands" in row.recheck
    assert claims[row.finding.removeprefix("planted/")].evidence


def test_the_correct_claims_come_out_clean(claims):
    correct = [row for claim_id, row in claims.items() if claim_id.startswith("true-") or "/right/" in claim_id]
    assert len(correct) == 16
    assert {(row.verdict, row.cause, row.finding) for row in correct} == {("reproduced", "", "")}
    assert all("the verdict stands" in row.recheck for row in correct)


def test_a_transient_comes_with_the_time_at_which_it_stops(claims, scipy_orbit):
    """The predator declines at 0.8·0.6/1.6 - 0.31 = -0.01, and is out of sight at a thousandth of its start."""
    seen, stopped = map(float, re.findall(r"t = (\d+)", claims["transient"].explanation))
    orbit = scipy_orbit(PAPER.models["predation"], 1000, {"K": 0.6}, rtol=1e-6)
    assert seen / 2 < orbit.t[orbit.y[1] < 1e-3][0] < stopped / 2
    assert "invasion rate of -0.01" in claims["transient"].recheck


def test_a_start_comes_with_the_share_of_starts(claims):
    assert 5 < int(re.match(r"(\d+) of 32", claims["start"].explanation)[1]) < 24


def test_neighbouring_cells_are_one_finding(claims):
    assert claims["table-1/wrong/row-4/K=7,h=1"].finding == "planted/table-1/wrong/row-4/K=6,h=1"


def test_what_cannot_be_judged_is_not(claims):
    assert (claims["fragile"].verdict, claims["fragile"].basis) == ("undecided", "assumed")
    assert claims["missing"].verdict == claims["table-1/wrong/row-5"].verdict == "untestable"


def test_a_verdict_that_moves_becomes_undecided():
    def spoilt(simulation):
        tables = simulate_whole(simulation)
        if simulation.name == "rivals":
            tables["rivals"]["extinct"] = [["y"]]
        return tables

    row = audited(Data(PAPER, PRESET, spoilt), only="true-winner")["true-winner"]
    assert (row.verdict, row.cause) == ("undecided", "")
    assert "does not stand" in row.recheck


def test_scipy_objects_to_a_wrong_period_or_equilibrium(data):
    model = PAPER.models["predation"]
    for name, column in (("cycling", "period"), ("near-hopf", "end_x")):
        inputs, row = data.simulations[name].inputs, data.table(name).iloc[0].copy()
        assert second_opinion(model, inputs, row)[0] is True
        row[column] *= 1.2
        assert second_opinion(model, inputs, row)[0] is False


@pytest.mark.parametrize("claim_id", ["start", "table-1/wrong/row-1/K=3,h=1", "table-2/boundary/K-min"])
def test_one_claim_is_recomputed_alone_with_the_same_result(claims, claim_id):
    row = recompute(PAPER, PRESET, f"planted/{claim_id}")
    assert (row.computed, row.causes) == (claims[claim_id].computed, claims[claim_id].causes)


def test_claims_survive_their_table_and_its_shares_cover_it(claims):
    frame = claims_frame(claims.values())
    assert claims_frame(claim_rows(frame)).equals(frame)
    assert pd.concat([share_of(frame, number, 3) for number in (1, 2, 3)]).sort_index().equals(frame)


@pytest.mark.parametrize(
    ("rows", "holds", "verdict"),
    [
        ("all", [1, np.nan], "undecided"),
        ("all", [1] * 99 + [np.nan], "reproduced"),
        ("all", [1] * 99 + [0], "differs"),
        ("some", [0, np.nan], "undecided"),
        ("some", [0, np.nan, 1], "reproduced"),
        ("none", [0, 1], "differs"),
        ("most", [1, 0], "differs"),
        ("most", [1, 0, np.nan], "undecided"),
        ("few", [1, 0, 0], "reproduced"),
        *((rows, [], "undecided") for rows in ("all", "some", "none", "most", "few")),
    ],
)
def test_unknown_rows_never_decide_a_verdict(rows, holds, verdict):
    claim = Claim(id="a", item="a", place="a", says="a", rows=rows)
    assert verdict_of(claim, np.array(holds, dtype=float)) == verdict


@pytest.mark.parametrize(
    ("printed", "inner", "outer", "verdict"),
    [
        ("3.1", 3.0, 3.0, "reproduced"),
        ("3.10", 3.0, 3.0, "differs"),
        ("3.1", 3.14, 3.14, "reproduced"),
        ("3.1", 3.16, 3.16, "differs"),
        ("3.1", 3.01, 2.99, "undecided"),
    ],
)
def test_an_end_is_judged_at_its_printed_precision(printed, inner, outer, verdict):
    assert end_verdict(printed, {"end": "min", "kind": "simulated", "inner": inner, "outer": outer}) == verdict
