"""Compile the solver and every model in one process, so that the compilers are loaded only once."""

from contextlib import suppress

from ecorepro.engine.kernels import compile_ahead, load_driver
from ecorepro.reading.errors import InputError
from ecorepro.workflow.job import Job


def run(job: Job) -> None:
    load_driver()
    for paper in job.papers:
        for name in dict.fromkeys(experiment.model for experiment in paper.file.experiments.values()):
            with suppress(InputError):  # the model's own simulation reports it, and other papers go on
                compile_ahead(paper.models[name])
