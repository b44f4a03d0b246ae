"""What users read about special points and the ends of branches."""

from collections.abc import Sequence

from ecorepro.analysis.continuation import endings
from ecorepro.analysis.continuation.spectrum import BRANCH_POINT, CYCLE_FOLD, DOUBLING, FOLD, HOPF, INVASION, TORUS
from ecorepro.models.model import Model

KIND_NAMES = {
    HOPF: "Hopf point",
    FOLD: "fold",
    INVASION: "invasion point",
    DOUBLING: "period doubling",
    CYCLE_FOLD: "fold of cycles",
    TORUS: "torus bifurcation",
    BRANCH_POINT: "branch point",
}

_ENDINGS = {
    endings.RANGE: "it reaches the edge of the range",
    endings.CLOSED: "it closes on itself",
    endings.INFINITE_PERIOD: "the period grows without bound, as it does at a homoclinic or heteroclinic loop",
    endings.STALLED: "Newton's method fails even for very short steps",
    endings.TOO_LONG: "it was given up after too many steps",
    HOPF: "the cycle shrinks to an equilibrium at a Hopf point",
    DOUBLING: "it meets the cycle of half its period at a period doubling",
    INVASION: "it crosses another branch",
    BRANCH_POINT: "it meets another branch",
}


def ending_words(ending: endings.Ending, model: Model) -> str:
    names = [model.variables[row] for row in ending.variables]
    if ending.reason == endings.UNBOUNDED:
        return f"{together(names)} {'grows' if len(names) == 1 else 'grow'} without bound"
    if ending.reason == INVASION and names:
        return f"{together(names)} {'falls' if len(names) == 1 else 'fall'} to zero"
    return _ENDINGS[ending.reason]


def together(names: Sequence[str]) -> str:
    *others, last = names
    return f"{', '.join(others)} and {last}" if others else last
