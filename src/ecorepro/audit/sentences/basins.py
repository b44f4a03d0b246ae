"""What basin pictures show, in words."""

from collections.abc import Iterator

import numpy as np

from ecorepro.audit.claims import DIFFERS
from ecorepro.audit.sentences.conditions import OTHER
from ecorepro.audit.sentences.scene import Scene
from ecorepro.audit.words import every, figure, joined, listed, part_of, share, spelled, spread
from ecorepro.engine.runs import Floats

BOUNDARY_FIELDS = {"fractal", "riddled", "uncertainty_exponent"}
COUNT_FIELDS = {"attractors", "positive_attractors", "chaotic_attractors"}
_ENTROPIES = {"basin_entropy": "basin entropy", "boundary_entropy": "boundary entropy"}


def describe_basins(scene: Scene, verdict: str) -> str:
    names = {name.removeprefix(OTHER) for name in scene.names}
    clauses = []
    if names & BOUNDARY_FIELDS:
        clauses.append(_boundary(scene) + _exponent(scene))
    if names & COUNT_FIELDS:
        clauses.append(_in_the_pictures(scene, _attractors(scene, names) + _compared(scene, names)))
    clauses += _entropies(scene, names)
    # "Every positive start" is the whole answer to a claim about positive starts.
    if not names <= {"positive_attractors"}:
        clauses += _divergence(scene, is_asked="diverging_share" in names or not clauses)
    clauses = clauses or [_attractors(scene, {"attractors"})]
    if verdict == DIFFERS and scene.claim.so:
        clauses[0] += f", so {scene.claim.so}"
    return joined(*map(scene.cast.sentence, clauses))


def basin_gist(scene: Scene) -> str:
    names = {name.removeprefix(OTHER) for name in scene.names}
    if names & BOUNDARY_FIELDS:
        return _boundary(scene)
    if names & COUNT_FIELDS:
        return _attractors(scene, names)
    return "the basins are otherwise than described" if names & _ENTROPIES.keys() else "some starts diverge"


def _in_the_pictures(scene: Scene, clause: str) -> str:
    return clause if len(scene.parts) == 1 else f"in {every(len(scene.parts), 'pictures')}, {clause}"


def _boundary(scene: Scene) -> str:
    fractal, riddled = scene.column("fractal"), scene.column("riddled")
    if np.isnan(scene.column("uncertainty_exponent")).all():
        return "all the starts end alike, so there is no basin boundary"
    if (fractal == 0).all():
        return "the basin boundary is smooth"
    if (riddled == 1).all():
        return "the basin is riddled"
    if (fractal == 1).all():
        return "the basin boundary is fractal" + (" but not riddled" if (riddled == 0).all() else "")
    if (fractal == 1).any():
        return f"the basin boundary is fractal in {part_of(int((fractal == 1).sum()), len(fractal), 'pictures')}"
    return "the basin boundary could be smooth or fractal"


def _exponent(scene: Scene) -> str:
    exponents = scene.column("uncertainty_exponent")
    if np.isnan(exponents).all():
        return ""
    values = " to ".join(dict.fromkeys(f"{value:.2f}" for value in (np.nanmin(exponents), np.nanmax(exponents))))
    return f": its uncertainty exponent is {values}, on a scale from 0 (riddled) to 1 (smooth)"


def _count(counts: Floats, noun: str) -> str:
    low, high = int(counts.min()), int(counts.max())
    number = spelled(low) if low == high else f"from {low} to {high}"
    return f"{number} {noun}{'s' if high != 1 else ''}"


def _attractors(scene: Scene, names: set[str]) -> str:
    if "chaotic_attractors" in names:
        return f"the starts reach {_count(scene.column('chaotic_attractors'), 'chaotic attractor')}"
    is_positive = "attractors" not in names
    counts = scene.column("positive_attractors" if is_positive else "attractors")
    diverging = scene.column("positive_diverging_share" if is_positive else "diverging_share")
    starts = "positive start" if is_positive else "start"
    if (counts == 1).all():
        return f"every {starts} {'that stays bounded ' if diverging.any() else ''}reaches the same attractor"
    return f"the {starts}s reach {_count(counts, 'attractor')}"


def _compared(scene: Scene, names: set[str]) -> str:
    if not scene.claim.versus:
        return ""
    name = min(names & COUNT_FIELDS)
    others, where = scene.column(OTHER + name), scene.case(scene.claim.versus, scene.parts[0].name)
    return (
        f", as {where}" if (others == scene.column(name)).all() else f", against {_count(others, 'attractor')} {where}"
    )


def _entropies(scene: Scene, names: set[str]) -> Iterator[str]:
    for name in sorted(names & _ENTROPIES.keys()):
        clause = f"the {_ENTROPIES[name]} is {_with_error(scene, name)}"
        if scene.claim.versus:
            where = scene.case(scene.claim.versus, scene.parts[0].name)
            clause += f", against {_with_error(scene, OTHER + name)} {where}"
        if np.isnan(scene.holds).any():
            clause += ", which is too close to decide"
        yield clause


def _with_error(scene: Scene, name: str) -> str:
    values, errors = scene.column(name), scene.column(f"{name}_error")
    return f"{spread(values.min(), values.max(), 2)} ± {figure(errors.max(), 1)}"


def _divergence(scene: Scene, is_asked: bool) -> Iterator[str]:
    shares, positive = scene.column("diverging_share"), scene.column("positive_diverging_share")
    only_negative = shares.any() and not positive.any()
    if is_asked:
        amount = listed(dict.fromkeys(map(share, (shares.min(), shares.max()))), "to")
        clause = _in_the_pictures(scene, f"{amount} of the starts diverge")
        yield f"{clause}, all of them with a negative population" if only_negative else clause
    elif only_negative:
        yield "only starts with a negative population diverge"
