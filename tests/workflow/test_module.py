import sys

import pandas as pd
import pytest
from scenario import ROOT, call, contents

pytestmark = pytest.mark.slow

OUTER = """
import yaml

module ecorepro:
    snakefile: {snakefile!r}
    config: yaml.safe_load(open("config.yaml")) | {{"papers": "papers", "only": "field"}}
    prefix: "inner"

use rule * from ecorepro as eco_*

rule count_claims:
    default_target: True
    input:
        claims=rules.eco_gather_claims.output.csv,
        report=rules.eco_write_report.output.page,
    output: "count.txt"
    shell: "wc -l < {{input.claims:q}} > {{output}}"
"""

HANDLERS = """
onstart:
    ecorepro.onstart()

onsuccess:
    ecorepro.onsuccess()
"""


def test_another_workflow_can_use_the_rules_under_other_names_and_a_prefix(fresh, undisturbed):
    (fresh.folder / "Snakefile").write_text(OUTER.format(snakefile=str(ROOT / "workflow" / "Snakefile")))
    snakemake = (sys.executable, "-m", "snakemake", "--cores", "2")
    call(*snakemake, cwd=fresh.folder)
    results = fresh.folder / "inner" / "results"
    assert contents(results, "field/data/*") == contents(undisturbed.results, "field/data/*")
    assert pd.read_parquet(results / "audit/claims.parquet")["verdict"].tolist() == ["reproduced"]
    assert int((fresh.folder / "count.txt").read_text()) == 2 and not fresh.results.exists()

    (results / "field/data/growth.parquet").write_bytes(b"damaged")
    planned = call(*snakemake, "--dry-run", cwd=fresh.folder)
    assert "rule eco_collect_data:" in planned and "rule eco_simulate_bundle:" not in planned

    with (fresh.folder / "Snakefile").open("a") as snakefile:
        snakefile.write(HANDLERS)
    call(*snakemake, "--touch", cwd=fresh.folder)
    assert "Nothing to be done" in call(*snakemake, "--dry-run", cwd=fresh.folder)
