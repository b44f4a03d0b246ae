from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pytest
import yaml
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_hex
from matplotlib.text import Text

from ecorepro.analysis.experiments.simulate import simulate_whole
from ecorepro.audit.data import Data
from ecorepro.figures.draw import figure_page
from ecorepro.figures.style import house_style
from ecorepro.papers.paper import load_paper
from ecorepro.papers.paper_file import Figure
from ecorepro.papers.preset import Preset
from ecorepro.papers.simulation import simulations
from ecorepro.store import write_table

MODELS = {
    # The predator persists for K > d/(1 - d), and cycles for K > (1 + d)/(1 - d).
    "pair": {
        "equations": {"x": "x*(1 - x/K) - x*y/(1 + x)", "y": "y*(x/(1 + x) - d)"},
        "parameters": {"K": 3, "d": 0.3},
        "start": {"x": 1, "y": 1},
        "symbols": {"K": r"\kappa", "d": r"\nosuchcommand{"},
        "assumed": ["The start (1, 1). The paper gives none."],
    },
    "lone": {"equations": {"u": "u*u - c"}, "parameters": {"c": 0}, "start": {"u": 1}},
    "dozen": {
        "equations": {f"n{i}": f"n{i}*(r - {i} - n{i})" for i in range(1, 13)},
        "parameters": {"r": 12.5, "unused": 1},
        "start": {f"n{i}": 1 for i in range(1, 13)},
    },
}

PAPER = """
short: Test
title: A test
citation: Nowhere
labels:
  window: [300, 400]
  rules:
    - {label: Swings, when: span_x > 0.1, means: coexist and periodic}
    - {label: Costs $1 or $2, when: span_x <= 0.1}
experiments:
  cycle: {kind: orbit, model: pair, ensemble: 1, assumed: ["The start (1, 1), and one more."]}
  rest: {kind: orbit, model: pair, set: {K: 1.2}}
  plane: {kind: scan, model: pair, vary: {d: {low: 0.2, high: 0.6}, K: {low: 0.4, high: 5, log: true}}}
  cells: {kind: scan, model: pair, vary: {d: {values: [0.2, 0.5]}, K: {values: [0.7, 2.2, 5]}}}
  row: {kind: scan, model: pair, vary: {K: {values: [1, 3]}}}
  sweep: {kind: bifurcation, model: pair, vary: {K: {low: 0.3, high: 3}}, maxima: y}
  basin: {kind: basin, model: pair, set: {K: 1.2}, vary: {x: {low: -3, high: 2.1}, y: {low: -1, high: 2.1}}}
  burst: {kind: orbit, model: lone}
  bursts: {kind: bifurcation, model: lone, vary: {c: {low: -2, high: -1}}, maxima: u}
  many: {kind: orbit, model: dozen, set: {r: 6.5}}
  losses: {kind: scan, model: dozen, vary: {r: {low: 0.5, high: 11.5}, unused: {values: [1]}}}
tables:
  - {item: Table 1, caption: Cells, show: cells, published: cells.csv, experiments: {"d, K": cells, K: row}}
figures:
  - item: Fig. 1.2
    caption: Everything that is rasterised
    panels: [{show: bifurcation, experiment: sweep}, {show: map, experiment: plane, hopf: true}]
  - {item: Fig. 2, caption: Orbit, panels: [{show: phase, experiment: cycle}]}
"""


@dataclass
class Picture:
    """A saved page, and what a reader finds on it."""

    figure: object
    path: Path

    @property
    def texts(self):
        """The labels of flat axes and of their ticks, and then the page's own."""
        flat = [axis for axes in self.figure.axes if axes.name != "3d" for axis in (axes.xaxis, axes.yaxis)]
        labels = [text for axis in flat if axis.get_visible() for text in (axis.label, *axis.get_ticklabels())]
        own = [artist for artist in self.figure.artists if isinstance(artist, Text)]
        return [text for text in (*labels, *own) if text.get_text()]

    @property
    def words(self):
        return " ".join(text.get_text() for text in self.texts)

    def colour(self, axes, x, y):
        """Of the pixel at a place in the axes."""
        canvas = FigureCanvasAgg(self.figure)
        with house_style():
            canvas.draw()
        across, up = self.figure.axes[axes].transData.transform((x, y))
        return to_hex(np.asarray(canvas.buffer_rgba())[-int(up), int(across), :3] / 255)

    def misplaced(self):
        """Texts that leave the page or run into each other."""
        renderer = FigureCanvasAgg(self.figure).get_renderer()
        with house_style():
            boxes = [(text.get_text(), text.get_window_extent(renderer).padded(-3)) for text in self.texts]
        page = self.figure.bbox
        clipped = [text for text, box in boxes if not (page.contains(*box.min) and page.contains(*box.max))]
        pairs = [(a, b) for i, (a, one) in enumerate(boxes) for b, other in boxes[:i] if one.overlaps(other)]
        return clipped + pairs


@pytest.fixture(scope="session")
def preset():
    effort = {"rtol": 1e-7, "patience": 4096, "budget": 16384, "closure": 1e-3}
    sizes = {"plane": 12, "line": 16, "basin": 20, "search": 4, "evidence": 1, "recheck": 0}
    return Preset(**sizes, grid=effort, sweep=effort, point=effort)


@pytest.fixture(scope="session")
def paper(tmp_path_factory):
    folder = tmp_path_factory.mktemp("papers") / "toy"
    files = {f"models/{name}.yaml": yaml.safe_dump(model, sort_keys=False) for name, model in MODELS.items()}
    files |= {"paper.yaml": PAPER, "published/cells.csv": 'group,row,first,second,label\n"d, K",1,0.2,5,Swings\n'}
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return load_paper(folder)


@pytest.fixture(scope="session")
def data_folder(paper, preset, tmp_path_factory):
    folder = tmp_path_factory.mktemp("data")
    for simulation in simulations(paper, preset).values():
        for name, table in simulate_whole(simulation).items():
            write_table(table, folder / f"{name}.parquet", {})
    return folder


@pytest.fixture
def data(paper, preset, data_folder):
    """A test may change its tables in place."""
    return Data(paper, preset, data_folder)


@pytest.fixture
def picture(tmp_path):
    def save(make_page):
        with house_style():
            page = make_page()
            page.save(tmp_path / "page.png")
        return Picture(page.figure, tmp_path / "page.png")

    return save


@pytest.fixture
def draw(data, picture):
    def draw(*panels, assumed=()):
        return picture(lambda: figure_page(Figure(item="F", caption="", assumed=assumed, panels=panels), data))

    return draw
