"""How long the work takes on one core, roughly, and how it is cut into jobs."""

import math
from collections.abc import Iterable

from ecorepro.papers.paper import Paper
from ecorepro.papers.preset import Preset
from ecorepro.papers.simulation import Simulation

SHORTEST_CHUNK = 20.0
"""Seconds. Starting a job takes about one."""
LONGEST_CHUNK = 300.0
_SHORTEST_SHARE = 40.0
"""Seconds. A job of the audit starts by judging every claim again."""
_STRICTER = 6
"""How many times longer a run takes when it is rechecked."""

# Measured on the bundled papers: the mean cost of a run, for each step of the numerics' `patience`.
_SECONDS_PER_STEP = 6e-8
_SECONDS_PER_PLANAR_STEP = 4e-9
"""With fewer than three variables there is no chaos, and runs settle early."""
_BASIN_SAVING = 5
"""A start is followed only until it reaches an attractor that is already known."""
_FEWEST_RUNS = 4
"""Runs advance side by side, so one takes as long as several."""


def simulation_seconds(simulation: Simulation) -> float:
    """Good to a factor of about five, since it cannot know how many runs will settle early."""
    runs, variables = simulation.units, len(simulation.model.variables)
    if simulation.experiment.kind == "range":
        runs *= simulation.points * (1 + simulation.experiment.ensemble)
    per_step = _SECONDS_PER_PLANAR_STEP if variables < 3 else _SECONDS_PER_STEP * (variables / 3) ** 2
    if simulation.experiment.kind == "basin":
        per_step /= _BASIN_SAVING
    return per_step * simulation.numerics.patience * max(runs, _FEWEST_RUNS)


def chunks(simulation: Simulation, seconds: float | None) -> list[range]:
    """Equal runs of units that take about `seconds` each; by default an eighth of the whole, within limits.

    The cut depends on this simulation alone, so that no other edit moves it.
    """
    units = simulation.units
    # The searches of a range share their lanes, so apart they would each take as long as all together.
    most = 1 if simulation.experiment.kind == "range" else units
    count = min(_job_count(simulation_seconds(simulation), seconds, SHORTEST_CHUNK), most)
    return [range(units * number // count, units * (number + 1) // count) for number in range(count)]


def bundles(simulations: Iterable[Simulation], seconds: float | None) -> list[list[Simulation]]:
    """Consecutive simulations, as many together as fit in one job."""
    packed: list[list[Simulation]] = []
    for simulation in simulations:
        if packed and sum(map(simulation_seconds, [*packed[-1], simulation])) <= (seconds or SHORTEST_CHUNK):
            packed[-1].append(simulation)
        else:
            packed.append([simulation])
    return packed


def audit_seconds(paper: Paper, simulations: Iterable[Simulation], preset: Preset) -> float:
    """Of the search for causes and the rechecks, supposing that a tenth of the printed cells differ."""
    cells = sum(simulation_seconds(simulation) for simulation in simulations if simulation.window)
    others = len(paper.file.claims) + sum(map(len, paper.ends.values()))
    tested = others * preset.evidence * preset.sweep.patience * _SECONDS_PER_STEP
    return _STRICTER * (0.1 + preset.recheck) * cells + 2 * tested


def audit_shares(paper: Paper, total: float, seconds: float | None) -> int:
    """Into how many jobs the paper's claims are dealt."""
    printed = len(paper.file.claims) + sum(map(len, paper.cells.values())) + sum(map(len, paper.ends.values()))
    return max(1, min(_job_count(total, seconds, _SHORTEST_SHARE), printed // 2))


def _job_count(total: float, seconds: float | None, shortest: float) -> int:
    return math.ceil(total / (seconds or min(max(total / 8, shortest), LONGEST_CHUNK)))
