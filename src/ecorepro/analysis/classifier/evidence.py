"""What the classifier knows of a batch after each window."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ecorepro.engine.runs import Flags, Floats, Runs, Window
from ecorepro.models.numerics import Numerics

Memory = NDArray[np.void]


def blank_memory(runs: Runs) -> Memory:
    """Of the window before: its range, when it began and how far each population fell. Of the whole run: `reach`, each
    variable's greatest size, and `bar`, the ln|x| below which a population is worth another test for extinction."""
    shape = (len(runs.kernel.powers),)
    fields: list[Any] = [("origin", "f8"), *((name, "f8", shape) for name in ("low", "high", "fall", "reach", "bar"))]
    memory = np.zeros(len(runs), fields)
    memory["low"] = memory["high"] = memory["fall"] = np.nan
    memory["reach"], memory["bar"] = np.abs(runs.state), np.inf
    return memory


@dataclass(frozen=True)
class Evidence:
    runs: Runs
    window: Window
    memory: Memory
    recurrence: Floats
    numerics: Numerics
    spent: int
    """Steps so far."""
    scale: Floats
    """Makes a difference of heights relative."""
    fall: Floats
    """By how much each population's range of ln|x| lies below that of the window before."""
    frozen: Flags
    """Populations with x' = x² · q that stand still only because they are so small."""

    @classmethod
    def gather(cls, runs: Runs, window: Window, memory: Memory, numerics: Numerics, spent: int) -> "Evidence":
        powers, sign = runs.kernel.powers, runs.orientation
        memory["reach"] = np.fmax(memory["reach"], np.abs(runs.values(np.stack([window.low, window.high], 1))).max(1))
        scale = np.where(powers > 0, 1, memory["reach"] + 1e-300)
        fall = np.minimum(sign * (memory["low"] - window.low), sign * (memory["high"] - window.high))
        frozen = (powers > 1) & ~runs.absent & (window.high - window.low < 1e-5) & (np.abs(window.growth) > 1e-9)
        return cls(runs, window, memory, runs.recurrence(window), numerics, spent, scale, fall, frozen)

    @property
    def is_last(self) -> bool:
        return self.spent >= self.numerics.budget

    def remember(self) -> None:
        self.memory["low"], self.memory["high"] = self.window.low, self.window.high
        self.memory["origin"], self.memory["fall"] = self.runs.clocks["origin"], self.fall
