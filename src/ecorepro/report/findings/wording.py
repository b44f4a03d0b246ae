"""The id, title and summary that a finding gets when its paper's folder gives none, and how sure a finding is."""

import re
from collections.abc import Sequence

from ecorepro.audit.claims import CONSISTENCY, PROVED, SOLVED, ClaimRow
from ecorepro.audit.words import counted, joined, listed, stopped
from ecorepro.reading.names import slug
from ecorepro.report.details import result_of
from ecorepro.report.findings.grouping import Key, Sort
from ecorepro.report.findings.impact import leading_claim
from ecorepro.report.findings.repeats import first_printings, table_of

_NAMED_ITEMS = 3
_LONGEST_ID = 60
_ENDS_TITLES = {
    "floor": "where a population falls very low, and not where the behaviour ends",
    "search-limit": "where the search stopped, and not where the behaviour ends",
}


def items_of(claims: Sequence[ClaimRow]) -> list[str]:
    """The tables, figures and sections in which the claims stand, with Fig. 2 before Fig. 10."""
    items = dict.fromkeys(table_of(claim) for claim in claims)
    return sorted(items, key=lambda item: re.sub(r"\d+", lambda digits: digits[0].zfill(6), item))


def automatic_id(key: Key) -> str:
    words = {
        Sort.STATEMENTS: key.subject or key.cause,
        Sort.MAIN_RESULT: key.subject.partition("/")[2],
        Sort.ENDS: f"{key.subject} {key.cause}",
        Sort.ROW: key.subject,
    }
    return "finding-" + slug(words.get(key.sort, key.sort))[:_LONGEST_ID].rstrip("-.")


def automatic_title(key: Key | None, claims: Sequence[ClaimRow]) -> str:
    """Without a key, the claims were gathered by the paper's folder and may have nothing else in common."""
    lead, where = leading_claim(claims), _where(claims)
    count = len({claim.claim_id for claim in first_printings(claims).values()})
    match key.sort if key else None:
        case Sort.SLIPS:
            return f"{where}: {counted(count, 'small slip')}, in the paper or in our copy"
        case Sort.OUR_SIDE:
            return f"{where}: {counted(count, 'difference')} where our copy is damaged"
        case Sort.EDGES:
            return f"{where}: {counted(count, 'cell')} at the edge of a region"
        case Sort.ROW:
            return f"{lead.place}: {count:,} cells are printed as “{lead.published}” and computed otherwise"
        case Sort.CELLS:
            return f"{where}: {counted(count, 'cell')} with another label than printed"
        case Sort.ENDS if lead.cause in _ENDS_TITLES:
            return f"{where}: {counted(count, 'range ends', 'ranges end')} {_ENDS_TITLES[lead.cause]}"
        case Sort.MAIN_RESULT if lead.cause == "misprint":
            return f"{lead.place}: a main result holds once a misprint or an error of our copy is mended"
        case Sort.MAIN_RESULT if lead.cause == "boundary":
            return f"{where}: a main result holds close to the printed values, but not at them"
        case Sort.STATEMENTS if lead.cause == "window":
            return f"{where}: the behaviour appears within the rounding of the printed values, but not at them"
    are_alike = (key and key.sort == Sort.STATEMENTS) or all(claim.found == lead.found for claim in claims)
    if lead.found and are_alike:
        return f"{where}: {lead.found}"
    noun = {"formula": "formula", "end": "range end", "cell": "cell"}.get(lead.kind, "statement")
    return f"{where}: {counted(count, f'{noun} does', f'{noun}s do')} not hold as printed"


def automatic_summary(claims: Sequence[ClaimRow]) -> str:
    """What the leading claim says, what we found, and why."""
    lead = leading_claim(claims)
    opening = "The paper says" if len(claims) == 1 else "For example, the paper says"
    printed = f"{opening}: “{stopped(lead.says)}”"
    result, reasons = _sentences(result_of(lead)), _sentences(lead.explanation)
    found = f"We compute the label “{lead.computed}”." if lead.kind == "cell" else f"We find: {stopped(result[0])}"
    if lead.kind == "formula" and lead.cause == "contradicted":
        reasons = result[1:]  # the counterexample
    return joined(printed, found, *(reason for reason in reasons[:1] if reason != result[0]))


def certainty(claims: Sequence[ClaimRow], names_inputs: bool) -> str:
    """How the claims were decided, and whether that was repeated. With `names_inputs`, also what we supplied."""
    if all(claim.scope == CONSISTENCY for claim in claims):
        return "Printed numbers compared with each other."
    lead = leading_claim(claims)
    if lead.evidence_level == PROVED:
        proved = sum(claim.evidence_level == PROVED and claim.scope != CONSISTENCY for claim in claims)
        if proved == len(claims):
            return "Proved exactly."
        return f"Proved exactly for {proved:,} of its {len(claims):,} claims, and computed for the rest."
    method = "Solved numerically" if lead.evidence_level == SOLVED else "Simulated"
    if lead.kind == "formula":
        method = "Checked against the equations"
    if names_inputs and lead.fitted:
        method += " with a threshold that we fitted"
    elif names_inputs and lead.basis == "assumed":
        method += " on inputs that we supplied"
    return f"{method}, and confirmed by a stricter recheck." if lead.recheck else f"{method}."


def _sentences(text: str) -> list[str]:
    return re.split(r"(?<!\bFig\.)(?<!\bEq\.)(?<=\.) (?=[A-Z])", text)


def _where(claims: Sequence[ClaimRow]) -> str:
    items = items_of(claims)
    if len(items) > _NAMED_ITEMS:
        items = [*items[: _NAMED_ITEMS - 1], f"{len(items) - _NAMED_ITEMS + 1} other places"]
    return listed(items)
