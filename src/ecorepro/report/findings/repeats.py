"""Ends of ranges that a paper's text prints again. Each goes wherever the table's end goes."""

from collections.abc import Sequence

from ecorepro.audit.claims import ClaimRow


def table_of(claim: ClaimRow) -> str:
    """The claim's item or, for an end in the text, the table that it speaks of."""
    return claim.item.removeprefix("Text on ") if claim.kind == "end" else claim.item


def first_printings(claims: Sequence[ClaimRow]) -> dict[str, ClaimRow]:
    """By claim id: the claim itself or, for an end that the text prints again, the table's, if it is among these."""
    in_tables = {_end(claim): claim for claim in claims if claim.kind == "end" and claim.item == table_of(claim)}
    return {
        claim.claim_id: claim if claim.item == table_of(claim) else in_tables.get(_end(claim), claim)
        for claim in claims
    }


def _end(claim: ClaimRow) -> tuple[str, ...]:
    return table_of(claim), claim.group, claim.parameter, claim.end
