"""A paper's simulations, as tables and as the fields that conditions use."""

from collections.abc import Callable
from pathlib import Path

import pandas as pd

from ecorepro.analysis.experiments.fields import Fields, doubling_fields, input_fields, long_run_fields
from ecorepro.analysis.experiments.threshold_fields import threshold_fields
from ecorepro.audit.sentences.cast import Cast
from ecorepro.expressions.evaluate import error_key
from ecorepro.papers.paper import Paper
from ecorepro.papers.preset import Preset
from ecorepro.papers.simulation import Simulation, simulations, variant_name
from ecorepro.store import read_table


class Data:
    """`source` is the folder of parquet files, or a function that makes the tables of a simulation."""

    def __init__(
        self, paper: Paper, preset: Preset, source: Path | Callable[[Simulation], dict[str, pd.DataFrame]]
    ) -> None:
        self.paper, self.preset, self._source = paper, preset, source
        self.simulations = simulations(paper, preset)
        self._tables: dict[str, pd.DataFrame] = {}
        self._fields: dict[str, Fields] = {}

    def table(self, simulation: str, part: str = "") -> pd.DataFrame:
        """The simulation's rows, or its `series`, `ends`, `summary` or `attractors`."""
        name = f"{simulation}@{part}" if part else simulation
        if name not in self._tables:
            if callable(self._source):
                self._tables |= self._source(self.simulations[simulation])
            else:
                self._tables[name] = read_table(Path(self._source, f"{name}.parquet"))
        return self._tables[name]

    def has_table(self, simulation: str, part: str) -> bool:
        """Results of an earlier release lack the tables of continuation."""
        name = f"{simulation}@{part}"
        is_made = name in self.simulations[simulation].tables
        return is_made and (callable(self._source) or Path(self._source, f"{name}.parquet").exists())

    def fields(self, name: str) -> Fields:
        """A basin has one row of fields, for the whole picture."""
        simulation = self.simulations[name]
        part = "summary" if simulation.experiment.kind == "basin" else ""
        if name not in self._fields:
            self._fields[name] = fields_of(simulation, self.table(name, part))
        return self._fields[name]

    @property
    def fitted(self) -> dict[str, float]:
        """The thresholds that we fitted, by the names that conditions use."""
        labels = self.paper.file.labels
        return {name: threshold.value for name, threshold in labels.fitted.items()} if labels else {}

    def is_basin(self, name: str) -> bool:
        return self.simulations[name].experiment.kind == "basin"

    def cast(self, name: str) -> Cast:
        return Cast(self.simulations[name].model, self.paper.file.species)

    def figure_of(self, name: str) -> str:
        """The first figure that draws an experiment, if any does."""
        figures = self.paper.file.figures
        return next((figure.item for figure in figures if any(one.experiment == name for one in figure.panels)), "")

    def variants(self, name: str, role: str) -> list[tuple[str, str]]:
        """The note and the simulation of each `alternative` or `reading` of an experiment."""
        experiment = self.simulations[name].experiment
        variants = experiment.alternatives if role == "alternative" else experiment.readings
        return [(variant.note, variant_name(name, role, number)) for number, variant in enumerate(variants, 1)]


def fields_of(simulation: Simulation, rows: pd.DataFrame) -> Fields:
    if simulation.experiment.kind == "basin":
        measures = {str(name): rows[name].to_numpy() for name in rows}
        errors = {error_key(name): measures[f"{name}_error"] for name in ("basin_entropy", "boundary_entropy")}
        return input_fields(simulation.inputs, rows) | measures | errors
    if simulation.experiment.kind == "threshold":
        return threshold_fields(simulation.model, simulation.inputs, next(iter(simulation.axes)), rows)
    fields = long_run_fields(simulation.model, simulation.inputs, rows)
    if simulation.experiment.kind == "bifurcation":
        fields |= doubling_fields(fields["period"])
    return fields
