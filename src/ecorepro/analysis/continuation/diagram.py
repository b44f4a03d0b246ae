"""Explore every branch that the seeds lead to, in one parameter."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from ecorepro.analysis.continuation.arclength import Point, between
from ecorepro.analysis.continuation.effort import Effort
from ecorepro.analysis.continuation.endings import CLOSED, RANGE, STALLED, TOO_LONG, Ending
from ecorepro.analysis.continuation.family import Family
from ecorepro.analysis.continuation.orbits import turns
from ecorepro.analysis.continuation.seeds import Reached, equilibrium_seeds, reached_attractors, solution_near
from ecorepro.analysis.continuation.special import Special, specials_in
from ecorepro.analysis.continuation.spectrum import BRANCH_POINT, DOUBLING, HOPF, INVASION
from ecorepro.analysis.continuation.switching import DEPARTURE, JOINS, departures, parent
from ecorepro.analysis.continuation.walk import FIRST_STEP, Step, walk

DOUBLINGS = 3
_MOST_BRANCHES = 300
_COST_OF_A_SPECIAL_POINT = 3
_EQUILIBRIUM_PLACES, _RUN_PLACES = 7, 15
_SHORT = 4
"""Turns."""
_SAME_VALUE, _SAME_PERIOD = 2e-7, 3e-3


@dataclass
class End:
    """`junction` is the special point of another branch at which this one begins or ends."""

    ending: Ending
    point: Point
    junction: Special | None = None


@dataclass
class Branch:
    points: list[Point]
    """In order from the first end to the second, with its own special points among them."""
    specials: list[Special]
    steps: list[Step]
    ends: tuple[End, End]
    doublings: int
    """How many period doublings lead to it from a cycle of one turn, or would lead to one as long."""

    def holds(self, point: Point) -> bool:
        own = self.points[0]
        if own.system.face != point.system.face or math.isnan(own.period) != math.isnan(point.period):
            return False
        return any(step.find(point) for step in self.steps)

    def explains(self, cycle: Reached) -> bool:
        """Whether it is stable at the cycle's place with the same period, which spares solving for that cycle."""
        face, family = self.points[0].system.face, self.points[0].system.family
        if family.is_forced or cycle.state[list(face.absent)].any() or not cycle.state[list(face.present)].all():
            return False
        for step in self.steps:
            first, second = step.first, step.second
            is_beside = (first.place - cycle.place) * (second.place - cycle.place) < 0
            if is_beside and first.spectrum.stable and second.spectrum.stable:
                guess = between(first, second, (cycle.place - first.place) / (second.place - first.place))
                if abs(first.system.period(guess) / cycle.period - 1) < _SAME_PERIOD:
                    return True
        return False


@dataclass
class Diagram:
    family: Family
    doublings: int = DOUBLINGS
    effort: Effort = field(default_factory=Effort)
    branches: list[Branch] = field(default_factory=list)
    unexplored: list[Special] = field(default_factory=list)
    """Special points at which a branch begins that could not be picked up."""
    is_cut_short: bool = False
    _waiting: list[tuple[Special, int]] = field(default_factory=list)
    _joined: set[Special] = field(default_factory=set)

    def explore(self, seeds: Iterable[Point]) -> None:
        """Follow the branch of each seed that is new, and then those that begin at their special points."""
        for seed in seeds:
            self._from_seed(seed)
        while self._waiting:
            # The simplest cycles go first, in case the search is cut short.
            self._waiting.sort(key=lambda entry: (entry[1], entry[0].period if entry[1] else 0))
            special, doublings = self._waiting.pop(0)
            if special not in self._joined and self._has_room():
                self._from_special(special, doublings)

    @property
    def is_complete(self) -> bool:
        """Whether every branch that the search came upon was followed to a natural end."""
        reasons = {end.ending.reason for branch in self.branches for end in branch.ends}
        return not (self.is_cut_short or self.unexplored or reasons & {STALLED, TOO_LONG})

    def _has_room(self) -> bool:
        self.is_cut_short |= len(self.branches) >= _MOST_BRANCHES or self.effort.is_spent
        return not self.is_cut_short

    def _from_seed(self, seed: Point) -> None:
        doublings = 0 if math.isnan(seed.period) else math.ceil(math.log2(turns(seed)))
        if any(branch.holds(seed) for branch in self.branches) or not self._has_room():
            return
        ahead = self._leg(seed, FIRST_STEP, End(Ending(CLOSED), seed), doublings)
        if ahead.ends[1].ending.reason != CLOSED:
            back = self._leg(seed.reversed(), FIRST_STEP, ahead.ends[0], doublings)
            points, specials = back.points[:0:-1] + ahead.points, back.specials[::-1] + ahead.specials
            ahead = Branch(points, specials, back.steps + ahead.steps, (back.ends[1], ahead.ends[1]), doublings)
        self._add(ahead, ahead.ends)

    def _from_special(self, special: Special, doublings: int) -> None:
        self._joined.add(special)
        if not (starts := departures(special)):
            self.unexplored.append(special)
        if special.kind == BRANCH_POINT and _is_transcritical(special, starts):
            special.kind = INVASION
        for start in starts:
            is_inside = 0 < start.place < self.family.intervals[0].top
            if is_inside and not any(branch.holds(start) for branch in self.branches):
                origin = End(Ending(special.kind, special.invader), start, special)
                branch = self._leg(start, FIRST_STEP * 3 if special.invader else DEPARTURE, origin, doublings)
                self._add(branch, branch.ends[1:])

    def _leg(self, start: Point, length: float, origin: End, doublings: int) -> Branch:
        points, specials, steps = [start], list[Special](), []
        for step in walk(start, length):
            steps.append(step)
            found = specials_in(step)
            specials += found
            if step.second is not step.first:
                points += [*(special.point for special in found), step.second]
            self.effort.spend(step, 1 + _COST_OF_A_SPECIAL_POINT * len(found))
            if self.effort.is_overdrawn:
                break
        ending = steps[-1].ending or Ending(TOO_LONG)
        return Branch(points, specials, steps, (origin, End(ending, points[-1])), doublings)

    def _add(self, branch: Branch, loose_ends: Iterable[End]) -> None:
        self.branches.append(branch)
        for special in branch.specials:
            doublings = branch.doublings + (special.kind == DOUBLING)
            if special.kind in (HOPF, INVASION, DOUBLING, BRANCH_POINT) and doublings <= self.doublings:
                self._waiting.append((special, doublings))
        for end in loose_ends:
            if end.ending.reason in (HOPF, INVASION, DOUBLING):
                self._join(end)

    def _join(self, end: End) -> None:
        """Find the special point at which a branch has arrived, on a branch that may itself be new."""
        if seed := parent(end.point, end.ending):
            self._from_seed(seed)
            owners = [branch for branch in self.branches if branch.holds(seed)]
            near = [each for branch in owners for each in branch.specials if _could_be(each, end, seed)]
            end.junction = min(near, key=lambda each: abs(each.point.place - seed.place), default=None)
        if end.junction:
            self._joined.add(end.junction)
        elif min(end.point.place, self.family.intervals[0].top - end.point.place) < JOINS:
            end.ending = Ending(RANGE)

    def specials(self) -> list[tuple[int, Special]]:
        """Each with its branch's index, by value. Mirror images and the like are listed once."""
        found = [(index, special) for index, branch in enumerate(self.branches) for special in branch.specials]
        distinct: list[tuple[int, Special]] = []
        for index, special in sorted(found, key=lambda pair: not pair[1].changes_attractor):
            if not any(_is_same(special, other) for _, other in distinct):
                distinct.append((index, special))
        return sorted(distinct, key=lambda pair: pair[1].value)


def follow_all(diagram: Diagram) -> Diagram:
    """Start from the equilibria, and from what the start reaches, across the range and at the model's own value."""
    family = diagram.family
    interval, own = family.intervals[0], family.inputs[family.intervals[0].name]
    own_place = [interval.place(own)] if interval.low < own < interval.high else []
    with np.errstate(all="ignore"):
        diagram.explore(equilibrium_seeds(family, interval.across(_EQUILIBRIUM_PLACES)))
        for reached in reached_attractors(family, own_place + interval.across(_RUN_PLACES)):
            # A long cycle that no short one leads to is usually one of the endless windows in chaos.
            has_cycles = any(branch.points[0].period > 0 for branch in diagram.branches)
            is_wanted = reached.turns <= _SHORT or reached.place in own_place or not has_cycles
            if is_wanted and not any(branch.explains(reached) for branch in diagram.branches):
                diagram.explore(filter(None, [solution_near(family, reached.place, reached.state, reached.period)]))
    return diagram


def _could_be(special: Special, end: End, seed: Point) -> bool:
    if special.kind != end.ending.reason or abs(special.point.place - seed.place) > JOINS:
        return False
    is_other_cycle = abs(special.point.period / seed.period - 1) > JOINS
    return not is_other_cycle and set(special.invader) <= set(end.ending.variables)


def _is_transcritical(special: Special, starts: list[Point]) -> bool:
    """At a pitchfork, both halves of the new branch lie on the same side."""
    return len(starts) == 2 and math.prod(start.place - special.point.place for start in starts) < 0


def _is_same(one: Special, other: Special) -> bool:
    interval = one.point.system.family.intervals[0]
    is_near = abs(one.point.place - other.point.place) <= _SAME_VALUE * interval.relative(one.point.place)
    same_period = np.isclose(one.period, other.period, rtol=1e-4, atol=0, equal_nan=True)
    return (one.kind, one.invader) == (other.kind, other.invader) and is_near and bool(same_period)
