"""Say in a user's words why data does not fit its schema."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from pydantic import BaseModel

from ecorepro.reading.errors import quoted, unknown
from ecorepro.reading.numbers import parse_number

_SHAPES = {
    "dict_type": "a block of `key: value` pairs",
    "model_type": "a block of `key: value` pairs",
    "model_attributes_type": "a block of `key: value` pairs",
    "list_type": "a list such as [a, b]",
    "tuple_type": "a list such as [a, b]",
    "string_type": "text (in quotes if it holds ': ' or starts with a bracket)",
    "float_type": "a number",
    "int_parsing": "a whole number",
    "bool_parsing": "true or false",
}


def describe(error: Mapping[str, Any], schema: type[BaseModel]) -> str:
    """The cause of one of pydantic's errors."""
    kind, given, context = error["type"], error["input"], error.get("ctx", {})
    if kind == "missing":
        last = error["loc"][-1]
        return f"the key '{last}' is missing." if isinstance(last, str) else "the list is too short."
    if kind == "extra_forbidden":
        cause = unknown("key", str(error["loc"][-1]), _keys_at(schema, error["loc"][:-1]))
        return cause + (" If it is text that follows a comma, quote the whole text." if given is None else "")
    if given is None:
        after_comma = error["loc"] and isinstance(error["loc"][-1], str) and error["loc"][-1].isdigit()
        return "the value is missing." + (" A decimal takes a point, not a comma." if after_comma else "")
    if kind == "union_tag_not_found":
        return f"the key {context['discriminator']} is missing."
    if kind == "union_tag_invalid":
        return unknown("kind", context["tag"], re.findall("'([^']*)'", context["expected_tags"]))
    if kind == "literal_error" and "'" in context["expected"]:
        return unknown("value", str(given), re.findall("'([^']*)'", context["expected"]))
    if kind in ("float_parsing", "finite_number"):
        try:
            parse_number(str(given))
        except ValueError as refusal:
            return str(refusal)
    if kind in _SHAPES:
        return f"expected {_SHAPES[kind]}, not {quoted(given)}."
    message = error["msg"].removeprefix("Value error, ").replace(" after validation", "").rstrip(".")
    return f"{message[:1].lower()}{message[1:]}."


def _keys_at(schema: type[BaseModel], path: Sequence[str | int]) -> list[str]:
    """The keys that the schema allows in the block at `path`."""
    root = schema.model_json_schema()

    def resolve(block: Any) -> Any:
        block = block if isinstance(block, dict) else {}
        if "anyOf" in block:
            return resolve(block["anyOf"][0])
        return root["$defs"][block["$ref"].rsplit("/", 1)[1]] if "$ref" in block else block

    block = resolve(root)
    for step in path:
        if "discriminator" in block:
            block = resolve({"$ref": block["discriminator"]["mapping"][step]})
        else:
            inner = block.get("properties", {}).get(step)
            block = resolve(inner or block.get("items") or block.get("additionalProperties"))
    return list(block.get("properties", {}))
