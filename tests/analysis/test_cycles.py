import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import root

from ecorepro import Numerics, classify
from ecorepro.analysis.experiments.survey import start_runs, survey
from ecorepro.analysis.solvers.flow import flow
from ecorepro.analysis.solvers.shooting import nodes_along, solve_cycles

# Of the food chain, by AUTO-07p.
HOPF, FIRST_DOUBLING, SECOND_DOUBLING = 2.1137866, 2.2908832, 2.3780024


@pytest.mark.parametrize("segments", [1, 5])
def test_shooting_finds_the_shortest_lorenz_orbit_though_it_is_unstable(segments, system):
    model, period = system("lorenz"), np.array([1.56])
    runs = start_runs(model, model.inputs | {"x": -13.7, "y": -19.5, "z": 27}, 1e-12)
    cycles = solve_cycles(runs, nodes_along(runs, period, segments), period)
    assert cycles.converged[0]
    assert cycles.period[0] == pytest.approx(1.5586522107162, abs=1e-11)
    assert abs(cycles.multipliers[0, 0]) == pytest.approx(4.71295, abs=1e-5)
    assert cycles.log_volume[0] / cycles.period[0] == pytest.approx(-41 / 3)


@pytest.mark.parametrize("log_prey", [-1, -120, -900])
def test_the_flow_has_the_jacobian_of_finite_differences_at_any_depth(log_prey, system):
    model = system("predation")
    runs = start_runs(model, model.inputs | {"x": np.ones(5)}, 1e-12)
    nudges = 1e-5 * np.array([[0, 0], [1, 0], [0, 1], [-1, 0], [0, -1]])
    flowed = flow(runs.placed([log_prey, 0.5] + nudges), 7.0)
    assert flowed.jacobian[0] == pytest.approx((flowed.end[1:3] - flowed.end[3:]).T / 2e-5, abs=1e-6)


def test_the_regime_is_right_a_hundredth_of_a_percent_beside_each_bifurcation(system):
    values = np.outer([HOPF, FIRST_DOUBLING, SECOND_DOUBLING], [0.9999, 1.0001]).ravel()
    rows = classify(system("food-chain"), {"b1": values})
    assert rows["regime"].tolist() == ["equilibrium"] + 5 * ["periodic"]
    assert rows["peaks_z"][1:].tolist() == [1, 1, 2, 2, 4]
    assert rows["period"][2:4].tolist() == pytest.approx([60.76722, 2 * 60.76722], rel=3e-4)


def chain_growth(x, y, z, b1):
    grazing, hunting = 5 / (1 + b1 * x), 0.1 / (1 + 2 * y)
    return [1 - x - grazing * y, grazing * x - hunting * z - 0.4, hunting * y - 0.01]


def pair_growth(x, y, K):
    return [1 - x / K - y / (1 + x), 0.8 * x / (1 + x) - 0.3]


@pytest.mark.parametrize(
    ("name", "growth", "inputs"),
    [
        pytest.param("food-chain", chain_growth, {"b1": 2.29085}, id="before a doubling"),
        pytest.param("predation", pair_growth, {"K": 2.2 * 1.0001}, id="after a Hopf point"),
        pytest.param("predation", pair_growth, {"K": 50}, id="through a trough below 1e-50"),
    ],
)
def test_a_period_has_eight_digits(name, growth, inputs, system):
    model = system(name)
    row = survey(model, model.inputs | inputs, Numerics(), 1).iloc[0]
    start = np.log([row[f"end_{variable}"] for variable in model.variables])
    heading = growth(*np.exp(start), **inputs)

    def mismatch(unknowns):
        """Of SciPy's own shooting, on the section across the flow."""
        period, logs = unknowns[0], unknowns[1:]
        turn = solve_ivp(lambda t, u: growth(*np.exp(u), **inputs), (0, period), logs, "DOP853", rtol=3e-14, atol=1e-13)
        return [np.dot(heading, logs - start), *(turn.y[:, -1] - logs)]

    assert row["period"] == pytest.approx(root(mismatch, [row["period"] * 1.00001, *start], tol=1e-13).x[0], rel=1e-8)
    assert row["peaks_y"] == 1 and (row["min_x"] < 1e-50) == (inputs.get("K") == 50)


def test_no_focus_passes_for_a_cycle_at_a_loose_tolerance(system):
    mortality, share = np.meshgrid(np.linspace(0.1, 0.6, 50), np.linspace(0.5, 0.999, 60))
    hopf = 2 * mortality / (0.8 - mortality) + 1
    points = {"m": mortality.ravel(), "K": (hopf * share).ravel()}
    rows = classify(system("predation"), points, 1, Numerics(rtol=1e-8, closure=1e-3))
    assert set(rows["regime"]) == {"equilibrium"}


def test_a_focus_and_a_cycle_around_it_each_get_their_own_starts(system):
    random = np.random.default_rng(0)
    m, c, x = (10 ** random.uniform(low, high, 400) for low, high in ((-6, -2), (-3, -0.5), (-2, 0.5)))
    rows = classify(system("nested-cycles"), {"m": m, "c": c, "x": x}, 1)
    with np.errstate(invalid="ignore"):
        inner, outer = (np.sqrt(c / 2 + sign * np.sqrt(c**2 / 4 - m)) for sign in (-1, 1))
    assert rows["regime"].tolist() == np.where(x > inner, "periodic", "equilibrium").tolist()
    assert rows["max_x"].to_numpy() == pytest.approx(np.where(x > inner, outer, 0), rel=1e-3)


def test_exactly_at_a_hopf_point_the_run_comes_to_rest_and_the_note_says_how(outcome):
    row = outcome("predation", K=2.2)
    assert (row["regime"], row["lyapunov_1"]) == ("equilibrium", 0)
    assert "threshold" in row["note"]
