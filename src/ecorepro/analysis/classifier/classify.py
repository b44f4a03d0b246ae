"""Follow runs through ever longer windows until the long-run behaviour of each is settled."""

from collections.abc import Iterator

import numpy as np

from ecorepro.analysis.classifier.evidence import Evidence, blank_memory
from ecorepro.analysis.classifier.extinction import falling_populations, find_extinctions, usual_floor
from ecorepro.analysis.classifier.failures import budget_notes, failed_outcomes
from ecorepro.analysis.classifier.outcome import Outcomes, blank_outcomes, observed
from ecorepro.analysis.classifier.regimes import Passed, find_cycles, find_equilibria, find_irregular, find_known
from ecorepro.engine.layout import BURST
from ecorepro.engine.runs import Flags, Indices, Runs
from ecorepro.engine.threads import in_mixed_batches
from ecorepro.models.numerics import Numerics

RING = 128
"""Maxima kept of each variable. A cycle is found if some variable has fewer than half as many in one turn."""

_FIRST_WINDOW = 320
_WATCHED = 4096
"""Of a window with more steps, only the end is searched for extrema: this many, or a quarter."""
_BATCH_BYTES = 50_000_000


def batch_size(runs: Runs) -> int:
    """As many runs as keep their rings of maxima small."""
    n = len(runs.kernel.powers)
    return min(4096, _BATCH_BYTES // (8 * RING * n * (n + 1)))


def classify_runs(runs: Runs, numerics: Numerics, threads: int | None = 1, known: Outcomes | None = None) -> Outcomes:
    """Each run ends on its attractor, with the populations that die out set to zero.

    Where all runs share their parameters, one that traces the shape of a `known` attractor takes its outcome early.
    """

    def work(rows: Indices) -> Outcomes:
        batch = runs[rows]
        with np.errstate(all="ignore"):
            outcomes = _settle(batch, numerics, known)
        runs[rows] = batch
        return outcomes

    return in_mixed_batches(work, len(runs), batch_size(runs), threads)


def _settle(runs: Runs, numerics: Numerics, known: Outcomes | None = None) -> Outcomes:
    outcomes = blank_outcomes(*runs.state.shape)
    index, spent = np.arange(len(runs)), 0
    live, memory = runs[index], blank_memory(runs)
    if known is not None and len(known):
        memory["bar"] = usual_floor(known)
    while len(index):
        steps = _next_window(spent, numerics)
        spent += steps
        # At rest the step grows without end, so a window has a length in time too.
        duration, watched = 1e3 * np.maximum(live.time, 1e3), max(min(steps, _WATCHED), steps // 4)
        if watched < steps:
            live.advance(duration, steps - watched)
        window = live.advance(duration, watched, "survey", RING)
        evidence = Evidence.gather(live, window, memory, numerics, spent)
        is_open = np.ones(len(index), bool)
        for rows, found in _tests(evidence, is_open, known):
            outcomes[index[rows]], is_open[rows] = found, False
        evidence.remember()
        runs[index[~is_open]] = live[~is_open]
        index, live, memory = index[is_open], live[is_open], memory[is_open]
    return outcomes


def _next_window(spent: int, numerics: Numerics) -> int:
    """Half of the steps so far, adjusted so that windows end at the patience and at the budget."""
    steps = max(_FIRST_WINDOW, spent // (2 * BURST) * BURST)
    mark = min(mark for mark in (numerics.patience, numerics.budget) if mark > spent)
    return mark - spent if spent + 2 * steps > mark else steps


def _tests(evidence: Evidence, is_open: Flags, known: Outcomes | None) -> Iterator[Passed]:
    """Each test sees only the runs that the caller has left open."""
    runs, falling = evidence.runs, falling_populations(evidence)
    if runs.failed.any():
        yield np.flatnonzero(runs.failed), failed_outcomes(runs[runs.failed])
    for attractor in () if known is None else known:
        yield find_known(evidence, np.flatnonzero(is_open), attractor)
    yield find_equilibria(evidence, np.flatnonzero(is_open))
    yield find_cycles(evidence, np.flatnonzero(is_open))
    if falling[is_open].any():
        yield find_extinctions(
            evidence, np.flatnonzero(is_open), falling, lambda copy: _settle(copy, evidence.numerics)
        )
    yield find_irregular(evidence, np.flatnonzero(is_open), np.asarray(falling.any(axis=1)))
    if evidence.is_last:
        unsettled = observed(runs, evidence.window)[is_open]
        unsettled["note"] = budget_notes(runs[is_open])
        yield np.flatnonzero(is_open), unsettled
