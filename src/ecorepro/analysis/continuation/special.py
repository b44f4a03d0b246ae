"""Find the special points within a step."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

from ecorepro.analysis.continuation.anatomy import Group
from ecorepro.analysis.continuation.arclength import Point, locate
from ecorepro.analysis.continuation.criticality import criticality
from ecorepro.analysis.continuation.spectrum import BRANCH_POINT, CYCLE_FOLD, DOUBLING, FOLD, HOPF, TORUS, Test
from ecorepro.analysis.continuation.walk import Step

_EQUILIBRIUM_TOLERANCE, _CYCLE_TOLERANCE = 1e-12, 1e-9
_ON_EDGE = 1e-9
_FAINT = 1000
_JUMP = 1e-3
"""At a root, a test is smaller than this share of its change over the step. If not, it jumped."""


@dataclass(eq=False)
class Special:
    kind: str
    test: Test
    point: Point
    period: float
    """Of the cycle, or at a Hopf point of the cycles that are born there. NaN for any other equilibrium."""
    direction: str = ""
    coefficient: float = math.nan

    @property
    def invader(self) -> Group:
        return self.test.invader

    @property
    def value(self) -> float:
        return self.point.values[-1]

    @property
    def changes_attractor(self) -> bool:
        return self.point.spectrum.other_growth(self.test) < 0


def specials_in(step: Step) -> list[Special]:
    """In the order in which the step passes them."""
    found = list(_located(step))
    return sorted(found, key=lambda special: step.first.border @ special.point.unknowns)


def _value_of(test: Test, point: Point) -> float:
    return point.spectrum.tests[test]


def _tolerance(step: Step) -> float:
    """Along the branch. It is finer where the parameter is small beside its range."""
    point = step.first
    finest = _EQUILIBRIUM_TOLERANCE if math.isnan(point.period) else _CYCLE_TOLERANCE
    return finest * min(1, point.system.family.intervals[-1].relative(point.place))


def _located(step: Step) -> Iterator[Special]:
    ends = (step.first.spectrum, step.second.spectrum)
    for test in ends[0].tests:
        needs_pair = test.kind in (HOPF, TORUS)
        if not step.crosses(test) or (needs_pair and not any(end.values.imag.any() for end in ends)):
            continue
        is_faint = max(abs(end.tests[test]) for end in ends) < _FAINT * ends[0].noise
        if is_faint and not (step.goes_straight_on or step.turns_back):
            continue  # a continuum of neutral solutions at one value, along which the test is only noise
        point = locate(step.first, step.second, partial(_value_of, test), _tolerance(step))
        # On the very edge of the range, a sign change is often only a rate of zero.
        if point is None or not _ON_EDGE < point.place < point.system.family.intervals[-1].top - _ON_EDGE:
            continue
        is_smooth = abs(point.spectrum.tests[test]) <= _JUMP * abs(ends[0].tests[test] - ends[1].tests[test])
        pair = point.spectrum.critical_pair(test.kind) if needs_pair else None
        if (needs_pair and pair is None) or (test.kind in (HOPF, TORUS, DOUBLING) and not is_smooth):
            continue
        if pair is not None and test.kind == HOPF:
            yield Special(HOPF, test, point, 2 * math.pi / pair.imag, *criticality(point, pair.imag))
        elif test.kind in (FOLD, CYCLE_FOLD) and step.goes_straight_on:
            if is_smooth:
                # Where two branches cross, the equations no longer tell which tangent is whose.
                yield Special(BRANCH_POINT, test, replace(point, tangent=step.first.tangent), point.period)
        else:
            yield Special(test.kind, test, point, point.period)
