"""Lay out a PLAN and its arrays, and call the compiled driver."""

import ctypes
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ecorepro.engine import layout
from ecorepro.engine.kernels import Kernel, load_driver
from ecorepro.engine.layout import WIDTH

Floats = NDArray[np.float64]


class Plan(ctypes.Structure):
    """A PLAN. Its fields are set many times faster than those of a NumPy record."""

    _fields_ = [(name, np.ctypeslib.as_ctypes_type(layout.PLAN[name])) for name in layout.PLAN.names or ()]


def absolute_tolerance(rtol: float) -> float:
    """As a share of a variable's unit. It matters only near zero, and must stay above rounding there."""
    return max(1e-5 * rtol, 1e-16)


def make_plan(kernel: Kernel, method: str, detail: str, rtol: float) -> Plan:
    return Plan.from_buffer_copy(_blank_plan(kernel, method, detail, rtol))


@cache
def _blank_plan(kernel: Kernel, method: str, detail: str, rtol: float) -> Plan:
    n = len(kernel.powers)
    function = "tangent" if detail == "jacobian" else detail
    moving, total = layout.row_counts(function, n)
    plain, own = kernel.library(method, "rates"), kernel.library(method, function)
    values = {
        "prepare": own.address("prepare"),
        "rates": plain.address("rates"),
        "plain_stepper": plain.address(f"{method}_rates"),
        "derivative": own.address(function),
        "stepper": own.address(f"{method}_{function}"),
        "sets": kernel.sets.ctypes.data,
        "ratio_count": len(kernel.ratios),
        "variables": n,
        "parameter_count": len(kernel.model.settings),
        "constant_count": kernel.constant_count,
        "populations": sum(1 << row for row in range(n) if kernel.powers[row]),
        "moving": moving,
        "total": total,
        "adaptive": method == layout.ADAPTIVE,
        "timed": kernel.timed,
        "orthonormal": detail in ("tangent", "leading"),
        "rtol": rtol,
        "atol": absolute_tolerance(rtol),
    }
    return Plan(**values)


def call(function: str, plan: Plan, **fields: Any) -> None:
    for name, value in fields.items():
        setattr(plan, name, value.ctypes.data if isinstance(value, np.ndarray) else value)
    load_driver().functions[function](ctypes.addressof(plan))


def aligned(rows: int) -> Floats:
    """Rows of WIDTH zeros that begin on a cache line."""
    block = np.zeros((rows + 1) * WIDTH)
    first = -block.ctypes.data % 64 // 8
    return block[first : first + rows * WIDTH].reshape(rows, WIDTH)


def evaluate(kernel: Kernel, detail: str, state: Floats, parameters: Floats) -> Floats:
    """One of the model's functions at each row of `state`. The tangent vectors, if it has any, are the identity."""
    count, n = state.shape
    plan = make_plan(kernel, layout.ADAPTIVE, detail, 0.0)
    moving, total = layout.row_counts(detail, n)
    known = moving + parameters.shape[1]
    blocks, rows = -(-count // WIDTH), known + total
    inputs = np.zeros((blocks * WIDTH, known), order="F")
    inputs[:count, :n], inputs[:count, moving:] = state, parameters
    inputs[:, n : moving : n + 1] = 1
    work = aligned(kernel.constant_count + blocks * rows)
    laid_out = work[kernel.constant_count :].reshape(blocks, rows, WIDTH)
    laid_out[:, :known] = inputs.reshape(blocks, WIDTH, known).transpose(0, 2, 1)
    call("evaluate", plan, runs=blocks, work=work)
    # The runs stay next to each other in memory, where NumPy's loops are long and fast.
    return laid_out[:, known:].transpose(1, 0, 2).reshape(total, blocks * WIDTH)[:, :count].T
