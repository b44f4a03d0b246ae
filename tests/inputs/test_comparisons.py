from decimal import Decimal

import numpy as np
import pytest

from ecorepro.expressions.evaluate import error_key, evaluate
from ecorepro.expressions.expression import parse_condition


def answer(text, x, error=0.0):
    value = evaluate(parse_condition(text), {"x": x, error_key("x"): error})
    return None if np.isnan(value) else bool(value)


@pytest.mark.parametrize(
    ("text", "x", "expected"),
    [
        ("x ~= 0.3013", 0.30134, True),
        ("x ≈ 0.3013", 0.30136, False),
        ("x ~= 0.30", 0.31, False),
        ("x ~= 0.3", 0.31, True),
        ("x ~= -1.5e-3", -0.00154, True),
        ("x ~= 0.12 and x ~= 0.13", 0.125, True),
        ("x ~= 1", np.nan, None),
        ("x == 0.1 + 0.2 and not x < 0.1 + 0.2", 0.3, True),
        ("0.1 + 0.2 - 0.3 == 0", 0, True),
        ("x > 0 and x != 0", 1e-300, True),
        ("x > 1", 1 + 1e-8, True),
        ("x > 1e300 and x == x", np.inf, True),
    ],
)
def test_exact_values(text, x, expected):
    assert answer(text, x) is expected


@pytest.mark.parametrize(
    ("text", "error", "expected"),
    [
        ("x ~= 0.0203", 2e-5, True),
        ("x ~= 0.0203", 5e-4, None),
        ("x ~= 0.0204", 2e-5, None),
        ("x ~= 0.0204", 2e-6, False),
        ("x ~= 0.03", 5e-4, False),
        ("x > 0.02", 5e-4, None),
        ("100*x > 2", 2e-5, True),
        ("x ~= 0.0203", np.nan, None),
        ("x > 0.02", np.nan, True),
    ],
)
def test_sampled_values(text, error, expected):
    assert answer(text, 0.02031, error) is expected


def test_no_comparison_of_decimals_turns_on_rounding():
    random = np.random.default_rng(1)
    for first, second in random.integers(1, 10_000, (100, 2)).tolist():
        a, b = Decimal(first) / 100, Decimal(second) / 1000
        assert answer(f"x*{b} + {b} == {a * b + b} and x*{b} - {a * b} <= 0 and not x/{b}*{b} > {a}", float(a))


def test_printed_zeros_tell_two_conditions_apart():
    assert parse_condition("x ~= 0.30") != parse_condition("x ~= 0.3")
