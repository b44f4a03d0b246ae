"""What a model's equations imply for its variables, found by evaluating them at seeded random states.

Some variables can never turn negative, some are running totals that feed nothing back, some sums are conserved, and
some sets of variables stay at zero once they are all there.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain, combinations

import numpy as np

from ecorepro.engine.runs import Flags, Floats

Group = tuple[int, ...]
"""The numbers of some variables."""
Rates = Callable[[Floats], tuple[Floats, Floats, Floats]]
"""The rates, the Jacobian and the populations' growth factors at SAMPLES states."""

SAMPLES = 96
_DECADES = 3
_ROUNDING = 1e-11
_MOST_FACES = 128


@dataclass(frozen=True)
class Face:
    """The states in which the `absent` variables are zero, and stay so."""

    present: Group
    absent: Group
    invaders: tuple[Group, ...]
    """The absent variables, in sets that can only grow together, such as the stages of one species."""


class Anatomy:
    def __init__(self, rates: Rates, start: Floats, is_population: Flags) -> None:
        self._rates, self._faces, self._shut_out = rates, dict[Group, Face](), set[int]()
        self.sizes = np.where(start != 0, np.abs(start), np.abs(start).max() or 1.0)
        """A typical magnitude of each variable."""
        random = np.random.default_rng(0)
        reach = np.linspace(0.2, _DECADES, SAMPLES)[:, None]
        self._states = self.sizes * 10 ** (reach * random.uniform(-1, 1, (SAMPLES, len(start))))
        self._signs = random.choice([-1.0, 1.0], self._states.shape)

        slopes, jacobians, _ = rates(self._states)
        self.pace = _pace(jacobians[: SAMPLES // 4])
        """A typical rate of change, against which an eigenvalue is large or small."""
        self.followed = _feeding_back((np.nan_to_num(jacobians) != 0).any(axis=0))
        """False for a running total, which is left out."""
        self.positive = self._never_negative(start >= 0, is_population) & self.followed
        """These are followed in the logarithm."""
        self.laws = _conserved_sums(slopes, self.followed)
        """A row of weights for each sum of variables that never changes."""

    def face(self, present: Group) -> Face:
        """The smallest face that holds these variables: whatever they produce is present too."""
        if present not in self._faces:
            absent = self.positive.copy()
            absent[list(present)] = False
            while True:
                slopes, jacobians, _ = self._rates(np.where(absent, 0, self._sampled(self.positive)))
                produced = absent & (np.nan_to_num(slopes) != 0).any(axis=0)
                if not produced.any():
                    break
                absent &= ~produced
            links = (np.nan_to_num(jacobians) != 0).any(axis=0)
            invaders = tuple(group for group in _loops(links, absent) if self._shut_out.isdisjoint(group))
            self._faces[present] = Face(_group(self.followed & ~absent), _group(absent), invaders)
        return self._faces[present]

    def shut_out_absent(self, start: Floats) -> None:
        """From now on, whatever this start lacks is no invader, and is present on no face."""
        self._shut_out = set(self.face(_group(self.positive & (start > 0))).absent)
        self._faces.clear()

    def faces(self) -> list[Face]:
        """All of them or, for many species, those with the fewest missing and those with the fewest present."""
        found = dict.fromkeys(map(self.face, self._subsets()))
        return sorted(found, key=lambda face: len(face.absent))

    def _subsets(self) -> Iterator[Group]:
        species, count = self.face(()).invaders, 0
        for size in sorted(range(len(species) + 1), key=lambda size: (min(size, len(species) - size), -size)):
            if (count := count + math.comb(len(species), size)) > _MOST_FACES:
                return
            yield from (tuple(sorted(chain(*chosen))) for chosen in combinations(species, size))

    def _sampled(self, positive: Flags) -> Floats:
        return np.where(positive, 1, self._signs) * self._states

    def _never_negative(self, candidates: Flags, is_population: Flags) -> Flags:
        """The largest set in which no variable falls at zero, as long as the others are not negative."""
        positive, settled = candidates.copy(), False
        while not settled:
            settled = True
            for row in np.flatnonzero(positive & ~is_population):
                states = self._sampled(positive)
                states[:, row] = 0
                if (self._rates(states)[0][:, row] < 0).any():
                    positive[row] = settled = False
        return positive


def _group(chosen: Flags) -> Group:
    return tuple(np.flatnonzero(chosen).tolist())


def _pace(jacobians: Floats) -> float:
    defined = jacobians[np.isfinite(jacobians).all(axis=(1, 2))]
    radii = np.abs(np.linalg.eigvals(defined)).max(axis=1)
    return float(np.median(radii[radii > 0])) if (radii > 0).any() else 1.0


def _feeding_back(links: Flags) -> Flags:
    """`links[i, j]` says that the rate of i depends on j."""
    kept = np.ones(len(links), bool)
    for _ in range(len(links)):
        kept = np.asarray(links[kept].any(axis=0))
    return kept


def _conserved_sums(slopes: Floats, followed: Flags) -> Floats:
    slopes = slopes[np.isfinite(slopes).all(axis=1)][:, followed]
    if len(slopes) <= slopes.shape[1] or not followed.any():
        return np.zeros((0, len(followed)))
    typical = np.median(np.abs(slopes), axis=0)
    typical[typical == 0] = 1
    scaled = slopes / typical
    _, strengths, directions = np.linalg.svd(scaled / np.abs(scaled).max(axis=1, keepdims=True).clip(min=1e-300))
    weights = directions[strengths <= _ROUNDING * strengths[0]]
    laws = np.zeros((len(weights), len(followed)))
    laws[:, followed] = np.where(np.abs(weights) > _ROUNDING, weights, 0) / typical
    return laws


def _loops(links: Flags, among: Flags) -> tuple[Group, ...]:
    """The strongly connected components of the links among some variables."""
    reach = (links & among & among[:, None]) | np.eye(len(links), dtype=bool)
    for _ in range(len(links).bit_length()):
        reach = reach @ reach
    return tuple(dict.fromkeys(_group(reach[row] & reach[:, row]) for row in np.flatnonzero(among)))
