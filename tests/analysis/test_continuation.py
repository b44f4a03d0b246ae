"""Continuation against closed forms, against values from AUTO-07p, and against SciPy."""

import math

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp

import ecorepro
from ecorepro.analysis.continuation.spectrum import product_eigenvalues
from ecorepro.models.model import model_from_mapping
from ecorepro.reading.locations import project_root


def model(equations, parameters, start):
    return model_from_mapping({"equations": equations, "parameters": parameters, "start": start})


def values(found, kind):
    return found.points.loc[found.points["kind"] == kind, "value"].tolist()


def ends(found, words):
    return found.branches[found.branches["end"].str.contains(words)]


def exactly(*numbers):
    return pytest.approx(list(numbers), rel=1e-7, abs=0)


@pytest.fixture(scope="module")
def pair():
    """Rosenzweig and MacArthur's model. With x* = b·d/(e·a − d), y invades at K = x* and cycles begin at b + 2x*."""
    equations = {"x": "r*x*(1 - x/K) - a*x*y/(b + x)", "y": "e*a*x*y/(b + x) - d*y"}
    return model(equations, {"r": 1, "K": 2, "a": 1, "b": 1, "e": 0.5, "d": 0.25}, {"x": 1, "y": 0.5})


@pytest.fixture(scope="module")
def chain():
    return ecorepro.load_model(project_root() / "examples/hastings-powell/models/chain.yaml")


@pytest.mark.parametrize("seed", range(3))
def test_thresholds_do_not_depend_on_the_units(pair, seed):
    random = np.random.default_rng(seed)
    prey, predator, rate = 10 ** random.uniform(-9, 9, 3)
    death = random.uniform(0.1, 0.4)
    star = prey * death / (0.5 - death)
    settings = {"r": rate, "a": rate * prey / predator, "b": prey, "e": 0.5 * predator / prey, "d": rate * death}
    found = ecorepro.follow(pair, "K", star / 2, 2 * prey + 4 * star, settings=settings | {"x": prey, "y": predator})
    assert found.points["kind"].tolist() == ["invasion", "hopf"]
    assert found.points["value"].tolist() == exactly(star, prey + 2 * star)
    assert found.points["direction"][1] == "supercritical" and found.points["invader"][0] == ["y"]
    assert found.branches.loc[found.branches["solution"] == "cycle", "stable"].all()


def test_a_cycle_that_falls_below_1e_minus_50_is_scipys(pair):
    cycles = ecorepro.follow(pair, "K", 2, 80).branches.query("solution == 'cycle'")
    last = cycles.iloc[-1]
    assert last["K"] == 80 and last["min_x"] < 1e-50

    def rates(time, logs):
        x, y = np.exp(logs)
        return [1 - x / 80 - y / (1 + x), 0.5 * x / (1 + x) - 0.25]

    start = np.log([last["at_x"], last["at_y"]])
    orbit = solve_ivp(rates, (0, last["period"]), start, "DOP853", rtol=1e-11, atol=1e-11, max_step=0.5)
    assert orbit.y[:, -1] == pytest.approx(start, abs=1e-5)
    assert orbit.y[0].min() == pytest.approx(math.log(last["min_x"]), abs=0.01)


def test_the_food_chain_has_autos_points_each_once(chain):
    found = ecorepro.follow(chain, "b1", 2, 2.6)
    assert values(found, "hopf") == exactly(2.11378652)
    main = found.points[found.points["branch"].isin(ends(found, "Hopf|half its period")["branch"])]
    assert main.loc[main["kind"] == "cycle-fold", "value"].tolist() == exactly(2.44661422, 2.55466131)
    doublings = main[main["kind"] == "period-doubling"]
    assert doublings["value"].tolist()[:3] == exactly(2.29088322, 2.37800243, 2.39079531)
    assert doublings["value"].iloc[-1] == pytest.approx(2.52357098, rel=1e-7)
    assert doublings["period"].iloc[0] == pytest.approx(60.76722, rel=1e-6)
    assert found.points["value"].diff().min() > 1e-5
    assert found.notes == []


def test_a_subcritical_hopf_point_leads_to_a_fold_of_cycles():
    found = ecorepro.follow(ecorepro.load_model("bhandari/two-prey"), "c1", 10, 40)
    points = found.points[found.points["stable"]]
    assert points["value"].tolist() == exactly(13.3376476, 32.8319826, 34.2122869)
    assert points["direction"].tolist() == ["supercritical", "subcritical", ""]
    assert points["period"].iloc[-1] == pytest.approx(7.473635, rel=1e-6)
    cycles = found.branches[found.branches["branch"] == points["branch"].iloc[-1]]
    assert cycles["value"].iloc[[0, -1]].tolist() == points["value"].tolist()[:2]
    assert cycles["stable"].iloc[1] and not cycles["stable"].iloc[-2]


def test_a_species_invades_a_cycle():
    found = ecorepro.follow(ecorepro.load_model("upadhyay/chain"), "w11", 0.07, 0.12)
    (point,) = found.points.itertuples()
    assert (point.kind, point.solution, point.invader) == ("invasion", "cycle", ["z"])

    def rates(time, state):
        x, y, _ = state
        return [x * (1 - x - y / (x + 0.25)), y * (0.8 * x / (x + 0.25) - 0.25), 0.25 * y / (y + 0.28)]

    turn = solve_ivp(rates, (0, point.period), [point.at_x, point.at_y, 0], "DOP853", rtol=1e-12, atol=1e-14)
    assert point.value == pytest.approx(turn.y[2, -1] / point.period, rel=1e-7)
    assert ends(found, "z falls to zero")["value"].tolist() == [point.value]


def test_lorenz_has_a_pitchfork_one_hopf_point_and_a_homoclinic_loop(system):
    found = ecorepro.follow(system("lorenz"), "rho", 0.5, 30)
    assert found.points["kind"].tolist() == ["branch-point", "hopf"]
    assert found.points["value"].tolist() == exactly(1, 470 / 19)
    assert found.points["direction"][1] == "subcritical"
    assert ends(found, "period grows without bound")["value"].tolist() == pytest.approx([13.926557] * 2, rel=1e-6)


@pytest.mark.parametrize("cubic", [-0.7, 0.3])
def test_a_normal_form_gives_its_lyapunov_coefficient_fold_and_torus(cubic):
    """r' = r·(m + c·r² − r⁴) turns at the rate 2, and drives a second rotation whose growth rate is r² − 0.8."""
    radial = "(m + c*(x^2 + y^2) - (x^2 + y^2)^2)"
    equations = {"x": f"{radial}*x - 2*y", "y": f"{radial}*y + 2*x"}
    equations |= {"u": "(x^2 + y^2 - 0.8)*u - 0.7*v", "v": "(x^2 + y^2 - 0.8)*v + 0.7*u"}
    system = model(equations, {"m": 0.1, "c": -1}, {"x": 0.5, "y": 0.1, "u": 0.1, "v": 0.1})
    found = ecorepro.follow(system, "m", -0.5, 1.5, settings={"c": cubic})
    (hopf,) = found.points[found.points["kind"] == "hopf"].itertuples()
    assert abs(hopf.value) < 1e-10 and hopf.frequency == pytest.approx(2)
    assert hopf.lyapunov_coefficient == pytest.approx(cubic, rel=1e-5)
    assert values(found, "torus") == exactly(0.64 - 0.8 * cubic)
    assert values(found, "cycle-fold") == (exactly(-(cubic**2) / 4) if cubic > 0 else [])


def test_an_epidemic_with_stages_a_constant_total_and_a_tally():
    infections = "beta*S*I/(S + E + I + R)"
    equations = {"S": f"w*R - {infections}", "E": f"{infections} - E/2", "I": "E/2 - I/5", "R": "I/5 - w*R"}
    start = {"S": 999, "E": 0, "I": 1, "R": 0, "C": 0}
    found = ecorepro.follow(model(equations | {"C": infections}, {"beta": 0.5, "w": 0.01}, start), "beta", 0.1, 1)
    (point,) = found.points.itertuples()
    assert (point.kind, point.invader, [point.value]) == ("invasion", ["E", "I"], exactly(0.2))
    endemic = found.branches[found.branches["max_I"] > 0]
    assert endemic["max_S"].tolist() == exactly(*200 / endemic["beta"])
    assert found.branches[["max_S", "max_E", "max_I", "max_R"]].sum(axis=1).tolist() == exactly(
        *[1000] * len(found.branches)
    )
    assert len(found.notes) == 2


def test_folds_of_a_model_with_one_variable():
    budworm = model({"x": "r*x*(1 - x/K) - x^2/(1 + x^2)"}, {"r": 0.5, "K": 10}, {"x": 1})
    # At a fold, r = 2x³/(1 + x²)² and K = 2x³/(x² − 1).
    levels = [root.real for root in np.roots([2, -10, 0, 10]) if root.real > 0]
    assert values(ecorepro.follow(budworm, "r", 0.1, 1), "fold") == exactly(
        *sorted(2 * x**3 / (1 + x**2) ** 2 for x in levels)
    )
    curves = ecorepro.follow(budworm, "r", 0.1, 1, second=("K", 3, 20)).curves
    assert curves["curve"].nunique() == 1
    assert curves["K"].min() == pytest.approx(3 * math.sqrt(3), rel=1e-2)


def test_a_seasonal_model_is_invaded_where_the_mean_growth_rate_is_zero():
    equations = {"x": "x*(1 + e*sin(w*t) - x) - x*y/(1 + x)", "y": "y*(x/(1 + x) - d)"}
    seasonal = model(equations, {"e": 0.8, "w": 1, "d": 0.3}, {"x": 1, "y": 0.5})
    found = ecorepro.follow(seasonal, "d", 0.3, 0.6)
    alone = solve_ivp(
        lambda t, x: x * (1 + 0.8 * np.sin(t) - x),
        (0, 20 * math.pi),
        [1],
        "DOP853",
        rtol=1e-12,
        atol=1e-12,
        dense_output=True,
    ).sol
    mean = quad(lambda t: alone(t)[0] / (1 + alone(t)[0]), 18 * math.pi, 20 * math.pi)[0] / (2 * math.pi)
    assert values(found, "invasion") == exactly(mean)
    assert set(found.branches["solution"]) == {"cycle"}
    by_frequency = ecorepro.follow(seasonal, "w", 0.8, 2).branches
    assert (by_frequency["period"] * by_frequency["w"]).tolist() == exactly(*[2 * math.pi] * len(by_frequency))


def test_a_continuum_of_cycles_has_no_special_points(system):
    found = ecorepro.follow(system("predation"), "m", 0.2, 0.5, settings={"h": 0, "K": 1e300})
    assert found.points.empty


def test_curves_in_a_plane_are_the_analytic_ones(pair):
    curves = ecorepro.follow(pair, "d", 0.1, 0.4, second=("K", 0.1, 6)).curves
    assert sorted(curves.drop_duplicates("curve")["kind"]) == ["hopf", "invasion"]
    star = curves["d"] / (0.5 - curves["d"])
    assert curves["K"].to_numpy() == pytest.approx(np.where(curves["kind"] == "hopf", 1 + 2 * star, star), rel=1e-3)


def test_a_doubling_curve_passes_through_the_doublings_of_single_lines(chain):
    curves = ecorepro.follow(chain, "b1", 2.2, 2.32, second=("d2", 0.0098, 0.0102)).curves
    curve = curves[(curves["kind"] == "period-doubling") & (curves["period"] < 70)].sort_values("d2")
    assert np.interp(0.01, curve["d2"], curve["b1"]) == pytest.approx(2.29088322, rel=1e-4)


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("small", [0.9, 1e-30])
def test_small_multipliers_survive_beside_a_huge_one(seed, small):
    random, factors = np.random.default_rng(seed), np.diag([20.0, 1.0, small])
    frames = [np.linalg.qr(random.normal(size=(3, 3))).Q for _ in range(24)]
    blocks = np.array(
        [after @ factors @ before.T for before, after in zip(frames, np.roll(frames, -1, 0), strict=True)]
    )
    blocks[0] *= -1
    assert np.sort(product_eigenvalues(blocks)) == pytest.approx([-(20.0**24), -1, -(small**24)], rel=1e-6)


@pytest.mark.parametrize(
    ("arguments", "options", "words"),
    [
        (("k", 1, 2), {}, "unknown parameter 'k'"),
        (("x", 1, 2), {}, "only a parameter can be followed"),
        (("K", 2, 1), {}, "reversed"),
        (("K", 2, 2), {}, "empty"),
        (("K", 1, math.nan), {}, "two finite numbers"),
        (("K", 1, 2), {"settings": {"K": 1}}, "cannot be given a second time"),
        (("K", 1, 2), {"settings": {"x": -1}}, "starts below zero"),
        (("K", 1, 2), {"second": ("K", 1, 3)}, "cannot be given a second time"),
        (("K", 1, 2), {"doublings": 1.5}, "not a whole number"),
    ],
)
def test_bad_input_is_named(pair, arguments, options, words):
    with pytest.raises(ecorepro.InputError, match=words):
        ecorepro.follow(pair, *arguments, **options)


def test_a_canard_explosion_holds_no_special_point():
    """Van der Pol's cycles are all stable, though they grow to full size within 1e-10 of a = 1 − ε/8 − 3ε²/32."""
    relaxing = model({"x": "(y - x^3/3 + x)/0.01", "y": "a - x"}, {"a": 0.99}, {"x": 1, "y": 0})
    found = ecorepro.follow(relaxing, "a", 0.99, 1.01)
    assert found.points["kind"].tolist() == ["hopf"]
    cycles = found.branches[found.branches["solution"] == "cycle"]
    assert cycles["stable"].all() and cycles["min_x"].min() < -1.9
    assert cycles.loc[cycles["min_x"].between(-1.5, 0), "a"].to_numpy() == pytest.approx(
        1 - 1 / 800 - 3 / 320000, abs=1e-6
    )


def test_a_predator_that_grows_by_its_square_invades_a_cycle():
    """With Z' = Z²·q, the sign of q's mean on the cycle decides. Simulation alone puts the threshold at 24.72."""
    found = ecorepro.follow(ecorepro.load_model("rai/holling"), "K", 23, 30, settings={"a1": 1})
    assert values(found, "invasion") == [pytest.approx(24.72, abs=0.005)]
    assert len(ends(found, "Z falls to zero")) == 1
