"""What a numeric field is called in a sentence."""

from collections.abc import Mapping

from ecorepro.models.fields import spellings
from ecorepro.models.model import Model

_WORDS = {
    "period": "the period",
    "peaks_{v}": "the number of peaks of {v} in one cycle",
    "lyapunov_{k}": "the {rank} Lyapunov exponent",
    "kaplan_yorke": "the Kaplan–Yorke dimension",
    "min_{v}": "the lowest level of {v}",
    "max_{v}": "the highest level of {v}",
    "span_{v}": "the swing of {v} from trough to peak",
    "mean_{v}": "the long-run average of {v}",
    "star_{v}": "the equilibrium level of {v}",
    "leads_{v}": "the share of the time in which {v} is ahead",
    "lag_{u}_{v}": "the lag of {v} behind {u}, as a share of the period,",
    "eigen_re_{k}": "the real part of the {place} eigenvalue",
    "eigen_im_{k}": "the imaginary part of the {place} eigenvalue",
    "attractors": "the number of attractors",
    "positive_attractors": "the number of attractors reached from positive starts",
    "chaotic_attractors": "the number of chaotic attractors",
    "diverging_share": "the share of the starts that diverge",
    "basin_entropy": "the basin entropy",
    "boundary_entropy": "the boundary entropy",
    "uncertainty_exponent": "the uncertainty exponent",
}
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth")


def field_words(name: str, model: Model, species: Mapping[str, str]) -> str:
    """Such as `the highest level of the prey` for `max_x`, where `species` calls x `the prey`."""
    if name in model.inputs:
        return f"the value of {name}"
    for field, words in _WORDS.items():
        for spelling, filling in spellings(field, list(model.variables)):
            if name.removeprefix("other_") == spelling:
                place = _ordinal(int(filling.get("k", 1)))
                named = {key: species.get(value, value) for key, value in filling.items()}
                text = words.format(**named, place=place, rank="largest" if place == "first" else place)
                return text if name == spelling else f"{text} in the case compared with"
    return f"the value of {name}"


def _ordinal(count: int) -> str:
    if count <= len(_ORDINALS):
        return _ORDINALS[count - 1]
    return f"{count}{'th' if count // 10 == 1 else {1: 'st', 2: 'nd', 3: 'rd'}.get(count % 10, 'th')}"
