"""A batch of runs of one model, which Python advances window by window."""

from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ecorepro.engine import layout
from ecorepro.engine.kernels import Kernel, load_driver
from ecorepro.engine.layout import SHIFT, STATE, TANGENTS, WIDTH

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]
Detail = Literal["rates", "survey", "tangent"]

DIVERGED = 1e30
"""A run has blown up once a variable is this many times larger than 1 and than every starting value."""
FOREVER = 1e30

_FIRST_STEP = 1e-3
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
        # The driver cannot lift a denormal, which it reads as zero.
        tiny = (kernel.powers > 0) & (np.abs(starts) < layout.SMALLEST) & (starts != 0)
        table[:, SHIFT] = np.where(tiny, -np.frexp(starts)[1] // layout.SHIFT_BITS - 1, 0)
        table[:, STATE] = np.ldexp(starts, layout.SHIFT_BITS * table[:, SHIFT].astype(int))
        table[:, TANGENTS:] = np.eye(n)
        clocks = np.zeros(count, layout.CLOCK)
        clocks["step"] = step or _FIRST_STEP
        signed = np.abs(starts[:, kernel.powers == 0]).max(axis=1, initial=0)
        clocks["atol"] = 1e-3 * rtol * np.where(signed > 0, np.minimum(signed, 1), 1)
        clocks["limit"] = DIVERGED * np.abs(starts).max(axis=1, initial=1).clip(max=1e200)
        method = "rk4" if step else "dop853"
        return cls(kernel, rtol, method, clocks, table, np.ascontiguousarray(parameters, dtype=float))

    def __len__(self) -> int:
        return len(self.clocks)

    def __getitem__(self, index: Indices | Flags) -> "Runs":
        return replace(self, clocks=self.clocks[index], table=self.table[index], parameters=self.parameters[index])

    def __setitem__(self, index: Indices | Flags, runs: "Runs") -> None:
        self.clocks[index], self.table[index] = runs.clocks, runs.table

    @property
    def time(self) -> Floats:
        return np.asarray(self.clocks["origin"] + self.clocks["elapsed"])

    @property
    def state(self) -> Floats:
        shifts = self.table[:, SHIFT].clip(max=20).astype(int)
        return np.asarray(np.ldexp(self.table[:, STATE], -layout.SHIFT_BITS * shifts))

    @property
    def absent(self) -> Flags:
        """Populations that are exactly zero."""
        return np.asarray((self.kernel.powers > 0) & (self.table[:, STATE] == 0))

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
        with np.errstate(all="ignore"):
            logs = np.sign(state) * (np.log(np.abs(state)) - layout.SHIFT_LOG * shifts)
        return np.where((self.kernel.powers > 0) & (state != 0), logs, state)

    def values(self, heights: Floats) -> Floats:
        """The values of heights, whose first axis is the run and whose last is the variable."""
        sign = np.expand_dims(np.sign(self.table[:, STATE]), tuple(range(1, heights.ndim - 1)))
        with np.errstate(all="ignore"):
            return np.where(self.kernel.powers > 0, sign * np.exp(sign * heights), heights)

    def remove(self, populations: Flags) -> None:
        self.table[:, STATE][populations] = self.table[:, SHIFT][populations] = 0

    def advance(
        self, duration: ArrayLike = FOREVER, steps: ArrayLike = np.inf, detail: Detail = "rates", ring: int = 0
    ) -> Window:
        """Go on for `duration` or `steps`, whichever ends first. A failed run stays where it is.

        `survey` adds time averages and `tangent` the tangent vectors too. `ring`, a power of two, is the number of
        each variable's latest maxima to keep; with 0, extrema are not looked for.
        """
        n, table, clocks = len(self.kernel.powers), self.table, self.clocks
        failed, status = self.failed, clocks["status"].copy()
        clocks["origin"] += clocks["elapsed"]
        clocks["duration"], clocks["allowed"] = np.where(failed, 0, duration), steps
        table[:, layout.COUNT : TANGENTS] = 0
        table[:, layout.LOW : layout.COUNT] = self.heights[:, None] if ring else 0
        peaks = np.empty((len(self), n, ring, n + 1))
        plan = self._plan(detail)
        work = _aligned(layout.work_rows(plan["total"][0], self.parameters.shape[1], self.kernel.constant_count))
        longest = float(np.max(steps, initial=1))
        size = WIDTH * max(4, int(_STEPS_A_CALL / min(longest, 1e5) / WIDTH))
        for first in range(0, len(self), size):
            part = slice(first, first + size)
            arrays = {"clocks": clocks[part], "table": table[part], "parameters": self.parameters[part]}
            _call("advance", plan, runs=len(clocks[part]), ring=ring, peaks=peaks[part], work=work, **arrays)
        clocks["status"] = np.where(failed, status, clocks["status"])
        elapsed, heights = clocks["elapsed"].copy(), self.heights if ring else 0
        with np.errstate(all="ignore"):
            mean, growth = table[:, layout.INTEGRAL] / elapsed[:, None], table[:, layout.GROWTH] / elapsed[:, None]
        low, high = np.minimum(table[:, layout.LOW], heights), np.maximum(table[:, layout.HIGH], heights)
        stretch, counts = table[:, layout.STRETCH].copy(), table[:, layout.COUNT].copy()
        return Window(elapsed, low, high, mean, growth, stretch, counts, peaks)

    def recurrence(self, window: Window) -> Floats:
        """For each run: REMAINING distance to a cycle, GAP after one PERIOD, and the NEAREST return at a short lag.

        Distances are shares of each variable's span. `window` must be the last one.
        """
        is_population, span = self.kernel.powers > 0, window.high - window.low
        size = np.maximum(np.abs(window.low), np.abs(window.high))
        noise = 20 * np.where(is_population, self.rtol, self.rtol * size + self.clocks["atol"][:, None])
        # A population that falls without end must not look steady beside its own ever longer fall.
        scales = np.stack([np.where(is_population, span.clip(max=10), span) + noise, noise], axis=1)
        found = np.full((len(self), 4), np.inf)
        arrays = {"table": self.table, "peaks": window.peaks, "parameters": np.ascontiguousarray(scales), "work": found}
        _call("recur", self._plan("rates"), runs=len(self), ring=window.peaks.shape[2], **arrays)
        return found

    def linearise(self, state: Floats) -> tuple[Floats, Floats, Floats]:
        """The derivative, the Jacobian and the populations' q at other states of the same runs."""
        count, n = state.shape
        plan = self._plan("tangent")
        moving, known = n + n * n, n + n * n + self.parameters.shape[1]
        blocks, rows = -(-count // WIDTH), known + plan["total"][0]
        inputs = np.zeros((blocks * WIDTH, known), order="F")
        inputs[:count, :n], inputs[:, n:moving], inputs[:count, moving:] = state, np.eye(n).ravel(), self.parameters
        if self.kernel.timed:
            inputs[:count, -1] += self.time
        work = _aligned(self.kernel.constant_count + blocks * rows)
        laid_out = work[self.kernel.constant_count :].reshape(blocks, rows, WIDTH)
        laid_out[:, :known] = inputs.reshape(blocks, WIDTH, known).transpose(0, 2, 1)
        _call("evaluate", plan, runs=blocks, work=work)
        # The runs stay next to each other in memory, where NumPy's loops are long and fast.
        out = laid_out[:, known:].transpose(1, 0, 2).reshape(rows - known, blocks * WIDTH)[:, :count].T
        return out[:, :n], out[:, n:moving].reshape(count, n, n).transpose(0, 2, 1), out[:, moving + n :]

    def _plan(self, detail: Detail) -> NDArray[np.void]:
        kernel, n = self.kernel, len(self.kernel.powers)
        moving, total = layout.row_counts(detail, n)
        values = {
            "prepare": kernel.addresses["prepare"],
            "rates": kernel.addresses["rates"],
            "plain_stepper": kernel.addresses[f"{self.method}_rates"],
            "derivative": kernel.addresses[detail],
            "stepper": kernel.addresses[f"{self.method}_{detail}"],
            "variables": n,
            "parameter_count": self.parameters.shape[1],
            "constant_count": kernel.constant_count,
            "populations": sum(1 << row for row in range(n) if kernel.powers[row]),
            "moving": moving,
            "total": total,
            "adaptive": self.method != "rk4",
            "timed": kernel.timed,
            "rtol": self.rtol,
        }
        return np.array([tuple(values.get(name, 0) for name in layout.PLAN.names or ())], layout.PLAN)


def _call(function: str, plan: NDArray[np.void], **fields: Any) -> None:
    for name, value in fields.items():
        plan[name] = value.ctypes.data if isinstance(value, np.ndarray) else value
    load_driver().functions[function](plan.ctypes.data)


def _aligned(rows: int) -> Floats:
    block = np.zeros((rows + 1) * WIDTH)
    first = -block.ctypes.data % 64 // 8
    return block[first : first + rows * WIDTH].reshape(rows, WIDTH)
