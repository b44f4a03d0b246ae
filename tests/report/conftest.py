"""A tiny paper with known dynamics, really simulated, and results folders with any claims beside its data."""

import shutil
from dataclasses import replace

import pytest
from matplotlib.image import imsave

from ecorepro.analysis.experiments.simulate import simulate_whole
from ecorepro.audit.claims import ClaimRow, claims_frame
from ecorepro.cli import main
from ecorepro.figures.files import evidence_file, figure_file, plane_file
from ecorepro.papers.paper import load_paper
from ecorepro.papers.simulation import simulations
from ecorepro.reading.locations import project_root
from ecorepro.report.gather import gather
from ecorepro.report.tables import write_tables
from ecorepro.store import write_table
from ecorepro.workflow.settings import load_settings

# With u = m / (0.8 - m), the predator dies out below K = u and the Hopf point is K = 1 + 2u: 5/3, 2.2 and 3 here.
PAPER = """
short: Example <b>2000</b>
title: A predator | and its prey
citation: Published nowhere
notes: [A note on <i>our</i> copy.]
labels:
  window: [1000, 1200]
  rules:
    - {label: "=cycle", when: span_prey > 0.01, means: coexist and periodic}
    - {label: stable | <b>, when: span_prey <= 0.01, means: coexist and equilibrium}
experiments:
  plane: {kind: scan, model: pair, vary: {m: {values: [0.2, 0.3, 0.4]}, K: {values: [0.5, 1.2, 2.6, 4, 5]}}}
  line: {kind: scan, model: pair, vary: {K: {values: [0.5, 1.2, 2.6, 4]}}}
  cycles: {kind: range, model: pair, set: {K: 3}, vary: {K: {low: 1, high: 5}}, holds: periodic, ensemble: 0}
  poor: {kind: orbit, model: pair, set: {K: 0.5}, assumed: [The start.]}
  mixed: {kind: orbit, model: pair, set: {K: 2}, starts: [{predator: 1}, {predator: 2}, {predator: 0}]}
claims:
  - {id: main, item: Fig. 1, place: page 1, says: It cycles., experiments: [poor], holds: periodic, headline: true}
  - {id: other, item: Fig. 1, place: page 2, says: Both persist., experiments: [poor], holds: coexist}
tables:
  - {item: Table 1, caption: All, show: cells, published: cells.csv, experiments: {"m, K": plane, K: line}}
  - item: Table 2
    caption: Cycles
    show: cells
    published: cells.csv
    labels: ["=cycle"]
    experiments: {"m, K": plane}
  - {item: Table 3, caption: Ends, show: ranges, published: ends.csv, experiments: {Base: cycles}}
  - {item: Table 4, caption: Values, show: settings, experiments: {Poor: poor, Plane: plane}}
  - item: Table 5
    caption: Facts
    show: facts
    experiments: {Poor: poor, Mixed: mixed}
    columns:
      - {heading: Regime, value: regime}
      - {heading: Lost, value: extinct}
      - {heading: Interior, value: interior}
      - {heading: Scarce, value: max_prey < 1}
      - {heading: Prey, value: max_prey}
figures:
  - {item: Fig. 1, caption: The <b>prey</b> alone., panels: [{show: series, experiment: poor, axes: [prey]}]}
"""
PRESET = load_settings({"preset": "quick"}).sizes


@pytest.fixture(scope="session")
def paper(tmp_path_factory):
    folder = tmp_path_factory.mktemp("papers") / "demo"
    shutil.copytree(project_root() / "src/ecorepro/cli/template/models", folder / "models")
    (folder / "published").mkdir()
    (folder / "paper.yaml").write_text(PAPER)
    (folder / "published/cells.csv").write_text('group,row,first,second,label\n"m, K",1,0.3,1.2-2.6,=cycle\n')
    ends = "column,parameter,end,printed,place\nBase,K,min,2.30,\nBase,K,max,4,\nBase,K,min,9,the text\n"
    (folder / "published/ends.csv").write_text(ends)
    return load_paper(folder)


@pytest.fixture(scope="session")
def data_folder(paper, tmp_path_factory):
    folder = tmp_path_factory.mktemp("data")
    for simulation in simulations(paper, PRESET).values():
        for name, rows in simulate_whole(simulation).items():
            write_table(rows, folder / f"{name}.parquet", {})
    return folder


@pytest.fixture(scope="session")
def claim():
    """Makes a claim. With a cause, it differs."""

    def make(name, cause="", **columns):
        row = ClaimRow(
            f"demo/{name}", "demo", "Fig. 1", "statement", "page 1", "It cycles.", "yes", "yes", "reproduced"
        )
        if cause:
            row = replace(row, verdict="differs", finding=row.claim_id, computed="equilibrium")
            row.set_causes({cause: f"The test for {cause} succeeded."})
        return replace(row, **columns)

    return make


@pytest.fixture(scope="session")
def cell(claim):
    def make(m, k, cause="", **columns):
        place = {"item": "Table 1", "kind": "cell", "experiment": "plane", "group": "m, K", "first": m, "second": k}
        return claim(f"table-1/m={m},K={k}", cause, **place | {"published": "=cycle"} | columns)

    return make


@pytest.fixture(scope="session")
def record(paper):
    """Writes the claims and findings alone, as a run does."""

    def write(results, claims, preset="standard", paper=paper):
        gather([paper], PRESET, claims_frame(claims), results, {"preset": preset, **PRESET.model_dump()})
        return results

    return write


@pytest.fixture(scope="session")
def make_results(paper, data_folder, record):
    """All that a run leaves before the report, with grey squares for pictures."""

    def make(results, claims, paper=paper):
        own = results / "demo"
        shutil.copytree(data_folder, own / "data")
        record(results, claims, paper=paper)
        write_tables(paper, PRESET, data_folder, claims_frame(claims), own / "tables")
        files = [f"figures/{figure_file('Fig. 1', suffix)}" for suffix in ("png", "pdf")] + ["sbml/pair.xml"]
        files += [f"evidence/{evidence_file(claim.claim_id)}" for claim in claims if claim.evidence]
        files += [f"evidence/{plane_file(t.item, group)}" for t in paper.file.tables[:2] for group in t.experiments]
        for name in files:
            (own / name).parent.mkdir(exist_ok=True)
            imsave(own / name, [[0.5] * 900] * 30, format="png", dpi=140)
        return results

    return make


@pytest.fixture
def with_texts(paper, tmp_path):
    """The paper, in a folder that has this findings.yaml."""

    def make(text):
        folder = shutil.copytree(paper.folder, tmp_path / "papers/demo", dirs_exist_ok=True)
        (folder / "findings.yaml").write_text(text)
        return replace(paper, folder=folder)

    return make


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    """Run a command in an empty folder, for its status, output and errors."""
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: (main([str(argument) for argument in arguments]), *capsys.readouterr())
