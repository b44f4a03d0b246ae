"""Evidence that is drawn from new runs of one point."""

import numpy as np
import pandas as pd

from ecorepro.analysis.experiments.orbits import natural_durations, trace
from ecorepro.analysis.experiments.survey import on_attractor, start_runs
from ecorepro.audit.plots import DEEPEST_SHOWN, WIDE_RANGE, Panel, panel
from ecorepro.audit.reruns import Points
from ecorepro.engine.runs import Floats

_SAMPLES = 32
"""A series has the square of this many points."""
_RTOL = 1e-9
_MOST_STEPS = 1e6
_SLICES = 60
_DECLINE_SHOWN = 10
"""A decline is followed for this many times as long as it can be overlooked."""


def series_panel(title: str, point: Points, begin: float, duration: float, rtol: float = _RTOL) -> Panel:
    """One point's variables over a stretch of time."""
    runs = start_runs(point.model, point.inputs, rtol)
    runs.advance(begin, _MOST_STEPS)
    states = trace(runs, np.array(duration), _SAMPLES)[0]
    times = begin + np.linspace(0, duration, len(states), endpoint=False)
    return _densities(title, point, times, states)


def stepped_panel(title: str, point: Points, begin: float, duration: float, step: float) -> Panel:
    """The same by RK4, sampled at whole steps: to cut a step short would hide its error."""
    runs = start_runs(point.model, point.inputs, _RTOL, step)
    runs.advance(step * round(begin / step))
    stride = max(1, round(duration / step / _SAMPLES**2))
    times, states = [], []
    while runs.time[0] < begin + duration and not runs.failed[0]:
        times.append(runs.time[0])
        states.append(runs.state[0])
        runs.advance(stride * step)
    return _densities(title, point, np.array(times), np.array(states).reshape(-1, len(point.model.variables)))


def _densities(title: str, point: Points, times: Floats, states: Floats, log: bool = False) -> Panel:
    shown = np.where(log & (states < DEEPEST_SHOWN * np.nanmax(states, initial=0)), np.nan, states)
    series = dict(zip(point.model.variables, shown.T, strict=True))
    return panel(title, "time", times, series, y_label="density", log=log)


def with_fitting_scale(drawn: Panel) -> Panel:
    """On a logarithmic axis, if a linear one would flatten a variable that is still there."""
    values = np.array(list(drawn["series"].values()), dtype=float)
    tops = np.fmax.reduce(np.abs(values), axis=1)
    tops = tops[tops > 0]
    if not len(tops) or (values < 0).any() or tops.max() < WIDE_RANGE * tops.min():
        return drawn
    floor = DEEPEST_SHOWN * tops.max()
    series = {name: [v if v and v >= floor else None for v in own] for name, own in drawn["series"].items()}
    return drawn | {"series": series, "log": True}


def duration_of(point: Points, row: pd.DataFrame) -> float:
    """Long enough to show a run's character. `row` is its one row of `survey`."""
    return float(natural_durations(point.model, point.inputs, row, _RTOL)[0])


def start_panel(title: str, point: Points, row: pd.DataFrame) -> Panel:
    return with_fitting_scale(series_panel(title, point, 0, duration_of(point, row)))


def long_run_panel(title: str, point: Points, row: pd.DataFrame, duration: float | None = None) -> Panel:
    """The attractor. Where a run fails, or comes to rest and no duration is given, the way there."""
    regime = row["regime"].iloc[0]
    if regime in ("blow-up", "undecided", "heteroclinic") or (regime == "equilibrium" and duration is None):
        return start_panel(title, point, row)
    ends = on_attractor(point.model, {}, row)
    settled = point.changed({name: np.asarray(ends[name]) for name in point.model.state_names})
    drawn = series_panel(title, settled, 0, duration or duration_of(point, row))
    return drawn | {"x_label": "time, once the run has settled"}


def decline_panel(title: str, point: Points, overlooked_until: float) -> Panel:
    """Each variable's highest value in successive slices of time, which shows a slow decline under fast cycles."""
    runs, width = start_runs(point.model, point.inputs, _RTOL), _DECLINE_SHOWN * overlooked_until / _SLICES
    highs = [runs.values(runs.advance(width, _MOST_STEPS / _SLICES, ring=1).high)[0] for _ in range(_SLICES)]
    times = width * np.arange(_SLICES, dtype=np.float64)
    drawn = _densities(title, point, times, np.array(highs), log=bool((np.array(highs) >= 0).all()))
    return drawn | {"y_label": "peak density", "marks": {"end of the short run": overlooked_until}}
