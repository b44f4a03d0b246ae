"""Recheck a paper's verdicts, and find the causes of those that differ."""

from collections.abc import Callable
from pathlib import Path

import pandas as pd

from ecorepro.audit.claims import ClaimRow, claims_frame
from ecorepro.audit.compare import Judged, judge
from ecorepro.audit.data import Data
from ecorepro.audit.explain_basins import BasinAudit
from ecorepro.audit.explain_cells import audit_cells
from ecorepro.audit.explain_ends import audit_ends
from ecorepro.audit.explain_statements import audit_statements
from ecorepro.audit.longer_runs import run_longer
from ecorepro.audit.recheck import is_rechecked
from ecorepro.audit.reruns import Reruns
from ecorepro.audit.thresholds import audit_threshold, is_threshold
from ecorepro.papers.paper import Paper
from ecorepro.papers.preset import Preset


def explain(
    paper: Paper, preset: Preset, data_folder: Path, compared: pd.DataFrame, threads: int | None = 1
) -> pd.DataFrame:
    """The claims of `compare`, or some of them, with their recheck, causes and evidence."""
    data, ids = Data(paper, preset, data_folder), set(compared["claim_id"])
    for claim in paper.file.claims:
        if f"{paper.name}/{claim.id}" in ids:
            run_longer(claim, data, threads)
    judged = judge(data)
    audit(judged, data, lambda row: row.claim_id in ids and is_rechecked(row, preset.recheck), threads)
    return claims_frame(row for row in judged.rows if row.claim_id in ids)


def share_of(compared: pd.DataFrame, number: int, count: int) -> pd.DataFrame:
    """Share `number` of `count`, from 1. Claims that share runs stay together: a table's cells, the ends, the rest."""
    keys = compared["item"].where(compared["kind"] == "cell", compared["kind"])
    return compared[pd.factorize(keys)[0] % count == number - 1]


def audit(judged: Judged, data: Data, is_chosen: Callable[[ClaimRow], bool], threads: int | None) -> None:
    """Fill in the chosen rows, each of which must be `reproduced` or `differs`."""
    reruns, basins, others = Reruns(data.paper.file.method, threads), BasinAudit(data, threads), []
    for row, claim in judged.statements:
        if is_chosen(row) and data.is_basin(claim.experiments[0]):
            basins.audit(row, claim)
        elif is_chosen(row) and is_threshold(claim, data):
            audit_threshold(row, claim, data, threads)
        elif is_chosen(row):
            others.append((row, claim))
    audit_statements(others, data, reruns)
    audit_ends([end for end in judged.ends if is_chosen(end.claim)], data, reruns)
    audit_cells([cell for cell in judged.cells if is_chosen(cell.claim)], reruns)
