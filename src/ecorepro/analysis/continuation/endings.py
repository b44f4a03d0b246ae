"""Why a branch ends."""

from dataclasses import dataclass

import numpy as np

from ecorepro.analysis.continuation.anatomy import Group
from ecorepro.analysis.continuation.arclength import Point, norm
from ecorepro.analysis.continuation.chart import Chart
from ecorepro.analysis.continuation.orbits import amplitude, half_turn_gap, lingers
from ecorepro.analysis.continuation.spectrum import DOUBLING, HOPF, INVASION
from ecorepro.engine.runs import Floats

RANGE, CLOSED, INFINITE_PERIOD, UNBOUNDED = "range", "closed", "infinite-period", "unbounded"
STALLED, TOO_LONG = "stalled", "too-long"

_LOST, _SOARED = np.log(1e-3), np.log(1e6)
"""How far a variable must have fallen or risen, in the logarithm, before it can end a branch."""
_AT_REST = 1e-3
"""The parameters' share of the tangent, below which they have almost reached their limit."""
_PERIOD_AT_REST = 1e-7
"""The parameters' change while the period grows by the factor e, as a share of their size or of their range."""
_ENDLESS, _SLOWLY_AT_REST = 300, 2e-4
"""A period that has grown this much ends a branch sooner: near a fold, or a rate of zero, the limit is met slowly."""
_NEUTRAL = 0.05
"""A multiplier this near to 1 is needed for a cycle to merge with a simpler solution."""
_MERGED = 0.03
_JUMPED, _APPROACH = 0.1, 0.5
"""Shares of a cycle's distance from a shorter one: the least that a step may leave, and the most to aim at."""


@dataclass(frozen=True)
class Ending:
    """The `reason` is one of this module's, or the kind of special point at which the branch joins another."""

    reason: str
    variables: Group = ()
    """Those that die out, or that grow without bound."""


class Watch:
    """Remembers enough of one walk to tell when it has come to a natural end."""

    def __init__(self, start: Point) -> None:
        self._chart = Chart.of(start.system.family, start.system.face)
        self._highest = self._lowest = self._levels(start)
        self._shortest_period = start.period
        self._gap = self._new_gap = np.nan if np.isnan(start.period) else half_turn_gap(start)
        self.room = np.inf
        """The longest next step that stays clear of the cycle of half the period."""

    def has_jumped(self, point: Point) -> bool:
        """Whether a step has landed on two turns of a shorter cycle, which solve the same equations."""
        if not np.isnan(point.period):
            self._new_gap = half_turn_gap(point)
        return self._new_gap < _JUMPED * self._gap < np.inf

    def ending(self, before: Point, after: Point) -> Ending | None:
        levels = self._levels(after)
        self._highest, self._lowest = np.maximum(self._highest, levels), np.minimum(self._lowest, levels)
        self._shortest_period = min(self._shortest_period, after.period)
        is_at_rest = all(norm(point.tangent[-len(point.places) :]) < _AT_REST for point in (before, after))
        if is_at_rest and (ending := self._vanishing(before, after)):
            return ending
        if np.isnan(after.period):
            return None
        # In a canard explosion the period also grows at a fixed parameter, but the cycle never lingers.
        is_soaring = self._period_soars(after, _PERIOD_AT_REST) and self._period_soars(before, 10 * _PERIOD_AT_REST)
        if is_soaring and lingers(after):
            return Ending(INFINITE_PERIOD)
        if after.period > _ENDLESS * self._shortest_period and self._period_soars(after, _SLOWLY_AT_REST):
            return Ending(INFINITE_PERIOD)
        return self._merging(before, after)

    def stalled(self, here: Point) -> Ending | None:
        """Rounding may stop a branch shortly before the usual test of a growing period is met."""
        if not np.isnan(here.period) and self._period_soars(here, 10 * _SLOWLY_AT_REST) and lingers(here):
            return Ending(INFINITE_PERIOD)
        return None

    def _levels(self, point: Point) -> Floats:
        """The logarithm of each variable's size."""
        levels = point.system.levels(point.unknowns)
        return np.where(self._chart.logs, levels, np.log(self._chart.units(np.abs(levels))))

    def _vanishing(self, before: Point, after: Point) -> Ending | None:
        levels = self._levels(after)
        change = levels - self._levels(before)
        is_moving = np.abs(change) > 0.2 * np.abs(change).max(initial=0)
        for reason, moved, is_far in (
            (UNBOUNDED, is_moving & (change > 0), levels - self._lowest > _SOARED),
            (INVASION, is_moving & (change < 0) & self._chart.logs, levels - self._highest < _LOST),
        ):
            if (moved & is_far).any() and np.abs(change).max() > 0.1 * before.length(after.unknowns - before.unknowns):
                return Ending(reason, tuple(self._chart.present[moved].tolist()))
        return None

    def _period_soars(self, point: Point, rest: float) -> bool:
        """Whether the period grows while the parameters have all but stopped."""
        family = point.system.family
        if family.is_forced or point.period < 1.5 * self._shortest_period:
            return False
        growth = np.log(point.system.period(point.unknowns + 1e-4 * point.tangent) / point.period) / 1e-4
        pairs = zip(family.intervals, point.places, strict=True)
        sizes = [max(interval.relative(place), interval.top) for interval, place in pairs]
        return bool(norm(point.tangent[-len(sizes) :] / sizes) < rest * growth)

    def _merging(self, before: Point, after: Point) -> Ending | None:
        """A cycle may shrink to an equilibrium, or become two turns of a cycle of half its period."""
        closing, self._gap = self._gap - self._new_gap, self._new_gap
        length = before.length(after.unknowns - before.unknowns)
        self.room = _APPROACH * self._gap * length / closing if 0 < closing < np.inf else np.inf
        if np.abs(after.spectrum.values - 1).min(initial=1) > _NEUTRAL:
            return None
        if not after.system.family.is_forced and amplitude(after) < min(_MERGED, amplitude(before)):
            return Ending(HOPF)
        return Ending(DOUBLING) if closing > 0 and self._gap < _MERGED * min(1, amplitude(after)) else None
