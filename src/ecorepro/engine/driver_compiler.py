"""Compile the driver with Numba to an LLVM module, whose code can be loaded without Numba."""

import re
from collections.abc import Callable

import llvmlite.binding as llvm
import numba

from ecorepro.engine.driver import advance, evaluate
from ecorepro.engine.recurrence import recur

# Numba's wrappers call these only to report an exception or to free an array, and the driver does neither.
_UNREACHED = ("numba_", "NRT_")


def driver_module() -> llvm.ModuleRef:
    """A module that exports each entry point under its own name, and needs nothing of Numba's."""
    module, *others = map(_compiled, (advance, evaluate, recur))
    for other in others:
        module.link_in(other)
    missing = [function.name for function in module.functions if function.is_declaration]
    stubs = [f"define void @{name}() {{ unreachable }}" for name in missing if name.startswith(_UNREACHED)]
    module.link_in(llvm.parse_assembly("\n".join(stubs)))
    return module


def _defined(module: llvm.ModuleRef) -> list[llvm.ValueRef]:
    return [function for function in module.functions if not function.is_declaration]


def _compiled(function: Callable[[int], None]) -> llvm.ModuleRef:
    """A module that exports the function under its name, and nothing else."""
    compiled = numba.cfunc(numba.void(numba.int64), error_model="numpy")(function)
    # Numba forbids inlining a function into its C wrapper, and lets spilled vectors straddle cache lines.
    module = llvm.parse_assembly(
        re.sub(r"(?m)^(attributes .*)\bnoinline\b", r"\1alignstack=64", compiled.inspect_llvm())
    )
    for value in [*_defined(module), *module.global_variables]:
        if value.name == compiled.native_name:
            value.name = function.__name__
        elif not value.is_declaration:
            value.linkage = "internal"
    return module
