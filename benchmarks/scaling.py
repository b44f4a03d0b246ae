"""How the work scales: with threads, with the size of a scan, and against the arithmetic that a step needs."""

import multiprocessing
import re
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np
from commands import ECOREPRO, measure
from peers import seconds
from problems import PROBLEMS, RUNS, Problem
from table_lines import header, row

import ecorepro
from ecorepro.analysis.experiments.survey import start_runs
from ecorepro.engine.kernels import compile_ahead, load_kernel
from ecorepro.engine.tableaus import VERNER

_STEP_FUNCTIONS = ("dop853_rates", "rates")
_GRID = (16, 1024)
"""The fine axis comes near bifurcations, where a few runs take far longer than the rest."""


def _classify(problem: Problem, threads: int, half: int | None = None) -> float:
    lines = (np.linspace(*span, n) for span, n in zip(problem.plane.values(), _GRID, strict=True))
    axes = np.meshgrid(*lines, indexing="ij")
    points = {
        name: values.ravel()[half :: 1 if half is None else 2] for name, values in zip(problem.plane, axes, strict=True)
    }
    began = time.perf_counter()
    ecorepro.classify(problem.model, points, threads)
    return time.perf_counter() - began


def compare_threads() -> Iterator[str]:
    yield header(
        f"`classify`, {np.prod(_GRID):,} points", "one thread, s", "gain of two threads", "gain of two processes"
    )
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
        for problem in PROBLEMS:
            rounds = [
                (_classify(problem, 1), _classify(problem, 2), max(pool.map(_classify, [problem] * 2, [1, 1], [0, 1])))
                for _ in range(4)
            ]
            one, threads, processes = np.min(rounds, axis=0)
            yield row(problem.name, f"{one:.2f}", f"{one / threads:.2f}", f"{one / processes:.2f}")


def scale_scans() -> Iterator[str]:
    yield header("`ecorepro scan`", "points", "seconds", "µs a point", "peak MB")
    for problem in PROBLEMS:
        compile_ahead(problem.model)
        for counts in ((100, 100), (100, 1000), (1000, 1000)):
            axes = [
                f"--vary={name}={low}:{high}:{n}"
                for (name, (low, high)), n in zip(problem.plane.items(), counts, strict=True)
            ]
            with tempfile.TemporaryDirectory() as folder:
                taken, _, peak = measure(
                    [*ECOREPRO, "scan", problem.source, *axes, "--out", str(Path(folder, "scan.parquet"))]
                )
            points = counts[0] * counts[1]
            yield row(problem.name, f"{points:,}", f"{taken:.1f}", f"{taken / points * 1e6:.0f}", f"{peak:.0f}")


def count_arithmetic() -> Iterator[str]:
    from ecorepro.engine.compiler import model_module
    from ecorepro.engine.native import target_machine, vector_width

    yield header("one step", "ns a run", "vector multiplies and fused", "adds", "divisions", "lanes a vector")
    for problem in PROBLEMS:
        code = target_machine().emit_assembly(model_module(load_kernel(problem.model).source, "dop853", "rates", 3))
        # A step is the stepper and one more evaluation of the rates. A stepper calls costly rates in each stage.
        stepper, rates = (re.findall(rf"\n{name}:(.*?)\.Lfunc_end", code, re.DOTALL)[0] for name in _STEP_FUNCTIONS)
        step = stepper + rates * (1 + len(VERNER.stages) * ("call" in stepper))
        counts = [len(re.findall(rf"\bv(?:{kind})pd", step)) for kind in (r"mul|fn?m\w+?", "add|sub", "div")]
        inputs, costs = problem.model.inputs | {problem.parameter: problem.values(RUNS)}, []
        for _ in range(5):
            runs = start_runs(problem.model, inputs, 1e-9)
            costs.append(seconds(partial(runs.advance, problem.t_end)) / runs.clocks["steps"].sum())
        yield row(problem.name, f"{min(costs) * 1e9:.0f}", *counts, vector_width())
