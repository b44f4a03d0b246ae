import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ecorepro import Numerics, classify


@settings(derandomize=True, max_examples=15, deadline=None)
@given(st.floats(0.1, 0.6), st.floats(0.02, 0.9))
def test_predation_changes_regime_where_the_algebra_says(system, mortality, margin):
    prey = mortality / (0.8 - mortality)
    hopf = 2 * prey + 1
    capacities = [prey * (1 - margin), prey + (hopf - prey) * margin, hopf * (1 + margin)]
    rows = classify(system("predation"), {"m": mortality, "K": capacities})
    assert rows["regime"].tolist() == ["equilibrium", "equilibrium", "periodic"]
    assert rows["extinct"].tolist() == [["y"], [], []]
    assert rows["max_x"][:2].tolist() == pytest.approx([capacities[0], prey], rel=1e-9)


@pytest.mark.parametrize("damping", [1e-2, 1e-4, 1e-6])
def test_a_slowly_damped_focus_is_not_a_cycle(damping, outcome):
    row = outcome("oscillator", damping=damping)
    assert row["regime"] == "equilibrium"
    assert row["lyapunov_1"] == pytest.approx(-damping / 2)


def test_van_der_pol_has_its_published_period_and_amplitude(outcome):
    row = outcome("oscillator", mu=1)
    assert (row["period"], row["max_x"]) == pytest.approx((6.6632868593, 2.0086198609), rel=1e-8)
    assert (row["regime"], row["peaks_x"]) == ("periodic", 1)


def test_neutral_cycles_are_periodic_and_keep_their_start(outcome):
    row = outcome("predation", K=1e300, h=0, e=1, m=1, x=2)
    assert row["regime"] == "periodic"
    assert row["max_x"] == pytest.approx(2, rel=1e-6)
    assert (row["lyapunov_1"], row["lyapunov_2"]) == pytest.approx((0, 0), abs=1e-6)


def test_two_clocks_make_a_torus_unless_they_are_in_step(outcome):
    assert outcome("two-clocks")["regime"] == "quasi-periodic"
    locked = outcome("two-clocks", w=1.5)
    assert (locked["period"], locked["peaks_x"], locked["peaks_u"]) == pytest.approx((4 * np.pi, 2, 3))


def test_a_stiff_system_is_solved_or_named(outcome):
    assert outcome("oscillator", mu=100, x=2)["period"] == pytest.approx(162.837, rel=1e-5)
    row = outcome("oscillator", Numerics(patience=2**12, budget=2**14), mu=1e4, x=2)
    assert row["regime"] == "undecided"
    assert "stiff" in row["note"]


def test_steps_too_short_to_move_a_slow_variable_do_not_pass_for_rest(outcome):
    brief, y_follows_x = Numerics(patience=2**12, budget=2**13), {"b": 0, "s": 0, "c": 1e12, "d": 1e12, "x": 2}
    row = outcome("two-species", brief, **y_follows_x)
    assert (row["max_x"], row["lyapunov_1"], row["note"]) == (pytest.approx(1), pytest.approx(-1), "")
    assert outcome("two-species", brief, a=-1, **y_follows_x)["regime"] == "undecided"


@pytest.mark.parametrize("rtol", [1e-14, 1e-4])
def test_a_very_tight_or_loose_tolerance_gives_the_same_regimes(rtol, system):
    rows = classify(system("predation"), {"K": [0.5, 2, 3]}, numerics=Numerics(rtol=rtol))
    assert rows["regime"].tolist() == ["equilibrium", "equilibrium", "periodic"]
    assert (rows["extinct"][0], rows["period"][2]) == (["y"], pytest.approx(20.23455))


def test_a_small_budget_gives_undecided_and_no_guess(outcome):
    row = outcome("two-clocks", Numerics(patience=2**10, budget=2**10))
    assert (row["regime"], row["extinct"]) == ("undecided", [])
    assert "budget" in row["note"]


def test_blow_up_has_its_time_and_a_pole_is_no_blow_up(outcome):
    assert outcome("power", a=0, b=1, x=0.25)["blow_up_time"] == pytest.approx(4, rel=1e-8)
    assert "no singularity" in outcome("power", a=1)["note"]
    row = outcome("pole")
    assert row["regime"] == "undecided"
    assert "pole" in row["note"]
    assert row["horizon"] == pytest.approx(0.5, rel=1e-6)


def test_extinction_follows_the_growth_rate_and_not_the_size(outcome):
    tiny = outcome("power", a=1, b=-1e40, x=1e-30)
    assert (tiny["extinct"], tiny["max_x"]) == ([], pytest.approx(1e-40, abs=0, rel=1e-9))
    assert outcome("power", a=-1e-5)["extinct"] == ["x"]
    assert outcome("predation", y=1e-200)["extinct"] == []


def test_a_population_started_at_zero_is_absent_and_shows_its_invasion_rate(outcome):
    row = outcome("predation", y=0)
    assert (row["regime"], row["extinct"], row["max_x"]) == ("equilibrium", ["y"], pytest.approx(3))
    assert (row["lyapunov_1"], row["lyapunov_2"]) == pytest.approx((0.3, -1))


def test_a_harvest_that_takes_a_stock_through_zero_says_when(outcome):
    root = np.sqrt(0.3 - 0.25)
    crossing, end = ((np.arctan(0.3 / root) + np.arctan(depth / root)) / root for depth in (0.5, np.inf))
    row = outcome("harvest")
    assert (row["regime"], row["blow_up_time"]) == ("blow-up", pytest.approx(end))
    assert f"x first crosses zero, at t = {crossing:.8g}" in row["note"]
    assert outcome("harvest", H=0.25)["max_x"] == pytest.approx(0.5)


def test_exponential_growth_is_unbounded_unless_a_ceiling_waits(outcome):
    row = outcome("two-species", a=0, x=-0.5)
    assert row["regime"] == "blow-up"
    assert "x grows exponentially, at a rate of 1." in row["note"]
    assert outcome("two-species", Numerics(patience=2**12, budget=2**14), a=-1e-20, x=-0.5)["regime"] != "blow-up"


def test_a_start_on_an_unstable_equilibrium_stays_there_and_says_so(outcome):
    row = outcome("two-species", b=2, s=1, c=-2, d=1, x=1 / 3, y=1 / 3)
    assert (row["regime"], row["max_x"], row["lyapunov_1"]) == ("equilibrium", 1 / 3, pytest.approx(1 / 3))
    assert "unstable" in row["note"]


def test_equal_competitors_rest_on_a_line_in_their_starting_proportions(outcome):
    row = outcome("two-species", s=1, c=-1, d=1)
    assert (row["regime"], row["extinct"], row["lyapunov_1"]) == ("equilibrium", [], 0)
    assert (row["max_x"], row["max_y"]) == pytest.approx((5 / 8, 3 / 8))


@pytest.mark.parametrize(
    ("b", "regime"), [(1.19, "equilibrium"), (1.2, "periodic"), (1.21, "heteroclinic"), (2.5, "heteroclinic")]
)
def test_three_rivals_near_a_heteroclinic_cycle_where_may_and_leonard_say(b, regime, outcome):
    row = outcome("three-rivals", b=b)
    assert (row["regime"], row["extinct"]) == (regime, [])
    if regime == "heteroclinic":
        assert (row["min_z"], row["max_z"]) == pytest.approx((0, 1))
        assert f"3 saddles in turn, and each round takes {((b - 1) / 0.2) ** 3:.4g} times" in row["note"]


def test_results_do_not_depend_on_the_batch_or_the_threads(system):
    model, numerics = system("upadhyay/chain"), Numerics(patience=2**13, budget=2**15)
    points = pd.DataFrame({"w11": np.linspace(0.01, 0.12, 40)})
    together = classify(model, points, threads=1, numerics=numerics)
    assert {"chaotic", "periodic"} <= set(together["regime"])
    shuffled = classify(model, points.sample(frac=1, random_state=0), threads=2, numerics=numerics)
    pd.testing.assert_frame_equal(shuffled.sort_index(), together, check_exact=True)
    for row in (0, 20, 39):
        alone = classify(model, points.iloc[[row]], numerics=numerics)
        pd.testing.assert_frame_equal(alone, together.iloc[[row]], check_exact=True)
