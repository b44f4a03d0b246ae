"""The table "What reruns" of docs/workflow.md. Most rows ask a dry run, which costs a tenth of a real one."""

import os
import time

import pandas as pd
import pytest
from scenario import SIMULATING, contents, simulating, steps

pytestmark = pytest.mark.slow

AUDIT = {"compare_claims", "explain_claims", "write_tables", "draw_evidence", "gather_claims", "write_report"}
PICTURES = {"draw_figures", "draw_evidence", "write_report"}


def shift_clock(folder, seconds):
    for path in folder.rglob("*"):
        moved = path.stat().st_mtime + seconds
        os.utime(path, (moved, moved))


def test_an_edited_equation_is_not_missed_when_results_and_papers_are_dated_ahead(finished):
    others = contents(finished.results, "field/[dtfs]*/*", "pond/data/[cp]*")
    finished.edit("papers/pond/models/logistic.yaml", "n/K", "n/(3*K)")
    shift_clock(finished.results, 3600)
    shift_clock(finished.folder / "papers", 600)
    ran = finished.rerun()
    assert simulating(ran) == {"pond/simulate_bundle/logistic-1"}
    assert not [job for job in ran if job.startswith("field/")]
    assert pd.read_parquet(finished.results / "pond/data/growth.parquet")["max_n"].item() == pytest.approx(6, rel=1e-3)
    assert contents(finished.results, *others) == others
    assert finished.planned() == set()


def test_an_edited_published_value_is_not_missed_when_dated_back_and_snakemake_has_no_records(finished):
    finished.forget()
    finished.edit("papers/pond/published/table-1.csv", "Stable", "Cycle")
    shift_clock(finished.folder / "papers", -86_400)
    ran = finished.rerun()
    assert steps(ran) == AUDIT and not [job for job in ran if job.startswith("field/")]
    claims = pd.read_parquet(finished.results / "audit/claims.parquet")
    assert claims.loc[claims["item"] == "Table 1", "verdict"].tolist().count("differs") == 2


def test_a_dry_run_writes_nothing_and_names_the_file_that_changed(finished):
    finished.edit("papers/pond/paper.yaml", "The pair cycles.", "It cycles.")
    before = {path: path.stat().st_ctime_ns for path in finished.results.rglob("*")}
    assert steps(finished.planned()) == AUDIT | PICTURES | {"check_formulas"}
    assert finished.printed.rstrip().endswith("Changed since the last report: pond/paper.yaml.")
    assert "Params have changed" in finished.printed and "Forced" not in finished.printed
    assert {path: path.stat().st_ctime_ns for path in finished.results.rglob("*")} == before


def test_a_dry_run_names_the_setting_that_changed(finished):
    planned = finished.planned("presets={tiny: {evidence: 2}}")
    assert steps(planned) >= AUDIT and not simulating(planned)
    assert "Changed since the last report: the setting evidence." in finished.printed


def test_an_edited_experiment_reruns_its_own_chunks_and_a_models_title_none(finished):
    finished.edit("papers/pond/models/pair.yaml", "equations:", "title: A pair\nequations:")
    finished.edit("papers/pond/paper.yaml", "high: 0.45", "high: 0.44")
    assert simulating(finished.planned()) == {job for job in finished.receipts() if "/plane" in job} != set()


def test_a_removed_experiment_and_figure_leave_no_file(finished):
    finished.edit("papers/pond/paper.yaml", "  plane: {", "  # plane: {")
    finished.edit("papers/pond/paper.yaml", "  - {item: Fig. 2", "  # {item: Fig. 2")
    assert steps(finished.rerun("results/pond/figures")) == {"collect_data", "draw_figures"}
    assert not contents(finished.results, "pond/data/plane*", "pond/figures/fig-2*")


def test_a_later_step_is_not_left_stale_when_an_earlier_one_was_remade_alone(finished):
    finished.edit("papers/field/models/logistic.yaml", "K: 2", "K: 3")
    finished.run("results/field/data")
    finished.forget()
    for path in finished.results.rglob("*"):
        os.utime(path, (time.time() // 100 * 100,) * 2)
    assert {"field/compare_claims", "field/draw_figures", "write_report"} <= finished.planned()


def test_the_wording_of_findings_reruns_only_the_last_two_jobs(finished):
    (finished.folder / "papers/pond/findings.yaml").write_text("findings: []\n")
    assert finished.planned() == {"gather_claims", "write_report"}


def test_an_edit_is_not_missed_when_snakemake_remembers_only_some_of_a_jobs_outputs(finished):
    finished.run("--cleanup-metadata", "results/field/sbml")
    finished.edit("papers/field/models/logistic.yaml", "equations:", "title: Growth\nequations:")
    assert "field/export_sbml" in finished.planned()


def test_a_moved_papers_folder_simulates_nothing(finished):
    (finished.folder / "papers").rename(finished.folder / "moved")
    assert steps(finished.planned("papers=moved")) == {"gather_claims", "write_report"}


def test_a_new_numba_compiles_and_simulates_again(finished):
    finished.pretend_upgrade("numba")
    assert steps(finished.planned()) >= SIMULATING | {"compile_kernels", "explain_claims"}
    assert "Changed since the last report: the version of numba." in finished.printed


def test_a_new_matplotlib_only_redraws(finished):
    finished.pretend_upgrade("matplotlib")
    assert steps(finished.planned()) == PICTURES
