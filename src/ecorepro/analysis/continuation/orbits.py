"""Look along a solution: its states at given times, its extremes, and how near it is to a simpler one."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ecorepro.analysis.continuation.arclength import Point
from ecorepro.analysis.continuation.chart import Chart
from ecorepro.analysis.continuation.cycles import InMotion, Shooting, node_units
from ecorepro.engine.runs import Floats

_SLICES = 2
"""Each segment is searched for maxima in this many parts, since a part shows only its highest."""
_AT_REST = 1e-5
_LINGERING = 0.05
_SAME = 1e-4


@dataclass(frozen=True)
class Extent:
    """In the chart's coordinates."""

    low: Floats
    high: Floats
    maxima: list[Floats]
    """Of each variable, its local maxima, the highest first."""


def cycle_parts(point: Point) -> tuple[Chart, Floats, Floats]:
    """The chart, the nodes and the durations."""
    system = point.system.solution
    assert isinstance(system, Shooting)
    return system.chart, system.nodes(point.unknowns), system.durations(point.unknowns)


def segment_parameters(point: Point) -> Floats:
    """A row of parameters for each segment of a cycle."""
    family, durations = point.system.family, cycle_parts(point)[2]
    return family.at_times(family.parameters(point.places)[None], (durations.cumsum() - durations)[None])


def coordinates_at(point: Point, times: Floats) -> Floats | None:
    """Each from the node before it, so that an unstable cycle has no time to be left."""
    chart, nodes, durations = cycle_parts(point)
    starts = durations.cumsum() - durations
    times = times % durations.sum()
    owners = np.searchsorted(starts, times, side="right") - 1
    shot = chart.shoot(nodes[owners], segment_parameters(point)[owners], times - starts[owners])
    return None if shot is None else shot.ends


def extents(points: Sequence[Point]) -> list[Extent]:
    """Of points that lie on one face, and are all equilibria or all cycles."""
    if np.isnan(points[0].period):
        levels = [point.system.levels(point.unknowns) for point in points]
        return [Extent(level, level, list(level[:, None])) for level in levels]
    charts, nodes, durations = zip(*map(cycle_parts, points), strict=True)
    rows = list(map(segment_parameters, points))
    lows, highs, is_peak = charts[0].extremes(*map(np.concatenate, (nodes, rows, durations)), _SLICES)
    cuts = np.cumsum([len(times) for times in durations])[:-1]
    found = []
    for low, high, peaks in zip(*(np.split(array, cuts) for array in (lows, highs, is_peak)), strict=True):
        top = high.max(axis=(0, 1))
        maxima = [-np.sort(-high[..., row][peaks[..., row]]) for row in range(len(top))]
        maxima = [each if len(each) else top[row, None] for row, each in enumerate(maxima)]
        found.append(Extent(low.min(axis=(0, 1)), top, maxima))
    return found


def same_solution(one: Point, other: Point) -> bool:
    """For two points on one face. Cycles are compared by their extremes, which do not depend on where a turn starts."""
    if np.abs(one.places - other.places).max() > _SAME or abs(np.log(one.period / other.period)) > _SAME:
        return False
    first, second = extents([one, other])
    units = Chart.of(one.system.family, one.system.face).units(np.maximum(np.abs(first.low), np.abs(first.high)))
    spread = 1 + (first.high - first.low) / units
    gaps = np.maximum(np.abs(first.high - second.high), np.abs(first.low - second.low))
    return bool((gaps <= _SAME * units * spread).all())


def amplitude(point: Point) -> float:
    chart, nodes, _ = cycle_parts(point)
    return _spread(chart, nodes, nodes.mean(axis=0))


def turns(point: Point) -> int:
    """The seasons of a forced cycle. Of a free one, how often its calmest variable rises through its mean."""
    chart, nodes, _ = cycle_parts(point)
    if chart.family.is_forced:
        return round(point.period / chart.family.season(chart.family.parameters(point.places)))
    is_above = nodes > nodes.mean(axis=0)
    rises = (is_above & ~is_above[np.arange(len(nodes)) - 1]).sum(axis=0)
    spans = np.ptp(nodes, axis=0)
    return int(rises[spans > _AT_REST * spans.max()].min(initial=len(nodes)))


def half_turn_gap(point: Point) -> float:
    """How far a cycle is from repeating after half of its period. Infinite where that is out of the question."""
    count = turns(point)
    return np.inf if count == 1 or (point.system.family.is_forced and count % 2) else gap_after(point, point.period / 2)


def gap_after(point: Point, time: float) -> float:
    """The typical distance between a cycle and itself, this much later."""
    chart, nodes, durations = cycle_parts(point)
    later = coordinates_at(point, durations.cumsum() - durations + time)
    return np.inf if later is None else _spread(chart, nodes, later)


def lingers(point: Point) -> bool:
    """Whether a cycle almost stops somewhere: at that speed, a whole period would not take it far."""
    chart, nodes, _ = cycle_parts(point)
    assert isinstance(point.local, InMotion)
    states = chart.values(nodes)
    speeds = np.abs(np.roll(point.local.shot.velocities, 1, axis=0)) * chart.slopes(states)
    slowest = (speeds / np.ptp(states, axis=0).clip(min=1e-300)).max(axis=1).min()
    return bool(slowest * point.period < _LINGERING)


def _spread(chart: Chart, nodes: Floats, others: Floats) -> float:
    return float(np.sqrt((((nodes - others) / node_units(chart, nodes)) ** 2).sum(axis=1).mean()))
