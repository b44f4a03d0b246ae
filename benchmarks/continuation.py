"""Time `follow` beside AUTO-07p, at equal accuracy. It needs Debian's auto-07p and gfortran.

AUTO gets every help that an expert could give: exact Jacobians, a starting equilibrium, the branches to switch to, and
the special point after which to stop on each. For each branch it tries a ladder of meshes and step sizes, and only the
quickest run counts that finds every special point within a relative 1e-7 of ours. Compilation is left out for both.
"""

import os
import resource
import subprocess
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np
import sympy
from table_lines import header, row

import ecorepro
from ecorepro.analysis.continuation.diagram import Diagram
from ecorepro.analysis.continuation.family import Family
from ecorepro.analysis.continuation.interval import Interval
from ecorepro.analysis.continuation.seeds import equilibrium_seeds
from ecorepro.analysis.continuation.tables import branch_table
from ecorepro.expressions.symbolic import to_sympy

AUTO_OBJECTS = Path("/usr/lib/auto-07p/lib")
ACCURACY = 1e-7
PROBLEMS = {
    "Hastings–Powell, b1 from 2 to 2.6": (
        Path(__file__).parents[1] / "examples/hastings-powell/models/chain.yaml",
        ("b1", 2.0, 2.6),
    ),
    "Bhandari's Set I, c1 from 10 to 40": ("bhandari/two-prey", ("c1", 10.0, 40.0)),
}

_MESHES, _STEPS = (15, 20, 30, 45, 70), (0.3, 0.1, 0.03, 0.01, 0.003)
_REPEATS = 3
_KINDS = {3: "hopf", 5: "cycle-fold", 7: "period-doubling"}
_CODES = {"cycle-fold": "LP", "period-doubling": "PD"}

_SOURCE = """
subroutine func(ndim, u, icp, par, ijac, f, dfdu, dfdp)
  implicit none
  integer :: ndim, icp(*), ijac
  double precision :: u(ndim), par(*), f(ndim), dfdu(ndim, ndim), dfdp(ndim, *)
{rates}
  if (ijac == 0) return
{jacobian}
  if (ijac == 1) return
{sensitivities}
end subroutine
subroutine stpnt(ndim, u, par, t)
  implicit none
  integer :: ndim
  double precision :: u(ndim), par(*), t
{start}
end subroutine
""" + "".join(f"subroutine {name}\nend subroutine\n" for name in ("bcnd", "icnd", "fopt", "pvls"))


@dataclass(frozen=True)
class Found:
    kind: str
    value: float
    label: int = 0


@dataclass(frozen=True)
class Run:
    found: list[Found]
    solutions: str
    seconds: float
    turns: int


class Auto:
    """One model, compiled. AUTO is to follow the `branches` of an equilibrium and of the cycles it leads to."""

    def __init__(self, model, interval, branches, folder: Path) -> None:
        self.folder, self.interval, self.size = folder, interval, len(model.variables)
        self.branches = [rows for _, rows in branches.groupby("branch")]
        first = self.branches[0].iloc[1]
        start = [first[f"max_{name}"] for name in model.variables]
        (folder / "model.f90").write_text(_fortran(model, interval[0], first["value"], start))
        objects = sorted(map(str, AUTO_OBJECTS.glob("*.o")))
        command = ["gfortran", "-O2", "-fopenmp", "-ffree-line-length-none", "model.f90", *objects, "-o", "auto"]
        subprocess.run(command, cwd=folder, check=True)
        # AUTO measures steps in the model's own units.
        self.reach = float(max(*start, interval[2] - interval[1]))

    def follow(self) -> list[Run]:
        """The quickest accurate run of each branch. A branch that no run gets right is left out."""
        runs = [self._quickest(self.branches[0], "", 1, IPS=1, ICP=[1])]
        for rows in self.branches[1:]:
            start = rows["value"].iloc[0]
            origins = [(run, point) for run in runs for point in run.found if abs(point.value / start - 1) < ACCURACY]
            kinds = [kind for kind in rows["kind"] if kind]
            for parent, origin in [each for each in origins if each[1].kind != "cycle-fold"][:1]:
                is_doubled = origin.kind == "period-doubling"
                settings = {"IPS": 2, "ICP": [1, 11], "IRS": origin.label, "ISW": -1 if is_doubled else 1}
                stop = [f"{_CODES[kinds[-1]]}{kinds.count(kinds[-1])}"]
                turns = 2 * parent.turns if is_doubled else 1
                runs += filter(None, [self._quickest(rows, parent.solutions, turns, STOP=stop, **settings)])
        return runs

    def _quickest(self, rows, restart: str, turns: int, **settings) -> Run | None:
        passed, runs = [], []
        for step, mesh in product(_STEPS, _MESHES):
            if any(mesh >= other for other in passed):
                continue
            work = partial(self._run, restart, step, NTST=mesh * turns, **settings)
            if worst_error(found := work(), special_points(rows)) <= ACCURACY:
                passed.append(mesh)
                runs.append(Run(found, (self.folder / "fort.8").read_text(), _timed(work, _children_seconds), turns))
        return min(runs, key=lambda run: run.seconds, default=None)

    def _run(self, restart: str, step: float, **own) -> list[Found]:
        constants = {"NDIM": self.size, "IRS": 0, "ILP": 1, "NCOL": 4, "IAD": 3, "ISP": 2, "ISW": 1, "IPLT": 0}
        constants |= {"NMX": 150, "NPR": 150, "MXBF": 0, "IID": 0, "ITMX": 12, "ITNW": 7, "NWTN": 3, "JAC": 1}
        constants |= {"EPSL": 1e-9, "EPSU": 1e-9, "EPSS": 1e-7, "IADS": 1, "THL": {11: 0.0}, "SP": ["BP0", "TR0"]}
        constants |= {"DS": step * self.reach / 20, "DSMIN": 1e-8, "DSMAX": step * self.reach}
        constants |= {"RL0": self.interval[1], "RL1": self.interval[2]} | own
        (self.folder / "fort.2").write_text("".join(f"{key}={value!r}\n" for key, value in constants.items()))
        (self.folder / "fort.3").write_text(restart)
        alone = os.environ | {"OMP_NUM_THREADS": "1"}
        subprocess.run(["./auto"], cwd=self.folder, env=alone, check=True, capture_output=True, timeout=600)
        lines = (line.split() for line in (self.folder / "fort.7").read_text().splitlines())
        marked = [
            (abs(int(cells[2])) % 10, cells) for cells in lines if cells and cells[0] != "0" and int(cells[2]) > 0
        ]
        return [Found(_KINDS[code], float(cells[4]), int(cells[3])) for code, cells in marked if code in _KINDS]


def _fortran(model, name: str, value: float, start: list[float]) -> str:
    state = [sympy.Symbol(f"u({row})") for row in range(1, len(start) + 1)]
    free = sympy.Symbol("par(1)")
    symbols = {key: sympy.Float(each) for key, each in model.parameters.items()} | {name: free}
    symbols |= dict(zip(model.variables, state, strict=True))
    rates = [to_sympy(model.equations[variable], symbols) for variable in model.variables]

    def lines(assignments) -> str:
        printed = ((left, sympy.fcode(right, source_format="free", standard=95)) for left, right in assignments)
        return "\n".join(f"  {left} = {right}" for left, right in printed)

    numbered = list(enumerate(rates, 1))
    slopes = [(f"dfdu({i}, {j})", rate.diff(u)) for i, rate in numbered for j, u in enumerate(state, 1)]
    return _SOURCE.format(
        rates=lines((f"f({i})", rate) for i, rate in numbered),
        jacobian=lines(slopes),
        sensitivities=lines((f"dfdp({i}, 1)", rate.diff(free)) for i, rate in numbered),
        start=lines([(free, value), *zip(state, map(float, start), strict=True)]),
    )


def worst_error(found: list[Found], reference: list[Found]) -> float:
    """The largest relative distance from a point of the reference to the nearest one of its kind."""
    return max(
        min((abs(one.value / true.value - 1) for one in found if one.kind == true.kind), default=float("inf"))
        for true in reference
    )


def special_points(branches) -> list[Found]:
    return [Found(point.kind, point.value) for point in branches.itertuples() if point.kind]


def from_equilibrium(model, interval):
    """The branches that AUTO is given too: no search, and none that lacks a species."""
    family = Family(model, model.inputs, [Interval(*interval)])
    diagram = Diagram(family)
    with np.errstate(all="ignore"):
        diagram.explore([next(equilibrium_seeds(family, [0.01]))])
    return branch_table(diagram)


def _children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def _timed(work, clock) -> float:
    seconds = []
    for _ in range(_REPEATS):
        before = clock()
        work()
        seconds.append(clock() - before)
    return min(seconds)


def compare_continuation() -> Iterator[str]:
    if not AUTO_OBJECTS.is_dir():
        yield "AUTO-07p is not installed, so continuation is not compared."
        return
    yield header(
        "problem",
        "branches that AUTO got",
        "special points that it got",
        "largest difference",
        "AUTO",
        "ecorepro",
        "all of `follow`",
    )
    for title, (source, interval) in PROBLEMS.items():
        yield _compared(title, ecorepro.load_model(source), interval)


def _compared(title: str, model, interval) -> str:
    branches = from_equilibrium(model, interval)
    with tempfile.TemporaryDirectory() as folder:
        runs = Auto(model, interval, branches, Path(folder)).follow()
    found, own = [point for run in runs for point in run.found], special_points(branches)
    errors = [error for point in own if (error := worst_error(found, [point])) <= ACCURACY]
    seconds = [
        sum(run.seconds for run in runs),
        _timed(lambda: from_equilibrium(model, interval), time.process_time),
        _timed(lambda: ecorepro.follow(model, *interval), time.process_time),
    ]
    counts = (f"{len(runs)} of {branches['branch'].nunique()}", f"{len(errors)} of {len(own)}")
    return row(title, *counts, f"{max(errors):.0e}", *(f"{each:.2f} s" for each in seconds))


if __name__ == "__main__":
    print(*compare_continuation(), sep="\n")
