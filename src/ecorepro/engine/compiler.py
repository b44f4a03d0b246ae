"""Compile a model's functions and the driver to object code."""

import runpy
from pathlib import Path

import llvmlite.binding as llvm

from ecorepro.engine.native import target_machine, vector_width
from ecorepro.engine.runge_kutta import stepper_module
from ecorepro.engine.tableaus import DOP853, VERNER

_KINKED = {"absolute", "maximum", "minimum"}
"""The functions whose slope jumps."""


def model_module(source: Path, variables: int, timed: bool = False) -> llvm.ModuleRef:
    """The functions of a generated source file, and the steppers around them."""
    functions = runpy.run_path(str(source))
    has_kink = bool(_KINKED & set(functions["rates"].__code__.co_names))
    module = stepper_module(functions, DOP853 if has_kink else VERNER, variables, vector_width(), timed)
    return _optimised(llvm.parse_assembly(str(module)))


def driver_module() -> llvm.ModuleRef:
    from ecorepro.engine.driver import advance, evaluate
    from ecorepro.engine.driver_compiler import compiled_entries
    from ecorepro.engine.recurrence import recur

    return _optimised(compiled_entries([advance, evaluate, recur]))


def object_code(module: llvm.ModuleRef) -> bytes:
    return bytes(target_machine().emit_object(module))


def _optimised(module: llvm.ModuleRef) -> llvm.ModuleRef:
    options = llvm.create_pipeline_tuning_options(speed_level=2)
    options.loop_unrolling = options.loop_vectorization = options.slp_vectorization = False
    passes = llvm.create_pass_builder(target_machine(), options)
    passes.getModulePassManager().run(module, passes)
    return module
