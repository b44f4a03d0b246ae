"""The sentences of a result's `note`: what was seen and, for an undecided run, what to try."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

_UNSETTLED = "The run had not settled when its step budget ended."
_PAST_LIMIT = "The solution grew past the limit with no singularity in sight; the time is when it passed."
_NO_LONG_RUN = (
    "The equations depend on time in a way that neither repeats nor fades, so no finite run shows how they end. "
    "Use integrate for the state at a given time."
)

_SENTENCES = (
    ("", ""),
    (_UNSETTLED, "It was still drifting. Try a larger budget, or a start nearer to where it ended."),
    (
        "The equations are stiff: stability, not accuracy, limited the step, and the step budget ended first.",
        "Try a larger budget, or put the fastest variable at its equilibrium.",
    ),
    ("The run met a pole of the equations, or left the region where they are defined.", ""),
    (_PAST_LIMIT, "{name} grows exponentially, at a rate of {figure:.3g}."),
    (_PAST_LIMIT, "{name} grows without bound, but more slowly than exponentially."),
    (
        _UNSETTLED,
        "Its maxima nearly repeat after a time of {figure:.6g}, but no stable cycle was found there. That happens very "
        "near a bifurcation. Try a larger budget, or a slightly different parameter value.",
    ),
    (
        _UNSETTLED,
        "It was irregular, but its largest exponent, {figure:.2g}, could not be told from zero. Try a larger budget.",
    ),
    (_UNSETTLED, "{name} was still falling, and may or may not die out. Try a larger budget."),
    (_UNSETTLED, "{name} was still rising. Try a larger budget, or a start with more of it."),
    (
        "The solution grows without bound.",
        "{name} grows exponentially, at a rate of {figure:.3g}. The time is when it would pass the limit at that rate.",
    ),
    ("The start is an unstable equilibrium.", "The least disturbance would carry the run away from it."),
    ("The run ends at an unstable equilibrium.", "The least disturbance would carry the run away from it."),
    (
        "The parameters are exactly at a threshold.",
        "The linear terms neither attract nor repel, so the run closes in more slowly than any exponential.",
    ),
    (
        "The run nears a heteroclinic cycle.",
        "It visits {count} saddles in turn, and each round takes {figure:.4g} times as long as the one before. The "
        "populations that fall return each time, but from ever deeper troughs.",
    ),
    ("The dependence on time fades away.", "This is how the run ends once it has."),
    (_NO_LONG_RUN, "The ranges are those from t = {figure:.6g} to the horizon."),
    (_NO_LONG_RUN, "The ranges are those from t = {figure:.6g} to the horizon, where {name} was still falling."),
)
NOTES = tuple(first for first, _ in _SENTENCES)
"""The sentence that each kind of note begins with."""
(
    UNSETTLED,
    STIFF,
    SINGULAR,
    UNBOUNDED,
    SLOWLY_UNBOUNDED,
    NEARLY_PERIODIC,
    WEAKLY_IRREGULAR,
    FALLING,
    RISING,
    EXPONENTIAL,
    UNSTABLE_START,
    UNSTABLE_END,
    AT_THRESHOLD,
    SADDLES,
    FADED,
    TREND,
    TREND_FALLING,
) = range(1, len(NOTES))

_TEMPLATES = np.array([" ".join(filter(None, sentences)) for sentences in _SENTENCES], dtype=object)
_HAS_BLANKS = np.array(["{" in template for template in _TEMPLATES])


def written_notes(outcomes: NDArray[np.void], variables: Sequence[str]) -> NDArray[np.object_]:
    notes: NDArray[np.object_] = _TEMPLATES[outcomes["note"]]
    has_events = (~np.isnan(outcomes["zero_time"]) | (outcomes["drift"] != 0)).any(axis=1)
    rows = np.flatnonzero(_HAS_BLANKS[outcomes["note"]])
    blanks = zip(*(outcomes[field][rows].tolist() for field in ("subject", "figure", "count")), strict=True)
    for row, (subject, figure, count) in zip(rows, blanks, strict=True):
        notes[row] = notes[row].format(name=variables[subject], figure=figure, count=count)
    for row in np.flatnonzero(has_events):
        notes[row] = " ".join([notes[row], *_events(outcomes[row], variables)]).strip()
    return notes


def _events(outcome: np.void, variables: Sequence[str]) -> Iterator[str]:
    for place, name in enumerate(variables):
        time, drift = outcome["zero_time"][place], outcome["drift"][place]
        if not np.isnan(time) and outcome["extinct"][place]:
            yield f"{name} reaches zero at t = {time:.8g}."
        elif not np.isnan(time):
            yield f"{name} first crosses zero, at t = {time:.8g}. If it is a population, it has died out by then."
        if drift:
            yield f"{name} is a running total that feeds nothing back."
            yield f"It {'grows' if drift > 0 else 'falls'} by {abs(drift):.6g} per unit of time."
