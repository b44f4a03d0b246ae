"""What a panel is drawn from."""

from dataclasses import dataclass

import pandas as pd

from ecorepro.analysis.experiments.points import grid_axes
from ecorepro.audit.data import Data
from ecorepro.figures.scales import Scale
from ecorepro.figures.text import number, symbol, with_symbols
from ecorepro.models.model import Model
from ecorepro.papers.simulation import Simulation
from ecorepro.reading.errors import InputError

Lost = tuple[str, ...]
"""The populations that die out."""


@dataclass(frozen=True)
class Source:
    """One experiment's stored results, and the words for them."""

    data: Data
    name: str

    @property
    def simulation(self) -> Simulation:
        return self.data.simulations[self.name]

    @property
    def model(self) -> Model:
        return self.simulation.model

    @property
    def assumed(self) -> list[str]:
        """By the model, then by the experiment. Where the experiment's sentence extends the model's, it replaces it."""
        found, own = [], list(self.simulation.experiment.assumed)
        for text in self.model.assumed:
            first, _, rest = text.partition(". ")
            longer = next((other for other in own if other.startswith(first.removesuffix(".") + ",")), None)
            if longer:
                own.remove(longer)
            found.append(f"{longer} {rest}" if longer else text)
        return [*found, *own]

    def rows(self) -> pd.DataFrame:
        rows = self.data.table(self.name)
        if len(rows) != self.simulation.units:
            cause = f"it has {len(rows):,} runs where the preset gives {self.simulation.units:,}. Simulate it again."
            raise InputError(f"{self.name}.parquet", "", cause)
        return rows

    def part(self, part: str) -> pd.DataFrame:
        return self.data.table(self.name, part)

    def grid(self) -> tuple[list[Scale], tuple[int, ...]]:
        """A scale for each axis, and the shape that the rows fold into."""
        axes = grid_axes(self.simulation)
        scales = [Scale.of_grid(self.symbol(name), axes[name], axis.log) for name, axis in self.simulation.axes.items()]
        return scales, tuple(len(values) for values in axes.values())

    def symbol(self, name: str) -> str:
        return symbol(name, self.model)

    def words(self, text: str) -> str:
        return with_symbols(text, self.model.inputs, self.model)

    def point(self, values: "pd.Series[float] | dict[str, float]") -> str:
        """Such as `(x, y) = (1, 0.5)`."""
        names = ", ".join(map(self.symbol, self.model.variables))
        numbers = ", ".join(number(values[name], 4) for name in self.model.variables)
        return f"({names}) = ({numbers})" if len(self.model.variables) > 1 else f"{names} = {numbers}"

    def equilibrium(self, row: "pd.Series[float]") -> str:
        """Such as `equilibrium (0, 2.5)`. Many variables would make it too long, and are left out."""
        levels = [number(round(row[f"mean_{name}"], 12), 3) for name in self.model.variables]
        return f"equilibrium ({', '.join(levels)})" if len(levels) <= 4 else "equilibrium"

    def lost(self, rows: pd.DataFrame) -> list[Lost]:
        """For each row. A population that was never there does not die out."""
        inputs = self.simulation.inputs
        absent = {name for name in self.model.variables if inputs[name] == 0 and name not in rows}
        lost = [tuple(name for name in names if name not in absent) for names in rows["extinct"]]
        for name in set(self.model.variables).intersection(rows.columns):
            for row in (rows[name] == 0).to_numpy().nonzero()[0]:
                lost[row] = tuple(other for other in lost[row] if other != name)
        return lost

    def deaths(self, lost: Lost) -> str:
        """Such as `y and z die out`."""
        *others, last = map(self.symbol, lost)
        return f"{', '.join(others)} and {last} die out" if others else f"{last} dies out"
