"""Find where to start the curves of a plane."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import product

import numpy as np

from ecorepro.analysis.continuation.attractor import follow_attractor
from ecorepro.analysis.continuation.curves import CURVE_KINDS, Plane
from ecorepro.analysis.continuation.diagram import Diagram, follow_all
from ecorepro.analysis.continuation.effort import Effort
from ecorepro.analysis.continuation.seeds import solution_near
from ecorepro.analysis.continuation.special import Special
from ecorepro.analysis.continuation.spectrum import DOUBLING, INVASION
from ecorepro.engine.runs import Floats

_LINES = (0.03, 0.35, 0.65, 0.97)
"""Where a plane is crossed, as shares of the other parameter's range."""
_WORK_A_LINE = 3000
_ROWS_TRIED = 12
_MOST_FAILURES = 2
_MOST_DOUBLING_CURVES = 3
_EXPLAINED, _LOOK_AHEAD = 0.4, 2.0
"""In places: how far from a curve an edge is put down to it, and how far past an edge a change is sought."""


def curves_across(plane: Plane) -> Plane:
    """The curves through every special point on a few lines across the plane, whether they are stable or not."""
    tops = np.array([interval.top for interval in plane.family.intervals])
    with np.errstate(all="ignore"):
        starts = []
        for index, line in product((0, 1), np.outer(_LINES, tops)):
            effort = Effort(_WORK_A_LINE, plane.effort.progress)
            specials = follow_all(Diagram(plane.family.along(index, line), 0, effort)).specials()
            starts += [(special, index, line) for _, special in specials if _has_curve(special)]
        # The simplest solutions go first, in case the search is cut short.
        for start in sorted(starts, key=lambda start: len(start[0].point.unknowns)):
            if not plane.effort.is_spent:
                plane.add(*start)
    return plane


def _has_curve(special: Special) -> bool:
    """Branches of signed variables cross only by a symmetry of the equations, and have no regular curve."""
    return special.kind in CURVE_KINDS and (special.kind != INVASION or bool(special.invader))


@dataclass(frozen=True)
class Cell:
    """What a simulation settled on. `state` is None if that is neither an equilibrium nor a cycle."""

    places: Floats
    regime: str
    extinct: frozenset[str]
    peaks: int
    state: Floats | None
    period: float

    @property
    def look(self) -> tuple[str, frozenset[str], int]:
        return self.regime, self.extinct, self.peaks


def curves_between(plane: Plane, lines: list[tuple[int, list[Cell]]], kinds: Collection[str]) -> Plane:
    """The curves that part the regions of a map. Each line is the index of its free parameter, and its cells.

    From a cell whose neighbour looks different, the attractor is followed that way until it changes. This is far
    cheaper than a diagram for each line, and finds the curves that the map shows.
    """
    failures: Counter[object] = Counter()
    edges = sorted(_edges(lines, kinds), key=lambda edge: (edge[1].peaks, edge[1].extinct == edge[2].extinct))
    with np.errstate(all="ignore"):
        for index, cell, neighbour in edges:
            pair = (cell.look, neighbour.look)
            reach = _EXPLAINED + abs(neighbour.places[index] - cell.places[index])
            is_explained = any(
                (curve.distances(cell.places) < reach)[curve.rows[1:, -1] < 0].any() for curve in plane.curves
            )
            if not is_explained and failures[pair] < _MOST_FAILURES and not plane.effort.is_spent:
                failures[pair] += not _cross_edge(plane, index, cell, neighbour, kinds)
    return plane


def rows_tried(count: int) -> list[int]:
    return sorted(set(np.linspace(0, count - 1, _ROWS_TRIED).round().astype(int).tolist()))


def _edges(lines: list[tuple[int, list[Cell]]], kinds: Collection[str]) -> Iterator[tuple[int, Cell, Cell]]:
    for index, cells in lines:
        for one, other in zip(cells, cells[1:], strict=False):
            for cell, neighbour in ((one, other), (other, one)):
                could_be_invaded = bool(cell.extinct - neighbour.extinct)
                is_wanted = cell.look != neighbour.look and (could_be_invaded or set(kinds) != {INVASION})
                # An invasion is found from the side that lacks the species, and a doubling from the shorter cycle.
                is_simpler = not neighbour.extinct - cell.extinct or could_be_invaded or neighbour.regime != cell.regime
                if cell.state is not None and is_wanted and is_simpler:
                    yield index, cell, neighbour


def _cross_edge(plane: Plane, index: int, cell: Cell, neighbour: Cell, kinds: Collection[str]) -> bool:
    assert cell.state is not None
    line = plane.family.along(index, cell.places)
    seed = solution_near(line, cell.places[index], cell.state, cell.period)
    if seed is None or not seed.spectrum.stable:
        return False
    target = neighbour.places[index] + np.sign(neighbour.places[index] - cell.places[index]) * _LOOK_AHEAD
    change = next(iter(follow_attractor(seed, target, 0, plane.effort).changes), None)
    if change is None or change.kind not in kinds or not _has_curve(change):
        return False
    if change.kind == DOUBLING and sum(curve.test.kind == DOUBLING for curve in plane.curves) >= _MOST_DOUBLING_CURVES:
        return False
    return plane.add(change, index, cell.places)
