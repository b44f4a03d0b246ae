"""The tests of a statement that need no further runs: `misprint`, `source-damage`, and `boundary` for a number."""

from functools import partial

import numpy as np

from ecorepro.audit.causes.cause import Cause
from ecorepro.audit.causes.last_digit import one_digit_off
from ecorepro.audit.causes.other_values import LARGEST_NUDGE
from ecorepro.audit.claims import REPRODUCED
from ecorepro.audit.data import Data
from ecorepro.audit.plots import Panel
from ecorepro.audit.pool import judged, swaps
from ecorepro.audit.reruns import Points
from ecorepro.audit.run_plots import long_run_panel
from ecorepro.audit.words import joined, stopped, whose_slip
from ecorepro.papers.paper_file import Claim
from ecorepro.reading.names import number_text
from ecorepro.reading.numbers import last_digit, parse_range_texts

_MOVES = ((0, -1), (1, 0), (0, 1), (-1, 0), (1, -1), (-1, 1))
"""Of a range's two ends, in printed digits. The smaller changes come first."""


def printed_causes(claim: Claim, data: Data) -> dict[str, Cause | None]:
    reading, boundary = _other_reading(claim, data), _moved_range(claim, data) or one_digit_off(claim, data)
    if not claim.damage:
        return {"misprint": reading, "boundary": boundary}
    # A reading that mends our damaged copy is no misprint of the paper's.
    sentence = joined(stopped(claim.damage), reading.sentence if reading else "")
    return {"source-damage": Cause(sentence, reading.picture if reading else None), "boundary": boundary}


def _other_reading(claim: Claim, data: Data) -> Cause | None:
    for note, swap in swaps(claim, data, "reading"):
        if judged(claim, data, swap) != REPRODUCED:
            continue
        name, variant = next(iter(swap.items()))
        whose = "" if claim.damage else whose_slip(claim.settled)
        is_orbit = data.simulations[name].experiment.kind == "orbit"
        picture = partial(_reading_beside_printed, data, name, variant) if is_orbit else None
        return Cause(joined(f"It holds with another reading: {stopped(note)}", whose), picture)
    return None


def _reading_beside_printed(data: Data, name: str, variant: str) -> list[Panel]:
    printed, other = data.simulations[name].inputs, data.simulations[variant].inputs
    changed = [key for key in printed if printed[key] != other[key]]
    panels = []
    for words, simulation, inputs in (("With", variant, other), ("As printed, with", name, printed)):
        point = Points.of(data.simulations[name].model, data.fields(simulation), np.array([0]))
        settings = ", ".join(f"{key} = {number_text(inputs[key])}" for key in changed)
        panels.append(long_run_panel(f"{words} {settings}", point, data.table(simulation).iloc[:1]))
    return panels


def _moved_range(claim: Claim, data: Data) -> Cause | None:
    for parameter, text in claim.within.items():
        printed = parse_range_texts(text)
        digits = [min(last_digit(end), LARGEST_NUDGE * abs(float(end))) for end in printed]
        for move in _MOVES:
            low, high = (round(float(end) + n * digit, 12) for end, n, digit in zip(printed, move, digits, strict=True))
            moved = f"{number_text(low)} to {number_text(high)}"
            changed = claim.model_copy(update={"within": claim.within | {parameter: moved}})
            if low < high and judged(changed, data) == REPRODUCED:
                return Cause(f"It holds for {parameter} from {moved}, within one printed digit of the stated range.")
    return None
