"""Confirm a run's outcome with SciPy, which shares no numerical code with the engine."""

from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
import sympy
from scipy.integrate import solve_ivp

from ecorepro.analysis.classifier.describe import dying
from ecorepro.engine.runs import Floats
from ecorepro.engine.structure import split_population
from ecorepro.expressions.symbolic import to_sympy
from ecorepro.models.model import Model

_TOLERANCE = 1e-9
_NUDGE = 1e-6
_ABSENT = 1e-100
_MOST_EVALUATIONS = 300_000

Opinion = tuple[bool | None, str]
"""Whether SciPy agrees, or None if it could not tell, and what it found."""


class _TooLongError(Exception):
    pass


@cache
def _factors(model: Model) -> tuple[Floats, Callable[..., list[float]]]:
    """Each variable's power, and a function of all inputs that gives the growth factors."""
    symbols = {name: sympy.Symbol(f"input{index}", real=True) for index, name in enumerate(model.inputs)}
    split = [split_population(to_sympy(model.equations[name], symbols), symbols[name]) for name in model.variables]
    function = sympy.lambdify(list(symbols.values()), [factor for _, factor in split], "math", cse=True)
    return np.array([power for power, _ in split], dtype=float), function


def second_opinion(model: Model, inputs: dict[str, float], row: Any) -> Opinion:
    """`row` is the run's row of `survey`."""
    try:
        with np.errstate(all="ignore"):
            return _Confirmation(model, inputs, row).opinion()
    except (_TooLongError, ArithmeticError, ValueError, TypeError):
        return None, "SciPy could not finish this run."


class _Confirmation:
    def __init__(self, model: Model, inputs: dict[str, float], row: Any) -> None:
        self.model, self.row, self.evaluations = model, row, 0
        self.powers, self.factors = _factors(model)
        self.parameters = [float(inputs[name]) for name in model.parameters]
        self.start = np.array([inputs[name] for name in model.variables])
        self.state = np.array([row[f"end_{name}"] for name in model.variables])

    def rates(self, time: float, extended: Floats) -> Floats:
        """Of the state, then of the integrals of the growth factors."""
        self.evaluations += 1
        if self.evaluations > _MOST_EVALUATIONS:
            raise _TooLongError
        state = extended[: len(self.powers)]
        factors = self.factors(*[value or _ABSENT for value in state.tolist()], *self.parameters)
        return np.concatenate([state**self.powers * factors, factors])

    def solve(self, state: Floats, duration: float) -> Any:
        floor = np.r_[np.where(self.powers > 0, 1e-300, 1e-3 * _TOLERANCE), np.full(len(state), 1e-6)]
        return solve_ivp(self.rates, (0, duration), np.r_[state, 0 * state], "DOP853", rtol=_TOLERANCE, atol=floor)

    def opinion(self) -> Opinion:
        regime, n = self.row["regime"], len(self.state)
        if regime == "blow-up":
            time = self.row["blow_up_time"]
            stopped = self.solve(self.start, 1.01 * time)
            if stopped.success:  # a long chaotic prelude takes another course in another solver
                return None, f"SciPy does not blow up by t = {1.01 * time:.6g}."
            return True, f"SciPy's step collapses at t = {stopped.t[-1]:.6g}."
        if regime == "equilibrium":
            opinion, growth = self._rest(), self.rates(0, self.state)[n:]
        elif regime == "periodic":
            orbit = self.solve(self.state, self.row["period"]).y
            miss = np.max(np.abs(orbit[:n, -1] - self.state) / (np.abs(orbit[:n]).max(axis=1) + _ABSENT))
            opinion = bool(miss < 0.02), f"SciPy returns to within {miss:.0e} of the start after one period."
            growth = orbit[n:, -1] / self.row["period"]
        elif regime == "chaotic":
            duration = 10 / self.row["leading"]
            orbit, beside = (self.solve(self.state * (1 + nudge), duration).y for nudge in (0, _NUDGE))
            apart = np.max(np.abs(orbit[:n, -1] - beside[:n, -1]) / (np.abs(orbit[:n]).max(axis=1) + _ABSENT)) / _NUDGE
            opinion = (
                apart > 30 or None,
                f"In SciPy two close orbits part by a factor of {apart:.0e} by t = {duration:.3g}.",
            )
            growth = orbit[n:, -1] / duration
        else:
            return None, ""
        rates = {name: growth[self.model.variables.index(name)] for name in dying(self.row)}
        agrees = opinion[0] and all(rate * self.row[f"growth_{name}"] > 0 for name, rate in rates.items())
        invasions = [f"It gives {name} an invasion rate of {rate:.3g}." for name, rate in rates.items()]
        return agrees if agrees is None else bool(agrees), " ".join([opinion[1], *invasions])

    def _rest(self) -> Opinion:
        attracts = self.row["leading"] < -1e-9
        duration = -12 / self.row["leading"] if attracts else min(self.row["horizon"], 100)
        n, size = len(self.state), np.abs(self.state) + 1e-6 * (self.powers == 0)
        end = self.solve(self.state + 1e-4 * size, duration).y[:n, -1]
        left = np.max(np.abs(end - self.state) / (size + _ABSENT))
        agrees = bool(left < (1e-4 if attracts else 1e-2))
        return agrees, f"In SciPy a nudge of 1e-04 off the equilibrium is {left:.0e} by t = {duration:.0f}."
