"""Advance many runs through one window of time, WIDTH at once, each with a step size of its own.

The driver knows no model: it calls a model's compiled functions through their addresses, so it is compiled once.
A lane whose run has ended takes the next one.
"""

import math
from typing import Any

import numpy as np
from numba import carray

from ecorepro.engine import layout
from ecorepro.engine.bench import ALLOWED, DURATION, FLOOR, LIMIT, LONGEST, ORIGIN, RUN, STEP, STEPS, TIME, Bench, carve
from ecorepro.engine.control import squared_error, step_factor
from ecorepro.engine.extrema import enqueue, locate, record
from ecorepro.engine.lanes import (
    Lanes,
    Rows,
    absolute,
    bits,
    call,
    float_mode,
    inlined,
    lowest_bit,
    maximum,
    minimum,
    negated,
    pointer_at,
    rows_at,
    where,
)
from ecorepro.engine.layout import BURST, CLOCK, GROWTH, INTEGRAL, PLAN, REACH, SHIFT, STATE, STRETCH, TANGENTS, WIDTH
from ecorepro.engine.upkeep import measure_units, orthonormalise, rescale_populations

_COLLAPSE = 1e-13
"""A step below this share of the time no longer moves the clock reliably."""
_REST_NOISE = 50.0
"""A run at rest trembles by up to this many tolerances."""
_MOST_OVERSHOOT = 0.5
"""Inside a step, a variable passes its ends by less than this times slope times step. For a cubic it is 0.3."""


@inlined
def _show_time(plan: Any, bench: Bench) -> None:
    """Tell the rates of a model that depends on time what time it is."""
    if plan.timed:
        now = bench.parameters[plan.parameter_count - 1] + bench.lane[ORIGIN] + bench.lane[TIME]
        bench.constants[layout.NOW] = bench.constants[layout.STEP_BEGAN] = now


@inlined
def _take_step(plan: Any, bench: Bench, scratch: Rows, live: int) -> None:
    """Try a step in every lane, and keep it where it is good enough."""
    n, time, wanted = plan.variables, bench.lane[TIME], bench.lane[STEP]
    left = bench.lane[DURATION] - time
    is_last = wanted >= left
    step = where(is_last, left, wanted)
    bench.length[0] = step
    call(plan.stepper, bench.length, bench.constants, scratch, live)
    accepted = step > 0.0
    if plan.adaptive:
        error = squared_error(plan, bench)
        rejected = accepted & (error > 1.0)
        bench.lane[STEP] = where(is_last & negated(rejected), wanted, step * step_factor(error))
        if plan.timed:
            bench.lane[STEP] = minimum(bench.lane[STEP], bench.lane[LONGEST])
        accepted = accepted ^ rejected
    if plan.ring:
        for row in range(n):
            bench.before[row], bench.before[n + row] = bench.state[row], bench.slope[row]
    for row in range(plan.total):
        # Without the sum, LLVM makes this a masked store, which on AMD's CPUs takes up to a tenth of a step.
        bench.state[row] = where(accepted, bench.trial[row], bench.state[row]) + 0.0
    bench.lane[TIME] = where(accepted, where(is_last, bench.lane[DURATION], time + step), time)
    _show_time(plan, bench)
    call(plan.derivative, bench.state, bench.constants, bench.slope, live)


@inlined
def _turned(plan: Any, bench: Bench, row: int) -> int:
    """The lanes in whose last step the variable turned, having moved by more than noise since it last did.

    At rest, nearly every step would otherwise seem to hold an extremum.
    """
    state, before, last = bench.state[row], bench.before[row], bench.last_turn[row]
    noise = _REST_NOISE * (plan.rtol * absolute(state) + plan.atol * bench.unit[row])
    has_moved = (absolute(state - last) > noise) | (absolute(before - last) > noise)
    turned = ((bench.before[plan.variables + row] > 0.0) ^ (bench.slope[row] > 0.0)) & has_moved
    bench.last_turn[row] = where(turned, state, last) + 0.0
    if plan.band:
        steepest = maximum(absolute(bench.before[plan.variables + row]), absolute(bench.slope[row]))
        overshoot = _MOST_OVERSHOOT * steepest * bench.length[0]
        stays_above = minimum(state, before) - overshoot > bench.band[row]
        stays_below = maximum(state, before) + overshoot < bench.band[plan.variables + row]
        turned = turned & negated(stays_above & stays_below)
    lanes: int = bits(turned)
    return lanes


@inlined
def _status(plan: Any, bench: Bench, ratios: Any) -> Lanes:
    lane = bench.lane
    status = where(lane[STEPS] >= lane[ALLOWED], layout.OUT_OF_STEPS, layout.RUNNING)
    for index in range(plan.ratio_count):
        vanished = lane[FLOOR] > 0.0
        for row in range(plan.variables):
            if ratios[index] >> row & 1:
                vanished = vanished & (absolute(bench.state[row]) <= lane[FLOOR] * bench.reach[row])
        status = where(vanished, layout.VANISHED, status)
    status = where(lane[STEP] < _COLLAPSE * (lane[ORIGIN] + lane[TIME]) + 1e-200, layout.COLLAPSED, status)
    status = where(lane[TIME] >= lane[DURATION], layout.FINISHED, status)
    for row in range(plan.variables):
        status = where(absolute(bench.state[row]) < lane[LIMIT], status, layout.PAST_LIMIT)
    return where(lane[RUN] >= 0.0, status, layout.RUNNING)


@inlined
def _load(plan: Any, bench: Bench, lane: int, run: int, clock: Any, table: Any, parameters: Any, band: Any) -> None:
    n, own = plan.variables, bench.lane
    own[RUN, lane], own[TIME, lane], own[STEPS, lane] = run, 0.0, 0.0
    own[ORIGIN, lane], own[DURATION, lane], own[STEP, lane] = clock.origin, clock.duration, clock.step
    own[ALLOWED, lane], own[FLOOR, lane], own[LIMIT, lane] = clock.allowed, clock.floor, clock.limit
    own[LONGEST, lane] = clock.longest
    for row in range(n):
        bench.state[row, lane], bench.shift[row, lane] = table[run, STATE, row], table[run, SHIFT, row]
        bench.reach[row, lane], bench.stretch[row, lane] = table[run, REACH, row], 1.0
        bench.last_turn[row, lane] = table[run, STATE, row]
        for vector in range(plan.moving // n - 1):
            bench.state[n * (vector + 1) + row, lane] = table[run, TANGENTS + vector, row]
    for row in range(plan.moving, plan.total):
        bench.state[row, lane] = 0.0
    for row in range(plan.parameter_count):
        bench.parameters[row, lane] = parameters[run, row]
    for row in range(2 * n if plan.band else 0):
        bench.band[row, lane] = band[run, row]


@inlined
def _unload(plan: Any, bench: Bench, lane: int, run: int, clock: Any, table: Any) -> None:
    n, own = plan.variables, bench.lane
    clock.elapsed, clock.step, clock.steps = own[TIME, lane], own[STEP, lane], own[STEPS, lane]
    clock.divergence = bench.state[plan.total - 1, lane] if plan.moving > n else 0.0
    for row in range(n):
        table[run, STATE, row], table[run, SHIFT, row] = bench.state[row, lane], bench.shift[row, lane]
        table[run, REACH, row] = bench.reach[row, lane]
        if plan.total > plan.moving:
            table[run, INTEGRAL, row] = bench.state[plan.moving + row, lane]
            table[run, GROWTH, row] = bench.state[plan.moving + n + row, lane]
        if plan.moving > n:
            table[run, STRETCH, row] += math.log(bench.stretch[row, lane])
            for vector in range(plan.moving // n - 1):
                table[run, TANGENTS + vector, row] = bench.state[n * (vector + 1) + row, lane]
    own[RUN, lane], own[TIME, lane], own[DURATION, lane] = -1.0, 0.0, 0.0


@inlined
def _drain(plan: Any, queue: Bench, queued: int, table: Any, peaks: Any) -> None:
    locate(plan, queue, (1 << queued) - 1)
    for slot in range(queued):
        record(plan, queue, slot, table, peaks)


def advance(address: int) -> None:
    """Carry out the PLAN at `address`."""
    plan = carray(pointer_at(address), 1, PLAN)[0]
    n = plan.variables
    clocks = carray(pointer_at(plan.clocks), plan.runs, CLOCK)
    table = carray(pointer_at(plan.table), (plan.runs, TANGENTS + n, n), np.float64)
    parameters = carray(pointer_at(plan.parameters), (plan.runs, plan.parameter_count), np.float64)
    peaks = carray(pointer_at(plan.peaks), (plan.runs, n, plan.ring, n + 1), np.float64)
    band = carray(pointer_at(plan.band), (plan.runs, 2 * n), np.float64)
    blocks = carray(pointer_at(plan.sets), n, np.int64)
    ratios = carray(pointer_at(plan.sets + 8 * n), plan.ratio_count, np.int64)
    bench = carve(rows_at(plan.work), plan, plan.total)
    queue = carve(bench.end, plan, n)
    mode = float_mode(-1)
    bench.lane[RUN] = -1.0
    started = queued = 0 * n  # a plain literal would compile each callee twice
    while True:
        idle = bits(bench.lane[RUN] < 0.0)
        changed = plan.orthonormal != 0
        if idle and started < plan.runs:
            while idle and started < plan.runs:
                _load(plan, bench, lowest_bit(idle), started, clocks[started], table, parameters, band)
                idle &= idle - 1
                started += 1
            call(plan.prepare, bench.parameters, bench.parameters, bench.constants, ~idle)
            _show_time(plan, bench)
            changed = True
        if idle == (1 << WIDTH) - 1:
            break
        if rescale_populations(plan, bench) or changed:
            call(plan.derivative, bench.state, bench.constants, bench.slope, ~idle)
        measure_units(plan, bench, blocks)

        for _ in range(BURST):
            _take_step(plan, bench, queue.end, ~idle)
            for variable in range(n if plan.ring else 0):
                turned = _turned(plan, bench, variable) & ~idle
                while turned:
                    enqueue(plan, bench, lowest_bit(turned), variable, queue, queued)
                    turned &= turned - 1
                    queued += 1
                    if queued == WIDTH:
                        _drain(plan, queue, queued, table, peaks)
                        queued -= WIDTH

        bench.lane[STEPS] += BURST
        if plan.orthonormal:
            measure_units(plan, bench, blocks)
            orthonormalise(plan, bench, table)
        bench.trial[0] = _status(plan, bench, ratios)
        ended = bits(bench.trial[0] > layout.RUNNING)
        while ended:
            lane = lowest_bit(ended)
            ended &= ended - 1
            run = int(bench.lane[RUN, lane])
            clocks[run].status = bench.trial[0, lane]
            _unload(plan, bench, lane, run, clocks[run], table)
    if queued:
        _drain(plan, queue, queued, table, peaks)
    float_mode(mode)


def evaluate(address: int) -> None:
    """Call the PLAN's derivative on `runs` blocks at `work`, each the rows of a state, parameters and a result."""
    plan = carray(pointer_at(address), 1, PLAN)[0]
    constants = rows_at(plan.work)
    state = constants + plan.constant_count
    for _ in range(plan.runs):
        parameters = state + plan.moving
        out = parameters + plan.parameter_count
        call(plan.prepare, parameters, parameters, constants, -1)
        call(plan.derivative, state, constants, out, -1)
        state = out + plan.total
