"""Digests of what a result depends on. They read content, never modification times."""

import hashlib
import json
import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from ecorepro.versions import version_of

PACKAGE = Path(__file__).resolve().parents[1]

NOT_SIMULATION_CODE = ("ecorepro.papers.paper",)
"""All that reading a paper decides about a simulation is in the simulation's key, so the reader does not count."""

_DISTRIBUTIONS = {
    name: name
    for name in ("jinja2", "llvmlite", "matplotlib", "mpmath", "numba", "numpy", "pandas", "pyarrow", "scipy", "sympy")
} | {"libsbml": "python-libsbml"}

# Parsing every module with `ast` would add a third of a second to each job. A test holds the two to the same answer.
_IMPORT = re.compile(r"^[ \t]*(?:from[ ]([\w.]+)[ ]import[ ](\([^)]*\)|.*)|import[ ]([\w.]+))", re.MULTILINE)


def digest(*parts: object) -> str:
    """Of anything that JSON can hold."""
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:16]


def file_digest(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()[:16]


def files_digest(folder: Path, paths: Iterable[Path]) -> str:
    """Of the files' contents and their names inside `folder`."""
    return digest(*((path.relative_to(folder).as_posix(), file_digest(path)) for path in sorted(paths)))


@cache
def code_digest(module: str, apart_from: tuple[str, ...] = ()) -> str:
    """Of the files and library versions that `dependencies` finds."""
    files, libraries = dependencies(module, apart_from)
    return digest(files_digest(PACKAGE, files), {name: version_of(name) for name in sorted(libraries)})


def dependencies(module: str, apart_from: tuple[str, ...] = ()) -> tuple[set[Path], set[str]]:
    """The package's files that a module imports, directly or not, and the numerical libraries that those import.

    A sub-package's data files, such as templates and styles, count as soon as one of its modules does.
    """
    seen: set[str] = set()
    files: set[Path] = set()
    waiting = [module]
    while waiting:
        name = waiting.pop()
        if name not in seen and name not in apart_from:
            seen.add(name)
            if source := _source(name):
                files.update([source, *_data_files(source.parent)])
                waiting.extend(imports(source))
    top_level = {name.partition(".")[0] for name in seen}
    return files, {distribution for name, distribution in _DISTRIBUTIONS.items() if name in top_level}


@cache
def imports(source: Path) -> frozenset[str]:
    """Every name that the file's import statements could take for a module, those inside functions too."""
    return frozenset(_imported(re.sub("#.*", "", source.read_text(encoding="utf-8"))))


def _imported(code: str) -> Iterator[str]:
    for parent, members, plain in _IMPORT.findall(code):
        yield parent or plain
        yield from (f"{parent}.{member}" for member in re.findall(r"(\w+)(?: as \w+)?", members))


@cache
def _source(module: str) -> Path | None:
    # The package's own __init__ is left out: it only re-exports the public functions, and so reaches everything.
    top, *rest = module.split(".")
    if top != PACKAGE.name or not rest:
        return None
    stem = PACKAGE.joinpath(*rest)
    return next((path for path in (stem.with_suffix(".py"), stem / "__init__.py") if path.is_file()), None)


@cache
def _data_files(folder: Path) -> tuple[Path, ...]:
    paths = () if folder == PACKAGE else folder.rglob("[!.#]*")
    return tuple(path for path in paths if path.is_file() and not re.search(r"(\.py|\.pyc[.\d]*|~)$", path.name))
