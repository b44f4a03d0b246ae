"""Orbits: a row a start, and time series from the start and on the attractor."""

import numpy as np
import pandas as pd

from ecorepro.analysis.basins.attractors import UNSETTLED, label_attractors
from ecorepro.analysis.experiments.survey import Inputs, by_variable, on_attractor, start_runs, survey
from ecorepro.engine.layout import FINISHED
from ecorepro.engine.runs import Floats, Runs
from ecorepro.models.model import Model
from ecorepro.models.numerics import Numerics
from ecorepro.reading.limits import MOST_DRAWN_STARTS

SAMPLES = 64
"""A series has the square of this many points."""

_STEPS_SHOWN = 2000
_STEPS_A_SAMPLE = 20_000


def trace(runs: Runs, duration: Floats, samples: int = SAMPLES) -> Floats:
    """States at samples² even times from 0: [run, time, variable]. They are NaN once a run has stopped."""
    count, interval = len(runs), np.broadcast_to(duration, len(runs)) / samples**2
    # Stepping to coarse marks first lets the pieces between them fill the lanes.
    pieces = runs[np.repeat(np.arange(count), samples)]
    runs.clocks["status"] = FINISHED
    for mark in range(samples):
        pieces[np.arange(count) * samples + mark] = runs
        _go_on(runs, samples * interval, samples * _STEPS_A_SAMPLE)
    states = []
    for _ in range(samples):
        states.append(np.where((pieces.clocks["status"] == FINISHED)[:, None], pieces.state, np.nan))
        _go_on(pieces, np.repeat(interval, samples), _STEPS_A_SAMPLE)
    return np.stack(states, axis=1).reshape(count, samples**2, -1)


def _go_on(runs: Runs, duration: Floats, steps: int) -> None:
    status = runs.clocks["status"].copy()
    runs.advance(np.where(status == FINISHED, duration, 0), steps)
    runs.clocks["status"] = np.where(status == FINISHED, runs.clocks["status"], status)


def natural_durations(model: Model, inputs: Inputs, rows: pd.DataFrame, rtol: float) -> Floats:
    """Long enough to show each run's character: a dozen cycles, the approach to rest, or the way to a blow-up."""
    durations = start_runs(model, inputs, rtol).advance(1e6, _STEPS_SHOWN).elapsed
    with np.errstate(all="ignore"):
        settling = np.minimum(durations, 10 / np.abs(rows["leading"].to_numpy()))
    durations = np.where(rows["regime"] == "equilibrium", settling, durations)
    durations = np.where(rows["regime"] == "blow-up", rows["blow_up_time"], durations)
    return np.where(
        rows["regime"] == "periodic",
        np.maximum(2 * rows["period"], np.minimum(12 * rows["period"], durations)),
        durations,
    )


def orbit_rows(model: Model, inputs: Inputs, numerics: Numerics, threads: int | None) -> pd.DataFrame:
    """`survey`, with the share of the time in which each variable exceeds the next."""
    rows = survey(model, inputs, numerics, threads, tries=32)
    settled = on_attractor(model, inputs, rows)
    duration = np.where(rows["regime"] == "periodic", rows["period"], natural_durations(model, settled, rows, 1e-8))
    states = trace(start_runs(model, settled, numerics.rtol), np.nan_to_num(duration), samples=24)
    leads = np.where(np.isnan(states).any(axis=1), np.nan, (states > np.roll(states, -1, axis=2)).mean(axis=1))
    return rows.assign(**by_variable(model, leads=leads))


def count_attractors(model: Model, rows: pd.DataFrame) -> pd.DataFrame:
    """Add each start's attractor, and their number, which is unknown while any start is unsettled."""
    labels, found = label_attractors(model, rows)
    return rows.assign(attractor=labels, attractors=np.nan if (labels == UNSETTLED).any() else float(len(found)))


def series(model: Model, inputs: Inputs, rows: pd.DataFrame, rtol: float, duration: float | None) -> pd.DataFrame:
    """For the first starts: `@start` (from 1), `@part` (`start` or `attractor`), `@t` and the variables."""
    rows = rows.iloc[:MOST_DRAWN_STARTS]
    inputs = {**inputs, **{name: rows[name].to_numpy() for name in model.variables}}
    duration = duration or float(natural_durations(model, inputs, rows, 1e-8).max())
    frames = []
    for part, begin in (("start", inputs), ("attractor", on_attractor(model, inputs, rows))):
        states = trace(start_runs(model, begin, rtol), np.array(duration))
        for number, orbit in enumerate(states, 1):
            times = {"@start": number, "@part": part, "@t": np.linspace(0, duration, len(orbit), endpoint=False)}
            frames.append(pd.DataFrame(times | dict(zip(model.variables, orbit.T, strict=True))))
    return pd.concat(frames, ignore_index=True)
