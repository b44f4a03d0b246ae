"""The ranges and the exponents of a solved cycle under periodic forcing."""

import numpy as np

from ecorepro.analysis.classifier import outcome
from ecorepro.analysis.classifier.evidence import NOISE
from ecorepro.analysis.classifier.forced.fixed_points import Turn
from ecorepro.analysis.classifier.outcome import Outcomes, observed, spectral_outcomes
from ecorepro.analysis.classifier.periodic import RING
from ecorepro.analysis.solvers.floquet import floquet_exponents
from ecorepro.analysis.solvers.lyapunov import aim_tangents, measure_spectrum
from ecorepro.analysis.solvers.shooting import Cycles
from ecorepro.engine.runs import Flags, Floats, Runs

_AVERAGED_TURNS = 4
"""Exponents that the multipliers do not give are averaged over this many turns, after as many to warm up."""


def cycle_outcomes(cycles: Runs, period: Floats, steps: float) -> Outcomes:
    """A cycle with no range is an equilibrium that the forcing leaves alone, such as K in x' = r(t)·x·(1 - x/K)."""
    moving = cycles[np.arange(len(cycles))]
    # A maximum right at the start can be missed, which two turns make up for.
    window = moving.advance(2 * period, 2 * steps, "survey", RING)
    outcomes = observed(cycles, window)
    span = (np.where(cycles.free, window.high - window.low, 0) / cycles.units).max(axis=1)
    moves = span > NOISE * cycles.rtol
    outcomes["regime"] = np.where(moves, outcome.PERIODIC, outcome.EQUILIBRIUM)
    outcomes["period"][moves], outcomes["peaks"][moves] = period[moves], np.ceil(window.counts / 2)[moves]
    for field in ("low", "high"):
        outcomes[field][~moves] = outcomes["mean"][~moves]

    exponents, errors, resolved = _from_multipliers(cycles, period, steps)
    outcome.enter_exponents(outcomes, cycles, exponents, errors)
    if (averaged := ~resolved | cycles.absent.any(axis=1)).any():
        copies = cycles[averaged]
        aim_tangents(copies)
        for _ in range(_AVERAGED_TURNS):
            copies.advance(period[averaged], steps, "tangent")
        measured = spectral_outcomes(copies, measure_spectrum(copies, _AVERAGED_TURNS, period[averaged], steps))
        is_better = copies.absent | ~(outcomes["errors"][averaged] <= measured["errors"])
        for field in ("lyapunov", "errors"):
            outcomes[field][averaged] = np.where(is_better, measured[field], outcomes[field][averaged])
        outcomes["growth"][averaged] = measured["growth"]
    return outcomes


def _from_multipliers(runs: Runs, period: Floats, steps: float) -> tuple[Floats, Floats, Flags]:
    """With time as one more variable this is a cycle like any other, whose trivial multiplier is that of time."""
    turn, count = Turn(runs, period, runs.units, steps), len(runs)
    moduli = -np.sort(-np.abs(np.linalg.eigvals(turn.monodromy)), axis=1)
    multipliers, free = np.column_stack([moduli, np.zeros(count)]), np.column_stack([runs.free, np.ones(count, bool)])
    cycles = Cycles(
        runs.coordinates[:, None], period, turn.ok, multipliers + 0j, turn.log_volume, turn.accuracy, np.zeros(count)
    )
    exponents, errors, resolved = floquet_exponents(cycles, free)
    return exponents[:, :-1], errors[:, :-1], resolved
