"""Poincaré sections: the successive states at which an orbit peaks, rises through a level, or ends a season."""

import numpy as np
import pandas as pd

from ecorepro.analysis.experiments.orbits import trace
from ecorepro.analysis.experiments.survey import Inputs, start_runs
from ecorepro.engine.runs import Floats
from ecorepro.models.forcing import season
from ecorepro.models.model import Model
from ecorepro.papers.experiments import Orbit
from ecorepro.papers.simulation import Simulation

RETURNS = 1024
"""About how many points a section has."""

_STEPS_TO_COUNT_PEAKS = 8192
_FEWEST_PEAKS = 4
_SAMPLES = 160
"""The square of this gives 25 samples between two returns."""
_HALVINGS = 24


def with_sections(series: pd.DataFrame, simulation: Simulation, rows: pd.DataFrame) -> pd.DataFrame:
    """An orbit's series, followed by the section of each of its starts as the `@part` `section`, if it asks for one."""
    model, experiment, frames = simulation.model, simulation.experiment, [series]
    if not isinstance(experiment, Orbit) or experiment.section is None:
        return series
    for start in series["@start"].unique():
        ends = {name: rows[f"end_{name}"].iloc[start - 1] for name in model.state_names}
        states = section_states(model, simulation.inputs | ends, simulation.numerics.rtol, experiment.section)
        frames.append(pd.DataFrame(states, columns=model.variables).assign(**{"@start": start, "@part": "section"}))
    return pd.concat(frames, ignore_index=True)


def section_states(model: Model, inputs: Inputs, rtol: float, section: str | dict[str, float]) -> Floats:
    """[return, variable] for one run. A variable's name asks for its maxima, and any other word for the seasons."""
    if isinstance(section, dict):
        ((name, level),) = section.items()
        states = _crossings(model, inputs, rtol, model.variables.index(name), level)
    elif section in model.variables:
        states = _maxima(model, inputs, rtol, model.variables.index(section))
    else:
        length = np.nan_to_num(season(model, inputs))
        states = trace(start_runs(model, inputs, rtol), RETURNS * length, round(RETURNS**0.5))[0]
    return states[np.isfinite(states).all(axis=1)]


def _span(model: Model, inputs: Inputs, rtol: float, row: int) -> float:
    """The time in which a variable peaks `RETURNS` times; 0 if it does not oscillate."""
    window = start_runs(model, inputs, rtol).advance(steps=_STEPS_TO_COUNT_PEAKS, ring=1)
    peaks = window.counts[0, row]
    return float(RETURNS * window.elapsed[0] / peaks) if peaks >= _FEWEST_PEAKS else 0.0


def _maxima(model: Model, inputs: Inputs, rtol: float, row: int) -> Floats:
    runs, ring = start_runs(model, inputs, rtol), 2 * RETURNS
    window = runs.advance(_span(model, inputs, rtol, row), ring=ring)
    count = int(window.counts[0, row])
    places = np.arange(max(0, count - ring), count) % ring
    return np.asarray(runs.values(window.peaks[:, row, places, : len(model.variables)])[0])


def _crossings(model: Model, inputs: Inputs, rtol: float, row: int, level: float) -> Floats:
    """Bracket each crossing between two samples, and close in on it by bisection in time."""
    duration = _span(model, inputs, rtol, row)
    (states,) = trace(start_runs(model, inputs, rtol), np.array(duration), _SAMPLES)
    before = np.flatnonzero((states[:-1, row] < level) & (states[1:, row] >= level))
    if not len(before):
        return np.empty((0, len(model.variables)))
    interval = duration / len(states)
    starts = dict(zip(model.variables, states[before].T, strict=True))
    times = {model.clock: np.add(inputs[model.clock], interval * before)} if model.clock else {}
    below = start_runs(model, {**inputs, **starts, **times}, rtol)
    for halving in range(1, _HALVINGS + 1):
        ahead = below[np.arange(len(below))]
        ahead.advance(interval / 2**halving)
        is_short = ahead.state[:, row] < level
        below[is_short] = ahead[is_short]
    return below.state
