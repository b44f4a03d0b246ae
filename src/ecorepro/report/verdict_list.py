"""Verdicts as compact text: an id, a verdict and a cause a line, with tabs between.

Neighbours that agree and whose ids differ only in a last number share a line: `K={10,11,12}`.
"""

import re
from collections.abc import Iterable, Mapping
from itertools import groupby
from pathlib import Path

from ecorepro.audit.claims import CAUSES, VERDICTS, ClaimRow
from ecorepro.reading.errors import InputError

Verdicts = Mapping[str, tuple[str, str]]
"""The verdict and the cause of each claim id."""

_HEADING = "# The standard preset's verdicts. Written by `ecorepro baseline --update`."
_LINE = re.compile(rf"([^\t]+?)(?:\{{([0-9.,]+)\}})?\t({'|'.join(VERDICTS)})(?:\t({'|'.join(CAUSES)}))?")


def verdicts_of(claims: Iterable[ClaimRow]) -> Verdicts:
    return {claim.claim_id: (claim.verdict, claim.cause) for claim in claims}


def verdicts_text(verdicts: Verdicts) -> str:
    lines = [_HEADING]
    for (stem, outcome), run in groupby(
        verdicts, lambda claim_id: (claim_id.rstrip("0123456789."), verdicts[claim_id])
    ):
        ids = list(run)
        if len(ids) > 1 and stem not in ids:
            ids = [f"{stem}{{{','.join(claim_id.removeprefix(stem) for claim_id in ids)}}}"]
        lines += ["\t".join(filter(None, (claim_id, *outcome))) for claim_id in ids]
    return "\n".join(lines) + "\n"


def read_verdicts(path: Path) -> Verdicts:
    verdicts: dict[str, tuple[str, str]] = {}
    for number, line in enumerate(path.read_text(encoding="utf-8", errors="replace").splitlines(), 1):
        if line and not line.startswith("#"):
            if not (match := _LINE.fullmatch(line)):
                cause = "expected a claim id, a verdict and perhaps a cause, with tabs between. Restore the file."
                raise InputError(path, f"line {number}", cause)
            stem, endings, *outcome = match.groups("")
            verdicts |= {stem + ending: (outcome[0], outcome[1]) for ending in endings.split(",")}
    return verdicts


def moves(before: Verdicts, after: Verdicts) -> list[tuple[str, str, str]]:
    """The id, the old outcome and the new one of each claim that moved, came or went."""

    def words(verdicts: Verdicts, claim_id: str) -> str:
        verdict, cause = verdicts.get(claim_id, ("absent", ""))
        return f"{verdict} ({cause})" if cause else verdict

    changed = [claim_id for claim_id in {**before, **after} if before.get(claim_id) != after.get(claim_id)]
    return [(claim_id, words(before, claim_id), words(after, claim_id)) for claim_id in changed]
