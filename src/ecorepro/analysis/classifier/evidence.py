"""What the classifier knows of a batch after each window."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ecorepro.analysis.classifier.outcome import Outcomes, blank_outcomes
from ecorepro.engine.layout import CLOCK, REACH, STATE, TINY
from ecorepro.engine.records import picked, put
from ecorepro.engine.runs import Flags, Floats, Indices, Runs, Window
from ecorepro.models.numerics import Numerics

Memory = NDArray[np.void]

NOISE = 1e3
"""A change of fewer than this many tolerances over a whole window may be the integrator's own."""
_STEADY = 0.7
"""A fall that keeps this share of the one before goes on for ever. Even a decline like 1/t keeps all of it."""
_PLUNGED = 46.0
"""A block that stays this many factors of e below its reach for a whole window is falling, whatever went before."""
_STRUGGLING = 1e-9
"""A step below this share of the time so far is held up by a pole."""
_NUDGE = 300.0
"""In tolerances: as far as a run at rest trembles. At a loose tolerance it is cut to `_LARGEST_NUDGE`."""
_LARGEST_NUDGE = 0.1
_MOTIONLESS = 1e-5
"""A range of ln|x| too narrow to show whether a population is on its way anywhere."""


def blank_memory(runs: Runs) -> Memory:
    """What the tests carry from one window to the next."""
    n = len(runs.kernel.powers)
    last_window = ["low", "high", "top", "bottom", "fall"]
    fields: list[Any] = [(name, "f8", (n,)) for name in last_window]
    fields += [
        ("origin", "f8"),  # when that window began
        ("end", "f8"),
        ("exponent", "f8"),  # the largest, when last measured
        ("trough", "f8"),  # the deepest so far, in factors of e below the population's reach
        ("bar", "f8", (n,)),  # the ln|x| below which a variable is worth another test for extinction
        ("invades", "?", (n,)),  # the last such test found that it does not die out
        ("was_negative", "?", (n,)),
    ]
    memory = np.zeros(len(runs), np.dtype(fields, align=True))
    for name in (*last_window, "exponent"):
        memory[name] = np.nan
    memory["bar"] = np.inf
    return memory


@dataclass(frozen=True)
class Trials:
    """For each run of a batch, the last copy without some variables in which they could not return."""

    outcomes: Outcomes
    clocks: NDArray[np.void]
    table: Floats

    def enter(self, rows: Indices, outcomes: Outcomes, copies: Runs) -> None:
        put(self.outcomes, rows, outcomes)
        put(self.clocks, rows, copies.clocks)
        self.table[rows] = copies.table

    @classmethod
    def blank(cls, runs: Runs) -> "Trials":
        outcomes = blank_outcomes(len(runs), len(runs.kernel.powers))
        return cls(outcomes, np.zeros(len(runs), CLOCK), np.zeros_like(runs.table))

    def __getitem__(self, index: Flags) -> "Trials":
        return Trials(picked(self.outcomes, index), picked(self.clocks, index), picked(self.table, index))


def rates_vanish(runs: Runs) -> Flags:
    """Whether each variable's rate is no larger than a nudge of some tolerances to state or parameters would make it.

    A variable can also stand still only because the steps are so short, or because it is so small.
    """
    state, nudge = runs.table[:, STATE], min(_NUDGE * runs.rtol, _LARGEST_NUDGE)
    rates, jacobian, _ = runs.linearise(state)
    sizes = np.where(runs.free, runs.units * np.abs(runs.slopes), 0)
    # Unequal nudges, so that those of two parameters do not cancel.
    parameters = runs.parameters * (1 + nudge * np.sqrt(np.arange(1, runs.parameters.shape[1] + 1)))
    by_parameters = np.abs(replace(runs, parameters=parameters).rates(state)[0] - rates)
    by_state = nudge * (np.abs(jacobian) * sizes[:, None]).max(axis=2)
    return np.asarray((np.abs(rates) <= by_state + by_parameters) | ~runs.free)


class Evidence:
    """The arrays have a row for each run, and a column for each variable."""

    def __init__(
        self,
        runs: Runs,
        window: Window,
        memory: Memory,
        trials: Trials,
        numerics: Numerics,
        spent: int,
        settle: Callable[[Runs], Outcomes],
    ) -> None:
        self.runs, self.window, self.memory, self.trials, self.numerics = runs, window, memory, trials, numerics
        self.spent = spent
        """Steps so far."""
        self.settle = settle
        """Classifies other runs in the same way."""
        self.recurrence = runs.recurrence(window)
        self.free, self.units = runs.free, runs.units
        self.span = np.where(self.free, window.high - window.low, 0) / self.units
        """The window's range, in units."""

        kernel, sign = runs.kernel, runs.orientation
        ends = sign * window.low, sign * window.high
        self.top, self.bottom = np.maximum(*ends), np.minimum(*ends)
        """The greatest and least ln|x|. A variable that may be zero has no least, so both are its greatest."""
        if not kernel.powers.all():
            size = np.log(np.maximum(np.abs(window.low), np.abs(window.high)) + TINY)
            self.top, self.bottom = (np.where(kernel.powers > 0, end, size) for end in (self.top, self.bottom))
        self.fall = np.minimum(memory["top"] - self.top, memory["bottom"] - self.bottom)
        """By how much the range of ln|x| lies below that of the window before."""
        fall_rate = self.fall / (runs.clocks["origin"] - memory["origin"])[:, None]
        self.growth = np.where(kernel.powers > 0, self.inward * window.growth, -fall_rate)
        """A population's mean q, or another variable's relative rate of change. It is negative on the way to zero."""
        self.frozen = self._frozen()
        self.falling = self._falling()

    @property
    def inward(self) -> Floats:
        """Turns q into a rate that is negative towards zero, which for a negative x' = x² · q it is not."""
        return np.where(self.runs.kernel.powers % 2, 1, self.runs.orientation)

    @property
    def is_last(self) -> bool:
        return self.spent >= self.numerics.budget

    @property
    def is_patient(self) -> bool:
        """Whether the runs have gone on for long enough to be judged by averages."""
        return self.spent >= min(self.numerics.patience, self.numerics.budget)

    @property
    def is_struggling(self) -> Flags:
        """Runs whose steps are held up by a pole. What looks like rest or repetition there is the solver's doing."""
        clocks = self.runs.clocks
        return np.asarray(
            np.minimum(clocks["step"], clocks["elapsed"] / clocks["steps"]) < _STRUGGLING * self.runs.time
        )

    @property
    def depth(self) -> Floats:
        """By how many factors of e the window's greatest size lies below the greatest of the whole run."""
        return np.asarray(np.log(self.runs.table[:, REACH] + TINY) - self.top)

    def _frozen(self) -> Flags:
        """Populations with x' = x² · q that stand still only because they are so small."""
        runs = self.runs
        frozen = (runs.kernel.powers > 1) & self.free & (self.span < _MOTIONLESS)
        rows = np.flatnonzero(frozen.any(axis=1))
        if len(rows):
            frozen[rows] &= ~rates_vanish(runs[rows])
        return np.asarray(frozen)

    def _falling(self) -> Flags:
        """A variable that settles on a positive level falls less in each window. One that dies out does not."""
        kernel, before = self.runs.kernel, self.memory["fall"]
        steadily = (self.fall > NOISE * self.runs.rtol) & (before > 0) & (self.fall > _STEADY * before)
        falling = kernel.vanishing & self.free & (self.growth < 0) & (steadily | self.frozen)
        if kernel.has_members:
            falling |= kernel.members & self.free & (self.depth > _PLUNGED)
        return np.asarray(falling)

    def remember(self) -> None:
        memory, window = self.memory, self.window
        memory["low"], memory["high"], memory["origin"] = window.low, window.high, self.runs.clocks["origin"]
        memory["top"], memory["bottom"], memory["fall"] = self.top, self.bottom, self.fall
        memory["end"] = self.runs.time
        if self.runs.kernel.has_members:
            noise = NOISE * self.runs.rtol * self.runs.table[:, REACH]
            memory["was_negative"] |= self.runs.kernel.members & (window.low < -noise)


def may_die_out(evidence: Evidence) -> Flags:
    """Runs with a falling variable that has not been shown to return. No other test may decide them yet."""
    return np.asarray((evidence.falling & ~evidence.memory["invades"]).any(axis=1))
