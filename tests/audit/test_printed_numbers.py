"""Claims on printed numbers. Lorenz's exponents are 0.9056, 0 and -14.5723 (Sprott 2003); the rest is algebra."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from ecorepro import Numerics
from ecorepro.analysis.experiments.fields import long_run_fields
from ecorepro.analysis.experiments.sampling import sample_attractor
from ecorepro.analysis.experiments.simulate import simulate_whole
from ecorepro.analysis.experiments.spectra import kaplan_yorke
from ecorepro.audit.causes.last_digit import one_digit_off, wide_of_printed
from ecorepro.audit.data import Data
from ecorepro.audit.longer_runs import keep_sharper, run_longer
from ecorepro.audit.pool import judged
from ecorepro.audit.printed_numbers import describe_numbers, with_error
from ecorepro.figures.draw import figure_page
from ecorepro.papers.paper import load_paper
from ecorepro.papers.paper_file import Claim
from ecorepro.papers.preset import Preset

NUMERICS = Numerics(patience=2**13, budget=2**17)
PRESET = Preset(
    plane=8, line=61, basin=20, search=6, evidence=4, recheck=1, grid=NUMERICS, sweep=NUMERICS, point=NUMERICS
)
PAPER = load_paper(Path(__file__).with_name("printed"))


@pytest.fixture(scope="module")
def data():
    return Data(PAPER, PRESET, simulate_whole)


def verdict(data, experiment, holds):
    claim = Claim(id="a", item="A", place="A", says="A", experiments=[experiment], holds=holds)
    run_longer(claim, data, threads=1)
    return judged(claim, data)


def sentences(data, experiment, holds):
    verdict(data, experiment, holds)
    return describe_numbers(holds, [data.fields(experiment)], data.simulations[experiment].model, PAPER.file.species)


def section(data, experiment):
    series = data.table(experiment, "series")
    return series[series["@part"] == "section"]


@pytest.mark.parametrize(
    ("experiment", "holds"),
    [
        ("rest", "star_x == 0.6 and star_y == 1.12 and star_y - 1.12 == 0 and not star_y < 1.12 and star_y >= 1.12"),
        ("rest", "eigen_re_1 ~= -0.0188 and eigen_re_2 ≈ -0.01875 and eigen_im_1 ~= 0.3618 and eigen_im_2 ~= -0.3618"),
        ("rest", "kaplan_yorke == 0"),
        ("prey-alone", "eigen_re_1 == 7/30 and eigen_re_2 == -1 and eigen_im_1 == 0"),
        ("starved", "eigen_re_1 == -1/30 and eigen_re_2 == -1"),
        ("cycle", "lyapunov_1 == 0 and lyapunov_2 < 0 and kaplan_yorke == 1 and eigen_re_1 > 0"),
        ("cycle", "period ~= 20.23455 and not period ~= 20.23456"),
        ("chaos", "lyapunov_1 ~= 0.9 and lyapunov_2 ~= 0.00 and lyapunov_3 ~= -14.57 and kaplan_yorke ~= 2.06"),
        ("chaos", "lyapunov_1 + lyapunov_2 + lyapunov_3 ~= -13.67"),
    ],
)
def test_a_correct_number_is_reproduced(data, experiment, holds):
    assert verdict(data, experiment, holds) == "reproduced"


@pytest.mark.parametrize(
    ("experiment", "holds"),
    [
        ("rest", "star_y ~= 1.10"),
        ("rest", "star_y == 1.120001"),
        ("chaos", "lyapunov_1 ~= 0.92"),
        ("chaos", "kaplan_yorke ~= 2.07"),
        ("chaos", "mean_z ~= 27.0"),
    ],
)
def test_a_wrong_number_differs(data, experiment, holds):
    assert verdict(data, experiment, holds) == "differs"


def test_a_number_that_is_one_off_in_its_last_digit_is_a_slip(data):
    def claim(holds):
        return Claim(id="a", item="A", place="A", says="A", experiments=["rest"], holds=holds)

    near, far = claim("equilibrium and star_x ~= 0.60 and eigen_im_2 ~= -0.361"), claim("star_y ~= 1.15")
    assert one_digit_off(near, data).sentence.startswith("It holds with -0.362 for -0.361,")
    assert one_digit_off(far, data) is None
    assert one_digit_off(claim("star_x ~= 0.7"), data) is None
    assert wide_of_printed(far, data).sentence == "The printed 1.15 is 0.03 away, which is more than its rounding."


def test_longer_runs_decide_what_the_first_cannot():
    data = Data(PAPER, PRESET, simulate_whole)
    first = dict(data.fields("chaos"))
    assert verdict(data, "chaos", "lyapunov_1 > 0.9") == "reproduced"
    sharper = data.fields("chaos")
    assert sharper["lyapunov_1±"] < first["lyapunov_1±"] / 3
    assert keep_sharper(sharper, first)["lyapunov_1"] == sharper["lyapunov_1"]
    assert keep_sharper(sharper, first | {"lyapunov_1": np.array([0.5])})["lyapunov_1"] == 0.5


def test_a_torus_has_two_zero_exponents_and_a_known_average(system):
    model = system("two-clocks")
    found = sample_attractor(model, model.inputs | {"u": 1.0}, 1e-9, steps=4096, exponent=0, threads=1)
    assert (found["lyapunov_1"], found["lyapunov_2"], found["kaplan_yorke"]) == ((0, 0), (0, 0), (2, 0))
    for name, value in (("lyapunov_3", -2), ("mean_x", 0), ("max_u", 1), ("span_v", 2)):
        assert abs(found[name][0] - value) < 4 * found[name][1] + 1e-6 < 0.01


def test_more_digits_than_any_run_can_confirm_are_undecided(data):
    assert verdict(data, "chaos", "lyapunov_1 ~= 0.9056") == "undecided"
    text = sentences(data, "chaos", "lyapunov_1 ~= 0.9056")
    assert text.startswith("The largest Lyapunov exponent is 0.90")
    assert " ± 0.00" in text
    assert "too large to confirm its last digit" in text


def test_sentences_set_the_number_beside_the_printed_one(data):
    assert sentences(data, "rest", "star_y ~= 1.1 and eigen_im_1 ~= 0.37") == (
        "The equilibrium level of the predator is 1.12, which rounds to the printed 1.1. "
        "The imaginary part of the first eigenvalue is 0.3618; the paper prints 0.37."
    )
    assert [with_error(0.0203141, error) for error in (3.2e-5, 1.2e-4)] == ["0.02031 ± 0.00003", "0.02031 ± 0.00012"]


def test_the_lag_is_scipys(data, scipy_orbit):
    fields, model = data.fields("cycle"), PAPER.models["predation"]
    # The prey peaks where its growth per capita is zero, and the predator where the prey falls through 0.6.
    events = [lambda _, u: 1 - u[0] / 3 - u[1] / (1 + u[0]), lambda _, u: u[0] - 0.6]
    for event in events:
        event.direction = -1
    prey, predator = scipy_orbit(model, 700, events=events, rtol=1e-9).t_events
    lag = (predator[-1] - prey[-1]) / (prey[-1] - prey[-2]) % 1
    assert (fields["lag_x_y"][0], fields["lag_y_x"][0]) == pytest.approx((lag, 1 - lag), abs=1e-5)
    assert np.isnan(data.fields("rest")["lag_x_y"][0])


def test_the_kaplan_yorke_dimension():
    spectra = np.array([[0.9, 0, -14.4], [-1, -2, -3], [0, 0, -1], [2, 1, -1], [1, -2, -np.inf], [np.nan, 0, -1]])
    np.testing.assert_allclose(kaplan_yorke(spectra, np.zeros_like(spectra))[0], [2.0625, 0, 2, 3, 1.5, np.nan])


def test_a_model_keeps_its_own_meaning_of_a_new_name(data):
    model = replace(PAPER.models["lorenz"], parameters={"kaplan_yorke": 7.0, "eigen_re_1": 8.0})
    fields = long_run_fields(model, model.inputs, data.table("chaos").drop(columns="eigen_re_1"))
    assert (fields["kaplan_yorke"][0], fields["eigen_re_1"][0]) == (7, 8)
    assert "kaplan_yorke±" not in fields


def test_a_section_lies_where_it_was_asked_for(data):
    peaks, plane = section(data, "chaos"), section(data, "plane")
    assert min(len(peaks), len(plane)) > 800
    np.testing.assert_allclose(peaks["x"] * peaks["y"], 8 / 3 * peaks["z"], rtol=1e-4)
    np.testing.assert_allclose(plane["z"], 27, rtol=1e-6)
    assert (plane["x"] * plane["y"] > 8 / 3 * 27).all()
    assert np.ptp(section(data, "cycle")["y"]) < 1e-5
    assert section(data, "starved").empty


def test_the_return_map_is_lorenzs_tent(data):
    page = figure_page(PAPER.file.figures[0], data)
    now, following = page.figure.axes[0].lines[-1].get_xydata().T
    ordered, cusp = following[np.argsort(now)], np.sort(now).searchsorted(now[following.argmax()])
    assert (np.diff(ordered[:cusp:20]) > 0).all()
    assert (np.diff(ordered[cusp::20]) < 0).all()
