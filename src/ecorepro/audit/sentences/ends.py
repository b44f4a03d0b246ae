"""Where a printed range really ends, in words."""

from typing import Any

import numpy as np

from ecorepro.analysis.experiments.fields import long_run_fields
from ecorepro.audit.claims import ASSUMED, DIFFERS, NUMERICS, UNDECIDED
from ecorepro.audit.data import Data
from ecorepro.audit.ends import OUTWARD, End, digits_beyond, end_name, end_verdict
from ecorepro.audit.sentences.conditions import Wording
from ecorepro.audit.sentences.outcomes import ending_of
from ecorepro.audit.words import figure, joined, stopped
from ecorepro.papers.experiments import Range
from ecorepro.reading.names import slug


def goes_on(end: End) -> bool:
    """Whether the behaviour lasts beyond a printed end, by more than the rule allows."""
    return bool(digits_beyond(end.printed.printed, end.found, end.found["inner"]) > OUTWARD)


def describe_ends(ends: list[End], data: Data) -> None:
    for end in ends:
        row, printed, cast = end.claim, end.printed, data.cast(end.claim.experiment)
        row.computed = joined(*map(cast.sentence, _clauses(end, data)))
        row.note, row.remarks = stopped(printed.note), printed.remarks
        if end.found["kind"] not in ("none", "open"):
            row.add_numbers(end=end.found["value"])
        if row.verdict == DIFFERS:
            subject = "the cycle" if "periodic" in _condition(end, data) else "the behaviour"
            row.found = f"{subject} goes on" if goes_on(end) else f"{subject} ends before the printed value"
        if row.verdict == UNDECIDED:
            row.doubt = NUMERICS if end_verdict(printed.printed, end.found) == UNDECIDED else ASSUMED
        if printed.place:
            row.repeats = _id_in_table(end, data)


def _condition(end: End, data: Data) -> str:
    experiment = data.simulations[end.claim.experiment].experiment
    assert isinstance(experiment, Range)
    return experiment.holds


def _clauses(end: End, data: Data) -> list[str]:
    simulation, found, parameter = data.simulations[end.claim.experiment], end.found, end.printed.parameter
    present = sum(simulation.inputs[name] != 0 for name in simulation.model.variables)
    clause = Wording(data.cast(simulation.name), present).clause(_condition(end, data))
    if found["kind"] == "none":
        return [f"at no value of {parameter} that we tried do we find that {clause}"]
    reach = f"{clause} {'down' if end.side < 0 else 'up'} to {parameter} ="
    if found["kind"] == "open":
        return [f"{reach} {figure(found['value'], 4)}, where our search stops"]
    width = abs(found["outer"] - found["inner"]) / 2
    value = figure(found["value"], 6) + (f" ± {figure(width, 1)}" if width else "")
    if name := end_name(found, data.paper.file.species):
        value += f", {name}"
    if found["kind"] == "disputed":
        return [f"in simulations {reach} {value}", "continuation does not confirm that"]
    return [f"{reach} {value}", _beyond(end, found, data)]


def _beyond(end: End, found: Any, data: Data) -> str:
    """What the nearest run outside the range does."""
    simulation, rows = data.simulations[end.claim.experiment], data.table(end.claim.experiment)
    distance = end.side * (rows["@value"] - found["value"])
    outside = rows[(rows["@parameter"] == end.printed.parameter) & (rows["@holds"] == 0) & (distance > 0)]
    if outside.empty:
        return ""
    nearest = outside.iloc[[int(np.argmin(distance[outside.index]))]]
    fields = long_run_fields(simulation.model, simulation.inputs, nearest)
    return f"beyond that, {ending_of(data.cast(simulation.name), fields, 0).clause()}"


def _id_in_table(end: End, data: Data) -> str:
    """Of the same end as its table prints it."""
    which = (end.printed.column, end.printed.parameter, end.printed.end)
    table = data.paper.ends[table_of(end, data)]
    if not any((row.column, row.parameter, row.end) == which and not row.place for row in table):
        return ""
    return end.claim.claim_id.removesuffix(f"/{slug(end.printed.place)}")


def table_of(end: End, data: Data) -> str:
    """The item of the table whose transcription holds an end."""
    return next(item for item, rows in data.paper.ends.items() if any(row is end.printed for row in rows))
