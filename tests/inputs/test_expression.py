import math
import pickle

import numpy as np
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.mathtext import MathTextParser

from ecorepro.expressions.evaluate import evaluate
from ecorepro.expressions.expression import ExpressionError, parse_condition, parse_expression, parse_value
from ecorepro.expressions.symbolic import symbol, to_sympy, to_tex

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=200)

# Unbracketed text, so that the precedence is under test.
texts = st.recursive(
    st.sampled_from(["x", "y", "2.", ".5", "1e-1", "3.E0"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from(["+", " - ", "*", "/", "**"]), inner).map("".join),
        st.tuples(st.sampled_from(["", "sin", "cos", "tanh", "abs", "exp", "sqrt", "log"]), inner).map(
            lambda parts: "{}({})".format(*parts)
        ),
        st.tuples(st.sampled_from(["min", "max"]), inner, inner).map(lambda parts: "{}({}, {})".format(*parts)),
        inner.map("-{}".format),
    ),
    max_leaves=8,
)


@seeded
@given(texts)
def test_agrees_with_python_on_generated_text(text):
    point = {"x": 0.7, "y": 1.3}
    try:
        expected = eval(text.replace("abs", "fabs"), vars(math) | point)
        expression = parse_expression(text.replace("**", "^"))
    except (ArithmeticError, TypeError, ValueError):
        return
    if isinstance(expected, float):
        assert evaluate(expression, point) == pytest.approx(expected, rel=1e-9, abs=1e-12)
    assert parse_expression(expression.canonical) == expression == parse_expression(text)


fragments = ["x", "1", "9", "e", ".", "(", ")", ",", " ", "+", "-", "*", "/", "^", "<", "==", " and ", "not ", "min("]


@settings(seeded, max_examples=1000)
@given(st.one_of(st.text(max_size=20), st.lists(st.sampled_from(fragments), max_size=12).map("".join)))
def test_any_text_is_parsed_or_refused(text):
    try:
        condition = parse_condition(text)
    except ExpressionError as error:
        assert str(error).isprintable()
        return
    truth = evaluate(condition, dict.fromkeys(condition.names, 0.5))
    assert truth in (0, 1) or np.isnan(truth)
    assert parse_condition(condition.canonical) == condition


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("open(x)", "not an allowed function"),
        ("__import__('os')", "unexpected '_'"),
        ("x.real", "unexpected '.'"),
        ("x[0]", "two readings"),
        ("(x", "brackets do not match"),
        ("0,5*x", "decimal takes a point"),
        ("exp(x, 2)", "one argument"),
        ("x > 1", "only arithmetic"),
        ("x/(1 - 1)", "divides by zero"),
        ("log(-1)", "no finite real value"),
        ("1e999", "outside the range"),
        ("9**9**9", "too large"),
        ("0.5^1e300", "too large"),
        ("((2*x)^100)^100", "too large"),
        ("exp(exp(100))", "no finite real value"),
        ("(" * 2000 + "x" + ")" * 2000, "nested"),
        ("-" * 2000 + "x", "nested"),
        ("+".join("x" * 2000), "chains"),
        ("x" * 30_000, "longer"),
        ("(0<" * 30 + "x" + "<1)" * 30, "middle of a chain"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals(text, cause):
    with pytest.raises(ExpressionError, match=cause):
        parse_expression(text)


@pytest.mark.parametrize("text", ["9^(x - x + 1e9)", "exp(1e9*log(9*x))", "(x/x*9)^(x/x*9)^(x/x*9)"])
def test_powers_that_cancel_to_a_huge_constant_are_refused(text):
    with pytest.raises(ExpressionError, match="too large"):
        to_sympy(parse_expression(text))


def test_sympys_special_names_are_ordinary():
    names = ["I", "E", "S", "N", "beta", "gamma", "lambda", "pi"]
    assert to_sympy(parse_expression("*".join(names))) == sympy.Mul(*map(symbol, names))


def test_sympy_form_is_exact_and_unexpanded():
    x = symbol("x")
    assert to_sympy(parse_expression("x*(0.1 − x)^2 + 1E-3")) == x * (sympy.S(1) / 10 - x) ** 2 + sympy.S(1) / 1000
    assert to_sympy(parse_condition("0 < x <= 1 or not y"), {"y": x}) == (sympy.Lt(0, x) & (x <= 1)) | sympy.Eq(x, 0)


def test_the_longest_sum_survives_every_consumer():
    expression = parse_expression("+".join("x" * 200))
    assert pickle.loads(pickle.dumps(expression)) == expression
    assert evaluate(expression, {"x": 1}) == 200
    assert to_sympy(expression) == 200 * symbol("x")
    assert to_tex(expression).count("x") == 200


def test_equal_trees_are_equal_and_others_are_not():
    assert len({parse_expression(text) for text in ("2*x^.5", "(2.0) * x**5e-1")}) == 1
    assert parse_expression("a - (b - c)") != parse_expression("a - b - c")


def test_logic_has_three_values():
    nan = math.nan
    values = {"a": [0, 0, 2, 2, nan, nan], "b": [nan, 0, nan, 3, nan, 0]}
    expected = {
        "a and b": [0, 0, nan, 1, nan, 0],
        "a or b": [nan, 0, 1, 1, nan, nan],
        "not a": [1, 1, 0, 0, nan, nan],
        "a": [0, 0, 1, 1, nan, nan],
        "1 < a < b": [0, 0, nan, 1, nan, nan],
        "a != b": [nan, 0, nan, 1, nan, nan],
    }
    for text, truths in expected.items():
        np.testing.assert_array_equal(evaluate(parse_condition(text), values), truths, text)
    assert not parse_value("a").is_condition


@pytest.mark.parametrize(
    ("text", "tex"),
    [
        ("alpha1*x/(1 + x)", r"\frac{\alpha_{1}\,x}{1 + x}"),
        ("a - (b - c)", r"a - \left(b - c\right)"),
        ("(-x)^2*-y", r"\left(-x\right)^{2}\,\left(-y\right)"),
        ("2*3", r"2 \cdot 3"),
        ("2e-3^prey", r"\left(2 \times 10^{-3}\right)^{\mathrm{prey}}"),
        ("abs(x) <= max(a, b) and c < 1", r"\left|x\right| \leq \max\left(a, b\right) \wedge c < 1"),
    ],
)
def test_tex(text, tex):
    assert to_tex(parse_value(text)) == tex
    assert MathTextParser("path").parse(f"${tex}$").width > 0
