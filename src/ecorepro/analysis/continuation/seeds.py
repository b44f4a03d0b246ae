"""First points of branches: the equilibria, and the cycles that simulations settle on."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ecorepro.analysis.classifier.classify import classify_runs
from ecorepro.analysis.classifier.outcome import EQUILIBRIUM, PERIODIC
from ecorepro.analysis.continuation.arclength import Point, correct, unit_vector
from ecorepro.analysis.continuation.chart import Chart
from ecorepro.analysis.continuation.cycles import through
from ecorepro.analysis.continuation.equilibria import Equilibrium, search_equilibria
from ecorepro.analysis.continuation.family import Family
from ecorepro.analysis.continuation.mesh import FIRST_SEGMENTS, cycle_from
from ecorepro.analysis.continuation.orbits import amplitude, gap_after, turns
from ecorepro.analysis.continuation.spectrum import CYCLE_FOLD, FOLD, Test
from ecorepro.engine.runs import Floats
from ecorepro.models.numerics import Numerics

_REPEATS = 1e-5
_BRIEF = Numerics(rtol=1e-8, patience=2**14, budget=2**14, closure=1e-3)
"""Newton's method finishes a cycle, and chaos is of no use here, so the runs can be short."""


def equilibrium_seeds(family: Family, places: list[float]) -> Iterator[Point]:
    """Under forcing, the cycles of one season that lie near the equilibria of the equations frozen at the start."""
    for face in family.anatomy.faces():
        chart = Chart.of(family, face)
        for unknowns in search_equilibria(chart, np.array(places)[:, None]) if chart.is_possible else ():
            if seed := _at_rest(chart, unknowns[:-1], unknowns[-1:]):
                yield seed


class Reached(NamedTuple):
    """An equilibrium or a cycle that a run has settled on. The period of an equilibrium is NaN."""

    place: float
    state: Floats
    period: float
    turns: int


def reached_attractors(family: Family, places: list[float]) -> list[Reached]:
    """What the family's start reaches at each place, the simplest first."""
    parameters = np.array([family.parameters(np.array([place])) for place in places])
    runs = family.runs(np.tile(family.start, (len(places), 1)), parameters, _BRIEF.rtol)
    outcomes, found = classify_runs(runs, _BRIEF), []
    for place, outcome, state in zip(places, outcomes, runs.state, strict=True):
        if outcome["regime"] == EQUILIBRIUM:
            found.append(Reached(place, np.where(outcome["extinct"], 0, outcome["mean"]), np.nan, 0))
        elif outcome["regime"] == PERIODIC:
            count = int(min(outcome["peaks"][outcome["peaks"] > 0], default=1))
            found.append(Reached(place, np.where(outcome["extinct"], 0, state), outcome["period"], count))
    return sorted(found, key=lambda each: each.turns)


def solution_near(family: Family, place: float, state: Floats, period: float) -> Point | None:
    """The cycle that passes near a state, or with a period of NaN the equilibrium. Zeros stay zero."""
    anatomy, places = family.anatomy, np.array([place])
    chart = Chart.of(family, anatomy.face(tuple(np.flatnonzero(anatomy.positive & (state > 0)).tolist())))
    coordinates = chart.coordinates(state[chart.present])
    if not np.isfinite(coordinates).all():
        return None
    if np.isnan(period):
        return _at_rest(chart, coordinates, places)
    cycle = cycle_from(chart, coordinates, period, places)
    if cycle is None:
        return None
    # Several turns of a cycle solve the same equations, and a run that is still closing in may seem to repeat only so.
    for count in range(2, turns(cycle) + 1):
        if turns(cycle) % count == 0 and gap_after(cycle, cycle.period / count) <= _REPEATS * amplitude(cycle):
            return solution_near(family, place, state, period / count)
    return _if_isolated(cycle)


def _if_isolated(point: Point | None) -> Point | None:
    """Where solutions come in a continuum, as Lotka and Volterra's cycles do, none of them can be followed."""
    if point is None:
        return None
    spectrum = point.spectrum
    neutrality = spectrum.tests.get(Test(FOLD if np.isnan(point.period) else CYCLE_FOLD), 1)
    return point if abs(neutrality) > 10 * spectrum.noise else None


def _at_rest(chart: Chart, coordinates: Floats, places: Floats) -> Point | None:
    family = chart.family
    if not family.is_forced:
        unknowns = np.concatenate([coordinates, places])
        return _if_isolated(correct(Equilibrium(family, chart.face), unknowns, unit_vector(len(unknowns))))
    durations = np.full(FIRST_SEGMENTS, family.season(family.parameters(places)) / FIRST_SEGMENTS)
    system, unknowns = through(chart, np.tile(coordinates, (FIRST_SEGMENTS, 1)), durations, places)
    return _if_isolated(correct(system, unknowns, unit_vector(len(unknowns))))
