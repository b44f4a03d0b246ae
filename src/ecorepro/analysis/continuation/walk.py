"""Step along a branch until it ends."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ecorepro.analysis.continuation.arclength import Point, between, correct, locate, norm, unit_vector
from ecorepro.analysis.continuation.endings import CLOSED, RANGE, STALLED, TOO_LONG, Ending, Watch
from ecorepro.analysis.continuation.mesh import remeshed
from ecorepro.analysis.continuation.orbits import same_solution
from ecorepro.analysis.continuation.spectrum import CYCLE_FOLD, FOLD, Test
from ecorepro.engine.runs import Floats

FIRST_STEP, LONGEST_STEP = 0.1, 0.5
_STRIDE = 1.0
"""The most that a step moves the parameters' places, in longest steps."""
_SHORTEST_STEP = 1e-6
_FINE_STEP = 0.005
"""Steps are not made shorter than this only to look more closely."""
_WANTED_TURN, _SHARPEST_TURN = 0.3, 0.75
"""Of the tangent in one step, in radians."""
_ROUGH_EQUILIBRIUM, _ROUGH_CYCLE, _ROUGH_CURVE = 4e-4, 2e-3, 1e-2
"""The last correction, as a share of the step. What remains is about its square."""
_SAFE_FROM_ZERO = 300
_OVERSHOOT = 1.5
_SLOW_ITERATIONS = 5
_MOST_STEPS = 1000
_ROUGH_PLACE, _ON_STEP = 1e-6, 1e-3
_LEVEL = 1e-5
"""A tangent's component below this may be noise."""


@dataclass(frozen=True)
class Step:
    """Two neighbouring points of one system, between which others can be located."""

    first: Point
    second: Point
    ending: Ending | None = None

    def crosses(self, test: Test) -> bool:
        before, after = self.first.spectrum.tests[test], self.second.spectrum.tests[test]
        is_clear = abs(before - after) > self.first.spectrum.noise
        return is_clear and (before > 0) != (after > 0)

    @property
    def goes_straight_on(self) -> bool:
        """Whether the parameter clearly moves the same way at both points."""
        return self._slopes[0] > _LEVEL or self._slopes[1] < -_LEVEL

    @property
    def turns_back(self) -> bool:
        return self._slopes[0] < -_LEVEL and self._slopes[1] > _LEVEL

    @property
    def _slopes(self) -> list[float]:
        return sorted((self.first.tangent[-1], self.second.tangent[-1]))

    def find(self, point: Point) -> Point | None:
        """Where the step passes through a solution on the same face, if it does."""
        periods = (self.first.period, self.second.period)
        if point.period < 0.9 * min(periods) or point.period > 1.1 * max(periods):
            return None
        low, high = sorted((self.first.place, self.second.place))
        reach = self.first.length(self.second.unknowns - self.first.unknowns) * max(map(abs, self._slopes))
        pieces = [(self.first, self.second)]
        if self.turns_back and low - reach <= point.place <= high + reach:
            tip = locate(self.first, self.second, lambda each: float(each.tangent[-1]), _ROUGH_PLACE)
            pieces = [(self.first, tip), (tip, self.second)] if tip else pieces
        for first, second in pieces:
            if min(first.place, second.place) <= point.place <= max(first.place, second.place):
                if math.isnan(point.period) and _lies_between(point, first, second):
                    return point if first.border @ point.tangent > 0 else point.reversed()
                found = locate(first, second, lambda each: each.place - point.place, _ROUGH_PLACE)
                if found is not None and same_solution(found, point):
                    return found
        return None


def _lies_between(equilibrium: Point, first: Point, second: Point) -> bool:
    """A quick test that needs no solving. Unlike a cycle, an equilibrium has the same unknowns on every visit."""
    share = float(first.border @ (equilibrium.unknowns - first.unknowns))
    whole = float(first.border @ (second.unknowns - first.unknowns))
    return whole > 0 and first.length(between(first, second, share / whole) - equilibrium.unknowns) < _ON_STEP


def walk(
    start: Point, length: float = FIRST_STEP, longest: float = LONGEST_STEP, most: int = _MOST_STEPS
) -> Iterator[Step]:
    """Steps in the direction of the start's tangent. The last one has an ending."""
    here, watch, bend = start, Watch(start), np.zeros(0)
    for count in range(1, most + 1):
        centred = here.centred()
        here = remeshed(centred)
        bend = bend if here is centred and len(bend) else np.zeros(len(here.unknowns))
        length = min(length, longest * _STRIDE / max(norm(here.tangent[-len(here.places) :]), 1e-300))
        while (step := _attempt(here, length, bend)) is None or watch.has_jumped(step.second):
            length /= 2.5
            if length < _SHORTEST_STEP:
                yield Step(here, here, watch.stalled(here) or Ending(STALLED))
                return
        ending = step.ending or watch.ending(here, step.second)
        if ending is None and count > 3 and (again := step.find(start)):
            step, ending = Step(here, again), Ending(CLOSED)
        if ending is None and count == most:
            ending = Ending(TOO_LONG)
        yield Step(here, step.second, ending)
        if ending:
            return
        bend = (step.second.tangent - here.tangent) / length
        here, length = step.second, min(_next_length(step, length), longest, watch.room)


def _attempt(here: Point, length: float, bend: Floats) -> Step | None:
    """None if the step fails, or is too long to trust. `bend` is how the tangent changed along the last step."""
    guess = here.unknowns + length * here.tangent + length**2 / 2 * bend
    if _exit(here, guess) is None:
        there = _corrected(here, guess, length)
        if there is None or here.length(there.unknowns - guess) > _SHARPEST_TURN * length:
            return None
        if _exit(here, there.unknowns) is None:
            step = Step(here, there)
            return step if _is_sound(step, length) else None
        guess = there.unknowns
    index, bound = _exit(here, guess) or (0, 0.0)
    share = (bound - here.unknowns[index]) / (guess[index] - here.unknowns[index])
    if not share * length > _SHORTEST_STEP:
        return Step(here, here, Ending(RANGE))
    guess = here.unknowns + share * (guess - here.unknowns)
    guess[index] = bound
    edge = correct(here.system, guess, math.copysign(1, bound - here.unknowns[index]) * unit_vector(len(guess), index))
    if edge is None or here.length(edge.unknowns - guess) > _SHARPEST_TURN * length:
        return None
    edge.unknowns[index] = bound
    step = Step(here, edge, Ending(RANGE))
    return step if _is_sound(step, length) else None


def _corrected(here: Point, guess: Floats, length: float) -> Point | None:
    """A point on the way needs few digits, unless the sign of a test or of the parameter's slope hangs on them."""
    fine = here.system.tolerance
    if len(here.places) > 1:
        rough = _ROUGH_CURVE * length
    else:
        rough = (_ROUGH_EQUILIBRIUM if math.isnan(here.period) else _ROUGH_CYCLE) * length
    there = correct(here.system, guess, here.border, max(fine, rough))
    if there is None or len(there.places) > 1:
        return there
    nearest_zero = min(map(abs, [*there.spectrum.tests.values(), there.tangent[-1]]))
    if there.error < fine or nearest_zero > _SAFE_FROM_ZERO * there.error:
        return there
    return correct(here.system, there.unknowns, here.border)


def _exit(here: Point, unknowns: Floats) -> tuple[int, float] | None:
    """The first bound that the way from here to these unknowns crosses: the unknown's index, and the bound."""
    intervals, exits = here.system.family.intervals, []
    for index, interval in enumerate(intervals, -len(intervals)):
        bound = min(max(unknowns[index], 0.0), interval.top)
        if bound != unknowns[index]:
            exits.append((abs(bound - here.unknowns[index]) / abs(unknowns[index] - bound), index, bound))
    return min(exits)[1:] if exits else None


def _turn(step: Step) -> float:
    along = float(step.first.border @ step.second.tangent) / step.first.length(step.second.tangent)
    return math.acos(min(max(along, -1), 1))


def _is_sound(step: Step, length: float) -> bool:
    if length <= _FINE_STEP:
        # Equations with min, max or abs have true corners, which no shorter step would round off.
        return _turn(step) < _SHARPEST_TURN or length < 100 * _SHORTEST_STEP
    if _turn(step) > _SHARPEST_TURN:
        return False
    if len(step.first.places) > 1:
        return True
    # A turn without a fold passes through a simpler solution, such as an equilibrium, and comes back the same way.
    folds = any(step.crosses(test) for test in step.first.spectrum.tests if test.kind in (FOLD, CYCLE_FOLD))
    return (folds or not step.turns_back) and _is_explained(step)


def _is_explained(step: Step) -> bool:
    """Whether the tests that changed sign account for the change in the number of unstable directions."""
    before, after = step.first.spectrum, step.second.spectrum
    explained = sum(test.directions for test in before.tests if step.crosses(test))
    return abs(before.unstable_count - after.unstable_count) <= explained


def _next_length(step: Step, length: float) -> float:
    factor = min(2.0, max(0.5, _WANTED_TURN / max(_turn(step), 1e-9)))
    if step.second.iterations >= _SLOW_ITERATIONS:
        factor = min(factor, 0.8)
    wanted = factor * length
    if len(step.first.places) > 1:
        return wanted
    # A test that nears zero may dip below it and come back, so do not stride far past where it seems to get there.
    before, after = step.first.spectrum, step.second.spectrum
    for test, value in after.tests.items():
        fall = abs(before.tests[test]) - abs(value)
        if fall > 0 and before.tests[test] * value > 0 and abs(value) > after.noise:
            wanted = min(wanted, max(_OVERSHOOT * length * abs(value) / fall, _FINE_STEP))
    return wanted
