from itertools import combinations
from urllib.parse import quote

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.cbook import is_math_text
from matplotlib.colors import to_rgb

from ecorepro.expressions.expression import parse_expression
from ecorepro.figures import style
from ecorepro.figures.contours import isocline
from ecorepro.figures.files import evidence_file, figure_file, plane_file
from ecorepro.figures.scales import Scale
from ecorepro.figures.text import number, plain, with_symbols

seeded = settings(derandomize=True, deadline=None, max_examples=150, database=None)


def test_file_names_are_safe_and_differ_even_without_case():
    names = [evidence_file(text) for text in ("p/d", "p/D", "p-d", "../p/d", "", "x" * 300, "x" * 301, "é", "e")]
    names += [plane_file(*parts) for parts in (("T 1", "d, K"), ("T 1", "D, K"), ("T", "1 d, K"), ("T 1", "α"))]
    assert len({name.casefold() for name in names}) == len(names)
    assert all(quote(name, safe="") == name and len(name) < 100 and name[0].isalpha() for name in names)
    assert figure_file("Fig. 3.1", "png") == figure_file("Fig. 3.1", ".png") == "fig-3.1.png"


@seeded
@given(st.text("$\\x{^ \n"))
def test_users_words_are_never_mathtext(text):
    assert not is_math_text(plain(text))
    assert plain(text).replace(r"\$", "$") == " ".join(text.split())


def test_only_symbols_are_typeset():
    found = with_symbols("a paper's w11, s and a = 2 for prey", ["a", "s", "prey"])
    assert found == "a paper's $w_{11}$, $s$ and $a$ = 2 for prey"
    assert not is_math_text(with_symbols("$x$ is x", ["x"]))


def test_numbers():
    values = [0, -0.0, 0.1 + 0.2, -3, 12000, 1e-4, 1e-8, -1e9, 2.5e6]
    assert list(map(number, values)) == ["0", "0", "0.3", "−3", "12000", "0.0001", "10⁻⁸", "−10⁹", "2.5×10⁶"]


@seeded
@given(st.lists(st.floats(), max_size=4), st.booleans(), st.sampled_from([0, 0.05]))
def test_a_scale_shows_whatever_can_be_drawn(values, log, margin):
    scale = Scale.around("", values, log, margin)
    places, (ticks, labels) = scale.place(values), scale.ticks(2)
    assert scale.low < scale.high and not (np.abs(scale.share(places) - 0.5) > 0.5 + 1e-9).any()
    assert 0 < len(set(labels)) == len(ticks)


def test_rounding_noise_is_not_magnified():
    scale = Scale.around("", [5, 5 + 1e-12])
    assert scale.high - scale.low > 0.05


def test_an_uneven_grid_is_drawn_as_equal_cells_and_labelled_by_value():
    values = np.array([digit / 10**power for power in (3, 2, 1) for digit in range(1, 10)] + [1])
    scale = Scale.of_grid("", values)
    places, labels = scale.ticks(1.5)
    assert scale.is_uneven and {"0.001", "0.01", "0.1", "1"} <= set(labels)
    assert places == list(map(float, labels))
    assert np.diff(scale.share(values)) == pytest.approx(1 / len(values))
    assert scale.centres(len(values)) == pytest.approx(values)


def test_a_pole_is_no_isocline():
    scales = {name: Scale(name, 0, 3) for name in "xy"}
    x, y = isocline(parse_expression("(y - 2)/(x - 1)"), {}, scales, positive=True).T
    away = ~np.isnan(x) & (np.abs(y - 2) > 0.05)
    assert np.nanmin(x) < 0.1 and np.nanmax(x) > 2.9 and not away.any()


# Linear RGB as seen without red or green cones (Viénot, Brettel and Mollon 1999).
EYES = {
    "normal": np.eye(3),
    "protan": [[0.1124, 0.8876, 0], [0.1124, 0.8876, 0], [0.004, -0.004, 1]],
    "deutan": [[0.2928, 0.7072, 0], [0.2928, 0.7072, 0], [-0.0223, 0.0223, 1]],
}
SEEN_TOGETHER = {
    "regimes": [*style.REGIME_COLOURS.values(), style.POLE_COLOUR],
    "survivors": [*style.AREA_COLOURS, style.REGIME_COLOURS["blow-up"], style.REGIME_COLOURS["undecided"]],
    "lines": style.LINE_COLOURS,
    "verdicts": [*style.VERDICT_COLOURS.values(), style.PAPER],
}


def cielab(colour, eye):
    rgb = np.array(to_rgb(colour))
    linear = (eye @ np.where(rgb < 0.04045, rgb / 12.92, ((rgb + 0.055) / 1.055) ** 2.4)).clip(0, 1)
    to_xyz = np.array([[0.4124, 0.3576, 0.1805], [0.2126, 0.7152, 0.0722], [0.0193, 0.1192, 0.9505]])
    x, y, z = np.cbrt(to_xyz @ linear / to_xyz.sum(axis=1))
    return np.array([116 * y - 16, 500 * (x - y), 200 * (y - z)])


@pytest.mark.parametrize("eye", EYES)
@pytest.mark.parametrize("palette", SEEN_TOGETHER)
def test_colours_stay_apart_for_colour_blind_readers(palette, eye):
    seen = {colour: cielab(colour, np.array(EYES[eye])) for colour in SEEN_TOGETHER[palette]}
    assert [(a, b) for a, b in combinations(seen, 2) if np.linalg.norm(seen[a] - seen[b]) < 15] == []
