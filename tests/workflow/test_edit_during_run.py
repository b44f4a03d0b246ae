import os
import signal

import pytest
from scenario import simulating

pytestmark = pytest.mark.slow


def run_and_edit(workspace, edit):
    """Returns what a run printed in which `edit` was called between collecting the data and comparing the claims."""
    (workspace.results / "work/receipts/field/collect_data.json").unlink()
    process = workspace.start("results/work/claims/field/compared.parquet")
    workspace.wait_for(process, "collect_data", 2)
    os.killpg(process.pid, signal.SIGSTOP)
    edit()
    os.killpg(process.pid, signal.SIGCONT)
    printed, _ = process.communicate(timeout=600)
    assert process.returncode == 1 and "Traceback" not in printed, printed
    assert "The results are not up to date" in printed and "Report (" not in printed
    return printed


def test_a_model_edited_during_a_run_fails_the_job_that_would_read_it(finished):
    model = "papers/field/models/logistic.yaml"
    printed = run_and_edit(finished, lambda: finished.edit(model, "K: 2", "K: 3"))
    assert "Edited during the run: field/models/logistic.yaml." in printed
    assert f"Failed: compare_claims field\n    {model}: this was edited during the run.\n" in printed
    assert "    Log: results/logs/field/compare_claims.log\n" in printed
    assert "field/simulate_bundle/logistic-1" in finished.planned()


def test_code_edited_during_a_run_is_not_trusted_even_once_the_edit_is_undone(finished):
    finished.use_own_code()
    source = finished.folder / "project/src/ecorepro/audit/compare.py"
    original = source.read_text()
    printed = run_and_edit(finished, lambda: source.write_text(f"{original}EDITED = True\n"))
    assert "Edited during the run: ecorepro/audit/compare.py." in printed
    source.write_text(original)
    planned = finished.planned()
    assert "field/compare_claims" in planned and not simulating(planned)
