"""How a model's equations depend on time: not at all, through seasons that repeat, or in some other way.

The answer depends on the parameters, since an amplitude of zero switches a season off. It is read from the equations'
structure and not from samples, which could miss a narrow pulse.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import reduce

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ecorepro.expressions.arithmetic import ARITHMETIC
from ecorepro.expressions.tree import Node
from ecorepro.models.model import Model

Floats = NDArray[np.float64]

NO_SEASON = 0.0
"""The season where time has no effect."""

_MOST_WAVES_A_SEASON = 400
"""Two waves share a season if this many of the slower one, or fewer, hold a whole number of the faster."""
_SAME_FREQUENCY = 1e-9
_SHARPENING = ("min", "max", "tanh", "exp", "^")
"""Operations that can make a short pulse of a wave, as in max(0, sin(t) - 0.99)."""
_PULSE = 1 / 8
_EVEN, _ODD, _NEITHER = 1.0, -1.0, 0.0


@dataclass(frozen=True)
class Forcing:
    """The arrays have an entry for each point."""

    season: Floats
    """The least period: NO_SEASON where time has no effect, and NaN where the forcing does not repeat."""
    is_waves: NDArray[np.bool_]
    """Whether time enters only through sines and cosines of fixed frequency, with or without a common period."""
    shortest_wave: Floats
    """The period of the fastest of them, or a share of it if they may be cut to pulses. Infinite without any."""


def season(model: Model, inputs: Mapping[str, ArrayLike]) -> Floats:
    """The forcing's least period at each point. It is 0 where time has no effect, and NaN where it does not repeat."""
    values = {name: inputs.get(name, default) for name, default in model.parameters.items()}
    return forcing_of(model, values, {}).season


def forcing_of(model: Model, parameters: Mapping[str, ArrayLike], absent: Mapping[str, ArrayLike]) -> Forcing:
    """What acts on the survivors. `absent` says of each variable where it is zero for good."""
    known = {name: np.asarray(values, dtype=float) for name, values in parameters.items()}
    known |= {name: np.where(is_absent, 0.0, np.nan) for name, is_absent in absent.items()}
    shape = np.broadcast_shapes((1,), *(values.shape for values in known.values()))
    if model.clock is None:
        return Forcing(np.full(shape, NO_SEASON), np.ones(shape, bool), np.full(shape, np.inf))

    def rates(half_season: Floats) -> list[_Part]:
        reader = _Reader(model.clock or "", known, half_season)
        return [reader.read(rate.tree).unless(absent.get(name, False)) for name, rate in model.equations.items()]

    with np.errstate(all="ignore"):
        parts = rates(np.array(np.nan))
        frequencies = [np.broadcast_to(wave, shape) for part in parts for wave in part.waves]
        period, shortest_wave = (
            _common_period(frequencies, shape),
            2 * np.pi / reduce(np.maximum, frequencies, np.zeros(shape)),
        )
        is_waves = reduce(np.logical_and, (part.drift == 0 for part in parts), np.ones(shape, bool))
        repeats_sooner = reduce(np.logical_and, (part.parity == _EVEN for part in rates(period / 2)))
    if _may_pulse(model):
        shortest_wave = _PULSE * shortest_wave
    return Forcing(np.where(is_waves, np.where(repeats_sooner, period / 2, period), np.nan), is_waves, shortest_wave)


def _may_pulse(model: Model) -> bool:
    sharpened = (node for rate in model.equations.values() for node, _ in rate.tree.walk() if node.op in _SHARPENING)
    return any(part.text == model.clock for node in sharpened for part, _ in node.walk())


def _common_period(frequencies: list[Floats], shape: tuple[int, ...]) -> Floats:
    """The least time that holds a whole number of each wave. A frequency of zero is no wave."""
    if not frequencies:
        return np.full(shape, NO_SEASON)
    distinct, places = np.unique(
        np.stack([np.ravel(each) for each in frequencies], axis=1), axis=0, return_inverse=True
    )
    slowest = np.where(distinct == 0, np.inf, distinct).min(axis=1)
    period = np.where(np.isinf(slowest), NO_SEASON, np.nan)
    for count in range(1, _MOST_WAVES_A_SEASON + 1):
        todo = np.flatnonzero(np.isnan(period))
        if not len(todo):
            break
        turns = count * distinct[todo] / slowest[todo, None]
        found = todo[_is_whole(turns).all(axis=1)]
        period[found] = count * 2 * np.pi / slowest[found]
    return np.asarray(period[places].reshape(shape))


def _is_whole(turns: Floats) -> NDArray[np.bool_]:
    return np.asarray(np.abs(turns - np.round(turns)) <= _SAME_FREQUENCY * np.abs(turns))


@dataclass(frozen=True)
class _Part:
    """What is known of a part of an equation, at each point."""

    value: Floats
    """NaN unless it is a constant."""
    holds_time: bool = False
    drift: Floats = field(default_factory=lambda: np.array(0.0))
    """The d for which the part, less d·t, holds time only in waves. NaN if there is none."""
    waves: tuple[Floats, ...] = ()
    """The angular frequency of each sine and cosine of time in it."""
    parity: Floats = field(default_factory=lambda: np.array(_EVEN))
    """Whether half a season later it is the same, its negative or neither."""

    def unless(self, idle: ArrayLike) -> "_Part":
        """The same part, but free of time where it is `idle`."""
        waves = tuple(np.where(idle, 0.0, wave) for wave in self.waves)
        return _Part(
            self.value, self.holds_time, np.where(idle, 0.0, self.drift), waves, np.where(idle, _EVEN, self.parity)
        )


@dataclass(frozen=True)
class _Reader:
    clock: str
    known: Mapping[str, Floats]
    half_season: Floats

    def read(self, node: Node) -> _Part:
        if node.op == "name" and node.text == self.clock:
            return _Part(np.array(np.nan), True, np.array(1.0), (), np.array(_NEITHER))
        if not node.args:
            value = float(node.text) if node.op == "number" else self.known.get(node.text, np.nan)
            return _Part(np.asarray(value))
        parts = [self.read(argument) for argument in node.args]
        waves = tuple(wave for part in parts for wave in part.waves)
        value = _value(node.op, [part.value for part in parts])
        if not any(part.holds_time for part in parts):
            return _Part(value)
        if node.op in ("sin", "cos"):
            combined = self.wave(node.op, parts[0], value)
        else:
            combined = _Part(value, True, _drift(node.op, parts), waves, _parity(node.op, parts))
        return combined.unless(~np.isnan(value))

    def wave(self, function: str, angle: _Part, value: Floats) -> _Part:
        half_turns = np.abs(angle.drift) * self.half_season / np.pi
        shifted = np.where(_is_whole(half_turns), np.where(np.round(half_turns) % 2, _ODD, _EVEN), _NEITHER)
        is_plain = reduce(np.logical_and, (wave == 0 for wave in angle.waves), np.array(True))
        without_drift = np.abs(angle.parity) if function == "cos" else angle.parity
        parity = np.where(angle.drift == 0, without_drift, np.where(is_plain, shifted, _NEITHER))
        return _Part(value, True, 0 * angle.drift, (*angle.waves, np.nan_to_num(np.abs(angle.drift))), parity)


def _value(operation: str, values: list[Floats]) -> Floats:
    """NumPy's power already gives 1 for 1^unknown and unknown^0."""
    if operation == "*":
        return np.where((values[0] == 0) | (values[1] == 0), 0.0, values[0] * values[1])
    if operation == "/":
        return np.where((values[0] == 0) & (values[1] != 0), 0.0, values[0] / values[1])
    return np.asarray(ARITHMETIC[operation](*values))


def _drift(operation: str, parts: list[_Part]) -> Floats:
    first, last = parts[0], parts[-1]
    if operation in ("+", "-", "neg"):
        return np.asarray(ARITHMETIC[operation](*(part.drift for part in parts)))
    drift = np.array(np.nan)
    if operation == "*":
        drift = np.where(np.isnan(first.value), first.drift * last.value, first.value * last.drift)
    elif operation == "/":
        drift = first.drift / last.value
    return np.where(reduce(np.logical_and, (part.drift == 0 for part in parts)), 0.0, drift)


def _parity(operation: str, parts: list[_Part]) -> Floats:
    first, last = parts[0], parts[-1]
    if operation in ("*", "/"):
        return first.parity * last.parity
    if operation in ("+", "-"):
        alike = np.where(first.parity == last.parity, first.parity, _NEITHER)
        return np.where(first.value == 0, last.parity, np.where(last.value == 0, first.parity, alike))
    if operation in ("neg", "tanh"):
        return first.parity
    if operation == "abs":
        return np.abs(first.parity)
    all_even = np.where(reduce(np.logical_and, (part.parity == _EVEN for part in parts)), _EVEN, _NEITHER)
    if operation == "^":
        return np.where((last.value % 1 == 0) & (first.parity == _ODD), _ODD**last.value, all_even)
    return all_even
