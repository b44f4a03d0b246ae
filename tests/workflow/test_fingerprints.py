import ast

from ecorepro.workflow.fingerprints import NOT_SIMULATION_CODE, PACKAGE, dependencies, imports
from ecorepro.workflow.plan import STEP_MODULES


def reached(step, apart_from=()):
    files, libraries = dependencies(STEP_MODULES[step], apart_from)
    return {path.relative_to(PACKAGE).as_posix() for path in files}, libraries


def test_the_quick_scan_finds_every_import_that_python_does():
    for source in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(source.read_text())):
            if isinstance(node, ast.Import):
                assert {alias.name for alias in node.names} <= imports(source), source
            elif isinstance(node, ast.ImportFrom):
                assert node.level == 0, f"{source}: a relative import would hide a dependency"
                assert {node.module, *(f"{node.module}.{alias.name}" for alias in node.names)} <= imports(source)


def test_simulations_depend_on_the_whole_solver_and_on_nothing_downstream():
    files, libraries = reached("simulate_bundle", NOT_SIMULATION_CODE)
    assert {
        "engine/driver.py",
        "engine/generate.py",
        "analysis/experiments/simulate.py",
        "expressions/symbolic.py",
    } <= files
    assert not [name for name in files if name.startswith(("audit", "figures", "report", "analysis/algebra"))]
    assert {"numba", "llvmlite", "numpy", "sympy"} <= libraries and "matplotlib" not in libraries


def test_verdicts_do_not_depend_on_how_pictures_look():
    for step in ("compare_claims", "explain_claims", "check_formulas", "gather_claims", "write_tables"):
        files, libraries = reached(step)
        assert not [name for name in files if name.startswith("figures")], step
        assert "matplotlib" not in libraries


def test_the_report_depends_on_its_templates():
    templates = {path for path in (PACKAGE / "report").rglob("*") if path.suffix in (".html", ".css", ".js", ".j2")}
    assert templates and templates <= dependencies(STEP_MODULES["write_report"])[0]
