"""The runs that a statement is about, and how a sentence refers to them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ecorepro.analysis.experiments.fields import Fields
from ecorepro.audit.data import Data
from ecorepro.audit.pool import Part, pooled, wanted
from ecorepro.audit.sentences.cast import Cast
from ecorepro.audit.sentences.conditions import Wording, names_in
from ecorepro.audit.sentences.measures import is_measure
from ecorepro.audit.sentences.outcomes import Ending, endings
from ecorepro.audit.words import figure, listed
from ecorepro.engine.runs import Flags, Floats
from ecorepro.expressions.expression import parse_value
from ecorepro.papers.paper_file import Claim
from ecorepro.papers.simulation import Simulation
from ecorepro.reading.names import number_text
from ecorepro.reading.numbers import parse_range_texts

_MOST_SETTINGS_NAMED = 2
_QUOTED_WITH_ERRORS = ("lyapunov_", "kaplan_yorke", "eigen_", "lag_")


@dataclass(frozen=True)
class Scene:
    claim: Claim
    parts: list[Part]
    data: Data

    @cached_property
    def simulations(self) -> list[Simulation]:
        return [self.data.simulations[part.name] for part in self.parts]

    @cached_property
    def cast(self) -> Cast:
        return self.data.cast(self.parts[0].name)

    @cached_property
    def holds(self) -> Floats:
        return pooled(self.parts)

    @property
    def against(self) -> Flags:
        return np.asarray(self.holds == 1 - wanted(self.claim))

    @property
    def written(self) -> set[str]:
        """Every name in the claim's conditions."""
        return {name for text in (self.claim.holds, self.claim.given) if text for name in parse_value(text).names}

    @property
    def names(self) -> set[str]:
        """The fields and parameters in the condition, without our fitted thresholds."""
        return set(parse_value(self.claim.holds or "0").names - self.data.fitted.keys())

    @property
    def measures(self) -> set[str]:
        """The numeric fields in the condition, without those that `describe_numbers` quotes."""
        printed = [node for node, _ in parse_value(self.claim.holds or "0").tree.walk() if node.op == "~="]
        names = self.names.difference(*map(names_in, printed))
        return {name for name in names if is_measure(self.cast, name) and not name.startswith(_QUOTED_WITH_ERRORS)}

    @property
    def is_about_survival(self) -> bool:
        return any(name == "coexist" or name.startswith("extinct_") for name in self.names)

    @property
    def is_orbit(self) -> bool:
        return all(simulation.experiment.kind == "orbit" for simulation in self.simulations)

    @cached_property
    def parameter(self) -> str:
        """The one parameter that all the experiments sweep, if there is one."""
        axes = {tuple(simulation.axes) for simulation in self.simulations}
        return next(iter(axes))[0] if len(axes) == 1 and len(next(iter(axes))) == 1 else ""

    @cached_property
    def wording(self) -> Wording:
        counts = {ending.present for ending in self.endings()}
        return Wording(self.cast, counts.pop() if len(counts) == 1 else 0)

    @property
    def unit(self) -> tuple[str, str]:
        """A preposition, and the plural noun for the runs."""
        if self.is_orbit:
            has_several_starts = any(len(part.rows) > 1 for part in self.parts)
            return ("from", "starts") if has_several_starts else ("in", "cases")
        if self.parameter:
            return "at", f"values of {self.parameter}"
        return ("in", "cells") if all(len(one.axes) == 2 for one in self.simulations) else ("at", "points")

    def column(self, name: str) -> Floats:
        """A field over all the runs."""
        return np.concatenate([part.fields[name] for part in self.parts])

    def endings(self, chosen: Flags | None = None) -> dict[Ending, int]:
        """How many of the chosen runs come to each kind of end, the commonest first."""
        counts: dict[Ending, int] = {}
        for part, own in zip(self.parts, self.split(chosen), strict=True):
            fields: Fields = {name: values[own] for name, values in part.fields.items()}
            for ending, rows in endings(self.data.cast(part.name), fields).items():
                counts[ending] = counts.get(ending, 0) + len(rows)
        return dict(sorted(counts.items(), key=lambda pair: -pair[1]))

    def split(self, chosen: Flags | None) -> list[Flags]:
        """Flags over all the runs, part by part."""
        chosen = np.ones(len(self.holds), bool) if chosen is None else chosen
        return np.split(chosen, np.cumsum([len(part.rows) for part in self.parts])[:-1])

    def stretch(self, chosen: Flags | None = None) -> str:
        """Where the runs of a sweep lie: `between 0.1 and 0.4`."""
        if chosen is None and self.parameter in self.claim.within:
            return "between {} and {}".format(*parse_range_texts(self.claim.within[self.parameter]))
        values = self.column(self.parameter)[slice(None) if chosen is None else chosen]
        low, high = figure(values.min()), figure(values.max())
        return f"near {low}" if low == high else f"between {low} and {high}"

    def place(self, inputs: dict[str, float]) -> str:
        """Where a run lies in a sweep or a plane, as in " at K = 3". Empty for an orbit."""
        swept = dict.fromkeys(name for simulation in self.simulations for name in simulation.axes)
        if len(self.simulations) > 1:
            swept = {name: None for name in swept if inputs.get(name) != self.simulations[0].inputs.get(name)}
        settings = [f"{name} = {figure(inputs[name], 4)}" for name in swept if name in inputs]
        return f" at {listed(settings)}" if settings else ""

    def case(self, name: str, beside: str) -> str:
        """How a sentence tells one experiment from another: by what it changes, or else by its figure."""
        own, other = (self.data.simulations[key] for key in (name, beside))
        changed = {key: value for key, value in own.inputs.items() if other.inputs.get(key) != value}
        if own.model == other.model:
            if absent := [key for key in own.model.variables if changed.get(key) == 0]:
                return f"without {self.cast.names(absent)}"
            settings = [f"{key} = {number_text(changed[key])}" for key in own.model.parameters if key in changed]
            if 0 < len(settings) <= _MOST_SETTINGS_NAMED:
                return f"at {listed(settings)}"
        item = self.data.figure_of(name)
        return f"in {item}" if item and item != self.data.figure_of(beside) else "in the other case"
