import pytest

from ecorepro.models.model import model_from_mapping
from ecorepro.reading.errors import InputError

MODEL = """\
equations:
  x: r*x*(1 - x/K) - x*y/(D + x)
  y: y*(x/(D + x) - d)
parameters: {r: 1, K: 3, D: 1, d: 0.3}
start: {x: 1, y: 1}
"""

PAPER = """\
short: Test 2000
title: A test
citation: Nowhere
labels:
  window: [100, 200]
  rules:
    - {label: Limit cycle, when: span_x > 0.01, means: periodic}
    - {label: Stable, when: span_x <= 0.01}
experiments:
  base: {kind: orbit, model: pair, set: {K: 4}}
  plane: {kind: scan, model: pair, vary: {K: {values: [1, 2, 3]}, d: {values: [0.1, 0.2]}}}
  sweep: {kind: bifurcation, model: pair, vary: {K: {low: 1, high: 5}}, maxima: x}
  ends: {kind: range, model: pair, vary: {D: {low: 0.1, high: 5}, d: {low: 0.01, high: 1}}, holds: periodic}
  picture: {kind: basin, model: pair, vary: {x: {low: 0, high: 1}, y: {low: 0, high: 1}}}
claims:
  - {id: cycle, item: Fig. 1, place: p. 1, says: It cycles., experiments: [base], holds: periodic and K > 3}
  - {id: grows, item: Fig. 2, place: p. 2, says: It grows., experiments: [sweep], holds: max_x > other_max_x,
     versus: base, within: {K: 4.5-5}}
tables:
  - {item: Table 1, caption: Cells, show: cells, published: cells.csv, experiments: {"K, d": plane}, labels: [stable]}
  - {item: Table II, caption: Ends, show: ranges, published: ends.csv, experiments: {Set I: ends}}
  - {item: Facts, caption: Facts, show: facts, experiments: {A: base}, columns: [{heading: T, value: period}]}
figures:
  - {item: Fig. 1, caption: Orbit, panels: [{show: phase, experiment: base, axes: [x, y]}]}
  - {item: Fig. 2, caption: Curve, panels: [{show: curves, curves: {f: u/(h + u)}, over: {u: {low: 0, high: 1}},
     set: {h: 1}}]}
"""

CELLS = """\
group,row,first,second,label,reading,copy,other_first
"K, d",1,1-2,0.1,Stable,,,
"K, d",2,3,0.1-0.2,Limit cycle,realigned,café,
"""

ENDS = """\
column,parameter,end,printed
Set I,D,max,1.60
Set I,d,min,.010
"""


@pytest.fixture
def model():
    return model_from_mapping(
        {"equations": {"x": "r*x - D*d*K"}, "parameters": {"r": 1, "K": 3, "D": 4, "d": 5}, "start": {"x": 0.5}}
    )


@pytest.fixture
def folder(tmp_path):
    """A small, valid paper."""
    files = {"models/pair.yaml": MODEL, "paper.yaml": PAPER, "published/cells.csv": CELLS, "published/ends.csv": ENDS}
    for name, text in files.items():
        path = tmp_path / "test" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    return tmp_path / "test"


@pytest.fixture
def edit(folder):
    def replace(name, old, new):
        text = (folder / name).read_text(encoding="utf-8")
        assert old in text
        (folder / name).write_text(text.replace(old, new, 1), encoding="utf-8")

    return replace


@pytest.fixture
def refusal():
    """The message with which a call is refused."""

    def message(function, *arguments):
        with pytest.raises(InputError) as caught:
            function(*arguments)
        return str(caught.value)

    return message
