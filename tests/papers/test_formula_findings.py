"""The bundled papers' formulas, and their counterexamples recomputed without SymPy."""

import re

import numpy as np
import pytest
from scipy.optimize import fsolve

from ecorepro.audit.formulas import check_formula, check_formulas
from ecorepro.papers.paper import find_papers, load_paper
from ecorepro.reading.locations import bundled_papers


def counterexample(paper_name, formula_id):
    paper = load_paper(bundled_papers() / paper_name)
    result = check_formula(next(formula for formula in paper.formulas if formula.id == formula_id), paper)
    assert result.verdict == "differs"
    point = re.search(r"At (.*?), the printed condition is met", result.computed)[1]
    return {name: float(value) for name, value in (pair.split(" = ") for pair in point.split(", "))}


def leading_real_part(growth, guess):
    state = fsolve(growth, guess)
    assert (state > 0).all() and np.allclose(growth(state), 0, atol=1e-9)
    slopes = np.array([np.imag(growth(state + 1e-20j * unit)) * 1e20 for unit in np.eye(len(state))]).T
    return np.linalg.eigvals(state[:, None] * slopes).real.max()


def test_rais_last_inequality_holds_at_an_unstable_equilibrium():
    at = counterexample("rai", "stable-e20")
    a1, K, w, D, a2, w1, D1 = (at[name] for name in ("a1", "K", "w", "D", "a2", "w1", "D1"))
    assert (w + w1) * a2 * D1 / (w - a2) + D * w - w1 * K > 0

    def growth(u):
        return [a1 * (1 - u[0] / K) - w * u[1] / (u[0] + D), -a2 + w1 * u[0] / (u[0] + D1)]

    assert leading_real_part(growth, [5, 20]) > 1e-3


def test_bhandaris_inequality_holds_at_an_unstable_equilibrium():
    at = counterexample("bhandari", "one-prey-stability")
    a1, b1, c1, d1, a3, alpha1 = (at[name] for name in ("a1", "b1", "c1", "d1", "a3", "alpha1"))
    assert 2 * b1 * a3 * d1 / (alpha1 * c1 - a3) + b1 * d1 - a3 > 0

    def growth(u):
        return [a1 - b1 * u[0] - c1 * u[1] / (d1 + u[0]), -a3 + alpha1 * c1 * u[0] / (d1 + u[0])]

    assert leading_real_part(growth, [90, 20]) > 1e-3


def test_gakkhars_conditions_hold_at_an_unstable_equilibrium():
    at = counterexample("gakkhar", "local-stability-theorem")
    w1, w2, w3, w4, w5, w6, w7 = (at[f"w{index}"] for index in range(1, 8))
    a1, a2, epsilon = at["alpha1"], at["alpha2"], w7 - 1
    delta = a1 * w1 * w2 * w4 + a2 * w3 * w5
    assert 2 * (w1 * w4 * epsilon + w5 * w3 * a2) + delta / w2 > delta + 2 * a2 * w3 * w1 * w4
    assert w3 * (w5 * epsilon + a1 * w1 * w4 * w2) + delta > w3 * w5 / (w1 * w4) * delta + a1 * w2 * w5 * w3

    def growth(y):
        pressure = y[2] / (1 + w2 * y[0] + w3 * y[1])
        predator = w6 * y[2] * (1 - w7 / (1 + a1 * w2 * y[0] + a2 * w3 * y[1]))
        return [1 - y[0] - w1 * pressure, w4 * (1 - y[1]) - w5 * pressure, predator]

    assert leading_real_part(growth, [0.3, 0.3, 0.3]) > 1e-3


@pytest.mark.slow
@pytest.mark.exhaustive
@pytest.mark.parametrize("folder", find_papers(bundled_papers()), ids=lambda folder: folder.name)
def test_no_verdict_or_cause_moves_in_a_longer_search_with_another_seed(folder):
    paper = load_paper(folder)
    for formula, first in zip(paper.formulas, check_formulas(paper), strict=True):
        second = check_formula(formula, paper, effort=5)
        assert first.verdict != "undecided", formula.id
        assert (second.verdict, list(second.causes)) == (first.verdict, list(first.causes)), formula.id
