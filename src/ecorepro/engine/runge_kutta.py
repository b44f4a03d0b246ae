"""Write out one explicit Runge–Kutta step around a model's function, as LLVM code.

Each stage loops over the hardware vectors of a bench. One vector's sums and rates then stay in registers, while the
CPU overlaps its divisions with the next one's.
"""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import reduce
from typing import Any

from llvmlite import ir

from ecorepro.engine import layout
from ecorepro.engine.layout import DETAILS, METHODS, WIDTH, row_counts
from ecorepro.engine.tableaus import RK4, Tableau, Weights
from ecorepro.engine.vectors import INT, ROWS, Vector, VectorRows

ModelFunction = Callable[[VectorRows, VectorRows, VectorRows], None]
"""Reads a state and the constants, and writes its results."""

_LONGEST_INLINED = 500
"""With more instructions than this, a copy of the rates in every stage costs more compile time than it saves."""
_LONGEST_UNROLLED = 9


def stepper_module(
    functions: Mapping[str, ModelFunction], adaptive: Tableau, variables: int, width: int, timed: bool
) -> ir.Module:
    """Each of a model's functions over all lanes, under its own name, and each stepper as `<method>_<detail>`."""
    module = ir.Module()
    for name in filter(functions.__contains__, ("prepare", *DETAILS)):
        one_vector = _traced(module, f"vector_{name}", functions[name], width)
        writer = _Writer(module, name, width)
        with writer.each_vector() as rows:
            writer.call(one_vector, rows)
        writer.builder.ret_void()
        if name in DETAILS:
            for method, tableau in zip(METHODS, (adaptive, RK4), strict=True):
                writer = _Writer(module, f"{method}_{name}", width)
                writer.step(tableau, one_vector, *row_counts(name, variables), timed)
    return module


def _traced(module: ir.Module, name: str, function: ModelFunction, width: int) -> ir.Function:
    traced = ir.Function(module, ir.FunctionType(ir.VoidType(), [ROWS] * 3), name)
    traced.linkage = "internal"
    traced.attributes.alignstack = 64
    builder = ir.IRBuilder(traced.append_basic_block())
    function(*(VectorRows(builder, argument, width) for argument in traced.args))
    builder.ret_void()
    traced.attributes.add("alwaysinline" if len(builder.block.instructions) <= _LONGEST_INLINED else "noinline")
    return traced


class _Writer:
    def __init__(self, module: ir.Module, name: str, width: int) -> None:
        self.function = ir.Function(module, ir.FunctionType(ir.VoidType(), [ROWS, ROWS, ROWS, INT]), name)
        # Otherwise spilled vectors straddle cache lines.
        self.function.attributes.alignstack = 64
        self.builder = ir.IRBuilder(self.function.append_basic_block())
        self.width = width

    def step(self, tableau: Tableau, rates: ir.Function, moving: int, total: int, timed: bool) -> None:
        """A function of (a Bench's rows from `length` on, its constants, scratch rows for the stages, live lanes)."""
        for argument in self.function.args[:3]:
            argument.add_attribute("noalias")
        inside = VectorRows(self.builder, self.builder.alloca(ROWS.pointee, moving), self.width)
        inside.pointer.align = 64
        for stage, weights in enumerate([*tableau.stages, tableau.solution], 1):
            with self.each_vector() as (length, constants, scratch):
                state, slope, trial, errors = (length + (1 + part * total) for part in range(4))
                slopes = [slope, *(scratch + earlier * total for earlier in range(stage))]
                step = length[0]
                if timed:
                    constants[layout.NOW] = constants[layout.STEP_BEGAN] + step * math.fsum(weights.values())
                if stage <= len(tableau.stages):
                    for row in self.each_row(moving):
                        inside[row] = state[row] + step * _weighted(weights, slopes, row)
                    self.call(rates, [inside, constants, slopes[stage]])
                    continue
                for row in self.each_row(total):
                    trial[row] = state[row] + step * _weighted(weights, slopes, row)
                for row in self.each_row(moving if tableau.errors else 0):
                    for order, estimate in enumerate(tableau.errors):
                        (errors + row + row)[order] = step * _weighted(estimate, slopes, row) if estimate else 0.0
        self.builder.ret_void()

    def call(self, function: ir.Function, arguments: list[VectorRows]) -> None:
        self.builder.call(function, [rows.pointer for rows in arguments])

    @contextmanager
    def each_vector(self) -> Iterator[list[VectorRows]]:
        """A loop, in which the function's arguments point at one hardware vector of each row. It skips idle ones."""
        builder, (*arguments, live) = self.builder, self.function.args
        with self.loop(WIDTH, self.width) as first:
            own = builder.and_(builder.lshr(live, first), INT(2**self.width - 1))
            with builder.if_then(builder.icmp_unsigned("!=", own, INT(0)), likely=True):
                pointers = [builder.bitcast(builder.gep(rows, [INT(0), first]), ROWS) for rows in arguments]
                yield [VectorRows(builder, pointer, self.width) for pointer in pointers]

    def each_row(self, count: int) -> Iterator[Any]:
        if count <= _LONGEST_UNROLLED:
            yield from range(count)
        else:
            with self.loop(count, 1) as row:
                yield row

    @contextmanager
    def loop(self, stop: int, stride: int) -> Iterator[ir.Value]:
        builder, before = self.builder, self.builder.block
        body = builder.append_basic_block()
        builder.branch(body)
        builder.position_at_end(body)
        index = builder.phi(INT)
        index.add_incoming(INT(0), before)
        yield index
        following, after = builder.add(index, INT(stride)), builder.append_basic_block()
        index.add_incoming(following, builder.block)
        builder.cbranch(builder.icmp_signed("<", following, INT(stop)), body, after)
        builder.position_at_end(after)


def _weighted(weights: Weights, slopes: list[VectorRows], row: Any) -> Vector:
    return reduce(operator.add, (weight * slopes[stage][row] for stage, weight in weights.items()))
