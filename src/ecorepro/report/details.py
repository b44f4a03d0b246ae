"""Everything known of one claim, as the report and `ecorepro explain` show it."""

import shlex
from collections.abc import Iterator
from pathlib import Path

from ecorepro.audit.claims import ASSUMED, CAUSES, CONSISTENCY, FITTED, ILLUSTRATION, NUMERICS, UNTESTABLE, ClaimRow

DEFAULT_RESULTS = Path("results")

_READINGS = {
    "realigned": "Our copy displaces this row; its layout alone restores it.",
    "illegible": "Our copy cannot be read here.",
}
_SCOPES = {
    CONSISTENCY: "Apart, as a check of one printed number against another.",
    ILLUSTRATION: "In no total, since it is shown on values that are not the paper's.",
}
DOUBT_WORDS = {
    ASSUMED: "The verdict turns on an input that we had to choose.",
    FITTED: "The verdict turns within the uncertainty of a threshold that we fitted.",
    NUMERICS: "Our runs are not accurate or long enough to tell.",
}


def result_of(claim: ClaimRow) -> str:
    """What was computed. In older results the column goes on to say how a statement was tested."""
    return claim.computed.partition(" Tested as `")[0]


def details(claim: ClaimRow) -> list[tuple[str, str]]:
    """Labels and texts."""
    return [(label, text) for label, text in _details(claim) if text]


def _details(claim: ClaimRow) -> Iterator[tuple[str, str]]:
    yield "Where", claim.place if claim.item in claim.place else ", ".join(filter(None, (claim.item, claim.place)))
    if claim.says != claim.published:
        yield "Claim", claim.says
    yield "Printed", claim.published
    yield "Computed", (result := result_of(claim))
    yield "But", claim.caveat
    yield "Counted", _SCOPES.get(claim.scope, "")
    yield "Doubt", DOUBT_WORDS.get(claim.doubt, "")
    yield "Long run", claim.long_run
    if claim.meaning_holds == 0:
        yield "Meaning", "What the printed label says of the system does not hold in the long run."
    if claim.cause:
        yield "Cause", _cause(claim.cause, claim.explanation)
    yield from (("Also", _cause(cause, text)) for cause, text in claim.causes.items() if cause != claim.cause)
    if claim.verdict != UNTESTABLE and claim.scope != CONSISTENCY:
        yield "Evidence", claim.evidence_level
    yield "Proof", claim.proof
    yield "Recheck", claim.recheck
    yield "Test", claim.test or claim.computed.removeprefix(result).strip()
    yield "Fitted", claim.fitted
    if claim.basis == "assumed":
        yield "Assumed", claim.assumptions or "An input that the paper omits."
    else:
        yield "Rule", claim.assumptions
    yield "Reading", _READINGS.get(claim.reading, "")
    yield "Our copy", "" if claim.note in claim.computed + claim.explanation else claim.note


def _cause(cause: str, test: str) -> str:
    return f"{cause}: {test or CAUSES[cause] + '.'}"


def results_option(results: Path) -> str:
    """What a command needs to find this folder, from where the run was started."""
    return "" if results.resolve() == DEFAULT_RESULTS.resolve() else f" --results {shlex.quote(str(results))}"


def recompute_command(claim_id: str, option: str) -> str:
    return f"ecorepro explain {shlex.quote(claim_id)} --recompute{option}"
