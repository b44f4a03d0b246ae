"""A sweep of one parameter: its bifurcation diagram, or any of its result fields."""

from dataclasses import replace

import numpy as np
from matplotlib.axes import Axes

from ecorepro.expressions.evaluate import Floats
from ecorepro.figures.branches import draw_branches, mark_points, special_values
from ecorepro.figures.cells import UNEVEN_NOTE, paint_regimes
from ecorepro.figures.followed import draw_diagram
from ecorepro.figures.lines import draw_lines
from ecorepro.figures.page import Block
from ecorepro.figures.scales import Scale
from ecorepro.figures.source import Source
from ecorepro.figures.style import INK, REGIME_COLOURS, RULE
from ecorepro.figures.text import number, plain
from ecorepro.papers.experiments import Bifurcation, Threshold
from ecorepro.papers.paper_file import Panel

_FIELD_WORDS = {"min": "least {}", "max": "greatest {}", "span": "span of {}", "peaks": "maxima of {} in a cycle"}
_FIELD_WORDS |= {"star": "{} at equilibrium", "extinct": "{} dies out"}
_LARGEST_EXPONENT = r"$\lambda_1$"


def draw_bifurcation(block: Block, panel: Panel, source: Source) -> None:
    experiment = source.simulation.experiment
    if isinstance(experiment, Threshold):
        _draw_threshold(block, panel, source, experiment)
        return
    assert isinstance(experiment, Bifurcation)
    rows = source.rows()
    x, places = _regime_strip(block, source)
    regimes = rows["regime"].to_numpy()
    owners = np.repeat(np.arange(len(rows)), rows["maxima"].map(len))
    maxima = np.concatenate(rows["maxima"].tolist()).astype(float)
    label = source.words(panel.ylabel) or f"maxima of {source.symbol(experiment.maxima)}"
    y = Scale.around(label, maxima, panel.log)
    size = float(np.clip(150 * block.plot_width / len(rows), 0.8, 2.0))
    axes = block.axes(x, y, 2.3, last=False)
    _dots(axes, places[owners], y.place(maxima), regimes[owners], size)
    if source.data.has_table(source.name, "branches"):
        branches, colours = source.part("branches"), dict.fromkeys(("equilibrium", "cycle"), INK)
        block.keys += draw_branches(axes, x, y, branches, [f"maxima_{experiment.maxima}"], colours, 0.55)
        block.keys += mark_points(axes, x, y, branches, f"max_{experiment.maxima}")
        which = "equilibria and cycles" if branches["complete"].all() else "equilibria and the simplest cycles"
        block.notes += [f"Lines are {which}, found by continuation.", *special_values(branches, x.label)]

    exponents = rows["lyapunov_1"].to_numpy(dtype=float)
    y = _exponent_scale(exponents, regimes == "chaotic")
    axes = block.axes(x, y, 0.9)
    axes.plot([x.low, x.high], [0, 0], color=RULE, linewidth=0.5, zorder=1)
    _dots(axes, places, exponents, regimes, 1.4 * size)
    block.notes.append(f"{_LARGEST_EXPONENT} is the largest Lyapunov exponent.")
    if (rows[f"min_{experiment.maxima}"] == rows[f"max_{experiment.maxima}"]).any():
        block.notes.append("A variable at rest is drawn at its level.")
    if (exponents < y.low).any():
        block.notes.append(f"Exponents go down to {number(np.nanmin(exponents), 2)}, below the axis.")


def _draw_threshold(block: Block, panel: Panel, source: Source, experiment: Threshold) -> None:
    ((name, axis),) = experiment.vary.items()
    branches, x = source.data.table(source.name), Scale.around(source.symbol(name), axis.limits, axis.log, margin=0)
    draw_diagram(block, source.model, x, branches, panel.axes)
    block.notes += special_values(branches, x.label)


def draw_fields(block: Block, panel: Panel, source: Source) -> None:
    x, places = _regime_strip(block, source)
    fields = source.data.fields(source.name)
    series = {_field_name(source, name): fields[name] for name in panel.axes}
    label = source.words(panel.ylabel) or (next(iter(series)) if len(series) == 1 else "")
    y = Scale.around(label, list(series.values()), panel.log)
    keys = draw_lines(block.axes(x, y, 2.4), places, y, series, dots=True)
    block.keys[:0] = keys if len(keys) > 1 or panel.ylabel else []
    if panel.log and any((values <= 0).any() for values in series.values()):
        block.notes.append("Values of zero or less are left out of the logarithmic axis.")


def _regime_strip(block: Block, source: Source) -> tuple[Scale, Floats]:
    """Draws the strip, which also shows the runs that leave no point. Gives the scale and each run's place."""
    (x,), (count,) = source.grid()
    block.keys += paint_regimes(block.axes(x, None, 0.11, last=False), source, (count, 1))
    block.height -= 0.07
    start = source.point(source.simulation.inputs)
    block.notes.append(f"Each of {count:,} values is run afresh from {start}; the strip shows its long-run regime.")
    if x.is_uneven:
        block.notes.append(UNEVEN_NOTE)
    return x, x.centres(count)


def _dots(axes: Axes, x: Floats, y: Floats, regimes: Floats, size: float) -> None:
    for regime, colour in reversed(REGIME_COLOURS.items()):
        if (chosen := regimes == regime).any():
            is_cloud = regime not in ("equilibrium", "periodic")
            axes.plot(
                x[chosen], y[chosen], "o", color=colour, ms=size * (0.7 if is_cloud else 1.15), mew=0, rasterized=True
            )


def _exponent_scale(exponents: Floats, chaotic: Floats) -> Scale:
    """A strongly stable equilibrium must not flatten the positive exponents, nor a cycle's zero show as noise."""
    known = exponents[np.isfinite(exponents)]
    top = known.max(initial=0)
    shown = known[known > -top] if chaotic.any() else known
    scale = Scale.around(_LARGEST_EXPONENT, [0, *shown], margin=0.1)
    return replace(scale, low=-1e-3, high=1e-3) if np.abs(shown).max(initial=0) < 1e-4 and not chaotic.any() else scale


def _field_name(source: Source, name: str) -> str:
    kind, _, variable = name.partition("_")
    if name in source.model.inputs:
        return source.symbol(name)
    if kind in _FIELD_WORDS and variable in source.model.variables:
        return _FIELD_WORDS[kind].format(source.symbol(variable))
    return _LARGEST_EXPONENT if name == "lyapunov_1" else plain(name.replace("_", " "))
