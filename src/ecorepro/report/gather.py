"""Gather the papers' claims into findings, and write both to audit/."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from ecorepro.audit.claims import claim_rows
from ecorepro.audit.data import Data
from ecorepro.papers.paper import Paper
from ecorepro.papers.preset import Preset
from ecorepro.report.escaping import write_csv
from ecorepro.report.findings.compile import compile_findings
from ecorepro.report.findings.finding import findings_frame
from ecorepro.report.findings.texts import read_texts
from ecorepro.report.overview import overviews
from ecorepro.report.recorded import CLAIMS_TABLE, FINDINGS_TABLE, recorded_folders
from ecorepro.report.scorecard import grouped
from ecorepro.report.summary import summary_text
from ecorepro.store import write_table, write_text


def gather(
    papers: Sequence[Paper], preset: Preset, claims: pd.DataFrame, results: Path, settings: Mapping[str, Any]
) -> None:
    """Writes claims and findings, each as .parquet and .csv, and summary.txt."""
    rows = claim_rows(claims)
    by_paper = grouped(rows, "paper")
    compiled = {
        paper.name: compile_findings(
            by_paper[paper.name], Data(paper, preset, results / paper.name / "data"), read_texts(paper)
        )
        for paper in papers
    }
    findings = findings_frame(finding for own in compiled.values() for finding in own.findings)
    texts = {name: {"holds": own.holds, "withheld": own.withheld} for name, own in compiled.items()}
    write_table(findings, results / FINDINGS_TABLE, {**settings, "texts": texts})
    _write_sheet(findings, results / FINDINGS_TABLE)

    claims = claims.assign(finding_id=pd.Series([row.finding_id for row in rows], claims.index, str))
    write_table(claims, results / CLAIMS_TABLE, {**settings, "papers": recorded_folders(papers)})
    # The plotted evidence can outgrow a spreadsheet's cell, so it stays in the parquet file and gives up its name.
    _write_sheet(claims.drop(columns="evidence").rename(columns={"evidence_level": "evidence"}), results / CLAIMS_TABLE)

    withheld = [notice for own in compiled.values() for notice in own.withheld]
    write_text(summary_text(overviews(papers, rows, compiled), rows, withheld), results / "audit" / "summary.txt")


def _write_sheet(frame: pd.DataFrame, table: Path) -> None:
    write_csv([frame.columns, *frame.itertuples(index=False)], table.with_suffix(".csv"))
