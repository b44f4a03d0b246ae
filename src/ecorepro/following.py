"""The Python interface to continuation: `follow`."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from numbers import Integral, Real

import pandas as pd

from ecorepro.analysis.continuation.curves import Plane
from ecorepro.analysis.continuation.diagram import DOUBLINGS, Diagram, follow_all
from ecorepro.analysis.continuation.effort import Effort
from ecorepro.analysis.continuation.family import Family
from ecorepro.analysis.continuation.interval import Interval
from ecorepro.analysis.continuation.search import curves_across
from ecorepro.analysis.continuation.tables import branch_table, curve_table, empty_branch_table, special_points
from ecorepro.analysis.continuation.words import KIND_NAMES, together
from ecorepro.models.model import Model
from ecorepro.reading.errors import InputError, quoted, unknown
from ecorepro.reading.letters import plain_name

MOST_DOUBLINGS = 6
_NARROWEST = 1e-9


@dataclass(frozen=True)
class Followed:
    """docs/continuation.md describes the columns. With one parameter `curves` is empty, and with two the others are."""

    points: pd.DataFrame
    """The special points, by value."""
    branches: pd.DataFrame
    curves: pd.DataFrame
    notes: list[str]
    """What was left out, and why."""


def follow(
    model: Model,
    name: str,
    low: float,
    high: float,
    *,
    second: tuple[str, float, float] | None = None,
    settings: Mapping[str, float] | None = None,
    doublings: int = DOUBLINGS,
    progress: Callable[[int], None] = lambda steps: None,
) -> Followed:
    """Follow the equilibria and cycles of a model as the parameter `name` goes from `low` to `high`.

    `settings` change other parameters and the start. `doublings` is the number of successive period doublings at which
    the doubled cycle is followed too. With a `second` name and range, the result is the curves on which the special
    points lie in that plane. `progress` is called after each step.
    """
    family = _family(model, [(name, low, high), *([second] if second is not None else [])], settings or {})
    if not (isinstance(doublings, Integral) and 0 <= doublings <= MOST_DOUBLINGS):
        raise InputError("doublings", "", f"{quoted(doublings)} is not a whole number from 0 to {MOST_DOUBLINGS}.")
    names, notes = [interval.name for interval in family.intervals], _model_notes(family)
    effort = Effort(progress=progress)
    if second is not None:
        branches, curves = empty_branch_table(model), curve_table(curves_across(Plane(family, effort=effort)))
    else:
        diagram = follow_all(Diagram(family, doublings, effort))
        branches, curves = branch_table(diagram), curve_table(None)
        notes += _diagram_notes(diagram)
    if effort.is_spent or (second is None and diagram.is_cut_short):
        notes.append("There is more to follow than the search had time for. A narrower range may show it.")
    points = special_points(branches)
    # The parameters also get columns under their own names, as in a scan, unless those are taken.
    for table, columns in ((branches, ["value"]), (curves, ["first", "second"])):
        for own, column in zip(names, columns, strict=False):
            if own not in table:
                table[own] = table[column]
    return Followed(points, branches, curves, notes)


def _family(model: Model, ranges: list[tuple[str, float, float]], settings: Mapping[str, float]) -> Family:
    if not isinstance(model, Model):
        raise InputError("model", "", f"expected what load_model gives, not {type(model).__name__}.")
    intervals = [_interval(model, each) for each in ranges]
    settings = {plain_name(str(name)): value for name, value in settings.items()}
    for name, value in settings.items():
        if name not in model.inputs:
            raise InputError("settings", "", unknown("parameter or variable", name, model.inputs))
        if not _is_finite(value):
            raise InputError("settings", name, f"{quoted(value)} is not a finite number.")
    varied = [interval.name for interval in intervals]
    for name in varied:
        if name in settings or varied.count(name) > 1:
            raise InputError("", "", f"{quoted(name)} is varied, so it cannot be given a second time.")
    family = Family(model, model.inputs | settings, intervals)
    if family.refusal:
        raise InputError(model.path or model.name, "", family.refusal)
    return family


def _interval(model: Model, given: tuple[str, float, float]) -> Interval:
    if not (isinstance(given, tuple | list) and len(given) == 3):
        raise InputError("second", "", "expected a parameter's name and the two ends of its range.")
    name, low, high = plain_name(str(given[0])), *given[1:]
    if name not in model.parameters:
        is_start = name in model.inputs
        cause = f"{quoted(name)} is a starting value, and only a parameter can be followed."
        raise InputError("", "", cause if is_start else unknown("parameter", name, model.parameters))
    where = f"the range of {name}"
    if not (_is_finite(low) and _is_finite(high) and math.isfinite(high - low)):
        raise InputError(where, "", f"expected two finite numbers, not {quoted(low)} and {quoted(high)}.")
    if low > high:
        raise InputError(where, "", "it is reversed: LOW is above HIGH.")
    if high - low <= _NARROWEST * max(-low, high):
        raise InputError(where, "", "it is empty, or too narrow to follow: HIGH must be clearly above LOW.")
    return Interval(name, float(low), float(high))


def _is_finite(value: object) -> bool:
    return isinstance(value, Real) and math.isfinite(value)


def _model_notes(family: Family) -> list[str]:
    anatomy, notes = family.anatomy, []
    if totals := [name for name, kept in zip(family.model.variables, anatomy.followed, strict=True) if not kept]:
        notes.append(f"No other variable depends on {together(totals)}, which the search therefore leaves out.")
    for law in anatomy.laws:
        names = [name for name, weight in zip(family.model.variables, law, strict=True) if weight]
        notes.append(f"A weighted sum of {together(names)} never changes, and is held at its value at the start.")
    return notes


def _diagram_notes(diagram: Diagram) -> list[str]:
    name, notes = diagram.family.intervals[0].name, []
    for kind, words in KIND_NAMES.items():
        if values := sorted({special.value for special in diagram.unexplored if special.kind == kind}):
            places = together(list(dict.fromkeys(f"{value:.8g}" for value in values)))
            notes.append(f"No branch could be picked up from the {words} at {name} = {places}.")
    if not diagram.branches:
        notes.append("No isolated equilibrium or cycle was found. Another start may find one.")
    return notes
