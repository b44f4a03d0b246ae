"""Judge a paper's claims against its simulations."""

from ecorepro.audit.compare import compare
from ecorepro.store import write_table
from ecorepro.workflow.job import Job


def run(job: Job) -> None:
    write_table(compare(job.paper, job.preset, job.input("data")), job.output, job.settings)
