import pytest
import sympy

from ecorepro.engine.structure import split_population, without_cancellation
from ecorepro.engine.vanishing import ratios, running_totals, smallest_blocks
from ecorepro.expressions.expression import parse_expression
from ecorepro.expressions.symbolic import symbol, to_sympy


def system_of(text):
    pairs = (equation.split("=") for equation in text.split(";"))
    return {symbol(name.strip()): without_cancellation(to_sympy(parse_expression(rate))) for name, rate in pairs}


def blocks_of(equations):
    return smallest_blocks(equations, {x for x, rate in equations.items() if split_population(rate, x)[0]})


def spelled(variables):
    return "".join(sorted(map(str, variables)))


@pytest.mark.parametrize(
    ("text", "blocks"),
    [
        ("J = b*A*(1 - A/K) - g*J; A = g*J - d*A", {"J": "AJ", "A": "AJ"}),
        ("x = x*(1 - x) - x*A; J = e*x*A - J; A = J - m*A", {"x": "x", "J": "AJ", "A": "AJ"}),
        ("x = x*(r - x) + m*(y - x); y = m*(x - y) - y", {"x": "xy", "y": "xy"}),
        ("S = m - b*S*I - m*S; I = b*S*I - I; R = I - m*R; C = b*S*I", {"I": "I", "R": "IR"}),
        ("F = b*(N - F - I - R)*I - F; I = F - I; R = I - w*R", {"F": "FI", "I": "FI", "R": "FIR"}),
        ("x = x - y*x^h; y = y*(x^h - 1)", {"x": "x", "y": "y"}),
        ("x = x - y*(1 - exp(-b*x)); y = 1 - y", {"x": "x"}),
        ("x = y; y = -x - y", {}),
        ("x = s*(y - x); y = x*(r - z) - y; z = x*y - b*z", {}),
    ],
)
def test_each_variable_gets_the_least_set_that_vanishes_with_it(text, blocks):
    assert {str(x): spelled(block) for x, block in blocks_of(system_of(text)).items()} == blocks


def test_totals_of_totals_are_totals_but_a_model_is_never_all_totals():
    assert spelled(running_totals(system_of("x = -x; C = x; D = C"))) == "CD"
    assert not running_totals(system_of("x = 1; y = x"))


def test_a_ratio_is_a_denominator_that_can_vanish():
    equations = system_of("x = x - x*y/(x + y); y = y*(x/(1 + x) - z); z = z*(y - 1)")
    assert [spelled(ratio) for ratio in ratios(equations, blocks_of(equations))] == ["xy"]


def test_a_saturating_exponential_keeps_its_digits_near_zero():
    x = symbol("x")
    rate = sympy.lambdify(x, without_cancellation(3 - 3 * sympy.exp(-2 * x)), "math")
    assert rate(1e-50) == pytest.approx(6e-50, rel=1e-15, abs=0)
