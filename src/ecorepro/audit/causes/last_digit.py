"""The tests of a printed number: whether it is one off in its last digit, and how far off it is otherwise."""

import re
from decimal import Decimal
from itertools import product

from ecorepro.audit.causes.cause import Cause
from ecorepro.audit.causes.other_values import LARGEST_NUDGE
from ecorepro.audit.claims import REPRODUCED
from ecorepro.audit.data import Data
from ecorepro.audit.pool import judged, pool
from ecorepro.audit.words import figure, listed
from ecorepro.expressions.evaluate import estimate, evaluate
from ecorepro.expressions.expression import Expression, parse_value
from ecorepro.expressions.printed import printed_text, printed_unit
from ecorepro.papers.paper_file import Claim

_PRINTED = re.compile(r"(?<=~= )([^()\s]+)")
"""Finds the printed numbers in a condition's canonical text."""
_MOST_NUMBERS = 5
_FAR = 100
"""Standard errors beyond which counting them tells a reader nothing."""


def one_digit_off(claim: Claim, data: Data) -> Cause | None:
    """Cutting a number short instead of rounding it does this, and so does a coarser computation."""
    pieces = _PRINTED.split(parse_value(claim.holds or "0").canonical)
    printed = pieces[1::2]
    if not 0 < len(printed) <= _MOST_NUMBERS:
        return None
    for numbers in product(*map(_neighbours, printed)):
        pieces[1::2] = numbers
        if judged(claim.model_copy(update={"holds": "".join(pieces)}), data) == REPRODUCED:
            changes = [f"{new} for {old}" for old, new in zip(printed, numbers, strict=True) if new != old]
            return Cause(f"It holds with {listed(changes)}, which is one unit in the last printed digit.")
    return None


def wide_of_printed(claim: Claim, data: Data) -> Cause | None:
    """How far the first printed number that fails is from the computed one."""
    condition = parse_value(claim.holds or "0")
    for part in pool(claim, data):
        for node in (node for node, _ in condition.tree.walk() if node.op == "~="):
            fails = evaluate(Expression("", "", condition.names, node), part.fields) == 0
            if not fails.size or not fails.all() or claim.rows != "all":
                continue
            values, errors = (array.ravel()[0] for array in estimate(condition, node.args[0], part.fields))
            text = printed_text(node.args[1])
            gap = abs(values - float(text))
            if errors and gap < _FAR * errors:
                size = f"{figure(gap / errors, 2)} times our standard error"
            elif gap > printed_unit(node.args[1]):
                size = "more than its rounding"
            else:
                continue
            return Cause(f"The printed {text} is {figure(gap, 2)} away, which is {size}.")
    return None


def _neighbours(text: str) -> list[str]:
    """The number itself, and those one unit away if that is a small change."""
    number = Decimal(text)
    unit = Decimal(1).scaleb(int(number.as_tuple().exponent))
    return [text, str(number - unit), str(number + unit)] if unit <= LARGEST_NUDGE * float(abs(number)) else [text]
