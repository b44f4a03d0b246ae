"""exp, log, sin, cos, tanh and powers for a whole vector at once, each within a few units in the last place.

Each reduces its argument to a short interval (Cody and Waite 1980), where a polynomial or a ratio of two is exact
enough. None branches, so a lane's value does not depend on its neighbours.
"""

import math
from collections.abc import Sequence

from ecorepro.engine.vectors import (
    Operand,
    Vector,
    absolute,
    fused,
    maximum,
    minimum,
    nearest_whole,
    on_bits,
    where,
    with_sign_of,
)

# Each constant is the sum of its parts. The first part of ln 2 ends in zeros, so its whole multiples are exact.
_LN2_PARTS = (0.6931471803691238, 1.9082149292705877e-10)
_PI_PARTS = (math.pi, 1.2246467991473532e-16, -2.9947698097183397e-33)

_MANTISSA_BITS = 52
_EXPONENT_BIAS = 1023
_UNIT_SPACING = 2.0**_MANTISSA_BITS
"""From here to twice this, a float's low bits are the whole number that was added to it."""
_SMALLEST_NORMAL = 2.0**-1022
_ROUNDER = 1.5 * _UNIT_SPACING + _EXPONENT_BIAS - 1
"""Adding this rounds a number to a whole k, and leaves the exponent's bits of 2^(k − 1) at the low end of the sum."""
_EXP_RANGE = (-708.4, 710.0)
"""Beyond these, exp is 0 and infinity. It gives no denormals, which the driver would read as zero anyway."""
_TANH_IS_ONE = 20.0

# Each series is cut where the next term is below 1e-17 of the sum, over the whole reduced interval.
_ATANH_SERIES = [2 / n for n in range(3, 25, 2)]
_SIN_SERIES = [(-1) ** (n // 2) / math.factorial(n) for n in range(3, 23, 2)]
# 2·tanh(r/2) = r·N(r²)/D(r²) to within 6e-18, interpolated at Chebyshev points of |r| ≤ ln(2)/2.
_EXP_NUMERATOR = (1.0, 0.027774842700472115, 6.608868344162256e-05)
_EXP_DENOMINATOR = (1.0, 0.111108176033804, 0.0009917700197088586)


def exp(x: Vector) -> Vector:
    return _exp_from_parts(*_split_by_ln2(x))


def expm1(x: Vector) -> Vector:
    """exp(x) − 1, which keeps its digits near zero."""
    half_scale, rest = _split_by_ln2(x)
    return 2.0 * fused(half_scale, _small_expm1(rest), half_scale - 0.5)


def tanh(x: Vector) -> Vector:
    growth = expm1(2.0 * minimum(_TANH_IS_ONE, absolute(x)))
    return with_sign_of(growth / (growth + 2.0), x)


def log(x: Vector) -> Vector:
    return _log_in_two_parts(x)[0]


def power(base: Operand, exponent: Operand) -> Vector:
    """As in C: a negative base needs a whole exponent, and 1^y = x^0 = 1."""
    if not isinstance(base, Vector):
        assert isinstance(exponent, Vector), "SymPy works out a power of two numbers"
        base = where(exponent == 0.0, base, base)
    if not isinstance(exponent, Vector):
        exponent = where(base == 0.0, exponent, exponent)

    # exp magnifies the rounding of its argument, so that is carried along as a second, tiny part.
    logarithm, logarithm_rest = _log_in_two_parts(absolute(base))
    product = exponent * logarithm
    product_rest = fused(exponent, logarithm_rest, fused(exponent, logarithm, -product))
    half_scale, rest = _split_by_ln2(product)
    rest = rest + where(absolute(product) < _EXP_RANGE[1], product_rest, 0.0)
    size = where(absolute(base) == 1.0, 1.0, _exp_from_parts(half_scale, rest))

    for_negative_base = where(nearest_whole(exponent) == exponent, _flipped_where_odd(size, exponent), math.nan)
    return where(exponent == 0.0, 1.0, where(base < 0.0, for_negative_base, size))


def sin(x: Vector) -> Vector:
    half_turns = nearest_whole(x * (1 / math.pi))
    return _flipped_where_odd(_sin_past(x, half_turns), half_turns)


def cos(x: Vector) -> Vector:
    half_turns = nearest_whole(x * (1 / math.pi) + 0.5)
    return _flipped_where_odd(_sin_past(x, half_turns - 0.5), half_turns)


def _sin_past(x: Vector, half_turns: Vector) -> Vector:
    """sin(x − π·half_turns). Past |x| = 1e12 it loses digits, as x itself has."""
    rest = x
    for part in _PI_PARTS:
        rest = fused(half_turns, -part, rest)
    rest = _clamped(rest, -2.0, 2.0)
    square = rest * rest
    return fused(rest * square, _series(square, _SIN_SERIES), rest)


def _flipped_where_odd(value: Vector, whole: Vector) -> Vector:
    half = 0.5 * whole
    return where(nearest_whole(half) == half, value, -value)


def _log_in_two_parts(x: Vector) -> tuple[Vector, Vector]:
    """ln x, and what rounding took from it. With x = 2^k·m and s = (m − 1)/(m + 1), ln x = k·ln 2 + 2·atanh s."""
    doublings, mantissa = _split_by_two(x)
    above_one, total = mantissa - 1.0, mantissa + 1.0
    inverse = 1.0 / total
    s = above_one * inverse
    s_rest = fused(-s, above_one, fused(s, -2.0, above_one)) * inverse
    square = s * s
    tail = fused(s * square, _series(square, _ATANH_SERIES), 2.0 * s_rest * (1.0 + square))

    whole_part = doublings * _LN2_PARTS[0]
    head = whole_part + 2.0 * s
    tail = ((whole_part - head) + 2.0 * s) + fused(doublings, _LN2_PARTS[1], tail)
    rounded = head + tail
    out_of_range = where(x == 0.0, -math.inf, where(x > 0.0, math.inf, math.nan))
    return where((x > 0.0) & (x < math.inf), rounded, out_of_range), (head - rounded) + tail


def _split_by_two(x: Vector) -> tuple[Vector, Vector]:
    """The k and m of a positive x = 2^k·m, with m between √½ and √2."""
    is_denormal = x < _SMALLEST_NORMAL
    x = where(is_denormal, x * _UNIT_SPACING, x)
    exponent_bits = on_bits("lshr", x, _MANTISSA_BITS)
    biased = on_bits("or_", exponent_bits, (_EXPONENT_BIAS + _MANTISSA_BITS) << _MANTISSA_BITS) - _UNIT_SPACING
    doublings = biased - where(is_denormal, _EXPONENT_BIAS + _MANTISSA_BITS, _EXPONENT_BIAS)
    mantissa = on_bits("or_", on_bits("and_", x, (1 << _MANTISSA_BITS) - 1), _EXPONENT_BIAS << _MANTISSA_BITS)
    is_large = mantissa > math.sqrt(2)
    return where(is_large, doublings + 1.0, doublings), where(is_large, 0.5 * mantissa, mantissa)


def _split_by_ln2(x: Vector) -> tuple[Vector, Vector]:
    """For x = k·ln 2 + r with a whole k and a small r: half of 2^k, since 2^1024 itself overflows, and r."""
    x = _clamped(x, *_EXP_RANGE)
    rounded = fused(x, 1 / math.log(2), _ROUNDER)
    doublings = rounded - _ROUNDER
    rest = fused(doublings, -_LN2_PARTS[1], fused(doublings, -_LN2_PARTS[0], x))
    return on_bits("shl", rounded, _MANTISSA_BITS), rest


def _exp_from_parts(half_scale: Vector, rest: Vector) -> Vector:
    return 2.0 * fused(half_scale, _small_expm1(rest), half_scale)


def _small_expm1(x: Vector) -> Vector:
    """With t = 2·tanh(x/2) this is t/(1 − t/2). The division runs beside the products, and saves half of them."""
    square = x * x
    numerator, denominator = (
        fused(square, fused(square, last, middle), first) for first, middle, last in (_EXP_NUMERATOR, _EXP_DENOMINATOR)
    )
    return x * numerator / fused(x * numerator, -0.5, denominator)


def _clamped(x: Vector, low: float, high: float) -> Vector:
    """NaN stays NaN."""
    return minimum(high, maximum(low, x))


def _series(x: Vector, coefficients: Sequence[Operand]) -> Vector:
    """Σ cᵢ·xⁱ by Estrin's scheme, whose terms do not wait for each other as Horner's do."""
    pairs = [fused(x, odd, even) for even, odd in zip(coefficients[::2], coefficients[1::2], strict=False)]
    if len(coefficients) == 2:
        return pairs[0]
    return _series(x * x, [*pairs, *coefficients[2 * len(pairs) :]])
