import numpy as np
import pytest

from ecorepro import Numerics
from ecorepro.analysis.basins.attractors import label_attractors
from ecorepro.analysis.basins.measures import basin_entropy, uncertainty_exponent
from ecorepro.analysis.basins.pictures import basin_rows
from ecorepro.analysis.classifier.classify import classify_runs
from ecorepro.analysis.experiments.simulate import simulate, simulate_whole
from ecorepro.analysis.experiments.survey import start_runs, survey
from ecorepro.models.model import model_from_mapping
from ecorepro.papers.experiments import Axis, Basin
from ecorepro.papers.simulation import Simulation

SQUARE = np.stack(np.meshgrid(*[np.linspace(0.0013, 0.9987, 100)] * 2, indexing="ij"), axis=2)


def exponent_of(label_of):
    return uncertainty_exponent(SQUARE, label_of(SQUARE.reshape(-1, 2)).reshape(100, 100), label_of, segments=200)


def escape_side(points, slope):
    """The gap by which x leaves under a tent map. The basins' boundary has dimension ln 2 / ln slope across."""
    x, side = 0.63 * points[:, 0] + 0.37 * points[:, 1], np.full(len(points), -1)
    for step in range(60):
        x = slope * np.minimum(x, 1 - x).clip(min=-1)
        side = np.where((side < 0) & (x > 1), step % 2, side)
    return side.clip(min=0)


def test_a_smooth_boundary_has_exponent_one():
    assert exponent_of(lambda points: (np.hypot(*points.T) < 0.7).astype(int)) == (1, 0)


def test_fine_smooth_stripes_are_not_fractal():
    assert exponent_of(lambda points: (np.sin(900 * points[:, 0]) > 0).astype(int))[0] == 1


@pytest.mark.parametrize("slope", [3, 5])
def test_a_cantor_boundary_has_its_known_exponent(slope):
    assert exponent_of(lambda points: escape_side(points, slope))[0] == pytest.approx(
        1 - np.log(2) / np.log(slope), abs=0.06
    )


def test_outcomes_mixed_at_every_scale_have_an_exponent_near_zero():
    random = np.random.default_rng(0)
    assert exponent_of(lambda points: random.integers(2, size=len(points)))[0] < 0.07


def test_a_picture_of_one_colour_has_no_boundary():
    assert np.isnan(exponent_of(lambda points: np.zeros(len(points), int))[0])
    assert basin_entropy(np.zeros((20, 20), int)) == (0, 0)


def test_basin_entropy_of_known_pictures():
    columns = np.tile(np.arange(20), (20, 1))
    assert basin_entropy(columns % 5) == pytest.approx((np.log(5), np.log(5)))
    mixed = np.mean([-(p * np.log(p) + (1 - p) * np.log(1 - p)) for p in (0.2, 0.4, 0.6, 0.8)])
    assert basin_entropy((columns < 10).astype(int)) == pytest.approx((mixed * 4 / 16, mixed))


def test_the_damped_double_well_has_two_mirrored_basins_with_a_smooth_boundary(system):
    experiment = Basin(kind="basin", model="duffing", vary={name: Axis(low=-3, high=3) for name in "xy"})
    simulation = Simulation("wells", system("duffing"), experiment, Numerics(), points=30)
    picture, summary, attractors = simulate_whole(simulation).values()
    labels = picture["attractor"].to_numpy()
    assert sorted(attractors["max_x"]) == pytest.approx([-1, 1])
    assert (labels + labels[::-1] == 1).all()
    assert summary.iloc[0][["attractors", "uncertainty_exponent", "fractal", "riddled"]].tolist() == [2, 1, 0, 0]
    assert simulate(simulation, 100, 140).equals(simulate(simulation, 0, 140).iloc[100:].reset_index(drop=True))


def test_an_extinction_is_found_when_no_known_attractor_has_it():
    """With an Allee effect, every start below the threshold dies out."""
    model = model_from_mapping({"equations": {"x": "x * (1 - x) * (x - 0.3)"}, "start": {"x": 0.9}})
    known = classify_runs(start_runs(model, model.inputs, 1e-9), Numerics())
    outcomes = classify_runs(start_runs(model, {"x": np.array([0.29, 0.31])}, 1e-9), Numerics(), known=known)
    assert outcomes["extinct"].ravel().tolist() == [True, False]
    assert outcomes["growth"][0] == pytest.approx(-0.3)


def test_cycles_of_one_period_and_size_are_told_apart_by_their_place(system):
    """At rho = 100 the Lorenz system has two cycles that are each other's mirror image."""
    model = system("lorenz")
    starts = {"x": np.array([1, -1, 1.0]), "y": np.array([1, -1, 1.0]), "rho": 100}
    rows = survey(model, model.inputs | starts, Numerics(), threads=1)
    assert rows["period"][0] == pytest.approx(rows["period"][1])
    assert label_attractors(model, rows)[0].tolist() == [0, 1, 0]


def test_a_start_that_joins_no_known_cycle_is_still_classified(system):
    """The picture is of x and y, and its sample finds one cycle. With K = 1 the same start comes to rest."""
    experiment = Basin(kind="basin", model="predation", vary={name: Axis(low=0.5, high=2) for name in "xy"})
    simulation = Simulation("cycle", system("predation"), experiment, Numerics(patience=2**12), points=20)
    rows = basin_rows(simulation, {"x": np.ones(2), "y": np.ones(2), "K": np.array([3.0, 1.0])}, threads=1)
    assert rows["regime"].tolist() == ["periodic", "equilibrium"]
    assert rows["max_x"][1] == pytest.approx(0.6)
