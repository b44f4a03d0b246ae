"""Put every paper's claims in one table, group the discrepancies into findings, and summarise them."""

from ecorepro.report.gather import gather
from ecorepro.workflow.job import Job
from ecorepro.workflow.steps.judged import read_judged


def run(job: Job) -> None:
    gather(job.papers, job.preset, read_judged(job), job.results, job.settings)
