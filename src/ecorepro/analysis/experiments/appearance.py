"""How a run looks on a plot of a finite window, which need not be what it does in the long run."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ecorepro.analysis.classifier.classify import RING, batch_size
from ecorepro.analysis.classifier.failures import failed_outcomes
from ecorepro.analysis.classifier.outcome import BLOW_UP
from ecorepro.analysis.experiments.survey import Inputs, by_variable, on_attractor, stacked, start_runs
from ecorepro.analysis.solvers.lyapunov import aim_tangents
from ecorepro.engine.layout import FINISHED
from ecorepro.engine.runs import Detail, Flags, Floats, Runs, Window
from ecorepro.engine.threads import in_batches
from ecorepro.models.model import Model
from ecorepro.models.numerics import Numerics

TO_THE_EYE = 0.01
"""Maxima within this share of a variable's span look equal, and a span below this share of its size looks flat."""
INVISIBLE = 1e-3
"""A population that stays below this share of its earlier maximum looks extinct."""

_COLLAPSING = 0.1
"""A population that ends a window below this share of its maximum there is plainly collapsing."""
_NEAR_THE_AXIS, _STILL_FALLING = 0.02, 0.9
"""So is one below the first share of its earlier maximum, if it is also below the second in the window."""
_DAMPED = 0.5
_LONGEST_REPEAT = 32
_IRREGULAR_FOLDS = 5.0
_IRREGULAR_PEAKS = 10


def look(model: Model, runs: Runs, window: tuple[float, float], steps: float, threads: int | None) -> pd.DataFrame:
    """The `window_` columns that a table's labels are read from. They are NaN for a run that did not get through."""

    def work(part: slice) -> pd.DataFrame:
        batch = runs[np.arange(part.start, part.stop)]
        batch.advance(window[0], steps)
        return _look(model, batch, window[1] - window[0], steps, "rates")[0]

    return pd.concat(in_batches(work, len(runs), batch_size(runs), threads), ignore_index=True)


def look_along(model: Model, runs: Runs, windows: list[tuple[float, float]], steps: float) -> Iterator[pd.DataFrame]:
    """`look` at each of several windows, whose beginnings increase, with one run for them all."""
    now, arrived = 0.0, np.ones(len(runs), bool)
    for begin, end in windows:
        runs.advance(np.where(arrived, begin - now, 0), steps)
        now, arrived = begin, arrived & (runs.clocks["status"] == FINISHED)
        seen = _look(model, runs[np.arange(len(runs))], end - begin, steps, "rates")[0]
        seen.loc[~arrived] = np.nan
        yield seen


def look_beside(
    model: Model,
    inputs: Inputs,
    rows: pd.DataFrame,
    window: tuple[float, float],
    numerics: Numerics,
    threads: int | None,
) -> pd.DataFrame:
    """Add the columns of `look` to the rows of `survey`."""
    seen = look(model, start_runs(model, inputs, numerics.rtol), window, numerics.budget, threads)
    # A population can go on falling so fast, long after it has gone, that the steps run out before the window.
    at_rest = (
        seen["window_repeats"].isna() & (rows["regime"] == "equilibrium") & (rows["horizon"] < window[0])
    ).to_numpy()
    if at_rest.any():
        runs = start_runs(model, on_attractor(model, inputs, rows), numerics.rtol)[at_rest]
        seen.loc[at_rest] = look(model, runs, window, numerics.budget, threads).to_numpy()
    return pd.concat([rows, seen], axis=1)


def glance(model: Model, runs: Runs, horizons: Floats, steps: float, detail: Detail) -> Iterator[pd.DataFrame]:
    """Result fields as one would guess them from the second half of a plot that ends at each of the horizons.

    Each horizon is at least twice the one before, so that one run serves for all. Chaos is told from other
    irregular motion only with the detail `tangent`, which costs several times as much as `survey`.
    """
    aim_tangents(runs)
    reach, now = np.abs(runs.state), 0.0
    arrived = np.ones(len(runs), bool)
    for until in horizons:
        if until / 2 > now:
            earlier = runs.advance(np.where(arrived, until / 2 - now, 0), steps, detail, ring=1)
            reach = np.fmax(reach, np.abs(runs.values(np.stack([earlier.low, earlier.high], axis=1))).max(axis=1))
            arrived &= runs.clocks["status"] == FINISHED
        rows, window = _look(model, runs, np.where(arrived, until / 2, 0), steps, detail)
        arrived &= runs.clocks["status"] == FINISHED
        rows.loc[~arrived] = np.nan
        yield _guess(model, runs, rows, window, reach)
        reach, now = np.fmax(reach, np.abs(runs.values(np.stack([window.low, window.high], axis=1))).max(axis=1)), until


def _guess(model: Model, runs: Runs, rows: pd.DataFrame, window: Window, reach: Floats) -> pd.DataFrame:
    """`reach` is each variable's greatest size before the window.

    Irregular motion counts as chaotic if nearby orbits part by e⁵ in the window, and otherwise as quasi-periodic.
    With too few maxima for either, or with maxima that plainly die down, it is `drifting`.
    """
    low, high, peaks = (stacked(rows, f"window_{key}", model) for key in ("min", "max", "peaks"))
    size = np.fmax(np.abs(low), np.abs(high))
    gone = runs.kernel.vanishing & (size <= INVISIBLE * reach)
    scale = np.where(runs.kernel.vanishing, size, np.fmax(size, reach))
    flat = gone | runs.kernel.totals | (high - low <= TO_THE_EYE * scale)
    repeats = (flat | (peaks > 0)).all(axis=1)
    irregular = window.counts.max(axis=1) >= _IRREGULAR_PEAKS
    irregular &= ~(flat | _is_damped(runs, window, high)).all(axis=1)
    folds = np.where(np.arange(size.shape[1]) < (~runs.absent).sum(axis=1, keepdims=True), window.stretch, -np.inf)
    regimes = {
        "blow-up": runs.failed & (failed_outcomes(runs)["regime"] == BLOW_UP),
        "undecided": np.isnan(size).any(axis=1),
        "equilibrium": flat.all(axis=1),
        "periodic": repeats,
        "chaotic": irregular & (folds.max(axis=1) > _IRREGULAR_FOLDS) & ((~gone).sum(axis=1) + runs.kernel.timed >= 3),
        "quasi-periodic": irregular,
    }
    regime = np.select(list(regimes.values()), list(regimes), "drifting")
    peaks = np.where((regime == "periodic")[:, None] & ~flat, peaks, 0)
    with np.errstate(all="ignore"):
        period = np.where(peaks > 0, peaks * window.elapsed[:, None] / window.counts, 0).max(axis=1)
        rate = folds.max(axis=1) / window.elapsed
    fading = by_variable(model, fading=_is_fading(runs, window, high, reach) & ~gone)
    extinct = [[name for name, flag in zip(model.variables, flags, strict=True) if flag] for flags in gone]
    columns = {"regime": regime, "extinct": extinct, "period": period, "lyapunov_1": rate}
    return pd.DataFrame(columns | fading | by_variable(model, min=low, max=high, peaks=peaks, mean=window.mean))


def _is_damped(runs: Runs, window: Window, high: Floats) -> Flags:
    """Each maximum is lower than the one before, and the swing above the mean has shrunk by much."""
    maxima = runs.values(window.maxima()[0])
    ever_lower = ~(maxima[:, :-1] > maxima[:, 1:]).any(axis=1)
    return np.asarray(ever_lower & (maxima[:, 0] - window.mean < _DAMPED * (high - window.mean)))


def _is_fading(runs: Runs, window: Window, high: Floats, reach: Floats) -> Flags:
    """Still visible, but plainly on its way out: it is falling fast or far, and no peak has recovered."""
    maxima = runs.values(window.maxima()[0])
    latest = np.fmax(maxima[:, 0], runs.state)
    has_recovered = maxima[:, 0] > np.fmin.reduce(maxima, axis=1)
    is_dwindling = (latest < _NEAR_THE_AXIS * reach) & (latest < _STILL_FALLING * high)
    # One last peak before it vanishes is no sign that it will come back.
    has_vanished = (runs.state < INVISIBLE * reach) & (window.counts < 2)
    is_falling = (latest < _COLLAPSING * high) | is_dwindling | has_vanished
    return np.asarray(runs.kernel.vanishing & (latest > 0) & is_falling & ~has_recovered)


def _look(model: Model, runs: Runs, duration: ArrayLike, steps: float, detail: Detail) -> tuple[pd.DataFrame, Window]:
    arrived = runs.clocks["status"] == FINISHED
    window = runs.advance(duration, steps, detail, RING)
    unknown = np.where(arrived & (runs.clocks["status"] == FINISHED), 0, np.nan)[:, None]
    low, high = runs.values(window.low) + unknown, runs.values(window.high) + unknown
    peaks, oscillates = _repeat_lengths(runs.values(window.maxima()[0]), high - low)
    repeats = oscillates.any(axis=1) & ((peaks > 0) | ~oscillates).all(axis=1)
    columns = by_variable(model, window_min=low, window_max=high, window_peaks=peaks + unknown)
    return pd.DataFrame(columns | {"window_repeats": repeats + unknown[:, 0]}), window


def _repeat_lengths(maxima: Floats, span: Floats) -> tuple[Floats, Flags]:
    """For each variable, the least lag at which all its maxima repeat, or 0; and whether it has any maxima."""
    counts, lengths = (~np.isnan(maxima)).sum(axis=1), np.zeros_like(span)
    for lag in range(min(_LONGEST_REPEAT, maxima.shape[1] - 1), 0, -1):
        with np.errstate(invalid="ignore"):
            apart = np.fmax.reduce(np.abs(maxima[:, lag:] - maxima[:, :-lag]), axis=1)
        lengths[(counts >= 2 * lag) & (apart <= TO_THE_EYE * span)] = lag
    return lengths, counts > 0
