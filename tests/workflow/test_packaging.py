import ast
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
from ecorepro.workflow.code import PACKAGE

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]


def test_the_lock_file_pins_every_requirement_and_holds_nothing_else():
    lines = [line for line in (ROOT / "requirements.lock").read_text().splitlines() if not line.startswith("#")]
    assert all(re.fullmatch(r"[a-z0-9-]+==[\w.]+( ; [^/]*)?", line) for line in lines)
    pins = [line.partition(" ")[0].split("==") for line in lines]
    extras = [line for extra in PROJECT["optional-dependencies"].values() for line in extra]
    for requirement in map(Requirement, [*PROJECT["dependencies"], *extras]):
        versions = [version for name, version in pins if name == canonicalize_name(requirement.name)]
        assert versions and all(version in requirement.specifier for version in versions), requirement


def imports(source):
    for node in ast.walk(ast.parse(source.read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{source}: a relative import would hide a dependency from the digests of code"
            yield node.module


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


def test_the_rules_conda_environment_holds_the_jobs_libraries_at_their_locked_versions():
    *_, pip = yaml.safe_load((ROOT / "workflow" / "envs" / "ecorepro.yaml").read_text())["dependencies"]
    locked = {line.partition(" ")[0] for line in (ROOT / "requirements.lock").read_text().splitlines()}
    assert set(pip["pip"]) <= locked
    declared = {Requirement(line).name for line in PROJECT["dependencies"]}
    only_for_starting = {"snakemake", "snakemake-interface-logger-plugins", "typer"}
    assert {Requirement(line).name for line in pip["pip"]} == declared - only_for_starting


def test_the_workflow_catalog_finds_what_it_asks_for():
    usage = yaml.safe_load((ROOT / ".snakemake-workflow-catalog.yml").read_text())["usage"]
    assert usage["software-stack-deployment"]["conda"] and usage["report"]
    assert (ROOT / "workflow" / "Snakefile").is_file() and (ROOT / "config" / "README.md").is_file()


def test_codecheck_lists_every_table_and_figure():
    listed = {entry["file"] for entry in yaml.safe_load((ROOT / "codecheck.yml").read_text())["manifest"]}
    expected = {"results/index.html", *(f"results/audit/{name}.csv" for name in ("findings", "claims", "inventory"))}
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
