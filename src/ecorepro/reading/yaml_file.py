"""Read a YAML file into a pydantic class, with errors that give the line."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, TypeVar

from pydantic import BaseModel, ValidationError

from ecorepro.reading.errors import InputError, Problem
from ecorepro.reading.limits import MAX_YAML_BYTES
from ecorepro.reading.schema_errors import describe
from ecorepro.reading.text_file import open_text
from ecorepro.reading.yaml_tree import Located, parse_yaml

Schema = TypeVar("Schema", bound=BaseModel)
KeyPath = tuple[str | int, ...]
Format = Literal[1, 2]
"""The versions of users' files. The second only adds to the first, so both are read in the same way."""


@dataclass(frozen=True)
class Document:
    """Data that can say where each of its parts was written. Data built in Python has no `root`."""

    file: str
    data: Any
    root: Located | None = None
    duplicates: list[Problem] = field(default_factory=list)

    def problem(self, path: Sequence[str | int], cause: str) -> Problem:
        """A problem at a path of keys and list positions, such as `("claims", 3, "holds")`."""
        node, steps = self.root, []
        for step in path:
            child = node.child(step) if node else None
            if child or not node:
                node = child
                steps.append(step)
        keys = ".".join(step for step in steps if isinstance(step, str))
        place = keys if node is None else f"line {node.line}" + (f" ({keys})" if keys else "")
        return Problem(self.file, place, cause)

    def check(self, schema: type[Schema]) -> tuple[Schema | None, list[tuple[KeyPath, Problem]]]:
        """The data as an instance of the schema, or else each misfit with its path."""
        try:
            return schema.model_validate(self.data), []
        except ValidationError as failure:
            errors = failure.errors()[:1000]
            return None, [(error["loc"], self.problem(error["loc"], describe(error, schema))) for error in errors]

    def validate(self, schema: type[Schema]) -> Schema:
        """The data as an instance of the schema. Raises InputError with every misfit."""
        instance, misfits = self.check(schema)
        if instance is None or self.duplicates:
            raise InputError.of(self.duplicates + [problem for _, problem in misfits])
        return instance


def read_document(path: str | Path, prepare: Callable[[str], str] = str) -> Document:
    """Parse a YAML file, leaving its scalars as text. `prepare` may change the text first, line for line."""
    with open_text(Path(path), MAX_YAML_BYTES) as stream:
        # Text pasted from a PDF or a web page brings no-break spaces, which YAML would not take for indentation.
        text = stream.read().replace("\u00a0", " ").lstrip("\ufeff")
    root, duplicates = parse_yaml(prepare(text), str(path))
    data = root.plain()
    # pydantic reads numbers and booleans from text, but not a literal number.
    if isinstance(data, dict) and data.get("format") in ("1", "2"):
        data["format"] = int(data["format"])
    return Document(str(path), data, root, duplicates)
