"""What the classifier finds out about a run, as a record, and as the columns that users see."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ecorepro.analysis.classifier.notes import NOTES, SINGULAR, STIFF, written_notes
from ecorepro.analysis.solvers.lyapunov import Spectrum
from ecorepro.engine.records import repeated
from ecorepro.engine.runs import Floats, Indices, Runs, Window
from ecorepro.models.model import Model
from ecorepro.reading.errors import InputError, quoted

__all__ = ["NOTES", "SINGULAR", "STIFF"]  # of `notes`, for those who read outcomes

Outcomes = NDArray[np.void]
Passed = tuple[Indices, Outcomes]
"""What a test gives: the rows that it has decided, and their outcomes."""

REGIMES = ("undecided", "equilibrium", "periodic", "quasi-periodic", "chaotic", "blow-up", "heteroclinic")
UNDECIDED, EQUILIBRIUM, PERIODIC, QUASI_PERIODIC, CHAOTIC, BLOW_UP, HETEROCLINIC = range(len(REGIMES))

_NUMBERS = (
    "period",
    "leading",  # the survivors' largest exponent
    "blow_up_time",
    "horizon",
    "figure",  # a number that the note quotes
)
_VECTORS = (
    "peaks",
    "low",
    "high",
    "mean",
    "growth",  # a population's mean q; for an absent variable, its invasion rate
    "lyapunov",  # an absent variable's at its own place, and the survivors' at the other places
    "errors",  # of those
    "imaginary",  # parts of the eigenvalues whose real parts those are
    "zero_time",  # when the variable reached or crossed zero
)


@cache
def _blank(variables: int) -> Outcomes:
    fields: list[Any] = [(name, "f8") for name in _NUMBERS] + [(name, "f8", (variables,)) for name in _VECTORS]
    fields += [("drift", "f8", (variables,)), ("extinct", "?", (variables,))]  # drift: a running total's mean rate
    fields += [(name, "i1") for name in ("regime", "note", "subject", "count")]  # the last two are the note's
    blank = np.zeros(1, np.dtype(fields, align=True))
    for name in _NUMBERS + _VECTORS:
        blank[name] = np.nan
    return blank


def blank_outcomes(count: int, variables: int) -> Outcomes:
    return repeated(_blank(variables), count)


def none_passed(runs: Runs) -> Passed:
    return np.zeros(0, np.intp), blank_outcomes(0, len(runs.kernel.powers))


def observed(runs: Runs, window: Window) -> Outcomes:
    """Undecided outcomes with what a window shows."""
    outcomes = blank_outcomes(*window.low.shape)
    outcomes["extinct"], outcomes["horizon"] = runs.absent, runs.time
    outcomes["low"], outcomes["high"] = runs.values(window.low), runs.values(window.high)
    outcomes["mean"], outcomes["growth"] = window.mean, window.growth
    return outcomes


def spectral_outcomes(runs: Runs, spectrum: Spectrum) -> Outcomes:
    """Undecided outcomes with what the measurement of a spectrum shows."""
    outcomes = observed(runs, spectrum.window)
    enter_exponents(outcomes, runs, spectrum.exponents, spectrum.errors)
    outcomes["errors"] = np.where(runs.absent & (runs.kernel.powers < 2), spectrum.across_errors, outcomes["errors"])
    if runs.kernel.has_members:
        is_absent_member = runs.absent & runs.kernel.members
        outcomes["lyapunov"] = np.where(is_absent_member, spectrum.across, outcomes["lyapunov"])
        fastest_in_block = np.where(runs.kernel.blocks, outcomes["lyapunov"][:, None], -np.inf).max(axis=2)
        outcomes["growth"] = np.where(is_absent_member, fastest_in_block, outcomes["growth"])
    return outcomes


def enter_exponents(outcomes: Outcomes, runs: Runs, survivors: Floats, errors: ArrayLike = 0.0) -> None:
    """Complete the spectrum. An absent population adds its invasion rate, or 0 where x' = x² · q. A total adds 0."""
    invasion = np.where(runs.absent & (runs.kernel.powers == 1), outcomes["growth"], 0)
    outcomes["lyapunov"] = at_places(runs.free, survivors, invasion)
    outcomes["errors"] = at_places(runs.free, np.broadcast_to(errors, survivors.shape), 0.0)
    outcomes["leading"] = survivors[:, 0]


def at_places(places: NDArray[np.bool_], values: Floats, others: ArrayLike) -> Floats:
    """Each row's first values at its marked places, in order, and `others` elsewhere."""
    return np.where(places, np.take_along_axis(values, places.cumsum(axis=1) - 1, axis=1), others)


def result_columns(outcomes: Outcomes, variables: Sequence[str]) -> dict[str, Any]:
    """The public result fields. `period` and `peaks_<var>` are NaN where there is no cycle."""
    codes = outcomes["extinct"] @ (1 << np.arange(len(variables)))
    names = {
        code: [name for bit, name in enumerate(variables) if code >> bit & 1] for code in np.unique(codes).tolist()
    }
    extinct = np.fromiter((list(names[code]) for code in codes.tolist()), dtype=object, count=len(codes))
    order = np.argsort(-outcomes["lyapunov"], axis=1, kind="stable")

    def numbered(column: str, field: str) -> dict[str, Floats]:
        ordered = np.take_along_axis(outcomes[field], order, axis=1) + 0.0  # not -0
        return {f"{column}_{place}": values for place, values in enumerate(ordered.T, 1)}

    columns = {"regime": np.array(REGIMES)[outcomes["regime"]], "extinct": extinct, "period": outcomes["period"]}
    columns |= {f"peaks_{name}": outcomes["peaks"][:, row] for row, name in enumerate(variables)}
    columns |= numbered("lyapunov", "lyapunov") | {"lyapunov_error": np.fmax.reduce(outcomes["errors"], axis=1)}
    for row, name in enumerate(variables):
        columns |= {f"min_{name}": outcomes["low"][:, row], f"max_{name}": outcomes["high"][:, row]}
    columns |= {name: outcomes[name] for name in ("blow_up_time", "horizon")}
    columns["note"] = written_notes(outcomes, variables)
    return columns | numbered("lyapunov_error", "errors") | numbered("eigenvalue_imag", "imaginary")


def with_inputs(model: Model, inputs: Mapping[str, Any], results: Mapping[str, Any]) -> dict[str, Any]:
    """A model that declares the name of an eigenvalue's column, which format 1 left free, keeps its own."""
    results = {name: values for name, values in results.items() if not (name in model.inputs and "eigen" in name)}
    if taken := inputs.keys() & results.keys():
        cause = f"{quoted(min(taken))} is also the name of a result column, so it cannot be varied. Rename it."
        raise InputError(model.path or model.name, "", cause)
    return {**inputs, **results}
