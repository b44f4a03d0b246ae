"""Write the HTML report. It needs no network and no server, and its links are relative, so its folder can be copied."""

import shutil
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ecorepro.audit.claims import CAUSES, RECOMPUTED, VERDICTS
from ecorepro.audit.data import Data
from ecorepro.audit.words import counted
from ecorepro.figures.files import figure_file
from ecorepro.papers.paper import Paper
from ecorepro.papers.preset import Preset
from ecorepro.reading.names import number_text, slug
from ecorepro.report.claims_script import claims_script
from ecorepro.report.findings.draw import draw_findings
from ecorepro.report.findings.impact import IMPACTS
from ecorepro.report.findings.pictures import DRAWN
from ecorepro.report.overview import in_all, overviews
from ecorepro.report.paper_page import paper_context
from ecorepro.report.pictures import claim_pictures, picture_size
from ecorepro.report.recorded import read_claims, read_findings, recorded_folders
from ecorepro.report.scorecard import LEGEND, MEASURES, grouped, tally
from ecorepro.report.words import duration
from ecorepro.store import atomic_path, write_text

_HERE = Path(__file__).parent


def write_report(
    papers: Sequence[Paper], preset_name: str, preset: Preset, results: Path, provenance: Mapping[str, Any]
) -> None:
    claims = read_claims(results)
    by_paper, compiled = grouped(claims, "paper"), read_findings(results, claims)
    pictures = {key: found for paper in papers for key, found in claim_pictures(paper, by_paper[paper.name]).items()}
    summaries = overviews(papers, claims, compiled)
    stored = [Data(paper, preset, results / paper.name / "data") for paper in papers]
    templates = _templates(results)

    def write_page(template: str, path: str, **context: Any) -> None:
        shared = {"root": "../" * path.count("/"), "page": path, "overviews": summaries, "preset_name": preset_name}
        write_text(templates.get_template(template).render(**shared, provenance=provenance, **context), results / path)

    with atomic_path(results / "report") as assets:
        # Not copytree, which would carry over the permissions of a read-only install.
        assets.mkdir()
        for asset in (_HERE / "assets").glob("[!.]*"):
            shutil.copyfile(asset, assets / asset.name)
        findings = [finding for overview in summaries for finding in overview.findings]
        write_text(claims_script(claims, findings, pictures, results), assets / "claims-data.js")
        for data, overview in zip(stored, summaries, strict=True):
            draw_findings(overview.findings, by_paper[overview.name], data, assets / Path(DRAWN).name)
    for data, overview in zip(stored, summaries, strict=True):
        context = paper_context(data, by_paper[overview.name], overview.findings)
        withheld = compiled[overview.name].withheld if overview.name in compiled else []
        write_page(
            "paper.html",
            f"{overview.name}/index.html",
            overview=overview,
            pictures=pictures,
            withheld=withheld,
            **context,
        )
    write_page("claims.html", "claims.html")
    scored = [claim for claim in claims if claim.scope == RECOMPUTED]
    write_page(
        "index.html",
        "index.html",
        in_all=in_all(summaries),
        bundled=not any(recorded_folders(papers).values()),
        caveat_pictures={claim.paper: pictures[claim.claim_id] for claim in reversed(claims) if claim.caveat},
        total=tally(scored),
        rechecked=tally(claim for claim in scored if claim.recheck),
    )


def _templates(results: Path) -> Environment:
    templates = Environment(
        loader=FileSystemLoader(_HERE / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters |= {"counted": counted, "duration": duration, "number": number_text, "slug": slug}
    templates.filters |= {"thousands": "{:,}".format}
    templates.filters["fragment"] = lambda text: quote(text, safe="/=,@:")
    templates.globals |= {"CAUSES": CAUSES, "VERDICTS": VERDICTS, "MEASURES": MEASURES, "LEGEND": LEGEND}
    templates.globals |= {"IMPACTS": IMPACTS, "figure_file": figure_file}
    templates.globals["picture_size"] = lambda path: picture_size(results / path)
    return templates
