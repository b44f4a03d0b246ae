"""Parse YAML into text, lists and mappings that remember their lines.

Every scalar stays text until a schema says what it is, so that the keys `y` and `on` are not booleans, `1e-3` is
a number where one is wanted, and `0.10` keeps its last digit where text is.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import yaml

from ecorepro.reading.errors import InputError, Problem, quoted
from ecorepro.reading.letters import plain_name
from ecorepro.reading.limits import MAX_YAML_DEPTH, MAX_YAML_VALUES
from ecorepro.reading.numbers import DASHES, is_number, parse_number

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("", "~", "null")


@dataclass(frozen=True)
class Located:
    """A value and its line. `size` counts the values inside it, with aliases written out."""

    value: "str | list[Located] | dict[str, Located] | None"
    line: int
    size: int = 1
    height: int = 1

    def plain(self) -> Any:
        """The value without its lines."""
        if isinstance(self.value, dict):
            return {key: child.plain() for key, child in self.value.items()}
        if isinstance(self.value, list):
            return [child.plain() for child in self.value]
        return self.value.translate(DASHES) if self.value and is_number(self.value) else self.value

    def child(self, step: str | int) -> "Located | None":
        if isinstance(self.value, dict):
            respelled = (child for key, child in self.value.items() if plain_name(key) == step)
            return self.value.get(str(step)) or next(respelled, None)
        if isinstance(self.value, list) and isinstance(step, int) and step < len(self.value):
            return self.value[step]
        return None


def parse_yaml(text: str, file: str) -> tuple[Located, list[Problem]]:
    """The document and its duplicate keys. Anything worse raises InputError."""
    builder = _Builder(yaml.parse(text, Loader=_LOADER), file)
    try:
        return builder.document(), builder.duplicates
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        context = f" {error.context} from line {error.context_mark.line + 1}" if error.context_mark else ""
        advice = "Indent evenly with spaces, and quote text that holds ': ' or ' #' or starts with a symbol."
        if re.search(r"^\s*```", text, re.MULTILINE):
            advice = "Delete the lines with ``` that came with the pasted text."
        raise InputError(file, f"line {line}", f"this is not valid YAML: {error.problem}{context}. {advice}") from None
    except yaml.YAMLError:
        line = next((n for n, row in enumerate(text.split("\n"), 1) if not " ".join(row.split()).isprintable()), 1)
        raise InputError(file, f"line {line}", "the text holds a control character. Delete it.") from None


class _Builder:
    """Works from the parser's events, so that depth and size are checked before anything is built."""

    def __init__(self, events: Iterator[yaml.Event], file: str) -> None:
        self.events = events
        self.file = file
        self.anchors: dict[str, Located] = {}
        self.duplicates: list[Problem] = []
        self.values = 0

    def document(self) -> Located:
        roots = [self.node(event, 1) for event in self.events if isinstance(event, yaml.NodeEvent)]
        filled = [root for root in roots if root.value is not None]
        if not filled:
            raise InputError(self.file, "line 1", "the file is empty.")
        if len(filled) > 1:
            raise self.error(filled[1].line, "a second YAML document starts here. Remove the '---' above it.")
        return filled[0]

    def node(self, event: Any, depth: int) -> Located:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error(line, f"the alias {quoted(event.anchor)} has no complete anchor before it.")
            node = self.anchors[event.anchor]
            self.count(node.size, depth + node.height, line)
            return node
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.error(line, f"YAML tags such as {quoted(event.tag)} are not allowed.")
        # Long text counts as several values, or its aliases could multiply it unseen.
        size = 1 + len(getattr(event, "value", "")) // 100
        self.count(size, depth, line)
        if isinstance(event, yaml.ScalarEvent):
            node = Located(event.value if event.style else self.unquoted(event.value, line), line, size)
        else:
            children = []
            while not isinstance(inner := next(self.events), yaml.CollectionEndEvent):
                children.append(self.node(inner, depth + 1))
            value = self.mapping(children) if isinstance(event, yaml.MappingStartEvent) else children
            height = 1 + max((child.height for child in children), default=0)
            node = Located(value, line, 1 + sum(child.size for child in children), height)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def unquoted(self, text: str, line: int) -> str | None:
        if is_number(text):
            try:
                parse_number(text)
            except ValueError as error:
                # pydantic would round 1e-999 to zero.
                raise self.error(line, str(error)) from None
        return None if text in _NULLS else text

    def mapping(self, children: list[Located]) -> dict[str, Located]:
        own: dict[str, Located] = {}
        merged: dict[str, Located] = {}
        for key, child in zip(children[0::2], children[1::2], strict=True):
            if not isinstance(key.value, str):
                raise self.error(key.line, "a key must be plain text.")
            name = key.value.strip()
            if name == "<<":
                for source in child.value if isinstance(child.value, list) else [child]:
                    if not isinstance(source.value, dict):
                        raise self.error(key.line, "'<<' merges mappings only.")
                    merged |= {other: value for other, value in source.value.items() if other not in merged}
            elif name in own:
                cause = f"duplicate key {quoted(name)}, first given on line {own[name].line}."
                self.duplicates.append(Problem(self.file, f"line {key.line}", cause))
            else:
                own[name] = Located(child.value, key.line, child.size, child.height)
        return merged | own

    def count(self, size: int, depth: int, line: int) -> None:
        self.values += size
        if self.values > MAX_YAML_VALUES:
            raise self.error(line, f"the file holds more than {MAX_YAML_VALUES:,} values with its aliases written out.")
        if depth > MAX_YAML_DEPTH:
            raise self.error(line, f"the file is nested more than {MAX_YAML_DEPTH} deep.")

    def error(self, line: int, cause: str) -> InputError:
        return InputError(self.file, f"line {line}", cause)
