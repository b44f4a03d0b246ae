"""One direction of a plot: its label, its limits, and how Matplotlib should scale and tick it."""

import math
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np
from matplotlib.axis import Axis
from matplotlib.ticker import MaxNLocator, NullLocator
from numpy.typing import ArrayLike

from ecorepro.expressions.evaluate import Floats
from ecorepro.figures.style import SMALL_SIZE
from ecorepro.figures.text import number, text_width

Ticks = tuple[list[float], list[str]]
"""Values and their labels."""

_LARGEST, _SMALLEST = 1e150, 1e-300
"""Matplotlib's transforms overflow beyond these sizes."""
_NARROWEST = 0.02
"""A share of the values' size. A narrower view would magnify an equilibrium's rounding noise into a motion."""
_MARGIN = 0.05
_EVERY_CELL_NAMED = 8
_LABEL_HEIGHT = 0.1


@dataclass(frozen=True)
class Scale:
    """`cells` holds the values of a grid that is not evenly spaced, or is short. Each is drawn as an equal cell."""

    label: str
    low: float
    high: float
    log: bool = False
    cells: tuple[float, ...] = ()

    @classmethod
    def around(cls, label: str, values: ArrayLike, log: bool = False, margin: float = _MARGIN) -> Self:
        """Shows every value that can be drawn."""
        shown = cls(label, 0, 1, log).place(values)
        shown = shown[~np.isnan(shown)]
        if not shown.size:
            return cls(label, 1, 10, log) if log else cls(label, -_MARGIN, 1 + _MARGIN)
        low, high = map(float, np.log10([shown.min(), shown.max()]) if log else (shown.min(), shown.max()))
        narrowest = _NARROWEST * (1 if log else max(abs(low), abs(high))) if margin or low == high else 0
        if max(high - low, narrowest) < 1e-280:
            return cls(label, -_MARGIN, 1)
        pad = max(margin * (high - low), (narrowest - (high - low)) / 2)
        if log:
            return cls(label, 10 ** max(low - pad, math.log10(_SMALLEST) - 5), 10 ** (high + pad), log)
        return cls(label, low - pad, high + pad)

    @classmethod
    def of_grid(cls, label: str, values: Floats, log: bool = False) -> Self:
        """Gives each value a cell of the same width."""
        steps = np.diff(np.log10(values) if log else values)
        if len(values) <= _EVERY_CELL_NAMED or not np.allclose(steps, steps[0], rtol=1e-6, atol=0):
            first, last = np.diff(values)[[0, -1]] if len(steps) else [abs(values[0]) or 1] * 2
            return cls(label, values[0] - first / 2, values[-1] + last / 2, cells=tuple(values))
        if log:
            return cls(label, values[0] / 10 ** (steps[0] / 2), values[-1] * 10 ** (steps[0] / 2), log)
        return cls(label, values[0] - steps[0] / 2, values[-1] + steps[0] / 2)

    @property
    def is_uneven(self) -> bool:
        steps = np.diff(self.cells)
        return len(steps) > 1 and not np.allclose(steps, steps[0], atol=0)

    def labelled(self, label: str) -> Self:
        return replace(self, label=label)

    def place(self, values: ArrayLike) -> Floats:
        """The values as they should be plotted: NaN for what this scale cannot show."""
        numbers = np.asarray(values, dtype=float)
        can_show = np.abs(numbers) < _LARGEST
        if self.log:
            can_show &= numbers >= _SMALLEST
        return np.where(can_show, numbers, np.nan)

    def share(self, values: ArrayLike) -> Floats:
        """How far along the axis the values lie, from 0 to 1."""
        if self.cells:
            return np.asarray(np.interp(np.asarray(values, dtype=float), *self._knots()))
        low, high, at = (np.log10(one) if self.log else np.asarray(one) for one in (self.low, self.high, values))
        return np.asarray((at - low) / (high - low))

    def at(self, shares: ArrayLike) -> Floats:
        """The inverse of `share`."""
        along = np.asarray(shares, dtype=float)
        if self.cells:
            values, places = self._knots()
            return np.asarray(np.interp(along, places, values))
        if self.log:
            return np.asarray(10 ** (math.log10(self.low) * (1 - along) + math.log10(self.high) * along))
        return np.asarray(self.low + along * (self.high - self.low))

    def centres(self, count: int) -> Floats:
        """The values at the middles of so many equal cells."""
        return self.at((np.arange(count) + 0.5) / count)

    def apply(self, axis: Axis, length: float, upright: bool = False) -> list[str]:
        """Give an axis of `length` inches this scale, its limits and its ticks. Returns the ticks' labels."""
        axes: Any = axis.axes
        name = axis.axis_name  # type: ignore[attr-defined]
        if self.log:
            axes.set(**{f"{name}scale": "log"})
        elif self.cells:
            getattr(axes, f"set_{name}scale")("function", functions=(self.share, self.at))
        getattr(axes, f"set_{name}lim")(self.low, self.high)
        values, labels = self.ticks(length, upright)
        axis.set_minor_locator(NullLocator())
        axis.set_ticks(values, labels)
        return labels

    def ticks(self, length: float, upright: bool = False) -> Ticks:
        """As many as stay apart along `length` inches. Matplotlib's locators do not measure their labels."""
        if self.cells:
            return self._cell_ticks(length, upright)
        for count in range(int(np.clip(length / (0.22 if upright else 0.36), 3, 8)), 0, -1):
            ticks = self._round_ticks(count)
            if self._stay_apart(ticks, length, upright):
                break
        return ticks

    def _knots(self) -> tuple[Floats, Floats]:
        """Values and their shares. They go on past both limits, so that a curve can leave the picture."""
        middles, width = (np.arange(len(self.cells)) + 0.5) / len(self.cells), self.high - self.low
        values = [self.low - width, self.low, *self.cells, self.high, self.high + width]
        return np.array(values), np.array([-1, 0, *middles, 1, 2])

    def _stay_apart(self, ticks: Ticks, length: float, upright: bool, gap: float = 0.07) -> bool:
        values, labels = ticks
        sizes = np.array([_LABEL_HEIGHT if upright else text_width(label, SMALL_SIZE) for label in labels])
        return bool((np.diff(self.share(values)) * length >= (sizes[1:] + sizes[:-1]) / 2 + gap).all())

    def _cell_ticks(self, length: float, upright: bool) -> Ticks:
        """The roundest values first, each if there is still room."""

        def roundness(value: float) -> tuple[int, bool, bool]:
            figures = f"{abs(value):e}".partition("e")[0].replace(".", "").rstrip("0")
            return len(figures), figures != "1", not figures.endswith("5")

        chosen: list[float] = []
        gap = 0.055 if len(self.cells) <= _EVERY_CELL_NAMED else 0.09
        for value in sorted(self.cells, key=roundness)[:100]:
            more = sorted([*chosen, value])
            if self._stay_apart((more, list(map(number, more))), length, upright, gap):
                chosen = more
        return chosen, list(map(number, chosen))

    def _round_ticks(self, count: int) -> Ticks:
        lowest, highest = (math.log10(self.low), math.log10(self.high)) if self.log else (0, 0)
        if highest - lowest > 2:
            powers = _round_values(lowest, highest, count, whole=True)
            return [10.0**power for power in powers], [f"$10^{{{power:.0f}}}$" for power in powers]
        if highest - lowest > 0.8:
            digits = (1, 2, 5) if count > 3 else (1, 3)
            values = [
                digit * 10.0**power for power in range(math.floor(lowest), math.ceil(highest)) for digit in digits
            ]
            values = [value for value in values if self.low <= value <= self.high]
        else:
            values = _round_values(self.low, self.high, count)
        return values, [number(value, 10) for value in values]


def _round_values(low: float, high: float, count: int, whole: bool = False) -> list[float]:
    values = np.asarray(MaxNLocator(count, steps=[1, 2, 5, 10], integer=whole).tick_values(low, high))
    slack = 1e-9 * (high - low)
    return [float(value) if abs(value) > slack else 0.0 for value in values if low - slack <= value <= high + slack]
