"""A Poincaré section in two variables, or the return map of one."""

import numpy as np
import pandas as pd

from ecorepro.expressions.evaluate import Floats
from ecorepro.figures.orbits import Track, tracks
from ecorepro.figures.page import Block, Key
from ecorepro.figures.scales import Scale
from ecorepro.figures.source import Source
from ecorepro.figures.style import DASHES, line_look
from ecorepro.figures.text import number
from ecorepro.papers.experiments import Orbit
from ecorepro.papers.paper_file import Panel

_DIAGONAL = Key("next value equal to this one", "#909090", "line", DASHES[1])
_CLOUD_DOT, _CYCLE_DOT = 1.4, 5.0


def draw_section(block: Block, panel: Panel, source: Source) -> None:
    runs, names = tracks(panel, source), panel.axes
    is_return_map = len(names) == 1
    clouds = [_points(run.section, names) for run in runs]
    # A cycle gives a few points or one, which have no size. They are shown in the view of the whole orbit.
    seen = pd.concat([run.section if run.is_tangled and len(run.section) else run.attractor for run in runs])
    across, up = source.symbol(names[0]), source.symbol(names[-1])
    if is_return_map:
        across, up = f"{across} at one return", f"{up} at the next"
    x = Scale.around(across, seen[names[0]], panel.log and is_return_map)
    y = Scale.around(source.words(panel.ylabel) or up, seen[names[-1]], panel.log)
    axes = block.axes(x, y, 0.85 * block.plot_width)
    if is_return_map:
        axes.plot([x.low, x.high], [y.low, y.high], color=_DIAGONAL.colour, linestyle=_DIAGONAL.pattern, linewidth=0.7)
    for count, (run, (first, second)) in enumerate(zip(runs, clouds, strict=True)):
        colour = run.colour if len(runs) == 1 else line_look(count)[0]
        size = _CLOUD_DOT if run.is_tangled else _CYCLE_DOT
        axes.plot(x.place(first), y.place(second), "o", color=colour, ms=size, mew=0, rasterized=run.is_tangled)
        whose = "long run" if len(runs) == 1 else f"from {run.start}"
        block.keys.append(Key(f"{whose}: {run.outcome}", colour, "point"))
    if is_return_map:
        block.keys.append(_DIAGONAL)
    block.notes.append(_note(source, runs))


def _points(section: pd.DataFrame, names: list[str]) -> tuple[Floats, Floats]:
    first, last = (np.asarray(section[name], dtype=float) for name in (names[0], names[-1]))
    return (first[:-1], first[1:]) if len(names) == 1 else (first, last)


def _note(source: Source, runs: list[Track]) -> str:
    experiment = source.simulation.experiment
    assert isinstance(experiment, Orbit) and experiment.section is not None
    if isinstance(experiment.section, dict):
        ((name, level),) = experiment.section.items()
        event = f"{source.symbol(name)} rises through {number(level)}"
    elif experiment.section in source.model.variables:
        event = f"{source.symbol(experiment.section)} peaks"
    else:
        event = "a season ends"
    if any(len(run.section) for run in runs):
        return f"A point is drawn each time that {event}, after the transient."
    return f"There is nothing to draw: after the transient it never happens that {event}."
