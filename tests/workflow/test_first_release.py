import io
import subprocess
import tarfile

import pandas as pd
import pytest
from scenario import ROOT, contents, simulating

pytestmark = pytest.mark.slow

FIRST_RELEASE = "8e3175a"


def test_a_results_folder_of_the_first_release_is_taken_over(fresh, undisturbed, tmp_path):
    archive = subprocess.run(["git", "archive", FIRST_RELEASE], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip("needs the project's git history")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(tmp_path / "release", filter="data")
    own = dict(fresh.environment)
    fresh.add_to_path(tmp_path / "release" / "src")
    fresh.run("field")
    assert (fresh.results / "work" / "alarm").exists()

    fresh.environment = own
    assert simulating(fresh.rerun("field")) == {"field/simulate_bundle/logistic-1"}
    assert "damaged" not in fresh.printed and "Report (tiny preset)" in fresh.printed
    assert contents(fresh.results, "field/data/*") == contents(undisturbed.results, "field/data/*")
    assert pd.read_parquet(fresh.results / "audit/claims.parquet")["verdict"].tolist() == ["reproduced"]
    assert not (fresh.results / "work" / "alarm").exists()
