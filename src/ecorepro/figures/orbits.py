"""An orbit's stored runs, ready to draw."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ecorepro.figures.source import Source
from ecorepro.figures.style import REGIME_COLOURS
from ecorepro.figures.text import number
from ecorepro.papers.paper_file import Panel

_MOST_PLAIN_PEAKS = 8


@dataclass(frozen=True)
class Track:
    """One start's run. Its tables have `@t` and the variables."""

    regime: str
    kind: str
    """The regime and who dies out."""
    outcome: str
    """The same, with a number."""
    start: str
    from_start: bool
    is_tangled: bool
    beginning: pd.DataFrame
    attractor: pd.DataFrame
    section: pd.DataFrame

    @property
    def shown(self) -> pd.DataFrame:
        return self.beginning if self.from_start else self.attractor

    @property
    def colour(self) -> str:
        return REGIME_COLOURS[self.regime]


def tracks(panel: Panel, source: Source) -> list[Track]:
    rows, series = source.rows(), source.part("series")
    found = []
    for start in dict.fromkeys(panel.starts):
        row, lost = rows.iloc[start - 1], source.lost(rows)[start - 1]
        own = series[series["@start"] == start]
        beginning, attractor, section = (own[own["@part"] == part] for part in ("start", "attractor", "section"))
        # A run that blew up or met a pole has no attractor to show.
        has_end = row["regime"] != "blow-up" and attractor[source.model.variables[0]].count() > 1
        deaths = f"; {source.deaths(lost)}" if lost else ""
        peaks = row[[f"peaks_{name}" for name in source.model.variables]].max()
        track = Track(
            regime=row["regime"],
            kind=row["regime"] + deaths,
            outcome=_regime_words(source, row) + deaths,
            start=source.point(row),
            from_start=panel.part == "start" or not has_end,
            is_tangled=row["regime"] in ("quasi-periodic", "chaotic", "undecided") or peaks > _MOST_PLAIN_PEAKS,
            beginning=beginning,
            attractor=attractor,
            section=section,
        )
        found.append(track)
    return found


def _regime_words(source: Source, row: "pd.Series[float]") -> str:
    if row["regime"] == "equilibrium":
        return source.equilibrium(row)
    form, column, digits = {
        "periodic": ("periodic, period {}", "period", 4),
        "chaotic": ("chaotic, largest exponent {}", "lyapunov_1", 2),
        "blow-up": ("blow-up at $t$ = {}", "blow_up_time", 4),
    }.get(str(row["regime"]), ("", "", 0))
    return form.format(number(row[column], digits)) if form and np.isfinite(row[column]) else str(row["regime"])
