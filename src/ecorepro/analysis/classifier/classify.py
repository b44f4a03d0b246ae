"""Follow runs through ever longer windows until one of the tests has decided each."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ecorepro.analysis.classifier.collapse import FLOOR, find_abrupt_ends, find_collapses
from ecorepro.analysis.classifier.crossing import enter_crossings
from ecorepro.analysis.classifier.equilibrium import find_equilibria, find_unstable_starts
from ecorepro.analysis.classifier.evidence import Evidence, Trials, blank_memory
from ecorepro.analysis.classifier.extinction import find_extinctions
from ecorepro.analysis.classifier.failures import find_failures
from ecorepro.analysis.classifier.forced.kinds import settle_forced
from ecorepro.analysis.classifier.growth import find_growth
from ecorepro.analysis.classifier.heteroclinic import find_heteroclinic
from ecorepro.analysis.classifier.irregular import find_irregular
from ecorepro.analysis.classifier.known import find_known, usual_floor
from ecorepro.analysis.classifier.outcome import Outcomes, blank_outcomes
from ecorepro.analysis.classifier.periodic import RING, find_cycles
from ecorepro.analysis.classifier.procedure import Procedure, Test
from ecorepro.analysis.classifier.totals import enter_totals
from ecorepro.analysis.classifier.undecided import give_up
from ecorepro.engine.layout import BURST
from ecorepro.engine.records import picked, put
from ecorepro.engine.runs import Floats, Indices, Runs, Window
from ecorepro.engine.scales import fastest_rate
from ecorepro.engine.threads import in_mixed_batches
from ecorepro.models.numerics import Numerics

__all__ = ["RING", "batch_size", "classify_runs"]

_FIRST_WINDOW = 320
_WATCHED = 4096
"""Of a window with more steps, only the end is searched for extrema: this many, or a quarter."""
_LONG_WINDOW = 49_152
"""A run that gets to a window this long, past the patience, may be on a very long cycle. More of it is searched."""
_LONG_RING = 4 * RING
_LONGER = 1e3
"""At rest the step grows without end, so a window lasts at most this many times as long as the run before it."""
_SHORT_WINDOW = 512
"""A window of fewer steps has few maxima, and a short ring saves the time that fresh memory costs."""
_SHORT_RING = RING // 4
_BATCH_BYTES = 2**27


def batch_size(runs: Runs) -> int:
    """As many runs as keep their rings of maxima small."""
    n = len(runs.kernel.powers)
    return min(8192, _BATCH_BYTES // (8 * RING * n * (n + 1)))


def classify_runs(runs: Runs, numerics: Numerics, threads: int | None = 1, known: Outcomes | None = None) -> Outcomes:
    """Each run ends on its attractor, with the variables that die out set to zero.

    Where all runs share their parameters, one that traces the shape of a `known` attractor takes its outcome early.
    """

    def work(rows: Indices) -> Outcomes:
        batch, starts = runs[rows], runs[rows]
        with np.errstate(all="ignore"):
            outcomes = _settle(batch, numerics, known)
            enter_totals(outcomes, starts, batch, numerics)
            if known is None:
                enter_crossings(outcomes, starts, batch, numerics)
        runs[rows] = batch
        return outcomes

    return in_mixed_batches(work, len(runs), batch_size(runs), threads)


def recognise_runs(runs: Runs, numerics: Numerics, threads: int | None, known: Outcomes) -> Outcomes:
    """Only look for failures and for the `known` attractors, for `patience` steps. The other runs stay undecided."""
    brief = numerics.model_copy(update={"budget": numerics.patience})

    def work(rows: Indices) -> Outcomes:
        batch = runs[rows]
        with np.errstate(all="ignore"):
            outcomes = _follow(batch, Procedure(partial(_watch, brief), (give_up,)), brief, known)
        runs[rows] = batch
        return outcomes

    return in_mixed_batches(work, len(runs), batch_size(runs), threads)


def _tests(procedure: Procedure, known: Outcomes | None) -> Iterator[Test]:
    """In the order in which they are tried."""
    yield from (find_abrupt_ends, find_failures, find_collapses)
    for attractor in () if known is None else known:
        yield partial(find_known, attractor)
    yield from procedure.tests


def _settle(runs: Runs, numerics: Numerics, known: Outcomes | None = None) -> Outcomes:
    tests = (find_equilibria, find_extinctions, find_cycles, find_heteroclinic, find_growth, find_irregular, give_up)
    unforced, follow = Procedure(partial(_watch, numerics), tests), partial(_follow, numerics=numerics, known=known)
    return settle_forced(runs, unforced, follow) if runs.kernel.timed else follow(runs, unforced)


def _follow(runs: Runs, procedure: Procedure, numerics: Numerics, known: Outcomes | None) -> Outcomes:
    outcomes, spent = blank_outcomes(*runs.state.shape), 0
    rates, jacobian, _ = runs.linearise(runs.state)
    resting, outcomes_at_rest = find_unstable_starts(runs, rates, jacobian)
    outcomes[resting] = outcomes_at_rest
    index = np.delete(np.arange(len(runs)), resting)
    live, time_scale = runs[index], 1 / fastest_rate(jacobian)
    live.clocks["floor"] = FLOOR
    memory, trials = blank_memory(live), Trials.blank(live)
    if known is not None and len(known):
        memory["bar"] = usual_floor(known)
    while len(index):
        steps = _next_window(spent, numerics)
        spent += steps
        window = procedure.watch(live, _LONGER * np.maximum(live.time, _LONGER * time_scale[index]), steps)
        evidence = Evidence(live, window, memory, trials, numerics, spent, partial(_settle, numerics=numerics))
        is_open = np.ones(len(index), bool)
        for test in _tests(procedure, known):
            if is_open.any():
                rows, found = test(evidence, np.flatnonzero(is_open))
                put(outcomes, index[rows], found)
                is_open[rows] = False
        evidence.remember()
        if not is_open.all():
            done = index[~is_open]
            runs[done] = live[~is_open]
            # A set that spirals in to zero through negative values has come to rest, and was never alive.
            outcomes["extinct"][done] &= ~(memory["was_negative"][~is_open] @ runs.kernel.blocks.T)
            index, live, memory, trials = index[is_open], live[is_open], picked(memory, is_open), trials[is_open]
    runs.clocks["floor"] = 0
    return outcomes


def _watch(numerics: Numerics, runs: Runs, duration: Floats, steps: int) -> Window:
    if steps < _SHORT_WINDOW:
        watched, ring = steps, _SHORT_RING
    elif steps < max(_LONG_WINDOW, numerics.patience // 2):
        watched, ring = max(min(steps, _WATCHED), steps // 4), RING
    else:
        watched, ring = steps // 2, _LONG_RING
    if watched < steps:
        runs.advance(duration, steps - watched)
    return runs.advance(duration, watched, "survey", ring)


def _next_window(spent: int, numerics: Numerics) -> int:
    """Half of the steps so far, adjusted so that windows end at the patience and at the budget."""
    steps = max(_FIRST_WINDOW, spent // (2 * BURST) * BURST)
    mark = min(mark for mark in (numerics.patience, numerics.budget) if mark > spent)
    return mark - spent if spent + 2 * steps > mark else steps
