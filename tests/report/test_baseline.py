import shutil
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ecorepro.figures.files import plane_file
from ecorepro.reading.locations import project_root
from ecorepro.report.baseline import SUMMARY_FILE, VERDICTS_FILE, read_summary, stale_docs
from ecorepro.report.verdict_list import read_verdicts, verdicts_text

README = "Before\n\n<!-- scorecard -->\n<!-- /scorecard -->\n\nAfter\n"


def test_the_committed_docs_say_what_the_committed_baseline_does():
    project = project_root()
    if not (project / "baseline").exists() and not (project / "docs/findings.md").exists():
        pytest.skip("no baseline has been written yet")
    assert stale_docs(project) == [], "run `ecorepro baseline --update`"
    listed = Counter(
        (key.partition("/")[0], verdict) for key, (verdict, _) in read_verdicts(project / VERDICTS_FILE).items()
    )
    summed = Counter()
    scored = [paper for paper in read_summary(project).papers if not paper.illustration]
    for paper in scored:
        for measure in ("stated", "cells", "assumed", "realigned", "consistency"):
            summed.update({(paper.name, verdict): count for verdict, count in paper.scores[measure].counts.items()})
    assert summed == {key: count for key, count in listed.items() if key[0] in {paper.name for paper in scored}}


@pytest.fixture
def claims(claim, cell):
    return [claim("main", "start", headline=True, says="It is <b> \\1."), *(cell(0.3, k) for k in (1, 2.5, 4))]


@pytest.fixture
def project(run, paper, make_results, claims, tmp_path):
    """A checkout whose baseline is that of ./results."""
    make_results(tmp_path / "results", claims)
    project = tmp_path / "project"
    shutil.copytree(paper.folder, project / "config/papers/demo")
    (project / "README.md").write_text(README)
    assert run("baseline", "--update", "--project", project)[0] == 0
    return project


def test_an_update_writes_the_docs_and_then_nothing_has_moved(run, project):
    assert run("baseline", "--project", project)[:2] == (0, "Nothing moved in 4 claims.\n")
    assert "demo/table-1/m=0.3,K={1,2.5,4}\treproduced\n" in (project / VERDICTS_FILE).read_text()
    readme = (project / "README.md").read_text()
    assert readme.startswith("Before\n") and readme.endswith("\nAfter\n")
    assert "| Example &lt;b>2000&lt;/b> | Yes, with qualifications. 0 of 1 main result reproduces" in readme
    assert "| 0 of 1 | 1 of 2 | 3 of 3 | 0 of 1 |" in (project / "docs/findings.md").read_text()
    assert "It is &lt;b> \\\\1." in (project / "docs/findings.md").read_text()
    assert stale_docs(project) == []


def test_moved_new_and_lost_claims_are_listed(run, project, record, claim, cell, claims, tmp_path):
    record(tmp_path / "results", [claim("main", "solver"), claims[1], cell(0.3, 2.5, "boundary"), claim("new")])
    status, out, _ = run("baseline", "--project", project)
    assert (status, out.splitlines()[:-1]) == (
        1,
        [
            "demo/main: differs (start) -> differs (solver)",
            "demo/table-1/m=0.3,K=2.5: reproduced -> differs (boundary)",
            "demo/table-1/m=0.3,K=4: reproduced -> absent",
            "demo/new: absent -> reproduced",
        ],
    )


@pytest.mark.parametrize(
    ("name", "old", "new", "stale"),
    [
        ("README.md", "0 of 1", "1 of 1", ["README.md"]),
        ("README.md", "Before", "Earlier", []),
        ("docs/findings.md", "equilibrium", "chaos", ["docs/findings.md"]),
        (SUMMARY_FILE, '"reproduced": 3', '"reproduced": 4', ["docs/findings.md"]),
        (SUMMARY_FILE, "0 of 1", "1 of 1", ["README.md", "docs/findings.md"]),
    ],
)
def test_stale_docs_are_noticed(project, name, old, new, stale):
    (project / name).write_text((project / name).read_text().replace(old, new))
    assert stale_docs(project) == stale


def test_a_run_of_some_papers_can_be_compared_but_cannot_update(run, project):
    shutil.copytree(project / "config/papers/demo", project / "config/papers/other")
    with (project / VERDICTS_FILE).open("a") as stream:
        stream.write("other/a\treproduced\n")
    status, out, _ = run("baseline", "--project", project)
    assert (status, "not compared: other." in out) == (0, True)
    status, _, err = run("baseline", "--update", "--project", project)
    assert (status, "the baseline is of demo and other" in err) == (2, True)


@pytest.mark.parametrize("options", [[], ["--update"]])
def test_another_preset_is_refused(run, project, record, claims, tmp_path, options):
    record(tmp_path / "results", claims, preset="quick")
    status, _, err = run("baseline", "--project", project, *options)
    assert (status, "of the quick preset" in err) == (2, True)


def test_a_readme_without_markers_stops_the_whole_update(run, project, record, claim, tmp_path):
    before = (project / VERDICTS_FILE).read_text()
    record(tmp_path / "results", [claim("only")])
    (project / "README.md").write_text("No markers")
    status, _, err = run("baseline", "--update", "--project", project)
    assert (status, "<!-- scorecard -->" in err, (project / VERDICTS_FILE).read_text()) == (2, True, before)


def test_a_chosen_picture_is_kept(run, project):
    assert "does not hold as printed. Fig. 1, regenerated" in (project / "README.md").read_text()
    assert "Did you mean" in run("baseline", "--update", "--project", project, "--picture", "demo/fig-1.png")[2]
    plane = f"demo/evidence/{plane_file('Table 1', 'm, K')}"
    run("baseline", "--update", "--project", project, "--picture", plane)
    run("baseline", "--update", "--project", project)
    assert "Table 1, group" in (project / "README.md").read_text()


def test_a_damaged_baseline_is_named(run, project):
    (project / VERDICTS_FILE).write_text("demo/a\treproduced\n<<<<<<< HEAD\n")
    status, _, err = run("baseline", "--project", project)
    assert (status, "verdicts.tsv, line 2" in err) == (2, True)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(
    st.dictionaries(
        st.sampled_from([stem + end for stem in ("p/a", "p/a=1,K=") for end in ("", "2", "2.0", "2.0001", "1e-5")]),
        st.sampled_from([("reproduced", ""), ("differs", "start")]),
    )
)
def test_verdicts_come_back_from_their_text(tmp_path_factory, verdicts):
    path = tmp_path_factory.getbasetemp() / "verdicts.tsv"
    path.write_text(verdicts_text(dict(sorted(verdicts.items()))))
    assert read_verdicts(path) == verdicts
