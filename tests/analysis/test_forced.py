"""Long-run behaviour where the equations depend on time, against formulas and SciPy."""

import math

import numpy as np
import pandas as pd
import pytest
from scipy.integrate import solve_ivp

import ecorepro
from ecorepro.analysis.experiments.survey import survey
from ecorepro.audit.second_solver import second_opinion
from ecorepro.models.model import model_from_mapping

QUICK = ecorepro.Numerics(patience=2**15, budget=2**18)
PAIR = {
    "definitions": {"r(t)": "2π (1 + eps sin(2πt))", "eaten": "4π x y/(b + x)"},
    "equations": {"x": "r(t) x (1 - x) - eaten", "y": "eaten - d (1 + f cos(2πt)) y"},
    "parameters": {"eps": 0.7, "b": 0.3, "d": "2π", "f": 0},
    "start": {"x": 0.3, "y": 0.2},
}
pair = model_from_mapping(PAIR)
# Each parameter switches on one way of depending on time.
tank = model_from_mapping(
    {
        "equations": {"x": "1 - x + a sin(2πt) + b sin(t) + c t + d exp(-t) + p max(0, sin(t) - 0.999)"},
        "parameters": dict.fromkeys("abcdp", 0),
        "start": {"x": 1},
    }
)


def classified(model, numerics=QUICK, **point):
    return ecorepro.classify(model, point, numerics=numerics).iloc[0]


def pair_in_scipy(start, times, eps=0.7):
    def rates(t, state):
        x, y = state
        eaten = 4 * math.pi * x * y / (0.3 + x)
        return [2 * math.pi * (1 + eps * math.sin(2 * math.pi * t)) * x * (1 - x) - eaten, eaten - 2 * math.pi * y]

    return solve_ivp(rates, times, start, "DOP853", rtol=1e-12, atol=1e-14).y[:, -1]


@pytest.mark.parametrize("step", [None, 1e-3])
def test_integration_from_any_starting_time(step):
    ends = ecorepro.integrate(pair, {"t": [0, 0.3]}, t_end=5, step=step)
    np.testing.assert_allclose(ends, [pair_in_scipy([0.3, 0.2], (t, t + 5)) for t in (0, 0.3)], rtol=1e-6)


@pytest.mark.parametrize(("eps", "seasons"), [(0.3, 2), (0.7, 2), (0.9, 4)])
def test_a_cycle_and_its_exponents_are_those_of_scipy(eps, seasons):
    row = survey(pair, pair.inputs | {"eps": eps}, QUICK, 1).iloc[0]
    point = np.array([row["end_x"], row["end_y"]])
    assert (row["regime"], row["period"]) == ("periodic", seasons)
    np.testing.assert_allclose(pair_in_scipy(point, (0, seasons), eps), point, rtol=1e-6)
    assert not np.allclose(pair_in_scipy(point, (0, seasons / 2), eps), point, rtol=1e-2)
    ahead, behind = (
        [pair_in_scipy(point + side * 1e-6 * axis, (0, seasons), eps) for axis in np.eye(2)] for side in (1, -1)
    )
    moduli = np.abs(np.linalg.eigvals(np.subtract(ahead, behind) / 2e-6))
    assert [row["lyapunov_1"], row["lyapunov_2"]] == pytest.approx(sorted(np.log(moduli) / seasons)[::-1], abs=1e-3)
    assert "lyapunov_3" not in row


def test_a_variable_with_rate_1_is_time():
    clocked = model_from_mapping(PAIR | {"equations": PAIR["equations"] | {"t": 1}, "start": PAIR["start"] | {"t": 0}})
    pd.testing.assert_frame_equal(ecorepro.classify(clocked), ecorepro.classify(pair))


def test_one_batch_holds_every_kind_and_each_run_is_as_it_is_alone():
    points = pd.DataFrame({"eps": [0, 0.1, 0.7, 0.9, 0], "b": [0.3, 0.3, 0.3, 0.2, 0.5]})
    rows = ecorepro.classify(pair, points, numerics=QUICK)
    assert list(rows["regime"]) == ["periodic", "quasi-periodic", "periodic", "chaotic", "equilibrium"]
    assert 1.8 < rows["period"][0] < 1.9
    assert abs(rows["lyapunov_1"][1]) < 1e-3 < rows["lyapunov_1"][3]
    alone = [ecorepro.classify(pair, points[place : place + 1], numerics=QUICK) for place in range(len(points))]
    pd.testing.assert_frame_equal(pd.concat(alone), rows, check_exact=True)


@pytest.mark.parametrize("eps", [0, 0.7])
def test_extinction_follows_the_growth_rate_averaged_over_a_season(eps):
    # At t = 0 the predator could invade, since it then dies at half its mean rate.
    inputs = pair.inputs | {"eps": eps, "d": 10, "f": -0.5}
    row = survey(pair, inputs, QUICK, 1).iloc[0]
    assert (row["regime"], row["extinct"], row["max_x"]) == ("equilibrium", ["y"], pytest.approx(1))
    assert [row["lyapunov_1"], row["lyapunov_2"]] == pytest.approx([4 * math.pi / 1.3 - 10, -2 * math.pi], rel=1e-6)
    assert second_opinion(pair, inputs, row)[0]


def test_a_closed_population_under_seasons():
    sirs = model_from_mapping(
        {
            "definitions": {"infected": "b (1 + 0.2 cos(2πt/365)) S I/(S + I + R)"},
            "equations": {"S": "R/400 - infected", "I": "infected - I/7", "R": "I/7 - R/400"},
            "parameters": {"b": 0.3},
            "start": {"S": 99_999, "I": 1, "R": 0},
        }
    )
    endemic, fading = (survey(sirs, sirs.inputs | {"b": b}, QUICK, 1).iloc[0] for b in (0.3, 0.12))
    assert (endemic["regime"], endemic["period"]) == ("periodic", pytest.approx(365))
    assert sum(endemic[f"end_{name}"] for name in "SIR") == pytest.approx(100_000, rel=1e-5)
    assert fading["extinct"] == ["I", "R"]
    assert [fading[f"lyapunov_{k}"] for k in (1, 2, 3)] == pytest.approx([0, -1 / 400, 0.12 - 1 / 7], abs=1e-6)


def test_the_linear_response_to_one_wave_and_to_two():
    fast, slow = 1 / math.hypot(1, 2 * math.pi), 1 / math.sqrt(2)
    one, two = classified(tank, a=1), classified(tank, a=1, b=1)
    assert (one["regime"], one["period"], one["peaks_x"]) == ("periodic", 1, 1)
    assert (one["max_x"], one["lyapunov_1"]) == pytest.approx((1 + fast, -1), rel=1e-6)
    assert two["regime"] == "quasi-periodic"
    assert (two["max_x"], two["lyapunov_1"]) == pytest.approx((1 + fast + slow, -1), rel=1e-3)


def test_a_season_that_takes_very_many_steps_keeps_its_range():
    slow = model_from_mapping({"equations": {"x": "cos(t/1000) - 100 x"}, "start": {"x": 0}})
    row = classified(slow, ecorepro.Numerics())
    assert (row["regime"], row["peaks_x"], row["max_x"]) == ("periodic", 1, pytest.approx(0.01))


def test_a_short_season_is_not_stepped_over():
    # Over a period, x' = 1 - x + pulse gives x the mean 1 + the pulse's mean.
    width = math.acos(0.999)
    row = survey(tank, tank.inputs | {"p": 1e4}, QUICK, 1).iloc[0]
    assert row["mean_x"] == pytest.approx(1 + 1e4 * (math.sin(width) - 0.999 * width) / math.pi, rel=1e-4)


def test_a_disturbance_that_fades_and_a_ramp_that_does_not():
    fades, ramp = classified(tank, d=5), classified(tank, c=1)
    assert (fades["regime"], fades["max_x"], fades["lyapunov_1"]) == (
        "equilibrium",
        pytest.approx(1),
        pytest.approx(-1),
    )
    assert "fades away" in fades["note"]
    assert (ramp["regime"], ramp["max_x"]) == ("undecided", pytest.approx(ramp["horizon"]))
    assert "neither repeats nor fades" in ramp["note"]
