"""Measure ecorepro beside its peers, and print Markdown tables. Run it on an idle machine."""

import argparse
import os
from functools import partial
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

# Set before NumPy loads, so that one thread means one thread for every solver.
os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")

from commands import time_commands
from continuation import compare_continuation
from peers import compare_peers
from releases import compare_example_plane, compare_first_use, compare_preset
from scaling import compare_threads, count_arithmetic, scale_scans

from ecorepro.engine.native import cpu
from ecorepro.engine.threads import granted_cpus


def installed(name: str) -> str:
    try:
        return f"{name} {version(name)}"
    except PackageNotFoundError:
        return f"{name} missing"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "parts",
        nargs="*",
        help="the parts to measure, as docs/performance.md names them; default: all",
    )
    parser.add_argument(
        "--earlier", type=Path, help="a checkout of another commit, with its .venv, to measure alongside"
    )
    parser.add_argument("--picture", type=Path, default=Path("work-precision.png"), help="where to put the plot")
    arguments = parser.parse_args()
    parts = {
        "peers": partial(compare_peers, arguments.picture),
        "arithmetic": count_arithmetic,
        "threads": compare_threads,
        "scans": scale_scans,
        "commands": time_commands,
        "continuation": compare_continuation,
        "first-use": partial(compare_first_use, arguments.earlier),
        "plane": partial(compare_example_plane, arguments.earlier),
        "quick": partial(compare_preset, "quick", arguments.earlier),
        "standard": partial(compare_preset, "standard", arguments.earlier),
    }
    if unknown := set(arguments.parts) - set(parts):
        parser.error(f"there is no part {min(unknown)!r}. Choose from: {', '.join(parts)}.")
    libraries = ", ".join(map(installed, ("numba", "scipy", "heyoka", "pynamicalsys")))
    print(f"{granted_cpus()} CPUs ({cpu()[0]}); {libraries}")
    for name in arguments.parts or parts:
        print()
        for line in parts[name]():
            print(line, flush=True)


if __name__ == "__main__":
    main()
