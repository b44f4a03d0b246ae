"""Read Python source as statements, without the prose that cannot change a result.

That prose is the comments, the docstrings, the layout, and the wording of errors and warnings.
"""

import ast
import re
from dataclasses import dataclass, field
from typing import Any

_MODULE_NAME = re.compile(r"\becorepro(?:\.\w+)+")


@dataclass
class Statement:
    """One statement at the top level of a module."""

    defines: set[str] = field(default_factory=set)
    uses: set[str] = field(default_factory=set)
    """The names that it reads, other than in a message."""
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
            statement.shape = _shape([part], statement, in_message=False)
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


def _shape(node: Any, statement: Statement, in_message: bool) -> Any:
    """The tree under `node`. What it reads and imports is noted in `statement` on the way."""
    if isinstance(node, list):
        return [_shape(child, statement, in_message) for child in node if not _is_docstring(child)]
    if not isinstance(node, ast.AST):
        return repr(node)
    if isinstance(node, ast.Name):
        if not in_message and isinstance(node.ctx, ast.Load):
            statement.uses.add(node.id)
        return node.id
    if in_message and _is_text(node):
        return "text"
    if isinstance(node, ast.Assign) and _is_text(node.value) and isinstance(node.targets[-1], ast.Name):
        statement.texts.append((node.targets[-1].id, _shape(node.value, statement, in_message)))
        return ["Assign", _shape(node.targets, statement, in_message)]
    if isinstance(node, ast.Assert):
        return ["Assert", _shape(node.test, statement, in_message)]
    _note_imports(node, statement)
    in_message = in_message or _is_message(node)
    # Empty fields are left out, since each version of Python adds some.
    filled = [(name, value) for name, value in ast.iter_fields(node) if value is not None and value != []]
    return [type(node).__name__, *([name, _shape(value, statement, in_message)] for name, value in filled)]


def _note_imports(node: ast.AST, statement: Statement) -> None:
    if isinstance(node, ast.Import):
        statement.imports += [(alias.name, "") for alias in node.names]
    elif isinstance(node, ast.ImportFrom):
        statement.imports += [(node.module or "", alias.name) for alias in node.names]
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        # Generated source imports modules too.
        statement.imports += [(module, "") for module in _MODULE_NAME.findall(node.value)]


def _is_message(node: ast.AST) -> bool:
    is_warning = isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute) and node.func.attr == "warn"
    return is_warning or isinstance(node, ast.Raise)


def _is_text(node: ast.AST) -> bool:
    return isinstance(node, ast.JoinedStr) or (isinstance(node, ast.Constant) and isinstance(node.value, str))


def _is_docstring(node: object) -> bool:
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
