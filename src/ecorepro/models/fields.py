"""The names that a condition may use. `{u}` and `{v}` stand for each variable, and `{k}` counts up to their number."""

from collections.abc import Iterable, Iterator, Mapping

LONG_RUN = {
    "equilibrium": "the survivors settle on an equilibrium",
    "periodic": "the survivors settle on a cycle",
    "quasi_periodic": "the survivors settle on a torus",
    "chaotic": "the survivors are chaotic up to the horizon",
    "heteroclinic": "the run nears a cycle of saddles, staying ever longer at each",
    "blow_up": "the solution grows without bound",
    "coexist": "the solution is bounded and no population dies out, apart from those started at zero",
    "extinct_{v}": "the population tends to zero",
    "period": "time of one cycle; 0 where there is no cycle",
    "peaks_{v}": "number of maxima in one cycle; 0 where there is no cycle",
    "lyapunov_{k}": "the Lyapunov exponents, largest first",
    "kaplan_yorke": "the Kaplan–Yorke (Lyapunov) dimension of the attractor",
    "min_{v}": "least value on the attractor",
    "max_{v}": "greatest value on the attractor",
    "span_{v}": "`max` less `min`",
    "interior": "an equilibrium exists with every population positive, apart from those started at zero",
    "interior_stable": "such an equilibrium exists and its eigenvalues have negative real parts",
    "star_{v}": "that equilibrium's value",
}

WINDOW = {
    "min_{v}": "least value in the window",
    "max_{v}": "greatest value in the window",
    "span_{v}": "`max` less `min`",
    "repeats": "the maxima repeat to the eye, within 1 % of each variable's span",
    "peaks_{v}": "number of maxima in one such repeat; 0 where they do not repeat",
}

ORBIT = {
    "attractors": "number of different attractors that the starts reach",
    "mean_{v}": "time average on the attractor",
    "leads_{v}": "share of the time on the attractor in which it exceeds the variable listed after it",
    "lag_{u}_{v}": "on a cycle, the time from the highest peak of `u` to that of `v`, as a share of the period",
    "eigen_re_{k}": "real parts of the eigenvalues at the equilibrium, largest first",
    "eigen_im_{k}": "their imaginary parts; of a complex pair, the positive one comes first",
}

BIFURCATION = {
    "period_doubles": "the period is twice that at the value before",
    "period_halves": "the period is half that at the value before",
}

THRESHOLD = {
    "hopf": "a Hopf point, where cycles branch off an equilibrium",
    "fold": "two equilibria meet and vanish",
    "invasion": "a species can invade on one side, and not on the other",
    "period_doubling": "a cycle of twice the period branches off",
    "cycle_fold": "two cycles meet and vanish",
    "torus": "a torus branches off a cycle",
    "supercritical": "a Hopf point whose small cycles are stable",
    "subcritical": "a Hopf point whose small cycles are unstable",
    "of_attractor": "the equilibrium or cycle is stable on one side of the point",
    "invader_{v}": "this is the species that can invade",
    "absent_{v}": "the equilibrium or cycle lacks this species",
}

BASIN = {
    "attractors": "number of different attractors reached from the whole picture",
    "positive_attractors": "the same, from starts with every population positive",
    "chaotic_attractors": "number of chaotic attractors reached",
    "diverging_share": "share of the starts that diverge or run into a pole of the equations",
    "positive_diverging_share": "the same, of the starts with no negative population",
    "basin_entropy": "mean entropy of the outcomes in boxes of 5 by 5 starts",
    "boundary_entropy": "the same over the boxes on a boundary; above ln 2 the boundary is fractal",
    "uncertainty_exponent": "1 for a smooth boundary, between 0 and 1 for a fractal one, 0 for a riddled basin",
    "fractal": "the uncertainty exponent is clearly below 1",
    "riddled": "the uncertainty exponent is close to 0",
}

BY_KIND = {
    "orbit": LONG_RUN | ORBIT,
    "scan": LONG_RUN,
    "bifurcation": LONG_RUN | BIFURCATION,
    "range": LONG_RUN,
    "threshold": THRESHOLD | {name: LONG_RUN[name] for name in ("period", "min_{v}", "max_{v}")},
    "basin": BASIN,
}

_YIELDING = ("heteroclinic", "positive_diverging_share", "kaplan_yorke", "lag_{u}_{v}", "eigen_re_{k}", "eigen_im_{k}")
"""A model may declare one of these names, and then keeps its own meaning."""


def field_names(fields: Mapping[str, str], variables: Iterable[str]) -> set[str]:
    """Spell out the fields for a model's variables."""
    names = list(variables)
    return {name for field in fields for name, _ in spellings(field, names)}


def reserved_names(variables: Iterable[str]) -> set[str]:
    """The fields whose names a model with these variables cannot declare."""
    groups = (WINDOW, *BY_KIND.values())
    reserved = {
        field: text for group in groups for field, text in group.items() if field not in (*_YIELDING, *THRESHOLD)
    }
    return field_names(reserved, variables)


def spellings(field: str, variables: list[str]) -> Iterator[tuple[str, dict[str, str]]]:
    """Each name that a field stands for, and what takes the place of its `u`, `v` or `k`."""
    if "{u}" in field:
        fillings = [{"u": u, "v": v} for u in variables for v in variables if u != v]
    else:
        fillings = [{"v": v, "k": str(k)} for k, v in enumerate(variables, 1)]
    for filling in fillings:
        yield field.format(**filling), filling
