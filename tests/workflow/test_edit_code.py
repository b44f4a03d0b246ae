import ast

import pandas as pd
import pytest
from scenario import SIMULATING, simulating, steps

pytestmark = pytest.mark.slow

SOURCE = "project/src/ecorepro"

DOUBLED_CAPACITY = """

_generate = generate


def generate(model):
    from dataclasses import replace

    from ecorepro.expressions.expression import parse_expression

    doubled = {"n": parse_expression("n*(1 - n/(2*K))")}
    return _generate(replace(model, equations=doubled) if "n" in model.start else model)
"""


def append(workspace, pattern, text):
    paths = list((workspace.folder / SOURCE).glob(pattern))
    assert paths
    for path in paths:
        path.write_text(path.read_text() + text)


def test_an_edit_to_the_solver_gives_new_numbers_from_fresh_kernels(finished):
    """The edit is to a function that compiled kernels are made from, which no import of the job reaches when warm."""
    finished.use_own_code()
    append(finished, "engine/generate.py", DOUBLED_CAPACITY)
    assert simulating(finished.planned()) == simulating(finished.receipts())
    assert "Changed since the last report: ecorepro/engine/generate.py." in finished.printed
    finished.run("results/field/data")
    assert pd.read_parquet(finished.results / "field/data/growth.parquet")["max_n"].item() == pytest.approx(4, rel=1e-3)


def test_an_edit_to_the_analysis_reruns_the_simulations_but_not_the_export(finished):
    finished.use_own_code()
    append(finished, "analysis/experiments/simulate.py", "EDITED = True\n")
    planned = steps(finished.planned())
    assert planned >= SIMULATING | {"compare_claims", "write_report"}
    assert not planned & {"compile_kernels", "export_sbml"}


def test_an_edit_to_every_reader_the_command_line_and_the_report_simulates_nothing(finished):
    finished.use_own_code()
    for pattern in ("reading/*.py", "table_files/*.py", "papers/paper.py", "cli/*.py", "report/*.py", "figures/*.py"):
        append(finished, pattern, "EDITED = True\n")
    planned = finished.planned()
    assert "write_report" in planned and not simulating(planned)


def test_rewording_every_error_and_docstring_of_the_numerics_reruns_nothing(finished):
    finished.use_own_code()
    reworded = 0
    for path in [*(finished.folder / SOURCE).glob("engine/*.py"), *(finished.folder / SOURCE).glob("analysis/**/*.py")]:
        tree = ast.parse(path.read_text())
        for node in ast.walk(tree):
            is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
            for text in ast.walk(node) if is_docstring or isinstance(node, ast.Raise) else ():
                if isinstance(text, ast.Constant) and isinstance(text.value, str) and " " in text.value:
                    text.value += " Reworded."
                    reworded += 1
        path.write_text(ast.unparse(tree))
    assert reworded > 100 and finished.planned() == set()


def test_an_edit_to_the_plot_style_redraws_only_pictures(finished):
    finished.use_own_code()
    append(finished, "figures/style.py", "EDITED = True\n")
    assert steps(finished.planned()) == {"draw_figures", "draw_evidence", "write_report"}
