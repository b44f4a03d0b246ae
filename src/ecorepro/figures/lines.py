"""Named lines over one horizontal axis, and the `curves` panel that is made of them."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from ecorepro.analysis.experiments.points import axis_values
from ecorepro.expressions.evaluate import Floats, evaluate
from ecorepro.expressions.expression import parse_expression
from ecorepro.figures.page import Block, Key
from ecorepro.figures.scales import Scale
from ecorepro.figures.style import RULE, line_look
from ecorepro.figures.text import symbol, with_symbols
from ecorepro.papers.paper_file import Panel

_CURVE_POINTS = 400
_MARKERS = "osDPX"


def draw_lines(axes: Axes, places: Floats, y: Scale, series: Mapping[str, ArrayLike], dots: bool = False) -> list[Key]:
    """With `dots`, the values are not joined."""
    keys = []
    # The least and the greatest value of one thing share a colour, and point away from each other.
    things = [name.removeprefix("min ").removeprefix("max ") if dots else name for name in series]
    for thing, (name, values) in zip(things, series.items(), strict=True):
        count = list(dict.fromkeys(things)).index(thing)
        (colour, dashes), heights = line_look(count), y.place(values)
        if dots:
            marker = {"min ": "v", "max ": "^"}.get(name[:4], _MARKERS[count % len(_MARKERS)])
            size = float(np.clip(40 / (len(places) + 1) ** 0.5, 1.5, 4))
            axes.plot(places, heights, marker, color=colour, ms=size, mew=0, rasterized=len(places) > 300)
            keys.append(Key(name, colour, "point", marker))
            continue
        # A value between two gaps has no line to lie on.
        known = np.pad(~np.isnan(heights), 1)
        alone = np.flatnonzero(known[1:-1] & ~known[:-2] & ~known[2:]).tolist()
        axes.plot(places, heights, color=colour, ls=dashes, marker="o" if alone else "", ms=2, markevery=alone)
        keys.append(Key(name, colour, "line", dashes))
    return keys


def draw_curves(block: Block, panel: Panel) -> None:
    ((name, axis),) = panel.over.items()
    along = axis_values(axis, _CURVE_POINTS)
    series = {
        curve_words(entry, panel): np.broadcast_to(
            evaluate(parse_expression(text), panel.set | {name: along}), len(along)
        )
        for entry, text in panel.curves.items()
    }
    x = Scale.around(symbol(name), along, axis.log, margin=0)
    y = Scale.around(curve_words(panel.ylabel, panel), list(series.values()), panel.log)
    axes = block.axes(x, y, 0.8 * block.plot_width)
    if not y.log and y.high > 0 and any((values < 0).any() for values in series.values()):
        axes.axhline(0, color=RULE, linewidth=0.5, zorder=1)
    keys = draw_lines(axes, x.place(along), y, series)
    block.keys += [key for key in keys if len(keys) > 1 or key.text != y.label]


def curve_words(text: str, panel: Panel) -> str:
    return with_symbols(text, [*panel.over, *panel.set])
