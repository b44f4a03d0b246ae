"""Extinctions that a reproduced statement passes over."""

import numpy as np

from ecorepro.analysis.experiments.fields import Fields
from ecorepro.audit.claims import ClaimRow
from ecorepro.audit.plots import sweep_panel
from ecorepro.audit.pool import wanted
from ecorepro.audit.sentences.outcomes import ATTRACTORS, Ending, endings
from ecorepro.audit.sentences.scene import Scene
from ecorepro.audit.words import figure
from ecorepro.engine.runs import Indices

_SETTLED_FIELDS = {regime.replace("-", "_") for regime in ATTRACTORS}


def add_caveat(row: ClaimRow, scene: Scene) -> None:
    if not wanted(scene.claim):
        return
    if scene.names & _SETTLED_FIELDS and not scene.is_about_survival:
        _in_its_own_runs(row, scene)
    elif "coexist" in scene.names and scene.claim.versus:
        _further_along(row, scene)


def _in_its_own_runs(row: ClaimRow, scene: Scene) -> None:
    """A regime is the survivors', so a cycle or a stable state can hide the loss of a species."""
    found = scene.endings(scene.holds == 1)
    lost = {ending: count for ending, count in found.items() if ending.dying}
    has_a_full_example = scene.claim.rows == "some" and len(lost) < len(found)
    if not lost or has_a_full_example:
        return
    ending, part = next(iter(lost)), scene.parts[0]
    if scene.parameter and len(scene.parts) == 1:
        _on_a_sweep(row, scene, part.name, ending, part.rows[endings(scene.cast, part.fields)[ending]])
    else:
        preposition, nouns = scene.unit
        where = "" if len(lost) == len(found) else f" {preposition} {lost[ending]:,} of these {nouns}"
        row.caveat = f"This holds only for the survivors: {ending.fate}{where}."


def _further_along(row: ClaimRow, scene: Scene) -> None:
    """A trend that was tested at a few values of a parameter need not last over the paper's sweep of it."""
    data = scene.data
    base = data.simulations[str(scene.claim.versus)]

    def changed(inputs: dict[str, float]) -> set[str]:
        return {name for name in base.model.parameters if inputs.get(name) != base.inputs[name]}

    varied = set().union(*(changed(simulation.inputs) for simulation in scene.simulations))
    for name in data.paper.file.experiments:
        sweep = data.simulations[name]
        is_sweep = sweep.experiment.kind in ("scan", "bifurcation") and sweep.model == base.model
        if is_sweep and len(varied) == 1 and sweep.axes.keys() == varied >= changed(sweep.inputs):
            for ending, rows in endings(scene.cast, data.fields(name)).items():
                if ending.dying:
                    _on_a_sweep(row, scene, name, ending, rows)
                    return


def _on_a_sweep(row: ClaimRow, scene: Scene, name: str, ending: Ending, rows: Indices) -> None:
    fields: Fields = scene.data.fields(name)
    (parameter,) = scene.data.simulations[name].axes
    values = fields[parameter]
    low, high = values[rows].min(), values[rows].max()
    if high == values.max() and low > values.min():
        low = (low + values[rows.min() - 1]) / 2
        where = f"above about {parameter} = {figure(low, 2)}"
    elif low == values.min() and high < values.max():
        high = (high + values[rows.max() + 1]) / 2
        where = f"below about {parameter} = {figure(high, 2)}"
    else:
        where = f"at {len(rows):,} of the values of {parameter} between {figure(low)} and {figure(high)}"
    row.caveat = scene.cast.sentence(f"{ending.fate} {where}")
    row.add_numbers(caveat_from=low, caveat_to=high)
    reach = max(2 * len(rows), len(values) // 20)
    shown = np.arange(max(0, rows.min() - reach), min(len(values), rows.max() + reach + 1))
    edge = high if low == values.min() else low
    table = scene.data.table(name).iloc[shown]
    row.evidence = [sweep_panel(parameter, values[shown], table, scene.cast.model.variables, {ending.fate: edge})]
