"""Which code, and which CPU, made a result."""

import platform
import re
import subprocess
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path

NUMERICAL_LIBRARIES = ("numpy", "numba", "llvmlite", "scipy", "sympy", "pandas", "pyarrow")


@cache
def version_of(distribution: str) -> str:
    """Found without importing the distribution."""
    try:
        return metadata.version(distribution)
    except metadata.PackageNotFoundError:
        return "not installed"


def library_versions() -> dict[str, str]:
    """The versions of ecorepro and of the libraries that its numbers depend on."""
    return {name: version_of(name) for name in ("ecorepro", *NUMERICAL_LIBRARIES)}


@cache
def cpu_model() -> str:
    """The last bits of a result depend on it, since kernels are compiled for the CPU that they run on."""
    with suppress(OSError, subprocess.SubprocessError):
        if platform.system() == "Darwin":
            return subprocess.check_output(["sysctl", "-n", "machdep.cpu.brand_string"], text=True).strip()
        described = Path("/proc/cpuinfo").read_text(encoding="utf-8", errors="replace")
        first = dict(re.findall(r"^(.*?)\s*: (.*)$", described.partition("\n\n")[0], re.MULTILINE))
        if "model name" in first:
            return f"{first['model name']}, family {first.get('cpu family', '?')} model {first.get('model', '?')}"
        if "CPU part" in first:  # ARM gives numbers only
            return f"{platform.machine()} implementer {first.get('CPU implementer', '?')} part {first['CPU part']}"
    return platform.machine()
