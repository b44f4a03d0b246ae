import numpy as np
import pytest

from ecorepro import classify
from ecorepro.analysis.experiments.survey import start_runs
from ecorepro.analysis.solvers.lyapunov import aim_tangents, measure_spectrum
from ecorepro.engine.layout import TANGENTS


def test_the_lorenz_spectrum_is_the_published_one(system):
    row = classify(system("lorenz")).iloc[0]
    spectrum = row[["lyapunov_1", "lyapunov_2", "lyapunov_3"]].to_numpy(dtype=float)
    assert row["regime"] == "chaotic"
    assert 0 < row["lyapunov_error"] < 0.02
    assert spectrum == pytest.approx([0.9056, 0, -14.5723], abs=4 * row["lyapunov_error"])
    assert row["lyapunov_error"] == max(row[f"lyapunov_error_{place}"] for place in (1, 2, 3))
    assert spectrum.sum() == pytest.approx(-41 / 3, abs=1e-5)


@pytest.mark.parametrize("detail", ["tangent", "leading"])
def test_the_standard_error_is_the_scatter_between_runs(detail, system):
    model = system("lorenz")
    runs = start_runs(model, model.inputs | {"x": np.linspace(1, 2, 128)}, 1e-7)
    runs.advance(100)
    aim_tangents(runs)
    spectrum = measure_spectrum(runs, 8, steps=1024, samples=8, detail=detail)
    assert spectrum.exponents.mean(axis=0) == pytest.approx([0.9056, 0, -14.5723], abs=0.005)
    assert spectrum.errors[:, 0].mean() == pytest.approx(spectrum.exponents[:, 0].std(), rel=0.4)


def test_an_absent_population_keeps_its_exponent_on_a_long_run(system):
    model = system("power")
    runs = start_runs(model, model.inputs | {"x": 0}, 1e-9)
    assert measure_spectrum(runs, 4, duration=2000).across[0, 0] == pytest.approx(-1, abs=1e-5)
    assert runs.time[0] == 1e4


def test_an_equilibrium_away_from_zero_keeps_its_exponent_too(system):
    runs = start_runs(system("power"), {"x": 1, "a": 1, "b": -1}, 1e-9)
    assert measure_spectrum(runs, 4, duration=2000).exponents[0, 0] == pytest.approx(-1, abs=1e-5)


def test_a_limit_cycle_has_a_zero_exponent_whatever_the_first_vector(system):
    angles = np.linspace(0, np.pi, 7)
    runs = start_runs(system("oscillator"), {"x": 2 + 0 * angles, "y": 0, "damping": 0, "mu": 1}, 1e-9)
    runs.table[:, TANGENTS] = np.stack([np.cos(angles), np.sin(angles)], axis=1)
    runs.table[:, TANGENTS + 1] = np.stack([-np.sin(angles), np.cos(angles)], axis=1)
    exponents = measure_spectrum(runs, 2, duration=10 * 6.6632868593).exponents
    assert exponents[:, 0] == pytest.approx(0, abs=1e-6)


def test_the_exponents_sum_to_the_mean_trace(system, scipy_orbit):
    model = system("predation")
    row = classify(model).iloc[0]
    times = 600 + np.linspace(0, row["period"], 400, endpoint=False)
    x, y = scipy_orbit(model, times[-1], t_eval=times, rtol=1e-9).y
    trace = 1 - 2 * x / 3 - y / (1 + x) ** 2 + 0.8 * x / (1 + x) - 0.3
    assert row["lyapunov_1"] + row["lyapunov_2"] == pytest.approx(trace.mean(), abs=1e-6)
