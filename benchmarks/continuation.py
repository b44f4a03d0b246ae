"""Time `follow` beside AUTO-07p, at equal accuracy. It needs Debian's auto-07p and gfortran.

AUTO gets every help that an expert could give: exact Jacobians, a starting equilibrium, the branches to switch to, and
the special point after which to stop on each. Of a ladder of meshes and step sizes, the quickest one counts that finds
every special point to a relative 1e-7. Compilation is left out on both sides.
"""

import os
import resource
import subprocess
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from pathlib import Path

import sympy
from table_lines import header, row

import ecorepro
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

_MESHES, _STEPS, _FINEST = (15, 20, 30, 45, 70, 100), (0.3, 0.1, 0.03), (150, 0.02)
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


class Auto:
    """One model, compiled. `branches` is the table of `follow`, of which AUTO follows those with every species."""

    def __init__(self, model, interval, branches, folder: Path) -> None:
        self.folder, self.interval, self.size = folder, interval, len(model.variables)
        whole = [rows for _, rows in branches.groupby("branch") if not len(rows["absent"].iloc[0])]
        self.cycles = [rows for rows in whole if rows["solution"].iloc[0] == "cycle"]
        first = whole[0].iloc[1]
        start = [first[f"max_{name}"] for name in model.variables]
        (folder / "model.f90").write_text(_fortran(model, interval[0], first["value"], start))
        objects = sorted(map(str, AUTO_OBJECTS.glob("*.o")))
        command = ["gfortran", "-O2", "-fopenmp", "-ffree-line-length-none", "model.f90", *objects, "-o", "auto"]
        subprocess.run(command, cwd=folder, check=True)
        # AUTO measures steps in the model's own units.
        self.reach = float(max(*start, interval[2] - interval[1]))

    def follow(self, mesh: int, step: float) -> list[Found] | None:
        """None if a branch that is needed was not reached."""
        points = self._run("", step / 10, IPS=1, ICP=[1], NTST=mesh)
        solutions = dict.fromkeys(points, (self._solutions(), mesh))
        for rows in self.cycles:
            origin = min(solutions, key=lambda point: abs(point.value - rows["value"].iloc[0]), default=None)
            if origin is None or abs(origin.value / rows["value"].iloc[0] - 1) > 1e-4:
                return None
            kinds = [kind for kind in rows["kind"] if kind]
            stop = f"{_CODES[kinds[-1]]}{Counter(kinds)[kinds[-1]]}"
            is_doubled = origin.kind == "period-doubling"
            stored, intervals = solutions[origin]
            intervals *= 2 if is_doubled else 1
            settings = {"IPS": 2, "ICP": [1, 11], "NTST": intervals, "IRS": origin.label, "STOP": [stop]}
            found = self._run(stored, step, ISW=-1 if is_doubled else 1, **settings)
            solutions |= dict.fromkeys(found, (self._solutions(), intervals))
            points += found
        return points

    def _solutions(self) -> str:
        return (self.folder / "fort.8").read_text()

    def _run(self, restart: str, step: float, **own) -> list[Found]:
        constants = {"NDIM": self.size, "IRS": 0, "ILP": 1, "NCOL": 4, "IAD": 3, "ISP": 2, "ISW": 1, "IPLT": 0}
        constants |= {"NMX": 2000, "NPR": 2000, "MXBF": 0, "IID": 0, "ITMX": 12, "ITNW": 7, "NWTN": 3, "JAC": 1}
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


def worst_error(found: list[Found] | None, reference: list[Found]) -> float:
    """The largest relative distance from a point of the reference to the nearest one of its kind."""
    return max(
        min((abs(one.value / true.value - 1) for one in found or [] if one.kind == true.kind), default=float("inf"))
        for true in reference
    )


def own_points(followed) -> list[Found]:
    return [Found(point.kind, point.value) for point in followed.points.itertuples() if not len(point.absent)]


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
    yield header("problem", "special points", "ecorepro", "its error", "AUTO", "its error", "AUTO's mesh and step")
    for title, (source, interval) in PROBLEMS.items():
        yield _compared(title, ecorepro.load_model(source), interval)


def _compared(title: str, model, interval) -> str:
    followed = ecorepro.follow(model, *interval)
    seconds = _timed(lambda: ecorepro.follow(model, *interval), time.process_time)
    with tempfile.TemporaryDirectory() as folder:
        auto = Auto(model, interval, followed.branches, Path(folder))
        reference = auto.follow(*_FINEST)
        assert reference is not None
        trials = []
        for step, mesh in product(_STEPS, _MESHES):
            is_slower = any(mesh >= other[1] and step <= other[2] for other in trials)
            if not is_slower and (error := worst_error(auto.follow(mesh, step), reference)) <= ACCURACY:
                trials.append((_timed(lambda m=mesh, s=step: auto.follow(m, s), _children_seconds), mesh, step, error))
    auto_seconds, mesh, step, error = min(trials)
    own = [f"{seconds:.2f} s", f"{worst_error(own_points(followed), reference):.0e}"]
    return row(title, len(reference), *own, f"{auto_seconds:.2f} s", f"{error:.0e}", f"{mesh}, {step}")


if __name__ == "__main__":
    print(*compare_continuation(), sep="\n")
