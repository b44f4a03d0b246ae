"""Keep a cycle's segments alike in difficulty, by splitting the hard ones and joining the easy ones."""

import numpy as np

from ecorepro.analysis.continuation.arclength import Point, correct, unit_vector
from ecorepro.analysis.continuation.chart import Chart, Shot
from ecorepro.analysis.continuation.cycles import InMotion, node_units, through
from ecorepro.analysis.continuation.orbits import coordinates_at, cycle_parts
from ecorepro.engine.runs import Flags, Floats

FIRST_SEGMENTS = 8
MOST_SEGMENTS = 400

# A segment's effort is about 1 if it takes this share of the time, covers this distance, or magnifies errors so much.
_TIME_SHARE, _DISTANCE, _LOG_GROWTH = 1 / 5, 1.2, 3.0
_HARD, _EASY = 1.6, 0.9
_SEED_ROUNDS = 7


def efforts(chart: Chart, nodes: Floats, durations: Floats, shot: Shot) -> Floats:
    units = node_units(chart, nodes)
    end_units = np.roll(units, -1, axis=0)
    distances = np.linalg.norm((shot.ends - nodes) / np.minimum(units, end_units), axis=1)
    growth = np.abs(shot.jacobians * units[:, None] / end_units[:, :, None]).max(axis=(1, 2), initial=1)
    return np.asarray(durations / durations.sum() / _TIME_SHARE + distances / _DISTANCE + np.log(growth) / _LOG_GROWTH)


def remeshed(point: Point) -> Point:
    """The point itself if its mesh is good, or if it is an equilibrium."""
    if not isinstance(point.local, InMotion):
        return point
    chart, nodes, durations = cycle_parts(point)
    effort = efforts(chart, nodes, durations, point.local.shot)
    is_hard = (effort > _HARD) & (len(nodes) < MOST_SEGMENTS)
    kept = _kept_nodes(effort)
    if not is_hard.any() and kept.mean() > 0.8:
        return point
    starts = durations.cumsum() - durations
    middles = (starts + durations / 2)[is_hard]
    added = coordinates_at(point, middles) if is_hard.any() else nodes[:0]
    if added is None:
        return point
    times = np.concatenate([starts[kept], middles])
    order = np.argsort(times)
    new_nodes, new_durations = np.concatenate([nodes[kept], added])[order], np.diff(times[order], append=point.period)
    system, unknowns = through(chart, new_nodes, new_durations, point.places)

    # The old direction on the nodes that stay is enough to tell forward from backward.
    border, count = np.zeros(len(unknowns)), len(point.places)
    old_border = point.border[: nodes.size].reshape(nodes.shape)
    border[: new_nodes.size] = np.concatenate([old_border[kept], 0 * added])[order].ravel()
    if not chart.family.is_forced:
        border[new_nodes.size : -count] = point.border[nodes.size : -count].sum() * new_durations / point.period
    border[-count:] = point.border[-count:]
    return correct(point.system.around(system), unknowns, border) or point


def _kept_nodes(effort: Floats) -> Flags:
    """A node goes if its two segments together are still easy. The first stays, and so does a gone node's neighbour."""
    kept = np.ones(len(effort), bool)
    for node in np.flatnonzero(effort[:-1] + effort[1:] < _EASY) + 1:
        kept[node] = not kept[node - 1]
    return kept


def cycle_from(chart: Chart, start: Floats, period: float, places: Floats) -> Point | None:
    """The cycle near the orbit that leaves the coordinates `start` and roughly closes after `period`."""
    family = chart.family
    parameters = family.parameters(places)[None]
    times = np.arange(FIRST_SEGMENTS) * period / FIRST_SEGMENTS
    for _ in range(_SEED_ROUNDS):
        along = chart.shoot(np.tile(start, (len(times), 1)), family.at_times(parameters, 0 * times[None]), times)
        if along is None:
            return None
        nodes, durations = along.ends, np.diff(times, append=period)
        if (shot := chart.shoot(nodes, family.at_times(parameters, times[None]), durations)) is None:
            return None
        is_hard = efforts(chart, nodes, durations, shot) > _HARD
        if not is_hard.any() or len(times) > MOST_SEGMENTS / 2:
            break
        times = np.sort(np.concatenate([times, (times + durations / 2)[is_hard]]))
    system, unknowns = through(chart, nodes, durations, places)
    return correct(system, unknowns, unit_vector(len(unknowns)))
