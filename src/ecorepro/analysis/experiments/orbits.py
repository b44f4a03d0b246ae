"""Orbits: a row a start, and time series from the start and on the attractor."""

import numpy as np
import pandas as pd

from ecorepro.analysis.basins.attractors import UNSETTLED, label_attractors
from ecorepro.analysis.experiments.survey import Inputs, by_variable, on_attractor, stacked, start_runs, survey
from ecorepro.engine.layout import FINISHED
from ecorepro.engine.runs import Floats, Runs
from ecorepro.models.model import Model
from ecorepro.models.numerics import Numerics
from ecorepro.reading.limits import MOST_DRAWN_STARTS

SAMPLES = 64
"""A series has the square of this many points."""

_STEPS_SHOWN = 2000
_STEPS_A_SAMPLE = 20_000
_PEAKS_KEPT = 256
_LEAST_SWING = 1e-7
"""A variable that changes by less than this share of itself is steady, and its peaks are noise."""
_EIGENVALUE_ROUNDING = 1e-12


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
    """`survey`, with the eigenvalues, when each variable peaks, and for how much of the time it exceeds the next."""
    rows = survey(model, inputs, numerics, threads, tries=32)
    settled = on_attractor(model, inputs, rows)
    duration = np.where(rows["regime"] == "periodic", rows["period"], natural_durations(model, settled, rows, 1e-8))
    states = trace(start_runs(model, settled, numerics.rtol), np.nan_to_num(duration), samples=24)
    leads = np.where(np.isnan(states).any(axis=1), np.nan, (states > np.roll(states, -1, axis=2)).mean(axis=1))
    phases = _peak_phases(model, start_runs(model, settled, numerics.rtol), rows)
    columns = by_variable(model, leads=leads, **{"@peak": phases}) | _eigenvalue_columns(model, inputs, rows)
    return rows.assign(**{name: values for name, values in columns.items() if name not in model.inputs})


def _peak_phases(model: Model, runs: Runs, rows: pd.DataFrame) -> Floats:
    """When each variable is highest on a cycle, as a share of the period; NaN without a cycle or a peak."""
    period = np.where(rows["regime"] == "periodic", rows["period"], np.nan)
    # A little over one turn, so that a peak right at the start is not missed.
    heights, times = runs.advance(np.nan_to_num(1.1 * period), ring=_PEAKS_KEPT).maxima()
    highest = np.nan_to_num(heights, nan=-np.inf).argmax(axis=1, keepdims=True)
    low, high = stacked(rows, "min", model), stacked(rows, "max", model)
    swings = high - low > _LEAST_SWING * np.abs(high)
    return np.where(swings, np.take_along_axis(times, highest, axis=1)[:, 0] / period[:, None] % 1, np.nan)


def _eigenvalue_columns(model: Model, inputs: Inputs, rows: pd.DataFrame) -> dict[str, Floats]:
    """At the interior equilibrium, or without one at the equilibrium on which the run settles.

    They are the whole Jacobian's, so an absent population adds the rate at which it would invade.
    """
    star = stacked(rows, "star", model)
    is_at_rest = (rows["regime"] == "equilibrium").to_numpy() & (model.clock is None)
    state = np.where(np.isnan(star) & is_at_rest[:, None], stacked(rows, "end", model), star)
    jacobian = start_runs(model, inputs, 1e-9).linearise(state)[1]
    is_known = np.asarray(np.isfinite(jacobian).all(axis=(1, 2)) & np.isfinite(state).all(axis=1))
    values = np.linalg.eigvals(np.where(is_known[:, None, None], jacobian, 0)).astype(complex)
    noise = _EIGENVALUE_ROUNDING * np.abs(values).max(axis=1, keepdims=True)
    real, imaginary = (np.where(np.abs(part) > noise, part, 0.0) for part in (values.real, values.imag))
    values = np.sort(real + 1j * imaginary, axis=1)[:, ::-1]
    return {
        f"eigen_{key}_{rank}": np.where(is_known, part, np.nan)
        for rank, value in enumerate(values.T, 1)
        for key, part in (("re", value.real), ("im", value.imag))
    }


def count_attractors(model: Model, rows: pd.DataFrame) -> pd.DataFrame:
    """Add each start's attractor, and their number, which is unknown while any start is unsettled."""
    labels, found = label_attractors(model, rows)
    return rows.assign(attractor=labels, attractors=np.nan if (labels == UNSETTLED).any() else float(len(found)))


def series(model: Model, inputs: Inputs, rows: pd.DataFrame, rtol: float, duration: float | None) -> pd.DataFrame:
    """For the first starts: `@start` (from 1), `@part` (`start` or `attractor`), `@t`, the variables and any clock."""
    rows = rows.iloc[:MOST_DRAWN_STARTS]
    inputs = {**inputs, **{name: rows[name].to_numpy() for name in model.state_names}}
    duration = duration or float(natural_durations(model, inputs, rows, 1e-8).max())
    frames = []
    for part, begin in (("start", inputs), ("attractor", on_attractor(model, inputs, rows))):
        states = trace(start_runs(model, begin, rtol), np.array(duration))
        for number, orbit in enumerate(states, 1):
            times = {"@start": number, "@part": part, "@t": np.linspace(0, duration, len(orbit), endpoint=False)}
            if model.clock:
                times[model.clock] = np.asarray(begin[model.clock])[number - 1] + times["@t"]
            frames.append(pd.DataFrame(times | dict(zip(model.variables, orbit.T, strict=True))))
    return pd.concat(frames, ignore_index=True)
