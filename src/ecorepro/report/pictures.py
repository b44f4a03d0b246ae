"""Which pictures belong to which claims. Paths start at the results folder."""

import struct
from collections.abc import Sequence
from pathlib import Path

from ecorepro.audit.claims import ClaimRow
from ecorepro.figures.files import evidence_file, figure_file, plane_file
from ecorepro.papers.paper import Paper

Picture = tuple[str, str]
"""A path and a caption."""

_PIXELS_PER_METRE = 5200


def plane_picture(paper: str, item: str, group: str) -> Picture:
    caption = f"{item}, group ({group}): printed labels, computed labels, their difference, and the long run."
    return f"{paper}/evidence/{plane_file(item, group)}", caption


def evidence_path(claim: ClaimRow) -> str:
    return f"{claim.paper}/evidence/{evidence_file(claim.claim_id)}"


def figure_pictures(paper: Paper) -> dict[str, Picture]:
    folder = f"{paper.name}/figures"
    return {
        figure.item: (f"{folder}/{figure_file(figure.item, 'png')}", f"{figure.item}, regenerated. {figure.caption}")
        for figure in paper.file.figures
    }


def claim_pictures(paper: Paper, claims: Sequence[ClaimRow]) -> dict[str, list[Picture]]:
    """By claim id: its evidence or that of its group, then its plane, or failing both its figure."""
    with_evidence = {claim.claim_id: claim for claim in claims if claim.evidence}
    planes = {
        (table.item, group) for table in paper.file.tables if table.show == "cells" for group in table.experiments
    }
    planes_drawn = {plane: plane_picture(paper.name, *plane) for plane in planes}
    figures = figure_pictures(paper)
    pictures = {}
    for claim in claims:
        found = []
        if claim.evidence:
            found.append((evidence_path(claim), "What we computed."))
        elif claim.finding in with_evidence:
            found.append((evidence_path(with_evidence[claim.finding]), "What we computed for a claim like this one."))
        if (claim.item, claim.group) in planes_drawn:
            found.append(planes_drawn[claim.item, claim.group])
        pictures[claim.claim_id] = found or ([figures[claim.item]] if claim.item in figures else [])
    return pictures


def picture_size(path: Path) -> tuple[int, int]:
    """On the page, from a PNG file's header, so that lettering is of one size whatever the resolution."""
    with path.open("rb") as stream:
        header = stream.read(1024)
    width, height = struct.unpack_from(">II", header, 16)
    (per_metre,) = struct.unpack_from(">I", header, header.index(b"pHYs") + 4)
    return round(width * _PIXELS_PER_METRE / per_metre), round(height * _PIXELS_PER_METRE / per_metre)
