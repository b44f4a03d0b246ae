"""The example of docs/formats.md, audited as it is written there."""

import re
from typing import get_args

import numpy as np
from pydantic import BaseModel
from scipy.integrate import solve_ivp

from ecorepro import Numerics
from ecorepro.analysis.experiments.sections import section_states
from ecorepro.analysis.experiments.simulate import simulate_whole
from ecorepro.audit.compare import judge
from ecorepro.audit.data import Data
from ecorepro.papers.paper import load_paper
from ecorepro.papers.paper_file import PaperFile
from ecorepro.papers.preset import Preset
from ecorepro.reading.locations import project_root

PAGE = (project_root() / "docs" / "formats.md").read_text(encoding="utf-8")
NUMERICS = Numerics(patience=2**13, budget=2**17)
PRESET = Preset(
    plane=8, line=61, basin=20, search=6, evidence=4, recheck=1, grid=NUMERICS, sweep=NUMERICS, point=NUMERICS
)


def seasonal(time, state):
    prey, predator = state
    eaten = prey * predator / (1 + prey)
    return [(1 + 0.2 * np.sin(np.pi * time / 6)) * prey * (1 - prey / 1.5) - eaten, 0.8 * eaten - 0.3 * predator]


def test_the_example_is_reproduced_and_its_sections_are_scipys(tmp_path):
    model, paper = re.findall(r"```yaml\n(.*?)```", PAGE, re.S)[:2]
    (tmp_path / "models").mkdir()
    (tmp_path / "models" / "pair.yaml").write_text(model, encoding="utf-8")
    (tmp_path / "paper.yaml").write_text(paper, encoding="utf-8")
    data = Data(load_paper(tmp_path), PRESET, simulate_whole)
    (row,) = judge(data).rows
    assert row.verdict == "reproduced", row.computed

    def rising(time, state):
        return state[0] - 0.6

    rising.direction = 1
    orbit = solve_ivp(seasonal, (0, 480), [1, 1], "DOP853", events=rising, rtol=1e-10, atol=1e-12)
    simulation = data.simulations["poor"]
    inputs = simulation.inputs | dict(zip(["prey", "predator"], orbit.y[:, -1], strict=True))
    for section, state in (("season", orbit.y[:, -1]), ({"prey": 0.6}, orbit.y_events[0][-1])):
        states = section_states(simulation.model, inputs, 1e-9, section)
        assert len(states) > 900
        assert np.abs(states - state).max() < 1e-6


def keys_of(annotation):
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        fields = annotation.model_fields
        return set(fields).union(*(keys_of(field.annotation) for field in fields.values()))
    return set().union(*map(keys_of, get_args(annotation)))


def test_the_page_names_every_key():
    quoted = " ".join(re.findall(r"```.*?```|`.*?`", PAGE, re.S))
    assert {key for key in keys_of(PaperFile) if not re.search(rf"\b{key}\b", quoted)} == set()
