"""Follow one attractor in one direction, until it is lost."""

from dataclasses import dataclass, field

from ecorepro.analysis.continuation.arclength import Point
from ecorepro.analysis.continuation.effort import Effort
from ecorepro.analysis.continuation.endings import RANGE, Ending
from ecorepro.analysis.continuation.special import Special, specials_in
from ecorepro.analysis.continuation.spectrum import DOUBLING, HOPF, INVASION
from ecorepro.analysis.continuation.switching import DEPARTURE, JOINS, departures, parent
from ecorepro.analysis.continuation.walk import FIRST_STEP, Step, walk

_MOST_WORK = 10_000


@dataclass
class Fate:
    last: Point
    effort: Effort
    changes: list[Special] = field(default_factory=list)
    """The doublings and halvings that the attractor went through, and last whatever ended it."""
    arrived: bool = False
    """Whether it was still there at the target."""
    ending: Ending | None = None
    """Why its branch ends, if that is at no special point."""


def follow_attractor(seed: Point, target: float, doublings: int, effort: Effort | None = None) -> Fate:
    """Walk from a stable solution to the place `target`, through at most so many doublings and halvings."""
    side = 1 if target > seed.place else -1
    fate, start, length = Fate(seed, effort or Effort(_MOST_WORK)), _heading(seed, side), FIRST_STEP
    while True:
        change, following = _first_change(fate, start, length, side, target)
        if change is None:
            return fate
        fate.changes.append(change)
        if change.kind != DOUBLING or len(fate.changes) > doublings:
            return fate
        # A subcritical doubling leads back, and leaves no attractor to follow.
        onward = [following] if following else [each for each in departures(change) if each.spectrum.stable]
        if not onward:
            return fate
        start, length = onward[0], DEPARTURE


def _first_change(
    fate: Fate, start: Point, length: float, side: int, target: float
) -> tuple[Special | None, Point | None]:
    """Also gives a point just past a halving. Where there is no change, it says why in `fate`."""
    for step in walk(start, length):
        change = next((special for special in specials_in(step) if special.changes_attractor), None)
        fate.last = change.point if change else step.second
        if side * (fate.last.place - target) >= 0 or (not change and step.ending == Ending(RANGE)):
            fate.arrived = True
            return None, None
        fate.effort.spend(step)
        if change or fate.effort.is_overdrawn:
            return change, None
    assert step.ending is not None
    fate.ending = step.ending
    if step.ending.reason not in (HOPF, INVASION, DOUBLING) or (seed := parent(step.second, step.ending)) is None:
        return None, None
    junction, past = _junction(_heading(seed, side), step.ending)
    if junction is None:
        return None, None
    fate.ending, fate.arrived = None, side * (junction.point.place - target) >= 0
    return (None, None) if fate.arrived else (junction, past)


def _junction(seed: Point, ending: Ending) -> tuple[Special | None, Point | None]:
    """The special point just ahead on the simpler branch, at which the attractor merges with it."""
    step: Step
    for step in walk(seed, DEPARTURE):
        for special in specials_in(step):
            if special.kind == ending.reason and set(special.invader) <= set(ending.variables):
                return special, step.second
        if abs(step.second.place - seed.place) > JOINS:
            break
    return None, None


def _heading(point: Point, side: int) -> Point:
    return point if side * point.tangent[-1] > 0 else point.reversed()
