import shlex
from pathlib import Path

import pytest

from ecorepro.store import read_metadata, read_table, write_table


@pytest.fixture
def results(record, claim, tmp_path):
    causes = {"transient": "It stops at t = 80.", "start": "From 3 of 8 starts."}
    wrong = claim("fig-1-cycle", "transient", causes=causes, explanation=causes["transient"], recheck="Unchanged.")
    claims = [claim("fine"), wrong, claim("odd", "misprint", says="[red]<b>\x1b[2J", basis="assumed")]
    return record(tmp_path / "results", claims)


@pytest.mark.parametrize(
    ("options", "names"),
    [
        ("", "fine fig-1-cycle odd"),
        ("--verdict differs", "fig-1-cycle odd"),
        ("--paper demo --cause misprint", "odd"),
        ("--verdict undecided", ""),
    ],
)
def test_claims_are_filtered(run, results, options, names):
    status, out, _ = run("claims", *options.split())
    assert (status, [line.split()[0] for line in out.splitlines()]) == (0, [f"demo/{name}" for name in names.split()])


def test_text_is_not_taken_for_a_terminal_code(run, results):
    for command in (["claims"], ["explain", "demo/odd"]):
        out = run(*command)[1]
        assert "[red]<b>" in out
        assert "\x1b" not in out


@pytest.mark.parametrize("option", ["--paper dmeo demo", "--verdict differ differs", "--cause transeint transient"])
def test_a_misspelt_filter_gets_the_nearest_name(run, results, option):
    *arguments, meant = option.split()
    status, _, err = run("claims", *arguments)
    assert (status, f"Did you mean '{meant}'?" in err) == (2, True)


def test_explain_shows_every_cause_and_a_command_that_finds_the_results(run, results):
    assert run("explain", "demo/fig-1-cycle")[1].endswith(" ecorepro explain demo/fig-1-cycle --recompute\n")
    elsewhere = results.rename("it's $here")
    status, out, _ = run("explain", "demo/fig-1-cycle", "--results", elsewhere)
    assert status == 0
    for text in ("Fig. 1, page 1", "equilibrium", "transient: It stops at t = 80.", "start: From 3", "Unchanged."):
        assert text in out
    assert shlex.split(out.splitlines()[-1])[-2:] == ["--results", "it's $here"]


@pytest.mark.parametrize("typed", ["demo/fig1-cycel", "fig-1-cycle", "DEMO/Fig-1-cycle"])
def test_a_mistyped_id_gets_suggestions(run, results, typed):
    status, _, err = run("explain", typed)
    assert (status, err.splitlines()[1].strip()) == (2, "demo/fig-1-cycle")


@pytest.mark.parametrize("command", ["claims", "findings", "explain x", "baseline"])
def test_missing_and_damaged_results_are_named(run, results, command):
    Path("results/audit/claims.parquet").write_bytes(b"PAR1")
    assert "claims.parquet: the file is damaged" in run(*command.split())[2]
    status, _, err = run(*command.split(), "--results", "nowhere")
    assert (status, err.startswith("nowhere: there are no results here yet.")) == (2, True)


def test_findings_are_listed_and_explained(run, results):
    status, out, err = run("findings")
    assert (status, [line.split()[:3] for line in out.splitlines()]) == (
        0,
        [["demo/finding-fig-1", "qualifies", "1"], ["demo/finding-slips", "slip", "1"]],
    )
    assert err.startswith("2 findings (standard preset): 1 qualifies, 1 slip.")
    assert run("findings", "--paper", "demo", "--impact", "slip")[1].startswith("demo/finding-slips")
    assert "Did you mean 'demo'?" in run("findings", "--paper", "dmeo")[2]
    out = run("explain", "demo/finding-fig-1")[1]
    assert all(text in out for text in ("qualifies: ", "It stops at t = 80.", "simulated", "demo/fig-1-cycle"))
    assert "Finding    demo/finding-fig-1: " in run("explain", "demo/fig-1-cycle")[1]
    assert run("claims", "--finding", "demo/finding-slips")[1].startswith("demo/odd")
    assert "demo/finding-slips" in run("explain", "demo/finding-slip")[2]


def test_results_from_before_there_were_findings_get_automatic_ones(run, results):
    listed = run("findings")[1]
    path = results / "audit/claims.parquet"
    table, settings = read_table(path), read_metadata(path)["settings"]
    first_settings = (
        "preset",
        "papers",
        "plane",
        "line",
        "basin",
        "search",
        "evidence",
        "recheck",
        "grid",
        "sweep",
        "point",
    )
    write_table(table.loc[:, :"derived_tex"], path, {name: settings[name] for name in first_settings})
    (results / "audit/findings.parquet").unlink()
    assert "finding_id" not in read_table(path)
    assert run("findings")[:2] == (0, listed)
    assert "demo/fig-1-cycle" in run("explain", "demo/finding-fig-1")[1]


def test_recompute_simulates_afresh_and_says_whether_the_record_holds(run, record, claim, tmp_path):
    cycling, stable = (f"table-1/m-k/row-1/m=0.3,K={k}" for k in (2.6, 1.2))
    record(tmp_path / "results", [claim(cycling), claim(stable)])
    status, out, _ = run("explain", f"demo/{cycling}", "--recompute")
    assert (status, "on a cycle" in out, "The same verdict and cause as recorded." in out) == (0, True, True)
    out = run("explain", f"demo/{stable}", "--recompute")[1]
    assert ("Verdict    differs" in out, "The run recorded: reproduced." in out) == (True, True)


def test_recompute_asks_for_a_folder_that_has_moved(run, results):
    status, _, err = run("explain", "demo/fine", "--recompute", "--paper-folder", "gone")
    assert (status, err.startswith("gone: the paper's folder is not here.")) == (2, True)
