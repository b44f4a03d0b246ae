import os
import shlex
import sys

import pandas as pd
import pytest
from scenario import TINY, numbers

from ecorepro.workflow import fork_server
from ecorepro.workflow.fork_server import ForkServer, Request
from snakemake_executor_plugin_ecorepro.executor import request_of

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="jobs are forked on Linux alone")


@pytest.fixture(scope="module")
def server():
    server = ForkServer()
    yield server
    server.close()


def export(paper, results):
    outputs = [results / "sbml", results / "work" / "receipts" / "export_sbml.json"]
    arguments = ["--papers", paper / "paper.yaml", "--digests", "--output", *outputs]
    return Request("sbml", list(map(str, arguments)), str(results.with_name("job.log")))


def test_a_steps_command_is_read_as_the_shell_would_read_it():
    arguments = ["--papers", "a folder/it's $HOME; `x`.yaml"]
    command = shlex.join([sys.executable, "-P", "-m", "ecorepro.workflow.steps", "sbml", *arguments])
    assert request_of(f"{command} > 'a log' 2>&1") == Request("sbml", arguments, "a log")


@pytest.mark.parametrize("command", ["", "echo 'open quote", "other-python -P -m ecorepro.workflow.steps x > log 2>&1"])
def test_other_commands_are_left_to_the_shell(command):
    assert request_of(command) is None


def test_a_job_sees_a_paper_as_it_is_now_and_a_failure_spares_the_server(server, fresh):
    paper, log = fresh.folder / "papers" / "field", fresh.folder / "job.log"
    model = next((paper / "models").glob("*.yaml"))
    original = model.read_text()
    assert server.run(export(paper, fresh.results)).status == 0

    model.write_text(f"{original}\nno_such_key: 1\n")
    assert server.run(export(paper, fresh.results)).status == 2
    assert "no_such_key" in log.read_text()
    assert "Traceback" not in log.read_text()

    model.write_text(original)
    ending = server.run(export(paper, fresh.results))
    assert (ending.status, ending.cpu_seconds > 0, ending.peak_megabytes > 0) == (0, True, True)
    assert (fresh.results / "sbml" / f"{model.stem}.xml").is_file()


def test_a_server_that_was_killed_gives_no_ending_and_is_not_used_again(tmp_path):
    server = ForkServer()
    server._process.kill()
    server._process.wait()
    assert server.run(export(TINY / "papers" / "field", tmp_path / "results")) is None
    assert not server.is_usable()
    server.close()


def test_after_an_edit_of_the_source_the_server_is_not_used(monkeypatch, tmp_path):
    monkeypatch.setattr(fork_server, "PACKAGE", tmp_path)
    (tmp_path / "step.py").touch()
    server = ForkServer()
    assert server.is_usable()
    os.utime(tmp_path / "step.py", (0, 0))
    assert not server.is_usable()
    server.close()


@pytest.mark.slow
def test_forked_jobs_write_the_same_bytes_as_jobs_that_start_afresh(fresh, undisturbed):
    fresh.run("--executor", "local")
    assert numbers(fresh.results) == numbers(undisturbed.results)
    forked = pd.concat(pd.read_csv(path, sep="\t", na_values="-") for path in undisturbed.results.glob("logs/**/*.tsv"))
    assert (forked["max_rss"] > 0).all()
    assert forked["max_vms"].isna().all()
