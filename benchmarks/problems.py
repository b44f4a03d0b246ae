"""The sweeps on which every solver is measured."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
import sympy

from ecorepro.engine.runs import Floats
from ecorepro.expressions.symbolic import symbol, to_sympy
from ecorepro.models.model import Model, load_model

RUNS = 4096


@dataclass(frozen=True)
class Problem:
    name: str
    source: str
    parameter: str
    span: tuple[float, float]
    t_end: float
    t_error: float
    """The error is measured here, before chaos has magnified it."""
    t_orthonormal: float
    """The longest that a peer can go without orthonormalising its tangent vectors."""
    plane: dict[str, tuple[float, float]]
    """For scans: a region without chaos, in which a point costs much the same everywhere."""
    has_populations: bool = True

    @cached_property
    def model(self) -> Model:
        return load_model(self.source)

    @property
    def start(self) -> Floats:
        return np.array(list(self.model.start.values()))

    def values(self, count: int) -> Floats:
        return np.linspace(*self.span, count)

    @cached_property
    def symbols(self) -> list[sympy.Symbol]:
        """The variables, then the swept parameter."""
        return [symbol(name) for name in (*self.model.variables, self.parameter)]

    @cached_property
    def equations(self) -> list[sympy.Expr]:
        """With the other parameters as constants, which favours the peers."""
        fixed = {
            name: sympy.Float(value, 17) for name, value in self.model.parameters.items() if name != self.parameter
        }
        return [to_sympy(equation, fixed) for equation in self.model.equations.values()]

    @cached_property
    def per_capita(self) -> list[sympy.Expr] | None:
        """The rates of the logarithms, if every variable is a population."""
        if not self.has_populations:
            return None
        pairs = zip(self.symbols, self.equations, strict=False)
        return [sympy.Add(*(term / variable for term in sympy.Add.make_args(rate))) for variable, rate in pairs]

    def error(self, ends: Floats, reference: Floats) -> float:
        """The median over the runs of the greatest relative error: of each population, or else of the state."""
        scale = np.abs(reference) if self.per_capita else np.linalg.norm(reference, axis=1, keepdims=True)
        return float(np.median((np.abs(ends - reference) / scale).max(axis=1)))


def _own(name: str) -> str:
    return str(Path(__file__).with_name("models") / f"{name}.yaml")


PROBLEMS = [
    Problem(
        "upadhyay/chain", "upadhyay/chain", "w11", (0.01, 0.09), 2000, 200, 20, {"w11": (0.15, 0.2), "w6": (0.3, 0.6)}
    ),
    Problem("rai/holling", "rai/holling", "K", (25, 60), 500, 50, 10, {"a1": (0.5, 1), "K": (25, 40)}),
    Problem("Lorenz", _own("lorenz"), "rho", (20, 40), 100, 5, 1, {"rho": (2, 15), "sigma": (8, 12)}, False),
    Problem("slow Ivlev", _own("slow-ivlev"), "b1", (2, 3.2), 2000, 200, 20, {"b1": (0.5, 1), "d2": (0.01, 0.02)}),
    # The engine was not tuned on these two. Keep it so, or replace them.
    Problem(
        "bioenergetic", _own("bioenergetic"), "K", (0.9, 0.99), 2000, 200, 20, {"K": (0.5, 0.8), "xp": (0.06, 0.1)}
    ),
    Problem("Ivlev", _own("ivlev"), "K", (2, 4), 1000, 100, 10, {"K": (1, 3), "d2": (0.12, 0.14)}),
]
