"""A working folder with two tiny papers, in which a scenario runs the real workflow."""

import hashlib
import os
import re
import shutil
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pandas as pd

ROOT = Path(__file__).resolve().parents[2]
TINY = Path(__file__).parent / "tiny"
LAUNCH = (sys.executable, "-m", "ecorepro.workflow.launch")
PLAIN = (sys.executable, "-m", "snakemake", "--snakefile", str(ROOT / "Snakefile"), "--cores", "2")
ON_TINY = ("--configfile", "config.yaml", "--config", "papers=papers")
SIMULATING = {"simulate_bundle", "simulate_chunk", "join_chunks"}
DATA = ("results/pond/data", "results/field/data")
"""Targets for a scenario that concerns only the simulations. They take a third of the time."""


class Workspace:
    def __init__(self, folder, like=TINY):
        self.folder = Path(shutil.copytree(like, folder, symlinks=True))
        self.results = self.folder / "results"
        self.environment = dict(os.environ)

    def start(self, *arguments, launch=LAUNCH):
        """The run has a process group of its own, so that a scenario can signal all of it."""
        return subprocess.Popen(
            [*launch, *ON_TINY, *arguments],
            cwd=self.folder,
            env=self.environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            start_new_session=True,
            # Tests that were started in the background would pass on their deafness to Ctrl-C.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )

    def run(self, *arguments, status=0, launch=LAUNCH):
        """Everything that the run printed."""
        process = self.start(*arguments, launch=launch)
        printed, _ = process.communicate(timeout=900)
        assert process.returncode == status, printed[-6000:]
        assert "Traceback" not in printed, printed[-6000:]
        return printed

    def receipts(self):
        """Each finished job's receipt, by `paper/step/part`. No two runs of a job write the same."""
        folder = self.results / "work" / "receipts"
        paths = folder.rglob("[!.]*.json")
        names = {path: path.relative_to(folder).with_suffix("").as_posix() for path in paths}
        found = {}
        for path, name in names.items():
            with suppress(FileNotFoundError):  # a job that starts loses its receipt
                found[name.replace("/tiny/", "/")] = path.read_text()
        return found

    def planned(self, *arguments, **options):
        """The jobs that a dry run lists, by `paper/step/part`."""
        self.printed = self.run(*arguments, "--dry-run", **options)
        return set(re.findall(r"^ +log: .*?logs/(.*)\.log$", self.printed, re.MULTILINE))

    def forget(self):
        """Delete Snakemake's own records."""
        shutil.rmtree(self.folder / ".snakemake")

    def pretend_upgrade(self, name):
        record = self.folder / "upgraded" / f"{name}-99.0.dist-info"
        record.mkdir(parents=True)
        (record / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {name}\nVersion: 99.0\n")
        self.add_to_path(record.parent)

    def rerun(self, *arguments):
        """Run, and give the jobs that ran."""
        before = self.receipts()
        self.printed = self.run(*arguments)
        return {job for job, receipt in self.receipts().items() if before.get(job) != receipt}

    def wait_for(self, process, step, count=1):
        deadline = time.monotonic() + 600
        while sum(step in steps([job]) for job in self.receipts()) < count:
            assert process.poll() is None, process.communicate()[0][-6000:]
            assert time.monotonic() < deadline
            time.sleep(0.05)

    def edit(self, name, old, new):
        path = self.folder / name
        assert old in path.read_text()
        path.write_text(path.read_text().replace(old, new, 1))

    def use_own_code(self):
        """From here on, run a copy of the project under project/, which the scenario may edit."""
        copy_project(self.folder / "project", with_bytecode=True)  # a job may be unable to keep its own
        self.add_to_path(self.folder / "project" / "src")

    def add_to_path(self, folder):
        rest = self.environment.get("PYTHONPATH")
        self.environment["PYTHONPATH"] = f"{folder}{os.pathsep}{rest}" if rest else str(folder)


def copy_project(folder, with_bytecode=False):
    """What a fresh clone holds, without the tests."""
    left_out = shutil.ignore_patterns(".*", "results", "tests", "dist", *([] if with_bytecode else ["__pycache__"]))
    return Path(shutil.copytree(ROOT, folder, ignore=left_out))


def steps(jobs):
    return {job.split("/")[1] if "/" in job else job for job in jobs}


def simulating(jobs):
    return {job for job in jobs if steps([job]) <= SIMULATING}


def contents(folder, *patterns):
    """The digest of each file that matches."""
    paths = [path for pattern in patterns for path in folder.glob(pattern) if path.is_file()]
    return {path.relative_to(folder).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest() for path in paths}


def data(results):
    return contents(results, "*/data/*.parquet")


def numbers(results):
    """The data, tables and verdicts, which must be the same bytes in every run on one machine."""
    found = contents(results, "*/data/*.parquet", "*/tables/[!.]*", "audit/*.csv", "audit/*.txt")
    # This file's metadata holds the path of the papers.
    claims = pd.read_parquet(results / "audit" / "claims.parquet").to_json(double_precision=15)
    return found | {"claims": hashlib.sha256(claims.encode()).hexdigest()}


def call(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, timeout=1800, **options)
    assert done.returncode == 0, (done.stdout + done.stderr)[-6000:]
    return done.stdout


def without_checkout():
    return {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
