"""Integrate: small simulations several to a job, and large ones in chunks that are joined afterwards."""

import time
from pathlib import Path

import pandas as pd

from ecorepro.analysis.experiments.simulate import finish, simulate
from ecorepro.papers.simulation import Simulation
from ecorepro.store import read_table, write_table
from ecorepro.workflow.fingerprints import NOT_SIMULATION_CODE, code_digest
from ecorepro.workflow.task import Job

_ROWS = "rows.parquet"


def simulate_bundle(job: Job) -> None:
    with job.folder("tables") as folder:
        for simulation in job.task.simulations:
            started = time.monotonic()
            _write_tables(job, simulation, simulate(simulation, 0, simulation.units, job.threads), folder)
            print(f"{simulation.name}: {simulation.units} units in {time.monotonic() - started:.2f} s", flush=True)


def simulate_chunk(job: Job) -> None:
    (simulation,), units = job.task.simulations, job.task.units
    with job.folder("rows") as folder:
        write_table(simulate(simulation, units.start, units.stop, job.threads), folder / _ROWS, _recorded(simulation))


def join_chunks(job: Job) -> None:
    (simulation,) = job.task.simulations
    rows = pd.concat([read_table(chunk / _ROWS) for chunk in job.inputs["chunks"]], ignore_index=True)
    with job.folder("tables") as folder:
        _write_tables(job, simulation, rows, folder)


def _write_tables(job: Job, simulation: Simulation, rows: pd.DataFrame, folder: Path) -> None:
    for name, table in finish(simulation, rows, job.threads).items():
        write_table(table, folder / f"{name}.parquet", {"preset": job.preset_name} | _recorded(simulation))


def _recorded(simulation: Simulation) -> dict[str, object]:
    """Nothing of how the work was cut, so that the files do not depend on it."""
    return simulation.settings | {"key": simulation.key, "code": code_digest(__name__, NOT_SIMULATION_CODE)}
