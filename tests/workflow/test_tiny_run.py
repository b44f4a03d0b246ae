import pandas as pd
from scenario import SIMULATING, TINY, contents, steps

from ecorepro.store import read_metadata
from ecorepro.versions import cpu_model


def test_the_verdicts_are_those_of_the_theory_and_a_discrepancy_is_no_failure(undisturbed):
    claims = pd.read_parquet(undisturbed.results / "audit" / "claims.parquet")
    assert len(claims) == 9
    assert claims.loc[claims["verdict"] != "reproduced", ["claim_id", "verdict"]].values.tolist() == [
        ["pond/explodes", "differs"]
    ]
    assert undisturbed.printed.rstrip().endswith("Report (tiny preset): results/index.html")
    assert "pond" in undisturbed.printed.rpartition("] write_report")[2].lower()


def test_without_a_terminal_each_job_gets_one_plain_line(undisturbed):
    count = len(undisturbed.receipts())
    lines = undisturbed.printed.splitlines()[:count]
    assert [line.split()[0] for line in lines] == [f"[{number}/{count}]" for number in range(1, count + 1)]
    assert any(" simulate_bundle pond pair-1 (" in line for line in lines) and "\x1b" not in undisturbed.printed


def test_every_job_leaves_its_outputs_a_log_and_a_benchmark(undisturbed):
    expected = ["index.html", "audit/claims.csv", "audit/inventory.csv", "pond/tables/table-1.md"]
    expected += ["pond/figures/fig-2.png", "pond/figures/fig-2.pdf", "pond/sbml/pair.xml", "field/data/growth.parquet"]
    assert sorted(contents(undisturbed.results, *expected)) == sorted(expected)
    assert steps(undisturbed.receipts()) > SIMULATING
    assert len(contents(undisturbed.results, "logs/**/*.log")) == len(undisturbed.receipts())
    benchmarks = [pd.read_csv(path, sep="\t") for path in undisturbed.results.glob("logs/**/*.tsv")]
    assert len(benchmarks) == len(undisturbed.receipts())
    assert pd.concat(benchmarks)["s"].min() > 0 and pd.concat(benchmarks)["max_rss"].max() > 50
    assert contents(undisturbed.folder / "papers", "**/*") == contents(TINY / "papers", "**/*")


def test_a_simulation_records_how_it_was_made(undisturbed):
    recorded = read_metadata(undisturbed.results / "pond" / "data" / "plane.parquet")
    assert recorded["format"] == 1 and {"ecorepro", "numba"} <= set(recorded["versions"])
    assert recorded["cpu"] == cpu_model() and cpu_model() in (undisturbed.results / "index.html").read_text()
    settings = recorded["settings"]
    assert (settings["preset"], settings["points"], settings["numerics"]["rtol"]) == ("tiny", 6, 1e-7)
    assert settings["code"] and settings["defaults"]["d"] == 0.3


def test_touching_every_input_and_deleting_snakemakes_records_reruns_nothing(finished):
    finished.forget()
    finished.use_own_code()
    for folder in ("papers", "project"):
        for path in (finished.folder / folder).rglob("*"):
            path.touch()
    assert finished.rerun() == set()
    assert "Nothing to be done" in finished.printed and "Report (tiny preset)" in finished.printed
