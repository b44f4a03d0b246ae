"""How long the work takes on one core, roughly, and what a job therefore asks of a cluster."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ecorepro.papers.paper import Paper
from ecorepro.papers.preset import Preset
from ecorepro.papers.simulation import Simulation

if TYPE_CHECKING:
    from ecorepro.workflow.plan import Plan

Wildcards = Mapping[str, str]

# The standard preset's largest job peaks near 500 MB, and a cluster job also holds two Snakemake processes.
_BASE_MEGABYTES = 900
_MEGABYTES_PER_ROW = 0.0025
"""The search for causes on a plane of a million rows peaks at 3,040 MB."""
_SPARE_MINUTES = 2
_SLOWEST_NODE = 4
"""How many times its estimate a job may take at its first attempt."""
_WORTH_A_QUEUE = 120
"""Seconds."""
_MOST_ON_LOGIN_NODE = (30, 100_000)
"""Seconds and rows, which stay well under a minute and 1 GB."""

_STRICTER = 6
"""How many times longer a run takes when it is rechecked."""

# Measured on the bundled papers: the mean cost of a run, for each step of the numerics' `patience`.
_SECONDS_PER_STEP = 6e-8
_SECONDS_PER_PLANAR_STEP = 4e-9
"""With fewer than three variables there is no chaos, and runs settle early."""
_BASIN_SAVING = 5
"""A start is followed only until it reaches an attractor that is already known."""
_CONTINUATION_SECONDS = 2
_FEWEST_RUNS = 4
"""Runs advance side by side, so one takes as long as several."""


def simulation_seconds(simulation: Simulation) -> float:
    """It cannot know how many runs will settle early, and is up to thirty times too high where all do."""
    runs, variables = simulation.units, len(simulation.model.variables)
    if simulation.experiment.kind == "range":
        runs *= simulation.points * (1 + simulation.experiment.ensemble)
    per_step = _SECONDS_PER_PLANAR_STEP if variables < 3 else _SECONDS_PER_STEP * (variables / 3) ** 2
    if simulation.experiment.kind == "basin":
        per_step /= _BASIN_SAVING
    seconds = per_step * simulation.numerics.patience * max(runs, _FEWEST_RUNS)
    is_followed = simulation.experiment.kind == "threshold" or simulation.branches or simulation.curves
    return seconds + _CONTINUATION_SECONDS if is_followed else seconds


def audit_seconds(paper: Paper, simulations: Iterable[Simulation], preset: Preset) -> float:
    """Of the search for causes and the rechecks, supposing that a tenth of the printed cells differ."""
    cells = sum(simulation_seconds(simulation) for simulation in simulations if simulation.window)
    others = len(paper.file.claims) + sum(map(len, paper.ends.values()))
    tested = others * preset.evidence * preset.sweep.patience * _SECONDS_PER_STEP
    return _STRICTER * (0.1 + preset.recheck) * cells + 2 * tested


@dataclass(frozen=True)
class Cost:
    """Of one job. `rows` is the length of the longest table that it holds. Each retry doubles the request."""

    seconds: float
    rows: int = 0

    def __add__(self, other: "Cost") -> "Cost":
        return Cost(self.seconds + other.seconds, max(self.rows, other.rows))

    @property
    def is_long(self) -> bool:
        return self.seconds > _WORTH_A_QUEUE

    @property
    def fits_login_node(self) -> bool:
        seconds, rows = _MOST_ON_LOGIN_NODE
        return self.seconds <= seconds and self.rows <= rows

    def megabytes(self, attempt: int) -> int:
        first = 100 * math.ceil((_BASE_MEGABYTES + _MEGABYTES_PER_ROW * self.rows) / 100)
        return first << (attempt - 1)

    def minutes(self, attempt: int) -> int:
        first = math.ceil(_SPARE_MINUTES + _SLOWEST_NODE * self.seconds / 60)
        return first << (attempt - 1)


START = Cost(1)
"""Of Python and the libraries. Each function below gives what one paper adds to a job of one rule."""


def compiling(plan: "Plan", wildcards: Wildcards) -> Cost:
    return Cost(1 + len(plan.paper.models) / 2)


def simulating(plan: "Plan", wildcards: Wildcards) -> Cost:
    members = plan.simulations_of(wildcards)
    seconds, rows = sum(map(simulation_seconds, members)), max(member.units for member in members)
    if units := wildcards.get("units"):
        in_chunk = len(plan.chunks[wildcards["simulation"]][units])
        return Cost(seconds * in_chunk / rows, in_chunk)
    return Cost(seconds, rows)


def joining(plan: "Plan", wildcards: Wildcards) -> Cost:
    whole = simulating(plan, wildcards)
    return Cost(whole.seconds / 50, whole.rows)


def copying(plan: "Plan", wildcards: Wildcards) -> Cost:
    return Cost(0)


def comparing(plan: "Plan", wildcards: Wildcards) -> Cost:
    rows = max((simulation.units for simulation in plan.simulations.values()), default=0)
    return Cost(1 + rows / 50_000, rows)


def explaining(plan: "Plan", wildcards: Wildcards) -> Cost:
    return comparing(plan, wildcards) + Cost(plan.audit_seconds / len(plan.shares))


def checking_formulas(plan: "Plan", wildcards: Wildcards) -> Cost:
    return Cost(len(plan.paper.formulas) / 5)


def drawing_figures(plan: "Plan", wildcards: Wildcards) -> Cost:
    return comparing(plan, wildcards) + Cost(len(plan.paper.file.figures) / 2)


def drawing_evidence(plan: "Plan", wildcards: Wildcards) -> Cost:
    planes = sum(len(table.experiments) for table in plan.paper.file.tables if table.show == "cells")
    return comparing(plan, wildcards) + Cost(len(plan.paper.file.claims) / 10 + planes / 4)


def reporting(plan: "Plan", wildcards: Wildcards) -> Cost:
    return comparing(plan, wildcards) + Cost(1)
