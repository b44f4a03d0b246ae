"""Follow runs in whole seasons. A *season* is the least period of the forcing that acts on the survivors."""

import numpy as np

from ecorepro.analysis.classifier.periodic import RING
from ecorepro.engine.runs import Floats, Runs, Window
from ecorepro.models.forcing import Forcing, forcing_of

END_OF_TIME = 1e30
"""A run that starts at this time has a clock that stands still, since no step is long enough to move it."""

_FEWEST_WATCHED = 2
_WATCHED_STEPS = 4096
"""A window's last seasons are searched for extrema: those of this many steps, or of a quarter of the window."""
_SPARE_STEPS = 2**17
"""A window may take this many steps more than twice its share, to complete its seasons."""
_ROUNDING = 1e-6


def forcing(runs: Runs, with_absent: bool = False) -> Forcing:
    """What acts on the survivors, or `with_absent` on a trace of the other variables too."""
    model = runs.kernel.model
    parameters = dict(zip(model.settings, runs.parameters.T, strict=True))
    return forcing_of(model, parameters, {} if with_absent else dict(zip(model.variables, runs.absent.T, strict=True)))


def watch_seasons(runs: Runs, duration: Floats, steps: int) -> Window:
    """The window holds whole seasons, and ends at the phase of the forcing at which the run began."""
    season, most_steps = forcing(runs).season, 2 * steps + _SPARE_STEPS
    watched = max(min(steps * 3 // 4, _WATCHED_STEPS), steps // 4)
    runs.advance(duration, steps - watched)
    seasons = whole_seasons(runs, season, watched).clip(min=_FEWEST_WATCHED)
    runs.advance((np.ceil(runs.time / season - _ROUNDING) * season - runs.time).clip(min=0), most_steps)
    return runs.advance(seasons * season, most_steps, "survey", RING)


def whole_seasons(runs: Runs, season: Floats, steps: float) -> Floats:
    """The number of seasons that take about that many steps, at the pace of the last window."""
    mean_step = runs.clocks["elapsed"] / runs.clocks["steps"]
    return np.asarray(np.nan_to_num(np.ceil(steps * mean_step / season)).clip(min=1))
