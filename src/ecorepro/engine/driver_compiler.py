"""Compile the driver with Numba to an LLVM module, so that a later process can load its code without Numba."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import llvmlite.binding as llvm
import numba
from numba.core.compiler_lock import global_compiler_lock

# Numba's wrappers call these only to report an exception or to free an array, and the driver does neither.
_UNREACHED = ("numba_", "NRT_")


def compiled_entries(entries: list[Callable[[int], None]]) -> llvm.ModuleRef:
    """A module that exports each function under its own name, and needs nothing of Numba's."""
    module, *others = map(_compiled, entries)
    for other in others:
        module.link_in(other)
    missing = [function.name for function in module.functions if function.is_declaration]
    stubs = [f"define void @{name}() {{ unreachable }}" for name in missing if name.startswith(_UNREACHED)]
    module.link_in(llvm.parse_assembly("\n".join(stubs)))
    return module


@contextmanager
def _unoptimised() -> Iterator[None]:
    """Numba would optimise each helper again in every caller. We optimise once, after linking."""
    with global_compiler_lock:
        level = numba.config.OPT
        numba.config.OPT = type(level)(0)
        try:
            yield
        finally:
            numba.config.OPT = level


def _defined(module: llvm.ModuleRef) -> list[llvm.ValueRef]:
    return [function for function in module.functions if not function.is_declaration]


def _compiled(function: Callable[[int], None]) -> llvm.ModuleRef:
    """A module that exports the function under its name, and nothing else."""
    with _unoptimised():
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
