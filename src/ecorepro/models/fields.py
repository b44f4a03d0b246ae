"""The names that a condition may use. `{v}` stands for each variable."""

from collections.abc import Iterable, Mapping

LONG_RUN = {
    "equilibrium": "the survivors settle on an equilibrium",
    "periodic": "the survivors settle on a cycle",
    "quasi_periodic": "the survivors settle on a torus",
    "chaotic": "the survivors are chaotic up to the horizon",
    "blow_up": "the solution grows without bound",
    "coexist": "the solution is bounded and no population dies out, apart from those started at zero",
    "extinct_{v}": "the population tends to zero",
    "period": "time of one cycle; 0 where there is no cycle",
    "peaks_{v}": "number of maxima in one cycle; 0 where there is no cycle",
    "lyapunov_1": "largest Lyapunov exponent",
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
}

BIFURCATION = {
    "period_doubles": "the period is twice that at the value before",
    "period_halves": "the period is half that at the value before",
}

BASIN = {
    "attractors": "number of different attractors reached from the whole picture",
    "positive_attractors": "the same, from starts with every population positive",
    "chaotic_attractors": "number of chaotic attractors reached",
    "diverging_share": "share of the starts that diverge or run into a pole of the equations",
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
    "basin": BASIN,
}


def field_names(fields: Mapping[str, str], variables: Iterable[str]) -> set[str]:
    """Spell out the fields for a model's variables."""
    return {field.format(v=variable) for variable in variables for field in fields}
