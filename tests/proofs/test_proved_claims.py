from pathlib import Path

import numpy as np
import pytest

from ecorepro import Numerics
from ecorepro.analysis.experiments.simulate import simulate_whole
from ecorepro.audit.data import Data
from ecorepro.audit.formula_claims import formula_row
from ecorepro.audit.statements import judge_statement
from ecorepro.papers.paper import load_paper
from ecorepro.papers.preset import Preset
from ecorepro.reading.locations import bundled_papers

NUMERICS = Numerics(patience=2**13, budget=2**15)
PRESET = Preset(
    plane=8, line=8, basin=20, search=6, evidence=4, recheck=0, grid=NUMERICS, sweep=NUMERICS, point=NUMERICS
)
LAGOON = load_paper(Path(__file__).with_name("lagoon"))
GAKKHAR = load_paper(bundled_papers() / "gakkhar")


def judged(paper, claim_id, source=simulate_whole):
    (claim,) = (claim for claim in paper.file.claims if claim.id == claim_id)
    return judge_statement(claim, Data(paper, PRESET, source))


@pytest.mark.parametrize(
    ("claim_id", "verdict", "phrase"),
    [
        ("none", "reproduced", "exactly 3 equilibria without a negative value: (x, y) = (0, 0), (1, 0) and (0, 1)"),
        ("stable", "differs", "At (x, y) = (1/3, 1/3), the Jacobian's characteristic polynomial"),
        ("persists", "differs", "loses x, so the system is not persistent"),
        ("can-persist", "differs", "says nothing of starts further away"),
    ],
)
def test_what_exact_algebra_settles_is_proved(claim_id, verdict, phrase):
    row = judged(LAGOON, claim_id)
    assert (row.verdict, row.evidence_level) == (verdict, "proved")
    assert phrase in row.proof


@pytest.mark.parametrize("claim_id", ["may-persist", "shares", "cycles"])
def test_distant_starts_and_cycles_are_never_called_proved(claim_id):
    row = judged(LAGOON, claim_id)
    assert row.evidence_level != "proved"
    assert not row.proof


def test_an_equilibrium_that_newtons_method_missed_decides_the_verdict():
    def without_equilibria(simulation):
        tables = simulate_whole(simulation)
        return {name: table.assign(star_x=np.nan, star_leading=np.nan) for name, table in tables.items()}

    row = judged(LAGOON, "remote", without_equilibria)
    assert (row.verdict, row.evidence_level) == ("differs", "proved")
    assert "1000" in row.proof


@pytest.mark.parametrize("claim_id", ["data-10-persistence", "data-11-persistence"])
def test_the_food_web_is_proved_not_persistent(claim_id):
    row = judged(GAKKHAR, claim_id)
    assert (row.verdict, row.evidence_level) == ("differs", "proved")
    assert "loses y1" in row.proof


@pytest.mark.parametrize(
    ("formula_id", "phrase"),
    [("local-stability-theorem", "an eigenvalue has a positive real part"), ("existence-theorem", "no equilibrium")],
)
def test_counterexamples_to_theorems_are_proved(formula_id, phrase):
    (formula,) = (formula for formula in GAKKHAR.formulas if formula.id == formula_id)
    row = formula_row(formula, GAKKHAR)
    assert (row.verdict, row.evidence_level) == ("differs", "proved")
    assert phrase in row.proof


def test_a_search_that_finds_no_counterexample_is_no_proof():
    (formula,) = (formula for formula in GAKKHAR.formulas if formula.id == "first-prey-bound")
    assert formula_row(formula, GAKKHAR).evidence_level != "proved"
