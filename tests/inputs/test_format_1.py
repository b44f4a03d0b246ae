"""Model files of format 1 keep their meaning. `as-released.json` is what commit 8e3175a made of them."""

import json
from pathlib import Path

import pytest

import ecorepro
from ecorepro.models.model import read_model

FOLDER = Path(__file__).with_name("format-1")
RELEASED = json.loads((FOLDER / "as-released.json").read_text())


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
