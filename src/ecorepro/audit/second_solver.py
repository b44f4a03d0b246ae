"""Confirm a run's outcome with SciPy, which shares no numerical code with the engine."""

import math
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

from ecorepro.analysis.classifier.describe import dying
from ecorepro.audit.words import figure, joined
from ecorepro.engine.runs import Floats
from ecorepro.models.forcing import forcing_of
from ecorepro.models.model import Model

_TOLERANCE = 1e-9
_GROWTH_TOLERANCE = 1e-6
_MOST_EVALUATIONS = 300_000
_ABSENT = 1e-100
"""Stands for zero, where an equation has a pole or a limit there."""
_SEED = 1e-30
"""The size at which stages that have died out together are put back: far too small to affect the rest."""

_CYCLE_CLOSES = 0.02
_CHAOS_NUDGE, _CHAOS_FOLDS, _CHAOS_PARTS, _CHAOS_SAMPLES = 1e-6, 10, 30, 500
_REST_NUDGE, _REST_FOLDS, _NEUTRAL_DRIFT, _NEUTRAL_TIME = 1e-4, 12, 1e-2, 100
_INVASION_FOLDS = 5
_NO_RATE = 1e-9
"""A rate closer to zero has no sign that two solvers must share."""
_COLLAPSED = 1e-3
_STEPS_A_WAVE, _WAVES_AVERAGED = 4, 200

Opinion = tuple[bool | None, str]
"""Whether SciPy agrees, or None if it could not tell, and what it found."""


class _TooLongError(Exception):
    pass


@cache
def _factors(model: Model) -> tuple[Floats, Callable[..., list[float]]]:
    """Each variable's power p in x' = xᵖ·q, and a function of all inputs that gives each q."""
    import sympy

    from ecorepro.engine.structure import split_population
    from ecorepro.expressions.symbolic import to_sympy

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
        self.exponents = [int(power) for power in self.powers]
        self.stand_ins = [_ABSENT if power else 0.0 for power in self.exponents]
        self.count = len(model.variables)
        self.parameters = [float(inputs[name]) for name in model.parameters]
        self.first_time = float(inputs[model.clock]) if model.clock else None
        self.start_time = float(row[f"end_{model.clock}"]) if model.clock else None
        self.forcing = forcing_of(model, {name: inputs[name] for name in model.parameters}, {})
        self.start = np.array([inputs[name] for name in model.variables])
        self.state = np.array([row[f"end_{name}"] for name in model.variables])
        self.is_dying = np.isin(model.variables, dying(row))
        self.is_extinct = np.isin(model.variables, row["extinct"])
        # A running total, such as the cases so far, grows for ever and has no range.
        self.is_bounded = ~np.isnan([row[f"max_{name}"] for name in model.variables])

    def rates(self, time: float, extended: Floats) -> list[float]:
        """Of the state, then of the integrals of the growth factors. Plain floats are several times faster here."""
        self.evaluations += 1
        if self.evaluations > _MOST_EVALUATIONS:
            raise _TooLongError
        state, clock = extended.tolist()[: self.count], [] if self.start_time is None else [self.start_time + time]
        nonzero = [value or stand_in for value, stand_in in zip(state, self.stand_ins, strict=True)]
        factors = self.factors(*nonzero, *self.parameters, *clock)
        return [x**power * q for x, power, q in zip(state, self.exponents, factors, strict=True)] + factors

    def _absolute_tolerances(self, seeded: bool = False) -> Floats:
        """None to speak of for a population, whose error is relative at any depth."""
        size = np.fmax(np.abs(self.start), np.abs(self.state))
        floor = np.where(self.powers > 0, 1e-300, 1e-3 * _TOLERANCE * np.where(size > 0, size, 1))
        if seeded:
            floor[self.is_extinct] = 1e-3 * _TOLERANCE * _SEED
        return np.concatenate([floor, np.full(self.count, _GROWTH_TOLERANCE)])

    def solve(self, state: Floats, duration: float, seeded: bool = False, **options: Any) -> Any:
        from scipy.integrate import solve_ivp

        extended, floor = np.r_[state, np.zeros(self.count)], self._absolute_tolerances(seeded)
        options["max_step"] = self.forcing.shortest_wave[0] / _STEPS_A_WAVE
        return solve_ivp(self.rates, (0, duration), extended, "DOP853", rtol=_TOLERANCE, atol=floor, **options)

    def _from_the_start(self, duration: float) -> Any:
        self.start_time = self.first_time
        return self.solve(self.start, duration)

    def solve_quickly(self, state: Floats, duration: float) -> Floats:
        """By LSODA, whose loop is compiled, for the long runs that chaos needs: [variable, time]."""
        from scipy.integrate import odeint

        extended, times = np.r_[state, np.zeros(self.count)], np.linspace(0, duration, _CHAOS_SAMPLES)
        tolerances = {"rtol": _TOLERANCE / 10, "atol": self._absolute_tolerances()}
        return np.asarray(odeint(self.rates, extended, times, tfirst=True, mxstep=_MOST_EVALUATIONS, **tolerances).T)

    def opinion(self) -> Opinion:
        tests = {"equilibrium": self._rest, "periodic": self._cycle, "chaotic": self._chaos}
        if self.row["regime"] == "blow-up":
            return self._blow_up()
        if self.row["regime"] not in tests:
            return None, ""
        if self.is_extinct.all():
            return self._collapse()
        (agrees, sentence), growth = tests[self.row["regime"]]()
        rates = growth[self.is_dying]
        if (self.powers[self.is_dying] == 0).any():
            rates = np.where(self.powers == 0, self._block_growth(), growth)[self.is_dying]
        names = np.array(self.model.variables)[self.is_dying]
        ours = np.array([self.row[f"growth_{name}"] for name in names])
        if agrees and ((rates * ours < 0) & (np.fmin(np.abs(rates), np.abs(ours)) > _NO_RATE)).any():
            agrees = False
        invasions = [
            f"It gives {name} an invasion rate of {figure(rate)}." for name, rate in zip(names, rates, strict=True)
        ]
        return agrees, joined(sentence, *invasions)

    def _gap(self, state: Floats, other: Floats, size: Floats) -> float:
        """The greatest difference in any surviving variable, as a share of its size."""
        compared = self.is_bounded & ~self.is_extinct
        return float(np.max(np.abs(state - other)[compared] / (size[compared] + _ABSENT), initial=0))

    def _blow_up(self) -> Opinion:
        time = 1.01 * self.row["blow_up_time"]
        stopped = self._from_the_start(time)
        if not stopped.success:
            return True, f"SciPy's step collapses at t = {stopped.t[-1]:.6g}."
        # It may only grow exponentially, and a long chaotic prelude takes another course in another solver.
        return (
            None,
            f"In SciPy the largest variable reaches {figure(np.abs(stopped.y[: self.count]).max())} by t = {time:.6g}.",
        )

    def _cycle(self) -> tuple[Opinion, Floats]:
        orbit, n = self.solve(self.state, self.row["period"]).y, self.count
        miss = self._gap(orbit[:n, -1], self.state, np.abs(orbit[:n]).max(axis=1))
        sentence = f"SciPy returns to within {miss:.0e} of the start after one period."
        return (miss < _CYCLE_CLOSES, sentence), orbit[n:, -1] / self.row["period"]

    def _chaos(self) -> tuple[Opinion, Floats]:
        duration, n = _CHAOS_FOLDS / self.row["leading"], self.count
        orbit, beside = (self.solve_quickly(self.state * (1 + nudge), duration) for nudge in (0, _CHAOS_NUDGE))
        apart = self._gap(orbit[:n, -1], beside[:n, -1], np.abs(orbit[:n]).max(axis=1)) / _CHAOS_NUDGE
        sentence = f"In SciPy two close orbits part by a factor of {apart:.0e} by t = {figure(duration)}."
        return (apart > _CHAOS_PARTS or None, sentence), orbit[n:, -1] / duration

    def _rest(self) -> tuple[Opinion, Floats]:
        attracts = self.row["leading"] < -_NO_RATE
        duration = -_REST_FOLDS / self.row["leading"] if attracts else min(self.row["horizon"], _NEUTRAL_TIME)
        size = np.where(self.is_extinct, 0, np.abs(self.state) + 1e-6 * (self.powers == 0))
        end = self.solve(self.state + _REST_NUDGE * size, duration).y[: self.count, -1]
        left = self._gap(end, self.state, size)
        sentence = f"In SciPy a nudge of {_REST_NUDGE:.0e} off the equilibrium is {left:.0e} by t = {figure(duration)}."
        agrees = left < (_REST_NUDGE if attracts else _NEUTRAL_DRIFT)
        return (agrees, sentence), self._growth_at_rest()

    def _growth_at_rest(self) -> Floats:
        """Under forcing a growth factor goes on changing while the state does not, so it is averaged."""
        (season,), (wave,) = self.forcing.season, self.forcing.shortest_wave
        if math.isinf(wave):
            return np.array(self.rates(0, self.state)[self.count :])
        duration = season if season > 0 else _WAVES_AVERAGED * wave
        return np.asarray(self.solve(self.state, duration).y[self.count :, -1] / duration)

    def _block_growth(self) -> float:
        """Put traces of the stages that die out together back, and measure the late growth of their sum."""
        block = self.is_extinct & (self.powers == 0)
        ours = max(self.row[f"growth_{name}"] for name in np.array(self.model.variables)[block & self.is_dying])
        if not abs(ours) > _NO_RATE:
            return 0.0
        half = _INVASION_FOLDS / abs(ours)
        turn = self.row["period"] if self.row["regime"] == "periodic" else self.forcing.season[0]
        if turn > 0:
            half = math.ceil(half / turn) * turn
        orbit = self.solve(np.where(block, _SEED, self.state), 2 * half, seeded=True, t_eval=[half, 2 * half]).y
        earlier, later = np.abs(orbit[: self.count][block]).sum(axis=0)
        return float(math.log(later / earlier) / half)

    def _collapse(self) -> Opinion:
        """With no survivors there is no attractor to stand on, and the equations may be undefined at zero."""
        orbit = np.abs(self._from_the_start(self.row["horizon"]).y[: self.count][self.is_dying])
        left = float(np.max(orbit[:, -1] / orbit.max(axis=1), initial=0))
        sentence = (
            f"In SciPy at most {left:.0e} of each population's peak is left by t = {figure(self.row['horizon'])}."
        )
        return left < _COLLAPSED or None, sentence
