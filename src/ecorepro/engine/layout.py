"""The memory that Python and the compiled driver share. Importing this does not import Numba."""

import numpy as np

from ecorepro.engine.native import vector_width

WIDTH = 4 * vector_width()
"""Runs that advance together. Four hardware vectors, so that one's division overlaps another's sums."""
BURST = 8
"""Steps between two rounds of housekeeping. Runs start only there, so a run cannot tell its neighbours."""

DETAILS = ("rates", "survey", "tangent", "leading")
ADAPTIVE, FIXED_STEP = "dop853", "rk4"
MOST_STAGES = 12

RUNNING, FINISHED, OUT_OF_STEPS, VANISHED, PAST_LIMIT, COLLAPSED = range(6)

# A population is stored as value * 2^(-SHIFT_BITS * shift), so that it never underflows.
SHIFT_BITS = 200
SHIFT_FACTOR = 2.0**SHIFT_BITS
SMALLEST = SHIFT_FACTOR**-2
SHIFT_LOG = float(np.log(SHIFT_FACTOR))
ABSENT = 2.0**-460
"""Stands for a population of zero in a denominator, which then gives the limit from above."""

TINY = 1e-290
"""Keeps a divisor from being zero, and is too small to do anything else."""

NOISE = 100.0
"""A maximum counts only if it stands this many tolerances above the minima beside it."""

# Lines of a run's table, each with a column a variable. The tangent vectors follow the last.
# REACH is the greatest size that the variable has had.
STATE, SHIFT, REACH, LOW, HIGH, TROUGH, COUNT, INTEGRAL, GROWTH, STRETCH, TANGENTS = range(11)

# In a model that depends on time, the first two constants are the time that its rates read and the time at which the
# step began. Its last parameter is the time at which the run began.
NOW, STEP_BEGAN = range(2)

CLOCK = np.dtype(
    [
        ("origin", "f8"),  # time at the start of the window
        ("elapsed", "f8"),
        ("duration", "f8"),
        ("step", "f8"),
        ("steps", "f8"),
        ("allowed", "f8"),
        ("limit", "f8"),
        ("longest", "f8"),  # step, where the rates depend on time
        ("floor", "f8"),  # the share of their reach below which a ratio's variables have VANISHED
        ("divergence", "f8"),  # the integral of the Jacobian's trace
        ("status", "f8"),
    ]
)

PLAN = np.dtype(
    [
        ("prepare", "i8"),  # addresses of compiled functions and of arrays
        ("rates", "i8"),
        ("plain_stepper", "i8"),
        ("derivative", "i8"),  # the rates, with whatever else the window follows
        ("stepper", "i8"),
        ("clocks", "i8"),
        ("table", "i8"),
        ("parameters", "i8"),
        ("peaks", "i8"),
        ("band", "i8"),  # [run, low or high, variable]: extrema between these are not located. 0 for none
        ("work", "i8"),
        ("sets", "i8"),  # a bit a variable: each variable's block, then each ratio's variables
        ("ratio_count", "i8"),
        ("runs", "i8"),
        ("variables", "i8"),
        ("parameter_count", "i8"),
        ("constant_count", "i8"),
        ("populations", "i8"),  # a bit a variable
        ("moving", "i8"),  # rows that the rates depend on: the state, then any tangent vectors
        ("total", "i8"),  # those, then any integrals
        ("ring", "i8"),  # maxima kept for each variable; 0 turns the search for extrema off
        ("adaptive", "i8"),
        ("timed", "i8"),  # the rates depend on time
        ("orthonormal", "i8"),  # keep the tangent vectors so
        ("rtol", "f8"),
        ("atol", "f8"),  # as a share of a variable's unit
    ]
)

# What the search for a recurrence reports of each run.
GAP, PERIOD, NEAREST = range(3)


def details_of(variables: int, timed: bool) -> tuple[str, ...]:
    """Only in a flow of three variables does the leading tangent vector, with the trace, give the whole spectrum."""
    return DETAILS if variables == 3 and not timed else DETAILS[:-1]


def row_counts(detail: str, variables: int) -> tuple[int, int]:
    """A PLAN's `moving` and `total` for one of DETAILS."""
    if detail == "rates":
        return variables, variables
    if detail == "survey":
        return variables, 3 * variables
    moving = variables + variables * (variables if detail == "tangent" else 1)
    return moving, moving + 2 * variables + 1


def work_rows(total: int, parameters: int, constants: int) -> int:
    """Rows of WIDTH numbers that are enough for the driver's two benches and the stepper's stages."""
    return MOST_STAGES * total + 2 * (14 * total + parameters + constants + 16)
