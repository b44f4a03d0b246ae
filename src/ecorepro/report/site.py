"""Write the HTML report. It needs no network and no server, and its links are relative, so its folder can be copied."""

import shutil
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ecorepro.audit.claims import CAUSES, DIFFERS, REPRODUCED, UNDECIDED, VERDICTS
from ecorepro.figures.files import figure_file
from ecorepro.papers.paper import Paper
from ecorepro.papers.preset import Preset
from ecorepro.reading.names import number_text, slug
from ecorepro.report.claims_script import claims_script, typeset_forms
from ecorepro.report.details import details, recompute_command, results_option
from ecorepro.report.overview import answer, overviews
from ecorepro.report.paper_page import paper_context
from ecorepro.report.pictures import claim_pictures, picture_size
from ecorepro.report.recorded import read_claims, recorded_folders
from ecorepro.report.scorecard import LEGEND, MEASURES, grouped, tally
from ecorepro.report.words import counted, duration
from ecorepro.store import atomic_path, write_text

_HERE = Path(__file__).parent


def write_report(
    papers: Sequence[Paper], preset_name: str, preset: Preset, results: Path, provenance: Mapping[str, Any]
) -> None:
    claims = read_claims(results)
    by_paper, option = grouped(claims, "paper"), results_option(results)
    pictures = {key: found for paper in papers for key, found in claim_pictures(paper, by_paper[paper.name]).items()}
    summaries = overviews(papers, claims)
    templates = _templates(results)

    def write_page(template: str, path: str, **context: Any) -> None:
        shared = {"root": "../" * path.count("/"), "page": path, "overviews": summaries, "preset_name": preset_name}
        write_text(templates.get_template(template).render(**shared, provenance=provenance, **context), results / path)

    with atomic_path(results / "report") as assets:
        # Not copytree, which would carry over the permissions of a read-only install.
        assets.mkdir()
        for asset in (_HERE / "assets").glob("[!.]*"):
            shutil.copyfile(asset, assets / asset.name)
        write_text(claims_script(claims, pictures, results), assets / "claims-data.js")
    for paper, overview in zip(papers, summaries, strict=True):
        context = paper_context(paper, preset, results, by_paper[paper.name])
        write_page(
            "paper.html", f"{paper.name}/index.html", overview=overview, pictures=pictures, option=option, **context
        )
    write_page("claims.html", "claims.html")
    rechecked = tally(claim for claim in claims if claim.recheck).counts
    write_page(
        "index.html",
        "index.html",
        answer=answer(summaries),
        bundled=not any(recorded_folders(papers).values()),
        total=tally(claims),
        rechecked=[rechecked.get(verdict, 0) for verdict in (DIFFERS, REPRODUCED, UNDECIDED)],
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
    templates.filters |= {"thousands": "{:,}".format, "fragment": lambda text: quote(text, safe="/=,@:")}
    templates.globals |= {"CAUSES": CAUSES, "VERDICTS": VERDICTS, "MEASURES": MEASURES, "LEGEND": LEGEND}
    templates.globals |= {call.__name__: call for call in (details, typeset_forms, recompute_command, figure_file)}
    templates.globals["picture_size"] = lambda path: picture_size(results / path)
    return templates
