"""Extrapolate the core-hours of a preset's simulations from seeded samples of their cells.

usage: python benchmarks/preset_cost.py [PRESET [PAPER ...]]
"""

import sys
import time
from collections import defaultdict

import numpy as np

from ecorepro.analysis.experiments.points import grid_points
from ecorepro.analysis.experiments.simulate import cell_rows, simulate
from ecorepro.engine.kernels import compile_ahead
from ecorepro.papers.paper import find_papers, load_paper
from ecorepro.papers.simulation import Simulation, simulations
from ecorepro.reading.locations import bundled_papers
from ecorepro.workflow.costs import simulation_seconds
from ecorepro.workflow.settings import load_settings

SAMPLE_SECONDS = 3
"""By the workflow's own estimate."""


def seconds_per_unit(simulation: Simulation) -> float:
    """Orbits, ranges and thresholds cannot be sampled, and keep the workflow's estimate."""
    if simulation.experiment.kind in ("orbit", "range", "threshold"):
        return simulation_seconds(simulation) / simulation.units
    compile_ahead(simulation.model)
    if simulation.experiment.kind == "basin":
        simulate(simulation, 0, 1)  # finds the attractors, which a chunk does once
    count = min(simulation.units, max(64, round(simulation.units * SAMPLE_SECONDS / simulation_seconds(simulation))))
    cells = np.sort(np.random.default_rng(0).choice(simulation.units, count, replace=False))
    started = time.process_time()
    cell_rows(simulation, grid_points(simulation, cells), 1)
    return (time.process_time() - started) / count


def main(preset: str = "full", *only: str) -> None:
    """The largest simulation of each model and kind stands for the others."""
    sizes, total = load_settings({"preset": preset}).sizes, 0.0
    print(f"{'model':28}{'kind':13}{'units':>10}{'ms a unit':>12}{'seconds':>9}{'estimated':>11}")
    folders = [folder for folder in find_papers(bundled_papers()) if folder.name in only or not only]
    for paper in map(load_paper, folders):
        groups = defaultdict(list)
        for simulation in simulations(paper, sizes).values():
            groups[simulation.model.name, simulation.experiment.kind].append(simulation)
        for (model, kind), alike in groups.items():
            each = seconds_per_unit(max(alike, key=lambda simulation: simulation.units))
            units, estimate = sum(member.units for member in alike), sum(map(simulation_seconds, alike))
            total += each * units
            print(f"{model:28}{kind:13}{units:10}{each * 1e3:12.2f}{each * units:9.0f}{estimate:11.0f}", flush=True)
    print(f"{total / 3600:.1f} core-hours")


if __name__ == "__main__":
    main(*sys.argv[1:])
