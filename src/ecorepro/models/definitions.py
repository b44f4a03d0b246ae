"""Write out what an equation abbreviates: the model's definitions, `pi` and `e^x`."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from ecorepro.expressions.parser import parse
from ecorepro.expressions.scope import Scope
from ecorepro.expressions.tree import PI, ExpressionError, Node
from ecorepro.reading.limits import MAX_EXPRESSION_CHARACTERS, MAX_EXPRESSION_HEIGHT

_E = Node("name", text="e")


class DefinitionCycleError(ExpressionError):
    """`names` each use the next, and the last is the first again."""

    def __init__(self, names: list[str]) -> None:
        super().__init__(f"the definitions form a cycle, in which each uses the next: {' -> '.join(names)}.")
        self.names = names


def read_formula(text: str, scope: Scope, arguments: tuple[str, ...] = ()) -> Node:
    """The tree of an equation or a definition, with `pi` and `e^x` written out. `arguments` hide the model's names."""
    functions = {name: wanted for name, wanted in scope.functions.items() if name not in arguments}
    inner = replace(scope, constants=scope.constants.union(arguments), functions=functions)

    def resolved(node: Node) -> Node:
        if node.op == "name" and node.text in arguments:
            return Node("argument", text=node.text)
        if node.op == "name" and node.text == "pi" and not inner.declares("pi"):
            return PI
        if node.op == "^" and node.args[0] == _E and not inner.declares("e"):
            return Node("exp", (resolved(node.args[1]),))
        return replace(node, args=tuple(map(resolved, node.args)))

    # A displayed equation ends in the sentence's punctuation.
    bare = text.rstrip().rstrip(",;")
    if bare.endswith(".") and not bare[-2:-1].isdigit():
        bare = bare[:-1]
    tree = _checked(parse(bare, inner))
    if any(node.is_condition for node, _ in tree.walk()):
        raise ExpressionError("this holds a comparison or and/or/not, but only arithmetic belongs here.")
    return resolved(tree)


def names_in(tree: Node) -> set[str]:
    return {node.text for node, _ in tree.walk() if node.op in ("name", "call")}


def in_order_of_use(definitions: Mapping[str, Node]) -> Iterator[str]:
    """Each definition after those that it uses."""
    uses = {name: sorted(names_in(tree) & definitions.keys()) for name, tree in definitions.items()}
    try:
        yield from TopologicalSorter(uses).static_order()
    except CycleError as error:
        raise DefinitionCycleError(error.args[1][::-1]) from None


def written_out(tree: Node, definitions: Mapping[str, Node], scope: Scope) -> Node:
    """The tree with each definition in its place. The definitions must be written out already."""

    def visit(node: Node) -> Node:
        if node.op == "name":
            return definitions.get(node.text, node)
        arguments = tuple(map(visit, node.args))
        if node.op == "call":
            values = dict(zip(scope.functions[node.text], arguments, strict=True))
            return _checked(_applied(definitions[node.text], values))
        return replace(node, args=arguments)

    return _checked(visit(tree))


def _applied(body: Node, values: Mapping[str, Node]) -> Node:
    if body.op == "argument":
        return values[body.text]
    return replace(body, args=tuple(_applied(part, values) for part in body.args))


def _checked(tree: Node) -> Node:
    if tree.is_larger_than(MAX_EXPRESSION_CHARACTERS):
        raise ExpressionError(
            f"with its definitions written out, this has over {MAX_EXPRESSION_CHARACTERS} characters."
        )
    if any(depth > MAX_EXPRESSION_HEIGHT for _, depth in tree.walk()):
        raise ExpressionError(f"the expression chains more than {MAX_EXPRESSION_HEIGHT} operations.")
    return tree
