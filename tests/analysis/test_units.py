"""Rescaling the variables and the time changes neither the answer nor, by more than a factor of two, the work."""

import re
from functools import cache
from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ecorepro import classify
from ecorepro.engine.runs import Runs
from ecorepro.models.model import model_from_mapping

# A substrate that is no population, a consumer that is one, and a grazer with two stages.
CHEMOSTAT = {
    "S": "0.1*(feed - S) - S*B/(1 + S)",
    "B": "S*B/(1 + S) - 0.1*B - B*A/(2 + B)",
    "J": "yield*B*A/(2 + B) - 2.1*J",
    "A": "2*J - 0.1*A",
}
LORENZ = {"x": "10*(y - x)", "y": "x*(rho - z) - y", "z": "x*y - 8/3*z"}
CASES = {
    "washout": (CHEMOSTAT, {"S": 0, "B": 1, "J": 0, "A": 1}, {"feed": 0.1, "yield": 0.3}),
    "no grazer": (CHEMOSTAT, {"S": 0, "B": 1, "J": 0, "A": 1}, {"feed": 10, "yield": 0.1}),
    "rest": (CHEMOSTAT, {"S": 1, "B": 1, "J": 0, "A": 1}, {"feed": 3, "yield": 0.3}),
    "cycle": (CHEMOSTAT, {"S": 1, "B": 1, "J": 0, "A": 1}, {"feed": 10, "yield": 0.3}),
    "signed focus": (LORENZ, {"x": 1, "y": 0, "z": 0}, {"rho": 10}),
    "signed cycle": (LORENZ, {"x": 1, "y": 0, "z": 0}, {"rho": 350}),
}


@cache
def in_any_units(*equations):
    """The model with each variable v counted in units of 1/unit_v, and the time in units of 1/unit_t."""
    names = [name for name, _ in equations]
    pattern = re.compile(rf"\b({'|'.join(names)})\b")
    plain = {name: pattern.sub(r"(\1/unit_\1)", text) for name, text in equations}
    rescaled = {name: f"unit_{name}/unit_t*({text})" for name, text in plain.items()}
    parameters = set(re.findall(r"[a-z]\w{2,}", " ".join(rescaled.values())))
    start = dict.fromkeys(names, 1)
    return model_from_mapping(
        {"equations": rescaled, "parameters": dict.fromkeys(sorted(parameters), 1), "start": start}
    )


def answer_and_steps(case, units):
    equations, start, parameters = CASES[case]
    inputs = {name: value * units[name] for name, value in start.items()} | parameters
    inputs |= {f"unit_{name}": units[name] for name in [*start, "t"]}
    steps, advance = [], Runs.advance

    def counted(runs, *arguments, **options):
        window = advance(runs, *arguments, **options)
        steps.append(runs.clocks["steps"].sum())
        return window

    with patch.object(Runs, "advance", counted):
        row = classify(in_any_units(*equations.items()), inputs).iloc[0]
    numbers = [row["period"] / units["t"], *(row[f"max_{name}"] / units[name] for name in start)]
    numbers += [row[f"lyapunov_{place + 1}"] * units["t"] for place in range(len(start))]
    return (row["regime"], row["extinct"]), np.array(numbers), sum(steps)


@pytest.mark.parametrize("case", CASES)
@settings(derandomize=True, max_examples=12, deadline=None)
@given(st.lists(st.floats(-24, 24), min_size=5, max_size=5))
def test_units_change_neither_the_answer_nor_the_work(case, powers):
    names = [*CASES[case][1], "t"]
    verdict, numbers, steps = answer_and_steps(case, dict.fromkeys(names, 1.0))
    assert verdict[0] == ("periodic" if "cycle" in case else "equilibrium")
    other = answer_and_steps(case, dict(zip(names, 10.0 ** np.array(powers), strict=False)))
    assert other[0] == verdict
    assert other[1] == pytest.approx(numbers, rel=1e-5, nan_ok=True)
    assert steps / 2 <= other[2] <= 2 * steps
