"""The workflow's configuration: config/config.yaml, under any `--configfile`, under `--config`."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from pydantic import Field, field_validator

from ecorepro.papers.preset import Preset
from ecorepro.reading.errors import InputError, Problem, unknown
from ecorepro.reading.locations import bundled_papers, project_root
from ecorepro.reading.names import is_safe_name
from ecorepro.reading.numbers import is_number, parse_number
from ecorepro.reading.strict import Strict
from ecorepro.reading.yaml_file import Document, KeyPath, read_document


class Settings(Strict):
    """config/README.md describes each key."""

    preset: str
    presets: dict[str, Preset]
    results: str = "results"
    papers: str = str(bundled_papers())
    only: list[str] = []
    threads: int = Field(default=1, ge=1, le=1024)
    chunk_seconds: float | None = Field(default=None, gt=0)

    @field_validator("results", "papers", mode="before")
    @classmethod
    def _folder(cls, given: object) -> str:
        if not isinstance(given, str) or not given.strip():
            raise ValueError("expected a folder. Put ./ before a name that looks like a number or a list")
        return str(Path(given).expanduser()) if given.startswith("~/") else str(Path(given))

    @field_validator("results", "papers")
    @classmethod
    def _no_wildcards(cls, given: str) -> str:
        if "{" in given or "}" in given:
            raise ValueError("Snakemake takes braces in a path for wildcards. Choose a folder without them")
        return given

    @field_validator("only", mode="before")
    @classmethod
    def _names(cls, given: object) -> object:
        return given if isinstance(given, list) else str(given).split(",")

    @property
    def sizes(self) -> Preset:
        """The chosen preset."""
        return self.presets[self.preset]


def defaults_file() -> Path:
    return project_root() / "config" / "config.yaml"


def load_settings(overrides: Mapping[str, Any], files: Sequence[str | Path] = ()) -> Settings:
    """`overrides` is Snakemake's `config`, with `files` already merged in: they are read only to place a problem."""
    documents = [read_document(path) for path in (defaults_file(), *files)]
    if not isinstance(documents[0].data, dict):
        raise InputError(documents[0].file, "", "expected a block of `key: value` pairs.")
    data = _merged(documents[0].data, overrides)
    settings, misfits = Document("", data | {"presets": _with_numbers(data.get("presets"))}).check(Settings)
    causes = [(path, problem.cause) for path, problem in misfits]
    if settings:
        causes += [(("presets", name), _BAD_NAME) for name in settings.presets if not is_safe_name(name)]
        if settings.preset not in settings.presets:
            causes.append((("preset",), unknown("preset", settings.preset, settings.presets)))
    problems = [problem for document in documents for problem in document.duplicates]
    problems += [_placed(path, cause, documents, overrides) for path, cause in causes]
    if problems or settings is None:
        raise InputError.of(problems)
    return settings


_BAD_NAME = "a preset's name goes into file names: use only letters, digits, '.', '_' and '-'."


def _merged(below: Mapping[str, Any], above: Mapping[str, Any]) -> dict[str, Any]:
    both = {key for key, value in above.items() if isinstance(value, dict) and isinstance(below.get(key), dict)}
    return {**below, **above, **{key: _merged(below[key], above[key]) for key in both}}


def _with_numbers(value: Any) -> Any:
    """Lets `1E5` stand for a whole number, which pydantic would read from text only as a float."""
    if isinstance(value, dict):
        return {key: _with_numbers(child) for key, child in value.items()}
    if isinstance(value, str) and is_number(value):
        try:
            number = parse_number(value)
        except ValueError:
            return value
        return number if number.is_integer() else value
    return value


def _placed(path: KeyPath, cause: str, documents: Sequence[Document], overrides: Mapping[str, Any]) -> Problem:
    # A missing key is reported where its block was written.
    block = path[:-1] if cause.startswith("the key") else path
    given = _at(overrides, block)
    if given is _ABSENT:
        return documents[0].problem(path, cause)
    for document in reversed(documents[1:]):
        written = _at(document.data, block)
        if written is not _ABSENT and (isinstance(given, dict | list) or _same(written, given)):
            return document.problem(path, cause)
    return Problem("--config", ".".join(map(str, path)), cause)


_ABSENT = object()


def _at(data: Any, path: KeyPath) -> Any:
    for step in path:
        if not isinstance(data, Mapping) or step not in data:
            return _ABSENT
        data = data[step]
    return data


def _same(written: object, given: object) -> bool:
    return str(_with_numbers(written)).lower() == str(_with_numbers(str(given))).lower()
