"""Judge a paper's printed formulas."""

from ecorepro.audit.formula_claims import formula_claims
from ecorepro.store import write_table
from ecorepro.workflow.job import Job


def run(job: Job) -> None:
    write_table(formula_claims(job.paper), job.output, {"fingerprint": job.fingerprint})
