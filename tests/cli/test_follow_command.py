import json

import pytest

from ecorepro.store import read_metadata, read_table


def test_it_prints_json_and_writes_the_branches_and_a_picture(run, pair, tmp_path):
    done = run("follow", pair, "--vary", "K=0.2:4", "--json", "--out", "b.parquet", "--plot", "b.png")
    invasion, hopf = json.loads(done.out)
    assert (invasion["kind"], invasion["value"], invasion["stable"]) == ("invasion", pytest.approx(0.6), True)
    assert (hopf["kind"], hopf["value"], hopf["direction"]) == ("hopf", pytest.approx(2.2), "supercritical")
    assert "period" not in hopf
    assert "shrinks to an equilibrium" in done.err
    branches = read_table(tmp_path / "b.parquet")
    assert branches.loc[branches["solution"] == "cycle", "K"].min() == hopf["value"]
    assert read_metadata(tmp_path / "b.parquet")["settings"]["vary"] == ["K=0.2:4"]
    assert (tmp_path / "b.png").read_bytes().startswith(b"\x89PNG")


def test_a_range_without_a_special_point_says_so(run, pair):
    assert run("follow", pair, "--vary", "K=1:2").out.startswith("No special point lies in this range of K.")
    assert json.loads(run("follow", pair, "--vary", "K=1:2", "--json").out) == []


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--vary", "K=1:2:10"], "expected NAME=LOW:HIGH"),
        (["--vary", "K=2:1"], "reversed"),
        (["--vary", "K=1:2", "--set", "K=3"], "second time"),
        (["--vary", "K=1:2", "--plot", "b.jpg"], "end its name with .png or .pdf"),
        (["--vary", "K=1:2", "--out", "b.csv"], "end its name with .parquet"),
    ],
)
def test_bad_options_are_named(run, pair, options, words):
    done = run("follow", pair, *options)
    assert done.status != 0 and words in done.err and "Traceback" not in done.err
