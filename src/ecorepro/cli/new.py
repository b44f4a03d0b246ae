"""`ecorepro new`: start a paper's folder from a small working example."""

import os
import shlex
from contextlib import ExitStack
from pathlib import Path
from typing import Annotated

import typer

from ecorepro.reading.errors import InputError, Problem

_TEMPLATE = Path(__file__).with_name("template")
_SCHEMAS = ".schemas"
"""The template's first lines point editors to copies here, which work offline and move with the folder."""


def new(folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to make or fill.")]) -> None:
    """Start a paper's folder from a small working example."""
    from ecorepro.papers.schemas import LAYOUTS, schema_text
    from ecorepro.reading.names import is_safe_name

    if not is_safe_name(name := folder.resolve().name if folder.name in ("", "..") else folder.name):
        cause = f"the name {name!r} would go into claim ids and links: use only letters, digits, '.', '_' and '-'."
        raise InputError(folder, "", cause)
    if os.path.lexists(folder) and not folder.is_dir():
        raise InputError(folder, "", "this exists and is not a folder.")
    examples = sorted(path for path in _TEMPLATE.rglob("*") if path.is_file())
    files = {folder / path.relative_to(_TEMPLATE): path.read_text(encoding="utf-8") for path in examples}
    shown = ", ".join(str(path.relative_to(folder)) for path in files)
    files |= {folder / _SCHEMAS / file: schema_text(layout) for file, layout in LAYOUTS.items()}
    if present := [path for path in files if os.path.lexists(path)]:
        raise InputError.of(
            Problem(str(path), "", "this is already there, so nothing was written.") for path in present
        )
    _write_all_or_none(files)
    place = shlex.quote(str(folder))
    print(f"Wrote {shown} in {folder}. Edit them, then run:\n")
    print(f"  ecorepro validate {place}\n  ecorepro reproduce --config papers={place} preset=quick")


def _write_all_or_none(files: dict[Path, str]) -> None:
    with ExitStack() as undo:
        for path, text in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("x", encoding="utf-8") as stream:
                undo.callback(path.unlink)
                stream.write(text)
        undo.pop_all()
