"""Sort runs by how time acts on their survivors, and classify each kind by its own tests."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ecorepro.analysis.classifier import outcome
from ecorepro.analysis.classifier.extinction import find_extinctions
from ecorepro.analysis.classifier.forced.locked import find_forced_cycles
from ecorepro.analysis.classifier.forced.seasons import END_OF_TIME, forcing, watch_seasons
from ecorepro.analysis.classifier.forced.trends import find_limits, give_up_on_trends
from ecorepro.analysis.classifier.forced.unlocked import BLOCKS, SHORTEST_BLOCK, find_unlocked
from ecorepro.analysis.classifier.outcome import Outcomes, blank_outcomes, spectral_outcomes
from ecorepro.analysis.classifier.procedure import Procedure
from ecorepro.analysis.classifier.undecided import give_up
from ecorepro.analysis.solvers.lyapunov import aim_tangents, measure_spectrum
from ecorepro.engine.runs import FOREVER, Flags, Floats, Runs, Window
from ecorepro.models.forcing import NO_SEASON

_SEASONAL = Procedure(watch_seasons, (find_extinctions, find_forced_cycles, find_unlocked, give_up))
_SHORTER_UNDER_A_TREND = 1e-3
"""Windows of a run at rest would grow a thousandfold each, and its clock would soon be too coarse."""
_MOST_STEPS = 1e6


def settle_forced(runs: Runs, unforced: Procedure, follow: Callable[[Runs, Procedure], Outcomes]) -> Outcomes:
    """`follow` classifies runs by a procedure, and `unforced` is the one for equations without time."""

    def watch_trend(runs: Runs, duration: Floats, steps: int) -> Window:
        return unforced.watch(runs, _SHORTER_UNDER_A_TREND * duration, steps)

    own, whole = forcing(runs), forcing(runs, with_absent=True)
    is_stopped = runs.parameters[:, -1] >= END_OF_TIME
    kinds = [
        (is_stopped | (own.season == NO_SEASON), unforced),
        (own.season > 0, _SEASONAL),
        (own.is_waves, replace(unforced, tests=(find_extinctions, find_unlocked, give_up))),
        (~own.is_waves, Procedure(watch_trend, (find_limits, give_up_on_trends))),
    ]
    outcomes, is_open = blank_outcomes(*runs.state.shape), np.ones(len(runs), bool)
    for is_of_kind, procedure in kinds:
        if len(rows := np.flatnonzero(is_open & is_of_kind)):
            part = runs[rows]
            outcomes[rows], is_open[rows] = follow(part, procedure), False
            runs[rows] = part
    has_more_waves = ~is_stopped & whole.is_waves & (whole.season != own.season) & ~np.isnan(own.season)
    _average_invasions(outcomes, runs, has_more_waves, own.season, whole.season)
    return outcomes


def _average_invasions(outcomes: Outcomes, runs: Runs, wanted: Flags, own: Floats, whole: Floats) -> None:
    """Absent variables that feel a forcing which the survivors do not need their invasion rates averaged over it."""
    at_rest, is_cycle = outcomes["regime"] == outcome.EQUILIBRIUM, outcomes["regime"] == outcome.PERIODIC
    rows = np.flatnonzero(wanted & (at_rest | is_cycle))
    if not len(rows):
        return
    copies = runs[rows]
    resting = copies.orientation * copies.heights_of(outcomes["mean"][rows])
    copies = copies.placed(np.where(at_rest[rows, None], resting, copies.coordinates))
    # A cycle that is not forced keeps no time with the seasons, so it takes a long average.
    common_period = (whole * np.where(at_rest, 1, outcomes["period"] / own))[rows]
    repeats = np.isfinite(common_period)
    duration, steps = np.where(repeats, common_period, FOREVER), np.where(repeats, _MOST_STEPS, SHORTEST_BLOCK)
    aim_tangents(copies)
    measured = spectral_outcomes(copies, measure_spectrum(copies, BLOCKS, duration, steps))
    for field in ("growth", "lyapunov", "errors"):
        outcomes[field][rows] = np.where(copies.absent, measured[field], outcomes[field][rows])
    outcomes["imaginary"][rows] = np.where(copies.absent, np.nan, outcomes["imaginary"][rows])
