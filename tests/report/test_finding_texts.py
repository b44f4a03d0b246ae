"""A paper's own titles and summaries, in findings.yaml."""

import pytest
from matplotlib.image import imread

from ecorepro.audit.data import Data
from ecorepro.papers.paper import find_papers, load_paper
from ecorepro.reading.locations import bundled_papers
from ecorepro.report.findings.draw import draw_findings
from ecorepro.report.findings.texts import read_texts
from ecorepro.report.recorded import read_findings, read_recorded

# On the line of K = 0.5, 1.2, 2.6 and 4, the predator dies out at the first alone; the prey then rests at K.
TEXTS = """
holds:
  summary: It cycles at {cycling} values.
  rests_on: {table-1: reproduced}
  numbers:
    cycling: {runs: periodic, experiments: [line]}
findings:
  - id: lost
    title: The predator dies out at {share} of the values
    summary: >-
      The prey rests at {level}. It cycles for K = {range},
      in {claims} claims, and is chaotic in {window}.
    limits: We chose the start.
    claims: [main, other]
    rests_on: {main: "differs, transient"}
    numbers:
      share: {share: extinct_predator, experiments: [line]}
      level: {value: max_prey, experiments: [poor]}
      range: {value: K, given: periodic, experiments: [line]}
      claims: {count: [main, other, table-1], verdict: differs}
      window: {figure: window_share, claim: main, percent: true, digits: 2}
    picture:
      panels: [{show: series, experiment: poor}]
      caption: Down to {level}.
"""


@pytest.fixture
def claims(claim, cell):
    main = claim("main", "transient", headline=True, numbers={"window_share": 0.876})
    return [main, claim("other", "misprint"), claim("odd", "contradicted", kind="formula"), cell(0.3, 2.6)]


def found(results):
    return read_findings(results, read_recorded(results).claims)["demo"]


def test_a_text_gathers_its_claims_and_takes_its_numbers_from_the_results(with_texts, make_results, claims, tmp_path):
    paper = with_texts(TEXTS)
    made = found(results := make_results(tmp_path / "results", claims, paper))
    written, automatic = made.findings
    assert (made.holds, made.withheld) == ("It cycles at 2 values.", [])
    assert (written.finding_id, written.impact, written.claims, automatic.claims) == ("demo/lost", "overturns", 2, 1)
    assert written.title == "The predator dies out at 25 % of the values"
    assert written.summary == "The prey rests at 0.5. It cycles for K = 2.6 to 4, in 2 claims, and is chaotic in 88 %."
    assert (written.how_sure, written.caption) == ("Simulated. We chose the start.", "Down to 0.5.")

    data = Data(paper, read_recorded(results).preset, results / "demo/data")
    draw_findings(made.findings, claims, data, results / "report/findings")
    assert all(imread(results / finding.picture).std() > 0 for finding in made.findings)


@pytest.mark.parametrize(("count", "words"), [(200, "all 200"), (199, "199 of the 200")])
def test_a_count_is_written_out_of_its_total(with_texts, make_results, claim, tmp_path, count, words):
    paper = with_texts(TEXTS.replace("window_share, claim: main, percent: true", "count, claim: main, out_of: total"))
    claims = [claim("main", "transient", numbers={"count": count, "total": 200}), claim("other", "misprint")]
    (written,) = found(make_results(tmp_path / "results", claims, paper)).findings
    assert written.summary.endswith(f"is chaotic in {words}.")


@pytest.mark.parametrize(
    ("columns", "reason"),
    [
        ({"cause": "solver"}, "it rests on demo/main being “differs, transient”, and that is now “differs, solver”."),
        ({"verdict": "undecided", "cause": ""}, "and that is now “undecided”."),
        ({"claim_id": "demo/renamed"}, "it rests on main, and there is no such claim."),
        ({"numbers": {}}, "its number {window} is not in the results"),
    ],
)
def test_a_text_is_withheld_when_what_it_rests_on_moves(
    run, with_texts, make_results, claims, columns, reason, tmp_path
):
    vars(claims[0]).update(columns)
    results = make_results(tmp_path / "results", claims, with_texts(TEXTS))
    (notice,) = found(results).withheld
    assert notice.startswith("The text of demo/lost is withheld: ") and reason in notice
    assert notice in (results / "audit/summary.txt").read_text()
    _, out, err = run("findings")
    assert notice in err and "demo/lost" in out
    assert "predator dies out" not in out + (results / "audit/findings.csv").read_text()


def test_a_caption_goes_with_its_picture(with_texts, make_results, claims, tmp_path):
    paper = with_texts(TEXTS.replace("panels: [{show: series, experiment: poor}]", "claim: main"))
    assert found(make_results(tmp_path / "a", claims, paper)).findings[0].caption.startswith("Fig. 1, regenerated.")
    claims[0].evidence = [{"x_label": "t", "x": [0, 1], "series": {"prey": [1, 2]}}]
    assert found(make_results(tmp_path / "b", claims, paper)).findings[0].caption == "Down to 0.5."


def test_a_text_none_of_whose_claims_differs_leaves_no_finding(with_texts, make_results, claim, cell, tmp_path):
    text = TEXTS.replace('main: "differs, transient"', "main: reproduced")
    claims = [claim("main", numbers={"window_share": 1}), cell(0.3, 2.6, "boundary")]
    made = found(make_results(tmp_path / "results", claims, with_texts(text)))
    assert ([finding.finding_id for finding in made.findings], made.holds) == (["demo/finding-region-edges"], "")
    assert "none of the claims that it gathers differs" in made.withheld[0] and "what holds" in made.withheld[1]


@pytest.mark.parametrize(
    ("old", "new", "error"),
    [
        (
            "claims: [main, other]",
            "claims: [mian]",
            "line 14 (findings.claims): no claim of this paper is named",
        ),
        ("table-1: reproduced", "table-1/m-k/row-2: reproduced", "no claim of this paper is named 'table-1/m-k/row-2'"),
        ("table-1: reproduced", "table-1: reproducd", "unknown verdict 'reproducd'"),
        ("table-1: reproduced", "table-1: reproduced floor", "only a claim that differs has a cause"),
        ("differs, transient", "differs, transeint", "Did you mean 'transient'?"),
        ("at {level}.", "at {levle}.", "there is no number 'levle'. Did you mean 'level'?"),
        ("value: max_prey", "value: max_pray", "Did you mean 'max_prey'?"),
        ("value: max_prey,", "value: max_prey, share: periodic,", "a number needs exactly one of"),
        (", experiments: [poor]}", "}", "a number with `value` needs `experiments`"),
        ("experiment: poor", "experiment: line", "is of kind scan, but this needs orbit"),
        ("id: lost", "id: main", "is a claim's id"),
        ("id: lost", "id: ../lost", "goes into file names and links"),
        ('    rests_on: {main: "differs, transient"}\n', "", "rests_on"),
        ("limits:", "impact:", "impact"),
    ],
)
def test_validate_names_a_fault_and_its_line(run, with_texts, old, new, error):
    assert run("validate", with_texts(TEXTS).folder)[0] == 0
    status, _, err = run("validate", with_texts(TEXTS.replace(old, new)).folder)
    assert (status, "findings.yaml, line " in err, error in err) == (2, True, True), err


def test_the_bundled_texts_are_valid():
    assert sum(len(read_texts(load_paper(folder)).findings) for folder in find_papers(bundled_papers())) <= 40
