"""A bench is the working memory of WIDTH runs: named rows, carved from one block."""

from typing import Any, NamedTuple

from ecorepro.engine.lanes import Rows, inlined

# Rows of `Bench.lane`. A bench that locates extrema uses the last four too.
RUN, TIME, DURATION, STEP, STEPS, ALLOWED, FLOOR, LIMIT, ORIGIN, LONGEST, ATOL, VARIABLE, RISE, SLOPE_AFTER = range(14)


class Bench(NamedTuple):
    lane: Rows
    length: Rows
    """One row: the step to try. With the next two it is what a stepper reads, and the two after that it writes."""
    state: Rows
    slope: Rows
    trial: Rows
    errors: Rows
    before: Rows
    """The state and its derivative before the last step."""
    last_turn: Rows
    """Each variable's value where it last turned."""
    band: Rows
    """The low ends of the PLAN's band, and then the high ends."""
    shift: Rows
    reach: Rows
    unit: Rows
    """The size against which a variable's errors and tangents are measured: see `Runs.units`."""
    stretch: Rows
    parameters: Rows
    constants: Rows
    end: Rows


@inlined
def carve(rows: Rows, plan: Any, total: int) -> Bench:
    length = rows + SLOPE_AFTER + 1
    state = length + 1
    slope = state + total
    trial = slope + total
    errors = trial + total
    before = errors + 2 * total
    last_turn = before + 2 * plan.variables
    band = last_turn + plan.variables
    shift = band + 2 * plan.variables
    reach = shift + plan.variables
    unit = reach + plan.variables
    stretch = unit + plan.variables
    parameters = stretch + plan.variables
    constants = parameters + plan.parameter_count
    end = constants + plan.constant_count
    stepping = (length, state, slope, trial, errors, before, last_turn, band)
    return Bench(rows, *stepping, shift, reach, unit, stretch, parameters, constants, end)
