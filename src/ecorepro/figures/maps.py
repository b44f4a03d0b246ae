"""A scan of two parameters, as a map."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.patheffects import withStroke
from numpy.typing import ArrayLike

from ecorepro.figures.branches import AFTER_AREAS, KINDS
from ecorepro.figures.cells import UNEVEN_NOTE, paint_regimes, paint_survivors
from ecorepro.figures.page import Block, Key
from ecorepro.figures.scales import Scale
from ecorepro.figures.source import Source
from ecorepro.figures.style import PAPER
from ecorepro.figures.text import symbol
from ecorepro.models.model import Model
from ecorepro.papers.paper_file import Panel

_INVADER_DASHES = ("-", "-.", ":")


def draw_map(block: Block, panel: Panel, source: Source) -> None:
    (x, y), shape = source.grid()
    axes = block.axes(x, y.labelled(source.words(panel.ylabel) or y.label), 0.9 * block.plot_width)
    block.keys += (paint_regimes if panel.colour == "regime" else paint_survivors)(axes, source, shape)
    if x.is_uneven or y.is_uneven:
        block.notes.append(UNEVEN_NOTE)
    if panel.followed and source.data.has_table(source.name, "curves"):
        curves = source.part("curves")
        keys = draw_curves(axes, x, y, curves[curves["kind"].isin(panel.followed)], source.model)
        block.keys += keys
        block.notes.append("The curves are found by continuation." if keys else "No curve was found in this plane.")


def draw_curves(
    axes: Axes, x: Scale, y: Scale, curves: pd.DataFrame, model: Model, unstable: bool = False
) -> list[Key]:
    """Where an attractor changes. With `unstable`, the rest of each curve is drawn too, thin and dashed."""
    keys = []
    for _, rows in curves.groupby("curve"):
        first, stable = rows.iloc[0], rows["stable"].to_numpy()
        _, text, _, colour = KINDS[first["kind"]]
        dashes = "-"
        if invader := list(first["invader"]):
            text = f"invasion by {', '.join(symbol(each, model) for each in invader)}"
            dashes = _INVADER_DASHES[model.variables[::-1].index(invader[-1]) % len(_INVADER_DASHES)]
        key = Key(text, colour, "line", dashes, AFTER_AREAS + list(KINDS).index(first["kind"]))
        across, up = x.place(rows["first"]), y.place(rows["second"])
        if stable.any():
            outline(axes, np.where(stable, across, np.nan), up, key)
        if unstable and not stable.all():
            beside_unstable = np.convolve(~stable, [1, 1, 1])[1:-1] > 0
            axes.plot(np.where(beside_unstable, across, np.nan), up, color=colour, linestyle="--", linewidth=0.6)
        if stable.any() or unstable:
            keys.append(key)
    return keys


def outline(axes: Axes, x: ArrayLike, y: ArrayLike, key: Key) -> Key:
    """A line that shows on dark and light cells alike."""
    halo = withStroke(linewidth=2.0, foreground=PAPER, dashes={"dash_offset": 0, "dash_list": None})
    axes.plot(x, y, color=key.colour, linestyle=key.pattern or "-", linewidth=1.0, path_effects=[halo])
    return key
