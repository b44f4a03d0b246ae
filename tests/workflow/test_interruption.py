import os
import signal

import pytest
from scenario import DATA, data, numbers

pytestmark = pytest.mark.slow


@pytest.mark.parametrize(
    ("ending", "targets", "results"),
    [(signal.SIGINT, DATA, data), (signal.SIGKILL, (), numbers)],
    ids=["ctrl-c", "kill-9"],
)
def test_the_same_command_resumes_and_keeps_finished_chunks(fresh, undisturbed, ending, targets, results):
    process = fresh.start(*targets)
    fresh.wait_for(process, "simulate_chunk", 2)
    os.killpg(process.pid, ending)
    process.communicate(timeout=120)
    assert process.returncode != 0 and not (fresh.results / "index.html").exists()
    chunks = fresh.results / "work/simulated/tiny/pond/chunks"
    # Snakemake deletes the output of a job that it saw no end of, even one that had just written its receipt.
    kept = {job for job in fresh.receipts() if (chunks / job.partition("simulate_chunk/")[2] / "rows.parquet").exists()}
    assert kept

    assert not fresh.rerun(*targets) & kept
    assert results(fresh.results) == results(undisturbed.results)
    assert not list(fresh.results.rglob(".partial-*"))
