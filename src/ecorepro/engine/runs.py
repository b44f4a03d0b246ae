"""A batch of runs of one model, which Python advances window by window."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ecorepro.engine import layout
from ecorepro.engine.calls import absolute_tolerance, aligned, call, evaluate, make_plan
from ecorepro.engine.kernels import Kernel
from ecorepro.engine.layout import REACH, SHIFT, STATE, TANGENTS, WIDTH
from ecorepro.engine.records import picked, put
from ecorepro.engine.scales import starting_reach
from ecorepro.models.forcing import forcing_of

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]
Detail = Literal["rates", "survey", "tangent", "leading", "jacobian"]

DIVERGED = 1e30
"""A run has blown up once a variable is this many times larger than 1 and than every starting value."""
FOREVER = 1e30

_SURELY_UNLIFTED = 1e-50
_FIRST_STEP = 1e-3
_STEPS_A_WAVE = 8
"""At least, so that a run at rest does not step over a short season."""
_STEPS_A_CALL = 2e7  # about a second, so that Ctrl-C is heard


@dataclass(frozen=True)
class Window:
    """What a batch did in one window. `low`, `high` and `peaks` are heights: see `Runs.heights`."""

    elapsed: Floats
    low: Floats
    high: Floats
    mean: Floats
    growth: Floats
    """The time average of each population's q."""
    stretch: Floats
    """The logarithm of each tangent vector's growth."""
    counts: Floats
    """Maxima of each variable."""
    peaks: Floats
    """[run, variable, place in the ring]: every variable's height at that maximum, then its time."""

    def maxima(self, rows: Indices | slice = slice(None)) -> tuple[Floats, Floats]:
        """Heights and times of each variable's own maxima: [run, latest first, variable], NaN past the last."""
        n, ring = self.peaks.shape[1:3]
        runs, counts = np.arange(len(self.counts))[rows, None, None], self.counts[rows, None].astype(int)
        ring_filled = min(ring, max(1, counts.max(initial=0)))
        index, variables = counts - 1 - np.arange(ring_filled)[:, None], np.arange(n)
        found = (self.peaks[runs, variables, index % ring, column] for column in (variables, n))
        heights, times = (np.where(index >= 0, values, np.nan) for values in found)
        return heights, times


@dataclass(frozen=True)
class Runs:
    """Indexing gives a copy of some runs, and assigning to an index takes their progress back."""

    kernel: Kernel
    rtol: float
    method: str
    clocks: NDArray[np.void]
    table: Floats
    parameters: Floats

    @classmethod
    def start(
        cls, kernel: Kernel, starts: Floats, parameters: Floats, rtol: float, step: float | None = None
    ) -> "Runs":
        """With a `step`, the runs use fixed-step RK4."""
        count, n = starts.shape
        table = np.zeros((count, TANGENTS + n, n))
        table[:, REACH] = np.abs(starts)
        # The driver cannot lift a denormal, which it reads as zero.
        tiny = (kernel.powers > 0) & (np.abs(starts) < layout.SMALLEST) & (starts != 0)
        table[:, SHIFT] = np.where(tiny, -np.frexp(starts)[1] // layout.SHIFT_BITS - 1, 0)
        table[:, STATE] = np.ldexp(starts, layout.SHIFT_BITS * table[:, SHIFT].astype(int))
        table[:, TANGENTS:] = np.eye(n)
        clocks = np.zeros(count, layout.CLOCK)
        clocks["step"] = step or _FIRST_STEP
        clocks["limit"] = DIVERGED * np.abs(starts).max(axis=1, initial=1).clip(max=1e200)
        if kernel.timed:
            settings = dict(zip(kernel.model.settings, np.transpose(parameters), strict=True))
            clocks["longest"] = forcing_of(kernel.model, settings, {}).shortest_wave / _STEPS_A_WAVE
        method = layout.FIXED_STEP if step else layout.ADAPTIVE
        runs = cls(kernel, rtol, method, clocks, table, np.ascontiguousarray(parameters, dtype=float))
        if not kernel.powers.all():
            with np.errstate(all="ignore"):
                table[:, REACH] = starting_reach(starts, runs.linearise(starts)[1], kernel.powers > 0)
        return runs

    def __len__(self) -> int:
        return len(self.clocks)

    def __getitem__(self, index: Indices | Flags) -> "Runs":
        clocks, table = picked(self.clocks, index), picked(self.table, index)
        return Runs(self.kernel, self.rtol, self.method, clocks, table, picked(self.parameters, index))

    def __setitem__(self, index: Indices | Flags, runs: "Runs") -> None:
        put(self.clocks, index, runs.clocks)
        self.table[index] = runs.table

    @property
    def time(self) -> Floats:
        return np.asarray(self.clocks["origin"] + self.clocks["elapsed"])

    @property
    def state(self) -> Floats:
        if not self.table[:, SHIFT].any():
            return self.table[:, STATE].copy()
        shifts = self.table[:, SHIFT].clip(max=20).astype(int)
        return np.asarray(np.ldexp(self.table[:, STATE], -layout.SHIFT_BITS * shifts))

    @property
    def absent(self) -> Flags:
        """The variables that are zero and stay so, because their whole block is."""
        is_zero = self.table[:, STATE] == 0
        if self.kernel.has_members:
            is_zero = ~(~is_zero @ self.kernel.blocks.T)
        return np.asarray(is_zero & self.kernel.vanishing)

    @property
    def free(self) -> Flags:
        """The variables that an attractor is solved for: all but the absent ones and the running totals."""
        return ~(self.absent | self.kernel.totals)

    @property
    def units(self) -> Floats:
        """The size against which a change of each coordinate counts, whatever units the model is written in.

        A population's coordinate is a logarithm, so its unit is 1. Another variable's unit is its reach. In a block,
        that shrinks with the member which has fallen least below its own reach.
        """
        units = reach = np.maximum(self.table[:, REACH], np.abs(self.table[:, STATE]))
        if self.kernel.has_members:
            shares = np.abs(self.table[:, STATE]) / (reach + layout.TINY)
            level = (shares[:, None] * self.kernel.blocks).max(axis=2)
            units = np.where(level > 0, level * reach, reach)
        return np.where((self.kernel.powers > 0) | (units == 0), 1, units)

    @property
    def coordinates(self) -> Floats:
        """ln|x| for a population, however small, and x for any other variable. An absent one has 0."""
        return self.orientation * self.heights

    @property
    def slopes(self) -> Floats:
        """The change of each stored value with its coordinate. Tangent vectors are changes of stored values."""
        return np.where((self.kernel.powers > 0) & (self.table[:, STATE] != 0), self.table[:, STATE], 1)

    def placed(self, coordinates: Floats) -> "Runs":
        """A copy at other coordinates, with the same signs and the same variables absent."""
        table, clocks, is_population = (
            self.table.copy(),
            picked(self.clocks, np.arange(len(self))),
            self.kernel.powers > 0,
        )
        with np.errstate(all="ignore"):
            shifts = np.where(is_population, np.floor(-coordinates / layout.SHIFT_LOG - 1).clip(min=0), 0)
            sizes = np.sign(table[:, STATE]) * np.exp(coordinates + layout.SHIFT_LOG * shifts)
        table[:, STATE], table[:, SHIFT] = np.where(self.absent, 0, np.where(is_population, sizes, coordinates)), shifts
        clocks["status"] = layout.RUNNING
        return replace(self, clocks=clocks, table=table, parameters=self.parameters.copy())

    @property
    def orientation(self) -> Floats:
        """-1 for a negative population, else 1. Times a population's height, it gives ln|x|."""
        return np.where((self.kernel.powers > 0) & (self.table[:, STATE] < 0), -1.0, 1.0)

    @property
    def failed(self) -> Flags:
        return np.asarray(self.clocks["status"] >= layout.PAST_LIMIT)

    @property
    def heights(self) -> Floats:
        """The state on a scale that rises with it and never underflows: sign(x)·ln|x| for a population, else x."""
        return self.heights_of(self.table[:, STATE], self.table[:, SHIFT])

    def heights_of(self, state: Floats, shifts: Floats | int = 0) -> Floats:
        if self.kernel.powers.all() and (state > 0).all():  # as nearly always, and at a third of the cost
            return np.asarray(np.log(state) - layout.SHIFT_LOG * shifts)
        is_logged = (self.kernel.powers > 0) & (state != 0)
        logs = np.log(np.where(is_logged, np.abs(state), 1)) - layout.SHIFT_LOG * shifts
        return np.where(is_logged, np.sign(state) * logs, state)

    def values(self, heights: Floats) -> Floats:
        """The values of heights, whose first axis is the run and whose last is the variable."""
        sign = np.expand_dims(np.sign(self.table[:, STATE]), tuple(range(1, heights.ndim - 1)))
        with np.errstate(all="ignore"):
            return np.where(self.kernel.powers > 0, sign * np.exp(sign * heights), heights)

    def remove(self, variables: Flags) -> None:
        self.table[:, STATE][variables] = self.table[:, SHIFT][variables] = 0

    def advance(
        self,
        duration: ArrayLike = FOREVER,
        steps: ArrayLike = np.inf,
        detail: Detail = "rates",
        ring: int = 0,
        widening: Window | None = None,
    ) -> Window:
        """Go on for `duration` or `steps`, whichever ends first. A failed run stays where it is.

        `survey` adds time averages and `tangent` the tangent vectors too, which it keeps orthonormal. `leading`
        follows only the first vector, and `jacobian` lets all grow freely. `ring`, a power of two, is the number of
        each variable's latest maxima to keep; with 0, extrema are not looked for.

        `widening` is an earlier window, whose range the new one's then includes. That saves locating the extrema
        inside the range, so they are left out of the maxima and their counts.
        """
        n, table, clocks = len(self.kernel.powers), self.table, self.clocks
        failed, status = self.failed, clocks["status"].copy()
        clocks["origin"] += clocks["elapsed"]
        clocks["duration"], clocks["allowed"] = np.where(failed, 0, duration), steps
        table[:, layout.COUNT : TANGENTS] = 0
        table[:, layout.LOW : layout.COUNT] = self.heights[:, None] if ring else 0
        peaks = np.empty((len(self), n, ring, n + 1))
        if widening:
            table[:, layout.LOW], table[:, layout.HIGH], band = widening.low, widening.high, self._band(widening)
        plan = make_plan(self.kernel, self.method, detail, self.rtol)
        work = aligned(layout.work_rows(plan.total, self.parameters.shape[1], self.kernel.constant_count))
        longest = float(np.max(steps, initial=1))
        size = WIDTH * max(4, int(_STEPS_A_CALL / min(longest, 1e5) / WIDTH))
        for first in range(0, len(self), size):
            part = slice(first, first + size)
            arrays = {"clocks": clocks[part], "table": table[part], "parameters": self.parameters[part]}
            arrays |= {"band": band[part]} if widening else {}
            call("advance", plan, runs=len(clocks[part]), ring=ring, peaks=peaks[part], work=work, **arrays)
        clocks["status"] = np.where(failed, status, clocks["status"])
        elapsed, heights = clocks["elapsed"].copy(), self.heights if ring else 0
        with np.errstate(all="ignore"):
            mean, growth = table[:, layout.INTEGRAL] / elapsed[:, None], table[:, layout.GROWTH] / elapsed[:, None]
        low, high = np.minimum(table[:, layout.LOW], heights), np.maximum(table[:, layout.HIGH], heights)
        stretch, counts = table[:, layout.STRETCH].copy(), table[:, layout.COUNT].copy()
        return Window(elapsed, low, high, mean, growth, stretch, counts, peaks)

    def _band(self, window: Window) -> Floats:
        """The window's range as values, without the tiny sizes at which a stored population may have been lifted."""
        band = self.values(np.stack([window.low, window.high], axis=1))
        is_tiny = (self.kernel.powers > 0) & (np.abs(band) < _SURELY_UNLIFTED)
        return np.ascontiguousarray(np.where(is_tiny, np.copysign(_SURELY_UNLIFTED, band), band))

    def recurrence(self, window: Window, blur: Floats | float = 0.0) -> Floats:
        """For each run: the GAP after the PERIOD at which its maxima repeat best, and the NEAREST at a short lag.

        Gaps are shares of each variable's span, and infinite where nothing repeats. `window` must be the last one.
        Differences of heights below `blur` do not count.
        """
        is_population, span = self.kernel.powers > 0, window.high - window.low
        size = np.maximum(np.abs(window.low), np.abs(window.high))
        noise = 20 * np.where(is_population, self.rtol, self.rtol * size + absolute_tolerance(self.rtol) * self.units)
        noise += blur
        # A population that falls without end must not look steady beside its own ever longer fall.
        scale = np.where(self.kernel.totals, np.inf, np.where(is_population, span.clip(max=10), span) + noise)
        found, scales = np.full((len(self), layout.NEAREST + 1), np.inf), np.stack([scale, noise], axis=1)
        arrays = {"table": self.table, "peaks": window.peaks, "parameters": np.ascontiguousarray(scales), "work": found}
        plan = make_plan(self.kernel, self.method, "rates", self.rtol)
        call("recur", plan, runs=len(self), ring=window.peaks.shape[2], **arrays)
        return found

    def rates(self, state: Floats) -> tuple[Floats, Floats]:
        """The derivative and the populations' q at other states of the same runs."""
        n, out = state.shape[1], self._evaluate("survey", state)
        return out[:, :n], out[:, 2 * n :]

    def linearise(self, state: Floats) -> tuple[Floats, Floats, Floats]:
        """The derivative, the Jacobian and the populations' q at other states of the same runs."""
        (count, n), out = state.shape, self._evaluate("tangent", state)
        return out[:, :n], out[:, n : n + n * n].reshape(count, n, n).transpose(0, 2, 1), out[:, -n - 1 : -1]

    def _evaluate(self, detail: Detail, state: Floats) -> Floats:
        parameters = self.parameters
        if self.kernel.timed:
            parameters = np.column_stack([parameters[:, :-1], parameters[:, -1] + self.time])
        return evaluate(self.kernel, detail, state, parameters)
