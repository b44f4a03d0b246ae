"""Which code a step depends on, and its digest. Snakemake itself does not look into what a command imports."""

import re
from functools import cache
from pathlib import Path

from ecorepro.reading.errors import InputError
from ecorepro.versions import version_of
from ecorepro.workflow.digests import digest, file_digest
from ecorepro.workflow.statements import Statement, read_statements

PACKAGE = Path(__file__).resolve().parents[1]
STEPS = sorted(
    path.stem for path in (PACKAGE / "workflow" / "steps").glob("[a-z]*.py") if b"def run(" in path.read_bytes()
)

_LIBRARIES = {
    name: name
    for name in ("jinja2", "llvmlite", "matplotlib", "mpmath", "numba", "numpy", "pandas", "pyarrow", "scipy", "sympy")
} | {"libsbml": "python-libsbml", "PIL": "pillow"}

_BEFORE_READING = ("simulate", "compile", "collect")
"""These steps get all that reading a paper decides through the simulations' keys, so no reader counts for them."""
_READERS = ("ecorepro.reading", "ecorepro.table_files", "ecorepro.workflow.job")
_PARTLY_READERS = ("ecorepro.expressions", "ecorepro.models", "ecorepro.papers", "ecorepro.store")
"""Of these, only the definitions that the numerics use count: the class `Model`, say, but not `load_model`."""


def step_digests(step: str) -> list[str]:
    """Entries such as `code of simulate=3fa4` and `numpy=2.4.6`."""
    files, libraries = dependencies(step)
    return [f"code of {step}={digest(sorted(files.items()))}", *(f"{name}={version_of(name)}" for name in libraries)]


@cache
def dependencies(step: str) -> tuple[dict[str, str], list[str]]:
    """A digest of what counts in each file that the step imports, directly or not, and the libraries among those."""
    readers, partly_readers = (_READERS, _PARTLY_READERS) if step in _BEFORE_READING else ((), ())
    counted: dict[Path, set[int]] = {}
    waiting, seen = [(f"ecorepro.workflow.steps.{step}", "")], set()
    while waiting:
        module, name = waiting.pop()
        if name and _source(f"{module}.{name}"):
            module, name = f"{module}.{name}", ""
        if not module.startswith(partly_readers):
            name = ""  # the whole module counts
        if (module, name) in seen or module.startswith(readers):
            continue
        seen.add((module, name))
        if source := _source(module):
            for index, statement in enumerate(_statements(source)):
                is_unused = name and statement.defines and name not in statement.defines
                if is_unused or (statement.is_import and statement.imports[0][0].startswith(readers)):
                    continue
                counted.setdefault(source, set()).add(index)
                waiting += statement.imports
                if name:
                    waiting += [(module, used) for used in statement.uses - statement.uses_to_load]

    files = {source: digest([_digests(source)[index] for index in sorted(counted[source])]) for source in counted}
    files |= {path: file_digest(path) for folder in {source.parent for source in counted} for path in _data(folder)}
    imported = {module.partition(".")[0] for module, _ in seen}
    libraries = sorted(distribution for name, distribution in _LIBRARIES.items() if name in imported)
    return {path.relative_to(PACKAGE).as_posix(): content for path, content in files.items()}, libraries


def whole_digest(name: str) -> str:
    """Of one of the files that `dependencies` names, however much of it a step uses."""
    path = PACKAGE / name
    return digest(_digests(path)) if path.suffix == ".py" else file_digest(path)


def forget() -> None:
    """Read the source again at the next call. Only a file that changed is parsed again."""
    for cached in (dependencies, _source, _sources, _statements, _digests, _data):
        cached.cache_clear()


@cache
def _source(module: str) -> Path | None:
    # The package's own __init__ is left out: it only re-exports the public functions, and so reaches everything.
    top, *rest = module.split(".")
    if top != PACKAGE.name or not rest:
        return None
    stem = PACKAGE.joinpath(*rest)
    # Listing the folder keeps the class `Model` from being taken for model.py where file names ignore case.
    return next((path for path in (stem.with_suffix(".py"), stem / "__init__.py") if path in _sources()), None)


@cache
def _sources() -> set[Path]:
    return set(PACKAGE.rglob("*.py"))


_parsed = cache(read_statements)


@cache
def _statements(source: Path) -> list[Statement]:
    try:
        return _parsed(source.read_text(encoding="utf-8"))
    except SyntaxError as error:
        raise InputError(source, f"line {error.lineno}", f"{error.msg}.") from None


@cache
def _digests(source: Path) -> list[str]:
    return [digest(statement.shape) for statement in _statements(source)]


@cache
def _data(folder: Path) -> list[Path]:
    """A sub-package's templates, styles and the like, which count as soon as one of its modules does."""
    paths = () if folder == PACKAGE else folder.rglob("[!.#]*")
    return [path for path in paths if path.is_file() and not re.search(r"(\.py|\.pyc[.\d]*|~)$", path.name)]
