"""Model files of format 1 keep their meaning. `as-released.json` is what commit 8e3175a made of them."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest

import ecorepro
from ecorepro.analysis.experiments.fields import long_run_fields, value_of
from ecorepro.analysis.experiments.survey import survey
from ecorepro.models.model import read_model
from ecorepro.papers.paper import load_paper

FOLDER = Path(__file__).with_name("format-1")
RELEASED = json.loads((FOLDER / "as-released.json").read_text())
PAPER = """\
format: 1
short: Clock
title: A clock
citation: None
experiments:
  base: {kind: orbit, model: clock, starts: [{x: 1, s: 0.5}]}
claims:
  - {id: late, item: Fig. 1, place: p. 1, says: Time passes., experiments: [base], holds: max_s > 1}
figures:
  - {item: Fig. 1, caption: Against time, panels: [{show: phase, experiment: base, axes: [s, x]}]}
"""


@pytest.mark.parametrize("file", RELEASED)
def test_the_same_equations_and_the_same_solution(file):
    model, released = read_model(FOLDER / file, file), RELEASED[file]
    rates = {name: rate.canonical for name, rate in model.equations.items()}
    assert rates | ({model.clock: "1"} if model.clock else {}) == released["rates"]
    assert model.inputs == released["inputs"]
    end = ecorepro.integrate(model, t_end=3, rtol=1e-12).iloc[0]
    assert list(end.index) == list(released["state at t = 3"])
    assert end.to_dict() == pytest.approx(released["state at t = 3"], rel=1e-9)


def test_only_a_variable_with_rate_1_that_an_equation_reads_is_time():
    clocks = {file: read_model(FOLDER / file, file).clock for file in RELEASED}
    assert clocks == {"clock.yaml": "s", "constant-t.yaml": None, "own-names.yaml": None}


def test_a_paper_may_still_treat_its_clock_as_a_variable(tmp_path):
    (tmp_path / "models").mkdir()
    shutil.copy(FOLDER / "clock.yaml", tmp_path / "models")
    (tmp_path / "paper.yaml").write_text(PAPER)
    model = load_paper(tmp_path).models["clock"]
    fields = long_run_fields(model, model.inputs, survey(model, model.inputs, ecorepro.Numerics(), 1))
    assert np.isnan(value_of("max_s > 1", fields)).all()
    assert value_of("period", fields) == pytest.approx([np.pi])
