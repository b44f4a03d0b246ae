import os
import re
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

import pandas as pd
import pytest
from scenario import DATA, ROOT, contents, data, numbers

from ecorepro.engine.threads import granted_cpus
from ecorepro.papers.paper import find_papers
from ecorepro.reading.locations import bundled_papers

pytestmark = pytest.mark.slow


IMPATIENT = Path(__file__).parent / "impatient"
REPRODUCE = (str(ROOT / "reproduce"), "--profile", "workflow/profiles/slurm", "--profile", str(IMPATIENT))
LOCAL_SLURM = Path(__file__).parent / "local-slurm"
NODE_CPUS = 4


@pytest.fixture
def cluster(worker_id):
    """The environment in which Slurm's commands reach a one-node cluster on loopback."""
    search = f"{os.environ['PATH']}:/usr/sbin"
    missing = [
        name for name in ("slurmctld", "slurmd", "sbatch", "munged", "ss") if not shutil.which(name, path=search)
    ]
    if missing or os.geteuid() != 0:
        reason = f"a local Slurm needs {', '.join(missing) or 'root'}; .ci/run names the packages"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    # munge refuses a socket below a private folder, such as pytest's.
    with tempfile.TemporaryDirectory(prefix="slurm-") as folder:
        Path(folder).chmod(0o755)
        settings = os.environ | {"LOCAL_SLURM_DIR": folder, "LOCAL_SLURM_CPUS": str(NODE_CPUS)}
        # Two workers may each have a cluster at once.
        settings["LOCAL_SLURM_PORT"] = str(16817 + 2 * int(worker_id[2:] if worker_id.startswith("gw") else 0))
        subprocess.run([LOCAL_SLURM, "up"], env=settings, check=True)
        try:
            yield os.environ | {"SLURM_CONF": f"{folder}/etc/slurm.conf", "PATH": f"{folder}/bin:{os.environ['PATH']}"}
        finally:
            subprocess.run([LOCAL_SLURM, "down"], env=settings, check=True)


def jobs(cluster, states="all"):
    names = ("id", "state", "partition", "cpus", "memory", "time", "comment")
    command = ["squeue", "--noheader", f"--states={states}", "--sort=i", "--format=%i|%T|%P|%C|%m|%l|%k"]
    lines = subprocess.check_output(command, env=cluster, text=True).splitlines()
    return [dict(zip(names, line.split("|"), strict=True)) for line in lines]


def test_a_cancelled_job_is_retried_with_more_on_the_sites_partition(cluster, fresh, undisturbed):
    site = fresh.folder / "site"
    site.mkdir()
    (site / "config.yaml").write_text("default-resources:\n  slurm_partition: other\n")
    fresh.environment = cluster
    # The login node is given one CPU, and the jobs must still get their two.
    login_node = ("taskset", "--cpu-list", str(min(os.sched_getaffinity(0))))
    launch = (*login_node, REPRODUCE[0], "--profile", "site", *REPRODUCE[1:])
    process = fresh.start("threads=2", "pond", "results/pond/data", launch=launch)
    while not (running := jobs(cluster, "running")):
        assert process.poll() is None, process.communicate()[0]
        time.sleep(0.2)
    subprocess.run(["scancel", running[0]["id"]], env=cluster, check=True)
    printed, _ = process.communicate(timeout=900)
    assert process.returncode == 0, printed[-6000:]

    # The paper's seven short jobs are one for Slurm.
    first, second = jobs(cluster)
    assert (first["state"], second["state"]) == ("CANCELLED", "COMPLETED")
    assert (first["time"], second["time"]) == ("21:00", "42:00")
    assert "Failed: simulate_chunk pond plane" in printed and "[7/7]" in printed
    assert int(second["memory"].rstrip("M")) == 2 * int(first["memory"].rstrip("M"))
    assert {job["partition"] for job in jobs(cluster)} == {"other"}
    assert second["cpus"] == "2"
    assert f"threads {min(2, granted_cpus())}\n" in min(fresh.results.glob("logs/pond/simulate_chunk/*/*")).read_text()
    assert contents(fresh.results, "pond/data/*") == contents(undisturbed.results, "pond/data/*")


def test_each_paper_is_one_job_on_one_cpu_and_they_queue_side_by_side(cluster, fresh, undisturbed):
    fresh.environment = cluster
    process = fresh.start(*DATA, "--retries", "0", launch=REPRODUCE)
    most_at_once = 0
    while process.poll() is None:
        most_at_once = max(most_at_once, len(jobs(cluster, "pending,running")))
        time.sleep(0.5)
    assert process.returncode == 0, process.communicate()[0][-6000:]
    assert most_at_once == 2 and [job["cpus"] for job in jobs(cluster)] == ["1", "1"]
    assert data(fresh.results) == data(undisturbed.results)


def test_the_report_can_be_written_on_a_node_and_keeps_the_other_papers(cluster, finished, undisturbed):
    finished.environment = cluster
    (finished.results / "audit" / "summary.txt").unlink()
    finished.run("field", "--groups", "gather_claims=report", "write_report=report", launch=REPRODUCE)
    assert len(jobs(cluster)) == 1 and numbers(finished.results) == numbers(undisturbed.results)


@pytest.mark.parametrize(
    "papers",
    [
        pytest.param(["chattopadhyay", "gakkhar"], id="two-papers"),
        pytest.param(
            ["bhandari", "chattopadhyay", "gakkhar", "rai", "upadhyay"], id="all", marks=pytest.mark.exhaustive
        ),
    ],
)
def test_the_quick_preset_gives_the_same_bytes_as_a_local_run(cluster, quick_results, tmp_path, papers):
    command = [REPRODUCE[0], *papers, *REPRODUCE[1:], "--config", "preset=quick", "--retries", "0"]
    run = subprocess.run(command, cwd=tmp_path, env=cluster, capture_output=True, text=True, timeout=2400)
    assert run.returncode == 0, run.stderr[-6000:]
    assert [job["cpus"] for job in jobs(cluster)] == ["1"] * len(papers)
    files = [f"{paper}/{pattern}" for paper in papers for pattern in ("data/*.parquet", "tables/[!.]*")]
    assert contents(tmp_path / "results", *files) == contents(quick_results, *files) != {}
    claims, local = (
        pd.read_parquet(results / "audit/claims.parquet") for results in (tmp_path / "results", quick_results)
    )
    pd.testing.assert_frame_equal(claims, local[local["paper"].isin(papers)].reset_index(drop=True), check_exact=True)


@pytest.mark.parametrize("preset", ["standard", "full"])
def test_jobs_are_worth_a_queues_wait_and_the_login_node_does_little(fresh, preset):
    settings = (f"preset={preset}", f"papers={bundled_papers()}", "chunk_seconds=")
    printed = fresh.run(*settings, "--dry-run", "--resources", "turns=1")
    assert not fresh.results.exists()
    jobs = re.findall(r"^( *)rule (\w+):$.*?resources: (.*?)$", printed, re.MULTILINE | re.DOTALL)
    alone = [(rule, dict(re.findall(r"(\w+)=(\d+)", asked))) for indent, rule, asked in jobs if not indent]
    for rule, asked in alone:
        if rule in ("export_sbml", "gather_claims", "write_report"):
            assert int(asked["mem_mb"]) <= 1000 and int(asked["expected_seconds"]) < 60
        elif rule not in ("all", "compile_kernels"):
            assert int(asked["expected_seconds"]) >= 120, rule
    if preset == "standard":
        assert printed.count("Group job ") == len(find_papers(bundled_papers()))
    else:
        assert "Group job report " in printed
