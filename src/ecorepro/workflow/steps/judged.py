"""Read the claims that a job's inputs `explained` and `formulas` hold."""

import pandas as pd

from ecorepro.store import read_table
from ecorepro.workflow.job import Job

POSITION = "position"
"""A column of the explained shares: a claim's place among its paper's."""


def read_judged(job: Job) -> pd.DataFrame:
    """Paper by paper, each one's formulas after its other claims."""
    tables = [read_table(path) for path in job.paths("explained")]
    tables += [read_table(path).assign(**{POSITION: float("inf")}) for path in job.paths("formulas")]
    claims = pd.concat(tables, ignore_index=True)
    return claims.sort_values(["paper", POSITION], ignore_index=True).drop(columns=POSITION)
