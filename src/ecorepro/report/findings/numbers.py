"""Fill a text's numbers from the results, or say why the text must be withheld."""

import re
from collections.abc import Sequence

import numpy as np

from ecorepro.analysis.experiments.fields import value_of
from ecorepro.audit.claims import ClaimRow
from ecorepro.audit.data import Data
from ecorepro.audit.words import part_of, share
from ecorepro.expressions.evaluate import Floats
from ecorepro.papers.findings_file import Number, Text
from ecorepro.reading.errors import InputError
from ecorepro.report.findings.patterns import has_outcome, named
from ecorepro.report.findings.repeats import first_printings
from ecorepro.report.words import rounded

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


class OutdatedTextError(Exception):
    """The results no longer bear a text out. The message says what has changed."""


def current_numbers(text: Text, claims: Sequence[ClaimRow], data: Data) -> dict[str, str]:
    """Raises OutdatedTextError if a verdict has moved or a number cannot be had."""
    for pattern, outcome in text.rests_on.items():
        found = named(claims, pattern)
        if not found:
            raise OutdatedTextError(f"it rests on {pattern}, and there is no such claim")
        if moved := next((claim for claim in found if not has_outcome(claim, outcome)), None):
            now = ", ".join(filter(None, (moved.verdict, moved.cause)))
            raise OutdatedTextError(f"it rests on {moved.claim_id} being “{outcome}”, and that is now “{now}”")
    numbers = {}
    for name, number in text.numbers.items():
        try:
            numbers[name] = _written(number, claims, data)
        except (InputError, LookupError) as error:
            raise OutdatedTextError(f"its number {{{name}}} is not in the results ({error})") from None
    return numbers


def filled(sentences: str, numbers: dict[str, str]) -> str:
    return PLACEHOLDER.sub(lambda match: numbers[match[1]], " ".join(sentences.split()))


def _written(number: Number, claims: Sequence[ClaimRow], data: Data) -> str:
    if number.count:
        found = {claim.claim_id: claim for claim in first_printings(named(claims, *number.count)).values()}.values()
        return f"{sum(has_outcome(claim, number.verdict or claim.verdict) for claim in found):,}"
    if condition := number.share or number.runs:
        holds = _in_runs(condition, number, data) == 1
        return share(int(holds.sum()), len(holds)) if number.share else f"{holds.sum():,}"
    if number.figure and number.out_of:
        return _out_of(number.figure, number.out_of, named(claims, str(number.claim)))
    if number.value:
        values = _in_runs(number.value, number, data)
    else:
        values = np.array([claim.numbers.get(str(number.figure), np.nan) for claim in named(claims, str(number.claim))])
    values = values[np.isfinite(values)] * (100 if number.percent else 1)
    if not len(values):
        raise LookupError("it has no value")
    least, greatest = rounded(values.min(), number.digits), rounded(values.max(), number.digits)
    whole = least if least == greatest else f"{least} to {greatest}"
    return {"least": least, "greatest": greatest, "range": whole}[number.take] + (" %" if number.percent else "")


def _out_of(count: str, total: str, claims: Sequence[ClaimRow]) -> str:
    part, whole = (int(sum(claim.numbers[name] for claim in claims)) for name in (count, total))
    if not whole:
        raise LookupError("it has no total")
    return part_of(part, whole, nouns="").strip()


def _in_runs(expression: str, number: Number, data: Data) -> Floats:
    parts = []
    for experiment in number.experiments:
        fields = data.fields(experiment)
        values = value_of(expression, fields)
        parts.append(values[value_of(number.given, fields) == 1] if number.given else values)
    if not any(map(len, parts)):
        raise LookupError("no run meets its `given`")
    return np.concatenate(parts)
