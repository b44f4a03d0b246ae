import pandas as pd
import pytest
import yaml
from scenario import ROOT

from ecorepro.papers.paper import find_papers, load_paper
from ecorepro.reading.locations import bundled_papers

pytestmark = pytest.mark.slow


def test_every_item_has_a_file_and_every_claim_a_verdict(quick_results):
    inventory = pd.read_csv(quick_results / "audit" / "inventory.csv")
    claims = pd.read_parquet(quick_results / "audit" / "claims.parquet")
    assert claims["claim_id"].is_unique
    assert set(claims["verdict"]) <= {"reproduced", "differs", "undecided", "untestable"}
    assert claims.loc[claims["verdict"] == "differs", "cause"].str.len().gt(0).all()
    for paper in map(load_paper, find_papers(bundled_papers())):
        paths = inventory[inventory["paper"] == paper.name].set_index("item")["path"]
        for item in (*paper.file.tables, *paper.file.figures):
            assert (quick_results / paths[item.item]).stat().st_size > 0
        stated = {f"{paper.name}/{claim.id}" for claim in (*paper.file.claims, *paper.formulas)}
        assert stated <= set(claims["claim_id"])


def test_most_intact_cells_of_the_printed_tables_reproduce(quick_results):
    claims = pd.read_parquet(quick_results / "audit" / "claims.parquet")
    cells = claims[claims["item"].str.startswith("Table") & (claims["paper"] == "rai")]
    intact = cells[cells["reading"] == "as-printed"]
    assert len(intact) > 1000 and (intact["verdict"] == "reproduced").mean() > 0.85


def test_the_files_that_codecheck_lists_are_made(quick_results):
    files = [entry["file"] for entry in yaml.safe_load((ROOT / "codecheck.yml").read_text())["manifest"]]
    assert files and [name for name in files if not (quick_results.parent / name).is_file()] == []
