"""The regime `equilibrium`.

Newton's method finds the equilibrium that a run seems to near, and the Jacobian's eigenvalues say whether it attracts.
If their largest real part λ is negative, a run inside the basin closes in like exp(λt) (Hartman 1960). So a run has
settled once it has arrived, or once it closes in at the pace that λ predicts. A slowly damped focus passes that test
long before it looks still, and a run on a cycle around the focus never does. A run that creeps along one slow
direction is followed to its end by `solvers/creep.py`.

A run can also rest where nothing attracts it: on a line of equilibria, or exactly on an unstable one.
"""

import numpy as np

from ecorepro.analysis.classifier import notes, outcome
from ecorepro.analysis.classifier.evidence import NOISE, Evidence, may_die_out, rates_vanish
from ecorepro.analysis.classifier.outcome import Outcomes, Passed, at_places, blank_outcomes, none_passed
from ecorepro.analysis.solvers.creep import creep_to_rest
from ecorepro.analysis.solvers.equilibria import NEUTRAL, newton, spectral_radius, spectrum_within
from ecorepro.analysis.solvers.flow import velocity
from ecorepro.analysis.solvers.matrices import Complexes
from ecorepro.engine.layout import GAP, STATE
from ecorepro.engine.records import picked, put
from ecorepro.engine.runs import Flags, Floats, Indices, Runs

# Distances are in each variable's unit.
_NARROW = 0.1
"""A window with a wider range is tried only if it is a spiral that shrinks, or ends at rest."""
_ARRIVED = 1e-5
"""So near an equilibrium that only the linear terms matter."""
_NEAR = 0.05
"""This near, the other terms may change the run's pace by a factor of `_ROUGH_PACE`."""
_ROUGH_PACE = 2.0
_LINEAR_PACE = 0.02
"""Further out, the pace must be the linear one to within this share."""
_CREEPING = 1e-3
"""A run creeps if a step moves it by less than this."""
_CREEP_STEPS = 4096
"""A run that has not arrived after this many steps is worth following along its slow direction."""
_STILL = 300.0
"""A run that moves by fewer tolerances than this in a whole window is at rest."""
_ESCAPE_FOLDS = 50.0
"""Any offset from an unstable equilibrium would have shown after growing by this many factors of e."""
_ROUNDING = 8 * np.finfo(float).eps
"""The share of its largest term below which a sum is zero."""
_ROUNDED_TO_ZERO = 1e-24
"""What Newton's method leaves of a variable whose equilibrium is zero."""
_VANISHED = 1e-6
"""A solution with a block at this share of its present size lies where the block is extinct."""
_POWER_LAW = 0.9
"""At a threshold the distance falls like a power of the time, so each longer window brings it below this share."""


def find_equilibria(evidence: Evidence, rows: Indices) -> Passed:
    rows, arrived = _candidates(evidence, rows)
    if not len(rows):
        return none_passed(evidence.runs)
    runs, window, memory = evidence.runs[rows], evidence.window, picked(evidence.memory, rows)
    tremble = min(_STILL * runs.rtol, _NARROW)
    still = evidence.span[rows].max(axis=1) < tremble
    still[still] = rates_vanish(runs[still]).all(axis=1)
    solved, converged, creeps_there = _solve(evidence, rows, arrived, still)

    centre, units = runs.heights_of(solved), np.where(evidence.free, evidence.units, np.inf)[rows]

    def distance_of(*heights: Floats) -> Floats:
        return np.asarray(np.max([np.abs(height - centre) / units for height in heights], axis=(0, 2)))

    distance, before = distance_of(window.low[rows], window.high[rows]), distance_of(memory["low"], memory["high"])
    # On a line of equilibria Newton's method may find any point, so a run at rest keeps its own.
    converged &= ~still | (distance < max(_ARRIVED, tremble))
    state = np.where(converged[:, None], solved, runs.table[:, STATE])
    # An eigenvalue is only as exact as the state. At the end of a creep it may be tiny beside the others, and yet real.
    zero = np.select([creeps_there, converged], [_ROUNDING, NEUTRAL], min(tremble, _ARRIVED))
    outcomes, judged = blank_outcomes(*state.shape), still | converged
    put(outcomes, judged, _outcomes_at(runs[judged], state[judged], zero[judged]))
    for field in ("low", "high", "mean"):  # a rescaled population has its true size here
        outcomes[field][~converged] = runs.state[~converged]
    leading = outcomes["leading"]

    pace = np.log(before / distance) / (-leading * (runs.clocks["origin"] - memory["origin"]))
    has_arrived = still | (distance_of(runs.heights) < _ARRIVED)
    attracted = converged & (leading < 0) & (has_arrived | creeps_there | _is_linear(pace, distance))

    is_neutral = (leading == 0) | ~runs.free.any(axis=1)
    is_centre = ((outcomes["imaginary"] != 0) & (outcomes["lyapunov"] == 0)).any(axis=1)
    spirals_in = is_centre & (distance < _NEAR) & (distance < _POWER_LAW * before)
    at_threshold = converged & ~still & is_neutral & (spirals_in | creeps_there)
    on_line = still & is_neutral
    on_saddle = still & converged & (leading * window.elapsed[rows] > _ESCAPE_FOLDS)
    outcomes["note"] = np.select([at_threshold, on_saddle], [notes.AT_THRESHOLD, notes.UNSTABLE_END], 0)
    passed = attracted | at_threshold | on_line | on_saddle
    return rows[passed], picked(outcomes, passed)


def _solve(evidence: Evidence, rows: Indices, arrived: Flags, still: Flags) -> tuple[Floats, Flags, Flags]:
    """The equilibrium that each run seems to near, whether one was found, and whether the run creeps to it."""
    runs, creeps_there = evidence.runs[rows], np.zeros(len(rows), bool)
    guess = np.where(arrived[:, None] | ~runs.free, runs.table[:, STATE], evidence.window.mean[rows])
    if evidence.spent >= _CREEP_STEPS:
        may_creep = ~still & ~may_die_out(evidence)[rows]
        ends, creeps_there[may_creep] = creep_to_rest(runs[may_creep])
        guess[creeps_there] = ends[creeps_there[may_creep]]
    solved, converged = newton(runs, guess)
    # At a threshold Newton's method converges too slowly to finish, and the end of the creep must do.
    solved = np.where(converged[:, None], solved, guess)
    return solved, (converged | creeps_there) & ~_block_vanishes(runs, solved), creeps_there


def _is_linear(pace: Floats, distance: Floats) -> Flags:
    """`pace` is the rate at which the run closes in, as a multiple of the rate that the eigenvalues predict."""
    is_roughly_linear = (pace > 1 / _ROUGH_PACE) & (pace < _ROUGH_PACE)
    return np.asarray((is_roughly_linear & (distance < _NEAR)) | (np.abs(pace - 1) < _LINEAR_PACE))


def _candidates(evidence: Evidence, rows: Indices) -> tuple[Indices, Flags]:
    """The rows worth solving for, and which of those have all but stopped."""
    runs, memory, units = evidence.runs[rows], picked(evidence.memory, rows), evidence.units[rows]
    span, free = evidence.span[rows].max(axis=1), evidence.free[rows]
    earlier_span = (np.where(free, memory["high"] - memory["low"], 0) / units).max(axis=1)
    spirals_in = np.isfinite(evidence.recurrence[rows, GAP]) & (span < earlier_span - min(NOISE * runs.rtol, _NARROW))
    stride = np.where(free, np.abs(velocity(runs)), 0) / units * runs.clocks["step"][:, None]
    arrived = stride.max(axis=1) <= _ARRIVED
    creeps = (stride.max(axis=1) <= _CREEPING) & (evidence.spent >= _CREEP_STEPS)
    chosen = ((span < _NARROW) | spirals_in | arrived | creeps) & ~evidence.is_struggling[rows]
    return rows[chosen], arrived[chosen]


def _block_vanishes(runs: Runs, solved: Floats) -> Flags:
    """Such a solution is for the test of extinction to judge."""
    if not runs.kernel.has_members:
        return np.zeros(len(runs), bool)
    remains = np.abs(solved) > _VANISHED * runs.units * np.abs(runs.slopes)
    return np.asarray((runs.kernel.members & runs.free & ~(remains @ runs.kernel.blocks.T)).any(axis=1))


def find_unstable_starts(runs: Runs, rates: Floats, jacobian: Floats) -> Passed:
    """Starts at which every rate is zero to rounding. From an unstable one, rounding alone would pick the attractor."""
    state = runs.state
    terms = (np.abs(jacobian) * np.abs(state)[:, None]).max(axis=2)
    at_rest = ((np.abs(rates) <= _ROUNDING * terms) | ~runs.free).all(axis=1) & (runs.time == 0)
    rows = np.flatnonzero(at_rest & ~(runs.free & (runs.kernel.powers > 0) & (terms == 0)).any(axis=1))
    if runs.kernel.timed or not len(rows):
        return none_passed(runs)
    outcomes = _outcomes_at(runs[rows], state[rows], np.full(len(rows), NEUTRAL))
    outcomes["note"] = notes.UNSTABLE_START
    is_unstable = outcomes["leading"] > 0
    return rows[is_unstable], outcomes[is_unstable]


def _outcomes_at(runs: Runs, state: Floats, zero: Floats) -> Outcomes:
    """With the eigenvalues and invasion rates. A real part below the share `zero` of the largest is rounded to 0."""
    kernel, absent, free = runs.kernel, runs.absent, runs.free
    _, jacobian, growth = runs.linearise(state)
    values = _rounded(spectrum_within(jacobian, free), zero)
    outcomes = blank_outcomes(*state.shape)
    outcomes["regime"], outcomes["extinct"], outcomes["horizon"] = outcome.EQUILIBRIUM, absent, runs.time
    is_rounding = ~kernel.vanishing & (np.abs(state) < _ROUNDED_TO_ZERO * runs.units)
    outcomes["low"] = outcomes["high"] = outcomes["mean"] = np.where(is_rounding, 0, state)
    outcomes["growth"], outcomes["imaginary"] = growth, at_places(free, values.imag, 0.0)
    outcome.enter_exponents(outcomes, runs, values.real)
    if (lost := absent & kernel.members).any():
        across = _rounded(spectrum_within(jacobian, lost), zero)
        outcomes["lyapunov"] = at_places(lost, across.real, outcomes["lyapunov"])
        outcomes["imaginary"] = at_places(lost, across.imag, outcomes["imaginary"])
        for member in np.flatnonzero(lost.any(axis=0)):
            rows = lost[:, member]
            within = spectrum_within(jacobian[rows], lost[rows, member, None] & kernel.blocks[member])
            outcomes["growth"][rows, member] = within[:, 0].real
    return outcomes


def _rounded(values: Complexes, zero: Floats) -> Complexes:
    is_zero = np.abs(values.real) <= (zero * spectral_radius(values))[:, None]
    return np.where(is_zero, 1j * values.imag, values)
