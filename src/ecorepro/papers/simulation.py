"""An experiment made definite by a preset: everything that its numbers depend on, and nothing else."""

import hashlib
import json
import math
from dataclasses import dataclass
from typing import Any

from ecorepro.models.model import Model
from ecorepro.models.numerics import Numerics
from ecorepro.papers.experiments import Axis, Experiment, Variant
from ecorepro.papers.paper import Paper
from ecorepro.papers.preset import Preset

COARSER = 4
"""Alternatives and other readings are only judged, never drawn, so their grids have this many times fewer points."""

_FEWEST = {"basin": 40, "scan": 12, "bifurcation": 60}
_PARTS = {"orbit": ("series",), "range": ("ends",), "basin": ("summary", "attractors")}
_NOT_NUMERICAL = {"model", "assumed", "alternatives", "readings"}


@dataclass(frozen=True)
class Simulation:
    """`name` is the experiment's, followed by `@alternative-1` or `@reading-1` for a variant of it."""

    name: str
    model: Model
    experiment: Experiment
    numerics: Numerics
    points: int
    """Along each axis that has no values of its own."""
    window: tuple[float, float] | None = None
    """Where a printed table's labels are read."""
    branches: bool = False
    """Whether a figure draws this bifurcation experiment, which then needs its branches too."""
    curves: tuple[str, ...] = ()
    """The kinds of special point whose curves a figure draws on this scan."""
    work: int = 0
    """The limit for following those branches or curves."""

    @property
    def axes(self) -> dict[str, Axis]:
        return getattr(self.experiment, "vary", {})

    @property
    def inputs(self) -> dict[str, float]:
        """Every starting value and parameter, before the axes and the starts are laid over them."""
        return self.model.inputs | self.experiment.set

    @property
    def units(self) -> int:
        """Pieces of work that can be simulated apart: starts, a range's parameters, or cells."""
        if self.experiment.kind == "orbit":
            return max(1, len(self.experiment.starts)) + self.experiment.ensemble
        if self.experiment.kind in ("range", "threshold"):
            return len(self.axes)
        return math.prod(len(axis.values) if axis.values else self.points for axis in self.axes.values())

    @property
    def tables(self) -> list[str]:
        """The names of its parquet files, without `.parquet`. The first holds the runs."""
        parts = [part for part in _PARTS.get(self.experiment.kind, ()) if part != "series" or "@" not in self.name]
        if self.branches or self.curves:
            parts.append("branches" if self.branches else "curves")
        return [self.name, *(f"{self.name}@{part}" for part in parts)]

    @property
    def settings(self) -> dict[str, Any]:
        return {
            "equations": {name: equation.canonical for name, equation in self.model.equations.items()},
            "defaults": self.model.inputs,
            "clock": [self.model.clock, self.model.start_time],
            "experiment": self.experiment.model_dump(mode="json", exclude=_NOT_NUMERICAL),
            "numerics": self.numerics.model_dump(),
            "points": self.points,
            "window": self.window,
            "curves": self.curves,
            "work": self.work,
            "tables": [name.removeprefix(self.name) for name in self.tables],
        }

    @property
    def key(self) -> str:
        """Changes whenever the settings do. Their order counts, since it sets the order of rows and columns."""
        return hashlib.sha256(json.dumps(self.settings).encode()).hexdigest()[:16]


def simulations(paper: Paper, preset: Preset) -> dict[str, Simulation]:
    """Every experiment of the paper, each followed by its alternatives and its other readings."""
    tabled = {name for table in paper.file.tables if table.show == "cells" for name in table.experiments.values()}
    found = {}
    for name, experiment in paper.file.experiments.items():
        model = paper.models[experiment.model]
        window = paper.file.labels.window if paper.file.labels and name in tabled else None
        numerics, points = _effort(experiment, preset)
        panels = [panel for figure in paper.file.figures for panel in figure.panels if panel.experiment == name]
        branches = experiment.kind == "bifurcation" and any(panel.show == "bifurcation" for panel in panels)
        curves = tuple(sorted({kind for panel in panels if panel.show == "map" for kind in panel.followed}))
        work = preset.follow if branches or curves else 0
        found[name] = Simulation(name, model, experiment, numerics, points, window, branches, curves, work)
        coarse = max(points // COARSER, min(points, _FEWEST.get(experiment.kind, points)))
        for role, variants in (("alternative", experiment.alternatives), ("reading", experiment.readings)):
            for number, variant in enumerate(variants, 1):
                key = variant_name(name, role, number)
                found[key] = Simulation(key, model, _varied(experiment, variant), numerics, coarse, window)
    return found


def variant_name(experiment: str, role: str, number: int) -> str:
    return f"{experiment}@{role}-{number}"


def _effort(experiment: Experiment, preset: Preset) -> tuple[Numerics, int]:
    if experiment.kind == "orbit":
        return preset.point, 0
    if experiment.kind == "threshold":
        return preset.sweep, 2
    if experiment.kind == "range":
        return preset.sweep, preset.search
    if experiment.kind == "basin":
        return preset.grid, preset.basin
    if all(axis.values for axis in experiment.vary.values()):
        return preset.sweep, preset.line if len(experiment.vary) == 1 else preset.plane
    return (preset.sweep, preset.line) if len(experiment.vary) == 1 else (preset.grid, preset.plane)


def _varied(experiment: Experiment, variant: Variant) -> Experiment:
    changes: dict[str, Any] = {"set": experiment.set | variant.set, "alternatives": [], "readings": []}
    if experiment.kind != "orbit":
        changes["vary"] = experiment.vary | variant.vary
    return experiment.model_copy(update=changes)
