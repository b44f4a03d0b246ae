"""Give every printed claim of a paper a verdict, from its simulations alone. Formulas have a step of their own."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from ecorepro.audit.cells import Cell, judge_cells
from ecorepro.audit.claims import ILLUSTRATION, ClaimRow, claims_frame
from ecorepro.audit.data import Data
from ecorepro.audit.ends import End, judge_ends
from ecorepro.audit.sentences.ends import describe_ends
from ecorepro.audit.statements import judge_statement
from ecorepro.papers.paper import Paper
from ecorepro.papers.paper_file import Claim
from ecorepro.papers.preset import Preset


@dataclass
class Judged:
    """Claims with what they were judged on."""

    statements: list[tuple[ClaimRow, Claim]]
    ends: list[End]
    cells: list[Cell]

    @property
    def rows(self) -> list[ClaimRow]:
        return (
            [row for row, _ in self.statements] + [end.claim for end in self.ends] + [cell.claim for cell in self.cells]
        )


def compare(paper: Paper, preset: Preset, data_folder: Path) -> pd.DataFrame:
    return claims_frame(judge(Data(paper, preset, data_folder)).rows)


def judge(data: Data) -> Judged:
    statements = [(judge_statement(claim, data), claim) for claim in data.paper.file.claims]
    return completed(Judged(statements, list(judge_ends(data)), list(judge_cells(data))), data)


def completed(judged: Judged, data: Data) -> Judged:
    """With what a claim takes from its paper and from the other claims."""
    _number_repeats(judged.rows)
    describe_ends(judged.ends, data)
    if data.paper.file.illustration:
        for row in judged.rows:
            row.scope = ILLUSTRATION
    return judged


def _number_repeats(rows: list[ClaimRow]) -> None:
    """Keep ids apart where names differ only in letter case or punctuation, or a row covers a cell twice."""
    seen = Counter[str]()
    for row in rows:
        seen[row.claim_id] += 1
        if seen[row.claim_id] > 1:
            row.claim_id += f"/{seen[row.claim_id]}"
