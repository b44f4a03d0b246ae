"""Export a paper's models."""

from ecorepro.sbml import write_sbml
from ecorepro.workflow.job import Job


def run(job: Job) -> None:
    with job.folder() as folder:
        for name, model in job.paper.models.items():
            write_sbml(model, folder / f"{name}.xml")
