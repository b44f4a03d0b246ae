import pandas as pd
import pytest

pytestmark = pytest.mark.slow


MODEL = """\
equations:
  x: a*x^2 + 1 - x
  y: k*(x - y)
parameters: {a: 0, k: 1}
start: {x: 2, y: 1}
"""

PAPER = """\
short: Awkward
title: Points that diverge or are stiff
citation: None
experiments:
  plane: {kind: scan, model: awkward, vary: {a: {values: [0, 1e-5, 2, 2.0001]}, k: {values: [1, 1e12]}}}
"""


def test_a_diverging_or_stiff_point_gets_its_own_outcome(fresh):
    (fresh.folder / "papers/awkward/models").mkdir(parents=True)
    (fresh.folder / "papers/awkward/models/awkward.yaml").write_text(MODEL)
    (fresh.folder / "papers/awkward/paper.yaml").write_text(PAPER)
    fresh.run("results/awkward/data")
    regimes = pd.read_parquet(fresh.results / "awkward/data/plane.parquet").set_index(["k", "a"])["regime"]
    assert regimes[1].to_dict() == {0: "equilibrium", 1e-5: "equilibrium", 2: "blow-up", 2.0001: "blow-up"}
    assert regimes[1e12][0] in ("equilibrium", "undecided") and regimes[1e12][2] in ("blow-up", "undecided")
