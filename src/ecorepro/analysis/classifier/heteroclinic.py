"""The regime `heteroclinic`: the run visits saddles in turn, and stays longer at each on every round.

At a saddle some populations are all but absent, and the depth d = -ln x of each changes at its invasion rate. The first
to reach d = 0 invades, and leads the run to the next saddle. So the saddles are solved for one after another, each by
classifying a copy of the last with a trace of the invader, until one comes up again. A round then maps the depths
linearly, and the cycle attracts if the depths grow from round to round (May and Leonard 1975; Hofbauer and Sigmund
1998, chapter 17).
"""

import numpy as np

from ecorepro.analysis.classifier import notes, outcome
from ecorepro.analysis.classifier.evidence import Evidence
from ecorepro.analysis.classifier.outcome import Passed, blank_outcomes, none_passed
from ecorepro.engine.layout import REACH, STATE, TINY
from ecorepro.engine.runs import Flags, Floats, Indices

_FEWEST_POPULATIONS = 3
_DEEP_TROUGH = 40.0
"""The test waits for a trough this many factors of e below a population's reach."""
_DEEPER = 1.2
"""It must also be this many times deeper than any before. On the way to such a cycle, depth grows with time."""
_FIRST_STEPS = 8192
"""Until a run has taken this many steps, an ordinary cycle may not have shown its deepest trough."""
_ALL_BUT_ABSENT = 10.0
"""In factors of e."""
_TRACE = 1e-9
"""An invader's starting share of its reach."""
_ROUNDS = 40
"""Enough for the depths to take on their final proportions."""
_GROWING = 1 + 1e-6


def find_heteroclinic(evidence: Evidence, rows: Indices) -> Passed:
    everyone, memory = evidence.runs, evidence.memory
    if np.count_nonzero(everyone.kernel.powers == 1) < _FEWEST_POPULATIONS:
        return none_passed(everyone)
    is_population = evidence.free & (everyone.kernel.powers == 1)
    log_reach = np.log(everyone.table[:, REACH] + TINY)
    trough = np.where(is_population, log_reach - evidence.bottom, 0).max(axis=1)
    depths = np.where(is_population, log_reach - everyone.coordinates, 0)
    is_due = (trough > np.maximum(_DEEPER * memory["trough"], _DEEP_TROUGH)) & (depths.max(axis=1) > _ALL_BUT_ABSENT)
    memory["trough"] = np.maximum(memory["trough"], trough)
    rows = rows[(is_due & (is_population.sum(axis=1) >= _FEWEST_POPULATIONS))[rows]]
    if not len(rows) or (evidence.spent < _FIRST_STEPS and not evidence.is_last):
        return none_passed(everyone)
    saddles, rates = _itineraries(evidence, rows, depths[rows].clip(min=0))
    outcomes, passed = blank_outcomes(len(rows), depths.shape[1]), np.zeros(len(rows), bool)
    for place, row in enumerate(rows):
        cycle = _last_round(saddles[place])
        if cycle is None:
            continue
        stretch = _stretch_a_round(rates[place, cycle][:, is_population[row]])
        passed[place] = stretch > _GROWING
        visited, found = saddles[place, cycle], outcomes[place]
        found["low"] = visited.min(axis=0)
        found["high"] = np.fmax(visited.max(axis=0), everyone[rows[[place]]].values(evidence.window.high[[row]])[0])
        found["figure"], found["count"] = stretch, len(visited)
        # Time averages do not converge here, so an absent population is given its best rate at any saddle.
        found["growth"] = np.where(everyone.absent[row], rates[place, cycle].max(axis=0), np.nan)
    outcomes["regime"], outcomes["note"] = outcome.HETEROCLINIC, notes.SADDLES
    outcomes["extinct"], outcomes["horizon"] = everyone.absent[rows], everyone.time[rows]
    return rows[passed], outcomes[passed]


def _itineraries(evidence: Evidence, rows: Indices, depths: Floats) -> tuple[Floats, Floats]:
    """The saddles that each run visits and the invasion rates there: [run, visit, variable], NaN after the last."""
    count, n = depths.shape
    saddles, rates = np.full((2, count, 2 * n + 2, n), np.nan)
    copies, signs, present = evidence.runs[rows], evidence.runs.orientation[rows], evidence.free[rows]
    copies.remove(depths > _ALL_BUT_ABSENT)
    todo = np.arange(count)
    for visit in range(saddles.shape[1]):
        # A rest at a saddle runs the clock up, until it could no longer count an ordinary step.
        copies.clocks["origin"] = copies.clocks["elapsed"] = 0
        outcomes = evidence.settle(copies)
        invasion = np.where(outcomes["extinct"], outcomes["growth"], 0)
        growth = np.where(present[todo] & (copies.kernel.powers == 1), invasion, 0)
        is_saddle = (outcomes["regime"] == outcome.EQUILIBRIUM) & (growth > 0).any(axis=1)
        todo, copies, growth, state = todo[is_saddle], copies[is_saddle], growth[is_saddle], outcomes["mean"][is_saddle]
        saddles[todo, visit], rates[todo, visit] = state, invasion[is_saddle]
        depths[todo], invaders = _wait_for_invader(depths[todo], growth)
        trace = _TRACE * signs[todo] * copies.table[:, REACH]
        copies.table[:, STATE] = np.where(invaders, trace, state)
        was_visited = ((saddles[todo, :visit] == 0) == (state == 0)[:, None]).all(axis=2).any(axis=1)
        # A link with every population present would be the run itself, and no part of the boundary.
        goes_on = ~was_visited & (copies.absent & present[todo]).any(axis=1)
        todo, copies = todo[goes_on], copies[goes_on]
        if not len(todo):
            break
    return saddles, rates


def _wait_for_invader(depths: Floats, rates: Floats) -> tuple[Floats, Flags]:
    """The depths when the first population has climbed out, and which that is. One that is present has a rate of 0."""
    waits = np.where(rates > 0, depths / rates, np.inf)
    invader = np.arange(depths.shape[-1]) == waits.argmin(axis=-1, keepdims=True)
    return np.where(invader | (rates == 0), 0, depths - rates * waits.min(axis=-1, keepdims=True)), invader


def _last_round(saddles: Floats) -> slice | None:
    """The visits from a saddle up to its return, if the itinerary ends with one."""
    supports = [tuple(saddle == 0) for saddle in saddles if not np.isnan(saddle).any()]
    if not supports or supports[-1] not in supports[:-2]:
        return None
    return slice(supports.index(supports[-1]), len(supports) - 1)


def _stretch_a_round(rates: Floats) -> float:
    """The factor by which a round multiplies the depths, and so the time. 0 if another invader would come first."""
    expected = [(now > 0) & (later == 0) for now, later in zip(rates, np.roll(rates, -1, axis=0), strict=True)]
    depths, stretch = np.where(rates[0] == 0, 0.0, np.where(expected[0], 0.1, 1.0)), 0.0
    for _ in range(_ROUNDS):
        on_course = True
        for saddle, may_invade in zip(rates, expected, strict=True):
            depths, invader = _wait_for_invader(depths, saddle)
            on_course &= bool(may_invade[invader].all())
        stretch, depths = depths.max(), depths / depths.max()
    # A population that is absent at every saddle is dying out, which the test for extinction must find first.
    return float(stretch) if on_course and (rates == 0).any(axis=0).all() else 0.0
