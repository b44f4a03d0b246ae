"""The range of a free parameter, and the coordinate in which it is followed."""

import math
from dataclasses import dataclass
from functools import cached_property

_UNITS_ACROSS = 10
"""A unit of the coordinate counts as much as a change of a population by the factor e."""
_WIDE_RATIO = 30
_LONGEST_LOG_UNIT = 3.0
_SHORTEST_UNIT = 2e-3
"""As a share of the parameter's size. A shorter unit would ask for more digits than a solution has."""
_NUDGE = 1e-6


@dataclass(frozen=True)
class Interval:
    """A `place` is the parameter's coordinate. It runs from 0 at `low` to `top` at `high`."""

    name: str
    low: float
    high: float

    @cached_property
    def log(self) -> bool:
        """Whether the range spans so many orders of magnitude that places are even in the logarithm."""
        return self.low > 0 and self.high > _WIDE_RATIO * self.low

    @cached_property
    def _unit(self) -> float:
        if self.log:
            return min((math.log(self.high) - math.log(self.low)) / _UNITS_ACROSS, _LONGEST_LOG_UNIT)
        return max((self.high - self.low) / _UNITS_ACROSS, _SHORTEST_UNIT * max(-self.low, self.high))

    @cached_property
    def top(self) -> float:
        return self.place(self.high)

    def place(self, value: float) -> float:
        return (math.log(value) - math.log(self.low) if self.log else value - self.low) / self._unit

    def value(self, place: float) -> float:
        if place == self.top:
            return self.high
        return self.low * math.exp(min(place * self._unit, 700)) if self.log else self.low + place * self._unit

    def relative(self, place: float) -> float:
        """The change of place that would change the value by its own size. At zero, a small share of the range."""
        return 1 / self._unit if self.log else max(abs(self.value(place)) / self._unit, 1e-3)

    def nudge(self, place: float) -> float:
        """A step for a difference quotient. It points inward, since the model may not be defined outside."""
        step = _NUDGE * min(self.relative(place), 10 * _UNITS_ACROSS)
        return step if place < self.top / 2 else -step

    def across(self, count: int) -> list[float]:
        """Evenly spread places. They stop short of the ends, where a rate of zero often makes a model degenerate."""
        return [self.top * min(max(index / (count - 1), 1e-3), 1 - 1e-3) for index in range(count)]
