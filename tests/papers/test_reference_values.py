"""Values computed independently of ecorepro, with a scalar Dormand–Prince pair, SciPy or heyoka."""

import numpy as np
import pytest

from ecorepro import Numerics, classify, integrate, load_model
from ecorepro.analysis.experiments.simulate import simulate_whole
from ecorepro.analysis.experiments.survey import start_runs, survey
from ecorepro.analysis.solvers.lyapunov import measure_spectrum
from ecorepro.audit.second_solver import second_opinion
from ecorepro.papers.experiments import Axis, Range
from ecorepro.papers.paper import load_paper
from ecorepro.papers.simulation import Simulation
from ecorepro.reading.locations import bundled_papers


def outcome(name, **inputs):
    model = load_model(name)
    return survey(model, model.inputs | inputs, Numerics(), threads=1, tries=16).iloc[0]


def ends(name, holds, vary, **settings):
    axes = {parameter: Axis(low=low, high=high) for parameter, (low, high) in vary.items()}
    experiment = Range(kind="range", model=name, holds=holds, vary=axes, set=settings, ensemble=2)
    simulation = Simulation(
        "range", load_model(name), experiment, Numerics(patience=2**15, budget=2**18, closure=1e-3), 4
    )
    return simulate_whole(simulation)["range@ends"].set_index(["parameter", "end"])


def test_rai_top_predator_dies_out_like_one_over_t():
    model, point = load_model("rai/holling"), {"a1": 0.5, "K": 40}
    sizes = [integrate(model, point, t_end=time)["Z"][0] for time in (1e3, 1e4, 1e5)]
    assert sizes == pytest.approx([0.11, 0.014, 0.0015], rel=0.15)  # the reference times are approximate
    assert classify(model, point)["extinct"][0] == ["Z"]


@pytest.mark.parametrize(("a1", "threshold"), [(1, 24.72), (1.5, 40.93), (2, 59.72)])
def test_rai_invasion_thresholds(a1, threshold):
    rates = [outcome("rai/holling", a1=a1, K=threshold + step, Z=0)["growth_Z"] for step in (-0.01, 0.01)]
    assert rates[0] > 0 > rates[1]


def test_rai_hopf_point_without_the_top_predator():
    assert ends("rai/holling", "periodic", {"K": (10, 50)}, Z=0).loc["K", "min"]["value"] == pytest.approx(270 / 13)


@pytest.mark.parametrize(("name", "level"), [("rai/holling", 29.007), ("rai/crowley", 5.659)])
def test_rai_top_predator_is_stranded_where_the_middle_one_dies(name, level):
    row = outcome(name, c=0.04)
    assert (row["regime"], row["extinct"]) == ("equilibrium", ["Y"])
    assert (row["max_X"], row["max_Z"]) == pytest.approx((36, level), abs=5e-4)


def test_rai_blow_up_times():
    rows = classify(load_model("rai/beddington"), {"c": [0.03, 0.05]})
    assert rows["blow_up_time"].tolist() == pytest.approx([331.258, 77.7197], rel=2e-6)


@pytest.mark.parametrize(("name", "exponent"), [("rai/holling", 0.046), ("rai/beddington", 0.034)])
def test_rai_chaos(name, exponent):
    rows = classify(load_model(name), {"a2": [0.7, 1]})
    assert rows["regime"].tolist() == ["periodic", "chaotic"]
    assert rows["lyapunov_1"][1] == pytest.approx(exponent, rel=0.15)


def test_rai_crowley_martin_chaos_ends_on_a_long_cycle_that_scipy_confirms():
    model = load_model("rai/crowley")
    early = measure_spectrum(start_runs(model, model.inputs | {"a2": 1}, 1e-9), 4, duration=2000)
    assert early.exponents[0, 0] == pytest.approx(0.003, abs=0.002)
    row = survey(model, model.inputs | {"a2": 1}, Numerics(patience=2**21, budget=2**22), threads=1).iloc[0]
    assert row["regime"] == "periodic"
    assert second_opinion(model, model.inputs | {"a2": 1}, row)[0]


def test_upadhyay_regimes():
    rows = classify(load_model("upadhyay/chain"), {"w11": [0.01, 0.022, 0.025, 0.035, 0.06, 0.0959]})
    assert rows["regime"].tolist() == ["chaotic", "periodic", "chaotic", "periodic", "periodic", "periodic"]
    assert rows["lyapunov_1"][[0, 2]].tolist() == pytest.approx([0.0036, 0.002], abs=5e-4)
    assert np.log10(rows["min_y"][0] / 5e-29) == pytest.approx(0, abs=0.3)
    assert rows["period"][[1, 3]].tolist() == pytest.approx([221.34661, 981.31461], rel=1e-7)
    assert rows["peaks_z"][[1, 3, 4]].tolist() == [2, 14, 1]
    assert rows["extinct"].tolist() == [[]] * 5 + [["z"]]
    assert outcome("upadhyay/chain", w11=0, z=0)["growth_z"] == pytest.approx(0.095868, abs=1e-6)


def test_gakkhar_data_sets():
    experiments = load_paper(bundled_papers() / "gakkhar").file.experiments
    rows = {number: outcome("gakkhar/web", **experiments[f"data-{number}"].set) for number in range(10, 16)}
    assert [row["regime"][:3] for row in rows.values()] == ["equ", "equ", "per", "per", "per", "equ"]
    assert [row["extinct"] for row in rows.values()] == [["y1"]] * 4 + [[]] * 2
    assert [rows[10]["growth_y1"], rows[11]["growth_y1"]] == pytest.approx([-0.26882, -0.23755], abs=1e-5)
    assert rows[14]["period"] == pytest.approx(21.911687, rel=1e-7)
    stars = np.array([row[["star_y1", "star_y2", "star_y3"]] for row in rows.values()], dtype=float)
    assert np.isnan(stars[:4]).all()
    assert stars[4:] == pytest.approx(np.array([[0.1084, 0.4347, 0.3580], [0.2214, 0.4638, 0.4409]]), abs=6e-5)
    assert rows[14]["star_leading"] > 0 > rows[15]["star_leading"]


def test_bhandari_one_prey_ends_are_the_analytic_ones():
    vary = {"a1": (1, 9), "b1": (0.002, 0.03), "c1": (12, 50), "d1": (40, 200), "a3": (0.4, 1.5)}
    found = ends("bhandari/one-prey", "periodic and coexist", vary)
    assert found[found["kind"] == "hopf"]["value"].tolist() == pytest.approx(
        [3, 0.011, 18.6957, 110, 1.06977], rel=5e-6
    )
    assert (found["kind"] == "open").sum() == 5


def test_bhandari_two_prey_hopf_points_and_a_cycle_that_outlives_one():
    vary = {"a1": (2, 4), "b1": (0.009, 0.04), "c1": (12, 22), "d1": (90, 300), "a3": (0.9, 1.5)}
    found = ends("bhandari/two-prey", "periodic and coexist", vary)
    closed = found[found["kind"] != "open"]
    assert closed["hopf"].tolist() == pytest.approx([2.287826, 0.0262451, 13.33765, 208.3698, 1.338342], rel=2e-6)
    assert found.loc["a1", "min"]["inner"] < 2.2875


def test_chattopadhyay_regimes_and_threshold():
    rows = classify(load_model("chattopadhyay/omnivory"), {"c": [0, 1e-4, 1]})
    assert rows["regime"].tolist() == ["chaotic", "periodic", "periodic"]
    assert rows["lyapunov_1"][0] == pytest.approx(0.045, abs=0.008)
    assert np.log10(rows["min_x"][0]) == pytest.approx(-51, abs=0.5)
    found = ends("chattopadhyay/omnivory", "interior_stable", {"c": (1, 8)}, c=5)
    assert found.loc["c", "min"]["value"] == pytest.approx(3.947803, abs=1e-6)
