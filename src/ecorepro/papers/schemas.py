"""JSON Schemas for editors. `python -m ecorepro.papers.schemas` rewrites those in schemas/."""

import json
from pathlib import Path

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from ecorepro.models.model_file import ModelFile
from ecorepro.papers.findings_file import FindingsFile
from ecorepro.papers.formula import FormulaFile
from ecorepro.papers.paper_file import PaperFile
from ecorepro.reading.locations import project_root

LAYOUTS: dict[str, type[BaseModel]] = {
    "model.schema.json": ModelFile,
    "paper.schema.json": PaperFile,
    "formulas.schema.json": FormulaFile,
    "findings.schema.json": FindingsFile,
}


class _ForYaml(GenerateJsonSchema):
    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        # An editor takes `item: 3.1` for a number, where we read it as text.
        return super().str_schema(schema) | {"type": ["string", "number"]}

    def field_title_should_be_set(self, schema: object) -> bool:
        return False


def schema_text(layout: type[BaseModel]) -> str:
    schema = {"$schema": _ForYaml.schema_dialect} | layout.model_json_schema(schema_generator=_ForYaml)
    return json.dumps(schema, indent=2) + "\n"


def write_schemas(folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    for name, layout in LAYOUTS.items():
        (folder / name).write_text(schema_text(layout), encoding="utf-8")


if __name__ == "__main__":
    write_schemas(project_root() / "schemas")
