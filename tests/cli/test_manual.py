"""The tutorial and the pages on usage and on models, followed as written."""

import os
import re
import shlex
import subprocess
import sys

import pytest

from ecorepro.cli import main
from ecorepro.models.numerics import Numerics
from ecorepro.papers.paper import load_paper
from ecorepro.reading.locations import project_root
from ecorepro.store import read_table

TUTORIAL = (project_root() / "docs/tutorial.md").read_text(encoding="utf-8")
USAGE = (project_root() / "docs/usage.md").read_text(encoding="utf-8")
MODELS = (project_root() / "docs/models.md").read_text(encoding="utf-8")
EXAMPLES = project_root() / "examples"


def blocks(page):
    """Each block's language and text, with the file that the sentence before it names."""
    for before, language, text in re.findall(r"(.*?)^```(\w+)\n(.*?)^```$", page, re.S | re.M):
        yield language, text, re.findall(r"`(\S+\.yaml)`", before)[-1] if language == "yaml" else None


def follow(page, folder):
    """What the page's commands print."""
    command = folder / "bin" / "ecorepro"
    command.parent.mkdir()
    command.write_text(f'#!/bin/sh\nexec {shlex.quote(sys.executable)} -m ecorepro "$@"\n')
    command.chmod(0o755)
    environment = os.environ | {"PATH": f"{command.parent}{os.pathsep}{os.environ['PATH']}"}
    printed = ""
    for language, text, file in blocks(page):
        if file:
            (folder / file).parent.mkdir(parents=True, exist_ok=True)
            (folder / file).write_text(text, encoding="utf-8")
            continue
        program = {"sh": ["sh", "-ec"], "python": [sys.executable, "-c"]}[language]
        run = subprocess.run([*program, text], cwd=folder, env=environment, capture_output=True, text=True)
        assert run.returncode == 0, run.stderr[-6000:]
        printed += run.stdout
    return printed


def test_the_tutorial_shows_the_example_as_it_is_kept():
    shown = {EXAMPLES / file: text for _, text, file in blocks(TUTORIAL) if file}
    assert shown == {path: path.read_text(encoding="utf-8") for path in EXAMPLES.glob("hastings-powell/**/*.yaml")}
    assert len(load_paper(EXAMPLES / "hastings-powell").file.claims) == 3


def test_the_usage_page_gives_the_real_defaults():
    given = dict(re.findall(r"\| `--(rtol|patience|budget)` \|.*by default (\S+) \|", USAGE))
    defaults = Numerics().model_dump(include={"rtol", "patience", "budget"})
    assert {name: float(text.replace(",", "")) for name, text in given.items()} == defaults


@pytest.mark.slow
def test_the_tutorial_does_what_it_says(tmp_path):
    printed = follow(TUTORIAL, tmp_path)
    assert re.findall(r"^regime +(\w+)", printed, re.M) == ["chaotic", "equilibrium"]
    claims = read_table(tmp_path / "results/audit/claims.parquet")
    assert claims[["verdict", "basis"]].to_numpy().tolist() == [["reproduced", "assumed"]] * 2 + [
        ["reproduced", "stated"]
    ]
    assert re.search(r"^2.1137865 +hopf", printed, re.M) and re.search(r"^2.2908832 +period-doubling", printed, re.M)
    outputs = re.findall(r"`(results/\S+)`", TUTORIAL)
    assert outputs and [output for output in outputs if not (tmp_path / output).is_file()] == []


@pytest.mark.slow
def test_the_usage_page_does_what_it_says(tmp_path):
    printed = follow(USAGE, tmp_path)
    assert '"regime": "periodic"' in printed and "[z]" in printed
    assert len(read_table(tmp_path / "grid.parquet")) == 14


def test_validate_prints_the_equations_as_they_were_read(tmp_path, capsys):
    (tmp_path / "seasonal/models").mkdir(parents=True)
    for _, text, file in blocks(MODELS):
        if file:
            (tmp_path / file).write_text(text, encoding="utf-8")
    for path in ("seasonal", "seasonal/models/pair.yaml"):
        assert main(["validate", str(tmp_path / path)]) == 0
        printed = capsys.readouterr().out
        assert "dx/dt = r0*(1 + epsilon*sin(2*pi*t))*x*(1 - x) - a*x/(b + x)*y\n" in printed
        assert "repeats with period 1." in printed


@pytest.mark.slow
def test_the_page_on_models_does_what_it_says(tmp_path):
    assert re.findall(r"^period +(\S+)", follow(MODELS, tmp_path), re.M) == ["4"]
    assert list(read_table(tmp_path / "results/audit/claims.parquet")["verdict"]) == ["reproduced"]
