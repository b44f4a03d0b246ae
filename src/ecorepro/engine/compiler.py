"""Compile a model's functions and the driver to object code."""

import gc
import os
import runpy
import subprocess
import sys
import tempfile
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


def _optimised(module: llvm.ModuleRef) -> llvm.ModuleRef:
    options = llvm.create_pipeline_tuning_options(speed_level=2)
    options.loop_unrolling = options.loop_vectorization = options.slp_vectorization = False
    passes = llvm.create_pass_builder(target_machine(), options)
    passes.getModulePassManager().run(module, passes)
    return module


if __name__ == "__main__":
    # The process is short-lived, and collecting Numba's garbage would take a tenth of its time.
    gc.disable()
    from ecorepro.engine.driver_compiler import driver_module

    Path(sys.argv[1]).write_bytes(object_code(_optimised(driver_module())))
