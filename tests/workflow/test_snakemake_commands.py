"""Snakemake's own options mean what its manual says."""

import re
import shutil

import pytest
from scenario import PLAIN, ROOT, contents, data

pytestmark = pytest.mark.slow


def test_summary_and_list_changes_show_an_edit_and_touch_accepts_it(finished):
    finished.edit("papers/field/models/logistic.yaml", "K: 2", "K: 3")
    rows = [line.split("\t") for line in finished.run("--summary", launch=PLAIN).splitlines()]
    states = {row[0]: row[-2:] for row in rows}
    assert states["results/field/data"] == ["params changed", "update pending"]
    assert states["results/pond/data"] == ["ok", "no update"]
    changed = finished.run("--list-changes", "params").splitlines()
    assert "results/field/data" in changed and "results/pond/data" not in changed

    (finished.results / "pond/tables/table-1.md").write_text("Edited by hand.")
    before = contents(finished.results, "*/data/*", "*/tables/*")
    finished.run("--touch", launch=PLAIN)
    assert contents(finished.results, *before) == before
    finished.forget()
    assert finished.planned() == set()


def test_the_rule_graph_in_the_docs_is_the_workflows(fresh):
    def edges(graph):
        names = dict(re.findall(r"(id\d+)\[(\w+)\]", graph))
        return {(names[first], names[second]) for first, second in re.findall(r"(id\d+) --> (id\d+)", graph)}

    drawn = edges(fresh.run("--rulegraph", "mermaid-js"))
    documented = set(re.findall(r"^ +(\w+) --> (\w+)$", (ROOT / "docs/workflow.md").read_text(), re.MULTILINE))
    assert ("collect_data", "compare_claims") in drawn and drawn == documented
    assert not fresh.results.exists()


def test_snakemake_finds_no_lint(fresh):
    assert "good condition" in fresh.run("--lint")


def test_snakemakes_own_report_holds_the_figures(finished):
    finished.run("--report", "jobs.html")
    assert "fig-2.png" in (finished.folder / "jobs.html").read_text()


@pytest.mark.exhaustive
@pytest.mark.skipif(not shutil.which("conda"), reason="needs conda, and makes an environment with it")
def test_the_jobs_can_run_in_the_rules_conda_environment(fresh, undisturbed):
    printed = fresh.run("--sdm", "conda", "--printshellcmds")
    assert "Activating conda environment" in printed and "Report (tiny preset)" in printed
    assert data(fresh.results) == data(undisturbed.results)
