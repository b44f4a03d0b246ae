import os
from pathlib import Path

import pytest
from scenario import contents, numbers, steps

pytestmark = pytest.mark.slow


def test_damaged_and_deleted_results_are_named_and_made_again(finished, undisturbed):
    published = finished.results / "pond/data/plane.parquet"
    chunk = min(finished.results.glob("work/simulated/tiny/pond/chunks/plane/*/*.parquet"))
    for path in (published, chunk):
        path.write_bytes(path.read_bytes()[:200])
    table = finished.results / "pond/tables/table-1.csv"
    table.write_bytes(table.read_bytes().swapcase())
    (finished.results / "field/sbml/logistic.xml").unlink()

    ran = finished.rerun()
    for path in (published, chunk, table):
        assert f"{path.relative_to(finished.folder)} is damaged" in finished.printed
    assert len([job for job in ran if steps([job]) <= {"simulate_chunk", "simulate_bundle"}]) == 1
    assert numbers(finished.results) == numbers(undisturbed.results)
    assert contents(finished.results, "*/sbml/*") == contents(undisturbed.results, "*/sbml/*")


def test_a_truncated_kernel_cache_is_compiled_again(fresh, undisturbed, tmp_path):
    cache = tmp_path / "kernels"
    cache.mkdir()
    for entry in Path(os.environ["ECOREPRO_CACHE"]).glob("[!.]*.bin"):
        (cache / entry.name).write_bytes(entry.read_bytes()[:1000])
    truncated = set(cache.iterdir())
    fresh.environment["ECOREPRO_CACHE"] = str(cache)
    fresh.run("results/field/data")
    rebuilt = sorted(entry.name.rpartition("-")[0] for entry in truncated if entry.stat().st_size > 1000)
    assert rebuilt == ["dop853-rates", "dop853-survey", "dop853-tangent", "driver", "model"]
    assert contents(fresh.results, "field/data/*") == contents(undisturbed.results, "field/data/*")
