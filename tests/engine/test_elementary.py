"""The vectorised functions, against NumPy's."""

import ctypes

import llvmlite.binding as llvm
import numpy as np
import pytest
from llvmlite import ir

from ecorepro.engine import elementary
from ecorepro.engine.compiler import object_code
from ecorepro.engine.layout import WIDTH
from ecorepro.engine.native import Library
from ecorepro.engine.vectors import DOUBLE, VectorRows

MOST_ULPS = 4
COUNT = 16_000
SPECIAL = [0.0, -0.0, 1.0, -1.0, 2.0, -2.0, 0.5, -0.5, 3.0, 5e-324, 1e-310, 1e300, -1e300, np.inf, -np.inf, np.nan]


def compiled(function, *arguments):
    module = ir.Module()
    entry = ir.Function(module, ir.FunctionType(ir.VoidType(), [ir.VectorType(DOUBLE, WIDTH).as_pointer()]), "entry")
    rows = VectorRows(ir.IRBuilder(entry.append_basic_block()), entry.args[0])
    rows[0] = function(*(rows[row] for row in range(len(arguments))))
    rows.builder.ret_void()
    library = Library(object_code(llvm.parse_assembly(str(module))))
    call = ctypes.CFUNCTYPE(None, ctypes.c_void_p)(library.address("entry"))
    count = len(arguments[0])
    blocks = np.stack([np.resize(argument, (-(-count // WIDTH), WIDTH)) for argument in arguments], axis=1)
    for block in blocks:
        call(block.ctypes.data)
    return blocks[:, 0].ravel()[:count]


def assert_close(found, expected):
    is_finite = np.isfinite(expected)
    np.testing.assert_array_equal(found[~is_finite], expected[~is_finite])
    ulps = np.abs(found[is_finite] - expected[is_finite]) / np.spacing(np.abs(expected[is_finite]))
    is_flushed = (found[is_finite] == 0) & (np.abs(expected[is_finite]) < 1e-307)
    assert ulps[~is_flushed].max() <= MOST_ULPS


def of_every_size(random, smallest, largest):
    return np.exp(random.uniform(np.log(smallest), np.log(largest), COUNT)) * random.choice([-1, 1], COUNT)


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize(
    ("name", "largest"), [("exp", 800), ("expm1", 800), ("tanh", 800), ("log", 1e308), ("sin", 1e12), ("cos", 1e12)]
)
def test_functions_are_within_a_few_ulps(name, largest):
    random = np.random.default_rng(1)
    samples = [of_every_size(random, 1e-320, largest), of_every_size(random, 0.01, largest), random.normal(1, 2, COUNT)]
    if name in ("sin", "cos"):
        samples += [np.arange(COUNT) * np.pi / 2, np.where(np.abs(SPECIAL) == 1e300, 0, SPECIAL)]
    else:
        samples += [np.linspace(-746, 710, COUNT), np.linspace(709, 710, COUNT), SPECIAL]
    x = np.concatenate(samples)
    assert_close(compiled(getattr(elementary, name), x), getattr(np, name)(x))


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_powers_are_within_a_few_ulps_even_of_tiny_populations():
    random = np.random.default_rng(2)
    ordinary = [value for value in SPECIAL if value > -np.inf and not (value == 0 and np.signbit(value))]
    special_bases, special_exponents = (grid.ravel() for grid in np.meshgrid(ordinary, SPECIAL))
    bases = [np.abs(of_every_size(random, 1e-300, 1e300)), random.uniform(0, 3, COUNT), random.normal(0, 5, COUNT)]
    exponents = [random.uniform(-3, 3, COUNT), random.uniform(-50, 50, COUNT), random.integers(-20, 20, COUNT)]
    base, exponent = np.concatenate([*bases, special_bases]), np.concatenate([*exponents, special_exponents])
    assert_close(compiled(elementary.power, base, exponent), base**exponent)


def test_either_side_of_a_power_may_be_a_plain_number():
    x = np.linspace(0, 9, WIDTH)
    assert_close(compiled(lambda base: elementary.power(base, 0.3), x), x**0.3)
    assert_close(compiled(lambda exponent: elementary.power(0.3, exponent), x), 0.3**x)
