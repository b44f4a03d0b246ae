"""Pass from one branch to another where they meet."""

from collections.abc import Callable

import numpy as np

from ecorepro.analysis.continuation.anatomy import Face
from ecorepro.analysis.continuation.arclength import Point, System, correct, norm, unit_vector
from ecorepro.analysis.continuation.chart import Chart
from ecorepro.analysis.continuation.criticality import critical_vector
from ecorepro.analysis.continuation.cycles import InMotion, through
from ecorepro.analysis.continuation.endings import Ending
from ecorepro.analysis.continuation.equilibria import AtRest, Equilibrium
from ecorepro.analysis.continuation.matrices import entries, joined, null_vector, with_rows
from ecorepro.analysis.continuation.mesh import FIRST_SEGMENTS
from ecorepro.analysis.continuation.orbits import coordinates_at, cycle_parts, segment_parameters
from ecorepro.analysis.continuation.special import Special
from ecorepro.analysis.continuation.spectrum import BRANCH_POINT, DOUBLING, HOPF, INVASION
from ecorepro.engine.runs import Flags, Floats, Indices

DEPARTURE = 0.02
"""The distance from a special point at which a new branch is picked up."""
JOINS = 0.1
"""A branch that ends within this distance of a special point of the right kind has arrived there."""
_RAREST, _TRIES = 1e-3, 6
_NEAR, _ALMOST_NEUTRAL = 0.03, 0.25

Guess = tuple[System, Floats, Floats]
"""A system, a guess of its unknowns, and the direction in which the new branch leaves."""


def departures(special: Special) -> list[Point]:
    """The first point of each new branch, heading away. The list is empty if none could be picked up."""
    if special.kind == HOPF:
        found = [_picked_up(lambda size: _small_cycle(special, size), DEPARTURE, 4)]
    elif special.kind == DOUBLING:
        found = [_picked_up(lambda size: _doubled(special.point, size), DEPARTURE, 4)]
    elif special.invader:
        found = [_picked_up(lambda size: _invaded(special, size), _RAREST, 100)]
    elif special.kind == BRANCH_POINT:
        found = [_picked_up(lambda size: _sideways(special.point, size), side * DEPARTURE, 4) for side in (1, -1)]
    else:
        found = []
    return [point for point in found if point is not None]


def _picked_up(guess_at: Callable[[float], Guess], size: float, shrink: float) -> Point | None:
    """Go closer until the new solution is so like the old that no special point can lie between them."""
    for _ in range(_TRIES):
        system, guess, direction = guess_at(size)
        point = correct(system, guess, system.weights(guess) ** 2 * direction)
        if point is not None and abs(point.place - guess[-1]) < _NEAR and _is_almost_neutral(point):
            return point
        size /= shrink
    return None


def _is_almost_neutral(point: Point) -> bool:
    spectrum = point.spectrum
    return bool(np.abs(spectrum.exponents).min(initial=np.inf) < _ALMOST_NEUTRAL)


def _small_cycle(special: Special, size: float) -> Guess:
    point, local = special.point, special.point.local
    assert isinstance(local, AtRest)
    vector = critical_vector(local.linearisation, 2j * np.pi / special.period)
    vector /= np.linalg.norm(vector * point.weights[: len(vector)])
    turn = np.exp(2j * np.pi * (np.arange(FIRST_SEGMENTS) + 0.1) / FIRST_SEGMENTS)
    shape = (turn[:, None] * vector).real
    durations = np.full(FIRST_SEGMENTS, special.period / FIRST_SEGMENTS)
    system, guess = through(local.chart, point.unknowns[: len(vector)] + size * shape, durations, point.places)
    return system, guess, _on_nodes(shape, guess)


def _doubled(point: Point, size: float) -> Guess:
    """Two turns, pushed apart along the direction that the cycle reverses in one turn."""
    (chart, nodes, durations), local = cycle_parts(point), point.local
    assert isinstance(local, InMotion)
    # Across the cycle only, the vector would not fit the timing of a fixed mesh, but Newton's method mends that.
    across = _reversed_by(local.blocks)
    shape = (np.roll(local.bases, 1, axis=0) @ across[:, :, None])[:, :, 0]
    shape /= norm(shape.ravel() * point.weights[: shape.size])
    shape = np.concatenate([shape, -shape])
    system, guess = through(chart, np.tile(nodes, (2, 1)) + size * shape, np.tile(durations, 2), point.places)
    return system, guess, _on_nodes(shape, guess)


def _reversed_by(blocks: Floats) -> Floats:
    """Vectors v with blocks[k] @ v[k] = v[k + 1], of which the one after the last is -v[0]."""
    count, size = blocks.shape[:2]
    index, signs = np.arange(count * size).reshape(count, size), np.r_[-np.ones(count - 1), 1][:, None]
    matrix = joined(
        entries(index[:, :, None], index[:, None], blocks), entries(index, np.roll(index, -1, axis=0), signs)
    )
    return null_vector(matrix, count * size).reshape(count, size)


def _invaded(special: Special, size: float) -> Guess:
    """The same solution with a trace of the invader, and of whatever the invader produces."""
    point, family, old = special.point, special.point.system.family, special.point.system.face
    chart = Chart.of(family, family.anatomy.face(tuple(sorted({*old.present, *special.invader}))))
    is_new = ~np.isin(chart.present, old.present)
    new = chart.present[is_new]
    if isinstance(point.local, AtRest):
        values, vectors = np.linalg.eig(point.local.jacobian[np.ix_(new, new)])
        trace = np.log(np.abs(vectors[:, values.real.argmax()]).clip(min=1e-30))[None]
        old_nodes = point.unknowns[None, : len(old.present)]
    else:
        trace, old_nodes = _trace_on_cycle(special, new), cycle_parts(point)[1]
    nodes = np.empty((len(trace), len(is_new)))
    nodes[:, ~is_new] = old_nodes
    nodes[:, is_new] = trace - (trace - np.log(size * chart.sizes[is_new])).max()
    if isinstance(point.local, InMotion):
        _settle_products(point, chart, nodes, is_new & ~np.isin(chart.present, special.invader))
    system, guess = _like(point, chart, nodes)
    return system, guess, _on_nodes(np.broadcast_to(is_new, nodes.shape), guess)


def _trace_on_cycle(special: Special, new: Indices) -> Floats:
    """The logarithms of a rare invader at the nodes. What it produces is guessed to go up and down with it."""
    local, invader = special.point.local, np.array(special.invader)
    assert isinstance(local, InMotion)
    if power := local.chart.family.kernel.powers[invader[0]]:
        gains = local.shot.growth[:, invader] * (power == 1)
        own = gains.cumsum(axis=0) - gains
    else:
        own = _carried_around(local.shot.plain[:, invader[:, None], invader])
    trace = own[:, :1].repeat(len(new), axis=1)
    trace[:, np.isin(new, invader)] = own
    return np.asarray(trace)


def _settle_products(point: Point, chart: Chart, nodes: Floats, is_product: Flags) -> None:
    """Mend the guess for what the invader produces, which soon forgets where it started."""
    rows, durations = segment_parameters(point), cycle_parts(point)[2]
    for _ in range(len(nodes) if is_product.any() else 0):
        if shot := chart.shoot(nodes, rows, durations):
            nodes[:, is_product] = np.roll(shot.ends, 1, axis=0)[:, is_product]


def _carried_around(blocks: Floats) -> Floats:
    """The logarithms, at each node, of the positive vector that the blocks bring back to itself."""
    vector, logs, total = np.ones(blocks.shape[1]), np.empty(blocks.shape[:2]), 0.0
    for _ in range(20 if len(vector) > 1 else 1):
        for node, block in enumerate(blocks):
            logs[node] = total + np.log(vector)
            vector = np.abs(block @ vector).clip(min=1e-300)
            total, vector = total + np.log(vector.max()), vector / vector.max()
    return logs


def _sideways(point: Point, size: float) -> Guess:
    """At a branch point the equations leave two directions free. Take the one across the known branch."""
    system = point.system.centred(point.unknowns)
    linear = system.linearise(point.unknowns)
    assert linear is not None
    direction = null_vector(with_rows(linear.matrix, point.border[None], len(linear.residual)), len(point.border))
    direction /= point.length(direction)
    return system, point.unknowns + size * direction, np.sign(size) * direction


def parent(last: Point, ending: Ending) -> Point | None:
    """The simpler solution that a branch has all but merged with, at the same parameters."""
    family, face = last.system.family, last.system.face
    is_cycle = not np.isnan(last.period)
    nodes = cycle_parts(last)[1] if is_cycle else last.unknowns[None, : len(face.present)]
    system: System
    if ending.reason == DOUBLING:
        return _halved(last)
    if ending.reason == HOPF:
        system, guess = Equilibrium(family, face), np.concatenate([nodes.mean(axis=0), last.places])
    elif ending.reason == INVASION and (smaller := _without(last, ending)) != face:
        system, guess = _like(last, Chart.of(family, smaller), nodes[:, np.isin(face.present, smaller.present)])
    else:
        return None
    return correct(system, guess, unit_vector(len(guess)))


def _halved(last: Point) -> Point | None:
    """The cycle that runs between the two halves of one that almost repeats."""
    chart, nodes, durations = cycle_parts(last)
    starts, half = durations.cumsum() - durations, last.period / 2
    is_early = starts < 0.99 * half
    if (later := coordinates_at(last, starts[is_early] + half)) is None:
        return None
    system, guess = through(chart, (nodes[is_early] + later) / 2, np.diff(starts[is_early], append=half), last.places)
    return correct(system, guess, unit_vector(len(guess)))


def _without(last: Point, ending: Ending) -> Face:
    kept = tuple(row for row in last.system.face.present if row not in ending.variables)
    return last.system.family.anatomy.face(kept)


def _like(point: Point, chart: Chart, nodes: Floats) -> tuple[System, Floats]:
    """An equilibrium or a cycle, as the point is, on another face."""
    if np.isnan(point.period):
        return Equilibrium(chart.family, chart.face), np.concatenate([nodes[0], point.places])
    return through(chart, nodes, cycle_parts(point)[2], point.places)


def _on_nodes(shape: Floats, unknowns: Floats) -> Floats:
    direction = np.zeros(len(unknowns))
    direction[: shape.size] = shape.ravel()
    return direction
