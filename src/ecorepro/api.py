"""The Python interface: `integrate` and `classify`."""

import math
import warnings
from numbers import Integral, Real
from typing import Any

import numpy as np
import pandas as pd

from ecorepro.analysis.classifier.classify import classify_runs
from ecorepro.analysis.classifier.failures import budget_notes, failed_outcomes
from ecorepro.analysis.classifier.outcome import BLOW_UP, NOTES, STIFF, blank_outcomes, result_columns, with_inputs
from ecorepro.engine.kernels import load_kernel
from ecorepro.engine.layout import FINISHED
from ecorepro.engine.runs import Floats, Runs
from ecorepro.engine.threads import in_batches
from ecorepro.models.model import Model, load_model
from ecorepro.models.numerics import Numerics
from ecorepro.models.points import point_arrays, point_columns, text_columns
from ecorepro.reading.errors import InputError, quoted

__all__ = ["classify", "integrate", "load_model"]

_RUNS_AT_ONCE = 65_536


def integrate(
    model: Model,
    points: Any = None,
    t_end: float = 100.0,
    rtol: float = 1e-9,
    threads: int | None = None,
    *,
    step: float | None = None,
    max_steps: int = 10_000_000,
) -> pd.DataFrame:
    """The state at `t_end`: a row for each row of `points`, and a column for each variable.

    `t_end` counts from the start, also in a model whose time starts at another value than 0.
    With `step`, the method is fixed-step RK4 and `rtol` is unused. A run that blows up, meets a pole or needs more
    than `max_steps` adaptive steps gives NaN, with a warning that says why.
    """
    _check(model, threads)
    _check_number("t_end", t_end, 0, math.inf)
    _check_number("rtol", rtol, 1e-15, 0.1)
    _check_number("max_steps", max_steps, 1, math.inf)
    if step is not None:
        _check_number("step", step, max(t_end * 1e-12, 1e-100), math.inf)
    starts, parameters = point_arrays(model, {} if points is None else points)
    kernel, reasons = load_kernel(model), dict[int, str]()

    def work(part: slice) -> Floats:
        runs = Runs.start(kernel, starts[part], parameters[part], rtol, step)
        runs.advance(t_end, math.inf if step else max_steps)
        stopped = runs.clocks["status"] != FINISHED
        if stopped.any():
            reasons.update(zip(part.start + np.flatnonzero(stopped), _why_stopped(runs[stopped]), strict=True))
        return np.where(stopped[:, None], np.nan, runs.state)

    ends = np.concatenate(in_batches(work, len(starts), 8192, threads))
    if reasons:
        first = min(reasons)
        message = f"{len(reasons)} of {len(ends)} runs did not reach t_end and are NaN. Row {first}: {reasons[first]}"
        warnings.warn(message, RuntimeWarning, stacklevel=2)
    frame = pd.DataFrame(ends, columns=list(model.variables), index=_index(points))
    if model.clock in model.declared_variables:
        end_time = np.where(np.isnan(ends[:, 0]), np.nan, parameters[:, -1] + t_end)
        frame.insert(model.declared_variables.index(model.clock), model.clock, end_time)
    return frame


def classify(
    model: Model, points: Any = None, threads: int | None = None, numerics: Numerics | None = None
) -> pd.DataFrame:
    """The long-run behaviour of each row of `points`, beside that row's own columns. docs/usage.md lists the fields."""
    _check(model, threads)
    points, numerics = {} if points is None else points, numerics or Numerics()
    own, (starts, parameters) = point_columns(model, points), point_arrays(model, points)
    outcomes = blank_outcomes(*starts.shape)
    taken = with_inputs(model, own, result_columns(outcomes[:0], model.variables))  # refuse a clash before the work
    remarks = text_columns(model, points, taken)
    for first in range(0, len(starts), _RUNS_AT_ONCE):
        part = slice(first, first + _RUNS_AT_ONCE)
        runs = Runs.start(load_kernel(model), starts[part], parameters[part], numerics.rtol)
        outcomes[part] = classify_runs(runs, numerics, threads)
    columns = {name: np.broadcast_to(values, len(starts)) for name, values in {**own, **remarks}.items()}
    return pd.DataFrame(with_inputs(model, columns, result_columns(outcomes, model.variables)), index=_index(points))


def _why_stopped(runs: Runs) -> list[str]:
    failures, notes = failed_outcomes(runs), budget_notes(runs)
    reasons = []
    for failure, note, failed in zip(failures, notes, runs.failed, strict=True):
        if failed:
            reason = "The solution blew up." if failure["regime"] == BLOW_UP else NOTES[failure["note"]]
        else:
            reason = NOTES[STIFF] if note == STIFF else "It used up max_steps."
        reasons.append(f"it stopped at t = {failure['horizon']:.9g}. {reason}")
    return reasons


def _index(points: Any) -> Any:
    return points.index if isinstance(points, pd.DataFrame) else None


def _check(model: Model, threads: int | None) -> None:
    if not isinstance(model, Model):
        raise InputError("model", "", f"expected what load_model gives, not {type(model).__name__}.")
    if threads is not None and not (isinstance(threads, Integral) and threads >= 1):
        raise InputError("threads", "", f"{quoted(threads)} is not a whole number, 1 or more.")


def _check_number(name: str, value: float, low: float, high: float) -> None:
    if not (isinstance(value, Real) and math.isfinite(value) and low <= value <= high):
        limits = f"of at least {low:g}" if math.isinf(high) else f"from {low:g} to {high:g}"
        raise InputError(name, "", f"{quoted(value)} is not a finite number {limits}.")
