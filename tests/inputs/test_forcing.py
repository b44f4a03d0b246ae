import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ecorepro.expressions.evaluate import evaluate
from ecorepro.models.forcing import forcing_of, season
from ecorepro.models.model import model_from_mapping


def forced(rate):
    parameters = {"a": 0.5, "b": 0.25, "w": 4, "T": 365, "p": 2, "zero": 0}
    return model_from_mapping(
        {"equations": {"x": rate, "y": "-y"}, "parameters": parameters, "start": {"x": 1, "y": 1}}
    )


@pytest.mark.parametrize(
    ("rate", "expected"),
    [
        ("x", 0),
        ("x (1 + a sin(w t))", math.pi / 2),
        ("cos(2π(t - 30)/T + x)", 365),
        ("sin(-t/T)", 730 * math.pi),
        ("exp(a cos(2πt)) + max(0, sin(2πt) - 0.999)", 1),
        ("a sin(2πt) + b cos(2πt/T)", 365),
        ("sin(πt) + cos(2πt/3)", 6),
        ("sin(πt)^p", 1),
        ("sin(πt)^3", 2),
        ("x abs(cos(πt))", 1),
        ("sin(πt) x cos(πt)", 1),
        ("(1 + sin(πt))^2", 2),
        ("sin(2πt + a sin(πt))", 2),
        ("x zero sin(w t) + zero t", 0),
        ("(1 + zero)^sin(t) + (a - 2b) cos(t)", 0),
        ("sin(zero t)", 0),
        ("zero sin(t) + cos(2πt)", 1),
        ("sin(t) + sin(sqrt(2) t)", math.nan),
        ("sin(t^2)", math.nan),
        ("sin(x t)", math.nan),
        ("t sin(t)", math.nan),
        ("exp(-t)", math.nan),
    ],
)
def test_season(rate, expected):
    assert season(forced(rate), {}) == pytest.approx([expected], nan_ok=True)


def test_each_point_has_its_own_season():
    found = season(forced("a sin(w t)"), {"a": [1, 0, 1], "w": [math.pi, 1, 2 * math.pi]})
    assert found == pytest.approx([2, 0, 1])


def test_forcing_ends_with_the_population_that_it_acts_through():
    model = forced("1 - x y (1 + sin(2πt))")
    assert forcing_of(model, model.parameters, {"y": [False, True]}).season == pytest.approx([1, 0])


rates = st.recursive(
    st.sampled_from(["x", "a", "zero", "sin(πt)", "cos(πt)", "sin(2πt + x)", "cos(2πt/3)", "t"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from("+-*"), inner).map(lambda parts: "({} {} {})".format(*parts)),
        st.tuples(st.sampled_from(["sin({})", "cos({})", "abs({})", "tanh({})", "({})^2", "max(a, {})"]), inner).map(
            lambda parts: parts[0].format(parts[1])
        ),
    ),
    max_leaves=5,
)


@settings(derandomize=True, deadline=None, database=None, max_examples=200)
@given(rates)
def test_the_rates_repeat_after_a_season(rate):
    model = forced(rate)
    (length,) = season(model, {})
    if not np.isnan(length):
        times = np.linspace(0, 7, 23)
        now, later = (
            evaluate(model.equations["x"], model.inputs | {"t": t}) for t in (times, times + (length or 0.37))
        )
        np.testing.assert_allclose(later, now, atol=1e-6)
