"""Claims about bifurcations, and the ends of ranges that continuation names."""

from dataclasses import replace

import numpy as np
import pytest
import yaml

from ecorepro import Numerics
from ecorepro.analysis.experiments.ranges import range_ends
from ecorepro.analysis.experiments.simulate import simulate_whole
from ecorepro.audit.compare import judge
from ecorepro.audit.data import Data
from ecorepro.audit.ends import end_verdict
from ecorepro.audit.explain import audit
from ecorepro.figures.draw import figure_page
from ecorepro.papers.paper import load_paper
from ecorepro.papers.preset import Preset
from ecorepro.reading.locations import bundled_papers

NUMERICS = Numerics(patience=2**13, budget=2**17, closure=1e-4)
PRESET = Preset(
    plane=12, line=20, basin=20, search=4, evidence=4, recheck=1, grid=NUMERICS, sweep=NUMERICS, point=NUMERICS
)
# The predator can invade at K = 0.6, and the Hopf point is K = 2.2.
PREDATION = {
    "equations": {"x": "x*(1 - x/K) - x*y/(1 + h*x)", "y": "y*(e*x/(1 + h*x) - m)"},
    "parameters": {"K": 3, "h": 1, "e": 0.8, "m": 0.3},
    "start": {"x": 1, "y": 1},
}
CLAIMS = {
    "right": ("reproduced", {"holds": "hopf and supercritical and K ~= 2.2"}),
    "rounded": ("reproduced", {"holds": "hopf and K ~= 2"}),
    "invader": ("reproduced", {"holds": "invader_y and K ~= 0.60"}),
    "no-fold": ("reproduced", {"holds": "fold", "rows": "none"}),
    "last-digit": ("differs", {"holds": "hopf and K ~= 2.21"}),
    "direction": ("differs", {"given": "hopf", "holds": "subcritical"}),
    "missing": ("differs", {"given": "period_doubling", "holds": "K ~= 3"}),
    "misprint": ("differs", {"holds": "hopf and K ~= 3.0"}),
}


def data_of(folder, model, **paper):
    (folder / "models").mkdir()
    (folder / "models/own.yaml").write_text(yaml.safe_dump(model, sort_keys=False))
    paper |= {"short": "Made up", "title": "Made up", "citation": "None"}
    (folder / "paper.yaml").write_text(yaml.safe_dump(paper, sort_keys=False))
    return Data(load_paper(folder), PRESET, simulate_whole)


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    search = {"model": "own", "vary": {"K": {"low": 0.1, "high": 5}}}
    experiments = {
        "onset": search | {"kind": "threshold", "readings": [{"note": "m = 0.4", "set": {"m": 0.4}}]},
        "cycles": search | {"kind": "range", "holds": "periodic", "ensemble": 1},
        "rest": search | {"kind": "range", "holds": "equilibrium and coexist", "set": {"K": 1}, "ensemble": 1},
        "shallow": search | {"kind": "range", "holds": "periodic and min_x > 0.1", "set": {"K": 2.3}, "ensemble": 0},
    }
    shared = {"item": "Text", "place": "p. 1", "says": "So.", "experiments": ["onset"]}
    claims = [shared | own | {"id": name} for name, (_, own) in CLAIMS.items()]
    figures = [{"item": "Fig. 1", "caption": "So.", "panels": [{"show": "bifurcation", "experiment": "onset"}]}]
    return data_of(tmp_path_factory.mktemp("paper"), PREDATION, experiments=experiments, claims=claims, figures=figures)


def test_thresholds_are_judged_to_their_printed_digits(data):
    judged = judge(data)
    audit(judged, data, lambda row: True, 1)
    rows = {row.claim_id.rpartition("/")[2]: row for row in judged.rows}
    assert {name: row.verdict for name, row in rows.items()} == {name: verdict for name, (verdict, _) in CLAIMS.items()}
    assert {row.evidence_level for row in rows.values()} == {"solved"}
    assert rows["last-digit"].computed == "The equations have a supercritical Hopf point at K = 2.2."
    assert rows["missing"].computed == "We find no such period doubling for K from 0.1 to 5."
    causes = [rows[name].cause for name in ("misprint", "last-digit", "direction")]
    assert causes == ["misprint", "boundary", "contradicted"]
    assert "end differently" in rows["right"].recheck and "end differently" in rows["invader"].recheck


def test_a_threshold_is_drawn_with_a_panel_a_variable(data):
    assert len(figure_page(data.paper.file.figures[0], data).figure.axes) == 2


def test_ends_are_named_open_or_left_to_simulation(data):
    def ends(name):
        return data.table(name, "ends")[["kind", "value", "solved"]].to_numpy().tolist()

    assert ends("cycles") == [["hopf", pytest.approx(2.2, rel=1e-9), True], ["open", 5, True]]
    assert ends("rest") == [["invasion", pytest.approx(0.6, rel=1e-9), True], ["hopf", pytest.approx(2.2), True]]
    assert [(kind, solved) for kind, _, solved in ends("shallow")] == [("hopf", True), ("simulated", False)]


def test_an_end_that_continuation_does_not_confirm_is_undecided(data):
    simulation, rows = data.simulations["cycles"], data.table("cycles").copy()
    # A faulty simulation, in which the cycle is lost where in truth it goes on.
    rows.loc[rows["@value"] > 3.5, ["@holds", "regime"]] = [0.0, "chaotic"]
    end = range_ends(simulation, simulation.experiment, rows).iloc[1]
    assert (end["kind"], end["solved"], end_verdict("9", end)) == ("disputed", False, "undecided")


@pytest.mark.slow
def test_every_kind_of_end_in_the_two_prey_model():
    """The values are the middles of brackets that simulation alone gave."""
    simulation = Data(load_paper(bundled_papers() / "bhandari"), PRESET, simulate_whole).simulations["set-ii-ranges"]
    vary = {name: simulation.experiment.vary[name] for name in ("a1", "d1")}
    experiment = simulation.experiment.model_copy(update={"vary": vary, "ensemble": 1})
    ends = simulate_whole(replace(simulation, experiment=experiment))["set-ii-ranges@ends"]
    assert ends["kind"].tolist() == ["cycle-fold", "invasion", "cascade", "hopf"]
    assert np.allclose(ends["value"], [2.080358, 6.256489, 16.787, 287.5086], rtol=[2e-5, 2e-5, 6e-4, 1e-6])


def test_a_washout_edge_is_no_hopf_curve(tmp_path):
    """In this chemostat the grazer's equilibrium loses stability on one edge, and ceases to exist on another."""
    uptake, grazing = "3.3*N/(4.3 + N)*C", "2.25*C/(15 + C)"
    equations = {"N": f"D*(supply - N) - {uptake}", "C": f"{uptake} - 4*{grazing}*B - D*C"}
    equations |= {"R": f"{grazing}*R - (D + 0.455)*R", "B": f"{grazing}*R - (D + 0.055)*B"}
    model = {"equations": equations, "parameters": {"D": 0.6, "supply": 80}, "start": {"N": 80, "C": 4, "R": 1, "B": 1}}
    plane = {
        "kind": "scan",
        "model": "own",
        "vary": {"supply": {"low": 20, "high": 140}, "D": {"low": 0.1, "high": 1.7}},
    }
    figure = {"item": "Map", "caption": "So.", "panels": [{"show": "map", "experiment": "plane", "hopf": True}]}
    curves = data_of(tmp_path, model, experiments={"plane": plane}, figures=[figure]).table("plane", "curves")
    assert sorted(curves.drop_duplicates("curve")["kind"]) == ["hopf", "invasion"]
    washout = curves[curves["kind"] == "invasion"]
    algae = washout["first"] - 4.3 * washout["second"] / (3.3 - washout["second"])
    assert (2.25 * algae / (15 + algae)).tolist() == pytest.approx((washout["second"] + 0.455).tolist(), rel=1e-3)
    hopf = curves[curves["kind"] == "hopf"]
    assert (
        hopf["second"] < np.interp(hopf["first"], *washout.sort_values("first")[["first", "second"]].T.to_numpy()) - 0.2
    ).all()
