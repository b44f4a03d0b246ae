import json

import jsonschema
import pytest
import yaml

from ecorepro.models import fields
from ecorepro.papers.schemas import LAYOUTS, schema_text
from ecorepro.reading.locations import project_root


@pytest.mark.parametrize("name", LAYOUTS)
def test_the_committed_schema_is_current(name):
    committed = (project_root() / "schemas" / name).read_text(encoding="utf-8")
    assert committed == schema_text(LAYOUTS[name]), "Run: python -m ecorepro.papers.schemas"


@pytest.mark.parametrize(("name", "file"), [("model", "models/pair.yaml"), ("paper", "paper.yaml")])
def test_an_editor_accepts_a_valid_file_and_marks_a_misspelt_key(folder, name, file):
    validator = jsonschema.Draft202012Validator(json.loads(schema_text(LAYOUTS[f"{name}.schema.json"])))
    data = yaml.safe_load((folder / file).read_text())
    validator.validate(data)
    assert not validator.is_valid(data | {"titel": "x"})


def test_the_manual_lists_every_field():
    manual = (project_root() / "docs" / "conditions.md").read_text(encoding="utf-8")
    names = {name for group in (fields.WINDOW, *fields.BY_KIND.values()) for name in group}
    assert {name for name in names if f"`{name.format(u='<u>', v='<var>', k='<k>')}`" not in manual} == set()
