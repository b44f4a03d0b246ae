"""Pictures of models whose behaviour is known in closed form. One file, so that one process simulates them."""

import os
import subprocess
import sys

import matplotlib
import numpy as np
import pytest

from ecorepro.analysis.basins.attractors import DIVERGES, MEETS_POLE, UNSETTLED
from ecorepro.audit.claims import ClaimRow, claims_frame
from ecorepro.figures.draw import draw_figures
from ecorepro.figures.evidence import draw_evidence, evidence_page
from ecorepro.figures.files import evidence_file, plane_file
from ecorepro.figures.planes import plane_page
from ecorepro.figures.source import Source
from ecorepro.figures.style import AREA_COLOURS, PAPER, POLE_COLOUR, REGIME_COLOURS, VERDICT_COLOURS
from ecorepro.reading.errors import InputError

pytestmark = pytest.mark.filterwarnings("error")

EVERY_KIND = [
    {"show": "phase", "experiment": "cycle", "isoclines": True, "part": "start", "starts": [1, 2], "log": True},
    {"show": "map", "experiment": "plane", "hopf": True},
    {"show": "map", "experiment": "cells", "colour": "survivors"},
    {"show": "basin", "experiment": "basin"},
    {"show": "curves", "curves": {"f": "1/u", "g": "2"}, "over": {"u": {"low": 0, "high": 1}}},
    {"show": "series", "experiment": "cycle", "ylabel": "Density", "starts": [1, 2]},
    {"show": "bifurcation", "experiment": "sweep"},
    {"show": "fields", "experiment": "sweep", "axes": ["min_y", "period"], "log": True},
]


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())


def cell(first, second, published, verdict, **more):
    more = {"group": "d, K", "first": first, "second": second} | more
    return ClaimRow(f"toy/{first}-{second}", "toy", "Table 1", "cell", "", "", published, "", verdict, **more)


def test_every_kind_of_panel_fits_on_its_page(draw):
    picture = draw(*EVERY_KIND)
    assert picture.misplaced() == []
    assert all(f"({letter})" in picture.words for letter in "abcdefgh")


def test_a_map_puts_each_regime_where_theory_does(draw):
    picture = draw(
        {"show": "map", "experiment": "plane"}, {"show": "map", "experiment": "plane", "colour": "survivors"}
    )
    assert picture.colour(0, 0.2, 4) == REGIME_COLOURS["periodic"]
    assert picture.colour(0, 0.5, 2) == REGIME_COLOURS["equilibrium"]
    assert picture.colour(1, 0.2, 0.4) == AREA_COLOURS[0]
    assert picture.colour(1, 0.6, 0.4) == AREA_COLOURS[1]
    assert picture.words.count("$y$ dies out") == 2


def test_the_curves_of_a_map_are_the_analytic_ones(data):
    curves = data.table("plane", "curves")
    assert set(curves["kind"]) == {"hopf", "invasion"}
    for kind, threshold in (("hopf", lambda d: (1 + d) / (1 - d)), ("invasion", lambda d: d / (1 - d))):
        d, k = curves.loc[curves["kind"] == kind, ["first", "second"]].to_numpy().T
        assert np.ptp(d) > 0.3
        assert k == pytest.approx(threshold(d), rel=1e-3)


def test_a_diagram_has_its_branches_and_says_where_they_meet(draw):
    picture = draw({"show": "bifurcation", "experiment": "sweep"})
    assert "unstable branch" in picture.words
    assert "Hopf at" in picture.words
    assert "H" in [text.get_text() for text in picture.figure.axes[1].texts]


def test_isoclines_cross_at_the_equilibrium(draw):
    picture = draw({"show": "phase", "experiment": "rest", "isoclines": True, "part": "start"})
    *_, rest, prey, predator = (line.get_xydata() for line in picture.figure.axes[0].lines)
    assert prey[:, 1] == pytest.approx((1 - prey[:, 0] / 1.2) * (1 + prey[:, 0]), abs=1e-3)
    assert predator[:, 0] == pytest.approx(3 / 7, abs=1e-3)
    assert rest[0] == pytest.approx([3 / 7, (1 - 3 / 7 / 1.2) * 10 / 7], rel=1e-4)


def test_a_bifurcation_diagram_has_the_exponent_beneath_and_states_its_starts(draw):
    picture = draw({"show": "bifurcation", "experiment": "sweep"})
    _, maxima, exponents = picture.figure.axes
    assert exponents.get_position().y1 < maxima.get_position().y0
    k, level = maxima.lines[-1].get_xydata().T
    assert level == pytest.approx(np.maximum((1 - 3 / 7 / k) * 10 / 7, 0), abs=1e-4)
    assert (exponents.lines[-1].get_ydata() < 0).all()
    assert "Each of 16 values is run afresh from ($x$, $y$) = (1, 1)" in picture.words


def test_a_basin_names_its_outcomes_and_marks_the_positive_quadrant(draw, data):
    rows = data.table("basin")
    rows.loc[rows["x"] < 0, "attractor"] = np.where(rows.loc[rows["x"] < 0, "y"] < 0, MEETS_POLE, DIVERGES)
    picture = draw({"show": "basin", "experiment": "basin"})
    assert picture.colour(0, 1, 1) == REGIME_COLOURS["equilibrium"]
    assert picture.colour(0, -2, 1) == REGIME_COLOURS["blow-up"]
    assert picture.colour(0, -2, -0.5) == POLE_COLOUR
    assert "equilibrium (0.429, 0.918), all persist: 26.0 %" in picture.words
    assert picture.figure.axes[0].lines[0].get_xydata().min(axis=0).tolist() == [0, 0]


def test_a_hundred_attractors_make_a_short_legend(draw, data):
    found = data.table("basin", "attractors")
    data._tables["basin@attractors"] = found.iloc[[0] * 100].assign(attractor=range(100), regime="chaotic")
    data.table("basin")["attractor"] = np.arange(400) % 100
    assert "97 more, chaotic: 97.0 %" in draw({"show": "basin", "experiment": "basin"}).words


def test_assumptions_are_printed_once_and_by_panel(draw):
    panels = [{"show": "series", "experiment": name} for name in ("cycle", "burst")]
    words = draw(*panels, assumed=["The colours"]).words
    assert words.endswith("Assumed: The colours. (a) The start (1, 1), and one more. The paper gives none.")
    assert "Assumed" not in draw(panels[1]).words


def test_symbols_are_typeset_unless_their_tex_is_broken(draw):
    labels = [text.get_text() for text in draw({"show": "map", "experiment": "cells"}).texts]
    assert r"$\kappa$" in labels and "d" in labels


def test_awkward_words_stay_on_the_page(draw):
    text = r"Costs $\frac{1$ or \$2, 5% of x^ <b> " + "long" * 60
    picture = draw(*[{"show": "map", "experiment": "cells", "title": text, "ylabel": text}] * 3, assumed=[text * 3])
    assert picture.misplaced() == []


def test_a_blow_up_is_drawn_from_its_start(draw):
    picture = draw({"show": "series", "experiment": "burst"}, {"show": "bifurcation", "experiment": "bursts"})
    t, u = picture.figure.axes[0].lines[0].get_xydata()[:4000].T
    assert u == pytest.approx(1 / (1 - t), rel=1e-3)
    assert "blow-up at $t$ = 1" in picture.words
    assert picture.colour(1, -1.5, 0.5) == REGIME_COLOURS["blow-up"]


def test_twelve_variables(draw):
    picture = draw(
        {"show": "phase", "experiment": "many", "axes": ["n1", "n11", "n12"], "log": True},
        {"show": "series", "experiment": "many", "part": "start"},
        {"show": "series", "experiment": "many", "ylabel": "All"},
        {"show": "map", "experiment": "losses", "hopf": True},
        {"show": "map", "experiment": "losses", "colour": "survivors"},
    )
    assert len(picture.figure.axes) == 1 + 12 + 1 + 2
    assert "another set dies out" in picture.words and "Hopf" not in picture.words
    assert picture.misplaced() == []


def test_nothing_decided(draw, data):
    for name in ("cycle", "plane", "cells", "sweep"):
        rows = data.table(name)
        rows[[column for column in rows.select_dtypes(float) if column not in "xydK"]] = np.nan
        rows["regime"], rows["extinct"] = "undecided", [[]] * len(rows)
    data.table("sweep")["maxima"] = [np.array([])] * 16
    data.table("cycle", "series")[["x", "y"]] = np.nan
    data.table("basin")["attractor"] = UNSETTLED
    data.table("basin", "summary").loc[0] = np.nan
    data._tables["basin@attractors"] = data.table("basin", "attractors").iloc[:0]
    picture = draw(*EVERY_KIND)
    assert {picture.colour(1, 0.3, 1), picture.colour(3, 1, 1)} == {REGIME_COLOURS["undecided"]}
    assert "periodic" not in picture.words and "nan" not in picture.words


def test_files_are_the_same_in_a_process_with_no_home_display_or_kernels(paper, preset, data_folder, tmp_path):
    with matplotlib.rc_context({"font.size": 30, "text.usetex": True, "savefig.bbox": "tight"}):
        here = draw_figures(paper, preset, data_folder, tmp_path / "here", ["Fig. 1.2"])
    script = (
        "import sys; from ecorepro.figures.draw import *; from ecorepro.papers.paper import load_paper\n"
        "draw_figures(load_paper(sys.argv[1]), Preset.model_validate_json(sys.argv[2]), *sys.argv[3:])\n"
        "assert not {'numba', 'matplotlib.pyplot'} & set(sys.modules)"
    )
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("XDG", "MPL", "DISPLAY"))}
    environment |= {"HOME": os.devnull, "ECOREPRO_CACHE": str(tmp_path / "kernels"), "PYTHONHASHSEED": "7"}
    arguments = [paper.folder, preset.model_dump_json(), data_folder, tmp_path / "there"]
    subprocess.run([sys.executable, "-c", script, *arguments], env=environment, check=True)
    assert names_in(tmp_path / "here") == ["fig-1.2.pdf", "fig-1.2.png"]
    assert len(names_in(tmp_path / "there")) == 4 and not (tmp_path / "kernels").exists()
    assert all(path.read_bytes() == (tmp_path / "there" / path.name).read_bytes() for path in here)
    assert b"/Subtype /Image" in here[1].read_bytes() and b"/Type3" not in here[1].read_bytes()


def test_a_mistyped_figure_and_data_of_another_preset_are_named(paper, preset, data_folder, tmp_path):
    with pytest.raises(InputError, match="Fig. 1.2"):
        draw_figures(paper, preset, data_folder, tmp_path, ["Fig 1.2"])
    with pytest.raises(InputError, match="sweep.parquet.*16 runs"):
        draw_figures(paper, preset.model_copy(update={"line": 20}), data_folder, tmp_path)
    assert names_in(tmp_path) == []


def test_a_plane_shows_printed_computed_difference_and_truth(paper, data, picture):
    claims = [
        cell(0.2, 5, "Swings", "reproduced"),
        cell(0.5, 2.2, "Swings", "differs"),
        cell(0.2, 0.7, "Swings", "differs"),
        cell(0.2, 0.7, "Costs $1 or $2", "reproduced"),
        cell(0.2, 99, "Swings", "differs"),
    ]
    plane = picture(lambda: plane_page(Source(data, "cells"), paper.file.labels, claims))
    cycle, rest, agrees = REGIME_COLOURS["periodic"], REGIME_COLOURS["equilibrium"], VERDICT_COLOURS["reproduced"]
    assert [plane.colour(axes, 0.2, 5) for axes in range(4)] == [cycle, cycle, agrees, cycle]
    assert [plane.colour(axes, 0.5, 2.2) for axes in range(4)] == [
        cycle,
        AREA_COLOURS[3],
        VERDICT_COLOURS["differs"],
        rest,
    ]
    assert [plane.colour(axes, 0.5, 5) for axes in range(3)] == [PAPER, cycle, PAPER]
    assert all(words in plane.words for words in ("differs: 2", "printed with two labels", "not drawn: 1."))
    assert plane.misplaced() == []


def test_evidence_panels_take_gaps_marks_and_nothing_at_all(picture):
    full = {"x_label": "t", "x": [1, 2, 3], "series": {"a": [1e-300, None, 1], "b": [0, 1, 1]}, "log": True}
    full |= {"marks": {"printed end": 9}, "title": "Costs $1", "y_label": "density"}
    spread = {"x_label": "c", "x": [1e-6, 1e-4, 1e-2, 1], "series": {"rate": [-1, 0, 1, 2]}, "points": True}
    page = picture(lambda: evidence_page([full, spread, {"x_label": "", "x": [], "series": {}}]))
    first, second, _ = page.figure.axes
    assert first.get_xlim()[1] > 9 and first.get_yscale() == "log" and first.get_ylim()[0] < 1e-300
    assert first.lines[0].get_markevery() == [0, 2]
    assert second.get_xscale() == "log"
    assert "printed end" in page.words and page.misplaced() == []


def test_the_evidence_folder_holds_what_the_report_links_to(paper, preset, data_folder, tmp_path):
    evidence = [{"x_label": "t", "x": [0, 1], "series": {"x": [1, 2]}}]
    claims = [cell(0.2, 5, "Swings", "differs", evidence=evidence), cell(1, np.nan, "Swings", "differs", group="K")]
    claims.append(ClaimRow("other/x", "other", "", "statement", "", "", "", "", "differs", evidence=evidence))
    draw_evidence(paper, preset, data_folder, claims_frame(claims), tmp_path)
    planes = {plane_file("Table 1", group) for group in ("d, K", "K")}
    assert set(names_in(tmp_path)) == {evidence_file("toy/0.2-5"), *planes}
