"""The driver's Numba types for SIMD: `Lanes` holds one number of each of WIDTH runs, and `Rows` an array of them.

Arithmetic on `Lanes` becomes LLVM vector instructions directly, so no loop has to please the auto-vectoriser.
`rows[i]` is a `Lanes`, `rows[i, lane]` a float, and `rows + i` the rows from the i-th on.
"""

import operator
import platform
from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar, cast

import numba
from llvmlite import ir
from numba.core import cgutils, types
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

from ecorepro.engine.layout import WIDTH
from ecorepro.engine.vectors import DOUBLE, INT

# For annotations: these values exist only in compiled code.
Lanes: TypeAlias = Any
Rows: TypeAlias = Any
Function = TypeVar("Function", bound=Callable[..., Any])

ROWS = ir.ArrayType(DOUBLE, WIDTH).as_pointer()
_VECTOR, _INT32 = ir.VectorType(DOUBLE, WIDTH), ir.IntType(32)
_FLUSH_DENORMALS = 0x8040


def inlined(function: Function) -> Function:
    """Compile a helper that only compiled code calls."""
    options = {"forceinline": True, "no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    return cast(Function, numba.njit(error_model="numpy", **options)(function))


def _intrinsic(typer: Callable[..., Any]) -> Callable[..., Any]:
    return cast(Callable[..., Any], intrinsic(typer))


class LanesType(types.Type):  # type: ignore[misc]
    pass


class MaskType(types.Type):  # type: ignore[misc]
    pass


class RowsType(types.Type):  # type: ignore[misc]
    pass


_LANES, _MASK, _ROWS = LanesType("Lanes"), MaskType("Mask"), RowsType("Rows")
register_model(LanesType)(lambda dmm, kind: models.PrimitiveModel(dmm, kind, _VECTOR))
register_model(MaskType)(lambda dmm, kind: models.PrimitiveModel(dmm, kind, ir.VectorType(ir.IntType(1), WIDTH)))
register_model(RowsType)(lambda dmm, kind: models.PrimitiveModel(dmm, kind, ROWS))


def _row_pointer(builder: Any, rows: ir.Value, row: ir.Value) -> ir.Value:
    return builder.bitcast(builder.gep(rows, [row]), _VECTOR.as_pointer())


def _spread(context: Any, builder: Any, kind: types.Type, value: ir.Value) -> ir.Value:
    if not isinstance(kind, types.Number):
        return value
    undefined = ir.Constant(_VECTOR, ir.Undefined)
    first = builder.insert_element(undefined, context.cast(builder, value, kind, types.float64), _INT32(0))
    return builder.shuffle_vector(first, undefined, ir.Constant(ir.VectorType(_INT32, WIDTH), None))


def _spreading(emit: Callable[..., ir.Value]) -> Callable[..., ir.Value]:
    """Code that copies each plain number to every lane first."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> ir.Value:
        pairs = zip(signature.args, values, strict=True)
        return emit(builder, *(_spread(context, builder, kind, value) for kind, value in pairs))

    return generate


def _define(function: Any, forms: list[tuple[Any, Any]], result: Any, generate: Callable[..., Any]) -> None:
    def typer(left: types.Type, right: types.Type) -> types.Type | None:
        fits = any(isinstance(left, first) and isinstance(right, second) for first, second in forms)
        return result if fits else None

    type_callable(function)(lambda context: typer)
    for form in forms:
        lower_builtin(function, *form)(generate)


def _define_operators() -> None:
    mixed = [(LanesType, LanesType), (LanesType, types.Number), (types.Number, LanesType)]
    for name, instruction in {"add": "fadd", "sub": "fsub", "mul": "fmul", "truediv": "fdiv"}.items():
        emit = _spreading(lambda builder, a, b, op=instruction: getattr(builder, op)(a, b, flags=("contract",)))
        _define(getattr(operator, name), mixed, _LANES, emit)
        _define(getattr(operator, f"i{name}"), mixed, _LANES, emit)
    for name, sign in {"lt": "<", "le": "<=", "gt": ">", "ge": ">=", "eq": "=="}.items():
        emit = _spreading(lambda builder, a, b, sign=sign: builder.fcmp_ordered(sign, a, b))
        _define(getattr(operator, name), mixed, _MASK, emit)
    for name, instruction in {"and_": "and_", "or_": "or_", "xor": "xor"}.items():
        emit = _spreading(lambda builder, a, b, op=instruction: getattr(builder, op)(a, b))
        _define(getattr(operator, name), [(MaskType, MaskType)], _MASK, emit)


def _cell(builder: Any, rows: ir.Value, index: ir.Value) -> ir.Value:
    row, lane = cgutils.unpack_tuple(builder, index)
    return builder.gep(builder.bitcast(builder.gep(rows, [row]), DOUBLE.as_pointer()), [lane])


def _load(context: Any, builder: Any, signature: Any, values: Any) -> ir.Value:
    if isinstance(signature.args[1], types.BaseTuple):
        return builder.load(_cell(builder, *values))
    return builder.load(_row_pointer(builder, *values), align=8)


def _store(context: Any, builder: Any, signature: Any, values: Any) -> ir.Value:
    (rows, index, value), (_, index_kind, kind) = values, signature.args
    if isinstance(index_kind, types.BaseTuple):
        builder.store(context.cast(builder, value, kind, types.float64), _cell(builder, rows, index))
    else:
        lanes = _spread(context, builder, kind, value)
        builder.store(lanes, _row_pointer(builder, rows, index), align=8)
    return context.get_dummy_value()


def _define_indexing() -> None:
    by_row = [(RowsType, types.Integer)]
    _define(operator.add, by_row, _ROWS, lambda c, builder, s, values: builder.gep(values[0], [values[1]]))
    _define(operator.getitem, by_row, _LANES, _load)
    _define(operator.getitem, [(RowsType, types.BaseTuple)], types.float64, _load)
    type_callable(operator.setitem)(lambda c: lambda rows, i, value: types.none if isinstance(rows, RowsType) else None)
    lower_builtin(operator.setitem, RowsType, types.Any, types.Any)(_store)


_define_operators()
_define_indexing()


def _llvm(builder: Any, name: str, value: ir.Value) -> ir.Value:
    kind = ir.FunctionType(_VECTOR, [_VECTOR])
    return builder.call(cgutils.get_or_insert_function(builder.module, kind, f"llvm.{name}.v{WIDTH}f64"), [value])


def _unary(emit: Callable[..., ir.Value], result: Any = _LANES) -> Any:
    return intrinsic(lambda context, value: (result(value), _spreading(emit)))


def _binary(emit: Callable[..., ir.Value]) -> Any:
    return intrinsic(lambda context, left, right: (_LANES(left, right), _spreading(emit)))


def _inverse_16th_root(builder: Any, value: ir.Value) -> ir.Value:
    # A float's bits are nearly its logarithm. The 6 % error does no harm to a choice of step size.
    one, integers = 0x3FF << 52, ir.VectorType(INT, WIDTH)
    shifted = builder.lshr(builder.bitcast(value, integers), integers([4] * WIDTH))
    return builder.bitcast(builder.sub(integers([one + (one >> 4)] * WIDTH), shifted), value.type)


spread = _unary(lambda builder, value: value)
absolute = _unary(lambda builder, value: _llvm(builder, "fabs", value))
sqrt = _unary(lambda builder, value: _llvm(builder, "sqrt", value))
inverse_16th_root = _unary(_inverse_16th_root)
# Each gives its second argument where the first is NaN.
minimum = _binary(lambda builder, a, b: builder.select(builder.fcmp_ordered("<", a, b), a, b))
maximum = _binary(lambda builder, a, b: builder.select(builder.fcmp_ordered(">", a, b), a, b))
negated = _unary(lambda builder, mask: builder.not_(mask), _MASK)
bits = _unary(lambda builder, mask: builder.zext(builder.bitcast(mask, ir.IntType(WIDTH)), INT), types.int64)


@_intrinsic
def where(context: Any, mask: Any, yes: Any, no: Any) -> Any:
    return _LANES(mask, yes, no), _spreading(lambda builder, *values: builder.select(*values))


@_intrinsic
def lowest_bit(context: Any, number: Any) -> Any:
    return types.int64(types.int64), lambda c, builder, s, values: builder.cttz(values[0], cgutils.true_bit)


@_intrinsic
def rows_at(context: Any, address: Any) -> Any:
    return _ROWS(types.int64), lambda c, builder, s, values: builder.inttoptr(values[0], ROWS)


@_intrinsic
def pointer_at(context: Any, address: Any) -> Any:
    return types.voidptr(types.int64), lambda c, builder, s, values: builder.inttoptr(values[0], cgutils.voidptr_t)


@_intrinsic
def call(context: Any, address: Any, state: Any, constants: Any, out: Any, live: Any) -> Any:
    """Call one of a model's compiled functions, on the lanes whose bits are set in `live`, and maybe on others."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> ir.Value:
        kind = ir.FunctionType(ir.VoidType(), [ROWS, ROWS, ROWS, INT]).as_pointer()
        builder.call(builder.inttoptr(values[0], kind), values[1:])
        return context.get_dummy_value()

    return types.none(types.int64, state, constants, out, types.int64), generate


@_intrinsic
def float_mode(context: Any, mode: Any) -> Any:
    """Set the CPU's floating-point mode and return the one before. A negative mode flushes denormals to zero."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> ir.Value:
        if platform.machine().lower() not in ("x86_64", "amd64"):
            return values[0]  # elsewhere denormals cost nothing
        slot = cgutils.alloca_once(builder, _INT32)
        kind = ir.FunctionType(ir.VoidType(), [slot.type])
        builder.call(cgutils.get_or_insert_function(builder.module, kind, "llvm.x86.sse.stmxcsr"), [slot])
        before, wanted = builder.load(slot), builder.trunc(values[0], _INT32)
        flushing = builder.or_(before, _INT32(_FLUSH_DENORMALS))
        builder.store(builder.select(builder.icmp_signed("<", wanted, _INT32(0)), flushing, wanted), slot)
        builder.call(cgutils.get_or_insert_function(builder.module, kind, "llvm.x86.sse.ldmxcsr"), [slot])
        return builder.zext(before, INT)

    return types.int64(types.int64), generate
