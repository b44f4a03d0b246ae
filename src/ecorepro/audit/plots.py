"""Evidence for a discrepancy, as the panels that `ClaimRow.evidence` holds."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ecorepro.analysis.experiments.orbits import natural_durations, trace
from ecorepro.analysis.experiments.survey import on_attractor, start_runs
from ecorepro.audit.trials import Points
from ecorepro.engine.runs import Floats

Panel = dict[str, Any]

_SAMPLES = 32
_RTOL = 1e-9


def panel(title: str, x_label: str, x: Floats, series: Mapping[str, Floats], **options: Any) -> Panel:
    def listed(values: Floats) -> list[float | None]:
        return [float(f"{value:.7g}") if math.isfinite(value) else None for value in np.asarray(values).tolist()]

    columns = {name: listed(values) for name, values in series.items()}
    return {"title": title, "x_label": x_label, "x": listed(x), "series": columns, **options}


def series_panel(title: str, point: Points, begin: float, duration: float) -> Panel:
    """One point's variables over a stretch of time."""
    runs = start_runs(point.model, point.inputs, _RTOL)
    runs.advance(begin, 1e6)
    states = trace(runs, np.array(duration), _SAMPLES)[0]
    times = begin + np.linspace(0, duration, len(states), endpoint=False)
    tops = np.fmax.reduce(np.abs(states), axis=0)
    tops = tops[tops > 0]
    log = bool(len(tops) and not (states < 0).any() and tops.max() > 30 * tops.min())
    shown = np.where(log & (states < 1e-12 * tops.max(initial=0)), np.nan, states)
    return panel(title, "t", times, dict(zip(point.model.variables, shown.T, strict=True)), log=log)


def orbit_panels(point: Points, row: pd.DataFrame, place: str = "") -> list[Panel]:
    """How a run begins and, unless it fails, what it ends on. `row` is its one row of `survey`."""
    duration, where = float(natural_durations(point.model, point.inputs, row, _RTOL)[0]), f" at {place}" * bool(place)
    panels = [series_panel(f"From the start{where}", point, 0, duration)]
    if row["regime"].iloc[0] in ("periodic", "quasi-periodic", "chaotic"):
        settled = point.changed(
            {name: np.asarray(on_attractor(point.model, {}, row)[name]) for name in point.model.variables}
        )
        panels.append(series_panel("On the attractor", settled, 0, duration))
    return panels


def sweep_panel(
    title: str,
    parameter: str,
    values: Floats,
    rows: pd.DataFrame,
    variables: tuple[str, ...],
    marks: Mapping[str, float],
) -> Panel:
    """The least and the greatest value of each variable on the attractor, against a parameter."""
    series = {f"{key} {name}": rows[f"{key}_{name}"].to_numpy() for name in variables[-3:] for key in ("min", "max")}
    return panel(title, parameter, values, series, points=True, marks={name: float(x) for name, x in marks.items()})
