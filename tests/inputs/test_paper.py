import pytest

from ecorepro.papers.paper import find_papers, load_paper
from ecorepro.reading.locations import bundled_papers


def test_a_valid_paper(folder):
    paper = load_paper(folder)
    assert (paper.name, list(paper.models), paper.models["pair"].name) == ("test", ["pair"], "test/pair")
    assert [(row.parameter, row.printed, row.line) for row in paper.ends["Table II"]] == [
        ("D", "1.60", 2),
        ("d", ".010", 3),
    ]
    assert paper.file.tables[0].labels == ["Stable"]


@pytest.mark.parametrize("path", find_papers(bundled_papers()), ids=lambda path: path.name)
def test_the_bundled_papers_are_valid(path):
    assert load_paper(path).file.experiments


def test_finding_papers(folder, refusal):
    assert find_papers(folder) == find_papers(folder.parent) == [folder]
    assert "holds a paper.yaml" in refusal(find_papers, folder / "models")
    assert "Did you mean 'test'?" in refusal(find_papers, folder.parent / "tset")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("model: pair", "model: pear", "line 10 (experiments.base.model): unknown model 'pear'. Did you mean 'pair'?"),
        ("kind: orbit", "kind: orbits", "unknown kind 'orbits'. Did you mean 'orbit'?"),
        ("maxima: x", "maxima: x, asumed: []", "line 12 (experiments.sweep.asumed): unknown key 'asumed'. Did you"),
        ("low: 1, high: 5", "low: 1, hihg: 5", "Did you mean 'high'?"),
        ("set: {K: 4}", "set: {k: 4}", "unknown parameter or variable 'k'. Did you mean 'K'?"),
        ("set: {K: 4}", "starts: [{K: 4}]", "unknown variable 'K'"),
        ("maxima: x", "maxima: z", "unknown variable 'z'"),
        ("maxima: x", "maxima: x, readings: [{note: a, vary: {d: {values: [1]}}}]", "unknown axis"),
        ("low: 1, high: 5", "low: 5, high: 1", "reversed"),
        ("low: 1, high: 5", "low: 1", "both `low` and `high`"),
        ("low: 1, high: 5", "low: 0, high: 5, log: yes", "needs positive values"),
        ("[1, 2, 3]", "[1, 2, 2]", "must increase"),
        ("[100, 200]", "[200, 100]", "the window"),
        ("[100, 200]", "[100]", "too short"),
        ("when: span_x > 0.01", "when: periodic", "not a window field"),
        ("holds: periodic}", "holds: attractors}", "unknown name 'attractors'"),
        ("periodic and K", "periodc and K", "line 16 (claims.holds): unknown name 'periodc'"),
        ("periodic and K", "period_doubles and K", "not a field of the kind orbit"),
        ("periodic and K > 3", "K = 3", "Write == to compare"),
        ("versus: base, ", "", "a claim with `versus`"),
        ("versus: base", "versus: plane", "needs orbit or basin"),
        ("4.5-5", "5-4.5", "reversed"),
        ("id: grows", "id: Cycle", "line 17 (claims.id): duplicate claim id 'Cycle', also at line 16"),
        ("id: grows", "id: ../grows", "file names and links"),
        ("experiments: [base], ", "", "or else `untestable`"),
        ("experiments: [base]", "experiments: [bsae]", "Did you mean 'base'?"),
        ("item: Facts", "item: table 1", "duplicate file name 'table-1'"),
        ("cells.csv", "cell.csv", "Did you mean 'cells.csv'?"),
        ("cells.csv", "../cells.csv", "there is no file"),
        ("labels: [stable]", "labels: [chaos]", "unknown label 'chaos'"),
        ("value: period}", "value: perod}", "Did you mean 'period'?"),
        ("show: phase", "show: map", "is of kind orbit, but this needs scan"),
        ("axes: [x, y]", "axes: [x]", "two or three"),
        ("axes: [x, y]", "starts: [2]", "count from 1 to 1"),
        ("u/(h + u)", "u/(g + u)", "unknown name 'g'"),
    ],
)
def test_each_fault_is_reported_once(folder, edit, refusal, old, new, message):
    edit("paper.yaml", old, new)
    (problem,) = refusal(load_paper, folder).splitlines()
    assert message in problem
    assert problem.startswith(f"{folder / 'paper.yaml'}, line ")


def test_every_problem_is_listed_at_once(folder, edit, refusal):
    edit("paper.yaml", "title: A test", "title: A test\ntitle: Again")
    edit("paper.yaml", "says: It cycles.", "says: It cycles, always.")
    edit("paper.yaml", "max_x >", "max_z >")
    edit("published/cells.csv", "1-2", "2-1")
    edit("published/ends.csv", "max", "top")
    (folder / "models/other.yaml").write_text("equations: {x: q}\nstart: {x: 1}\n")
    places = [line.removeprefix(f"{folder}/").split(":")[0] for line in refusal(load_paper, folder).splitlines()]
    assert places == [
        "models/other.yaml, line 1 (equations.x)",
        "paper.yaml, line 3",
        "paper.yaml, line 17 (claims.always.)",
        "paper.yaml, line 18 (claims.holds)",
        "published/cells.csv, line 2, column first",
        "published/ends.csv, line 2, column end",
    ]
