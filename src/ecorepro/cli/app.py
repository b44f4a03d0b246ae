"""The list of commands."""

from typing import Annotated

import typer

from ecorepro.cli.baseline import baseline
from ecorepro.cli.claims import claims
from ecorepro.cli.classify import classify
from ecorepro.cli.explain import explain
from ecorepro.cli.findings import findings
from ecorepro.cli.follow import follow
from ecorepro.cli.new import new
from ecorepro.cli.reproduce import Verbatim, reproduce
from ecorepro.cli.scan import scan
from ecorepro.cli.validate import validate

# Rich's rendering of the help would triple the time that it takes.
app = typer.Typer(
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    add_completion=False,
    no_args_is_help=True,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)


def _show_version(wanted: bool) -> None:
    if wanted:
        from ecorepro.versions import version_of

        print(f"ecorepro {version_of('ecorepro')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    """Recompute the tables, figures and claims of papers on food-web models, and explain what differs."""


app.command(cls=Verbatim)(reproduce)
for command in (findings, claims, explain, classify, scan, follow, new, validate, baseline):
    app.command()(command)
