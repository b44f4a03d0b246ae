"""Judge the printed ends of parameter ranges.

A search in steps of the last printed digit reports the last value at which the behaviour holds. So an end is
reproduced if the true end lies at most one such digit outside it, or, allowing for rounding, half a digit inside it.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ecorepro.analysis.continuation.spectrum import INVASION
from ecorepro.analysis.continuation.words import KIND_NAMES
from ecorepro.analysis.experiments.range_changes import CASCADE
from ecorepro.audit.claims import DIFFERS, REPRODUCED, SOLVED, UNDECIDED, UNTESTABLE, ClaimRow
from ecorepro.audit.data import Data
from ecorepro.audit.words import listed
from ecorepro.papers.published import EndRow
from ecorepro.reading.names import slug
from ecorepro.reading.numbers import last_digit, parse_number

OUTWARD, INWARD = 1.0, 0.5
RULE = "An end is reproduced if the computed end is at most one last printed digit outside it, or half a digit inside."

_ROUNDING = 1e-6


@dataclass
class End:
    claim: ClaimRow
    printed: EndRow
    found: Any
    """Its row of the simulation's `ends` table."""

    @property
    def side(self) -> int:
        return -1 if self.printed.end == "min" else 1


def found_end(data: Data, simulation: str, printed: EndRow) -> Any:
    ends = data.table(simulation, "ends")
    return ends[(ends["parameter"] == printed.parameter) & (ends["end"] == printed.end)].iloc[0]


def digits_beyond(text: str, found: Any, value: float) -> float:
    """How far outside a printed end a value lies, in units of its last digit."""
    return (-1 if found["end"] == "min" else 1) * (value - parse_number(text)) / last_digit(text)


def end_verdict(text: str, found: Any, slack: float = 0) -> str:
    """`slack` lets the last printed digit be wrong by that much."""
    if found["kind"] == "none":
        return DIFFERS
    if found["kind"] == "disputed":
        return UNDECIDED
    nearest = digits_beyond(text, found, found["inner"])
    furthest = float("inf") if found["kind"] == "open" else digits_beyond(text, found, found["outer"])
    low, high = -INWARD - slack - _ROUNDING, OUTWARD + slack + _ROUNDING
    if low <= nearest and furthest <= high:
        return REPRODUCED
    return DIFFERS if furthest < low or nearest > high else UNDECIDED


def end_name(found: Any, species: Mapping[str, str]) -> str:
    """The bifurcation at a computed end, such as `a fold of cycles`. Empty if it has none."""
    if found["kind"] == INVASION and (names := found["species"].split()):
        return f"the invasion point of {listed(species.get(name, name) for name in names)}"
    if found["kind"] == CASCADE:
        return "the limit of a cascade of period doublings"
    name = KIND_NAMES.get(found["kind"], "")
    return name and f"{'an' if found['kind'] == INVASION else 'a'} {name}"


def judge_ends(data: Data, only: str = "") -> Iterator[End]:
    """`only` is a claim's id: the ends that cannot be it are skipped."""
    paper = data.paper.name
    for table in data.paper.file.tables:
        for printed in data.paper.ends.get(table.item, []):
            parts = [paper, slug(table.item), slug(printed.column), f"{printed.parameter}-{printed.end}"]
            if only and not only.startswith("/".join(filter(None, parts))):
                continue
            name = table.experiments[printed.column]
            simulation, found = data.simulations[name], found_end(data, name, printed)
            which = "lower" if printed.end == "min" else "upper"
            row = ClaimRow(
                claim_id="/".join(filter(None, [*parts, slug(printed.place)])),
                paper=paper,
                item=f"Text on {table.item}" if printed.place else table.item,
                kind="end",
                place=f"{printed.place or table.item}, {printed.column}",
                says=f"{printed.column}: the {which} end of the range of {printed.parameter} is {printed.printed}.",
                published=printed.printed,
                computed="",
                verdict=UNTESTABLE,
                reading=printed.reading,
                experiment=name,
                group=printed.column,
                parameter=printed.parameter,
                end=printed.end,
            )
            row.assume([*simulation.experiment.assumed, *simulation.model.assumed])
            row.assumptions = f"{row.assumptions} {RULE}".strip()
            if printed.reading != "illegible":
                others = [found_end(data, other, printed) for _, other in data.variants(name, "alternative")]
                verdicts = {end_verdict(printed.printed, end) for end in [found, *others]}
                row.verdict = verdicts.pop() if len(verdicts) == 1 else UNDECIDED
                # Results of an earlier release do not say whether an end was solved for.
                if row.verdict != UNDECIDED and found.get("solved", False):
                    row.evidence_level = SOLVED
            yield End(row, printed, found)
