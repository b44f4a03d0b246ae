import re

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from ecorepro import integrate


def exponents(row, count):
    return [row[f"lyapunov_{place}"] for place in range(1, count + 1)]


def test_two_stages_die_out_together_at_the_rate_of_their_matrix(outcome):
    row = outcome("stage-structured-guest", K=2)
    stages = np.linalg.eigvals([[-1, 0.3 * 1.12], [0.5, -0.4]])
    assert (row["regime"], row["extinct"], row["max_A"]) == ("equilibrium", ["J", "A"], 0)
    assert exponents(row, 4) == pytest.approx([-0.01875, -0.01875, max(stages), min(stages)])
    assert row["eigenvalue_imag_1"] == -row["eigenvalue_imag_2"] > 0 == row["eigenvalue_imag_3"]


def test_on_a_cycle_the_stages_follow_their_floquet_exponent(outcome, system, scipy_orbit):
    period = outcome("predation")["period"]
    hosts = scipy_orbit(system("predation"), 400 + period, dense_output=True, rtol=1e-10).sol

    def exponent(births):
        def rates(time, matrix):
            return ([[-1, births * hosts(time)[1]], [0.5, -0.4]] @ matrix.reshape(2, 2)).ravel()

        turn = solve_ivp(rates, (400, 400 + period), np.eye(2).ravel(), rtol=1e-9, atol=1e-12).y[:, -1]
        return np.log(np.abs(np.linalg.eigvals(turn.reshape(2, 2))).max()) / period

    threshold = brentq(exponent, 0.3, 1, xtol=1e-6)
    below, above = (outcome("stage-structured-guest", b=threshold * share) for share in (0.99, 1.01))
    assert [(row["regime"], row["extinct"]) for row in (below, above)] == [("periodic", ["J", "A"]), ("periodic", [])]
    assert below["lyapunov_2"] == pytest.approx(exponent(0.99 * threshold), rel=1e-4)


def test_a_block_keeps_its_digits_however_small_it_is(system):
    start = {"S": 1, "E": 1e-80, "I": 0, "b": 0.05}
    end = integrate(system("epidemic"), start, t_end=1000).iloc[0]
    values, vectors = np.linalg.eig([[-0.2, 0.05], [0.2, -0.1]])
    exact = vectors @ (np.exp(1000 * values) * np.linalg.solve(vectors, [1e-80, 0]))
    assert [end["E"], end["I"]] == pytest.approx(exact, rel=1e-6, abs=0)


def test_a_closed_epidemic_ends_at_its_final_size(outcome):
    row = outcome("epidemic")
    spared = brentq(lambda left: np.log(left / 0.999) + 3 * (1 - left), 1e-3, 0.5, xtol=1e-14)
    assert (row["regime"], row["extinct"]) == ("equilibrium", ["E", "I"])
    assert (row["max_S"], row["max_R"], row["max_C"]) == pytest.approx((spared, 1 - spared, 0.999 - spared), rel=1e-5)


def test_the_recovered_die_out_with_the_disease_below_its_threshold(outcome):
    row = outcome("epidemic", b=0.1, m=0.01)
    assert (row["extinct"], row["max_S"], row["note"]) == (["E", "I", "R"], pytest.approx(1), "")


def test_a_running_total_is_set_aside_and_given_its_rate(outcome):
    row = outcome("epidemic", m=0.01)
    susceptible = 0.21 * 0.11 / (0.3 * 0.2)
    assert (row["regime"], row["extinct"], row["max_S"]) == ("equilibrium", [], pytest.approx(susceptible))
    assert np.isnan(row["max_C"])
    assert "C is a running total" in row["note"]
    assert f"{0.2 * 0.01 * (1 - susceptible) / 0.21:.6g} per unit of time" in row["note"]


@pytest.mark.parametrize(("s", "extinct"), [(-1.000001, ["y"]), (-1, ["y"]), (-0.999999, [])])
def test_extinction_is_decided_at_and_beside_its_threshold(s, extinct, outcome):
    row = outcome("two-species", s=s)
    assert (row["regime"], row["extinct"], "threshold" in row["note"]) == ("equilibrium", extinct, s == -1)
    assert row["max_y"] == pytest.approx(max(1 + s, 0), rel=1e-6, abs=0)


def test_a_ratio_dependent_pair_collapses_at_the_rates_of_its_last_ratio(outcome):
    row = outcome("ratio-dependent")
    assert (row["regime"], row["extinct"]) == ("equilibrium", ["x", "y"])
    assert exponents(row, 2) == pytest.approx([-0.3, -1])
    assert outcome("ratio-dependent", a=0.5)["extinct"] == []


def test_a_root_takes_the_prey_to_zero_in_finite_time(outcome):
    def in_the_root(time, state):
        root, y = state
        return [(root - root**3 - y) / 2, y * (root - 0.4)]

    def is_gone(time, state):
        return state[0]

    is_gone.terminal = True
    time = solve_ivp(in_the_root, (0, 10), [0.5**0.5, 0.5], events=is_gone, rtol=1e-12, atol=1e-14).t[-1]
    row = outcome("herd")
    assert (row["regime"], row["extinct"]) == ("equilibrium", ["x", "y"])
    assert float(re.fullmatch(r"x reaches zero at t = (.*)\.", row["note"])[1]) == pytest.approx(time, rel=1e-7)


def test_variables_that_change_sign_come_to_rest_and_do_not_die_out(outcome):
    for row in (outcome("lorenz", rho=0.5), outcome("oscillator", damping=3)):
        assert (row["regime"], row["extinct"], row["max_x"]) == ("equilibrium", [], 0)
