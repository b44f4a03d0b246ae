"""Judge statements about thresholds, such as "a supercritical Hopf bifurcation at K = 3.2"."""

from typing import Any

import numpy as np
import pandas as pd

from ecorepro.analysis.continuation.words import KIND_NAMES
from ecorepro.analysis.experiments.fields import value_of
from ecorepro.analysis.experiments.survey import stacked, survey
from ecorepro.analysis.experiments.threshold_fields import special_rows
from ecorepro.audit.causes.cause import Cause, enter_causes
from ecorepro.audit.claims import ASSUMED, DIFFERS, NUMERICS, REPRODUCED, SOLVED, UNDECIDED, ClaimRow
from ecorepro.audit.data import Data
from ecorepro.audit.plots import Panel, panel
from ecorepro.audit.pool import pool, pooled, swaps, verdict_of
from ecorepro.audit.recheck import enter_opinion
from ecorepro.audit.words import counted, figure, joined, listed, whose_slip
from ecorepro.expressions.expression import parse_value
from ecorepro.expressions.printed import printed_text
from ecorepro.papers.paper_file import Claim
from ecorepro.papers.simulation import Simulation
from ecorepro.reading.numbers import last_digit, parse_number

_DIGITS = 7
_MOST_LISTED = 4
_BESIDE = 5e-3
"""How far from a special point the checking runs are made, as a share of its value."""
_NUDGE, _MARKED_CHANGE = 1e-3, 0.05


def is_threshold(claim: Claim, data: Data) -> bool:
    return bool(claim.experiments) and data.simulations[claim.experiments[0]].experiment.kind == "threshold"


def judge_threshold(row: ClaimRow, claim: Claim, data: Data) -> None:
    claim = _with_default_rows(claim)
    row.verdict, row.test = _verdict(claim, data), f"`{claim.holds}` at {claim.rows} of the special points."
    row.test = row.test[:-1] + f" with `{claim.given}`." if claim.given else row.test
    points = _in_question(claim, data)
    row.computed = _sentence(claim, points, data)
    others = [_verdict(claim.model_copy(update={"holds": text}), data) for text in claim.alternatives]
    others += [_verdict(claim, data, swap) for _, swap in swaps(claim, data, "alternative")]
    if row.verdict == UNDECIDED:
        row.doubt = NUMERICS
    elif any({verdict, row.verdict} == {REPRODUCED, DIFFERS} for verdict in others):
        row.leave_undecided(ASSUMED)
        row.computed = joined(row.computed, "The verdict turns on what we assumed.")
    else:
        row.evidence_level = SOLVED
    if row.verdict == DIFFERS:
        row.found = "the bifurcation is not as printed" if len(points) else "there is no such bifurcation"
    if len(points):
        row.add_numbers(threshold=points["value"].iloc[0])


def audit_threshold(row: ClaimRow, claim: Claim, data: Data, threads: int | None) -> None:
    """Simulation is the independent check: runs on the two sides of a bifurcation of an attractor must differ."""
    claim = _with_default_rows(claim)
    points = _in_question(claim, data)
    for _, point in points[points["stable"].astype(bool)].iloc[:_MOST_LISTED].iterrows():
        enter_opinion(row, _simulated_beside(point, data, threads))
    if not row.recheck:
        row.test += " No attractor changes at such a point, so simulation cannot check it."
    if row.verdict != DIFFERS:
        return
    causes: dict[str, Cause | None] = {}
    for note, swap in swaps(claim, data, "reading"):
        if _verdict(claim, data, swap) == REPRODUCED:
            causes["misprint"] = Cause(f"With another reading ({note.rstrip('.')}), it holds. {whose_slip()}")
    if printed := _printed_value(claim, data):
        causes["boundary"] = _nearly(claim, printed, data)
    contradiction = Cause("The printed equations and values do not give this bifurcation.")
    causes = causes if any(causes.values()) else {"contradicted": contradiction}
    enter_causes(row, causes, lambda: [_picture(claim.experiments[0], points, printed, data)])


def _printed_value(claim: Claim, data: Data) -> str:
    """The number that the claim sets beside the varied parameter with `~=`, as printed. Empty if there is none."""
    (parameter,), nodes = data.simulations[claim.experiments[0]].axes, [parse_value(claim.holds or "0").tree]
    for node in nodes:
        if node.op == "~=" and (node.args[0].op, node.args[0].text) == ("name", parameter):
            return printed_text(node.args[1])
        nodes += node.args
    return ""


def _nearly(claim: Claim, printed: str, data: Data) -> Cause | None:
    """Whether the claim would hold if a point lay one last digit away, as a search on a grid may have it."""
    (parameter,), value = data.simulations[claim.experiments[0]].axes, parse_number(printed)
    for part in pool(claim, data) if claim.rows == "some" else ():
        is_near = np.abs(part.fields[parameter] - value) <= 1.5 * last_digit(printed)
        moved = part.fields | {parameter: np.where(is_near, value, part.fields[parameter])}
        if (value_of(claim.holds or "0", moved) == 1).any():
            return Cause(f"The printed {printed} is off by one in its last digit.")
    return None


def _with_default_rows(claim: Claim) -> Claim:
    """To claim a bifurcation is to claim that there is one."""
    return claim if "rows" in claim.model_fields_set else claim.model_copy(update={"rows": "some"})


def _verdict(claim: Claim, data: Data, swap: dict[str, str] | None = None) -> str:
    parts = pool(claim, data, swap)
    holds = pooled(parts)
    if len(holds) or claim.rows not in ("some", "none"):
        verdict = verdict_of(claim, holds)
    else:
        verdict = DIFFERS if claim.rows == "some" else REPRODUCED
    # One point can settle a claim, but the lack of one counts only after a whole search.
    has_witness = verdict == (REPRODUCED if claim.rows == "some" else DIFFERS) and claim.rows not in ("most", "few")
    tables = [data.table(part.name) for part in parts]
    return verdict if has_witness or all(len(table) and table["complete"].all() for table in tables) else UNDECIDED


def _in_question(claim: Claim, data: Data) -> pd.DataFrame:
    """The points at which the condition holds, or else those of the kinds that it names."""
    frames = [
        special_rows(data.table(part.name)).iloc[part.rows].assign(simulation=part.name, holds=part.holds)
        for part in pool(claim, data)
    ]
    points = pd.concat(frames)
    if claim.rows in ("some", "none") and (points["holds"] == 1).any():
        return points[points["holds"] == 1]
    kinds = _kinds_named(claim)
    return points[points["kind"].isin(kinds)] if kinds else points


def _kinds_named(claim: Claim) -> list[str]:
    names = parse_value(claim.holds or "0").names | parse_value(claim.given or "0").names
    if names & {"supercritical", "subcritical"}:
        names |= {"hopf"}
    return [kind for kind in KIND_NAMES if kind.replace("-", "_") in names]


def _sentence(claim: Claim, points: pd.DataFrame, data: Data) -> str:
    simulation = data.simulations[claim.experiments[0]]
    ((parameter, axis),) = simulation.axes.items()
    if points.empty:
        sought = listed([KIND_NAMES[kind] for kind in _kinds_named(claim)] or ["bifurcation"], "or")
        low, high = (figure(limit, 6) for limit in axis.limits)
        return f"We find no such {sought} for {parameter} from {low} to {high}."
    phrases = [_phrase(point, data) for _, point in points.iloc[:_MOST_LISTED].iterrows()]
    if len(points) > _MOST_LISTED:
        phrases.append(counted(len(points) - _MOST_LISTED, "further point"))
    return f"The equations have {listed(phrases)}."


def _phrase(point: Any, data: Data) -> str:
    """Such as `a supercritical Hopf point at K = 3`."""
    simulation, species = data.simulations[point["simulation"]], data.paper.file.species
    name = f"{point['direction']} {KIND_NAMES[point['kind']]}".strip()
    if invaders := [species.get(each, each) for each in point["invader"]]:
        name += f" of {listed(invaders)}"
    article, parameter = "an" if name[0] in "aeiou" else "a", next(iter(simulation.axes))
    text = f"{article} {name} at {parameter} = {figure(point['value'], _DIGITS)}"
    remarks = [f"period {figure(point['period'], 6)}"] if point["period"] > 0 else []
    if missing := [species.get(each, each) for each in point["absent"] if each not in list(point["invader"])]:
        remarks.append(f"without {listed(missing)}")
    return f"{text} ({', '.join(remarks)})" if remarks else text


def _simulated_beside(point: Any, data: Data, threads: int | None) -> tuple[bool | None, str]:
    simulation = data.simulations[point["simulation"]]
    model, parameter = simulation.model, next(iter(simulation.axes))
    values = point["value"] + _distance_beside(point, simulation, data) * np.array([-1, 1])
    start = {name: point[f"at_{name}"] * (1 + _NUDGE) for name in model.variables if not np.isnan(point[f"at_{name}"])}
    start |= {name: _NUDGE * (simulation.inputs[name] or 1) for name in point["invader"]}
    runs = survey(model, simulation.inputs | start | {parameter: values}, simulation.numerics.stricter(), threads)
    place = f"{parameter} = {figure(values[0], 6)} and {figure(values[1], 6)}"
    if (runs["regime"] == "undecided").any():
        return None, f"Runs at {place} do not both settle."
    ranges, periods = np.c_[stacked(runs, "min", model), stacked(runs, "max", model)], runs["period"].to_numpy()
    below, above = np.c_[ranges, periods]
    is_alike = runs["regime"].nunique() == 1 and list(runs["extinct"][0]) == list(runs["extinct"][1])
    if is_alike and np.allclose(below, above, rtol=_MARKED_CHANGE, atol=0, equal_nan=True):
        return False, f"Runs at {place} end alike."
    return True, f"Runs at {place} end differently, as they should on the two sides of a bifurcation."


def _distance_beside(point: Any, simulation: Simulation, data: Data) -> float:
    """Well short of the next special point."""
    low, high = next(iter(simulation.axes.values())).limits
    gaps = (special_rows(data.table(simulation.name))["value"] - point["value"]).abs()
    usual = _BESIDE * max(abs(point["value"]), _BESIDE * (high - low))
    return float(min([usual, *(gaps[gaps > 1e-3 * usual] / 3)]))


def _picture(name: str, points: pd.DataFrame, printed: str, data: Data) -> Panel:
    """The branches that are stable somewhere, and those that hold the points."""
    simulation, branches = data.simulations[name], data.table(name)
    shown = {*branches.loc[branches["stable"].astype(bool), "branch"], *points["branch"]}
    branches, variable = branches[branches["branch"].isin(shown)], simulation.model.variables[0]
    heights = np.r_[branches[f"min_{variable}"], branches[f"max_{variable}"]]
    stable = np.tile(branches["stable"].to_numpy(bool), 2)
    series = {"stable": np.where(stable, heights, np.nan), "unstable": np.where(stable, np.nan, heights)}
    marks = {f"printed, {printed}": parse_number(printed)} if printed else {}
    for point in points.iloc[:_MOST_LISTED].itertuples():
        marks[f"{KIND_NAMES[point.kind]}, {figure(point.value, 5)}"] = point.value
    title, values = "Equilibria, and the troughs and peaks of cycles", np.tile(branches["value"], 2)
    return panel(title, next(iter(simulation.axes)), values, series, y_label=variable, points=True, marks=marks)
