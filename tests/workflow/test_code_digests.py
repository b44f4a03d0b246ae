import shutil

import pytest

from ecorepro.workflow import code
from ecorepro.workflow.statements import read_statements

SOURCE = '''
"""A module."""
import warnings

LABEL = "stable"
_ADVICE = "Try less."


def grow(x):
    """Grow."""
    assert x == x, "not a number"
    if x < 0:  # no population
        cause = f"{x} is negative"
        raise ValueError(cause, _ADVICE, "sorry", 2)
    warnings.warn("slow")
    note = "doubled"
    return 2 * x, note
'''


def shapes(source):
    return [statement.shape for statement in read_statements(source)]


@pytest.mark.parametrize(
    ("old", "new", "counts"),
    [
        ("A module.", "Another module.", False),
        ('    """Grow."""\n', "", False),
        ("# no population", "", False),
        ("return 2 * x, note", "return (2*x,\n note)", False),
        ("is negative", "is below {0}", False),
        ('"sorry"', 'f"{x} is bad"', False),
        ("Try less.", "Try more.", False),
        ("not a number", "NaN", False),
        ("slow", "fast", False),
        ("2 * x", "2.0 * x", True),
        ("x < 0", "x <= 0", True),
        ("x == x", "x != x", True),
        ("ValueError", "KeyError", True),
        ('"sorry", 2', '"sorry", 3', True),
        ("doubled", "tripled", True),
        ("stable", "steady", True),
    ],
)
def test_only_what_can_change_a_result_counts(old, new, counts):
    assert old in SOURCE
    assert (shapes(SOURCE.replace(old, new)) != shapes(SOURCE)) is counts


def test_simulations_depend_on_the_whole_solver_and_on_no_reader_or_later_step():
    files, libraries = code.dependencies("simulate")
    assert {"engine/driver.py", "engine/generate.py", "engine/lanes.py", "expressions/symbolic.py"} <= set(files)
    others = ("audit", "cli", "figures", "report", "reading", "table_files", "analysis/algebra", "papers/paper.py")
    assert not [name for name in files if name.startswith(others)]
    assert {"numba", "llvmlite", "numpy", "sympy"} <= set(libraries) and "matplotlib" not in libraries


@pytest.mark.parametrize("step", ["compare", "explain", "formulas"])
def test_verdicts_depend_on_the_readers_but_not_on_how_they_are_shown(step):
    files, libraries = code.dependencies(step)
    assert "papers/paper.py" in files and "matplotlib" not in libraries
    assert not [name for name in files if name.startswith(("cli", "figures", "report"))]


def test_the_report_depends_on_its_templates():
    assert "report/templates/index.html" in code.dependencies("report")[0]


@pytest.fixture
def package(tmp_path, monkeypatch):
    """A copy of the source to edit."""
    copy = shutil.copytree(code.PACKAGE, tmp_path / "ecorepro", ignore=shutil.ignore_patterns("__pycache__"))
    monkeypatch.setattr(code, "PACKAGE", copy)
    code.forget()
    yield copy
    code.forget()


@pytest.mark.parametrize(
    ("definition", "counts"),
    [("def load_model(", False), ("def read_document(", False), ("class Model:", True), ("def survey(", True)],
)
def test_a_reader_beside_numerical_code_does_not_count(package, definition, counts):
    before = code.step_digests("simulate")
    (path,) = [path for path in package.rglob("*.py") if f"\n{definition}" in path.read_text()]
    path.write_text(path.read_text().replace(f"\n{definition}", f"\n@edited\n{definition}"))
    code.forget()
    assert (code.step_digests("simulate") != before) is counts
