"""The regime `periodic`.

Maxima that nearly repeat give a first guess of a cycle and its period. The cycle itself is solved for by shooting, and
accepted if its Floquet multipliers lie inside the unit circle and the run is in its basin: see `solvers/approach.py`.

Just before a period doubling every second maximum repeats long before neighbours do, so the guess goes twice round the
cycle. A solved cycle that passes itself is therefore solved again with the shorter period, which it takes if that cycle
is stable too (Kuznetsov 2004, Elements of Applied Bifurcation Theory, chapters 4 and 10).
"""

from dataclasses import replace

import numpy as np

from ecorepro.analysis.classifier import outcome
from ecorepro.analysis.classifier.evidence import NOISE, Evidence, may_die_out
from ecorepro.analysis.classifier.outcome import Outcomes, Passed, none_passed, observed, spectral_outcomes
from ecorepro.analysis.solvers.approach import SURELY_NEAR, approach_cycles
from ecorepro.analysis.solvers.floquet import floquet_exponents
from ecorepro.analysis.solvers.lyapunov import LOOSEST_TANGENTS, aim_tangents, measure_spectrum
from ecorepro.analysis.solvers.shooting import Cycles, nodes_along, solve_cycles
from ecorepro.engine.layout import FINISHED, GAP, PERIOD
from ecorepro.engine.records import picked, put
from ecorepro.engine.runs import Flags, Floats, Indices, Runs

RING = 128
"""Maxima kept of each variable. A cycle is found if some variable has fewer than half as many in one turn."""

_NEARLY = 0.02
"""Maxima that repeat to within this share of the span are worth solving from. Chaos seldom comes so near."""
_NEARLY_AT_FIRST = 2e-3
"""For `_FIRST_STEPS`, they must come nearer. Until then another window costs less than solving from afar."""
_FIRST_STEPS = 1000
_LONG_TURN = 1024
"""A turn of more steps than this is cut into `_SEGMENTS`, so that an error in the guess has less time to grow."""
_SEGMENTS = 8
_LARGER = 30.0
"""A cycle is this many times larger than the last correction to it. A spiral's correction is its whole size."""
_PASSES_ITSELF = 10.0
"""A solved cycle passes itself if it comes within this many times `closure` of doing so."""


def find_cycles(evidence: Evidence, rows: Indices) -> Passed:
    must_wait = may_die_out(evidence) | evidence.frozen.any(axis=1) | evidence.is_struggling
    is_large = evidence.span.max(axis=1) > min(NOISE * evidence.runs.rtol, _NEARLY)
    nearly = _NEARLY_AT_FIRST if evidence.spent < _FIRST_STEPS else _NEARLY
    rows = rows[((evidence.recurrence[:, GAP] < nearly) & is_large & ~must_wait)[rows]]
    turns = evidence.window.elapsed[rows] / evidence.recurrence[rows, PERIOD]
    is_long = evidence.runs.clocks["steps"][rows] / turns > _LONG_TURN
    if not is_long.any():
        return _solve(evidence, rows, 1)
    parts = [_solve(evidence, rows[~is_long], 1), _solve(evidence, rows[is_long], _SEGMENTS)]
    return np.concatenate([rows for rows, _ in parts]), np.concatenate([outcomes for _, outcomes in parts])


def _solve(evidence: Evidence, rows: Indices, segments: int) -> Passed:
    if not len(rows):
        return none_passed(evidence.runs)
    runs, period, closure = evidence.runs[rows], evidence.recurrence[rows, PERIOD], evidence.numerics.closure
    runs = replace(runs, rtol=min(runs.rtol, LOOSEST_TANGENTS))
    size, most_steps = evidence.span[rows].max(axis=1).clip(max=1), _most_steps(evidence)
    guess = Cycles.guessed(nodes_along(runs, period, segments, most_steps), period)
    cycles, shrank = approach_cycles(runs, guess, size, closure, most_steps)
    if shrank.any():  # the run would get there, so it goes on from there
        evidence.runs[rows[shrank]] = runs[shrank].placed(cycles.nodes[shrank, 0])
    found = cycles.converged
    rows, runs, size, cycles = rows[found], runs[found], size[found], cycles[found]
    if not len(rows):
        return none_passed(evidence.runs)

    outcomes = _reduce_to_least_period(evidence, runs, cycles, min(closure, SURELY_NEAR) * size)
    _enter_exponents(outcomes, runs, cycles, most_steps)
    passed = outcomes["regime"] == outcome.PERIODIC
    evidence.runs[rows[passed]] = runs[passed]
    return rows[passed], picked(outcomes, passed)


def _reduce_to_least_period(evidence: Evidence, runs: Runs, cycles: Cycles, tolerance: Floats) -> Outcomes:
    """Replace each cycle that goes several times round a stable one by that one, and put the runs on the cycles."""
    outcomes, todo = outcome.blank_outcomes(*runs.state.shape), np.arange(len(runs))
    segments, most_steps = cycles.nodes.shape[1], _most_steps(evidence)
    while len(todo):
        runs[todo] = on_cycle = runs[todo].placed(cycles.nodes[todo, 0])
        seen, repeats = _go_round(evidence, on_cycle, cycles[todo])
        put(outcomes, todo, seen)
        todo, repeats = todo[repeats > 1], repeats[repeats > 1]
        if len(todo):
            period = cycles.period[todo] / repeats
            nodes = nodes_along(runs[todo], period, segments, most_steps)
            shorter = solve_cycles(runs[todo], nodes, period, tolerance[todo], most_steps)
            is_stable = shorter.converged & (np.abs(shorter.multipliers[:, 0]) < 1)
            todo = todo[is_stable]
            cycles[todo] = shorter[is_stable]
    return outcomes


def _most_steps(evidence: Evidence) -> int:
    """For one turn. The run has made several, so one that takes more has strayed, such as onto a pole."""
    return 2 * evidence.spent


def _go_round(evidence: Evidence, runs: Runs, cycles: Cycles) -> tuple[Outcomes, Floats]:
    """The cycle's ranges, means and maxima, and how many times it seems to go round a shorter one."""
    period = cycles.period
    # A maximum right at the start can be missed, which two turns make up for.
    window = runs.advance(2 * period, 2 * _most_steps(evidence), "survey", evidence.window.peaks.shape[2])
    outcomes = observed(runs, window)
    outcomes["regime"], outcomes["period"], outcomes["peaks"] = outcome.PERIODIC, period, np.ceil(window.counts / 2)
    # An equilibrium solves the shooting equations too, for any period.
    size = (np.where(runs.free, window.high - window.low, 0) / runs.units).max(axis=1)
    is_cycle = (size > np.maximum(NOISE * runs.rtol, _LARGER * cycles.last_step)) & (runs.clocks["status"] == FINISHED)
    outcomes["regime"][~is_cycle] = outcome.UNDECIDED
    # A variable that is zero on the cycle keeps a trace of its approach, which has a rhythm of its own.
    largest = np.maximum(window.high, -window.low)
    is_trace = (runs.kernel.powers == 0) & (largest < evidence.numerics.closure * runs.units)
    recurrence = runs.recurrence(window, is_trace * runs.units)
    passes_itself = recurrence[:, GAP] < max(_PASSES_ITSELF * evidence.numerics.closure, np.sqrt(runs.rtol))
    return outcomes, np.where(passes_itself & is_cycle, np.round(period / recurrence[:, PERIOD]), 1)


def _enter_exponents(outcomes: Outcomes, runs: Runs, cycles: Cycles, most_steps: int) -> None:
    exponents, errors, resolved = floquet_exponents(cycles, runs.free)
    # The exponent along the flow is exactly zero, and on a stable cycle it is the largest.
    exponents, errors = (np.insert(values[:, :-1], 0, 0, axis=1) for values in (exponents, errors))
    outcome.enter_exponents(outcomes, runs, exponents, errors)
    averaged: Flags = ~resolved | (runs.absent & runs.kernel.members).any(axis=1)
    if averaged.any():
        copies = runs[averaged]
        aim_tangents(copies, along_flow=True)
        measured = spectral_outcomes(copies, measure_spectrum(copies, 2, cycles.period[averaged], most_steps))
        # An exponent that the multipliers give well is kept, since an average of a few turns is coarser.
        is_better = (measured["errors"] < outcomes["errors"][averaged]) | (copies.absent & runs.kernel.members)
        is_better |= ~np.isfinite(outcomes["errors"][averaged])
        for field in ("lyapunov", "errors"):
            outcomes[field][averaged] = np.where(is_better, measured[field], outcomes[field][averaged])
        outcomes["growth"][averaged] = measured["growth"]
