import re
import runpy
import sys
import tomllib
from importlib.metadata import packages_distributions

import pytest
import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from scenario import ROOT

from ecorepro.papers.paper import find_papers, load_paper
from ecorepro.reading.locations import bundled_papers
from ecorepro.reading.names import slug
from ecorepro.workflow.fingerprints import PACKAGE, imports

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]


def test_the_lock_file_pins_every_requirement_and_holds_nothing_else():
    lines = [line for line in (ROOT / "requirements.lock").read_text().splitlines() if not line.startswith("#")]
    assert all(re.fullmatch(r"[a-z0-9-]+==[\w.]+( ; [^/]*)?", line) for line in lines)
    pins = [line.partition(" ")[0].split("==") for line in lines]
    extras = [line for extra in PROJECT["optional-dependencies"].values() for line in extra]
    for requirement in map(Requirement, [*PROJECT["dependencies"], *extras]):
        versions = [version for name, version in pins if name == canonicalize_name(requirement.name)]
        assert versions and all(version in requirement.specifier for version in versions), requirement


def test_every_library_that_the_package_imports_is_declared():
    declared = {canonicalize_name(Requirement(line).name) for line in PROJECT["dependencies"]}
    providers = packages_distributions()
    imported = {name.partition(".")[0] for source in PACKAGE.rglob("*.py") for name in imports(source)}
    # pydantic_core comes with pydantic, and markupsafe with jinja2, each at the version that its parent chooses.
    for name in imported - sys.stdlib_module_names - {"ecorepro", "pydantic_core", "markupsafe"}:
        assert declared & set(map(canonicalize_name, providers[name])), name


def test_the_conda_environment_and_the_citation_agree_with_the_project():
    python, _, pip = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    assert python == f"python{PROJECT['requires-python']},<3.14"
    assert pip["pip"] == ["--constraint requirements.lock", "--editable ."]
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text())
    assert (citation["version"], citation["license"]) == (PROJECT["version"], PROJECT["license"])


def test_codecheck_lists_every_table_and_figure():
    listed = {entry["file"] for entry in yaml.safe_load((ROOT / "codecheck.yml").read_text())["manifest"]}
    expected = {"results/index.html", "results/audit/claims.csv", "results/audit/inventory.csv"}
    for paper in map(load_paper, find_papers(bundled_papers())):
        expected |= {f"results/{paper.name}/tables/{slug(table.item)}.csv" for table in paper.file.tables}
        expected |= {f"results/{paper.name}/figures/{slug(figure.item)}.png" for figure in paper.file.figures}
    assert listed == expected


@pytest.mark.parametrize(
    ("arguments", "wanted"),
    [
        ("--profile workflow/profiles/slurm", True),
        ("--workflow-profile=workflow/profiles/slurm/config.yaml", True),
        ("rai --executor slurm", True),
        ("--config results=slurm", False),
        ("--profile config", False),
    ],
)
def test_the_slurm_plugin_is_installed_only_when_it_is_asked_for(arguments, wanted, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("SNAKEMAKE_PROFILE", raising=False)
    assert runpy.run_path(str(ROOT / "scripts" / "bootstrap.py"))["wants_slurm"](arguments.split()) is wanted
