"""What runs end on, in words."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ecorepro.analysis.classifier.outcome import REGIMES
from ecorepro.analysis.experiments.fields import Fields
from ecorepro.audit.sentences.cast import Cast
from ecorepro.audit.words import figure
from ecorepro.engine.runs import Indices

ATTRACTORS = {
    "equilibrium": "at an equilibrium",
    "periodic": "on a cycle",
    "quasi-periodic": "on a quasi-periodic attractor",
    "chaotic": "on a chaotic attractor",
}
"""Where populations settle or persist."""

_OTHER_ENDINGS = {
    "blow-up": "the solution grows without bound",
    "heteroclinic": "the populations crash in turn, ever more deeply (a heteroclinic cycle)",
    "undecided": "the run does not settle in the time allowed",
}


@dataclass(frozen=True)
class Ending:
    """The kind of end that a run comes to. `present` counts the variables that were not left out from the start."""

    cast: Cast = field(compare=False)
    regime: str
    dying: tuple[str, ...]
    present: int

    @property
    def fate(self) -> str:
        """Who survives."""
        if self.dying and len(self.dying) == self.present > 1:
            return f"{self.cast.everyone(self.present)} die out"
        if self.dying:
            return f"{self.cast.names(self.dying)} {'dies' if len(self.dying) == 1 else 'die'} out"
        return _OTHER_ENDINGS.get(self.regime) or persist(self.cast, self.present)

    @property
    def gist(self) -> str:
        """An extinction matters more than what the survivors do."""
        return self.fate if self.dying else self.clause()

    def clause(self, stress_survival: bool = False, period: float = 0) -> str:
        """Who survives, and how."""
        if self.regime not in ATTRACTORS or len(self.dying) == self.present:
            return self.fate
        where = ATTRACTORS[self.regime]
        if self.regime == "periodic" and period > 0:
            where += f" of period {figure(period, 4)}"
        if not self.dying:
            return f"{self.fate if stress_survival else 'the system settles'} {where}"
        survivors = "the survivor settles" if self.present - len(self.dying) == 1 else "the others settle"
        return f"{self.fate} and {survivors} {where}"


def persist(cast: Cast, count: int) -> str:
    return f"{cast.everyone(count)} {'persists' if count == 1 else 'persist'}"


def endings(cast: Cast, fields: Fields) -> dict[Ending, Indices]:
    """The rows that come to each kind of end, the commonest first."""
    variables = np.array(cast.model.variables)
    flags = [fields[regime.replace("-", "_")] == 1 for regime in REGIMES[1:]]
    regimes = np.select(flags, range(1, len(REGIMES)), 0)
    extinct = np.stack([fields[f"extinct_{name}"] == 1 for name in variables], axis=1)
    left_out = extinct & np.stack([fields[name] == 0 for name in variables], axis=1)
    traits = np.column_stack([regimes, left_out.sum(axis=1), extinct & ~left_out])
    # As one number a row, which sorts many times faster than the rows themselves.
    codes = np.ravel_multi_index(tuple(traits.T), traits.max(axis=0, initial=0) + 1)
    _, firsts, members = np.unique(codes, return_index=True, return_inverse=True)
    found = {}
    for number, (regime, absent, *dying) in enumerate(traits[firsts]):
        names = tuple(variables[np.array(dying, bool)].tolist())
        found[Ending(cast, REGIMES[regime], names, len(variables) - int(absent))] = np.flatnonzero(members == number)
    return dict(sorted(found.items(), key=lambda pair: -len(pair[1])))


def ending_of(cast: Cast, fields: Fields, row: int) -> Ending:
    return next(iter(endings(cast, {name: values[[row]] for name, values in fields.items()})))


def run_clause(cast: Cast, fields: Fields, row: int, stress_survival: bool = False) -> str:
    """What one run does, with its period if it has one."""
    return ending_of(cast, fields, row).clause(stress_survival, fields["period"][row])


def hard_evidence(ending: Ending, row: Any) -> str:
    """The number by which an ending is more than the look of a plot. `row` is the run's row of `survey`."""
    if ending.dying:
        return _no_recovery(ending, row)
    if ending.regime == "equilibrium" and row["leading"] < 0:
        return f"The equilibrium is stable: its leading eigenvalue has the real part {figure(row['leading'])}."
    if ending.regime == "periodic":
        return f"The orbit closes exactly, after {figure(row['period'], 6)} time units."
    if ending.regime == "chaotic":
        return f"Nearby orbits part, with a Lyapunov exponent of {figure(row['leading'], 2)}."
    if ending.regime == "blow-up" and not row["note"]:
        return f"It becomes infinite at t = {figure(row['blow_up_time'], 6)}."
    return ""


def _no_recovery(ending: Ending, row: Any) -> str:
    """Stages that die out together share one rate."""
    rates = {name: row[f"growth_{name}"] for name in ending.dying if -np.inf < row[f"growth_{name}"] < 0}
    if not rates:
        return ""
    rate = figure(max(rates.values()))
    names = [name for name in rates if figure(rates[name]) == rate]
    whose = "its" if len(names) == 1 else "their"
    return ending.cast.sentence(f"{ending.cast.names(names)} cannot recover once rare: {whose} invasion rate is {rate}")
