"""One direction of a plot: where values go, and its ticks.

Every scale is linear to matplotlib. Logarithms and grid indices are taken here, so that densities of 1e-300 and images
on uneven grids need no special case.
"""

import math
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from ecorepro.expressions.evaluate import Floats
from ecorepro.figures.style import SMALL_SIZE
from ecorepro.figures.text import number, power_of_ten, text_width

Ticks = tuple[list[float], list[str]]

_LARGEST = 1e150
_NARROWEST = 0.02
"""A share of the values' size. A narrower view would magnify an equilibrium's rounding noise into a motion."""
_MARGIN = 0.05
_EVERY_CELL_NAMED = 8


@dataclass(frozen=True)
class Scale:
    """`low` and `high` are places, not values. `cells` holds the values of a grid that is drawn by index."""

    label: str
    low: float
    high: float
    log: bool = False
    cells: tuple[float, ...] = ()

    @classmethod
    def around(cls, label: str, values: ArrayLike, log: bool = False, margin: float = _MARGIN) -> Self:
        """Shows every value that can be drawn."""
        places = cls(label, 0, 1, log).place(values)
        places = places[~np.isnan(places)]
        low, high = (float(places.min()), float(places.max())) if places.size else (0.0, 1.0)
        narrowest = _NARROWEST * (1 if log else max(abs(low), abs(high))) if margin or low == high else 0
        if log and max(-low, high) > math.log10(_LARGEST):
            narrowest = 3  # so that only powers of ten are named
        if max(high - low, narrowest) < 1e-280:
            return cls(label, -_MARGIN, 1, log)
        pad = max(margin * (high - low), (narrowest - (high - low)) / 2)
        return cls(label, low - pad, high + pad, log)

    @classmethod
    def of_grid(cls, label: str, values: Floats, log: bool = False) -> Self:
        """Gives each value a cell of the same width."""
        places = np.log10(values) if log else values
        steps = np.diff(places)
        if len(values) <= _EVERY_CELL_NAMED or not np.allclose(steps, steps[0], rtol=1e-6, atol=0):
            return cls(label, -0.5, len(values) - 0.5, cells=tuple(values))
        return cls(label, places[0] - steps[0] / 2, places[-1] + steps[0] / 2, log)

    @property
    def is_uneven(self) -> bool:
        steps = np.diff(self.cells)
        return len(steps) > 1 and not np.allclose(steps, steps[0], atol=0)

    def labelled(self, label: str) -> Self:
        return replace(self, label=label)

    def place(self, values: ArrayLike) -> Floats:
        """NaN for what cannot be drawn."""
        places = np.asarray(values, dtype=float)
        if self.cells:
            return np.asarray(np.interp(places, self.cells, np.arange(len(self.cells))))
        if self.log:
            with np.errstate(all="ignore"):
                places = np.log10(places)
        return np.where(np.abs(places) < _LARGEST, places, np.nan)

    def centres(self, count: int) -> Floats:
        """The places of the middles of so many equal cells."""
        return self.low + (np.arange(count) + 0.5) * (self.high - self.low) / count

    def ticks(self, length: float, upright: bool = False) -> Ticks:
        """As many as stay apart along `length` inches."""
        if self.cells:
            return self._cell_ticks(length, upright)
        for count in range(int(np.clip(length / (0.22 if upright else 0.36), 3, 8)), 0, -1):
            ticks = self._round_ticks(count)
            if self._stay_apart(ticks, length, upright):
                break
        return ticks

    def _stay_apart(self, ticks: Ticks, length: float, upright: bool, gap: float = 0.07) -> bool:
        places, labels = ticks
        sizes = np.array([0.1 if upright else text_width(label, SMALL_SIZE) for label in labels])
        return bool((np.diff(places) * length / (self.high - self.low) >= (sizes[1:] + sizes[:-1]) / 2 + gap).all())

    def _cell_ticks(self, length: float, upright: bool) -> Ticks:
        """The roundest values first, each if there is still room."""

        def digits(index: int) -> tuple[int, bool, bool]:
            figures = f"{abs(self.cells[index]):e}".partition("e")[0].replace(".", "").rstrip("0")
            return len(figures), figures != "1", not figures.endswith("5")

        def ticks(indices: list[int]) -> Ticks:
            return [float(index) for index in indices], [number(self.cells[index]) for index in indices]

        chosen: list[int] = []
        gap = 0.055 if len(self.cells) <= _EVERY_CELL_NAMED else 0.09
        for index in sorted(range(len(self.cells)), key=digits)[:100]:
            if self._stay_apart(ticks(more := sorted([*chosen, index])), length, upright, gap):
                chosen = more
        return ticks(chosen)

    def _round_ticks(self, count: int) -> Ticks:
        if self.log and self.high - self.low > 2:
            powers = _round_values(self.low, self.high, count, whole=True)
            return powers, [power_of_ten(round(power)) for power in powers]
        if self.log and self.high - self.low > 0.8:
            decades = range(math.floor(self.low), math.ceil(self.high))
            values = [digit * 10.0**power for power in decades for digit in ((1, 2, 5) if count > 3 else (1, 3))]
            values = [value for value in values if value and self.low <= math.log10(value) <= self.high]
        else:
            values = _round_values(*((10**self.low, 10**self.high) if self.log else (self.low, self.high)), count)
        return self.place(values).tolist(), [number(value, 10) for value in values]


def _round_values(low: float, high: float, count: int, whole: bool = False) -> list[float]:
    values = np.asarray(MaxNLocator(count, steps=[1, 2, 5, 10], integer=whole).tick_values(low, high))
    slack = 1e-9 * (high - low)
    return [float(value) * (abs(value) > slack) for value in values if low - slack <= value <= high + slack]
