"""Orbits in the plane or the space of two or three variables."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from ecorepro.expressions.evaluate import Floats
from ecorepro.figures.contours import isocline
from ecorepro.figures.orbits import Track, tracks
from ecorepro.figures.page import Block, Key, marker_look
from ecorepro.figures.scales import Scale
from ecorepro.figures.source import Source
from ecorepro.figures.style import DASHES, INK, LINE_COLOURS, SMALL_SIZE, shaded
from ecorepro.figures.text import number
from ecorepro.papers.paper_file import Panel

_APPROACH = Key("orbit from the start", "#707070", "line")
_ISOCLINE_MARGIN = 0.2


def draw_phase(block: Block, panel: Panel, source: Source) -> None:
    runs, names = tracks(panel, source), list(dict.fromkeys(panel.axes or source.model.variables[:3]))
    seen = pd.concat([run.shown for run in runs] + [run.attractor for run in runs if _has_simple_end(run)])
    # A point alone has no size, so it is shown in the view of the way to it.
    seen = pd.concat([seen, *(run.beginning for run in runs if run.regime == "equilibrium")])
    margin = _ISOCLINE_MARGIN if panel.isoclines else 0.05
    scales = {name: Scale.around(source.symbol(name), seen[name], margin=margin) for name in names}
    label = source.words(panel.ylabel) or source.symbol(names[-1])
    scales[names[-1]] = Scale.around(label, seen[names[-1]], panel.log, margin)
    if len(names) == 2:
        axes = block.axes(scales[names[0]], scales[names[1]], 0.85 * block.plot_width)
    else:
        axes = _box(block, list(scales.values()))

    def places(table: pd.DataFrame) -> Floats:
        return np.array([scale.place(table[name]) for name, scale in scales.items()])

    for run in runs:
        outcome = run.outcome if len(runs) == 1 else run.kind
        key = Key(f"long run: {outcome}", run.colour, "point" if run.regime == "equilibrium" else "line")
        if run.from_start:
            start = Key(f"start {run.start}" if len(runs) == 1 else "start", INK, "ring")
            colour = _APPROACH.colour if _has_simple_end(run) else run.colour
            axes.plot(*places(run.shown), color=colour, linewidth=0.55)
            axes.plot(*places(run.shown)[:, :1], zorder=4, **marker_look(start))
            block.keys += [start, _APPROACH] if _has_simple_end(run) else [start]
            if len(names) == 2:
                _arrow(axes, places(run.shown), colour)
        if run.regime == "equilibrium":
            axes.plot(*places(run.attractor)[:, :1], zorder=5, **marker_look(key, size=5.5))
        elif run.regime == "periodic" or not run.from_start:
            axes.plot(*places(run.attractor), color=run.colour, linewidth=0.45 if run.is_tangled else 1.1)
        block.keys.append(key)
    if panel.isoclines:
        positive = bool((seen[names].min() >= 0).all())
        if clock := source.model.clock:
            began = number(source.simulation.inputs[clock], 4)
            block.notes.append(f"The isoclines move with time. These are the ones at {source.symbol(clock)} = {began}.")
        for count, name in enumerate(name for name in names if name != clock):
            curve = isocline(source.model.equations[name], source.simulation.inputs, scales, positive)
            if not np.isnan(curve).all():
                key = Key(f"isocline of {source.symbol(name)}", LINE_COLOURS[count], "line", DASHES[count + 1])
                axes.plot(*curve.T, color=key.colour, linestyle=key.pattern, linewidth=0.9, zorder=1)
                block.keys.append(key)


def _has_simple_end(run: Track) -> bool:
    """A point or a cycle can be drawn over the way to it. Anything more tangled would hide that."""
    return run.regime in ("equilibrium", "periodic")


def _arrow(axes: Axes, path: Floats, colour: str) -> None:
    """Shows the direction of time, a little way from the start."""
    in_view = (axes.transScale + axes.transLimits).transform(path.T).T
    beyond = np.flatnonzero(np.cumsum(np.hypot(*np.diff(in_view))) > 0.15)
    if len(beyond):
        tail, head = path[:, beyond[0] : beyond[0] + 2].T
        look = {"arrowstyle": "-|>", "color": colour, "lw": 0.5, "shrinkA": 0, "shrinkB": 0, "mutation_scale": 8}
        axes.annotate("", tuple(head), tuple(tail), arrowprops=look)


def _box(block: Block, scales: list[Scale]) -> Any:
    side = min(block.width - 0.45, 3.0)
    block.height -= 0.05 * side  # matplotlib leaves this much empty above the box
    axes = block.place((block.width - side) / 2 - 0.15, side, 0.93 * side, projection="3d", proj_type="ortho")
    block.height += 0.1
    axes.view_init(elev=22, azim=-55)
    axes.set_box_aspect((1, 1, 0.85))
    axes.set_facecolor("none")
    for direction, scale in zip("xyz", scales, strict=True):
        axis = getattr(axes, f"{direction}axis")
        scale.apply(axis, 0.4 * side, upright=direction == "z")
        axis.set_pane_color(shaded(INK, 0.975))
        axis.set_rotate_label(False)
        axis.set_tick_params(pad=0 if direction == "z" else -3, labelsize=SMALL_SIZE - 0.5)
        getattr(axes, f"set_{direction}label")(scale.label, labelpad=-2 if direction == "z" else -4)
    return axes
