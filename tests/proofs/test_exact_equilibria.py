import numpy as np
import pytest
import sympy
from scipy.optimize import fsolve

from ecorepro import load_model
from ecorepro.analysis.proofs import equilibria, wording
from ecorepro.analysis.proofs.algebraic import THETA, as_printed, rational_root, real_roots
from ecorepro.analysis.proofs.equilibria import solved_system
from ecorepro.analysis.proofs.stability import stability
from ecorepro.expressions.evaluate import evaluate
from ecorepro.models.model import model_from_mapping


def solved(equations, parameters=None, **start):
    mapping = {"equations": equations, "parameters": parameters or {}, "start": dict.fromkeys(equations, 1) | start}
    model = model_from_mapping(mapping)
    return solved_system(model, model.inputs)


def states(found):
    return [[float(value) for value in equilibrium.state.values()] for equilibrium in found]


def test_decimals_and_plain_fractions_are_read_as_printed():
    assert [as_printed(value) for value in (0.1, 1e-11, 8 / 3, 2.2908832)] == [
        sympy.Rational(text) for text in ("1/10", "1/100000000000", "8/3", "2.2908832")
    ]


def test_a_sign_is_right_far_below_rounding():
    (_, root) = real_roots(sympy.Poly(THETA**2 - 2, THETA, domain="QQ"))
    just_below = sympy.Rational(sympy.integer_nthroot(2 * 10**120, 2)[0], 10**60)
    assert root.number(THETA - just_below).sign == 1
    assert root.number(THETA - just_below - sympy.Rational(1, 10**60)).sign == -1
    assert root.number(THETA**4 - 4).sign == 0


@pytest.mark.parametrize("size", [1, 2, 3, 4])
def test_routh_hurwitz_agrees_with_the_eigenvalues(size):
    random = np.random.default_rng(size)
    for _ in range(25):
        matrix = random.integers(-9, 10, (size, size)) - 6 * np.eye(size, dtype=int)
        leading, found = np.linalg.eigvals(matrix).real.max(), stability(sympy.Matrix(matrix), rational_root())
        assert (found.is_stable, found.is_unstable) == (leading < -1e-9, leading > 1e-9)


@pytest.mark.parametrize(
    ("capacity", "outcome"), [(2.99999999999, (True, False)), (3, (False, False)), (3.00000000001, (False, True))]
)
def test_stability_turns_exactly_at_the_hopf_point(capacity, outcome):
    system = solved({"x": "x*(1 - x/K) - x*y/(1 + x)", "y": "y*(x/(1 + x) - 0.5)"}, {"K": capacity})
    (interior,) = system.interior
    assert (interior.stability.is_stable, interior.stability.is_unstable) == outcome
    assert states(system.boundary[0]) == [[0, 0], [capacity, 0]]


def test_all_three_equilibria_of_the_budworm_model_are_found():
    system = solved({"x": "r*x*(1 - x/k) - x^2/(1 + x^2)"}, {"r": 0.5, "k": 10})
    assert np.ravel(states(system.interior)) == pytest.approx(np.sort(np.roots([0.05, -0.5, 1.05, -0.5])))
    assert [equilibrium.stability.is_stable for equilibrium in system.interior] == [True, False, True]


def test_a_double_root_counts_once_and_is_not_called_stable():
    (fold,) = solved({"x": "x*(1 - (x - 2)^2 - 1)", "y": "y*(x - y)"}).interior
    assert states([fold]) == [[2, 2]]
    assert not fold.stability.is_stable
    assert not fold.stability.is_unstable


def test_four_competitors_have_every_subset_as_an_equilibrium():
    system = solved({name: f"{name}*(1 - 0.9*{name} - 0.1*(a + b + c + d))" for name in "abcd"})
    assert (len(system.boundary[0]), system.boundary[1]) == (15, True)
    assert states(system.interior) == [pytest.approx([1 / 1.3] * 4)]
    assert [one.stability.is_stable for one in system.boundary[0] + system.interior] == [False] * 15 + [True]


def test_irrational_equilibria_agree_with_scipy():
    model = load_model("upadhyay/chain")
    (interior,) = solved_system(model, model.inputs).interior

    def rates(state):
        known = model.inputs | dict(zip(model.variables, state, strict=True))
        return [evaluate(equation, known) for equation in model.equations.values()]

    assert states([interior])[0] == pytest.approx(fsolve(rates, [0.96, 0.046, 0.13], xtol=1e-13), rel=1e-9)


def test_a_pole_is_no_equilibrium_and_a_line_of_them_is_admitted():
    ratio = solved({"x": "x*(1 - x) - 2*x*y/(x + y)", "y": "y*(x/(x + y) - 0.1)"})
    assert states(ratio.boundary[0]) == [[1, 0]]
    epidemic = solved({"S": "-S*I", "I": "S*I - I"})
    assert not epidemic.boundary[1]
    assert wording.census(epidemic) == "The equations have no equilibrium with S and I both positive."


def test_only_a_variable_that_stays_at_zero_is_left_out():
    assert solved({"x": "x*(1 - x - y)", "y": "y*(x - 2)"}, y=0).left_out == ["y"]
    assert solved({"J": "2*A - J", "A": "J - A - A^2"}, J=0).left_out == []


@pytest.mark.parametrize(
    "equations",
    [
        {"x": "x*(1 - exp(x - 1))"},
        {"x": "x*(sqrt(2) - x)"},
        {"x": "y", "y": "-x - y"},
        {"x": "x*(1 - x - y)", "y": "y*(1 - x - y)"},
        {name: f"{name}*(1 - {name})" for name in "abcde"},
    ],
)
def test_nothing_is_claimed_of_other_models(equations):
    assert solved(equations) is None


def test_the_time_limit_gives_up(monkeypatch):
    monkeypatch.setattr(equilibria, "MOST_SECONDS", 1e-3)
    model = load_model("upadhyay/chain")
    assert solved_system(model, model.inputs) is None
