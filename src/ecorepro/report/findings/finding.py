"""A finding, and a run's findings as a table."""

from collections.abc import Iterable
from dataclasses import dataclass, fields
from typing import Any

import pandas as pd


@dataclass(frozen=True)
class Finding:
    """One thing that we learned about a paper. The claims that follow from it name it in their `finding_id`."""

    finding_id: str
    paper: str
    title: str
    impact: str
    claims: int
    picture: str
    """A path inside the results folder."""
    evidence: str
    """The evidence level of the leading claim."""
    summary: str
    certainty: str
    """How it was established, in a short sentence."""
    limits: str
    """What a reader should weigh against it, in the words of the paper's folder."""
    caption: str
    leading_claim: str

    @property
    def how_sure(self) -> str:
        return f"{self.certainty} {self.limits}".strip()


def findings_frame(findings: Iterable[Finding]) -> pd.DataFrame:
    kinds = {column.name: column.type for column in fields(Finding)}
    return pd.DataFrame(map(vars, findings), columns=list(kinds)).astype(kinds)


def finding_rows(frame: pd.DataFrame) -> list[Finding]:
    records: list[Any] = frame.to_dict("records")
    return [Finding(**record) for record in records]
