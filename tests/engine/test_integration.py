import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ecorepro import InputError, integrate
from ecorepro.analysis.experiments.survey import start_runs
from ecorepro.analysis.solvers.flow import flow
from ecorepro.models.model import model_from_mapping, named_models

NAMED = [
    *("rai/holling", "rai/beddington", "rai/crowley", "upadhyay/chain", "gakkhar/web"),
    *("bhandari/one-prey", "bhandari/two-prey", "chattopadhyay/omnivory"),
]


@pytest.mark.parametrize("name", [*NAMED, "lorenz", "functions"])
def test_agrees_with_scipy(name, system, scipy_orbit):
    model = system(name)
    assert "/" not in name or name in named_models()
    ours = integrate(model, {}, t_end=3, rtol=1e-12).iloc[0]
    assert ours.to_numpy() == pytest.approx(scipy_orbit(model, 3, atol=1e-40).y[:, -1], rel=1e-7, abs=0)


def test_twelve_variables_agree_with_scipy(scipy_orbit):
    equations = {f"x{i}": f"(x{(i + 1) % 12} - x{(i - 2) % 12})*x{(i - 1) % 12} - x{i} + F" for i in range(12)}
    start = {name: 1 + index / 10 for index, name in enumerate(equations)}
    model = model_from_mapping({"equations": equations, "parameters": {"F": 8}, "start": start})
    runs = start_runs(model, model.inputs, 1e-12)
    flowed = flow(runs, 1.0)
    assert flowed.end[0] == pytest.approx(scipy_orbit(model, 1).y[:, -1], rel=1e-9)
    assert np.linalg.slogdet(flowed.jacobian[0])[1] == pytest.approx(-12, rel=1e-7)
    assert flowed.divergence[0] == pytest.approx(-12)


def test_rk4_converges_at_fourth_order(system):
    errors = [abs(integrate(system("oscillator"), t_end=2, step=h)["x"][0] - np.cos(2)) for h in (0.04, 0.02)]
    assert np.log2(errors[0] / errors[1]) == pytest.approx(4, abs=0.1)


def test_one_adaptive_step_has_local_order_nine(system):
    model, errors = system("oscillator"), []
    for length in (0.8, 0.4):
        runs = start_runs(model, model.inputs, rtol=1e-2)
        runs.clocks["step"] = length
        runs.advance(length)
        errors.append(np.linalg.norm(runs.state[0] - [np.cos(length), -np.sin(length)]))
    assert np.log2(errors[0] / errors[1]) == pytest.approx(9, abs=0.3)


def test_the_shortest_lorenz_orbit_closes(system):
    start = {"x": -13.763610682134, "y": -19.578751942452, "z": 27}
    end = integrate(system("lorenz"), start, t_end=1.5586522107162, rtol=1e-13).iloc[0]
    assert end.to_dict() == pytest.approx(start, abs=2e-10)


@settings(derandomize=True, max_examples=25, deadline=None)
@given(st.floats(-300, 2), st.floats(0.1, 2), st.floats(1, 400))
def test_logistic_growth_has_its_exact_solution_from_any_size(system, exponent, rate, time):
    start = 10.0**exponent
    end = integrate(system("power"), {"x": start, "a": rate, "b": -rate}, t_end=time, rtol=1e-11)["x"][0]
    assert end == pytest.approx(1 / (1 + np.exp(-rate * time - np.log(start)) * (1 - start)), rel=1e-7, abs=0)


def test_a_population_returns_from_far_below_the_smallest_float(system):
    runs = start_runs(system("power"), {"x": 1, "a": -1, "b": 0}, 1e-11)
    runs.advance(2000)
    assert runs.heights[0, 0] == pytest.approx(-2000, abs=1e-6)
    runs.parameters[0, 0] = 1
    runs.advance(2000)
    assert runs.state[0, 0] == pytest.approx(1, rel=1e-6)


@pytest.mark.parametrize("name", ["upadhyay/chain", "chattopadhyay/omnivory"])
def test_tiny_populations_stay_positive_and_zero_stays_zero(name, system):
    model = system(name)
    starts = {"x": [1e-14, 0.5, 0, 0.5, 0], "y": [0.5, 1e-14, 0.5, 0, 0]} | ({"c": 1} if "c" in model.inputs else {})
    for t_end in (1, 30, 200):
        ends = integrate(model, starts, t_end=t_end, rtol=1e-4)
        assert (ends[["x", "y"]].iloc[:2] > 0).all(axis=None)
        assert [ends["x"][2], ends["y"][3], ends["x"][4], ends["y"][4]] == [0, 0, 0, 0]
        assert np.isfinite(ends).all(axis=None)


def test_a_run_does_not_depend_on_its_batch_or_the_threads(system):
    model, points = system("lorenz"), pd.DataFrame({"rho": np.linspace(1, 60, 70)})
    together = integrate(model, points, t_end=60, threads=1)
    shuffled = integrate(model, points.sample(frac=1, random_state=0), t_end=60, threads=3)
    assert shuffled.sort_index().equals(together)
    assert integrate(model, points.iloc[[41]], t_end=60).equals(together.iloc[[41]])


def test_extrema_are_located_inside_steps(system):
    model = system("oscillator")
    runs = start_runs(model, model.inputs, 1e-9)
    window = runs.advance(40, ring=8)
    heights, times = window.maxima()
    assert runs.clocks["steps"][0] < 200
    assert times[0, :6, 0] == pytest.approx(2 * np.pi * np.arange(6, 0, -1), abs=2e-7)
    assert heights[0, :6, 0] == pytest.approx(1, abs=1e-8)
    assert window.low[0] == pytest.approx(-1, abs=1e-8)


@pytest.mark.parametrize(
    ("name", "points", "words"),
    [
        ("power", {"a": 0, "b": [1, 0]}, "stopped at t = 1.*blew up"),
        ("pole", {"x": [1, 9]}, "stopped at t = 0.5.*pole"),
        ("oscillator", {"x": 2, "mu": [1e6, 1]}, "stiff"),
    ],
)
def test_a_run_that_cannot_finish_says_why_and_spares_the_others(name, points, words, system):
    with pytest.warns(RuntimeWarning, match=words):
        ends = integrate(system(name), points, t_end=5, max_steps=20_000)
    assert ends["x"].isna().tolist() == [True, False]


def test_no_time_leaves_the_start(system):
    assert integrate(system("lorenz"), {"x": 2}, t_end=0).iloc[0].tolist() == [2, 1, 1]


@pytest.mark.parametrize("argument", [{"t_end": -1}, {"t_end": np.nan}, {"rtol": 0}, {"threads": 0}, {"step": 0}])
def test_a_bad_argument_is_named(argument, system):
    with pytest.raises(InputError, match=next(iter(argument))):
        integrate(system("lorenz"), **argument)


@pytest.fixture(scope="module")
def ivlev():
    equations = {
        "x": "x*(1 - x) - 1.4*(1 - exp(-b*x))*y",
        "y": "1.4*(1 - exp(-b*x))*y - 0.05*(1 - exp(-2*y))*z - 0.4*y",
        "z": "0.05*(1 - exp(-2*y))*z - 0.01*z",
    }
    return model_from_mapping({"equations": equations, "parameters": {"b": 2.6}, "start": {"x": 0.8, "y": 0.2, "z": 8}})


@pytest.mark.parametrize("detail", ["rates", "survey", "leading", "tangent"])
@pytest.mark.parametrize("step", [None, 0.005])
def test_ivlev_responses_agree_with_scipy_whatever_else_is_followed(ivlev, scipy_orbit, detail, step):
    runs = start_runs(ivlev, ivlev.inputs, 1e-12, step)
    window = runs.advance(20, detail=detail)
    end = scipy_orbit(ivlev, 20).y[:, -1]
    assert runs.state[0] == pytest.approx(end, rel=1e-8)
    if detail != "rates":  # the mean of x'/x
        assert window.growth[0] == pytest.approx(np.log(end / [0.8, 0.2, 8]) / 20, abs=1e-9)


def test_under_an_ivlev_response_an_absent_prey_stays_absent_and_a_rare_one_grows_at_its_own_rate(ivlev):
    ends = integrate(ivlev, {"x": [0, 1e-200], "y": 0.2, "z": 0}, t_end=5, rtol=1e-12)
    eaten = 1.4 * 2.6 * 0.2 * (1 - np.exp(-0.4 * 5)) / 0.4
    assert ends["x"].tolist() == [0, pytest.approx(1e-200 * np.exp(5 - eaten), rel=1e-9, abs=0)]


@pytest.mark.parametrize(
    ("name", "varied"),
    [
        ("upadhyay/chain", {"w11": np.linspace(0.002, 0.2, 40)}),
        ("negative", {"K": np.linspace(4, 40, 40)}),
        ("rai/holling", {"K": np.geomspace(20, 5000, 40)}),  # with troughs far below the smallest float
        ("lorenz", {"rho": np.linspace(10, 200, 40)}),
    ],
)
def test_widening_a_window_gives_the_range_of_locating_every_extremum(name, varied, system):
    mirrored = {"equations": {"x": "x*(1 - x/K) + x*y/(1 + x)", "y": "y*(x/(1 + x) - 0.5)"}, "parameters": {"K": 4}}
    model = model_from_mapping(mirrored | {"start": {"x": 30, "y": -1}}) if name == "negative" else system(name)
    every, some = (start_runs(model, model.inputs | varied, 1e-8) for _ in range(2))
    windows, widened = [], None
    for _ in range(40):
        windows.append(every.advance(steps=256, ring=1))
        widened = some.advance(steps=256, ring=1, widening=widened)
    np.testing.assert_array_equal(widened.low, np.min([window.low for window in windows], axis=0))
    np.testing.assert_array_equal(widened.high, np.max([window.high for window in windows], axis=0))
    assert widened.counts.sum() < windows[-1].counts.sum()
