"""Time the solvers at equal measured error."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import solvers
from problems import PROBLEMS, RUNS, Problem
from solvers import Solver, Sweep
from table_lines import header, row

from ecorepro.engine.runs import Floats

TARGET = 1e-9
_CHECKED = 16
_TRIAL_RUNS = 128
_REPEATS = 3
_TOLERANCES = 10.0 ** np.arange(-6, -16, -1)
_CONTESTS = {
    "end states": (False, {"ecorepro": solvers.ours, "heyoka": solvers.heyoka, "SciPy": solvers.scipy_loop}),
    "spectrum and maxima": (
        True,
        {"ecorepro": solvers.ours, "heyoka": solvers.heyoka, "pynamicalsys": solvers.pynamicalsys},
    ),
}


def seconds(work: Callable[[], object]) -> float:
    began = time.process_time()
    work()
    return time.process_time() - began


@dataclass
class Ladder:
    """One solver at ever tighter tolerances, until its error is past the target."""

    solver: Solver
    problem: Problem
    sweeps: list[Sweep]
    errors: list[float]
    times: list[float]
    compile_seconds: float

    @classmethod
    def climb(cls, solver: Solver, problem: Problem, reference: Floats, down_to: float) -> "Ladder":
        ladder = cls(solver, problem, [], [], [], 0)
        for tolerance in _TOLERANCES:
            ladder.add_rung(tolerance, reference)
            if ladder.errors[-1] < down_to and len(ladder.errors) > 1:
                break
        return ladder

    def add_rung(self, tolerance: float, reference: Floats) -> "Ladder":
        began = time.process_time()
        sweep, problem = self.solver.prepare(tolerance), self.problem
        self.compile_seconds = max(self.compile_seconds, time.process_time() - began)
        self.sweeps.append(sweep)
        self.errors.append(problem.error(sweep(problem.values(_CHECKED), problem.t_error), reference))
        self.times.append(min(self.timed(sweep, _TRIAL_RUNS) for _ in range(2)))
        return self

    def timed(self, sweep: Sweep, most: int) -> float:
        values = self.problem.values(min(most, self.solver.runs))
        return seconds(lambda: sweep(values, self.problem.t_end)) * RUNS / len(values)

    @property
    def bracket(self) -> list[int]:
        past = max(1, next((rung for rung, error in enumerate(self.errors) if error < TARGET), len(self.errors) - 1))
        return [past - 1, past]

    def at_target(self, times: list[float]) -> float:
        """On log scales, from the times at the two tolerances nearest the target."""
        if self.errors[-1] > TARGET:
            return np.nan  # no tolerance reached it
        line = np.polyfit(np.log([self.errors[rung] for rung in self.bracket]), np.log(times), 1)
        return float(np.exp(np.polyval(line, np.log(TARGET))))


def _fastest(setups: list[Solver], problem: Problem, reference: Floats) -> Solver:
    """Tried at one tolerance, allowing a fifth more time for each further digit that a set-up would need."""
    if len(setups) == 1:
        return setups[0]
    trials = [Ladder(solver, problem, [], [], [], 0).add_rung(TARGET, reference) for solver in setups]
    return min(trials, key=lambda trial: trial.times[0] * 1.2 ** np.log10(trial.errors[0])).solver


def compare_peers(picture: Path) -> Iterator[str]:
    yield header(
        f"work, {RUNS} runs, error {TARGET:g}", "model", "solver", "seconds", "× ecorepro", "compile or load, s"
    )
    curves = []
    for problem in PROBLEMS:
        reference = next(solvers.scipy_loop(problem)).prepare(0)(problem.values(_CHECKED), problem.t_error)
        for work, (spectrum, entrants) in _CONTESTS.items():
            best = []
            for name, setups in entrants.items():
                try:
                    chosen = _fastest(list(setups(problem, spectrum)), problem, reference)
                except ImportError:
                    yield row(work, problem.name, name, "missing", "", "")
                    continue
                best.append(Ladder.climb(chosen, problem, reference, TARGET if spectrum else 1e-11))
            curves += [] if spectrum else best
            # Solvers take turns, so that a slow spell of the machine falls on all alike.
            rounds = [
                [[one.timed(one.sweeps[rung], RUNS) for rung in one.bracket] for one in best] for _ in range(_REPEATS)
            ]
            times = [one.at_target(list(least)) for one, least in zip(best, np.min(rounds, axis=0), strict=True)]
            for one, taken in zip(best, times, strict=True):
                solver = one.solver.name + f" ({one.solver.setup})" * bool(one.solver.setup)
                yield row(
                    work, problem.name, solver, f"{taken:.3g}", f"{taken / times[0]:,.1f}", f"{one.compile_seconds:.1f}"
                )
    _draw(curves, picture)


def _draw(ladders: list[Ladder], path: Path) -> None:
    from matplotlib.figure import Figure
    from matplotlib.ticker import LogLocator, NullLocator

    figure = Figure(figsize=(2.6 * len(PROBLEMS), 3.4), layout="constrained")
    for axes, problem in zip(figure.subplots(1, len(PROBLEMS), sharey=True), PROBLEMS, strict=True):
        for ladder in (ladder for ladder in ladders if ladder.problem is problem):
            colour = {"ecorepro": "#0072B2", "heyoka": "#E69F00", "SciPy": "#666666"}[ladder.solver.name]
            axes.loglog(ladder.errors, ladder.times, "o-", color=colour, markersize=4, label=ladder.solver.name)
        axes.axvline(TARGET, color="#bbbbbb", linewidth=0.8, zorder=0)
        axes.set(title=problem.name, xlabel="measured relative error")
        axes.xaxis.set_major_locator(LogLocator(base=100))
        axes.xaxis.set_minor_locator(NullLocator())
        axes.spines[["top", "right"]].set_visible(False)
    figure.axes[0].set_ylabel(f"seconds for {RUNS:,} runs, one thread")
    figure.axes[0].legend(frameon=False)
    figure.savefig(path, dpi=120)
