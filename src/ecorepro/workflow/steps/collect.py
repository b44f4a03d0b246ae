"""Publish a paper's finished simulations in one folder."""

import shutil

from ecorepro.workflow.job import Job


def run(job: Job) -> None:
    with job.folder() as folder:
        for finished in job.paths("simulated"):
            for table in finished.glob("*.parquet"):
                shutil.copy2(table, folder)
