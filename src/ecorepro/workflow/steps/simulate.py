"""Integrate a bundle of small simulations or one chunk of a large one, or join the chunks of a large one."""

from pathlib import Path

import pandas as pd

from ecorepro.analysis.experiments.simulate import finish, simulate
from ecorepro.papers.simulation import Simulation
from ecorepro.store import read_table, write_table
from ecorepro.workflow.job import Job

_ROWS = "rows.parquet"


def run(job: Job) -> None:
    with job.folder() as folder:
        for simulation in job.simulations:
            if "units" in job.options:
                first, last = map(int, job.options["units"][0].split("-"))
                write_table(simulate(simulation, first, last, job.threads), folder / _ROWS, _recorded(job, simulation))
            elif "chunks" in job.options:
                rows = pd.concat([read_table(chunk / _ROWS) for chunk in job.paths("chunks")], ignore_index=True)
                _write_tables(job, simulation, rows, folder)
            else:
                _write_tables(job, simulation, simulate(simulation, 0, simulation.units, job.threads), folder)


def _write_tables(job: Job, simulation: Simulation, rows: pd.DataFrame, folder: Path) -> None:
    for name, table in finish(simulation, rows, job.threads).items():
        write_table(table, folder / f"{name}.parquet", _recorded(job, simulation))


def _recorded(job: Job, simulation: Simulation) -> dict[str, object]:
    """Nothing of how the work was cut, so that the files do not depend on it."""
    return {"preset": job.preset_name, **simulation.settings, "key": simulation.key, "code": job.code}
