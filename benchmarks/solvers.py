"""Each solver in its best set-up, behind one interface: `prepare(tolerance)` compiles, and gives a function to time."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import sympy
from problems import RUNS, Problem
from scipy.integrate import solve_ivp

import ecorepro
from ecorepro.analysis.classifier.classify import RING
from ecorepro.analysis.experiments.survey import start_runs
from ecorepro.engine.kernels import compile_ahead
from ecorepro.engine.runs import Floats

Sweep = Callable[[Floats, float], Floats]
"""The end states for some values of the parameter and a time."""


@dataclass(frozen=True)
class Solver:
    name: str
    setup: str
    prepare: Callable[[float], Sweep]
    runs: int = RUNS
    """A slow solver is timed on this many and scaled up."""


def ours(problem: Problem, spectrum: bool) -> Iterator[Solver]:
    model = problem.model

    def prepare(tolerance: float) -> Sweep:
        compile_ahead(model)

        def ends(values: Floats, time: float) -> Floats:
            return ecorepro.integrate(model, {problem.parameter: values}, time, tolerance, threads=1).to_numpy()

        def ends_with_spectrum(values: Floats, time: float) -> Floats:
            runs = start_runs(model, model.inputs | {problem.parameter: values}, tolerance)
            runs.advance(time, detail="tangent", ring=RING)
            return runs.state

        return ends_with_spectrum if spectrum else ends

    yield Solver("ecorepro", "", prepare)


def scipy_loop(problem: Problem, spectrum: bool = False) -> Iterator[Solver]:
    rates = sympy.lambdify(problem.symbols, problem.equations, "math", cse=True)

    def prepare(tolerance: float) -> Sweep:
        options = {"rtol": max(tolerance, 2.3e-14), "atol": 1e-300 if problem.per_capita else 1e-3 * tolerance}

        def end(value: float, time: float) -> Floats:
            return solve_ivp(lambda t, u: rates(*u.tolist(), value), (0, time), problem.start, "DOP853", **options).y[
                :, -1
            ]

        return lambda values, time: np.array([end(value, time) for value in values.tolist()])

    yield Solver("SciPy", "DOP853", prepare, runs=2)


def heyoka(problem: Problem, spectrum: bool) -> Iterator[Solver]:
    import heyoka as library

    width = library.recommended_simd_size()
    for in_logs in (True, False) if problem.per_capita else (False,):
        for batch in (width, 2 * width, 4 * width)[: 2 if spectrum else 3]:
            setup = f"batch {batch}, fast math" + ", log populations" * in_logs
            prepare = partial(_heyoka_sweep, library, problem, spectrum, in_logs, batch)
            yield Solver("heyoka", setup, prepare, runs=RUNS // 16 if spectrum else RUNS)


def _heyoka_sweep(library: Any, problem: Problem, spectrum: bool, in_logs: bool, batch: int, tolerance: float) -> Sweep:
    n, unknowns = len(problem.start), library.make_vars(*problem.model.variables)
    equations = problem.per_capita if in_logs else problem.equations
    rates = sympy.lambdify(problem.symbols, equations, [{"exp": library.exp}], cse=True)
    slopes = rates(*(library.exp(u) if in_logs else u for u in unknowns), library.par[0])
    system, options = list(zip(unknowns, slopes, strict=True)), {"tol": tolerance, "fast_math": True}
    if spectrum:
        system = library.var_ode_sys(system, library.var_args.vars)
        # The callback does nothing, so heyoka pays only for finding the maxima.
        falling = library.event_direction.negative
        options["nt_events"] = [library.nt_event_batch(slope, lambda *_: None, direction=falling) for slope in slopes]
    start = np.tile((np.log(problem.start) if in_logs else problem.start)[:, None], batch)
    solver = library.taylor_adaptive_batch(system, start, compact_mode=False, **options)
    first = solver.state.copy()

    def sweep(values: Floats, time: float) -> Floats:
        ends = []
        for part in np.resize(values, (-(-len(values) // batch), batch)):  # a last, short batch is filled up
            solver.set_time(0.0)
            solver.state[:], solver.pars[0] = first, part
            for mark in np.arange(0, time, problem.t_orthonormal)[1:] if spectrum else ():
                solver.propagate_until(float(mark))
                solver.state[n:] = np.linalg.qr(solver.state[n:].T.reshape(batch, n, n))[0].reshape(batch, -1).T
            solver.propagate_until(float(time))
            ends.append(solver.state[:n].T.copy())
        found = np.vstack(ends)[: len(values)]
        return np.exp(found) if in_logs else found

    return sweep


def pynamicalsys(problem: Problem, spectrum: bool) -> Iterator[Solver]:
    import numba
    from pynamicalsys import ContinuousDynamicalSystem

    variables, equations, start = problem.symbols[:-1], problem.equations, problem.start
    if problem.per_capita:
        equations, start = (
            [rate.xreplace({x: sympy.exp(x) for x in variables}) for rate in problem.per_capita],
            np.log(start),
        )
    matrix = sympy.Matrix(equations).jacobian(variables)
    rates, entries = (
        numba.njit(fastmath=True)(
            sympy.lambdify(problem.symbols, tuple(term + 1e-300 for term in terms), "math", cse=True)
        )
        for terms in (equations, matrix)
    )
    system = ContinuousDynamicalSystem(
        equations_of_motion=numba.njit(lambda t, u, p: np.array(rates(u[0], u[1], u[2], p[0]))),
        jacobian=numba.njit(lambda t, u, p: np.array(entries(u[0], u[1], u[2], p[0])).reshape(3, 3)),
        system_dimension=3,
        number_of_parameters=1,
    )

    def end(value: float, time: float) -> Floats:
        # Its runs do not stop exactly at the time asked for, so SciPy makes up the last piece of a step.
        last, *state = system.trajectory(start, time, parameters=[value])[-1]
        state = solve_ivp(lambda t, u: rates(*u, value), (last, time), state, "DOP853", rtol=1e-13, atol=1e-13).y[:, -1]
        return np.exp(state) if problem.per_capita else state

    def prepare(tolerance: float) -> Sweep:
        def sweep(values: Floats, time: float) -> Floats:
            system.integrator("rk45", rtol=tolerance, atol=tolerance)
            # Its spectrum comes without the end state, so the error is that of a plain run.
            if time == problem.t_error:
                return np.array([end(value, time) for value in values])
            return np.array([system.lyapunov(start, time, parameters=[value]) for value in values])

        sweep(problem.values(1), problem.t_error), sweep(problem.values(1), 1.0)
        return sweep

    yield Solver("pynamicalsys", "RK45, no maxima" + ", log populations" * bool(problem.per_capita), prepare, runs=2)
