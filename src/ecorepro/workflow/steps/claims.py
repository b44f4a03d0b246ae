"""Put every paper's claims in one table, and gather them into findings."""

from ecorepro.report.gather import gather
from ecorepro.workflow.steps.judged import read_judged
from ecorepro.workflow.task import Job


def gather_claims(job: Job) -> None:
    gather(job.papers, job.preset, read_judged(job), job.results, job.settings)
