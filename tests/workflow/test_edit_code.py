import pandas as pd
import pytest
from scenario import DATA, SIMULATING, contents, steps

pytestmark = pytest.mark.slow


SOURCE = "project/src/ecorepro"


def append(workspace, name, text):
    with (workspace.folder / SOURCE / name).open("a") as source:
        source.write(text)


def test_an_edit_to_the_solver_gives_new_numbers_from_fresh_kernels(finished):
    """The edit is to a function that compiled kernels are made from, which no import of the job reaches when warm."""
    finished.use_own_code()
    append(finished, "engine/generate.py", DOUBLED_CAPACITY)
    everything = set(finished.receipts())
    assert {job for job in everything - finished.rerun(*DATA) if steps([job]) <= SIMULATING} == set()
    assert pd.read_parquet(finished.results / "field/data/growth.parquet")["max_n"].item() == pytest.approx(4, rel=1e-3)


DOUBLED_CAPACITY = """

_generate = generate


def generate(model):
    from dataclasses import replace

    from ecorepro.expressions.expression import parse_expression

    doubled = {"n": parse_expression("n*(1 - n/(2*K))")}
    return _generate(replace(model, equations=doubled) if "n" in model.start else model)
"""


def test_an_edit_to_the_analysis_reruns_the_simulations_but_not_the_algebra(finished):
    finished.use_own_code()
    append(finished, "analysis/experiments/simulate.py", "EDITED = True\n")
    ran = steps(finished.rerun())
    assert ran >= SIMULATING | {"compare_claims", "write_report"}
    assert not ran & {"compile_kernels", "export_sbml"}


def test_an_edit_to_the_plot_style_redraws_only_pictures(finished):
    finished.use_own_code()
    before = contents(finished.results, "pond/figures/*.png")
    finished.edit(f"{SOURCE}/figures/style.py", '"axes.linewidth": ', '"axes.linewidth": 1 + ')
    assert steps(finished.rerun()) == {"draw_figures", "draw_evidence", "write_report"}
    assert contents(finished.results, "pond/figures/*.png") != before
