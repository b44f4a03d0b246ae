"""Compile a model's functions and the driver to object code."""

import gc
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import llvmlite.binding as llvm
from llvmlite import ir

from ecorepro.engine.layout import FIXED_STEP
from ecorepro.engine.native import target_machine, vector_width
from ecorepro.engine.runge_kutta import CompiledFunction
from ecorepro.engine.tableaus import DOP853, RK4, VERNER

_KINKED = {"absolute", "maximum", "minimum"}
"""The functions whose slope jumps."""


def model_module(source: str, method: str, detail: str, variables: int, timed: bool = False) -> llvm.ModuleRef:
    """From a model's generated source: `prepare`, the function of one detail, and one method's stepper around it."""
    functions: dict[str, Any] = {}
    exec(source, functions)
    has_kink = bool(_KINKED & set(functions["rates"].__code__.co_names))
    tableau = RK4 if method == FIXED_STEP else DOP853 if has_kink else VERNER
    module = ir.Module()
    CompiledFunction(module, functions["prepare"], vector_width())
    CompiledFunction(module, functions[detail], vector_width()).add_stepper(method, tableau, variables, timed)
    return _tidied(llvm.parse_assembly(str(module)))


def driver_code() -> bytes:
    """The driver's object code. Numba compiles it in a process of its own, so that its settings are ours alone."""
    # Numba would optimise each helper again in every caller. We optimise once, after linking.
    settings = {"NUMBA_OPT": "0", "NUMBA_DISABLE_JIT": "0", "PYTHONPATH": os.pathsep.join(sys.path)}
    with tempfile.TemporaryDirectory(prefix="ecorepro-") as folder:
        target = Path(folder, "driver.o")
        command = [sys.executable, "-P", "-m", __name__, str(target)]
        done = subprocess.run(command, env=os.environ | settings, capture_output=True, text=True, check=False)
        if done.returncode:
            raise OSError(f"Numba could not compile the solver (exit status {done.returncode}):\n{done.stderr}")
        return target.read_bytes()


def object_code(module: llvm.ModuleRef) -> bytes:
    return bytes(target_machine().emit_object(module))


def _tidied(module: llvm.ModuleRef) -> llvm.ModuleRef:
    """Straight-line arithmetic gains nothing from the rest of LLVM's passes, which take several times as long."""
    passes = llvm.create_new_module_pass_manager()
    passes.add_always_inliner_pass()
    passes.add_sroa_pass()
    passes.add_new_gvn_pass()
    passes.run(module, llvm.create_pass_builder(target_machine(), llvm.create_pipeline_tuning_options()))
    return module


def _optimised(module: llvm.ModuleRef) -> llvm.ModuleRef:
    options = llvm.create_pipeline_tuning_options(speed_level=2)
    options.loop_unrolling = options.loop_vectorization = options.slp_vectorization = False
    passes = llvm.create_pass_builder(target_machine(), options)
    passes.getModulePassManager().run(module, passes)
    return module


if __name__ == "__main__":
    # The process is short-lived, and collecting Numba's garbage would take a tenth of its time.
    gc.disable()
    sys.modules["scipy.linalg"] = None  # type: ignore[assignment]  # Numba would load it, to look for BLAS
    from ecorepro.engine.driver_compiler import driver_module

    Path(sys.argv[1]).write_bytes(object_code(_optimised(driver_module())))
