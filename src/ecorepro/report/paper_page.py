"""What a paper's page shows."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

from ecorepro.audit.claims import DIFFERS, REPRODUCED, UNDECIDED, UNTESTABLE, ClaimRow
from ecorepro.audit.data import Data
from ecorepro.expressions.tex import tex_name, to_tex
from ecorepro.models.model import Model
from ecorepro.papers.paper import Paper
from ecorepro.papers.paper_file import Table
from ecorepro.reading.names import number_text
from ecorepro.report.details import DOUBT_WORDS
from ecorepro.report.finding_cards import finding_card
from ecorepro.report.findings.finding import Finding
from ecorepro.report.mathml import mathml
from ecorepro.report.pictures import plane_picture
from ecorepro.report.scorecard import PARTLY, grouped, item_tallies
from ecorepro.report.tables import table_files, table_layout

_OUTCOME_WORDS = {
    REPRODUCED: "Reproduced",
    PARTLY: "Partly reproduced",
    DIFFERS: "Differs",
    UNDECIDED: "Undecided",
    UNTESTABLE: "Cannot be tested",
}


def paper_context(data: Data, claims: Sequence[ClaimRow], findings: Sequence[Finding]) -> dict[str, Any]:
    paper, by_finding, by_item = data.paper, grouped(claims, "finding_id"), grouped(claims, "item")
    return {
        "paper": paper,
        "cards": [finding_card(finding, by_finding[finding.finding_id], paper) for finding in findings],
        "numbers": {finding.finding_id: number for number, finding in enumerate(findings, 1)},
        "main_results": [claim for claim in claims if claim.headline],
        "caveats": [alike for caveat, alike in grouped(claims, "caveat").items() if caveat],
        "doubts": Counter(DOUBT_WORDS.get(claim.doubt, "") for claim in claims if claim.verdict == UNDECIDED),
        "untestable": sum(claim.verdict == UNTESTABLE for claim in claims),
        "OUTCOME_WORDS": _OUTCOME_WORDS,
        "ILLUSTRATED_WORDS": _OUTCOME_WORDS | {REPRODUCED: "Seen", DIFFERS: "Not seen"},
        "tallies": item_tallies(paper, claims),
        "findings_in": {
            item: [finding for finding in findings if any(claim.finding_id == finding.finding_id for claim in own)]
            for item, own in by_item.items()
        },
        "tables": [_table(table, data) for table in paper.file.tables],
        "models": {name: _model(model) for name, model in paper.models.items()},
        "assumptions": _assumptions(paper),
    }


def _table(table: Table, data: Data) -> dict[str, Any]:
    groups = table.experiments if table.show == "cells" else {}
    planes = [plane_picture(data.paper.name, table.item, group) for group in groups]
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
    """Each assumption, and the tables and figures that rest on it."""
    shown_in = defaultdict(list)
    for table in paper.file.tables:
        for name in table.experiments.values():
            shown_in[name].append(table.item)
    for figure in paper.file.figures:
        for panel in figure.panels:
            shown_in[panel.experiment or ""].append(figure.item)
    items: dict[str, list[str]] = {text: [] for model in paper.models.values() for text in model.assumed}
    for name, experiment in paper.file.experiments.items():
        for text in (*paper.models[experiment.model].assumed, *experiment.assumed):
            items[text] = list(dict.fromkeys([*items.get(text, []), *shown_in[name]]))
    return items
