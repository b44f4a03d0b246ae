"""The picture that `ecorepro follow --plot` writes."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from ecorepro.analysis.continuation.interval import Interval
from ecorepro.figures.branches import draw_branches, mark_points
from ecorepro.figures.footer import add_footer
from ecorepro.figures.maps import draw_curves
from ecorepro.figures.page import Block, Page
from ecorepro.figures.scales import Scale
from ecorepro.figures.style import REGIME_COLOURS, house_style
from ecorepro.figures.text import plain, symbol
from ecorepro.models.model import Model

_COLOURS = {"equilibrium": "#a86f00", "cycle": REGIME_COLOURS["periodic"]}
_WIDTH, _PLANE_WIDTH, _DPI = 7.2, 5.4, 200
_MOST_PANELS = 6
_FAR_OUT = 5
"""A branch that runs off to infinity is cut at this many times the usual height of the others."""


def plot_followed(model: Model, ranges: Sequence[tuple[str, float, float]], table: pd.DataFrame, path: Path) -> None:
    """`table` holds the branches of one range, or the curves of two."""
    scales = [Scale.around(symbol(each[0], model), each[1:], Interval(*each).log, margin=0) for each in ranges]
    with house_style():
        page = Page(_WIDTH if len(scales) == 1 else _PLANE_WIDTH, _DPI)
        (block,) = page.row()
        block.title(plain(model.title or model.name))
        if len(scales) == 1:
            draw_diagram(block, model, scales[0], table)
        else:
            x, y = scales
            block.keys += draw_curves(block.axes(x, y, 0.85 * block.plot_width), x, y, table, model, unstable=True)
        if len(scales) == 2 and not table["stable"].all():
            block.notes.append("Where a curve is thin and dashed, the solution is unstable on both of its sides.")
        add_footer(page, {"": block})
        page.save(path)


def draw_diagram(block: Block, model: Model, x: Scale, branches: pd.DataFrame, chosen: Sequence[str] = ()) -> None:
    """A panel for each chosen variable, or for every one."""
    names = [name for name in chosen or model.variables if branches[f"max_{name}"].notna().any()] or model.variables[:1]
    shown = names[:_MOST_PANELS]
    for name in shown:
        y = _heights(symbol(name, model), branches, name)
        axes = block.axes(x, y, 2.8 if len(shown) == 1 else 1.8, last=name == shown[-1])
        block.keys += draw_branches(axes, x, y, branches, [f"max_{name}", f"min_{name}"], _COLOURS, 1.2)
        block.keys += mark_points(axes, x, y, branches, f"max_{name}")
    if (branches["solution"] == "cycle").any():
        block.notes.append("A cycle is drawn by its greatest and its least value.")
    if len(names) > len(shown):
        block.notes.append(f"Only the first {len(shown)} variables are drawn.")


def _heights(label: str, branches: pd.DataFrame, name: str) -> Scale:
    heights = branches[[f"min_{name}", f"max_{name}"]].to_numpy(dtype=float)
    escapes = branches["end"].str.endswith("without bound").groupby(branches["branch"]).transform("any").to_numpy(bool)
    if escapes.any():
        # Steps crowd where a branch escapes, so weigh each height by the stretch of the range that it stands for.
        stretch = branches.groupby("branch")["value"].diff().abs().fillna(0).to_numpy()[escapes]
        sizes = np.abs(heights[escapes]).max(axis=1)
        usual = np.quantile(sizes, 0.7, weights=stretch + 1e-300, method="inverted_cdf")
        heights = heights[~escapes | (np.abs(heights).max(axis=1) <= _FAR_OUT * usual)]
    return Scale.around(label, heights)
