"""Draw the evidence for a paper's discrepancies."""

from ecorepro.figures import evidence
from ecorepro.workflow.job import Job
from ecorepro.workflow.steps.judged import read_judged


def run(job: Job) -> None:
    with job.folder() as folder:
        evidence.draw_evidence(job.paper, job.preset, job.input("data"), read_judged(job), folder)
