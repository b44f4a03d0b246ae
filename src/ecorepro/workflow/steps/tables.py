"""Regenerate a paper's tables."""

from ecorepro.report import tables
from ecorepro.store import read_table
from ecorepro.workflow.job import Job


def run(job: Job) -> None:
    with job.folder() as folder:
        tables.write_tables(job.paper, job.preset, job.input("data"), read_table(job.input("compared")), folder)
