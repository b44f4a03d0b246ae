"""Measures of a basin picture. Labels are whole numbers, and UNSETTLED ones are left out."""

from collections.abc import Callable

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from ecorepro.analysis.basins.attractors import UNSETTLED
from ecorepro.engine.runs import Flags, Floats

Labels = NDArray[np.int_]

BOX = 5
_PARTS = 4
_GAPS_A_PART = 8
_LEVELS = 5
_FITTED_LEVELS = 3


def basin_entropy(labels: Labels) -> tuple[float, float]:
    """The mean entropy of boxes of BOX × BOX starts, over all boxes and over the mixed ones (Daza et al. 2016)."""
    entropy = _box_entropies(labels)
    if not entropy.size:
        return np.nan, np.nan
    return float(entropy.mean()) + 0.0, float(entropy[entropy > 0].mean()) if entropy.any() else 0.0


def entropy_errors(labels: Labels) -> tuple[float, float]:
    """The standard errors of those two means. The boxes overlap, so only one in BOX² counts as independent."""
    entropy = _box_entropies(labels)
    overall, mixed = (
        float(sample.std() * BOX / np.sqrt(len(sample))) if len(sample) else 0.0
        for sample in (entropy, entropy[entropy > 0])
    )
    return overall, mixed


def _box_entropies(labels: Labels) -> Floats:
    """Boxes lie at every offset, or a straight boundary could hide between them."""
    settled = [labels == label for label in np.unique(labels) if label != UNSETTLED]
    counts = np.array(
        [sliding_window_view(basin, (BOX, BOX)).sum(axis=(2, 3), dtype="u1").ravel() for basin in settled]
    )
    if not counts.size:
        return np.array([])
    totals = counts.sum(axis=0)
    shares = (count[totals > 0] / totals[totals > 0] for count in counts)
    return np.asarray(sum(-share * np.log(np.where(share > 0, share, 1)) for share in shares))


def uncertainty_exponent(
    points: Floats, labels: Labels, label_of: Callable[[Floats], Labels], segments: int
) -> tuple[float, float]:
    """The exponent α of Grebogi et al. (1983) and its standard error; NaN if the picture has no boundary.

    The share of starts that an error ε makes uncertain goes like ε^α. So a segment that crosses the boundary, cut into
    4, has 4^(1 - α) pieces that do. We cut a sample of such segments again and again, with new runs from `label_of`,
    and average over the last cuts: at the picture's own scale, smooth stripes would pass for a fractal.
    """
    random = np.random.default_rng(0)
    lines = [(points, labels), (points.swapaxes(0, 1), labels.T)]
    ends = np.concatenate([np.stack([line[:, :-1], line[:, 1:]], axis=2).reshape(-1, 2, 2) for line, _ in lines])
    crossing = np.concatenate([_is_mixed(np.stack([line[:, :-1], line[:, 1:]], axis=2)).ravel() for _, line in lines])
    ends, pieces = ends[crossing], []
    shares = np.linspace(0, 1, _PARTS * _GAPS_A_PART + 1)[:, None]
    for _ in range(_LEVELS):
        if not len(ends):
            return np.nan, np.nan
        ends = ends[random.permutation(len(ends))[:segments]]
        fine = ends[:, :1] * (1 - shares) + ends[:, 1:] * shares
        found = label_of(fine.reshape(-1, 2)).reshape(len(ends), -1)
        # A piece is judged by nine points: two would miss half the pieces of a riddled basin, and most thin ones.
        mixed = _is_mixed(sliding_window_view(found, _GAPS_A_PART + 1, axis=1)[:, ::_GAPS_A_PART])
        pieces.append(mixed.sum(axis=1)[mixed.any(axis=1)])
        ends = np.stack([fine[:, :-1:_GAPS_A_PART], fine[:, _GAPS_A_PART::_GAPS_A_PART]], axis=2)[mixed]
    counts = np.concatenate(pieces[-_FITTED_LEVELS:])
    error = counts.std() / counts.mean() / np.sqrt(len(counts))
    return float(1 - np.log(counts.mean()) / np.log(_PARTS)), float(error / np.log(_PARTS))


def _is_mixed(labels: Labels) -> Flags:
    settled = np.where(labels == UNSETTLED, np.nan, labels)
    return np.asarray(np.fmax.reduce(settled, axis=-1) > np.fmin.reduce(settled, axis=-1))
