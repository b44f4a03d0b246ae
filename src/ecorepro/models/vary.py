"""Read the command line's `--set` and `--vary`."""

import math
from collections.abc import Iterable, Iterator
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from ecorepro.models.model import Model
from ecorepro.models.values import parse_constant
from ecorepro.reading.errors import InputError, quoted, unknown
from ecorepro.reading.letters import plain_name
from ecorepro.reading.limits import MAX_POINTS


def parse_settings(texts: Iterable[str], model: Model) -> dict[str, float]:
    """The value of each `NAME=VALUE`."""
    return {name: numbers[0] for name, numbers, _ in _assignments(texts, model, "--set", "NAME=VALUE")}


def parse_vary(texts: Iterable[str], model: Model) -> dict[str, NDArray[np.float64]]:
    """The evenly spaced values of each `NAME=LOW:HIGH:COUNT`, both ends included."""
    axes = {}
    for name, (low, high, count), option in _assignments(texts, model, "--vary", "NAME=LOW:HIGH:COUNT"):
        if count < 1 or not count.is_integer():
            raise InputError(option, "", "COUNT must be a whole number, 1 or more.")
        if low > high:
            raise InputError(option, "", "the range is reversed: LOW is above HIGH.")
        if (count == 1) != (low == high):
            raise InputError(option, "", "COUNT is 1 exactly when LOW equals HIGH.")
        if math.isinf(high - low):
            raise InputError(option, "", "the range is too wide for floating-point numbers.")
        axes[name] = low, high, int(count)
    points = math.prod(count for _, _, count in axes.values())
    if points > MAX_POINTS:
        size = " x ".join(f"{count:.10g}" for _, _, count in axes.values())
        raise InputError("--vary", "", f"a grid of {size} points is above the limit of {MAX_POINTS:,}.")
    return {name: _evenly_spaced(*axis) for name, axis in axes.items()}


def parse_ranges(texts: Iterable[str], model: Model) -> list[tuple[str, float, float]]:
    """The name and the two ends of each `NAME=LOW:HIGH`."""
    return [(name, low, high) for name, (low, high), _ in _assignments(texts, model, "--vary", "NAME=LOW:HIGH")]


def _evenly_spaced(low: float, high: float, count: int) -> NDArray[np.float64]:
    """As linspace, but 0:1:11 holds 0.3 and not 0.30000000000000004, so that a user can look a row up."""
    first = Fraction(repr(low))
    step = (Fraction(repr(high)) - first) / max(count - 1, 1)
    scale = math.lcm(first.denominator, step.denominator)
    if scale >= 2**52 or scale * max(abs(low), abs(high)) >= 2**52:
        return np.linspace(low, high, count)
    return (int(first * scale) + int(step * scale) * np.arange(count, dtype=np.float64)) / scale


def _assignments(texts: Iterable[str], model: Model, flag: str, form: str) -> Iterator[tuple[str, list[float], str]]:
    seen = set()
    for text in texts:
        option = f"{flag} {quoted(text)}"
        name, equals, value = (part.strip() for part in text.partition("="))
        name = plain_name(name)
        if not equals or value.count(":") != form.count(":"):
            raise InputError(option, "", f"expected {form}.")
        if name not in model.inputs:
            raise InputError(option, "", unknown("parameter or variable", name, model.inputs))
        if name in seen:
            raise InputError(option, "", f"'{name}' is given twice.")
        seen.add(name)
        try:
            numbers = [parse_constant(part) for part in value.split(":")]
        except ValueError as error:
            raise InputError(option, "", str(error)) from None
        yield name, numbers, option
