"""Follow a run that creeps along a single slow direction to the equilibrium at its end.

Near a threshold, or in stiff equations, the fast variables are long at rest while one slow one has far to go. Each
stride here is an implicit Euler step (s I - J) δ = f of time 1/s, which the fast variables do not limit: see
`approach.py`, which does the same for cycles. With one slow direction the run cannot turn aside, so the strides end
where it would.
"""

import numpy as np

from ecorepro.analysis.solvers.equilibria import spectrum_within
from ecorepro.analysis.solvers.flow import velocity
from ecorepro.analysis.solvers.matrices import restricted, solved
from ecorepro.engine.layout import REACH, STATE, TINY
from ecorepro.engine.runs import Flags, Floats, Runs

_STRIDES = 80
_LOG_STRIDE = 0.25
"""The longest stride of a population, in factors of e."""
_UNFELT = 12.0
"""A population this many factors of e below its reach affects nothing, so its strides grow with its further depth."""
_PLAIN_STRIDE = 0.05
"""The longest stride of another variable, in units."""
_SEPARATION = 10.0
"""All other directions must contract this many times faster than the slow one changes."""
_ARRIVED = 1e-6


def creep_to_rest(runs: Runs) -> tuple[Floats, Flags]:
    """The state at which each run would come to rest, and whether it gets there along one slow direction."""
    state, arrives = runs.table[:, STATE].copy(), np.zeros(len(runs), bool)
    todo = np.flatnonzero(runs.free.sum(axis=1) > 1)
    runs, is_population, identity = runs[todo], runs.kernel.powers > 0, np.eye(state.shape[1])
    for _ in range(_STRIDES):
        if not len(todo):
            break
        depth = np.log(runs.table[:, REACH] + TINY) - runs.coordinates
        stride = runs.units * np.where(is_population, _LOG_STRIDE * (depth - _UNFELT).clip(min=1), _PLAIN_STRIDE)
        heading, lengths = np.where(runs.free, velocity(runs), 0) / stride, stride * runs.slopes
        matrix = runs.linearise(runs.table[:, STATE])[1] * lengths[:, None] / lengths[:, :, None]
        matrix = restricted(matrix - identity * (is_population * heading * stride)[:, None], runs.free)
        slow, fast = spectrum_within(matrix, runs.free).real[:, :2].T

        # The shift turns the stride the way of the drift where the slow direction repels, and then keeps it short.
        shift = 2 * slow.clip(min=0) + np.abs(fast) * np.finfo(float).eps
        move, usable = solved(identity * shift[:, None, None] - matrix, heading)
        length = np.abs(move).max(axis=1)
        shift += (shift - slow) * (length - 1).clip(min=0)
        move, _ = solved(identity * shift[:, None, None] - matrix, heading)
        runs = runs.placed(runs.coordinates + move * stride)

        on_course = usable & (_SEPARATION * np.maximum(np.abs(slow), shift) < -fast)
        state[todo], arrives[todo] = runs.table[:, STATE], on_course & (length < _ARRIVED) & (slow < 0)
        going = on_course & ~arrives[todo]
        todo, runs = todo[going], runs[going]
    return state, arrives
