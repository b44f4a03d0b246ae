"""Make valid YAML of pasted equations: `dx/dt = ...`, and right sides that begin with a bracket or a minus sign.

Each line changed here would otherwise be an error, and every line keeps its number.
"""

import re

_BLOCK = re.compile(
    r"^(?:equations|definitions|parameters|start):[ ]*(?:#.*)?\n(?:(?:[ #].*)?(?:\n|\Z))*", re.MULTILINE
)
_EQUALS = re.compile(r"^([ ]+[^\s:=#\"'{-][^:=#\n]*?)[ ]*=[ ]*", re.MULTILINE)
_YAML_SIGN = re.compile(r"^([ ]+[^\s:#{<][^:#\n]*:[ ]+)(?=-[ ]|[\[{])", re.MULTILINE)

_PLAIN_TEXT = "\u2060"
"""An invisible first character, which keeps YAML from reading a list or a mapping."""


def as_yaml(text: str) -> str:
    return _BLOCK.sub(lambda block: _YAML_SIGN.sub(rf"\1{_PLAIN_TEXT}", _EQUALS.sub(r"\1: ", block[0])), text)
