"""What a paper's page shows."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ecorepro.audit.claims import DIFFERS, ClaimRow
from ecorepro.audit.data import Data
from ecorepro.expressions.tex import tex_name, to_tex
from ecorepro.models.model import Model
from ecorepro.papers.paper import Paper
from ecorepro.papers.paper_file import Table
from ecorepro.papers.preset import Preset
from ecorepro.reading.names import number_text
from ecorepro.report.findings import cell_groups
from ecorepro.report.mathml import mathml
from ecorepro.report.pictures import plane_picture
from ecorepro.report.scorecard import item_tallies
from ecorepro.report.tables import table_files, table_layout


def paper_context(paper: Paper, preset: Preset, results: Path, claims: Sequence[ClaimRow]) -> dict[str, Any]:
    data = Data(paper, preset, results / paper.name / "data")
    differing = [claim for claim in claims if claim.verdict == DIFFERS and claim.kind != "cell"]
    return {
        "paper": paper,
        "discrepancies": sorted(differing, key=lambda claim: not claim.headline),
        "cell_groups": [finding for _, finding in cell_groups(paper, claims)],
        "tallies": item_tallies(paper, claims),
        "tables": [_table(table, data) for table in paper.file.tables],
        "models": {name: _model(model) for name, model in paper.models.items()},
        "assumptions": _assumptions(paper),
    }


def _table(table: Table, data: Data) -> dict[str, Any]:
    groups = table.experiments if table.show == "cells" else {}
    planes = [plane_picture(data.paper, table.item, group) for group in groups]
    return {"table": table, "layout": table_layout(table, data), "files": table_files(table), "planes": planes}


def _model(model: Model) -> dict[str, Any]:
    equations = [
        mathml(rf"\frac{{\mathrm{{d}}{tex_name(name, model)}}}{{\mathrm{{d}}t}} = {to_tex(equation, model)}")
        for name, equation in model.equations.items()
    ]
    values = [(tex_name(name, model), value) for name, value in model.parameters.items()]
    values += [(f"{tex_name(name, model)}(0)", value) for name, value in model.start.items()]
    return {"model": model, "equations": equations, "defaults": [(mathml(tex), number_text(x)) for tex, x in values]}


def _assumptions(paper: Paper) -> dict[str, list[str]]:
    """Each assumption, and the models and experiments that make it."""
    made_by = defaultdict(list)
    for name, model in paper.models.items():
        for text in model.assumed:
            made_by[text].append(name)
    for name, experiment in paper.file.experiments.items():
        for text in experiment.assumed:
            made_by[text].append(name)
    return made_by
