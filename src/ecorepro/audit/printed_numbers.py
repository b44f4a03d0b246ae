"""Sentences that set a computed number, with its sampling error, beside the one that the paper prints."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ecorepro.analysis.experiments.fields import Fields
from ecorepro.analysis.experiments.sampling import COPIES
from ecorepro.audit.longer_runs import SAMPLED
from ecorepro.expressions.comparisons import ROUNDING, Gap, compare_to_digits
from ecorepro.expressions.evaluate import Floats, estimate
from ecorepro.expressions.expression import Expression, parse_value
from ecorepro.expressions.printed import printed_text, printed_unit
from ecorepro.expressions.tree import Node
from ecorepro.models.field_words import field_words
from ecorepro.models.model import Model

_SPARE_DIGITS = 2
_NEGLIGIBLE_SHARE, _NEGLIGIBLE_DIGIT = 1e-5, 1e-3
"""An error below such a share of the value, or of its last printed digit, is not worth showing."""
_ALWAYS_QUOTED = ("lyapunov_", "kaplan_yorke", "eigen_", "lag_")


def describe_numbers(holds: str, parts: Sequence[Fields], model: Model, species: Mapping[str, str]) -> str:
    """A sentence for each `~=` in the condition, and for each exponent, dimension, eigenvalue or lag that it uses."""
    condition = parse_value(holds)
    fields = {key: np.concatenate([part[key] for part in parts]) for key in parts[0] if all(key in p for p in parts)}
    printed = [node for node in _in_order(condition.tree) if node.op == "~="]
    sentences = [_beside_printed(condition, node, fields, model, species) for node in printed]
    quoted = {part.text for node in printed for part in _in_order(node)}
    for name in dict.fromkeys(node.text for node in _in_order(condition.tree) if node.op == "name"):
        if name.startswith(_ALWAYS_QUOTED) and name not in quoted and name not in model.inputs:
            values, errors = estimate(condition, Node("name", text=name), fields)
            sentences.append(f"{_opening(field_words(name, model, species), values, errors, None)}.")
    if np.any(fields.get(SAMPLED, 0)) and any("±" in sentence for sentence in sentences):
        sentences.append(f"The error is one standard error, from {COPIES} further runs on the same attractor.")
    return " ".join(sentences)


def with_error(value: float, error: float, unit: float | None = None) -> str:
    """`0.02031 ± 0.00003`. An exact value gets two digits more than a printed one whose last digit is worth `unit`."""
    if error > (_NEGLIGIBLE_SHARE * abs(value) if unit is None else _NEGLIGIBLE_DIGIT * unit):
        # An error that starts with 1 would lose too much as one digit.
        places = max(0, -math.floor(math.log10(error / 2)))
        return f"{value:z.{places}f} ± {error:.{places}f}" if places < 10 else f"{value:.5g} ± {error:.1g}"
    if unit is None or value == 0 or not math.isfinite(value):
        return f"{value:z.4g}"
    digits = math.floor(math.log10(abs(value))) - round(math.log10(unit)) + 1 + _SPARE_DIGITS
    return f"{value:z.{min(max(digits, 2), 15)}g}"


def _beside_printed(condition: Expression, node: Node, fields: Fields, model: Model, species: Mapping[str, str]) -> str:
    measured, number = node.args
    text, unit = printed_text(number), printed_unit(number)
    values, errors = np.broadcast_arrays(*estimate(condition, measured, fields))
    opening = _opening(_subject(measured, model, species), values, errors, unit)
    answers = compare_to_digits(Gap(values - float(text), ROUNDING * np.abs(values), errors), unit)
    if (answers == 1).all():
        return f"{opening}, which rounds to the printed {text}."
    if np.isnan(answers).all() and not np.isnan(values).any():
        return f"{opening}. The printed {text} fits that, but the error is too large to confirm its last digit."
    return f"{opening}; the paper prints {text}."


def _opening(subject: str, values: Floats, errors: Floats, unit: float | None) -> str:
    values, errors = (np.ravel(array) for array in np.broadcast_arrays(values, errors))
    subject = subject[0].upper() + subject[1:]
    if np.isnan(values).all():
        return f"{subject} has no value here"
    ends = [with_error(values[row], errors[row], unit) for row in (np.nanargmin(values), np.nanargmax(values))]
    return f"{subject} is {ends[0]}" if ends[0] == ends[1] else f"{subject} ranges from {ends[0]} to {ends[1]}"


def _subject(node: Node, model: Model, species: Mapping[str, str]) -> str:
    if node.op == "name":
        return field_words(node.text, model, species)
    names = dict.fromkeys(part.text for part in _in_order(node) if part.op == "name")
    return "the figure worked out from " + " and ".join(field_words(name, model, species) for name in names)


def _in_order(node: Node) -> list[Node]:
    """The node and all below it, from left to right."""
    return [node, *(part for argument in node.args for part in _in_order(argument))]
