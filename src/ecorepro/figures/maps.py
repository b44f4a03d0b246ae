"""A scan of two parameters, as a map."""

from matplotlib.axes import Axes
from matplotlib.patheffects import withStroke
from numpy.typing import ArrayLike

from ecorepro.figures.cells import UNEVEN_NOTE, paint_regimes, paint_survivors
from ecorepro.figures.contours import hopf_curve
from ecorepro.figures.page import Block, Key
from ecorepro.figures.source import Source
from ecorepro.figures.style import INK, PAPER
from ecorepro.papers.paper_file import Panel

_LAST = 1000


def draw_map(block: Block, panel: Panel, source: Source) -> None:
    (x, y), shape = source.grid()
    axes = block.axes(x, y.labelled(source.words(panel.ylabel) or y.label), 0.9 * block.plot_width)
    block.keys += (paint_regimes if panel.colour == "regime" else paint_survivors)(axes, source, shape)
    if x.is_uneven or y.is_uneven:
        block.notes.append(UNEVEN_NOTE)
    if panel.hopf:
        curve = hopf_curve(source)
        if len(curve):
            block.keys.append(
                outline(
                    axes, curve[:, 0], curve[:, 1], Key("Hopf curve, from the eigenvalues", INK, "line", rank=_LAST)
                )
            )
        else:
            block.notes.append("No Hopf curve was found in this plane.")


def outline(axes: Axes, x: ArrayLike, y: ArrayLike, key: Key) -> Key:
    """A line that shows on dark and light cells alike."""
    halo = withStroke(linewidth=2.4, foreground=PAPER, dashes={"dash_offset": 0, "dash_list": None})
    axes.plot(x, y, color=key.colour, linestyle=key.pattern or "-", linewidth=1.1, path_effects=[halo])
    return key
