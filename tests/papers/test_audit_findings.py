"""What the audit must say of the bundled papers, on the few simulations that each point needs."""

from dataclasses import replace

import numpy as np
import pytest

from ecorepro import Numerics
from ecorepro.analysis.experiments.appearance import look
from ecorepro.analysis.experiments.points import grid_points
from ecorepro.analysis.experiments.simulate import simulate_whole
from ecorepro.analysis.experiments.survey import start_runs
from ecorepro.audit.cells import Plane
from ecorepro.audit.compare import Judged
from ecorepro.audit.data import Data
from ecorepro.audit.explain import audit
from ecorepro.audit.labels import read_labels, with_threshold
from ecorepro.audit.statements import judge_statement
from ecorepro.papers.paper import load_paper
from ecorepro.papers.preset import Preset
from ecorepro.reading.locations import bundled_papers

pytestmark = pytest.mark.slow

GRID, POINT = Numerics(rtol=1e-8, patience=2**14, budget=2**15, closure=1e-3), Numerics(patience=2**16, budget=2**18)
PRESET = Preset(plane=8, line=60, basin=25, search=4, evidence=4, recheck=0, grid=GRID, sweep=GRID, point=POINT)


def data_of(name):
    paper = load_paper(bundled_papers() / name)
    plain = {key: one.model_copy(update={"alternatives": []}) for key, one in paper.file.experiments.items()}
    return Data(replace(paper, file=paper.file.model_copy(update={"experiments": plain})), PRESET, simulate_whole)


def audited(name, *ids):
    data = data_of(name)
    claims = {claim.id: claim for claim in data.paper.file.claims}
    judged = Judged([(judge_statement(claims[key], data), claims[key]) for key in ids], [], [])
    audit(judged, data, lambda row: row.verdict == "differs", threads=1)
    return judged.rows


def test_the_range_of_rais_threshold_is_where_the_fitted_groups_agree_as_well():
    data, misses = data_of("rai"), dict.fromkeys([0.07, 0.09, 0.1, 0.35, 0.45], 0)
    labels = data.paper.file.labels
    for table in (table for table in data.paper.file.tables if "a1, K" in table.experiments):
        plane = Plane(data, table.experiments["a1, K"])
        simulation, rows = plane.simulation, [row for row in data.paper.cells[table.item] if row.group == "a1, K"]
        printed = [
            (cell, row.label)
            for row in rows
            if row.reading != "illegible"
            for cell in plane.cells(row.first, row.second)
        ]
        inputs = simulation.inputs | grid_points(simulation, np.array([cell for cell, _ in printed]))
        seen = look(simulation.model, start_runs(simulation.model, inputs, 1e-8), labels.window, 2**19, 1)
        for value in misses:
            computed = read_labels(with_threshold(labels, "flat", value), simulation.model, inputs, seen)
            misses[value] += (computed != [label for _, label in printed]).sum()
    flat, allowed = labels.fitted["flat"], misses[0.1] + np.sqrt(misses[0.1])
    assert [value for value, count in misses.items() if count <= allowed] == [flat.low, flat.value, flat.high]


def test_the_riddled_basins_and_the_further_attractors_of_upadhyay_come_from_the_solver():
    *riddled, multistable = audited("upadhyay", "fig-7a-riddled", "fig-7b-riddled", "fig-7a-multistable")
    assert [row.cause for row in (*riddled, multistable)] == ["solver"] * 3
    assert all(row.numbers["exponent"] > 0.9 > 0.3 > row.numbers["solver_exponent"] for row in riddled)
    assert all("Only starts with a negative population diverge." in row.computed for row in riddled)


def test_prey_1_of_gakkhar_goes_too_quickly_to_be_overlooked():
    persistence, switching = audited("gakkhar", "data-10-persistence", "data-12-switching")
    assert (persistence.cause, persistence.numbers["invasion"]) == ("contradicted", pytest.approx(-0.26882, rel=1e-4))
    assert switching.computed == "Prey 1 dies out from all 16 starts, so there is nothing to switch between."
