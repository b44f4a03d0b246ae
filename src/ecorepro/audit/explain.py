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
from ecorepro.audit.explain_statements import StatementAudit
from ecorepro.audit.recheck import is_rechecked
from ecorepro.papers.paper import Paper
from ecorepro.papers.preset import Preset


def explain(
    paper: Paper, preset: Preset, data_folder: Path, compared: pd.DataFrame, threads: int | None = 1
) -> pd.DataFrame:
    """The claims of `compare`, or some of them, with their recheck, causes and evidence."""
    data, ids = Data(paper, preset, data_folder), set(compared["claim_id"])
    judged = judge(data)
    audit(judged, data, lambda row: row.claim_id in ids and is_rechecked(row, preset.recheck), threads)
    return claims_frame(row for row in judged.rows if row.claim_id in ids)


def share_of(compared: pd.DataFrame, number: int, count: int) -> pd.DataFrame:
    """Share `number` of `count`, from 1. A table's cells stay together, as do claims on the same runs."""
    keys = compared["item"].where(compared["kind"] == "cell", compared["experiment"].str.split(" ").str[0])
    return compared[pd.factorize(keys)[0] % count == number - 1]


def audit(judged: Judged, data: Data, is_chosen: Callable[[ClaimRow], bool], threads: int | None) -> None:
    """Fill in the chosen rows, each of which must be `reproduced` or `differs`."""
    statements, basins = StatementAudit(data, threads), BasinAudit(data, threads)
    for row, claim in judged.statements:
        if is_chosen(row):
            is_basin = data.simulations[claim.experiments[0]].experiment.kind == "basin"
            (basins if is_basin else statements).audit(row, claim)
    audit_ends([end for end in judged.ends if is_chosen(end.claim)], data, threads)
    audit_cells([cell for cell in judged.cells if is_chosen(cell.claim)], data, threads)
