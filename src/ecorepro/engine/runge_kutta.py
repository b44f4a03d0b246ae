"""Write out one explicit Runge–Kutta step around a model's function, as LLVM code.

Each stage loops over the hardware vectors of a bench. One vector's sums and rates then stay in registers, while the
CPU overlaps its divisions with the next one's. Costly rates get a loop of their own, in which more of them overlap.
"""

import math
import operator
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import reduce
from typing import Any

from llvmlite import ir

from ecorepro.engine import layout
from ecorepro.engine.layout import WIDTH, row_counts
from ecorepro.engine.tableaus import Tableau, Weights
from ecorepro.engine.vectors import DOUBLE, INT, Vector, VectorRows

ModelFunction = Callable[[VectorRows, VectorRows, VectorRows], None]
"""Reads a state and the constants, and writes its results."""

_LONGEST_INLINED = 500
"""With more instructions than this, a copy of the rates in every stage costs more compile time than it saves."""
_LONGEST_UNROLLED = 9
_ELEMENTARY = {"cos", "exp", "expm1", "log", "power", "sin", "tanh"}


class CompiledFunction:
    """One of a model's functions, entered in a module under its own name as a loop over all lanes."""

    def __init__(self, module: ir.Module, function: ModelFunction, width: int) -> None:
        self.module, self.name, self.width = module, function.__name__, width
        self.one_vector = _traced(module, function, width)
        is_long = len(self.one_vector.entry_basic_block.instructions) > _LONGEST_INLINED
        self.is_costly = is_long or bool(_ELEMENTARY & set(function.__code__.co_names))
        writer = _Writer(module, self.name, width)
        with writer.each_vector(*writer.rows) as rows:
            writer.call(self.one_vector, rows)
        writer.builder.ret_void()
        self.all_lanes = writer.function
        self.all_lanes.attributes.add("noinline")

    def add_stepper(self, method: str, tableau: Tableau, variables: int, timed: bool) -> None:
        """Enter a step around this function in the module, as `<method>_<name>`."""
        writer = _Writer(self.module, f"{method}_{self.name}", self.width)
        writer.step(tableau, self, *row_counts(self.name, variables), timed)


def _traced(module: ir.Module, function: ModelFunction, width: int) -> ir.Function:
    rows = ir.VectorType(DOUBLE, width).as_pointer()
    traced = ir.Function(module, ir.FunctionType(ir.VoidType(), [rows] * 3), f"vector_{function.__name__}")
    traced.linkage = "internal"
    traced.attributes.add("alwaysinline")
    builder = ir.IRBuilder(traced.append_basic_block())
    function(*(VectorRows(builder, argument) for argument in traced.args))
    builder.ret_void()
    return traced


class _Writer:
    """Writes a function of three sets of rows and of the lanes that are live."""

    def __init__(self, module: ir.Module, name: str, width: int) -> None:
        self.vector = ir.VectorType(DOUBLE, width)
        kind = ir.FunctionType(ir.VoidType(), [*[self.vector.as_pointer()] * 3, INT])
        self.function = ir.Function(module, kind, name)
        # Otherwise spilled vectors straddle cache lines.
        self.function.attributes.alignstack = 64
        self.builder = ir.IRBuilder(self.function.append_basic_block())
        *pointers, self.live = self.function.args
        self.rows = [VectorRows(self.builder, pointer) for pointer in pointers]
        self.width = width

    def step(self, tableau: Tableau, rates: CompiledFunction, moving: int, total: int, timed: bool) -> None:
        """The three sets of rows are a Bench's from `length` on, its constants, and scratch rows for the stages.

        Only the `moving` rows of each stage are kept. The integrands after them are summed as they come, in `trial`.
        """
        for rows in self.rows:
            rows.pointer.add_attribute("noalias")
        # Where every vector uses the same place in these rows, that place becomes a register.
        all_inside, all_found = self.local_rows(moving), self.local_rows(total)
        for stage, weights in enumerate([*tableau.stages, tableau.solution], 1):
            with self.each_vector(*self.rows, all_inside) as (length, constants, scratch, inside):
                state, slope, trial, errors = (length + (1 + part * total) for part in range(4))
                slopes = [slope, *(scratch + earlier * moving for earlier in range(stage))]
                step = length[0]
                if stage == 1 or rates.is_costly:
                    self.add_integrands(trial + moving, slopes[stage - 1] + moving, total - moving, tableau, stage - 1)
                if timed:
                    constants[layout.NOW] = constants[layout.STEP_BEGAN] + step * math.fsum(weights.values())
                is_last = stage > len(tableau.stages)
                reached = trial if is_last else inside if rates.is_costly else all_inside
                for row in self.each_row(moving):
                    reached[row] = state[row] + step * _weighted(weights, slopes, row)
                if is_last:
                    for row in self.each_row(total - moving):
                        (trial + moving)[row] = (state + moving)[row] + step * (trial + moving)[row]
                    for row in self.each_row(moving if tableau.errors else 0):
                        for order, estimate in enumerate(tableau.errors):
                            (errors + row + row)[order] = step * _weighted(estimate, slopes, row) if estimate else 0.0
                elif not rates.is_costly:
                    self.call(rates.one_vector, [reached, constants, all_found])
                    for row in range(moving):
                        slopes[stage][row] = all_found[row]
                    self.add_integrands(trial + moving, all_found + moving, total - moving, tableau, stage)
            if rates.is_costly and not is_last:
                _, all_constants, all_scratch = self.rows
                self.call(rates.all_lanes, [all_inside, all_constants, all_scratch + (stage - 1) * moving], self.live)
        self.builder.ret_void()

    def add_integrands(self, sums: VectorRows, values: VectorRows, count: int, tableau: Tableau, stage: int) -> None:
        if weight := tableau.solution.get(stage):
            for row in self.each_row(count):
                sums[row] = sums[row] + weight * values[row] if stage else weight * values[row]

    def local_rows(self, count: int) -> VectorRows:
        block = self.builder.alloca(ir.ArrayType(self.vector, count * WIDTH // self.width))
        block.align = 64
        return VectorRows(self.builder, self.builder.gep(block, [INT(0), INT(0)]))

    def call(self, function: ir.Function, arguments: list[VectorRows], *others: ir.Value) -> None:
        self.builder.call(function, [*(rows.address() for rows in arguments), *others])

    @contextmanager
    def each_vector(self, *sets: VectorRows) -> Iterator[list[VectorRows]]:
        """A loop, in which the sets of rows point at one hardware vector of each row. It skips idle ones."""
        builder = self.builder
        with self.loop(WIDTH // self.width) as index:
            own = builder.and_(builder.lshr(self.live, builder.mul(index, INT(self.width))), INT(2**self.width - 1))
            with builder.if_then(builder.icmp_unsigned("!=", own, INT(0)), likely=True):
                yield [VectorRows(builder, builder.gep(rows.pointer, [index])) for rows in sets]

    def each_row(self, count: int) -> Iterator[Any]:
        if count <= _LONGEST_UNROLLED:
            yield from range(count)
        else:
            with self.loop(count) as row:
                yield row

    @contextmanager
    def loop(self, count: int) -> Iterator[ir.Value]:
        builder, before = self.builder, self.builder.block
        body = builder.append_basic_block()
        builder.branch(body)
        builder.position_at_end(body)
        index = builder.phi(INT)
        index.add_incoming(INT(0), before)
        yield index
        following, after = builder.add(index, INT(1)), builder.append_basic_block()
        index.add_incoming(following, builder.block)
        builder.cbranch(builder.icmp_signed("<", following, INT(count)), body, after)
        builder.position_at_end(after)


def _weighted(weights: Weights, slopes: list[VectorRows], row: Any) -> Vector:
    return reduce(operator.add, (weight * slopes[stage][row] for stage, weight in weights.items()))
