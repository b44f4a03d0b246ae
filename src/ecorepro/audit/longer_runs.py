"""Run irregular orbits longer, where a claim turns on a value that is known only to its sampling error."""

import numpy as np

from ecorepro.analysis.experiments.fields import Fields
from ecorepro.analysis.experiments.sampling import sample_attractor
from ecorepro.audit.claims import UNDECIDED
from ecorepro.audit.data import Data
from ecorepro.audit.pool import judged, pool
from ecorepro.engine.runs import Indices
from ecorepro.expressions.comparisons import STANDARD_ERRORS
from ecorepro.expressions.evaluate import error_key
from ecorepro.expressions.expression import parse_value
from ecorepro.papers.paper_file import Claim

LENGTHS = (1, 4, 16)
"""Of each copy, in turn, as multiples of the preset's `patience`."""
SAMPLED = "±copies"
"""The key, among the fields, of the length of the copies that a row's values come from; 0 if none were run."""

_MOST_ATTRACTORS = 4
_USUAL_VARIABLES = 3
_IRREGULAR = ("chaotic", "quasi_periodic")


def run_longer(claim: Claim, data: Data, threads: int | None) -> None:
    """Sharpen the values in `data.fields` until the claim is decided or the longest runs are done.

    One run gives its own error only roughly, so a printed number is always held against the first set of copies.
    """
    if not claim.holds or claim.untestable:
        return
    for length in LENGTHS:
        is_required = length == LENGTHS[0] and _has_printed_number(claim)
        if not is_required and judged(claim, data) != UNDECIDED:
            return
        for name, rows in _open_attractors(claim, data, every=is_required)[:_MOST_ATTRACTORS]:
            _sample(data, name, rows, length, threads)


def keep_sharper(before: Fields, again: Fields) -> Fields:
    """The fields of a run made again, but with the values from longer runs wherever it does not contradict them."""
    if SAMPLED not in before:
        return again
    is_alike = (before[SAMPLED] > 0) & np.all([before[regime] == again[regime] for regime in _IRREGULAR], axis=0)
    kept = dict(again)
    for name in (name for name in before if error_key(name) in before and error_key(name) in again):
        key = error_key(name)
        contradicts = np.abs(again[name] - before[name]) > STANDARD_ERRORS * (again[key] + before[key])
        for column in (name, key):
            kept[column] = np.where(is_alike & ~contradicts, before[column], again[column])
    return kept


def _has_printed_number(claim: Claim) -> bool:
    return any(node.op == "~=" for node, _ in parse_value(claim.holds or "0").tree.walk())


def _open_attractors(claim: Claim, data: Data, every: bool) -> list[tuple[str, Indices]]:
    """The rows on each irregular attractor whose sampled values the claim uses; without `every`, the undecided."""
    names, found = parse_value(claim.holds or "0").names, []
    wanted = [(part.name, part.rows if every else part.rows[np.isnan(part.holds)], "") for part in pool(claim, data)]
    if claim.versus:
        wanted.append((claim.versus, np.array([0]), "other_"))
    for simulation, rows, prefix in wanted:
        fields = data.fields(simulation)
        used = [name.removeprefix(prefix) for name in names if name.startswith(prefix)]
        errors = [fields[error_key(name)][rows] for name in used if error_key(name) in fields]
        if "chaotic" not in fields or not errors:
            continue
        # An error that was never measured, as of a mean, stands in the way of a printed number only.
        is_sampled = np.any(np.greater(errors, 0) | (np.isnan(errors) & _has_printed_number(claim)), axis=0)
        rows = rows[is_sampled & np.any([fields[regime][rows] == 1 for regime in _IRREGULAR], axis=0)]
        table = data.table(simulation)
        labels = table["attractor"].to_numpy()[rows] if "attractor" in table else rows
        found += [(simulation, rows[labels == label]) for label in np.unique(labels)]
    return found


def _sample(data: Data, name: str, rows: Indices, length: int, threads: int | None) -> None:
    simulation, fields, first = data.simulations[name], data.fields(name), rows[0]
    done = fields.setdefault(SAMPLED, np.zeros(len(fields["chaotic"])))
    if (done[rows] >= length).all():
        return
    done[rows] = length
    model, numerics = simulation.model, simulation.numerics
    ends = {variable: data.table(name)[f"end_{variable}"].iloc[first] for variable in model.state_names}
    inputs = {key: fields[key][first] for key in model.inputs} | ends
    # A step with its tangent vectors costs about the square of the number of variables.
    steps = round(length * numerics.patience * min(1, (_USUAL_VARIABLES / len(model.variables)) ** 2))
    exponent = fields["lyapunov_1"][first] if fields["chaotic"][first] == 1 else 0.0
    found = sample_attractor(model, inputs, numerics.rtol, steps, exponent, threads)
    for key, estimate in found.items():
        if error_key(key) in fields:  # it is not, where the model has its own meaning for the name
            for column, value in zip((key, error_key(key)), estimate, strict=True):
                fields[column] = np.array(fields[column])
                fields[column][rows] = value
