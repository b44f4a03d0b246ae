"""Read Python source as statements, without the prose that cannot change a result.

That prose is the comments, the docstrings, the layout, and the wording of errors and warnings.
"""

import ast
import re
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

_MODULE_NAME = re.compile(r"\becorepro(?:\.\w+)+")


@dataclass
class Statement:
    """One statement at the top level of a module."""

    defines: set[str] = field(default_factory=set)
    uses: Counter[str] = field(default_factory=Counter)
    """How often it reads each name, other than in a message."""
    uses_to_load: Counter[str] = field(default_factory=Counter)
    """How often it does so in pydantic's validators or for unpickling, which only make an object from text."""
    imports: list[tuple[str, str]] = field(default_factory=list)
    """A module and the name taken from it, which is empty where the module itself is imported."""
    is_import: bool = False
    shape: list[Any] = field(default_factory=list)
    """The syntax tree, as lists."""
    texts: list[tuple[str, Any]] = field(default_factory=list)
    """Strings that are assigned to a name. They are wording if the name is only ever read in messages."""


def read_statements(source: str) -> list[Statement]:
    statements = []
    for node in ast.parse(source).body:
        for part in _one_name_each(node):
            statement = Statement(defines=_defined(part), is_import=isinstance(part, ast.Import | ast.ImportFrom))
            statement.shape = _shape([part], statement)
            statements.append(statement)
    used = {name for statement in statements for name in statement.uses}
    for statement in statements:
        # Another module may import a public constant.
        public = {name for name in statement.defines if not name.startswith("_")}
        statement.shape += [[name, text] for name, text in statement.texts if name in used or name in public]
    return [statement for statement in statements if statement.shape]


def _one_name_each(node: ast.stmt) -> list[ast.stmt]:
    if isinstance(node, ast.ImportFrom):
        return [ast.ImportFrom(node.module, [alias], node.level) for alias in node.names]
    return [node]


def _defined(node: ast.stmt) -> set[str]:
    """Empty for a statement that may do more than define names, such as a call or a loop."""
    if isinstance(node, ast.FunctionDef | ast.ClassDef):
        return {node.name}
    if isinstance(node, ast.Import | ast.ImportFrom):
        return {alias.asname or alias.name.partition(".")[0] for alias in node.names}
    if isinstance(node, ast.Assign | ast.AnnAssign):
        targets = node.targets if isinstance(node, ast.Assign) else [node.target]
        return {target.id for target in targets if isinstance(target, ast.Name)}
    return set()


def _shape(node: Any, statement: Statement, in_message: bool = False) -> Any:
    """The tree under `node`. What it reads and imports is noted in `statement` on the way."""
    if isinstance(node, ast.Name):
        if not in_message and isinstance(node.ctx, ast.Load):
            statement.uses[node.id] += 1
        return node.id
    if isinstance(node, list):
        return [_shape(child, statement, in_message) for child in node if not _is_docstring(child)]
    if not isinstance(node, ast.AST):
        return repr(node)
    if in_message and _is_text(node):
        return "text"
    if isinstance(node, ast.Assign) and _is_text(node.value) and isinstance(node.targets[-1], ast.Name):
        statement.texts.append((node.targets[-1].id, _shape(node.value, statement)))
        return ["Assign", _shape(node.targets, statement)]
    if isinstance(node, ast.Assert):
        return ["Assert", _shape(node.test, statement)]
    if isinstance(node, (ast.Import, ast.ImportFrom, ast.Constant)):
        _note_imports(node, statement)
    elif isinstance(node, (ast.Call, ast.FunctionDef, ast.Raise)):
        in_message = in_message or isinstance(node, ast.Raise) or _called(node) == "warn"
        if _called(node).lower().endswith(("validator", "__reduce__")):
            statement.uses_to_load.update(inner.id for inner in ast.walk(node) if isinstance(inner, ast.Name))
    shape: list[Any] = [type(node).__name__]
    for name in node._fields:
        value = getattr(node, name, None)
        # Empty fields are left out, since each version of Python adds some.
        if value is not None and value != [] and name != "ctx":
            shape += [name, _shape(value, statement, in_message)]
    return shape


def _called(node: ast.AST) -> str:
    """The last name of what a call calls. For a function, that of its first decorator or else its own."""
    if isinstance(node, ast.FunctionDef):
        return _called(node.decorator_list[0]) if node.decorator_list else node.name
    if isinstance(node, ast.Call):
        return _called(node.func)
    return node.attr if isinstance(node, ast.Attribute) else getattr(node, "id", "")


def _note_imports(node: ast.AST, statement: Statement) -> None:
    if isinstance(node, ast.Import):
        statement.imports += [(alias.name, "") for alias in node.names]
    elif isinstance(node, ast.ImportFrom):
        statement.imports += [(node.module or "", alias.name) for alias in node.names]
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        # Generated source imports modules too.
        statement.imports += [(module, "") for module in _MODULE_NAME.findall(node.value)]


def _is_text(node: ast.AST) -> bool:
    return isinstance(node, ast.JoinedStr) or (isinstance(node, ast.Constant) and isinstance(node.value, str))


def _is_docstring(node: object) -> bool:
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
