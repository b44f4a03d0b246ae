"""Regenerate a paper's figures."""

from ecorepro.figures import draw
from ecorepro.workflow.job import Job


def run(job: Job) -> None:
    with job.folder() as folder:
        draw.draw_figures(job.paper, job.preset, job.input("data"), folder)
