"""Arithmetic on one hardware vector of runs, which writes itself down as LLVM code.

A model's generated functions are straight-line arithmetic, so running one once on `Vector`s compiles it. That needs
llvmlite alone, and takes a fraction of the time that Numba's type inference would.
"""

from dataclasses import dataclass
from functools import cache
from typing import Any, TypeAlias

from llvmlite import ir

from ecorepro.engine.layout import WIDTH

DOUBLE, INT = ir.DoubleType(), ir.IntType(64)

_MAY_FUSE = ("contract",)


@dataclass(frozen=True, eq=False)
class Mask:
    """The outcome of a comparison in each lane."""

    builder: Any
    value: Any

    def __and__(self, other: "Mask") -> "Mask":
        return Mask(self.builder, self.builder.and_(self.value, other.value))

    def __or__(self, other: "Mask") -> "Mask":
        return Mask(self.builder, self.builder.or_(self.value, other.value))


@dataclass(frozen=True, eq=False)
class Vector:
    """One number for each of several runs. A plain number beside it stands for that number in every lane."""

    builder: Any
    value: Any

    def __add__(self, other: "Operand") -> "Vector":
        return _arithmetic("fadd", self, other)

    def __sub__(self, other: "Operand") -> "Vector":
        return _arithmetic("fsub", self, other)

    def __mul__(self, other: "Operand") -> "Vector":
        return _arithmetic("fmul", self, other)

    def __truediv__(self, other: "Operand") -> "Vector":
        return _arithmetic("fdiv", self, other)

    def __rsub__(self, other: float) -> "Vector":
        return _arithmetic("fsub", other, self)

    def __rtruediv__(self, other: float) -> "Vector":
        return _arithmetic("fdiv", other, self)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> "Vector":
        return Vector(self.builder, self.builder.fneg(self.value))

    def __lt__(self, other: "Operand") -> Mask:
        return self._compare("<", other)

    def __le__(self, other: "Operand") -> Mask:
        return self._compare("<=", other)

    def __gt__(self, other: "Operand") -> Mask:
        return self._compare(">", other)

    def __ge__(self, other: "Operand") -> Mask:
        return self._compare(">=", other)

    def __eq__(self, other: "Operand") -> Mask:  # type: ignore[override]
        return self._compare("==", other)

    def _compare(self, sign: str, other: "Operand") -> Mask:
        """False wherever either side is NaN."""
        builder, values = _lanes(self, other)
        return Mask(builder, builder.fcmp_ordered(sign, *values))


Operand: TypeAlias = Vector | float


@dataclass(frozen=True)
class VectorRows:
    """Rows of WIDTH numbers in memory. `rows[i]` reads or writes one vector of a row, of the type of the pointer."""

    builder: Any
    pointer: Any
    first: int = 0
    """The row, counted from the pointer's, at which these begin."""

    def __getitem__(self, row: Any) -> Vector:
        return Vector(self.builder, self.builder.load((self + row).address(), align=8))

    def __setitem__(self, row: Any, value: Operand) -> None:
        self.builder.store(_spread(value, self.pointer.type.pointee.count), (self + row).address(), align=8)

    def __add__(self, rows: Any) -> "VectorRows":
        """The rows from that one on. It is a number, or an integer that the compiled code works out."""
        if isinstance(rows, int):
            return VectorRows(self.builder, self.pointer, self.first + rows)
        vectors = self.builder.mul(rows, INT(self._vectors_a_row))
        return VectorRows(self.builder, self.builder.gep(self.pointer, [vectors]), self.first)

    def address(self) -> Any:
        return self.builder.gep(self.pointer, [INT(self.first * self._vectors_a_row)]) if self.first else self.pointer

    @property
    def _vectors_a_row(self) -> int:
        return WIDTH // int(self.pointer.type.pointee.count)


def where(mask: Mask, yes: Operand, no: Operand) -> Vector:
    width = mask.value.type.count
    return Vector(mask.builder, mask.builder.select(mask.value, _spread(yes, width), _spread(no, width)))


def minimum(first: Operand, second: Operand) -> Vector:
    """The second where either is NaN."""
    return where(_less(first, second), first, second)


def maximum(first: Operand, second: Operand) -> Vector:
    """The second where either is NaN."""
    return where(_less(second, first), first, second)


def absolute(value: Vector) -> Vector:
    return _intrinsic("fabs", value)


def sqrt(value: Vector) -> Vector:
    return _intrinsic("sqrt", value)


def nearest_whole(value: Vector) -> Vector:
    return _intrinsic("rint", value)


def with_sign_of(value: Vector, sign: Vector) -> Vector:
    return _intrinsic("copysign", value, sign)


def fused(first: Operand, second: Operand, addend: Operand) -> Vector:
    """first · second + addend, rounded once."""
    return _intrinsic("fma", first, second, addend)


def on_bits(instruction: str, value: Vector, operand: int) -> Vector:
    """An integer instruction, such as `shl` or `and_`, applied to the bits of each number."""
    builder, kind = value.builder, value.value.type
    integers = ir.VectorType(INT, kind.count)
    bits = getattr(builder, instruction)(builder.bitcast(value.value, integers), integers([operand] * kind.count))
    return Vector(builder, builder.bitcast(bits, kind))


def _spread(operand: Operand, width: int) -> Any:
    return operand.value if isinstance(operand, Vector) else _constant(float(operand).hex(), width)


@cache
def _constant(number: str, width: int) -> Any:
    """Kept, since writing a constant out takes longer than any instruction. Its text tells 0.0 from -0.0."""
    return ir.VectorType(DOUBLE, width)([float.fromhex(number)] * width)


def _lanes(*operands: Operand) -> tuple[Any, list[Any]]:
    vector = next(operand for operand in operands if isinstance(operand, Vector))
    return vector.builder, [_spread(operand, vector.value.type.count) for operand in operands]


def _less(first: Operand, second: Operand) -> Mask:
    builder, values = _lanes(first, second)
    return Mask(builder, builder.fcmp_ordered("<", *values))


def _arithmetic(instruction: str, left: Operand, right: Operand) -> Vector:
    builder, values = _lanes(left, right)
    return Vector(builder, getattr(builder, instruction)(*values, flags=_MAY_FUSE))


def _intrinsic(name: str, *operands: Operand) -> Vector:
    builder, values = _lanes(*operands)
    kind = values[0].type
    name = f"llvm.{name}.v{kind.count}f64"
    declared = builder.module.globals.get(name)
    if declared is None:
        declared = ir.Function(builder.module, ir.FunctionType(kind, [kind] * len(values)), name)
    return Vector(builder, builder.call(declared, values))
